package grid

import (
	"bytes"
	"cmp"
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

	styles              map[string]style
	defining            string   // the ID of the style being read
	columnStyles        []string // IDs, as are the next two
	rowStyle, cellStyle string
	from1904            bool
}

// namedFormats are the formats that XML 2003 gives by name.
var namedFormats = map[string]string{
	"General Number": "", "Fixed": "", "Scientific": "", "Yes/No": "", "True/False": "", "On/Off": "",
	"Currency": "$0.00", "Euro Currency": "€0.00", "Percent": "0%",
	"General Date": "dd/mm/yyyy", "Long Date": "dd/mm/yyyy", "Medium Date": "dd/mm/yyyy", "Short Date": "dd/mm/yyyy",
	"Long Time": "hh:mm", "Medium Time": "hh:mm", "Short Time": "hh:mm",
}

func readXML2003(text []byte) ([]*Sheet, error) {
	r := xmlReader{flow: flow{sheet: &Sheet{}, spent: &budget{}}, styles: map[string]style{}}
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
	case "Date1904":
		r.from1904 = true
	case "Style":
		r.defining = attribute("ID")
		r.styles[r.defining] = r.styles[attribute("Parent")]
	case "NumberFormat":
		r.restyle(attribute("Format"))
	case "Font":
		if s := r.styles[r.defining]; r.defining != "" {
			s.struck = number("StrikeThrough") == 1
			r.styles[r.defining] = s
		}
	case "Worksheet":
		r.flow, r.columnStyles = flow{sheet: &Sheet{Name: attribute("Name")}, spent: r.spent}, r.columnStyles[:0]
	case "Visible":
		r.inData = true
		r.text.Reset()
	case "Column":
		r.addColumns(number("Index")-1-len(r.columnStyles), "")
		r.addColumns(number("Span")+1, attribute("StyleID"))
	case "Row":
		r.row.Number, r.row.Hidden = max(r.row.Number+1, number("Index")), number("Hidden") == 1
		r.rowStyle = attribute("StyleID")
	case "Cell":
		r.skipTo(number("Index") - 1)
		r.rows, r.columns = number("MergeDown")+1, number("MergeAcross")+1
		r.cellStyle = cmp.Or(attribute("StyleID"), r.rowStyle)
		r.text.Reset()
	case "Comment":
		r.aside = true
	case "Data":
		if !r.aside {
			r.inData, r.valueType = true, attribute("Type")
		}
	}
}

func (r *xmlReader) restyle(code string) {
	if r.defining == "" {
		return
	}
	if meant, named := namedFormats[code]; named {
		code = meant
	}
	s := styleOf(code)
	s.struck = r.styles[r.defining].struck
	r.styles[r.defining] = s
}

func (r *xmlReader) addColumns(count int, styleID string) {
	for range min(count, mostColumns-len(r.columnStyles)) {
		r.columnStyles = append(r.columnStyles, styleID)
	}
}

func (r *xmlReader) end(name string) error {
	switch name {
	case "Style":
		r.defining = ""
	case "Visible":
		r.inData, r.sheet.Hidden = false, strings.Contains(r.text.String(), "Hidden")
	case "Data":
		r.inData = false
	case "Comment":
		r.aside = false
	case "Cell":
		return r.put(r.style().apply(r.cell(), r.from1904), r.rows, r.columns)
	case "Row":
		return r.endRow()
	case "Worksheet":
		r.sheets = append(r.sheets, r.sheet)
		return r.sheet.merge(r.areas, r.spent)
	}
	return nil
}

// style returns the cell's own, else its row's, else its column's.
func (r *xmlReader) style() style {
	if column := r.nextColumn(); r.cellStyle == "" && column < len(r.columnStyles) {
		return r.styles[r.columnStyles[column]]
	}
	return r.styles[r.cellStyle]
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
