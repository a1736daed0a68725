package domain

import (
	"slices"
	"time"
)

// TripID names a dispatched trip.
type TripID struct {
	Date    time.Time
	Round   int // from 1
	Vehicle VehicleID
}

// SameRound reports whether both trips left in one round of one day.
func (t TripID) SameRound(other TripID) bool {
	return t.Round == other.Round && t.Date.Equal(other.Date)
}

// dispatchedRoute returns a trip's route, or nil if it is not one of this day.
func (w *Workday) dispatchedRoute(trip TripID) *Route {
	if !trip.Date.Equal(w.Day.Date) || trip.Round < 1 || trip.Round > len(w.Rounds) {
		return nil
	}
	return w.Rounds[trip.Round-1].Plan.RouteOf(trip.Vehicle)
}

// changeRound edits copies of a dispatched round's day and plan.
func (w *Workday) changeRound(number int, edit func(next *Workday, day *Day, plan *Plan)) *Workday {
	return w.change(func(next *Workday) {
		next.Day, next.Rounds = w.Day.Clone(), slices.Clone(w.Rounds)
		round := &next.Rounds[number-1]
		round.Day, round.Plan, round.Locked, round.Pins = round.Day.Clone(), round.Plan.Clone(), nil, nil
		edit(next, round.Day, round.Plan)
		plan := round.Plan
		plan.Routes = slices.DeleteFunc(plan.Routes, func(r Route) bool { return len(r.Stops) == 0 })
		plan.Method, plan.Optimal, plan.LowerBound, plan.Cost, plan.Km = Manual, false, 0, 0, 0
		for _, route := range plan.Routes {
			plan.Cost += route.Cost
			plan.Km += route.Km
		}
		next.dropStrandedReturns()
	})
}

// RecallTrip takes back the stops that a truck did not deliver: all of them if it never left. Their weight is open
// again, their docks and visits are free, and the truck is out of service until it is ticked.
func (w *Workday) RecallTrip(trip TripID, undelivered []CustomerID) *Workday {
	missed := func(stop Stop) bool { return slices.Contains(undelivered, stop.Customer) }
	if route := w.dispatchedRoute(trip); route == nil || !slices.ContainsFunc(route.Stops, missed) {
		return w
	}
	return w.changeRound(trip.Round, func(next *Workday, day *Day, plan *Plan) {
		route, x := plan.RouteOf(trip.Vehicle), day.Index()
		for _, stop := range route.Stops {
			for _, load := range stop.Loads {
				if missed(stop) {
					x.Order(load.Order).Kg -= load.Kg
				}
			}
		}
		day.Orders = slices.DeleteFunc(day.Orders, func(o Order) bool { return o.Kg <= 0 })
		route.Stops = slices.DeleteFunc(route.Stops, missed)
		if len(route.Stops) > 0 {
			*route = retimed(day, plan, *route)
		}
		if w.onLastTrip(trip) {
			next.standDown(trip.Vehicle, w.Rounds[trip.Round-1].Day)
		}
	})
}

// retimed prices a route alone, and times it around the unloadings of the plan's other routes, which stay as they are.
func retimed(day *Day, plan *Plan, route Route) Route {
	alone := day.Clone()
	x := alone.Index()
	for _, other := range plan.Routes {
		for _, stop := range other.Stops {
			if c := x.Customer(stop.Customer); other.Vehicle != route.Vehicle && day.Rules.OneTruckAtATime {
				c.Booked = append(slices.Clip(c.Booked), Period{stop.Start, stop.End})
			}
		}
	}
	x.vehicleOrBlank(route.Vehicle).Ready = route.Depart
	return Schedule(alone, &Plan{Routes: []Route{route}}).Routes[0]
}

// onLastTrip reports whether the truck has made no trip since.
func (w *Workday) onLastTrip(trip TripID) bool {
	return !slices.ContainsFunc(w.Rounds[trip.Round:], func(r Round) bool { return r.Plan.RouteOf(trip.Vehicle) != nil })
}

// standDown has a truck that did not make its trip neither away nor available, and ready as it was on that day.
func (w *Workday) standDown(id VehicleID, then *Day) {
	w.Away = withMember(w.Away, id, false)
	if v := w.Day.Index().Vehicle(id); v != nil {
		v.Available, v.Ready = false, min(v.Ready, then.Index().vehicleOrBlank(id).Ready)
	}
}

// CorrectTrip records that another truck or driver made a trip. Its times stay, and its freight is the new truck's.
// If that truck has a trip in the same round, the two trucks change places.
func (w *Workday) CorrectTrip(trip TripID, truck Vehicle) *Workday {
	if w.dispatchedRoute(trip) == nil {
		return w
	}
	other := TripID{trip.Date, trip.Round, truck.ID}
	return w.changeRound(trip.Round, func(next *Workday, day *Day, plan *Plan) {
		route, exchanged := plan.RouteOf(trip.Vehicle), plan.RouteOf(truck.ID)
		truck.Available, truck.Ready = true, 0
		day.Vehicles = append(slices.DeleteFunc(day.Vehicles, func(v Vehicle) bool { return v.ID == truck.ID }), truck)
		if exchanged != nil {
			exchanged.Vehicle = trip.Vehicle
			day.Index().Vehicle(trip.Vehicle).Ready = 0
			exchanged.Cost = retimed(day, plan, *exchanged).Cost
		}
		route.Vehicle = truck.ID
		route.Cost = retimed(day, plan, *route).Cost
		if exchanged == nil && w.onLastTrip(trip) {
			next.standDown(trip.Vehicle, w.Rounds[trip.Round-1].Day)
		}
		if exchanged == nil && w.onLastTrip(other) && w.Trip(trip.Vehicle) == w.dispatchedRoute(trip) {
			next.Away = withMember(next.Away, truck.ID, true)
		}
	})
}
