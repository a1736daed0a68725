package vrplib

import (
	"math"
	"slices"
	"strconv"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/internal/limit"
)

// spareTrucks is how many more trucks than it could need are given to a file that states no fleet.
const spareTrucks = 6

// hundredths is the unit of the costs in a file.
const hundredths = 100

// fleet needs the day's rules and orders.
func (f *file) fleet(day *domain.Day, timed bool) []domain.Vehicle {
	listed := len(f.sections[capacity].rows)
	common := row{entry: f.head[capacity], values: []float64{f.number(capacity, 0)}}
	if listed == 0 {
		listed = enoughTrucks(day, max(1, f.kg(common)), timed)
	}
	count := int(f.number("VEHICLES", float64(listed)))
	switch {
	case len(f.sections[capacity].rows) == 0 && common.line == 0:
		f.report(entry{name: capacity}, fault.Fault{Kind: fault.Missing})
	case count > limit.Trucks:
		f.faults = append(f.faults, limit.Refusal(fault.TooManyTrucks, limit.Trucks, fault.Place{})...)
	}
	capacities, duties := f.optionalRows(capacity, count, 1), f.optionalRows(maxDuration, count, 1)
	rates, charges := f.optionalRows(unitCost, count, 1), f.optionalRows(fixedCost, count, 1)
	duty := f.number(maxDuration, 0)
	var fleet []domain.Vehicle
	for i := 0; i < count && len(f.faults) == 0; i++ {
		size := common
		if capacities != nil {
			size = capacities[i]
		}
		if size.values[0] == 0 {
			f.report(size.entry, fault.Fault{Kind: fault.NotPositive})
		}
		fleet = append(fleet, domain.Vehicle{
			ID: domain.VehicleID("V" + strconv.Itoa(i+1)), Capacity: f.kg(size), Available: true,
			Rate:    domain.Rate(valueOr(rates, i, hundredths) / hundredths),
			Tariff:  domain.Tariff{PerTrip: domain.Money(valueOr(charges, i, 0) / hundredths)},
			MaxDuty: domain.Minutes(min(valueOr(duties, i, duty), float64(domain.LastClock))),
		})
	}
	return fleet
}

func valueOr(rows []row, i int, absent float64) float64 {
	if rows == nil {
		return absent
	}
	return rows[i].values[0]
}

// enoughTrucks returns a number of trucks with which no order waits for want of one, as far as the limit on trucks allows.
func enoughTrucks(day *domain.Day, size domain.Kg, timed bool) int {
	loads := int(day.Demand() / size)
	enough := loads
	switch {
	case timed:
		enough += len(day.Orders) // each may need a truck to itself
	case day.Rules.MaxVisits > 0:
		enough += loads // whole orders fill all trucks but one by more than half
	}
	return max(loads+spareTrucks, min(enough+spareTrucks, limit.Trucks))
}

// restrictAccess reads, for each truck, the numbers of the nodes that it may enter.
func (f *file) restrictAccess(day *domain.Day) {
	s, given := f.sections[allowedClients]
	if !given || len(f.faults) > 0 {
		return
	}
	if len(s.rows) != len(day.Vehicles) {
		f.report(s.entry, fault.Fault{Kind: fault.CutShort})
		return
	}
	for v, r := range s.rows {
		for _, node := range slices.Compact(slices.Sorted(slices.Values(r.values))) {
			switch {
			case node != math.Trunc(node):
				f.report(r.entry, fault.Fault{Kind: fault.NotWhole})
			case node < 1:
				f.report(r.entry, fault.Fault{Kind: fault.TooSmall, Amount: 1})
			case int(node) > len(day.Customers)+1:
				f.report(r.entry, fault.Fault{Kind: fault.TooBig, Amount: float64(len(day.Customers) + 1)})
			case node > 1:
				c := &day.Customers[int(node)-2]
				c.Allowed = append(c.Allowed, string(day.Vehicles[v].ID))
			}
			if len(f.faults) > 0 {
				return
			}
		}
	}
	for i := range day.Customers {
		c := &day.Customers[i]
		for v := 0; v < len(day.Vehicles) && len(c.Allowed) == 0; v++ {
			c.Barred = append(c.Barred, string(day.Vehicles[v].ID)) // an empty list would allow all
		}
	}
}
