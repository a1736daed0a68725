package grid

import (
	"bufio"
	"bytes"
	"errors"
	"html"
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/xuri/excelize/v2"

	"despacho/io/fault"
)

// survey is a fast first pass over a sheet's XML, for what excelize's row reader does not tell: each cell's type
// and style, the merged cells, and whether the sheet is whole and within the limits. Asking excelize for those
// loads the whole sheet, which takes 490 MB if it is formatted down to its last row.
type survey struct {
	name    string
	aliases *strings.Replacer // for the sheets that formulas name; may be nil
	spent   *budget
	rows    []surveyedRow
	areas   []area
	strings int    // how many shared strings the sheet counts on
	lean    []byte // the XML of the rows that hold a value, which is all that excelize gets to read
	// Past room bytes the rows are only counted, so that a sheet over the limits is refused in little memory.
	room, dropped, count int

	row            surveyedRow
	cell           mark
	rowStart       int // in lean, as is cellStart
	cellStart      int
	inRow, inValue bool
	inFormula      bool
	filled, cached bool
	shared         bool
	ended          bool
}

// endMark fills a row after the last. excelize takes bad XML for the sheet's end, and then never reaches it.
const endMark = "1"

type surveyedRow struct {
	number int
	hidden bool
	marks  []mark
}

// mark describes a cell that holds a value.
type mark struct {
	style   int32
	column  int16 // from 0
	kind    byte  // the first letter of the cell's t attribute
	formula bool
}

// firstRoom is the room of a sheet's first survey: enough for some 50,000 orders.
const firstRoom = 16 << 20

// surveyAll surveys each sheet, and the large ones again once all are known to be within the limits.
func surveyAll(tabs []tab, aliases *strings.Replacer) ([]*survey, error) {
	surveys, spent := make([]*survey, len(tabs)), &budget{}
	for i, t := range tabs {
		surveys[i] = &survey{name: t.Name, aliases: aliases, spent: spent, room: firstRoom}
		if err := readPart(t.part, surveys[i].run); err != nil {
			return nil, err
		}
	}
	for i, first := range surveys {
		if first.dropped == 0 {
			continue
		}
		size := first.dropped + len(first.lean)
		surveys[i] = &survey{name: first.name, aliases: aliases, spent: &budget{}, room: size, lean: make([]byte, 0, size)}
		if err := readPart(tabs[i].part, surveys[i].run); err != nil {
			return nil, err
		}
	}
	return surveys, nil
}

func (s *survey) run(part io.Reader) error {
	s.lean = append(s.lean, `<worksheet xmlns="`+spreadsheetSpace+`"><sheetData>`...)
	reader := bufio.NewReaderSize(part, 1<<20) // holds the longest text of a cell, escaped
	for {
		piece, err := reader.ReadSlice('>')
		if errors.Is(err, io.EOF) && s.ended {
			s.lean = append(s.lean, `<row><c><v>`+endMark+`</v></c></row></sheetData></worksheet>`...)
			return nil
		} else if err != nil {
			return refusal(fault.CutShort, s.name)
		}
		text, tag, _ := bytes.Cut(piece[:len(piece)-1], []byte("<"))
		if s.inValue && len(text) > 0 {
			s.filled = true
			if s.shared {
				s.strings = max(s.strings, digits(bytes.TrimSpace(text))+1)
			}
		}
		untagged := len(text) == len(piece)-1
		if s.inFormula && s.aliases != nil {
			text = []byte(html.EscapeString(s.aliases.Replace(html.UnescapeString(string(text)))))
		}
		if s.inRow {
			s.lean = append(s.lean, text...)
			if untagged {
				s.lean = append(s.lean, '>')
			}
		}
		if len(tag) > 0 {
			if err := s.tag(tag); err != nil {
				return err
			}
		}
	}
}

func (s *survey) tag(tag []byte) error {
	opens, closes := tag[0] != '/', tag[0] == '/' || tag[len(tag)-1] == '/'
	name := localName(tag)
	switch string(name) {
	case "row":
		if opens {
			s.startRow(tag)
		}
		if closes {
			return s.endRow()
		}
		return nil
	case "c":
		if opens && s.inRow {
			s.startCell(tag)
		}
		if closes && s.inRow {
			s.endCell()
		}
		return nil
	case "v", "t":
		s.inValue, s.cached = !closes, true
	case "f":
		s.cell.formula, s.inFormula = true, !closes
	case "mergeCell":
		s.addArea(string(attribute(tag, "ref")))
	case "worksheet", "chartsheet", "dialogsheet", "macrosheet":
		s.ended = closes
	}
	if s.inRow {
		s.filled = s.filled || s.inValue && tag[0] == '!' // CDATA
		s.lean = append(append(append(s.lean, '<'), tag...), '>')
	}
	return nil
}

func (s *survey) startRow(tag []byte) {
	hidden := attribute(tag, "hidden")
	s.row = surveyedRow{
		number: max(s.row.number+1, digits(attribute(tag, "r"))),
		hidden: len(hidden) > 0 && (hidden[0] == '1' || hidden[0] == 't'),
		marks:  s.row.marks[:0],
	}
	s.inRow, s.rowStart, s.cell.column = true, len(s.lean), -1
	s.lean = append(strconv.AppendInt(append(s.lean, `<row r="`...), int64(s.row.number), 10), `">`...)
}

func (s *survey) endRow() error {
	wasOpen := s.inRow
	s.inRow = false
	if !wasOpen {
		return refusal(fault.Damaged, s.name)
	}
	if len(s.row.marks) == 0 {
		s.lean = s.lean[:s.rowStart]
		return nil
	}
	s.count++
	if s.count > mostRows {
		return tooManyRows(s.name)
	}
	row := s.row
	s.lean = append(s.lean, "</row>"...)
	if s.dropped > 0 || len(s.lean) > s.room {
		s.dropped, s.lean, s.rows = s.dropped+len(s.lean), s.lean[:0], nil
	} else {
		row.marks = append([]mark(nil), row.marks...)
		s.rows = append(s.rows, row)
	}
	return s.spent.spend(max(len(row.marks), int(row.marks[len(row.marks)-1].column)+1), s.name)
}

func (s *survey) startCell(tag []byte) {
	column := 0
	for _, letter := range attribute(tag, "r") {
		if letter >= 'A' && column <= mostColumns {
			column = column*26 + int(letter&^0x20-'A') + 1
		}
	}
	if column == 0 {
		column = int(s.cell.column) + 2
	}
	s.cell = mark{column: int16(min(column, mostColumns) - 1), kind: 'n'}
	s.cellStart, s.filled, s.cached, s.shared = len(s.lean), false, false, false
	if tag[len(tag)-1] == '/' {
		return
	}
	s.cell.style = int32(digits(attribute(tag, "s")))
	s.lean = append(append(s.lean, `<c r="`...), letters()[s.cell.column]...)
	s.lean = append(strconv.AppendInt(s.lean, int64(s.row.number), 10), '"')
	if kind := attribute(tag, "t"); len(kind) > 0 {
		s.cell.kind, s.shared = kind[0], string(kind) == "s"
		s.lean = append(append(append(s.lean, ` t="`...), kind...), '"')
	}
	s.lean = append(s.lean, '>')
}

var letters = sync.OnceValue(func() []string {
	names := make([]string, mostColumns)
	for i := range names {
		names[i] = fault.Letter(i + 1)
	}
	return names
})

func (s *survey) endCell() {
	gaveEmptyText := s.cached && s.cell.kind == 's'
	if !s.filled && (!s.cell.formula || gaveEmptyText) {
		s.lean = s.lean[:max(s.cellStart, s.rowStart)]
		return
	}
	s.row.marks, s.lean = append(s.row.marks, s.cell), append(s.lean, "</c>"...)
	s.cellStart, s.filled, s.cell.formula = len(s.lean), false, false
}

func (s *survey) addArea(reference string) {
	from, to, _ := strings.Cut(reference, ":")
	left, top, errFrom := excelize.CellNameToCoordinates(from)
	right, bottom, errTo := excelize.CellNameToCoordinates(to)
	if errFrom == nil && errTo == nil {
		s.areas = append(s.areas, area{top, left - 1, bottom, right - 1})
	}
}
