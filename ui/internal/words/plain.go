package words

import (
	"strings"
	"unicode"
)

// Plain makes text from a file harmless on one line of a terminal. Line breaks and tabs become spaces; escape
// codes, other controls and marks that turn the writing direction become "�", so that nothing is hidden.
func Plain[T ~string](text T) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r), r > unicode.MaxLatin1 && unicode.Is(unicode.Bidi_Control, r):
			return unicode.ReplacementChar
		}
		return r
	}, string(text))
}
