// Package words speaks to the operator in Portuguese or English: numbers, money, times, and the sentences for the
// typed reasons, violations and faults of the other packages.
//
// Both languages stand side by side wherever something is said, so neither can be forgotten.
package words

import "fmt"

// Lang is one of the two languages.
type Lang string

// The languages.
const (
	Portuguese Lang = "pt"
	English    Lang = "en"
)

// Say returns the text in this language.
func (l Lang) Say(portuguese, english string) string {
	if l == English {
		return english
	}
	return portuguese
}

// Sayf formats the text in this language, as fmt.Sprintf does.
func (l Lang) Sayf(portuguese, english string, args ...any) string {
	return fmt.Sprintf(l.Say(portuguese, english), args...)
}
