package grid

import (
	"bytes"
	"regexp"

	"despacho/io/fault"
	"despacho/io/internal/charset"
	"despacho/io/internal/grid/biff"
)

const zipMark = "PK\x03\x04"

var (
	otherFormats = map[string]string{
		"%PDF": "PDF", "\x89PNG": "PNG", "\xff\xd8\xff": "JPEG", "\x1f\x8b": "gzip", "Rar!": "RAR", "7z\xbc\xaf": "7-Zip",
		`{\rtf`: "RTF", "MIME-Version:": "MHTML", "ID;P": "SYLK",
	}
	markup  = regexp.MustCompile(`(?i)^<(?:\?xml|!doctype|!--|html|head|meta|body|table|style|div|link|title|h\d|p|b|br|font|center|span|form|(?:\w+:)?workbook)\b|^<!--`)
	xml2003 = regexp.MustCompile(`<(?:\w+:)?Workbook\b`)
	xmlRoot = regexp.MustCompile(`^(?s:<\?.*?\?>|<!--.*?-->|\s)*<(?:\w+:)?([\w-]+)`)
	// taxDocuments are Brazil's electronic invoices, waybills and manifests, by the root of their XML.
	taxDocuments = map[string]string{
		"nfeProc": "NF-e", "NFe": "NF-e", "enviNFe": "NF-e", "resNFe": "NF-e", "procEventoNFe": "NF-e",
		"cteProc": "CT-e", "CTe": "CT-e", "mdfeProc": "MDF-e", "MDFe": "MDF-e",
	}
)

// Read returns a file's sheets, telling its container by content alone. Its errors are a fault.List.
func Read(data []byte) ([]*Sheet, error) {
	for mark, name := range otherFormats {
		if bytes.HasPrefix(data, []byte(mark)) {
			return nil, otherFormat(name)
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte(zipMark)):
		return readArchive(data)
	case biff.Recognise(data):
		return readXLS(data)
	}
	text := charset.ToUTF8(data)
	head := bytes.TrimSpace(text)
	head = head[:min(len(head), 4096)]
	root := rootOf(head)
	switch {
	case len(head) == 0:
		return nil, refusal(fault.EmptyFile, "")
	case isBinary(head):
		return nil, refusal(fault.OtherFormat, "")
	case taxDocuments[root] != "":
		return nil, otherFormat(taxDocuments[root])
	case root == "document" && bytes.Contains(head, []byte(":opendocument:")):
		return readFlatODS(text)
	case markup.Match(head) && xml2003.Match(head):
		return readXML2003(text)
	case markup.Match(head):
		return readHTML(text)
	}
	sheet, err := readDelimited(string(text))
	if err != nil {
		return nil, err
	}
	sheet, err = unpacked(sheet, &budget{})
	return []*Sheet{sheet}, err
}

// rootOf returns the local name of the element that an XML file starts with, or "".
func rootOf(head []byte) string {
	if found := xmlRoot.FindSubmatch(head); found != nil {
		return string(found[1])
	}
	return ""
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
