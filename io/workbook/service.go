package workbook

import (
	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

var serviceTimes = table.Range{Least: 0, Most: 12 * 60}

// briefest is the least that a bare number can be and surely mean minutes, not hours.
const briefest = 5

// readService returns an unloading time.
func readService(row table.Row) domain.Minutes {
	minutes, ok := cell.Length(row.Cell(column.Service))
	if !ok {
		value, suffix, isNumber := row.Amount(column.Service, func(r table.Row, n cell.Number, v float64) bool {
			return serviceTimes.Holds(v * cell.PerUnit(serviceUnit(r, n.Suffix)))
		})
		heading, _ := row.Column(column.Service)
		minutes = domain.Minutes(value * cell.PerUnit(serviceUnit(row, suffix)))
		switch {
		case !isNumber:
		case cell.PerUnit(serviceUnit(row, suffix)) == 0:
			row.Fail(column.Service, fault.NotNumber)
		case suffix == "" && value > 0 && (value < briefest && heading.Unit == column.Unstated || minutes < 2):
			row.Fail(column.Service, fault.NoUnit)
		}
	}
	if !serviceTimes.Holds(float64(minutes)) {
		row.Report(column.Service, serviceTimes.Outside(float64(minutes)))
	}
	return minutes
}

func serviceUnit(row table.Row, suffix string) column.Unit {
	heading, _ := row.Column(column.Service)
	switch unit := cell.UnitNamed(cell.Key(suffix)); {
	case suffix == "" && heading.Unit != column.Unstated:
		return heading.Unit
	case suffix == "", unit == column.InMetres:
		return column.InMinutes
	case unit == column.InKm:
		return column.Unstated
	default:
		return unit
	}
}
