package table

import (
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
)

// Lone returns a row of one cell, so that what is typed into a form is read as it would be in a sheet.
func Lone(meaning column.Meaning, text string, problems *fault.List) Row {
	sheet := &Sheet{Sheet: &grid.Sheet{Rows: []grid.Row{{Cells: []grid.Cell{grid.Typed(text)}}}}}
	t := &Table{Sheet: sheet, rows: []int{0}, columns: map[column.Field]Column{meaning.Field: {Match: header.Match{Meaning: meaning}}}}
	return Row{Table: t, Problems: problems}
}
