package dayfile

import (
	"bytes"
	"regexp"
	"unicode/utf8"

	"despacho/io/fault"
	"despacho/io/internal/charset"
)

// Western words have at most three accented letters in a row, and no signs among them. Another script, read as
// Windows-1252, has longer runs, or pairs with a sign.
const (
	accented = `[\x{80}-\x{9f}\x{a1}-\x{2fff}]`
	sign     = `[\x{80}-\x{9f}¡-©«-¯±´-¸»-¿×÷]`
)

var garbled = regexp.MustCompile(accented + `{4,}|` + accented + `+` + sign + accented + `*|` + sign + accented + `+`)

// checkCodePage warns of a text that was probably not saved in Windows-1252, as which it was read.
func (f *file) checkCodePage(raw []byte) {
	if utf8.Valid(raw) || charset.Wide(raw) != nil {
		return
	}
	for _, at := range garbled.FindAllIndex(f.data, mostSuspects) {
		if text := f.data[at[0]:at[1]]; !bytes.Contains(raw, text) { // else that line was UTF-8
			f.warnings = append(f.warnings, fault.Fault{Kind: fault.GarbledText, Place: fault.Place{Line: f.lineAt(at[0])}, Value: string(text)})
			return
		}
	}
}

const mostSuspects = 20
