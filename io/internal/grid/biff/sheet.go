package biff

import (
	"cmp"
	"math"
)

var errorNames = map[int]string{
	0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!", 0x2A: "#N/A",
}

type sheetReader struct {
	*Workbook
	layout  Layout
	put     func(Cell) error
	pending *Cell // a formula whose text is in a record to come
}

// Read gives each cell of a sheet to put, in the file's order, which need not be by rows. It stops at put's first
// error and returns it. Each sheet can be read once.
func (w *Workbook) Read(sheet Sheet, put func(Cell) error) (Layout, error) {
	s := sheetReader{Workbook: w, put: put, layout: Layout{HiddenRows: map[int]bool{}}}
	err := w.walk(sheet.offset, s.readRecord)
	return s.layout, cmp.Or(err, s.settle())
}

func (s *sheetReader) readRecord(r *record) error {
	switch r.id {
	case idRow:
		s.readRow(r)
	case idMergeCells:
		for count := r.uint16(); count > 0 && r.more(); count-- {
			s.layout.Merged = append(s.layout.Merged, Area{Top: r.uint16(), Bottom: r.uint16(), Left: r.uint16(), Right: r.uint16()})
		}
	case idMulRK:
		return s.readMulRK(r)
	case idString, idString2:
		return s.readFormulaText(r)
	case idInteger2, idNumber2, idLabel2, idBoolErr2, idNumber, idRK, idLabel, idRichLabel, idLabelSST, idBoolErr:
		return s.readValue(r)
	case idFormula, idFormula3, idFormula4:
		return s.readFormula(r)
	}
	return r.err()
}

func (s *sheetReader) readRow(r *record) {
	const hidden = 0x20
	row := r.uint16()
	r.skip(10)
	if r.uint8()&hidden != 0 {
		s.layout.HiddenRows[row] = true
	}
}

// startCell reads the place and style that every cell's record starts with.
func (s *sheetReader) startCell(r *record) Cell {
	c := Cell{Row: r.uint16(), Column: r.uint16()}
	if r.id > idFormula || r.id == idFormula && s.version != biff2 {
		c.Style = s.style(r.uint16())
		return c
	}
	// A BIFF2 record holds its font and format itself, even where an ERP puts it in a later version's file.
	const firstDate = 12 // two less than in later versions, which added fractions
	r.skip(1)
	both := r.uint8()
	r.skip(1)
	c.Style = s.resolve(xf{font: both >> 6, format: both & 0x3F})
	if len(s.Formats) == 0 && c.Style.Format >= firstDate {
		c.Style.Format += 2
	}
	return c
}

// style is plain for an index that the file lacks: ERPs' own writers save no styles at all.
func (w *Workbook) style(index int) Style {
	if index >= len(w.xfs) {
		return Style{}
	}
	return w.resolve(w.xfs[index])
}

func (w *Workbook) resolve(x xf) Style {
	return Style{Format: x.format, Struck: x.font < len(w.struckFonts) && w.struckFonts[x.font]}
}

func (s *sheetReader) readValue(r *record) (err error) {
	c := s.startCell(r)
	switch r.id {
	case idInteger2:
		c.Kind, c.Number = Number, float64(r.uint16())
	case idNumber, idNumber2:
		c.Kind, c.Number = Number, math.Float64frombits(r.unsigned(8))
	case idRK:
		c.Kind, c.Number = Number, r.rk()
	case idLabel2:
		c.Text, err = s.text(r, r.uint8())
	case idLabel, idRichLabel:
		c.Text, err = s.text(r, r.uint16())
	case idLabelSST:
		index := r.count()
		if index >= len(s.strings) {
			return ErrDamaged
		}
		c.Text = s.strings[index]
	case idBoolErr, idBoolErr2:
		value := r.uint8()
		c.setFlag(value, r.uint8() != 0)
	}
	if err := cmp.Or(err, r.err()); err != nil {
		return err
	}
	return s.put(c)
}

// setFlag makes the cell a boolean or an error.
func (c *Cell) setFlag(value int, isError bool) {
	if isError {
		c.Kind, c.Text = Error, cmp.Or(errorNames[value], "#N/A")
	} else {
		c.Kind, c.Number = Boolean, float64(min(value, 1))
	}
}

func (s *sheetReader) readMulRK(r *record) error {
	const cellSize, lastColumnSize = 6, 2
	c := Cell{Kind: Number, Row: r.uint16(), Column: r.uint16()}
	if len(r.data)%cellSize != lastColumnSize {
		return ErrDamaged
	}
	for ; len(r.data) > lastColumnSize; c.Column++ {
		c.Style = s.style(r.uint16())
		c.Number = r.rk()
		if err := s.put(c); err != nil {
			return err
		}
	}
	return nil
}

func (s *sheetReader) readFormula(r *record) error {
	const notNumber = 0xFFFF // in the top of the result, whose first byte then gives its type
	const textFollows, boolean, failed = 0, 1, 2
	c := s.startCell(r)
	c.Formula = true
	result := r.unsigned(8)
	if err := cmp.Or(r.err(), s.settle()); err != nil {
		return err
	}
	switch kind := result & 0xFF; {
	case result>>48 != notNumber:
		c.Kind, c.Number = Number, math.Float64frombits(result)
	case kind == textFollows:
		s.pending = &c
		return nil
	case kind == boolean, kind == failed:
		c.setFlag(int(result>>16&0xFF), kind == failed)
	}
	return s.put(c)
}

func (s *sheetReader) readFormulaText(r *record) (err error) {
	if s.pending == nil {
		return nil
	}
	length := r.uint8()
	if r.id == idString {
		length |= r.uint8() << 8
	}
	s.pending.Text, err = s.text(r, length)
	return cmp.Or(err, s.settle())
}

// settle gives out the pending formula. If no text came for it, its result is the empty text.
func (s *sheetReader) settle() error {
	if s.pending == nil {
		return nil
	}
	c := *s.pending
	s.pending = nil
	return s.put(c)
}
