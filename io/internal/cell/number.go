package cell

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"despacho/io/column"
	"despacho/io/internal/grid"
)

// Marks is a set of the characters that can be a decimal mark.
type Marks uint8

// The decimal marks.
const (
	Comma Marks = 1 << iota
	Point
	Both = Comma | Point
)

// Number is a cell's number, which may have two readings.
type Number struct {
	comma, point float64 // the value under each decimal mark
	Marks        Marks   // those under which it can be read
	// Suffix is the folded text after the digits, such as "kg".
	Suffix string
	// InFormat is true if the suffix was not typed, and only the number format shows it.
	InFormat bool
	Money    bool // it has a currency sign
}

// With returns the value under one decimal mark. A number that can be read in only one way ignores the mark.
func (n Number) With(mark Marks) float64 {
	if n.Marks == Comma || n.Marks == Both && mark == Comma {
		return n.comma
	}
	return n.point
}

// Ambiguous reports whether the two decimal marks give two values, as in "1.500".
func (n Number) Ambiguous() bool { return n.Marks == Both && n.comma != n.point }

var (
	exponent   = regexp.MustCompile(`^-?\d+(?:[.,]\d+)?e[-+]?\d{1,2}$`)
	spaced     = regexp.MustCompile(`^\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?$`)
	minusSigns = strings.NewReplacer("−", "-", "–", "-", "’", "'")
)

// ParseNumber reads a number, with a currency sign before it or a unit after it.
func ParseNumber(c grid.Cell) (Number, bool) {
	if c.Kind == grid.Number {
		n := Number{comma: c.Float(), Marks: Both, Suffix: unitShown(c.Format()), Money: c.Format().Currency != ""}
		n.point, n.InFormat = n.comma, n.Suffix != ""
		return n, c.Look != grid.AsDate && c.Look != grid.AsClock
	}
	if digits, err := strconv.ParseUint(c.Text, 10, 32); err == nil && c.Kind == grid.Text {
		return Number{comma: float64(digits), point: float64(digits), Marks: Both}, true
	}
	text := strings.TrimPrefix(minusSigns.Replace(Fold(c.Text)), "'")
	if strings.Contains(text, "e") && exponent.MatchString(text) {
		value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
		return Number{comma: value, point: value, Marks: Both}, err == nil
	}
	text, negative := cutSign(text)
	text, negativeAfterCurrency := cutSign(strings.TrimLeft(strings.TrimPrefix(strings.TrimPrefix(text, "r$"), "$"), " "))
	end := strings.IndexFunc(text, func(r rune) bool { return !unicode.IsDigit(r) && !strings.ContainsRune("., '", r) })
	if end < 0 {
		end = len(text)
	}
	digits, n := strings.TrimSpace(text[:end]), Number{Suffix: text[end:], Money: strings.Contains(c.Text, "$")}
	if strings.ContainsAny(digits, " '") && spaced.MatchString(digits) {
		digits = strings.NewReplacer(" ", "", "'", "").Replace(digits)
	}
	var ok bool
	n.comma, ok = reading(digits, ",", ".")
	if ok {
		n.Marks |= Comma
	}
	n.point, ok = reading(digits, ".", ",")
	if ok {
		n.Marks |= Point
	}
	if negative || negativeAfterCurrency {
		n.comma, n.point = -n.comma, -n.point
	}
	return n, n.Marks != 0 && c.Kind == grid.Text
}

// unitShown returns the unit that a number format puts beside the digits, folded, or "".
func unitShown(format grid.Format) string {
	switch {
	case format.Percent:
		return "%"
	case strings.ContainsFunc(format.Unit, unicode.IsLetter):
		return Fold(format.Unit)
	case UnitNamed(Key(format.Prefix)) != column.Unstated:
		return Key(format.Prefix)
	}
	return ""
}

// cutSign knows the minus of accountants, in brackets, and of SAP, at the end.
func cutSign(text string) (rest string, negative bool) {
	if strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") {
		return text[1 : len(text)-1], true
	}
	rest, negative = strings.CutSuffix(text, "-")
	if negative {
		return rest, true
	}
	return strings.CutPrefix(strings.TrimPrefix(text, "+"), "-")
}

func reading(digits, decimal, thousands string) (float64, bool) {
	whole, fraction, _ := strings.Cut(digits, decimal)
	if strings.Contains(whole, thousands) {
		if !groupedDigits.MatchString(whole) {
			return 0, false
		}
		whole = strings.ReplaceAll(whole, thousands, "")
	}
	value, err := strconv.ParseFloat(whole+"."+fraction, 64)
	return value, err == nil && !math.IsInf(value, 0)
}

// Evidence gathers what a column's numbers show of its decimal mark.
type Evidence struct {
	shown      Marks // by numbers that have one reading
	impossible Marks // under which some number with two readings makes no sense
}

// Add takes one of the column's numbers, and the test of which values make sense in its cell.
func (e *Evidence) Add(n Number, plausible func(float64) bool) {
	if n.Marks != Both {
		e.shown |= n.Marks
	} else if fits := n.fits(plausible); n.Ambiguous() && fits != 0 {
		e.impossible |= Both &^ fits
	}
}

func (n Number) fits(plausible func(float64) bool) Marks {
	var marks Marks
	for _, mark := range [...]Marks{Comma, Point} {
		if plausible(n.With(mark)) {
			marks |= mark
		}
	}
	return marks
}

// Value returns the number as its column reads it, and false if that would be a guess.
func (e Evidence) Value(n Number, plausible func(float64) bool) (float64, bool) {
	if !n.Ambiguous() {
		return n.With(Point), true
	}
	switch fits := n.fits(plausible); {
	case fits == 0: // wrong either way, as the caller will say
		return max(n.comma, n.point), true
	case e.shown == Comma || e.shown == Point:
		return n.With(e.shown), fits&e.shown != 0
	case fits != Both:
		return n.With(fits), true
	case e.shown == 0 && (e.impossible == Comma || e.impossible == Point):
		return n.With(Both &^ e.impossible), true
	}
	return 0, false
}

var units = map[column.Unit]map[string]bool{
	column.Kilograms: set("kg, kgs, kgm, k, quilo, quilos, kilo, kilos, quilograma, quilogramas, kilograma, kilogramas, kilogram, kilograms"),
	column.Tonnes:    set("t, to, tn, tl, ton, tons, tne, tonelada, toneladas, tonne, tonnes"),
	column.Bags:      set("sc, scs, sac, saco, sacos, saca, sacas, sco, bag, bags"),
	column.InMinutes: set("min, mins, minuto, minutos, minute, minutes"),
	column.InHours:   set("h, hs, hr, hrs, hora, horas, hour, hours"),
	column.InSeconds: set("s, seg, segundos, sec, seconds"),
	column.InKm:      set("km, kms, quilometros"),
	column.InMetres:  set("m, metros, metres, meters"),
}

// UnitNamed returns the unit that a folded word names, or column.Unstated.
func UnitNamed(word string) column.Unit {
	for unit, names := range units {
		if names[word] {
			return unit
		}
	}
	return column.Unstated
}
