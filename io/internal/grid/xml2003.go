package grid

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"

	"despacho/io/fault"
)

// xmlReader reads "XML Spreadsheet 2003", which Protheus and other ERPs save under the name .xls or .xml.
type xmlReader struct {
	flow
	sheets        []*Sheet
	text          strings.Builder
	valueType     string
	inData, aside bool
	rows, columns int
}

func readXML2003(text []byte) ([]*Sheet, error) {
	r := xmlReader{flow: flow{sheet: &Sheet{}, spent: &budget{}}}
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.Strict = false // ERPs leave ampersands bare
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return r.sheets, nil
		} else if err != nil {
			return nil, refusal(fault.CutShort, r.sheet.Name)
		}
		switch token := token.(type) {
		case xml.StartElement:
			r.start(token)
		case xml.CharData:
			if r.inData {
				r.text.Write(token)
			}
		case xml.EndElement:
			if err := r.end(token.Name.Local); err != nil {
				return nil, err
			}
		}
	}
}

func (r *xmlReader) start(element xml.StartElement) {
	attribute := func(name string) string {
		for _, a := range element.Attr {
			if a.Name.Local == name {
				return a.Value
			}
		}
		return ""
	}
	number := func(name string) int {
		n, _ := strconv.ParseUint(attribute(name), 10, 24)
		return int(n)
	}
	switch element.Name.Local {
	case "Worksheet":
		r.flow = flow{sheet: &Sheet{Name: attribute("Name")}, spent: r.spent}
	case "Row":
		r.row.Number, r.row.Hidden = max(r.row.Number+1, number("Index")), number("Hidden") == 1
	case "Cell":
		r.skipTo(number("Index") - 1)
		r.rows, r.columns = number("MergeDown")+1, number("MergeAcross")+1
		r.text.Reset()
	case "Comment":
		r.aside = true
	case "Data":
		if !r.aside {
			r.inData, r.valueType = true, attribute("Type")
		}
	}
}

func (r *xmlReader) end(name string) error {
	switch name {
	case "Data":
		r.inData = false
	case "Comment":
		r.aside = false
	case "Cell":
		return r.put(r.cell(), r.rows, r.columns)
	case "Row":
		return r.endRow()
	case "Worksheet":
		r.sheets = append(r.sheets, r.sheet)
		return r.sheet.merge(r.areas, r.spent)
	}
	return nil
}

func (r *xmlReader) cell() Cell {
	switch r.valueType {
	case "Number":
		return numeric(r.text.String())
	case "DateTime":
		return isoMoment(r.text.String())
	}
	return Typed(r.text.String())
}

// isoMoment drops the day that Excel invents for a bare time.
func isoMoment(text string) Cell {
	return Typed(strings.TrimPrefix(strings.TrimPrefix(text, "1899-12-31T"), "1899-12-30T"))
}
