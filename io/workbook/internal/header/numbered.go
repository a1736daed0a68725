package header

import (
	"slices"
	"strings"

	"despacho/io/column"
)

// ordinal returns the number that a word gives to one of several like columns, "+" if it only adds one, or "".
func ordinal(word string) string {
	switch digits := strings.TrimRight(word, "oa"); {
	case slices.Contains([]string{"adicional", "complemento", "complementar", "extra", "additional"}, word):
		return "+"
	case len(digits) == 1 && digits >= "1" && digits <= "9":
		return digits
	}
	return ""
}

// Ordinal returns the "2" of "Peso 2 (kg)", "+" for "Peso adicional", or "".
func Ordinal(text string) string {
	for _, word := range normalise(text) {
		if n := ordinal(word); n != "" {
			return n
		}
	}
	return ""
}

// findNumbered reads "Produto 1", "Peso 2 (kg)" and the like, in sheets that give an order several products on one row.
func findNumbered(phrases map[string]Match, words []string) (Match, bool) {
	at := slices.IndexFunc(words, func(word string) bool { return ordinal(word) != "" })
	if at < 0 {
		return Match{}, false
	}
	m, _ := lookUp(phrases, slices.Delete(slices.Clone(words), at, at+1))
	switch {
	case m.Field != column.Product && m.Field != column.Weight && m.Field != column.Quantity && m.Field != column.Note:
		return Match{}, false
	case ordinal(words[at]) == "1", m.Field == column.Note:
	case m.Field == column.Product:
		m.Field = column.ExtraProduct
	default:
		m.Field = column.ExtraWeight
	}
	return m, true
}
