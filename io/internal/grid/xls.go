package grid

import (
	"errors"
	"maps"
	"slices"

	"despacho/io/fault"
	"despacho/io/internal/grid/biff"
)

// xlsReader lays the cells of an .xls file out in rows.
type xlsReader struct {
	book    *biff.Workbook
	styles  map[int]style // by number format
	spent   budget
	results bool // some formula has a result other than zero or the empty text
}

// xlsSheet is a sheet whose cells are still coming, in any order.
type xlsSheet struct {
	biff.Sheet
	layout biff.Layout
	rows   map[int][]Cell
	blanks [][2]int // the row and column of each formula whose result is zero or the empty text
}

func readXLS(data []byte) ([]*Sheet, error) {
	book, err := biff.Open(data)
	if err != nil {
		return nil, xlsRefusal(err, "")
	}
	r := xlsReader{book: book, styles: map[int]style{}}
	var gathered []*xlsSheet
	for _, listed := range book.Sheets {
		s := &xlsSheet{Sheet: listed, rows: map[int][]Cell{}}
		s.layout, err = book.Read(listed, func(c biff.Cell) error { return r.put(s, c) })
		if err == nil {
			err = r.spent.spend(entryCost, s.Name)
		}
		if err != nil {
			return nil, xlsRefusal(err, s.Name)
		}
		gathered = append(gathered, s)
	}
	sheets := make([]*Sheet, len(gathered))
	for i, s := range gathered {
		// Libraries that write formulas without calculating them save zero or the empty text for every one.
		if !book.Calculated && !r.results {
			s.markUncalculated()
		}
		sheets[i], err = s.inRows(&r.spent)
		if err != nil {
			return nil, err
		}
	}
	return sheets, nil
}

func xlsRefusal(err error, sheet string) error {
	switch {
	case errors.Is(err, biff.ErrCutShort):
		return refusal(fault.CutShort, sheet)
	case errors.Is(err, biff.ErrDamaged):
		return refusal(fault.Damaged, sheet)
	case errors.Is(err, biff.ErrEncrypted):
		return refusal(fault.Password, "")
	case errors.Is(err, biff.ErrUnsupported):
		return refusal(fault.OldExcel, "")
	case errors.Is(err, biff.ErrWord):
		return otherFormat("Word")
	case errors.Is(err, biff.ErrNoWorkbook):
		return otherFormat("")
	}
	return err
}

func (r *xlsReader) put(s *xlsSheet, saved biff.Cell) error {
	c, row := r.cell(saved), s.rows[saved.Row]
	if err := r.spent.spendText(max(len(saved.Text), len(c.Text)), s.Name); err != nil {
		return err
	}
	blank := saved.Formula && (c.Kind == Empty || c.Kind == Number && saved.Number == 0)
	r.results = r.results || saved.Formula && !blank
	if blank && !r.book.Calculated {
		s.blanks = append(s.blanks, [2]int{saved.Row, saved.Column})
	} else if c.Kind == Empty && saved.Column >= len(row) {
		return nil
	}
	if saved.Column >= mostColumns {
		return biff.ErrDamaged
	}
	if lacking := saved.Column + 1 - len(row); lacking > 0 {
		if err := r.spent.spend(lacking, s.Name); err != nil {
			return err
		}
		row = append(row, make([]Cell, lacking)...)
		s.rows[saved.Row] = row
	}
	row[saved.Column] = c
	return nil
}

func (r *xlsReader) cell(saved biff.Cell) Cell {
	var c Cell
	switch saved.Kind {
	case biff.Text:
		c = Typed(saved.Text)
	case biff.Number:
		c = fromFloat(saved.Number)
	case biff.Boolean:
		c = boolean(saved.Number != 0)
	case biff.Error:
		c = Cell{Text: saved.Text, Kind: Error}
	}
	s, known := r.styles[saved.Style.Format]
	if !known {
		code, custom := r.book.Formats[saved.Style.Format]
		if !custom {
			code = builtinFormat(saved.Style.Format)
		}
		s = styleOf(code)
		r.styles[saved.Style.Format] = s
	}
	s.struck = saved.Style.Struck
	return s.apply(c, r.book.From1904)
}

func (s *xlsSheet) markUncalculated() {
	for _, place := range s.blanks {
		c := &s.rows[place[0]][place[1]]
		*c = Cell{Text: "=…", Kind: Formula, Struck: c.Struck}
	}
}

func (s *xlsSheet) inRows(spent *budget) (*Sheet, error) {
	sheet := &Sheet{Name: s.Name, Hidden: s.Hidden}
	for _, index := range slices.Sorted(maps.Keys(s.rows)) {
		row := Row{Number: index + 1, Cells: s.rows[index], Hidden: s.layout.HiddenRows[index]}
		delete(s.rows, index)
		if err := sheet.add(row, &budget{}); err != nil { // its cells were counted as they came
			return nil, err
		}
	}
	areas := make([]area, len(s.layout.Merged))
	for i, a := range s.layout.Merged {
		areas[i] = area{a.Top + 1, a.Left, a.Bottom + 1, a.Right}
	}
	return sheet.finish(areas, spent)
}
