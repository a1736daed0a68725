package grid

import (
	"cmp"
	"slices"
	"strings"
)

// odsTable is the sheet being read.
type odsTable struct {
	sheet        Sheet
	columnStyles []columnRun
	areas        []area
	lastRow      int

	// The row being read. Empty cells only move column on, however many times they repeat.
	cells     []Cell
	spans     []area // with rows counted from this one
	column    int
	textBytes int
}

// columnRun gives a style to the columns from the previous run's end up to its own.
type columnRun struct {
	end   int
	style string
}

func (r *odsReader) readTable(table element) error {
	name := table.attribute("name")
	if strings.HasPrefix(name, "'") && strings.Contains(name, "'#") { // a copy of another file's sheet, kept for formulas
		return nil
	}
	r.table = odsTable{sheet: Sheet{Name: name, Hidden: r.styles.hiddenTables[table.attribute("style-name")]}}
	if err := r.tree.children(r.readTablePart); err != nil {
		return err
	}
	read := r.table.sheet
	sheet, err := read.finish(r.table.areas, &r.spent)
	r.sheets, r.table = append(r.sheets, sheet), odsTable{}
	return cmp.Or(err, r.spent.spend(entryCost, name))
}

func (r *odsReader) readTablePart(part element) error {
	switch part.Name.Local {
	case "table-column":
		r.table.addColumns(part.count("number-columns-repeated"), part.attribute("default-cell-style-name"))
	case "table-row":
		return r.readRow(part)
	case "table-columns", "table-header-columns", "table-column-group", "table-rows", "table-header-rows", "table-row-group":
		return r.tree.children(r.readTablePart)
	}
	return nil
}

func (t *odsTable) addColumns(count int, style string) {
	start := 0
	if len(t.columnStyles) > 0 {
		start = t.columnStyles[len(t.columnStyles)-1].end
	}
	if start < mostColumns {
		t.columnStyles = append(t.columnStyles, columnRun{start + count, style})
	}
}

func (t *odsTable) columnStyle(column int) string {
	run, _ := slices.BinarySearchFunc(t.columnStyles, column+1, func(run columnRun, end int) int { return run.end - end })
	if run == len(t.columnStyles) {
		return ""
	}
	return t.columnStyles[run].style
}

func (r *odsReader) readRow(row element) error {
	t := &r.table
	t.cells, t.spans, t.column, t.textBytes = t.cells[:0], t.spans[:0], 0, 0
	rowStyle := row.attribute("default-cell-style-name")
	if err := r.tree.children(func(cell element) error { return r.placeCell(cell, rowStyle) }); err != nil {
		return err
	}
	first := t.lastRow + 1
	t.lastRow += row.count("number-rows-repeated")
	if t.lastRow > 2*mostRepeats {
		return errMalformed
	}
	visibility := row.attribute("visibility")
	for number := first; number <= t.lastRow && len(t.cells) > 0; number++ {
		for _, span := range t.spans {
			t.areas = append(t.areas, area{number, span.left, number + span.bottom, span.right})
		}
		err := t.sheet.add(Row{Number: number, Cells: t.cells, Hidden: visibility == "collapse" || visibility == "filter"}, &r.spent)
		if err := cmp.Or(err, r.spent.spend(len(t.spans), t.sheet.Name), r.spent.spendText(t.textBytes, t.sheet.Name)); err != nil {
			return err
		}
	}
	return nil
}

func (r *odsReader) placeCell(cell element, rowStyle string) error {
	if cell.Name.Local != "table-cell" && cell.Name.Local != "covered-table-cell" {
		return nil
	}
	t := &r.table
	first := t.column
	t.column = min(first+cell.count("number-columns-repeated"), mostColumns+1)
	c, err := r.readCell(cell)
	if err != nil || c.Kind == Empty {
		return err
	}
	if t.column > mostColumns {
		return errMalformed
	}
	rows, columns := cell.count("number-rows-spanned"), cell.count("number-columns-spanned")
	ownStyle := cmp.Or(cell.attribute("style-name"), rowStyle)
	t.cells = append(t.cells, make([]Cell, first-len(t.cells))...)
	for column := first; column < t.column; column++ {
		s := r.styles.cellStyle(cmp.Or(ownStyle, t.columnStyle(column), "Default"))
		t.cells = append(t.cells, styled(c, s, r.from1904))
		t.textBytes = min(t.textBytes+len(c.Text), mostRepeats)
		if rows > 1 || columns > 1 {
			t.spans = append(t.spans, area{0, column, rows - 1, column + columns - 1})
		}
	}
	return nil
}

// styled applies a style. Where that says nothing, the cell stays the date, time, money or percentage that its own
// type makes it.
func styled(c Cell, s style, from1904 bool) Cell {
	isMoment := s.look == AsDate || s.look == AsClock
	if c.Look != Plain && !isMoment || s.look == Plain && s.format == nil {
		s.look, s.format = c.Look, c.format
	}
	return s.apply(c, from1904)
}
