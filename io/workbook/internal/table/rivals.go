package table

import (
	"slices"

	"despacho/io/column"
	"despacho/io/fault"
)

// decisive are the fields for which the wrong one of two columns would change the plan.
var decisive = []column.Field{
	column.Customer, column.Weight, column.Quantity, column.Latitude, column.Longitude, column.Opens, column.Closes, column.Hours,
	column.Service, column.Capacity, column.Rate, column.PerTrip, column.PerStop, column.MinCost, column.PerTonne,
}

func (t *Table) checkRivals(field column.Field) {
	if !slices.Contains(decisive, field) || field == column.Quantity && t.Has(column.Weight) {
		return
	}
	for i, rival := range t.spares[field] {
		best := t.columns[field]
		switch f := (fault.Fault{Place: t.columnPlace(rival.Index), Field: field, Value: rival.Header, Detail: best.Header}); {
		case !t.differ(best, rival) || rival.Rank >= lastRank:
		case rival.Rank == best.Rank && rival.Unit != best.Unit && rival.Unit != column.Unstated && best.Unit != column.Unstated:
			if rival.Unit == column.Kilograms { // the finer of two units
				t.columns[field], t.spares[field][i] = rival, best
			}
		case rival.Rank == best.Rank:
			f.Kind, f.Other = fault.TwoColumns, t.HeaderPlace(field)
			t.Faults = append(t.Faults, f)
		default:
			f.Kind = fault.SkippedColumn
			t.outranked = append(t.outranked, f)
		}
	}
}

func (t *Table) differ(a, b Column) bool {
	return slices.ContainsFunc(t.rows, func(row int) bool { return t.Rows[row].At(a.Index).Text != t.Rows[row].At(b.Index).Text })
}
