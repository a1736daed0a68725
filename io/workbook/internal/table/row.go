package table

import (
	"slices"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
)

// Row is one row of a table. What is wrong with the values read from it is added to Problems.
type Row struct {
	*Table
	index    int // in the sheet's Rows
	Problems *fault.List
}

// Into returns the row with its problems going to a list.
func (r Row) Into(problems *fault.List) Row {
	r.Problems = problems
	return r
}

// Number returns the row's number in the sheet.
func (r Row) Number() int { return r.Rows[r.index].Number }

// Place returns the row's place.
func (r Row) Place() fault.Place { return r.RowPlace(r.index) }

// spot returns where a column's cell stands, as indexes in Rows and Cells.
func (r Row) spot(c Column) (row, index int) {
	if h, under := r.headings[r.index]; under && c.Field == column.Customer {
		return h.row, h.index
	}
	if r.form {
		return c.row, c.Index
	}
	return r.index, c.Index
}

// Corrected reports whether a person typed the field's cell over, and so stands for it.
func (r Row) Corrected(field column.Field) bool {
	row, index := r.spot(r.columns[field])
	return r.Has(field) && r.corrected[[2]int{row, index}]
}

// Cell returns the field's cell, which is empty if the field has no column.
func (r Row) Cell(field column.Field) grid.Cell {
	c, ok := r.columns[field]
	if !ok {
		return grid.Cell{}
	}
	return r.cellIn(c)
}

func (r Row) cellIn(c Column) grid.Cell {
	if h, under := r.headings[r.index]; under && c.Field == column.Customer {
		return h.customer
	}
	row, index := r.spot(c)
	if value := r.Rows[row].At(index); value.Merge != grid.Beside {
		return value
	}
	return grid.Cell{}
}

// Spares returns the row's cells in the further columns of one meaning.
func (r Row) Spares(field column.Field) []grid.Cell {
	var cells []grid.Cell
	for _, c := range r.spares[field] {
		cells = append(cells, r.Rows[r.index].At(c.Index))
	}
	return cells
}

// Gives reports whether the row has a value for any of the fields.
func (r Row) Gives(fields ...column.Field) bool {
	return slices.ContainsFunc(fields, func(field column.Field) bool { return !cell.Blank(r.Cell(field)) })
}

// About completes a fault with the field, its cell's place and, unless it has one, its value.
func (r Row) About(field column.Field, f fault.Fault) fault.Fault {
	f.Field, f.Place = field, r.Place()
	if f.Value == "" {
		f.Value = cell.Shown(r.Cell(field))
	}
	if c, ok := r.columns[field]; ok {
		f.Place = r.CellPlace(r.spot(c))
	}
	return f
}

// PlaceOf returns the place of a field's cell.
func (r Row) PlaceOf(field column.Field) fault.Place { return r.About(field, fault.Fault{}).Place }

// Report adds a problem with a field's cell.
func (r Row) Report(field column.Field, f fault.Fault) {
	*r.Problems = append(*r.Problems, r.About(field, Sharpen(r.Cell(field), f)))
}

// Fail adds a problem that needs nothing but its kind.
func (r Row) Fail(field column.Field, kind fault.Kind) { r.Report(field, fault.Fault{Kind: kind}) }

// Sharpen names the true cause where a cell could not be read because it holds an error or a bare formula.
func Sharpen(c grid.Cell, f fault.Fault) fault.Fault {
	switch c.Kind {
	case grid.Error:
		f.Kind = fault.ErrorCell
	case grid.Formula:
		f.Kind = fault.BadFormula
	}
	return f
}

func broken(c grid.Cell) bool { return c.Kind == grid.Error || c.Kind == grid.Formula }

// Text returns a text that only describes, such as a name. An error there is no reason to hold a delivery.
func (r Row) Text(field column.Field) string {
	if c := r.Cell(field); !broken(c) && !cell.Blank(c) {
		return cell.Shown(c)
	}
	return ""
}

// Code returns an id, or "" if the cell is blank or bad.
func (r Row) Code(field column.Field) string {
	c := r.Cell(field)
	if cell.Blank(c) {
		return ""
	}
	code, ok := cell.Code(c)
	if !ok || broken(c) {
		r.Fail(field, fault.MangledCode)
		return ""
	}
	return code
}

// Flag returns a yes or no, or what a blank stands for.
func (r Row) Flag(field column.Field, blank bool) bool {
	if !r.Gives(field) {
		return blank
	}
	answer, ok := cell.YesNo(r.Cell(field))
	if !ok {
		r.Fail(field, fault.NotYesNo)
	}
	return answer
}

// Layers are rows that describe one thing. The first that gives a value counts.
type Layers []Row

// Giving returns the first row that has a value for any of the fields.
func (l Layers) Giving(fields ...column.Field) (Row, bool) {
	for _, row := range l {
		if row.Gives(fields...) {
			return row, true
		}
	}
	return Row{}, false
}

// Into returns the rows with their problems going to a list.
func (l Layers) Into(problems *fault.List) Layers {
	rows := make(Layers, len(l))
	for i, row := range l {
		rows[i] = row.Into(problems)
	}
	return rows
}
