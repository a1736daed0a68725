// Package grid reads any container of tables (a workbook, delimited text, HTML) as sheets of typed cells. It knows
// nothing of what the cells mean.
package grid

import (
	"math"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"despacho/io/fault"
	"despacho/io/internal/limit"
)

// Sheet is one tab of a workbook, or a whole text file.
type Sheet struct {
	Name   string // empty for a text file
	Hidden bool
	Rows   []Row // only those that hold a value
	// OpenEnded is true for a text file whose last line has no line end, as when it was cut.
	OpenEnded bool
}

// Row is a row that holds a value.
type Row struct {
	Number int // as Excel shows it, from 1
	Cells  []Cell
	Hidden bool
	Fields int // how many fields a text file's line has, empty ones included; 0 in a workbook
}

// At returns the cell of a column counted from 0, which is empty outside the row.
func (r *Row) At(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Kind is the type of a cell's value.
type Kind uint8

// The kinds.
const (
	Empty   Kind = iota
	Text         // may spell a number or a time
	Number       // Text is the number as Go writes it
	Error        // such as #N/A
	Formula      // has no result; Text is the formula
)

// Look is what a number's format says about it.
type Look uint8

// The looks.
const (
	Plain Look = iota
	AsDate
	AsClock
	AsKg
	AsTonnes
)

// Merge says how a cell is covered by a merged one, whose value it repeats.
type Merge uint8

// The ways to be covered.
const (
	Own    Merge = iota
	Below        // in the merged cell's first column
	Beside       // in any other
)

// Cell is one value, trimmed.
type Cell struct {
	Text     string
	format   *Format
	Kind     Kind
	Look     Look
	Merge    Merge
	Struck   bool
	From1904 bool // its workbook counts dates from 1904
}

// Float returns the value of a Number.
func (c Cell) Float() float64 {
	value, _ := strconv.ParseFloat(c.Text, 64)
	return value
}

var errorValues = map[string]bool{
	"#N/A": true, "#N/D": true, "#REF!": true, "#VALUE!": true, "#VALOR!": true, "#DIV/0!": true, "#NAME?": true,
	"#NOME?": true, "#NUM!": true, "#NÚM!": true, "#NULL!": true, "#NULO!": true,
}

// Typed returns the cell that holds this text.
func Typed(text string) Cell {
	if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		text = norm.NFC.String(invisible.Replace(unmangled(text)))
	}
	text = strings.TrimSpace(text)
	switch {
	case text == "":
		return Cell{}
	case text[0] == '#' && errorValues[text]:
		return Cell{Text: text, Kind: Error}
	}
	return Cell{Text: text, Kind: Text}
}

// numeric returns the cell for a number as XML writes it, to Excel's 15 digits.
func numeric(text string) Cell {
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || value-value != 0 {
		return Typed(text)
	}
	if len(text) > 15 {
		value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', 14, 64), 64)
	}
	return Cell{Text: strconv.FormatFloat(value, 'f', -1, 64), Kind: Number}
}

// fromFloat returns the cell for a value, to Excel's 15 digits.
func fromFloat(value float64) Cell {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return Cell{Text: "#NUM!", Kind: Error}
	}
	return numeric(strconv.FormatFloat(value, 'g', -1, 64))
}

func boolean(value bool) Cell {
	if value {
		return Cell{Text: "TRUE", Kind: Text}
	}
	return Cell{Text: "FALSE", Kind: Text}
}

// budget counts a file's cells and text against the limits.
type budget struct{ cells, textBytes int }

// spendText is for the formats in which a few bytes can repeat a long text without end.
func (b *budget) spendText(bytes int, sheet string) error {
	b.textBytes += bytes
	if b.textBytes > limit.UnzippedBytes {
		return limit.Refusal(fault.TooLargeUnzipped, limit.UnzippedBytes, fault.Place{Sheet: sheet})
	}
	return nil
}

// entryCost is how many cells a sheet or a style counts for, as it takes about their memory.
const entryCost = 8

func (b *budget) spend(cells int, sheet string) error {
	b.cells += cells
	if b.cells > limit.Cells {
		return limit.Refusal(fault.TooManyCells, limit.Cells, fault.Place{Sheet: sheet})
	}
	return nil
}

// add appends a copy of the row, unless it holds no value of its own.
func (s *Sheet) add(row Row, b *budget) error {
	width, filled := 0, false
	for i, c := range row.Cells {
		if c.Kind != Empty {
			width, filled = i+1, filled || c.Merge == Own
		}
	}
	if !filled {
		return nil
	}
	if len(s.Rows) == mostRows {
		return tooManyRows(s.Name)
	}
	row.Cells = append(make([]Cell, 0, width), row.Cells[:width]...)
	s.Rows = append(s.Rows, row)
	return b.spend(width, s.Name)
}

// finish returns a workbook's sheet with its merged cells filled in, and its lines split if they sit in one column.
func (s *Sheet) finish(areas []area, b *budget) (*Sheet, error) {
	if err := s.merge(areas, b); err != nil {
		return nil, err
	}
	return unpacked(s, b)
}

// mostRows leaves room for a header above the most rows allowed.
const mostRows = limit.Rows + 1

func tooManyRows(sheet string) error {
	return limit.Refusal(fault.TooManyRows, limit.Rows, fault.Place{Sheet: sheet})
}

func refusal(kind fault.Kind, sheet string) error {
	return fault.List{{Kind: kind, Place: fault.Place{Sheet: sheet}}}
}

func otherFormat(name string) error {
	return fault.List{{Kind: fault.OtherFormat, Detail: name}}
}
