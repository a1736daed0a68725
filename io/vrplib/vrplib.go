// Package vrplib reads the public routing benchmarks as days: the depot's problem with some rules switched off.
package vrplib

import (
	"cmp"
	"math"
	"strconv"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/internal/limit"
)

// Rounding says how each arc's length is rounded. Every benchmark has its own convention.
type Rounding string

// The roundings. The empty one is Exact.
const (
	Exact  Rounding = "exact"
	Round3 Rounding = "round3" // to a thousandth
	Nint   Rounding = "nint"   // to the nearest whole number
	Trunc1 Rounding = "trunc1" // down to a tenth
)

// Roundings lists the roundings.
func Roundings() []Rounding { return []Rounding{Exact, Round3, Nint, Trunc1} }

var rounders = map[Rounding]func(float64) float64{
	Exact:  func(d float64) float64 { return d },
	Round3: func(d float64) float64 { return math.RoundToEven(d*1000) / 1000 },
	Nint:   func(d float64) float64 { return math.Floor(d + 0.5) },
	Trunc1: func(d float64) float64 { return math.Floor(d*10) / 10 },
}

// spareTrucks is how many more trucks than its demand fills are given to a file that states no fleet.
const spareTrucks = 6

// Decode reads a VRPLIB file with Euclidean distances, in which driving time equals distance. Its errors are a
// fault.List.
func Decode(data []byte, rounding Rounding) (*domain.Day, error) {
	round, known := rounders[cmp.Or(rounding, Exact)]
	if !known {
		return nil, fault.List{{
			Kind: fault.NotChoice, Place: fault.Place{Path: "rounding"}, Value: string(rounding), Detail: "exact, round3, nint, trunc1",
		}}
	}
	f := parse(data)
	size := max(len(f.sections[nodeCoord].rows), int(f.number("DIMENSION", 0)))
	if size > limit.Customers+1 {
		return nil, limit.Refusal(fault.TooManyCustomers, limit.Customers, fault.Place{})
	}
	points, demands := f.rows(nodeCoord, size, 2), f.rows(demand, size, 1)
	windows, services := f.optionalRows(timeWindow, size, 2), f.optionalRows(serviceTime, size, 1)
	service := f.number("SERVICE_TIME", 0)
	if len(f.faults) > 0 {
		return nil, f.faults
	}
	day := &domain.Day{Name: f.head["NAME"].text, Rules: f.rules(), Depot: domain.Depot{Name: "depot"}}
	day.Depot.Open, day.Depot.Close = f.hours(windows, 0)
	for i := 1; i < size; i++ {
		c := domain.Customer{ID: domain.CustomerID("C" + strconv.Itoa(i)), Service: domain.Minutes(service)}
		c.Open, c.Close = f.hours(windows, i)
		if services != nil {
			c.Service = domain.Minutes(services[i].values[0])
		}
		day.Customers = append(day.Customers, c)
		if kg := f.kg(demands[i]); kg > 0 {
			day.Orders = append(day.Orders, domain.Order{ID: domain.OrderID("P" + strconv.Itoa(i)), Customer: c.ID, Kg: kg})
		}
	}
	day.Vehicles = f.fleet(day.Demand())
	if len(f.faults) > 0 {
		return nil, f.faults
	}
	day.Roads = roads(points, round, windows != nil)
	return day, nil
}

func (f *file) rules() domain.Rules {
	rules := domain.DefaultRules()
	rules.MaxVisits, rules.Window, rules.OneTruckAtATime, rules.ReturnByClose = 1, domain.StartBy, false, true
	if f.head["TYPE"].text == "SDVRP" {
		rules.MaxVisits = 0
	}
	return rules
}

func (f *file) hours(windows []row, site int) (opens, closes domain.Clock) {
	if windows == nil {
		return domain.DefaultOpen, domain.DefaultClose
	}
	window := windows[site]
	opens, closes = domain.Clock(window.values[0]), domain.Clock(window.values[1])
	switch {
	case closes < opens:
		f.report(window.entry, fault.Fault{Kind: fault.ClosesFirst, Detail: opens.String()})
	case closes > domain.LastClock:
		f.report(window.entry, fault.Fault{Kind: fault.TooBig, Amount: float64(domain.LastClock)})
	}
	return opens, closes
}

func (f *file) kg(r row) domain.Kg {
	if r.values[0] != math.Trunc(r.values[0]) {
		f.report(r.entry, fault.Fault{Kind: fault.NotWhole})
	}
	return domain.Kg(r.values[0])
}

func (f *file) fleet(demand domain.Kg) []domain.Vehicle {
	listed := len(f.sections[capacity].rows)
	common := row{entry: f.head[capacity], values: []float64{f.number(capacity, 0)}}
	count := f.number("VEHICLES", float64(cmp.Or(domain.Kg(listed), demand/max(1, f.kg(common))+spareTrucks)))
	switch {
	case listed == 0 && common.line == 0:
		f.report(entry{name: capacity}, fault.Fault{Kind: fault.Missing})
	case count > limit.Trucks:
		f.faults = append(f.faults, limit.Refusal(fault.TooManyTrucks, limit.Trucks, fault.Place{})...)
	}
	capacities, rates := f.optionalRows(capacity, int(count), 1), f.optionalRows(unitCost, int(count), 1)
	var fleet []domain.Vehicle
	for i := 0; i < int(count) && len(f.faults) == 0; i++ {
		size, rate := common, domain.Rate(1)
		if capacities != nil {
			size = capacities[i]
		}
		if rates != nil {
			rate = domain.Rate(rates[i].values[0] / 100) // unit costs are in hundredths
		}
		if size.values[0] == 0 {
			f.report(size.entry, fault.Fault{Kind: fault.NotPositive})
		}
		fleet = append(fleet, domain.Vehicle{ID: domain.VehicleID("V" + strconv.Itoa(i+1)), Capacity: f.kg(size), Rate: rate, Available: true})
	}
	return fleet
}

// roads gives a file without time windows no driving times, so that the depot's hours bind nothing.
func roads(points []row, round func(float64) float64, timed bool) domain.Roads {
	roads := domain.Roads{Km: make([][]domain.Km, len(points)), Minutes: make([][]domain.Minutes, len(points))}
	for i, from := range points {
		roads.Km[i], roads.Minutes[i] = make([]domain.Km, len(points)), make([]domain.Minutes, len(points))
		for j, to := range points {
			x, y := from.values[0]-to.values[0], from.values[1]-to.values[1]
			// Unlike math.Hypot, this is exact on whole distances, which truncation needs.
			length := round(math.Sqrt(float64(x*x) + float64(y*y)))
			roads.Km[i][j] = domain.Km(length)
			if timed {
				roads.Minutes[i][j] = domain.Minutes(length)
			}
		}
	}
	return roads
}
