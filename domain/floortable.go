package domain

import "time"

// FloorTable gives a truck's legal floor by its number of axles.
type FloorTable struct {
	Since time.Time // midnight UTC of the day it came into force; zero if unknown
	Rows  []FloorRow
}

// FloorRow is the floor for so many axles.
type FloorRow struct {
	Axles int
	Floor Floor
}

// FloorTable returns the day's own table or, if it has none, ANTT's table A for general cargo under Portaria
// SUROC 22/2026.
func (d *Day) FloorTable() FloorTable {
	if len(d.Floors.Rows) > 0 {
		return d.Floors
	}
	return FloorTable{
		Since: time.Date(2026, time.September, 30, 0, 0, 0, 0, time.UTC),
		Rows: []FloorRow{
			{2, Floor{451.84, 4.0738}},
			{3, Floor{541.86, 5.2177}},
			{4, Floor{588.86, 5.9180}},
			{5, Floor{657.56, 6.8284}},
			{6, Floor{671.93, 7.5347}},
			{7, Floor{831.66, 8.2727}},
			{9, Floor{903.32, 9.4114}},
		},
	}
}

// For returns the floor for a number of axles. A number that is not listed takes the next lower; ok is false if
// there is none.
func (t FloorTable) For(axles int) (floor Floor, ok bool) {
	var best FloorRow
	for _, row := range t.Rows {
		if row.Axles <= axles && row.Axles > best.Axles {
			best = row
		}
	}
	return best.Floor, best.Axles > 0
}

// Outdated reports whether a newer table is likely in force on the date. ANTT revises it at least every January and
// July, by the 20th.
func (t FloorTable) Outdated(date time.Time) bool {
	if t.Since.IsZero() {
		return false
	}
	const revisedBy = 20
	halfYear := (t.Since.Month() - time.January) / 6
	next := time.Date(t.Since.Year(), time.January+6*(halfYear+1), revisedBy, 0, 0, 0, 0, time.UTC)
	return !date.Before(next)
}
