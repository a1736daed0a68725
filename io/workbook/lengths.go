package workbook

import (
	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

// lengths bounds each length of time, in minutes.
var lengths = map[column.Field]table.Range{
	column.Service: {Least: 0, Most: 12 * 60},
	column.Meal:    {Least: 0, Most: 4 * 60},
	column.Duty:    {Least: 60, Most: float64(domain.LastClock)},
}

const (
	// briefest is the least that a bare number can be and surely mean minutes, not hours.
	briefest = 5
	// longestShift is the most that a bare number can be and mean a driver's hours, not minutes.
	longestShift = 24
)

// readLength returns an unloading time, a meal or a duty limit.
func readLength(row table.Row, field column.Field) domain.Minutes {
	limits, before := lengths[field], len(*row.Problems)
	minutes, ok := cell.Length(row.Cell(field))
	if !ok {
		value, suffix, isNumber := row.Amount(field, func(r table.Row, n cell.Number, v float64) bool {
			return limits.Holds(v * minutesPer(r, field, v, n.Suffix))
		})
		heading, _ := row.Column(field)
		n, _ := cell.ParseNumber(row.Cell(field))
		unit := minutesPer(row, field, value, suffix)
		minutes = domain.Minutes(value * unit)
		switch {
		case !isNumber:
		case unit == 0, n.Money:
			row.Fail(field, fault.NotNumber)
		case field != column.Duty && suffix == "" && value > 0 && (value < briefest && heading.Unit == column.Unstated || minutes < 2):
			row.Fail(field, fault.NoUnit)
		}
	}
	if !limits.Holds(float64(minutes)) && len(*row.Problems) == before {
		row.Report(field, limits.Outside(float64(minutes)))
	}
	return minutes
}

// minutesPer returns how many minutes one of a number's units is, or 0 if it is no unit of time.
func minutesPer(row table.Row, field column.Field, value float64, suffix string) float64 {
	heading, _ := row.Column(field)
	switch unit := cell.UnitNamed(cell.Key(suffix)); {
	case suffix == "" && heading.Unit != column.Unstated:
		return cell.PerUnit(heading.Unit)
	case suffix == "" && field == column.Duty && value <= longestShift:
		return cell.PerUnit(column.InHours)
	case suffix == "", unit == column.InMetres:
		return 1
	case unit == column.InKm:
		return 0
	default:
		return cell.PerUnit(unit)
	}
}
