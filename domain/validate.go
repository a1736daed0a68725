package domain

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// ErrMalformedDay is wrapped by every error of Validate.
var ErrMalformedDay = errors.New("malformed day")

// Validate guards the solvers against a day that a program put together wrongly. The file readers report the
// same faults earlier, by sheet and cell.
func (d *Day) Validate() error {
	if fault := d.firstFault(); fault != "" {
		return fmt.Errorf("%w: %s", ErrMalformedDay, fault)
	}
	return nil
}

func (d *Day) firstFault() string {
	x := d.Index()
	switch sites := len(d.Customers) + 1; {
	case len(x.sites) < len(d.Customers) || len(x.vehicles) < len(d.Vehicles) || len(x.orders) < len(d.Orders):
		return "two customers, vehicles or orders share an id"
	case !isMatrix(d.Roads.Km, sites) || !isMatrix(d.Roads.Minutes, sites):
		return fmt.Sprintf("a matrix is not %d by %d amounts of zero or more", sites, sites)
	case d.Roads.Km == nil && (d.Depot.Point == nil || !isAmount(d.Rules.RoadFactor)):
		return "no distances: the depot needs coordinates and the rules a road factor"
	case d.Roads.Minutes == nil && (!isAmount(d.Rules.SpeedKmh) || d.Rules.SpeedKmh == 0):
		return "no driving times: the rules need a speed"
	case d.Rules.MaxVisits < 0:
		return "the visit limit is negative"
	case d.Rules.MinPart < 0:
		return "the least part is negative"
	case !d.Rules.Meal.sound():
		return "the meal needs a length of zero or more, and hours in order"
	}
	for i := range d.Customers {
		if c := &d.Customers[i]; !isAmount(c.Service) || d.Roads.Km == nil && c.Point == nil && !c.Unlocated() {
			return fmt.Sprintf("customer %q needs coordinates and an unloading time", c.ID)
		}
		if c := &d.Customers[i]; !isAmount(c.PerTonne) {
			return fmt.Sprintf("customer %q needs a rate per tonne of zero or more", c.ID)
		}
	}
	for i := range d.Vehicles {
		if v := &d.Vehicles[i]; v.Capacity <= 0 || !isAmount(v.Rate) {
			return fmt.Sprintf("vehicle %q needs a capacity and a rate", v.ID)
		}
		if v := &d.Vehicles[i]; !v.Tariff.sound() || !isAmount(v.MaxDuty) {
			return fmt.Sprintf("vehicle %q needs a tariff and a duty limit of zero or more", v.ID)
		}
	}
	for i := range d.Orders {
		if o := &d.Orders[i]; o.Kg <= 0 || o.Bag < 0 || x.Customer(o.Customer) == nil {
			return fmt.Sprintf("order %q needs a weight and a known customer", o.ID)
		}
	}
	return ""
}

func (m Meal) sound() bool {
	return m.Length == 0 || isAmount(m.Length) && isAmount(m.From) && isAmount(m.Until) && m.From <= m.Until
}

func (t Tariff) sound() bool {
	return isAmount(t.PerTrip) && isAmount(t.PerStop) && isAmount(t.Minimum) && t.PaidKg >= 0 &&
		isAmount(t.Floor.PerTrip) && isAmount(t.Floor.PerKm)
}

func isAmount[T ~float64](value T) bool { return value >= 0 && !math.IsInf(float64(value), 1) }

func isMatrix[T ~float64](rows [][]T, size int) bool {
	return rows == nil || len(rows) == size && !slices.ContainsFunc(rows, func(row []T) bool {
		return len(row) != size || slices.ContainsFunc(row, func(cell T) bool { return !isAmount(cell) })
	})
}
