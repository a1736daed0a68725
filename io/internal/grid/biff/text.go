package biff

import (
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// The flags in front of BIFF8's characters.
const (
	wideText     = 0x01 // two bytes a character; else the high bytes are zero and left out
	phoneticText = 0x04
	richText     = 0x08
)

// codePages are those of files older than BIFF8. ERPs that copy BIFF8's 1200 into such a file write Windows-1252.
var codePages = map[int]*charmap.Charmap{
	0: charmap.Windows1252, 367: charmap.Windows1252, 1200: charmap.Windows1252, 32769: charmap.Windows1252,
	437: charmap.CodePage437, 850: charmap.CodePage850, 852: charmap.CodePage852, 858: charmap.CodePage858, 860: charmap.CodePage860,
	1250: charmap.Windows1250, 1251: charmap.Windows1251, 1252: charmap.Windows1252, 1253: charmap.Windows1253,
	1254: charmap.Windows1254, 1257: charmap.Windows1257,
	10000: charmap.Macintosh, 32768: charmap.Macintosh, 28591: charmap.ISO8859_1,
}

const utf8CodePage = 65001

// text reads a string of a known length in the workbook's version and code page.
func (w *Workbook) text(r *record, length int) (string, error) {
	if w.version == biff8 {
		text := r.unicodeText(length)
		return text, r.err()
	}
	page := codePages[w.codePage]
	var text []byte
	for length > 0 && !r.short {
		piece := r.take(length)
		length -= len(piece)
		for _, b := range piece {
			switch {
			case b < utf8.RuneSelf, w.codePage == utf8CodePage:
				text = append(text, b)
			case page == nil:
				return "", ErrUnsupported
			default:
				text = utf8.AppendRune(text, page.DecodeByte(b))
			}
		}
	}
	if !utf8.Valid(text) {
		return "", ErrUnsupported
	}
	return string(text), r.err()
}

// unicodeText reads a BIFF8 string, and passes over its runs of fonts and its phonetic guide.
func (r *record) unicodeText(length int) string {
	if length == 0 && !r.more() { // some writers give an empty string no flags
		return ""
	}
	flags, runs, phonetic := r.uint8(), 0, 0
	if flags&richText != 0 {
		runs = r.uint16()
	}
	if flags&phoneticText != 0 {
		phonetic = r.count()
	}
	units := make([]uint16, 0, min(length, len(r.data)))
	for len(units) < length && !r.short {
		switch {
		case len(r.data) == 0: // a CONTINUE record within the characters states their width afresh
			flags = r.uint8()
		case flags&wideText == 0:
			units = append(units, uint16(r.data[0]))
			r.data = r.data[1:]
		case len(r.data) == 1:
			r.short = true
		default:
			units = append(units, uint16(r.data[0])|uint16(r.data[1])<<8)
			r.data = r.data[2:]
		}
	}
	r.skip(4 * runs)
	r.skip(phonetic)
	return string(utf16.Decode(units))
}
