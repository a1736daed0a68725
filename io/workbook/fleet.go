package workbook

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/limit"
	"despacho/io/workbook/internal/table"
)

var (
	capacities = table.Range{Least: 200, Most: 100_000}
	rates      = table.Range{Least: 0.01, Most: 100}
	truckCount = table.Range{Least: 0, Most: limit.Trucks}
)

// readFleet sets the day's trucks, from the first file that lists any, and returns the names that they answer to.
func (m *importer) readFleet() truckNames {
	names := truckNames{}
	var rows []table.Row
	listed := false
	for _, file := range m.files {
		for _, t := range m.take(file, column.Fleet, "") {
			rows, listed = append(rows, t.Data()...), true
		}
		if len(rows) > 0 {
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
		m.readTrucks(rows, names)
	}
	for _, v := range m.day.Vehicles {
		names.add(v)
	}
	return names
}

func (m *importer) readTrucks(rows []table.Row, names truckNames) {
	var blanks table.Tally
	blank := blankAvailability(rows)
	first, total := map[string]table.Row{}, 0
	for _, row := range rows {
		var problems fault.List
		row = row.Into(&problems)
		v, count := readTruck(row, blank.Kind != fault.BlankAbsent)
		if total += max(count, 1); total > limit.Trucks {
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

func readTruck(row table.Row, blankIsAvailable bool) (v domain.Vehicle, count int) {
	row.CheckShape()
	v = domain.Vehicle{ID: domain.VehicleID(row.Code(column.Vehicle)), Type: row.Text(column.Type), Driver: row.Text(column.Driver)}
	if row.Has(column.Vehicle) && !row.Gives(column.Vehicle) {
		row.Fail(column.Vehicle, fault.Missing)
	} else if !row.Has(column.Vehicle) && v.Type == "" {
		row.Fail(column.Type, fault.Missing)
	}
	v.Capacity = readCapacity(row)
	rate, _ := row.Within(column.Rate, rates, "km", "porkm", "rkm", "reais", "r", "perkm")
	v.Rate, v.Available = domain.Rate(rate), row.Flag(column.Available, blankIsAvailable)
	if row.Gives(column.Ready) {
		v.Ready, _ = row.Clock(column.Ready)
	}
	if count = 1; row.Gives(column.Count) {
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

func readCapacity(row table.Row) domain.Kg {
	value, suffix, ok := row.Amount(column.Capacity, func(r table.Row, n cell.Number, v float64) bool {
		kg, _ := capacityInKg(r, v, n.Suffix)
		return capacities.Holds(kg)
	})
	switch kg, known := capacityInKg(row, value, suffix); {
	case !ok:
	case !known:
		row.Fail(column.Capacity, fault.UnknownUnit)
	case !capacities.Holds(kg):
		row.Report(column.Capacity, capacities.Outside(kg))
	default:
		return domain.Kg(math.Round(kg))
	}
	return 0
}

// capacityInKg needs no unit: no truck's tonnes are another's kilograms.
func capacityInKg(row table.Row, value float64, suffix string) (kg float64, known bool) {
	heading, _ := row.Column(column.Capacity)
	unit, _, known := cell.WeightUnit(cmp.Or(suffix, row.Text(column.WeightUnit), string(heading.Unit)))
	if unit == column.Tonnes || unit == column.Unstated && value*1000 <= capacities.Most {
		value *= 1000
	} else if unit == column.Unstated && value < 3*capacities.Least {
		known = false // as likely bags
	}
	return value, known && unit != column.Bags
}
