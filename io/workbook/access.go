package workbook

import (
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/table"
)

// access is the matrix of which truck may enter which customer.
type access struct {
	*table.Sheet
	top, codes, stores int              // the header's row, and the customers' columns; -1 for no stores
	columns            map[int][]string // the trucks, types or drivers that each column is for
	order              []int
	hasYes, hasNo      bool
}

// sheetFor returns the first file's sheet of this kind.
func (m *importer) sheetFor(kind column.Field) *table.Sheet {
	for _, file := range m.files {
		if sheet := file.Matrices[kind]; sheet != nil {
			return sheet
		}
	}
	return nil
}

// applyAccess adds the matrix's bars to the customers.
func (m *importer) applyAccess(shops *directory, trucks truckNames) {
	sheet := m.sheetFor(column.Access)
	if sheet == nil || len(m.day.Vehicles) == 0 || shops.unavailable {
		return
	}
	a := findAccess(sheet, trucks)
	if a == nil {
		m.faults = append(m.faults, fault.Fault{Kind: fault.BadMatrix, Place: sheet.Place(), Field: column.Access})
		return
	}
	m.warnings = append(m.warnings, a.unmatched(m.day.Vehicles)...)
	first := map[*shop]int{}
	for i := a.top + 1; i < len(a.Rows); i++ {
		written := a.Rows[i].At(a.codes)
		code, _ := cell.Code(written)
		found := shops.matches(code, a.Rows[i].At(a.stores).Text, "")
		if len(found) == 0 && !shops.unlisted && written.Text != a.Rows[a.top].At(a.codes).Text {
			m.noteIdle(fault.Fault{Place: a.CellPlace(i, a.codes), Field: column.Customer, Value: written.Text})
		}
		for _, s := range found {
			if twin, taken := first[s]; taken {
				s.faults = append(s.faults, fault.Fault{
					Kind: fault.Twin, Place: a.CellPlace(i, a.codes), Field: column.Customer, Value: code, Other: a.CellPlace(twin, a.codes),
				})
				continue
			}
			first[s] = i
			a.bar(s, i, m.day.Vehicles)
		}
	}
}

// findAccess takes the first row that names a truck for the header.
func findAccess(sheet *table.Sheet, trucks truckNames) *access {
	for i, row := range sheet.Rows {
		a := &access{Sheet: sheet, top: i, codes: -1, stores: -1, columns: map[int][]string{}}
		for index, c := range row.Cells {
			switch meaning, _ := header.Find(column.Customers, c.Text); {
			case index > 0 && trucks[truckKey(c.Text)] != nil && c.Merge == grid.Own:
				a.columns[index], a.order = trucks[truckKey(c.Text)], append(a.order, index)
			case meaning.Field == column.Customer && a.codes < 0:
				a.codes = index
			case meaning.Field == column.Store:
				a.stores = index
			}
		}
		if len(a.order) == 0 || i+1 == len(sheet.Rows) || namesMoreTrucks(&sheet.Rows[i+1], trucks, len(a.order)) {
			continue
		}
		if a.codes < 0 {
			a.codes = slices.IndexFunc(sheet.Rows[i+1].Cells, func(c grid.Cell) bool { return c.Kind != grid.Empty })
		}
		if a.codes < 0 || a.columns[a.codes] != nil {
			return nil
		}
		for _, row := range sheet.Rows[i+1:] {
			for _, index := range a.order {
				yes, ok := cell.YesNo(row.At(index))
				a.hasYes, a.hasNo = a.hasYes || yes, a.hasNo || ok && !yes
			}
		}
		return a
	}
	return nil
}

// namesMoreTrucks finds a row of ids under a row of their types.
func namesMoreTrucks(row *grid.Row, trucks truckNames, than int) bool {
	count := 0
	for _, c := range row.Cells {
		if _, answer := cell.YesNo(c); !answer && trucks[truckKey(c.Text)] != nil {
			count++
		}
	}
	return count >= than && count > 1
}

// unmatched warns of trucks with no column, and of columns with no truck.
func (a *access) unmatched(fleet []domain.Vehicle) (warnings fault.List) {
	var missing []string
	for i := range fleet {
		if !slices.ContainsFunc(a.order, func(index int) bool { return slices.ContainsFunc(a.columns[index], fleet[i].AnswersTo) }) {
			missing = append(missing, string(fleet[i].ID))
		}
	}
	if len(missing) > 0 {
		warnings = fault.List{{Kind: fault.NoAccessColumn, Place: a.Place(), Value: strings.Join(missing, ", ")}}
	}
	for index, c := range a.Rows[a.top].Cells {
		if _, known := header.Find(column.Customers, c.Text); !known && index > a.codes && a.columns[index] == nil && c.Kind != grid.Empty {
			warnings = append(warnings, fault.Fault{Kind: fault.UnknownTruck, Place: a.CellPlace(a.top, index), Value: c.Text})
		}
	}
	return warnings
}

// bar reads a customer's row. A blank is whichever answer the matrix never writes. A truck's own column counts
// before its type's.
func (a *access) bar(s *shop, row int, fleet []domain.Vehicle) {
	var barred []string
	admitted := map[string]bool{}
	for _, index := range a.order {
		c := a.Rows[row].At(index)
		yes, ok := cell.YesNo(c)
		problem := fault.Fault{Kind: fault.NotYesNo, Field: column.Access, Value: c.Text}
		if cell.Blank(c) {
			yes, ok, problem.Kind = !a.hasYes, !a.hasYes || !a.hasNo, fault.Missing
		}
		if !ok {
			problem.Place = a.CellPlace(row, index)
			s.faults = append(s.faults, table.Sharpen(c, problem))
		}
		for _, name := range a.columns[index] {
			admitted[name] = yes
			if !yes {
				barred = append(barred, name)
			}
		}
	}
	for _, name := range barred {
		names := []string{name}
		if slices.ContainsFunc(fleet, func(v domain.Vehicle) bool { return v.Type == name && admitted[string(v.ID)] }) {
			names = nil
			for _, v := range fleet {
				if v.Type == name && !admitted[string(v.ID)] {
					names = append(names, string(v.ID))
				}
			}
		}
		s.Barred = append(slices.Clip(s.Barred), slices.DeleteFunc(names, func(n string) bool { return slices.Contains(s.Barred, n) })...)
	}
}
