package domain

import "slices"

// scheduleEffort bounds the work, in stops looked at, that goes into bettering the first times found for a group of
// routes. The choice of dock orders is a job-shop problem, so a huge group cannot be searched to the end.
const scheduleEffort = 400_000

// Schedule returns the plan timed and priced from its trucks, stop orders and loads. Every unloading starts as
// early as all rules allow, and each truck leaves as late as it can without delaying its first stop. Under
// LeastWaiting it leaves as late as shortens its day. Routes without stops are dropped.
//
// The order at each dock and the meals are worked out afresh: the least lateness, then the earliest unloadings. Start
// times already in the plan serve as the first guess, so a valid plan stays valid. Unknown ids are left for Check.
func Schedule(day *Day, plan *Plan) *Plan {
	timed := plan.Clone()
	timed.Routes = slices.DeleteFunc(timed.Routes, func(r Route) bool { return len(r.Stops) == 0 })
	x := day.Index()
	var timer Timer
	for _, routes := range tiedRoutes(day, timed) {
		itineraries := make([]Itinerary, len(routes))
		for i, route := range routes {
			itineraries[i] = x.itinerary(route)
		}
		valid := timer.Earliest(itineraries, scheduleEffort)
		if !valid {
			timer.leastLate(itineraries, scheduleEffort)
		}
		if !valid || day.Rules.LeastWaiting {
			timer.shorten(itineraries, day.Rules.LeastWaiting)
		}
		for i, route := range routes {
			route.adopt(&itineraries[i])
			x.Complete(route)
		}
	}
	timed.Cost, timed.Km = 0, 0
	for _, route := range timed.Routes {
		timed.Cost += route.Cost
		timed.Km += route.Km
	}
	return timed
}

// tiedRoutes groups the routes that can delay each other through a shared dock.
func tiedRoutes(day *Day, plan *Plan) [][]*Route {
	visits := plan.Visits()
	seen := make([]bool, len(plan.Routes))
	var groups [][]*Route
	for first := range plan.Routes {
		if seen[first] {
			continue
		}
		seen[first] = true
		group := []*Route{&plan.Routes[first]}
		for i := 0; i < len(group) && day.Rules.OneTruckAtATime; i++ {
			for _, stop := range group[i].Stops {
				for _, visit := range visits[stop.Customer] {
					if !seen[visit.Route] {
						seen[visit.Route] = true
						group = append(group, &plan.Routes[visit.Route])
					}
				}
			}
		}
		groups = append(groups, group)
	}
	return groups
}

func (x *Index) itinerary(route *Route) Itinerary {
	it, at := x.day.Itinerary(x.vehicleOrBlank(route.Vehicle)), DepotSite
	for _, stop := range route.Stops {
		site := x.Site(stop.Customer)
		call := Call{Hours: new(x.day.Hours(x.customerOrBlank(stop.Customer))), Start: stop.Start}
		_, call.Drive = x.day.Leg(at, site)
		if x.day.Rules.OneTruckAtATime && call.Hours.Service > 0 {
			call.Dock = int(site)
		}
		it.Calls, at = append(it.Calls, call), site
	}
	_, it.Home = x.day.Leg(at, DepotSite)
	return it
}

// adopt takes the departure, the starts and the meal from a timed itinerary.
func (r *Route) adopt(it *Itinerary) {
	shift, _ := it.shift(computedTimeSlack)
	r.Depart, r.Meal = shift.depart, Period{}
	if shift.leg >= firstMealLeg {
		r.Meal = Period{shift.meal, shift.meal.Add(it.Meal.Length)}
	}
	for i, call := range it.Calls {
		r.Stops[i].Start = call.Start
	}
}

// Complete works out a route's arrivals, ends, return, length and cost from its departure, starts and meal. On the leg
// of the meal, the truck counts as arriving once the driver has eaten.
func (x *Index) Complete(route *Route) {
	at, clock, fed := DepotSite, route.Depart, !route.HasMeal()
	arrival := func(site Site, eats bool) Clock {
		_, drive := x.day.Leg(at, site)
		if eats {
			return max(clock.Add(drive), route.Meal.From).Add(x.day.Rules.Meal.Length)
		}
		return clock.Add(drive)
	}
	for i := range route.Stops {
		stop := &route.Stops[i]
		stop.End = stop.Start.Add(x.customerOrBlank(stop.Customer).Service)
		eats := !fed && route.Meal.From < stop.End-writtenTimeSlack
		stop.Arrive = arrival(x.Site(stop.Customer), eats)
		if stop.Arrive <= stop.Start+computedTimeSlack {
			stop.Arrive = min(stop.Arrive, stop.Start)
		}
		at, clock, fed = x.Site(stop.Customer), stop.End, fed || eats
	}
	route.Return = arrival(DepotSite, !fed)
	trip := x.Summary(route)
	route.Km, route.Cost = trip.Km, x.day.Rules.Freight(x.vehicleOrBlank(route.Vehicle), trip).Cost
}

func (x *Index) vehicleOrBlank(id VehicleID) *Vehicle {
	if v := x.Vehicle(id); v != nil {
		return v
	}
	return &Vehicle{}
}

func (x *Index) customerOrBlank(id CustomerID) *Customer {
	if c := x.Customer(id); c != nil {
		return c
	}
	return &Customer{Close: LastClock}
}
