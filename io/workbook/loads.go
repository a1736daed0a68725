package workbook

import (
	"cmp"
	"math"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

var capacities = table.Range{Least: 200, Most: 100_000}

// readLoad reads a weight of a truck's size, such as its capacity, or returns 0 with a problem reported.
func readLoad(row table.Row, field column.Field) domain.Kg {
	if n, ok := cell.ParseNumber(row.Cell(field)); ok && n.Ambiguous() { // "14.000" is the same load as tonnes and as kilograms
		kg, known := loadInKg(row, field, n.With(cell.Comma), n.Suffix)
		other, _ := loadInKg(row, field, n.With(cell.Point), n.Suffix)
		if known && math.Round(kg) == math.Round(other) && capacities.Holds(kg) {
			return domain.Kg(math.Round(kg))
		}
	}
	value, suffix, ok := row.Amount(field, func(r table.Row, n cell.Number, v float64) bool {
		kg, _ := loadInKg(r, field, v, n.Suffix)
		return capacities.Holds(kg)
	})
	switch kg, known := loadInKg(row, field, value, suffix); {
	case !ok:
	case !known:
		row.Fail(field, fault.UnknownUnit)
	case !capacities.Holds(kg):
		row.Report(field, capacities.Outside(kg))
	default:
		return domain.Kg(math.Round(kg))
	}
	return 0
}

// loadInKg needs no unit: no truck's tonnes are another's kilograms.
func loadInKg(row table.Row, field column.Field, value float64, suffix string) (kg float64, known bool) {
	heading, _ := row.Column(field)
	if field == column.Capacity {
		suffix = cmp.Or(suffix, row.Text(column.WeightUnit))
	}
	unit, _, known := cell.WeightUnit(cmp.Or(suffix, string(heading.Unit)))
	if unit == column.Tonnes || unit == column.Unstated && value*1000 <= capacities.Most {
		value *= 1000
	} else if unit == column.Unstated && value < 3*capacities.Least {
		known = false // as likely bags
	}
	return value, known && unit != column.Bags
}
