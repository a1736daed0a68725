package grid

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

var invisible = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ", "\u200b", "", "\ufeff", "", "\u200e", "", "\u200f", "",
	"\u202a", "", "\u202c", "", "\u202d", "")

// unmangled mends "DepÃ³sito", which Excel makes of UTF-8 that it opened as Windows-1252. Real Portuguese never
// reads as UTF-8 after that round trip.
func unmangled(text string) string {
	if !strings.ContainsAny(text, "ÃÂ") {
		return text
	}
	original := make([]byte, 0, len(text))
	for _, r := range text {
		b, ok := charmap.Windows1252.EncodeRune(r)
		if !ok && r > 0xff {
			return text
		} else if !ok {
			b = byte(r)
		}
		original = append(original, b)
	}
	if !utf8.Valid(original) {
		return text
	}
	return string(original)
}
