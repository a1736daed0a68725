package domain

import (
	"slices"
)

// Workday is one depot's day as the operator runs it: the sheet, her changes to it, the rounds that have left and
// the plan of the round in hand. Its methods return a new Workday and never change the old one, so keeping the old
// one is all that undoing takes.
type Workday struct {
	Sheet       *Day // as last read; what differs from it in Day is the operator's doing
	Day         *Day // with her changes, and with every order whole, dispatched or not
	Assumptions Assumptions
	Marks       map[OrderID]Mark

	Rounds []Round     // dispatched, in order
	Away   []VehicleID // dispatched and not yet brought back
	Start  Clock       // no truck of the round in hand leaves earlier

	Plan     *Plan // nil until the round is planned
	PlanDay  *Day  // the round as it was when Plan was made
	Outdated bool  // something has changed since
	Locked   []VehicleID
	Pins     map[CustomerID]VehicleID

	StartFixed bool           // the operator set Start to a time that had passed, so it does not follow the clock
	Sources    []Source       // the files that the day was read from
	Returns    []Return       // of the day's orders, whichever day recorded them
	Dropped    []OrderRef     // rows that turned out to be orders that she had typed
	Kept       []KeptCustomer // her lasting changes
}

// Assumptions replace a sheet's figures where they are not zero.
type Assumptions struct {
	SpeedKmh   float64
	RoadFactor float64
	Service    Minutes // for the customers that take DefaultService
}

// NewWorkday starts a day from its sheet.
func NewWorkday(sheet *Day) *Workday { return &Workday{Sheet: sheet, Day: sheet} }

// Current returns the round in hand: what is open of the orders, the trucks in the yard, and the earlier rounds'
// unloadings as booked periods.
func (w *Workday) Current() *Day {
	day := w.Day.Clone()
	w.Assumptions.applyTo(day)
	for i := range day.Vehicles {
		v := &day.Vehicles[i]
		v.Available = v.Available && !slices.Contains(w.Away, v.ID)
		v.Ready = max(v.Ready, w.Start)
	}
	balances := w.Balances()
	for i := range day.Orders {
		day.Orders[i].Kg = balances[day.Orders[i].ID].Open
	}
	day.Orders = slices.DeleteFunc(day.Orders, func(o Order) bool { return o.Kg <= 0 })
	booked := w.bookings()
	for i := range day.Customers {
		if c := &day.Customers[i]; len(booked[c.ID]) > 0 {
			c.Booked = slices.Concat(c.Booked, booked[c.ID])
		}
	}
	return day
}

func (a Assumptions) applyTo(day *Day) {
	if a.SpeedKmh > 0 {
		day.Rules.SpeedKmh = a.SpeedKmh
	}
	if a.RoadFactor > 0 {
		day.Rules.RoadFactor = a.RoadFactor
	}
	for i := range day.Customers {
		if c := &day.Customers[i]; a.Service > 0 && c.Service == DefaultService {
			c.Service = a.Service
		}
	}
}

// WithPlan returns the workday with a plan that was made for its current round.
func (w *Workday) WithPlan(plan *Plan) *Workday {
	next := *w
	next.Plan, next.PlanDay, next.Outdated = plan, w.Current(), false
	next.Locked = slices.DeleteFunc(slices.Clone(w.Locked), func(id VehicleID) bool { return plan.RouteOf(id) == nil })
	return &next
}

// Assume returns the workday under other assumptions.
func (w *Workday) Assume(a Assumptions) *Workday {
	if a == w.Assumptions {
		return w
	}
	return w.change(func(next *Workday) { next.Assumptions = a })
}

// WithRoads returns the workday with other distances between the sites of its Day.
func (w *Workday) WithRoads(roads Roads) *Workday {
	return w.changeDay(func(day *Day) { day.Roads = roads })
}

// change edits a shallow copy, and marks its plan out of date if the edit shows in the current round.
func (w *Workday) change(edit func(next *Workday)) *Workday {
	next := *w
	edit(&next)
	if next.Plan != nil && !next.Outdated {
		next.reviewPlan(w.Current())
	}
	return &next
}

func (w *Workday) changeDay(edit func(day *Day)) *Workday {
	return w.change(func(next *Workday) {
		next.Day = w.Day.Clone()
		edit(next.Day)
	})
}

// withMember returns a copy of the list that has the item, or lacks it.
func withMember[T comparable](list []T, item T, member bool) []T {
	var result []T
	for _, other := range list {
		if other != item {
			result = append(result, other)
		}
	}
	if member {
		result = append(result, item)
	}
	return result
}

// withEntry returns a copy of the map with the entry, or without it if the value is zero.
func withEntry[K, V comparable](entries map[K]V, key K, value V) map[K]V {
	result := map[K]V{key: value}
	for k, v := range entries {
		if k != key {
			result[k] = v
		}
	}
	if value == *new(V) {
		delete(result, key)
	}
	return result
}
