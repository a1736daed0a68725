package grid

import (
	"bytes"
	"regexp"

	"despacho/io/fault"
	"despacho/io/internal/charset"
)

const (
	zipMark = "PK\x03\x04"
	oleMark = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
	// encryptedMark is the name, in UTF-16, of the stream that holds a workbook with a password.
	encryptedMark = "E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k\x00a\x00g\x00e\x00"
)

var (
	otherFormats = map[string]string{
		"%PDF": "PDF", "\x89PNG": "PNG", "\xff\xd8\xff": "JPEG", "\x1f\x8b": "gzip", "Rar!": "RAR", "7z\xbc\xaf": "7-Zip",
		`{\rtf`: "RTF", "MIME-Version:": "MHTML", "ID;P": "SYLK",
	}
	oldBIFF = regexp.MustCompile(`^\x09[\x00\x02\x04\x08][\x04-\x10]\x00\x00`)
	markup  = regexp.MustCompile(`(?i)^<(?:\?xml|!doctype|!--|html|head|meta|body|table|style|div|link|title|h\d|p|b|br|font|center|span|form|(?:\w+:)?workbook)\b|^<!--`)
	xml2003 = regexp.MustCompile(`<(?:\w+:)?Workbook\b`)
)

// Read returns a file's sheets, telling its container by content alone. Its errors are a fault.List.
func Read(data []byte) ([]*Sheet, error) {
	for mark, name := range otherFormats {
		if bytes.HasPrefix(data, []byte(mark)) {
			return nil, fault.List{{Kind: fault.OtherFormat, Detail: name}}
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte(zipMark)):
		return readWorkbook(data)
	case bytes.HasPrefix(data, []byte(oleMark)) && bytes.Contains(data, []byte(encryptedMark)):
		return nil, refusal(fault.Password, "")
	case bytes.HasPrefix(data, []byte(oleMark)), oldBIFF.Match(data):
		return nil, refusal(fault.OldExcel, "")
	}
	text := charset.ToUTF8(data)
	head := bytes.TrimSpace(text)
	switch head = head[:min(len(head), 4096)]; {
	case len(head) == 0:
		return nil, refusal(fault.EmptyFile, "")
	case isBinary(head):
		return nil, refusal(fault.OtherFormat, "")
	case markup.Match(head) && xml2003.Match(head):
		return readXML2003(text)
	case markup.Match(head):
		return readHTML(text)
	}
	sheet, err := readDelimited(string(text))
	if err != nil {
		return nil, err
	}
	return []*Sheet{unpacked(sheet)}, nil
}

// isBinary allows a text the odd control character, which ERPs do leave in names.
func isBinary(head []byte) bool {
	controls := 0
	for _, b := range head {
		if b < '\a' {
			controls++
		}
	}
	return controls > 1+len(head)/200
}
