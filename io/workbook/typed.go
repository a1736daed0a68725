package workbook

import (
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/workbook/internal/table"
)

// The functions of this file read what is typed into a form just as a sheet's cell is read, with the same limits.
// Their errors are a fault.List.

func parse[T any](field column.Field, unit column.Unit, text string, read func(table.Row) T) (T, error) {
	var problems fault.List
	value := read(table.Lone(column.Meaning{Field: field, Unit: unit}, text, &problems))
	for i := range problems {
		problems[i].Place = fault.Place{}
	}
	return value, problems.Err()
}

// ParseClock reads a time of day.
func ParseClock(text string) (domain.Clock, error) {
	return parse(column.Ready, column.Unstated, text, func(row table.Row) domain.Clock {
		clock, _ := row.Clock(column.Ready)
		return clock
	})
}

// ParseDate reads a date, day first. With no year, it takes the one nearest to a given day.
func ParseDate(text string, near time.Time) (time.Time, error) {
	return parse(column.Date, column.Unstated, text, func(row table.Row) time.Time {
		date, _ := row.Date(column.Date, near)
		if len(*row.Problems) == 0 && (date.IsZero() || row.Warnings.Has(fault.MonthFirst)) { // a form cannot warn
			row.Fail(column.Date, fault.NotDate)
		}
		return date.Truncate(24 * time.Hour)
	})
}

// ParseWeight reads an order's weight, in kilograms unless it names a unit.
func ParseWeight(text string) (domain.Kg, error) {
	return parse(column.Weight, column.Kilograms, text, func(row table.Row) domain.Kg {
		var s scale
		kg, _ := s.weigh(row)
		if len(s.rounded) > 0 { // a form cannot warn
			row.Fail(column.Weight, fault.NotWhole)
		}
		return kg
	})
}

// ParseLoad reads a truck's column.Capacity or column.PaidWeight, in tonnes or kilograms.
func ParseLoad(field column.Field, text string) (domain.Kg, error) {
	return parse(field, column.Unstated, text, func(row table.Row) domain.Kg { return readLoad(row, field) })
}

// ParseLength reads a column.Service, column.Meal or column.Duty.
func ParseLength(field column.Field, text string) (domain.Minutes, error) {
	return parse(field, column.Unstated, text, func(row table.Row) domain.Minutes { return readLength(row, field) })
}

// ParsePrice reads a term of freight, such as column.Rate or column.PerTrip. Zero leaves the term out.
func ParsePrice(field column.Field, text string) (float64, error) {
	return parse(field, column.Unstated, text, func(row table.Row) float64 { return optionalPrice(row, field) })
}

// ParseAxles reads a truck's number of axles.
func ParseAxles(text string) (int, error) {
	return parse(column.Axles, column.Unstated, text, func(row table.Row) int {
		axles, _ := readAxles(row)
		return axles
	})
}

// ParseNumber reads a number within bounds.
func ParseNumber(text string, least, most float64) (float64, error) {
	return parse(column.Count, column.Unstated, text, func(row table.Row) float64 {
		value, _ := row.Within(column.Count, table.Range{Least: least, Most: most})
		return value
	})
}
