package cell

import (
	"regexp"
	"strings"

	"despacho/domain"
	"despacho/io/internal/grid"
)

// Unsaid stands for the end of a period that the text leaves open, as in "até 12h".
const Unsaid domain.Clock = -1

// AnyTime is the period of words such as "comercial", which restrict nothing.
var AnyTime = domain.Period{From: Unsaid, To: Unsaid}

var (
	weekdays     = regexp.MustCompile(`^(?:de )?(?:seg(?:unda)?|2a)\.? ?(?:a|-) ?(?:sex(?:ta)?|6a|sab(?:ado)?)\.?[:,]? ?`)
	betweenSpans = regexp.MustCompile(`\s*(?:[/|+]|;\s|,\s| e | and | ou )\s*|;`)
	withinSpan   = regexp.MustCompile(`\s*(?:-|–|—|~|as|ate as|ate| a | to | until )\s*`)
	spanOpening  = regexp.MustCompile(`^(?:das|de|entre|from|between) `)
	onlyUntil    = regexp.MustCompile(`^(?:ate|antes d[aeo]s?|until|before|by) (?:as |o )?`)
	onlyFrom     = regexp.MustCompile(`^(?:apos|depois d[aeo]s?|a partir d[aeo]s?|after|from) (?:as |o )?`)
	namedPeriods = map[string]domain.Period{}
)

func init() {
	for names, period := range map[string]domain.Period{
		"comercial horariocomercial diatodo odiatodo diainteiro integral livre qualquer qualquerhorario semrestricao allday any": AnyTime,
		"24h 24hs 24horas 24hours":                          {From: 0, To: midnight},
		"manha demanha pelamanha somanha sodemanha morning": {From: Unsaid, To: 12 * 60},
		"tarde atarde pelatarde sotarde soatarde afternoon": {From: 12 * 60, To: Unsaid},
	} {
		for name := range strings.FieldsSeq(names) {
			namedPeriods[name] = period
		}
	}
}

// Periods reads one or more stretches of a day, such as "8h às 12h e 13h às 17h30". It does not check their order.
func Periods(c grid.Cell) ([]domain.Period, bool) {
	text := weekdays.ReplaceAllString(Fold(strings.ReplaceAll(c.Text, "\n", " / ")), "")
	if period, named := namedPeriods[Key(text)]; named {
		return []domain.Period{period}, true
	}
	if period, ok := parsePeriod(text); ok {
		return []domain.Period{period}, true
	}
	spans := betweenSpans.Split(text, 12)
	if len(spans) == 2 { // "8h/18h", "entre 8h e 18h"
		if period, ok := parsePeriod(spans[0] + "-" + spans[1]); ok {
			return []domain.Period{period}, true
		}
	}
	periods := make([]domain.Period, len(spans))
	for i, span := range spans {
		var ok bool
		periods[i], ok = parsePeriod(span)
		if !ok {
			return nil, false
		}
	}
	return periods, true
}

func parsePeriod(text string) (domain.Period, bool) {
	text = strings.NewReplacer("horas", "h", "meio-dia", "12h", "meio dia", "12h", " ao ", " a ").Replace(text)
	if ends := withinSpan.Split(spanOpening.ReplaceAllString(text, ""), 3); len(ends) == 2 {
		from, fromOK := parseClock(ends[0])
		if to, toOK := parseClock(ends[1]); fromOK && toOK {
			return domain.Period{From: from, To: to}, true
		}
	}
	if words := onlyUntil.FindString(text); words != "" {
		to, ok := parseClock(text[len(words):])
		return domain.Period{From: Unsaid, To: to}, ok
	}
	words := onlyFrom.FindString(text)
	from, ok := parseClock(text[len(words):])
	return domain.Period{From: from, To: Unsaid}, ok && words != ""
}
