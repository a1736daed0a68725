// Package charset turns a text file into UTF-8, whichever way Windows or an ERP saved it.
package charset

import (
	"bytes"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\xef\xbb\xbf"

// ToUTF8 decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and takes any other byte as
// Windows-1252. Valid UTF-8 is returned without a copy.
func ToUTF8(data []byte) []byte {
	if wide := Wide(data); wide != nil {
		if decoded, err := wide.NewDecoder().Bytes(data); err == nil {
			data = decoded
		}
	}
	for bytes.HasPrefix(data, []byte(byteOrderMark)) {
		data = data[len(byteOrderMark):]
	}
	data = bytes.TrimRight(data, "\x00\x1a") // padding, and DOS's end of file
	if utf8.Valid(data) {
		return data
	}
	return fromWindows1252(data)
}

// Wide returns the UTF-16 or UTF-32 that a text starts in, or nil.
func Wide(data []byte) encoding.Encoding {
	var zeros [2]int
	head := data[:min(len(data), 512)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > len(head)/3 && zeros[0] <= len(head)/16:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/3 && zeros[1] <= len(head)/16:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// fromWindows1252 decides line by line, since rows pasted from two exports can differ in encoding. A line that is
// UTF-8 but for a stray byte stays UTF-8.
func fromWindows1252(data []byte) []byte {
	decoded := make([]byte, 0, len(data)+len(data)/8)
	for line := range bytes.Lines(data) {
		valid := bytes.ToValidUTF8(line, nil)
		mostlyUTF8 := len(line)-len(valid) <= len(valid)-utf8.RuneCount(valid)
		for len(line) > 0 {
			r, size := utf8.DecodeRune(line)
			if size == 1 || !mostlyUTF8 {
				r, size = charmap.Windows1252.DecodeByte(line[0]), 1
			}
			decoded, line = utf8.AppendRune(decoded, r), line[size:]
		}
	}
	return decoded
}
