package table

import (
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
)

// form reads the depot's sheet, whose labels run down a column or, less often, along a row.
func (f *finder) form(rows int) *Table {
	for i := range min(rows, sampleRows) - 1 {
		t := f.newForm()
		for _, index := range filled(&f.Rows[i]) {
			t.label(f.match(header.Depot, f.Rows[i].Cells[index].Text), i+1, index)
		}
		if len(t.columns) < 3 && !t.HasPlaces() || !wordy(&f.Rows[i]) {
			continue
		}
		if i+2 < rows {
			t.Warnings = append(t.Warnings, fault.Fault{
				Kind: fault.SkippedRow, Place: f.RowPlace(i + 2), Value: joined(&f.Rows[i+2]), Amount: float64(rows - i - 2),
			})
		}
		return t
	}
	return f.formDown(rows)
}

func (f *finder) newForm() *Table {
	return &Table{Sheet: f.Sheet, Role: header.Depot, form: true, columns: map[column.Field]Column{}}
}

// formDown reads labels with their values to the right, in the sheet's first rows.
func (f *finder) formDown(rows int) *Table {
	t, gap := f.newForm(), 0
	for i := range rows {
		if at := filled(&f.Rows[i]); len(at) > 1 && f.match(header.Depot, f.Rows[i].Cells[at[0]].Text).Field != column.Ignored {
			if gap == 0 || at[1]-at[0] < gap {
				gap = at[1] - at[0]
			}
		}
	}
	for i := range rows {
		row, taken := &f.Rows[i], -1
		for n, index := range filled(row) {
			m := f.match(header.Depot, row.Cells[index].Text)
			value := index + max(gap, 1)
			for row.At(value).Merge == grid.Beside {
				value++
			}
			switch {
			case index <= taken:
			case m.Field != column.Ignored:
				t.label(m, i, value)
				taken = value
			case n == 0 && !cell.Blank(row.At(value)):
				t.Warnings = append(t.Warnings, fault.Fault{Kind: fault.UnknownField, Place: f.CellPlace(i, index), Value: row.Cells[index].Text})
				taken = value
			}
		}
	}
	return t
}

// label gives a field its cell. Of two labels for one field, the one with a value counts.
func (t *Table) label(m header.Match, row, index int) {
	if m.Field == column.Ignored || m.Field == column.Address {
		return
	}
	value := t.Rows[row].At(index)
	first, twin := t.columns[m.Field]
	switch earlier := t.Rows[first.row].At(first.Index); {
	case !twin || cell.Blank(earlier):
		t.columns[m.Field] = Column{Match: m, Index: index, row: row}
	case !cell.Blank(value) && value.Text != earlier.Text && m.Field != column.Name:
		t.Faults = append(t.Faults, fault.Fault{
			Kind: fault.Twin, Place: t.CellPlace(row, index), Field: m.Field, Value: cell.Shown(value), Other: t.CellPlace(first.row, first.Index),
		})
	}
}
