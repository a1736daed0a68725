package workbook

import (
	"cmp"
	"slices"
	"strconv"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/limit"
	"despacho/io/workbook/internal/table"
)

var truckCount = table.Range{Least: 0, Most: limit.Trucks}

// readFleet sets the day's trucks, from the first file that lists any, and returns the names that they answer to.
func (m *importer) readFleet(d depot) truckNames {
	names := truckNames{}
	var rows []table.Row
	listed := false
	for i, file := range m.files {
		for _, t := range m.take(file, column.Fleet, "") {
			rows, listed = append(rows, t.Data()...), true
		}
		if len(rows) > 0 {
			m.warnOfOtherFleets(i, rows[0].Sheet.Place())
			break
		}
	}
	switch {
	case m.unclear(column.Fleet):
	case len(rows) == 0 && m.BookDay != nil:
		m.day.Vehicles = slices.Clone(m.BookDay.Vehicles)
	case !listed:
		m.fail(fault.NoFleet)
	default:
		m.readTrucks(rows, names, d.duty)
	}
	for _, v := range m.day.Vehicles {
		names.add(v)
	}
	names.addSizes(m.day.Vehicles)
	m.checkDriverRules(d)
	return names
}

// warnOfOtherFleets names the fleets of later books. That the day's own file replaces a book's is nothing to tell.
func (m *importer) warnOfOtherFleets(read int, place fault.Place) {
	if read == 0 {
		return
	}
	for _, file := range m.files[read+1:] {
		if tables := file.Tables(column.Fleet, ""); len(tables) > 0 {
			m.warnings = append(m.warnings, fault.Fault{Kind: fault.SkippedSheet, Place: tables[0].Place(), Other: place})
		}
	}
}

func (m *importer) readTrucks(rows []table.Row, names truckNames, duty domain.Minutes) {
	m.unpriced = len(rows) > 0 && !m.hasPrices(rows)
	if m.unpriced {
		m.warnings = append(m.warnings, fault.Fault{Kind: fault.NoRates, Place: rows[0].HeaderPlace(column.Rate)})
	}
	var blanks table.Tally
	blank := blankAvailability(rows)
	first, total := map[string]table.Row{}, 0
	for _, row := range rows {
		var problems fault.List
		row = row.Into(&problems)
		v, count := m.readTruck(row, blank.Kind != fault.BlankAbsent, duty)
		total += max(count, 1)
		if total > limit.Trucks {
			m.faults = append(m.faults, limit.Refusal(fault.TooManyTrucks, limit.Trucks, row.Sheet.Place())...)
			m.badRows = nil
			return
		}
		if blank.Kind != "" && !row.Gives(column.Available) {
			blanks.Add(row.About(column.Available, blank))
		}
		trucks := numbered(v, count, !row.Has(column.Vehicle), first)
		for _, truck := range trucks {
			key := truckKey(string(truck.ID))
			if twin, taken := first[key]; taken && key != "" {
				row.Report(column.Vehicle, fault.Fault{Kind: fault.Twin, Other: twin.PlaceOf(column.Vehicle)})
				break
			}
			first[key] = row
		}
		names.add(v)
		for _, alias := range row.Spares(column.Vehicle) {
			names.alias(alias.Text, string(v.ID))
		}
		if v.Ready > 0 && v.Ready < min(dawn, m.day.Depot.Open) {
			m.shopWarnings.Add("", row.About(column.Ready, fault.Fault{Kind: fault.OddHours, Detail: span(m.day.Depot.Open, m.day.Depot.Close)}))
		}
		switch {
		case len(problems) == 0:
			m.day.Vehicles = append(m.day.Vehicles, trucks...)
		case saysNo(row, column.Available) && !problems.Has(fault.Twin) && !problems.Has(fault.ShiftedRow):
			m.noteIdle(problems[0])
		default:
			m.badRows = append(m.badRows, fault.BadRow{Role: column.Fleet, Place: row.Place(), Faults: problems, ID: cmp.Or(string(v.ID), v.Type)})
		}
	}
	m.warnings = append(m.warnings, blanks...)
}

// blankAvailability returns the warning that says how a blank is read: as no where the others are ticked with an
// x, and else as yes. A column left wholly blank needs none.
func blankAvailability(rows []table.Row) fault.Fault {
	var warning fault.Fault
	for _, row := range rows {
		if !row.Gives(column.Available) {
			continue
		}
		if mark := cell.Key(row.Text(column.Available)); mark != "x" && mark != "" {
			return fault.Fault{Kind: fault.BlankAvailable}
		}
		warning.Kind = fault.BlankAbsent
	}
	return warning
}

func (m *importer) readTruck(row table.Row, blankIsAvailable bool, duty domain.Minutes) (v domain.Vehicle, count int) {
	row.CheckShape()
	v = domain.Vehicle{ID: domain.VehicleID(row.Code(column.Vehicle)), Type: row.Text(column.Type), Driver: row.Text(column.Driver)}
	if row.Has(column.Vehicle) && !row.Gives(column.Vehicle) {
		row.Fail(column.Vehicle, fault.Missing)
	} else if !row.Has(column.Vehicle) && v.Type == "" {
		row.Fail(column.Type, fault.Missing)
	}
	v.Capacity, v.MaxDuty = readLoad(row, column.Capacity), duty
	m.readTariff(row, &v)
	v.Available = row.Flag(column.Available, blankIsAvailable)
	if row.Gives(column.Duty) {
		v.MaxDuty = readDuty(row)
	}
	if row.Gives(column.Ready) {
		v.Ready, _ = row.Clock(column.Ready)
	}
	count = 1
	if row.Gives(column.Count) {
		count, _ = row.Whole(column.Count, truckCount)
	}
	return v, count
}

// numbered returns the trucks that a row stands for. Those with no id of their own are named after their type.
func numbered(v domain.Vehicle, count int, nameless bool, taken map[string]table.Row) []domain.Vehicle {
	if count == 1 && !nameless {
		return []domain.Vehicle{v}
	}
	v.Type = cmp.Or(v.Type, string(v.ID))
	stem := cmp.Or(string(v.ID), v.Type)
	var trucks []domain.Vehicle
	for n := 1; len(trucks) < count; n++ {
		v.ID = domain.VehicleID(stem + " #" + strconv.Itoa(n))
		if _, used := taken[truckKey(string(v.ID))]; !used {
			trucks = append(trucks, v)
		}
	}
	return trucks
}
