package workbook

import (
	"cmp"
	"slices"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/table"
)

// legLengths bounds a leg, in kilometres or in minutes.
var legLengths = table.Range{Least: 0, Most: 5000}

// matrix gives the kilometres or minutes between sites. The nil shop is the depot.
type matrix struct {
	place         fault.Place
	rows, columns map[*shop]int
	at            func(row, column int) (float64, fault.List)
}

func (x *matrix) has(s *shop) bool {
	_, hasRow := x.rows[s]
	_, hasColumn := x.columns[s]
	return hasRow && hasColumn
}

func (x *matrix) leg(from, to *shop) (float64, fault.List) {
	if from == to {
		return 0, nil
	}
	return x.at(x.rows[from], x.columns[to])
}

// dayMatrix wraps a matrix of the day file that serves as the book.
func dayMatrix[T ~float64](m *importer, values [][]T, shops *directory) *matrix {
	if values == nil {
		return nil
	}
	sites := map[*shop]int{nil: 0}
	for i, c := range m.BookDay.Customers {
		if found := shops.matches(string(c.ID), "", ""); len(found) == 1 {
			sites[found[0]] = i + 1
		}
	}
	return &matrix{fault.Place{Path: "km, minutes"}, sites, sites, func(row, column int) (float64, fault.List) { return float64(values[row][column]), nil }}
}

// sheetMatrix reads a sheet headed, along a row and down a column, by the depot and the customers' codes.
type sheetMatrix struct {
	*table.Sheet
	field    column.Field
	unit     column.Unit // of the numbers that give none
	evidence cell.Evidence
}

func (m *importer) readMatrix(sheet *table.Sheet, field column.Field, shops *directory) *matrix {
	top, labels := m.findCorner(sheet)
	if top < 0 {
		m.faults = append(m.faults, fault.Fault{Kind: fault.BadMatrix, Place: sheet.Place(), Field: field})
		return nil
	}
	reader := &sheetMatrix{Sheet: sheet, field: field, unit: cmp.Or(sheet.Named.Unit, cornerUnit(sheet.Rows[top].At(labels), field))}
	x := &matrix{sheet.Place(), map[*shop]int{}, map[*shop]int{}, reader.at}
	head := func(positions map[*shop]int, position, row, index int) {
		written := sheet.Rows[row].At(index)
		code, _ := cell.Code(written)
		found := shops.matches(code, "", "")
		if m.isDepot(written) {
			found = []*shop{nil}
		}
		if len(found) != 1 {
			return
		}
		if _, twin := positions[found[0]]; twin {
			m.faults = append(m.faults, fault.Fault{
				Kind:  fault.Twin,
				Place: sheet.CellPlace(row, index),
				Field: column.Customer,
				Value: code,
				Other: sheet.Place(),
			})
		}
		positions[found[0]] = position
	}
	for index := labels + 1; index < len(sheet.Rows[top].Cells); index++ {
		head(x.columns, index, top, index)
	}
	for row := top + 1; row < len(sheet.Rows); row++ {
		head(x.rows, row, row, labels)
		for _, c := range sheet.Rows[row].Cells[min(labels+1, len(sheet.Rows[row].Cells)):] {
			if n, ok := cell.ParseNumber(c); ok && c.Kind == grid.Text {
				reader.evidence.Add(n, reader.plausible(n))
			}
		}
	}
	return x.mirrored(sheet)
}

// cornerUnit returns the unit that a matrix's corner names, as "Tempo (h)" does.
func cornerUnit(corner grid.Cell, field column.Field) column.Unit {
	for _, word := range cell.Words(corner.Text) {
		unit := cell.UnitNamed(word)
		if isLength := unit == column.InKm || unit == column.InMetres; cell.PerUnit(unit) > 0 && isLength == (field == column.Distance) {
			return unit
		}
	}
	return column.Unstated
}

// isDepot reports whether a heading names the depot.
func (m *importer) isDepot(c grid.Cell) bool {
	key := cell.Key(c.Text)
	return key != "" && slices.Contains([]string{"cd", "depot", "deposito", "centrodedistribuicao", cell.Key(m.day.Depot.Name)}, key)
}

// findCorner returns the row of the headings and the column of the labels, or -1.
func (m *importer) findCorner(sheet *table.Sheet) (top, labels int) {
	top, across := -1, 0
	for i, row := range sheet.Rows {
		first := slices.IndexFunc(row.Cells, m.isDepot)
		switch {
		case first >= 0 && top >= 0 && first < across:
			return top, first
		case first > 0:
			top, across = i, first
		}
	}
	return -1, 0
}

// mirrored lets a matrix that fills only one of its triangles stand for both.
func (x *matrix) mirrored(sheet *table.Sheet) *matrix {
	var filled [2]bool
	across := map[int]int{} // each row's own column
	down := map[int]int{}
	for from, row := range x.rows {
		if !x.has(from) {
			continue
		}
		across[row], down[x.columns[from]] = x.columns[from], row
		for _, index := range x.columns {
			if index != across[row] && sheet.Rows[row].At(index).Kind != grid.Empty {
				filled[max(0, cmp.Compare(index, across[row]))] = true
			}
		}
	}
	if direct := x.at; filled[0] != filled[1] {
		x.at = func(row, index int) (float64, fault.List) {
			if (index > across[row]) != filled[1] {
				row, index = down[index], across[row]
			}
			return direct(row, index)
		}
	}
	return x
}

func (s *sheetMatrix) factor(suffix string) float64 {
	unit := s.unit
	if suffix != "" {
		unit = cell.UnitNamed(cell.Key(suffix))
	} else if unit == column.Unstated {
		return 1
	}
	if (unit == column.InKm || unit == column.InMetres) != (s.field == column.Distance) {
		return 0
	}
	return cell.PerUnit(unit)
}

func (s *sheetMatrix) plausible(n cell.Number) func(float64) bool {
	return func(value float64) bool { return legLengths.Holds(value * s.factor(n.Suffix)) }
}

func (s *sheetMatrix) at(row, index int) (float64, fault.List) {
	c := s.Rows[row].At(index)
	if s.field == column.DrivingTime {
		if minutes, ok := cell.Length(c); ok && minutes >= 0 {
			return float64(minutes), nil
		}
	}
	n, isNumber := cell.ParseNumber(c)
	value, clear := s.evidence.Value(n, s.plausible(n))
	var problem fault.Fault
	value *= s.factor(n.Suffix)
	switch {
	case cell.Blank(c):
		problem.Kind = fault.Missing
	case !isNumber || s.factor(n.Suffix) == 0:
		problem.Kind = fault.NotNumber
	case !clear:
		problem.Kind = fault.AmbiguousNumber
	case !legLengths.Holds(value):
		problem = legLengths.Outside(value)
	default:
		return value, nil
	}
	problem.Place, problem.Field, problem.Value = s.CellPlace(row, index), s.field, c.Text
	return 0, fault.List{table.Sharpen(c, problem)}
}
