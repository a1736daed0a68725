// Package header knows the words that Brazilian offices and their ERPs put on columns and sheets.
//
// A header is reduced to a set of whole words (abbreviations spelt out, run-together words parted, little words and
// the unit dropped) and must then equal a phrase of the vocabulary. Nothing is matched in part or by likeness:
// "Peso unitário" and "Data de entrega" must never pass for "Peso" and "Data".
package header

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/internal/cell"
)

// The roles of the sheets that a person never has to explain.
const (
	Depot      column.Role = "depot" // its labels run down a column
	TonneRates column.Role = "tonne_rates"
	Floors     column.Role = "floors"
)

// Match is what a header means.
type Match struct {
	column.Meaning
	Rank int       // of two columns for one field, the lower rank is the better
	Bag  domain.Kg // as in "Sacos de 50 kg"
}

// longest is the length in bytes past which a text is no header.
const longest = 80

var (
	bagsOfWeight = regexp.MustCompile(`\b(?:sacos|sc|bags)\b\D{0,6}(\d{1,3}) ?kg`)
	protheus     = regexp.MustCompile(`^(?:s?[abcdf]\d|da[0-9a-z])_(\w+)$`)
	remark       = regexp.MustCompile(`\((?:opcional|optional|obrigatorio|required|s/n|sim/nao|yes/no|1/0|0/1|x|y|\*)\)|\b(?:hh:mm(?::ss)?|dd/mm/[ay]+)`)
)

// Find returns the header's meaning in a table of this role.
func Find(role column.Role, text string) (Match, bool) {
	if len(text) > longest || text == "" {
		return Match{}, false
	}
	phrases := vocabularies()[role]
	if m, ok := phrases[verbatim+cell.Key(text)]; ok {
		return m, true
	}
	folded := cell.Fold(text)
	if field := protheus.FindStringSubmatch(folded); field != nil {
		return Find(role, field[1])
	}
	if bags := bagsOfWeight.FindStringSubmatch(folded); bags != nil && role == column.Orders {
		kg, _ := strconv.Atoi(bags[1])
		return Match{Meaning: column.Meaning{Field: column.Quantity, Unit: column.Bags}, Bag: domain.Kg(kg)}, true
	}
	words := normalise(remark.ReplaceAllString(folded, " "))
	m, ok := lookUp(phrases, words)
	if !ok && role == column.Orders {
		m, ok = findNumbered(phrases, words)
	}
	if _, _, names := SizeIn(text); !ok && names && (role == column.Orders || role == column.Customers) {
		return Match{Meaning: column.Meaning{Field: column.Takes}}, true
	}
	return m, ok
}

// lookUp finds a header's words, with or without a unit, among the phrases.
func lookUp(phrases map[string]Match, words []string) (Match, bool) {
	if m, ok := phrases[key(words)]; ok && len(words) > 0 {
		return m, true
	}
	for _, word := range slices.Backward(words) {
		unit := cell.UnitNamed(word)
		rest := slices.DeleteFunc(slices.Clone(words), func(w string) bool { return cell.UnitNamed(w) == unit })
		m, ok := phrases[key(append(rest, someUnit))]
		if !ok {
			m, ok = phrases[key(rest)]
		}
		if m.Field == column.Weight && unit == column.Bags && !slices.Contains(words, "peso") {
			m.Field = column.Quantity
		}
		if ok && takes(m.Field, unit) {
			m.Unit = unit
			return m, true
		}
	}
	return Match{}, false
}

func takes(field column.Field, unit column.Unit) bool {
	switch field {
	case column.Bag:
		return unit == column.Kilograms
	case column.Opens, column.Closes, column.Hours, column.Ready, column.SaturdayOpen, column.SaturdayClose, column.Cutoff,
		column.Appointment:
		return unit == column.InHours
	case column.Service, column.DrivingTime:
		return unit == column.InMinutes || unit == column.InHours || unit == column.InSeconds
	case column.Radius:
		return unit == column.InMetres
	case column.FromKm, column.ToKm:
		return unit == column.InKm
	case column.Distance:
		return unit == column.InKm || unit == column.InMetres
	}
	return slices.Contains(field.Units(), unit)
}

// Mentions reports whether the header has any of these whole words.
func Mentions(text string, words ...string) bool {
	return len(text) <= longest && slices.ContainsFunc(normalise(text), func(word string) bool { return slices.Contains(words, word) })
}

// Says reports whether the header is this whole word and no more.
func Says(text, word string) bool {
	return len(text) <= longest && slices.Equal(normalise(text), []string{word})
}

func key(words []string) string {
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(words))), " ")
}

// verbatim starts a phrase that is an ERP's own name for a field, matched by its letters and digits alone.
const verbatim = "="

// someUnit stands in a phrase that needs a unit: "Total kg" is a weight, and "Total" is money.
const someUnit = "(unit)"

// entry gives a field's phrases, a line for each rank. Commas part phrases, a|b is either word, and a? is optional.
type entry struct {
	field column.Field
	ranks []string
}

var vocabularies = sync.OnceValue(func() map[column.Role]map[string]Match {
	return map[column.Role]map[string]Match{
		column.Orders:    compile(orderWords, customerWords, siteWords),
		column.Customers: compile(customerListWords, customerWords, siteWords),
		column.Fleet:     compile(fleetWords),
		Depot:            compile(depotWords, siteWords),
		TonneRates:       compile(tonneRateWords, customerListWords, customerWords),
		Floors:           compile(floorWords),
		sheets:           compile(sheetWords),
	}
})

// compile expands the phrases. Where two entries have one phrase, the first keeps it.
func compile(lists ...[]entry) map[string]Match {
	phrases := map[string]Match{}
	for _, e := range slices.Concat(lists...) {
		for rank, line := range e.ranks {
			for phrase := range strings.SplitSeq(line, ",") {
				for _, words := range expand(strings.Fields(phrase)) {
					if _, taken := phrases[key(words)]; !taken {
						phrases[key(words)] = Match{Meaning: column.Meaning{Field: e.field}, Rank: rank}
					}
				}
			}
		}
	}
	return phrases
}

func expand(slots []string) [][]string {
	if len(slots) == 0 {
		return [][]string{nil}
	}
	choices, optional := strings.CutSuffix(slots[0], "?")
	var phrases [][]string
	for _, rest := range expand(slots[1:]) {
		if optional {
			phrases = append(phrases, rest)
		}
		for word := range strings.SplitSeq(choices, "|") {
			phrases = append(phrases, append([]string{word}, rest...))
		}
	}
	return phrases
}
