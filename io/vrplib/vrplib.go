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

// Decode reads a VRPLIB file, in which driving time equals distance. Its errors are a
// fault.List.
func Decode(data []byte, rounding Rounding) (*domain.Day, error) {
	round, known := rounders[cmp.Or(rounding, Exact)]
	if !known {
		return nil, fault.List{{
			Kind: fault.NotChoice, Place: fault.Place{Path: "rounding"}, Value: string(rounding), Detail: "exact, round3, nint, trunc1",
		}}
	}
	f := parse(data)
	size := max(len(f.sections[nodeCoord].rows), len(f.sections[demand].rows), int(f.number("DIMENSION", 0)))
	if size > limit.Customers+1 {
		return nil, limit.Refusal(fault.TooManyCustomers, limit.Customers, fault.Place{})
	}
	km, demands := f.lengths(size), f.rows(demand, size, 1)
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
	timed := windows != nil || f.limitsDuty()
	day.Vehicles = f.fleet(day, timed)
	f.restrictAccess(day)
	if len(f.faults) > 0 {
		return nil, f.faults
	}
	day.Roads = roads(km, round, timed)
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

func (f *file) limitsDuty() bool {
	_, forAll := f.head[maxDuration]
	_, forEach := f.sections[maxDuration]
	return forAll || forEach
}

func (f *file) hours(windows []row, site int) (opens, closes domain.Clock) {
	if windows == nil && f.limitsDuty() {
		return 0, domain.LastClock
	}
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
