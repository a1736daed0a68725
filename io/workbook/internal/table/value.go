package table

import (
	"cmp"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
)

// Value is a cell with its column, for a field that a table may have several times.
type Value struct {
	grid.Cell
	Column Column
	row    Row
}

// Value returns the cell in the field's best column, and whether there is such a column.
func (r Row) Value(field column.Field) (Value, bool) {
	c, ok := r.columns[field]
	return Value{r.Cell(field), c, r}, ok
}

// Values returns the row's cells in all the columns of one meaning.
func (r Row) Values(field column.Field) []Value {
	best, ok := r.Value(field)
	if !ok {
		return nil
	}
	values := []Value{best}
	for _, c := range r.spares[field] {
		values = append(values, Value{r.cellIn(c), c, r})
	}
	return values
}

// Any reports whether some value of the cell's column passes a test.
func (v Value) Any(test func(grid.Cell) bool) bool { return v.row.some(v.Column.Index, test) }

// Says reports whether the cell holds something that a person wrote.
func (v Value) Says() bool { return !cell.Blank(v.Cell) && !broken(v.Cell) }

// About completes a fault with the cell's field, place and value. Its Detail is the column's header.
func (v Value) About(f fault.Fault) fault.Fault {
	f.Field, f.Place = v.Column.Field, v.row.CellPlace(v.row.spot(v.Column))
	f.Value, f.Detail = cell.Shown(v.Cell), cmp.Or(f.Detail, v.Column.Header)
	return f
}
