package table

import (
	"time"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
)

// Date reads a date, day first unless its column can only be month first. A blank gives the zero time.
func (r Row) Date(field column.Field, near time.Time) (moment time.Time, timed bool) {
	if cell.NoDate(r.Cell(field)) {
		return time.Time{}, false
	}
	date, ok := cell.ParseDate(r.Cell(field))
	if date.Swappable && r.monthFirst(field, near) {
		date = date.Swapped()
	}
	moment, exists := date.Time(near)
	if !ok || !exists {
		r.Fail(field, fault.NotDate)
		return time.Time{}, false
	}
	return moment, date.Timed
}

// monthFirst needs most of the column's dates to be impossible day first, and none the other way: a few are typing slips.
func (t *Table) monthFirst(field column.Field, near time.Time) bool {
	if answer, known := t.order[field]; known {
		return answer
	}
	balance, dayFirst, proof := 0, false, Row{}
	for _, index := range t.rows {
		row := Row{Table: t, index: index}
		if date, _ := cell.ParseDate(row.Cell(field)); date.Swappable && row.Cell(field).Kind == grid.Text {
			balance--
			if date.Month > 12 {
				balance, proof = balance+2, row
			}
			dayFirst = dayFirst || date.Day > 12
		}
	}
	if t.order == nil {
		t.order = map[column.Field]bool{}
	}
	t.order[field] = balance > 0 && !dayFirst
	if t.order[field] {
		t.Warnings = append(t.Warnings, proof.About(field, fault.Fault{Kind: fault.MonthFirst}))
	} else {
		t.doubtDayFirst(field, near)
	}
	return t.order[field]
}

// doubtDayFirst warns if each of a column's dates is weeks from the day as read, and within a week with the month first.
func (t *Table) doubtDayFirst(field column.Field, near time.Time) {
	const week = 7 * 24 * time.Hour
	var doubts Tally
	for _, index := range t.rows {
		row := Row{Table: t, index: index}
		date, ok := cell.ParseDate(row.Cell(field))
		if !ok || date.Day == date.Month {
			continue
		}
		read, _ := date.Time(near)
		swapped, exists := date.Swapped().Time(near)
		if !exists || swapped.Sub(near).Abs() > week || read.Sub(near).Abs() < 3*week {
			return
		}
		doubts.Add(row.About(field, fault.Fault{Kind: fault.MaybeMonthFirst}))
	}
	t.Warnings = append(t.Warnings, doubts...)
}
