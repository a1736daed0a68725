package table

import (
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
)

// headerAt returns the table whose header starts in this row, and whether the header takes one row or two.
func (f *finder) headerAt(row int) (t *Table, height int) {
	upper := &f.Rows[row]
	if len(filled(upper)) < 2 || f.isHeading(upper) {
		return nil, 0
	}
	t = f.classify(row, func(column.Role) []string { return texts(upper) })
	if row+1 == len(f.Rows) || f.Rows[row+1].Number != upper.Number+1 || !wordy(&f.Rows[row+1]) {
		return t, 1
	}
	lower := &f.Rows[row+1]
	both := f.classify(row, func(role column.Role) []string { return f.stacked(role, upper, lower) })
	alone := f.classify(row+1, func(column.Role) []string { return texts(lower) })
	switch {
	case both != nil && both.understood() > max(t.understood(), alone.understood()):
		return both, 2
	case t != nil && both.understood() == t.understood() && onlyUnits(lower):
		return t, 2
	}
	return t, 1
}

// isHeading tells "Cliente: | Ipê | Cidade: | Itu" from a header.
func (f *finder) isHeading(row *grid.Row) bool {
	h, labelled := labelledHeading(row)
	return labelled && strings.Contains(row.Cells[filled(row)[0]].Text, ":") && f.match(column.Orders, h.customer.Text).Field == column.Ignored
}

func onlyUnits(row *grid.Row) bool {
	return !slices.ContainsFunc(row.Cells, func(c grid.Cell) bool {
		return c.Merge == grid.Own && !cell.Blank(c) && cell.UnitNamed(cell.Key(c.Text)) == column.Unstated
	})
}

// holdsData reports whether a row has an amount where the table expects one, which no header has.
func (t *Table) holdsData(row int) bool {
	_, isAmount := cell.ParseNumber(Row{Table: t, index: row}.amount())
	return isAmount
}

// understood counts what the headers told.
func (t *Table) understood() int {
	if t == nil {
		return 0
	}
	count := 0
	for _, c := range t.columns {
		count += 2
		if c.Unit != column.Unstated {
			count++
		}
	}
	if t.mapped {
		count += 1000
	}
	return count
}

func texts(row *grid.Row) []string {
	headers := make([]string, len(row.Cells))
	for i, c := range row.Cells {
		if c.Merge != grid.Beside {
			headers[i] = c.Text
		}
	}
	return headers
}

// stacked reads a header of two rows, such as "Janela" over "Início" and "Fim", or "Peso" over "(kg)".
func (f *finder) stacked(role column.Role, upper, lower *grid.Row) []string {
	headers := make([]string, max(len(upper.Cells), len(lower.Cells)))
	for i := range headers {
		above, below := upper.At(i), lower.At(i)
		switch both := above.Text + " " + below.Text; {
		case below.Kind == grid.Empty || below.Merge != grid.Own:
			if above.Merge != grid.Beside {
				headers[i] = above.Text
			}
		case above.Kind == grid.Empty,
			f.match(role, both).Field == column.Ignored && (above.Merge == grid.Beside || upper.At(i+1).Merge == grid.Beside):
			headers[i] = below.Text
		case f.match(role, both).Field == column.Ignored && f.match(role, above.Text).Field != column.Ignored && unitless(f.match(role, above.Text).Field, below):
			headers[i] = above.Text
		default:
			headers[i] = both
		}
	}
	return headers
}

// unitless reports whether what stands under a header is a unit that its field has no use for.
func unitless(field column.Field, below grid.Cell) bool {
	return field.Units() == nil && cell.UnitNamed(cell.Key(below.Text)) != column.Unstated
}
