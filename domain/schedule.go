package domain

import "slices"

// Schedule returns the plan timed and priced from its trucks, stop orders and loads. Every unloading starts as
// early as it can, and each truck leaves as late as it can without delaying its first stop. Routes without stops
// are dropped.
//
// The order at each dock is worked out afresh: the least lateness, then the earliest unloadings. Start times
// already in the plan serve as the first guess, so a valid plan stays valid. Unknown ids are left for Check.
func Schedule(day *Day, plan *Plan) *Plan {
	timed := plan.Clone()
	timed.Routes = slices.DeleteFunc(timed.Routes, func(r Route) bool { return len(r.Stops) == 0 })
	x := day.Index()
	for _, routes := range tiedRoutes(day, timed) {
		newDockQueue(day, x, routes).settle()
	}
	timed.Cost, timed.Km = 0, 0
	for i := range timed.Routes {
		route := &timed.Routes[i]
		day.completeRoute(x, route)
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

// completeRoute derives departure, arrivals, ends, return, length and cost from the stops' start times.
func (d *Day) completeRoute(x *Index, route *Route) {
	vehicle := x.vehicleOrBlank(route.Vehicle)
	at, clock := DepotSite, d.EarliestDeparture(vehicle)
	route.Km = 0
	for i := range route.Stops {
		stop := &route.Stops[i]
		site := x.Site(stop.Customer)
		km, drive := d.Leg(at, site)
		if i == 0 {
			clock = max(clock, min(d.Depot.Close, stop.Start.Add(-drive)))
			route.Depart = clock
		}
		stop.Arrive = min(stop.Start, clock.Add(drive))
		stop.End = stop.Start.Add(x.customerOrBlank(stop.Customer).Service)
		route.Km += km
		at, clock = site, stop.End
	}
	km, drive := d.Leg(at, DepotSite)
	route.Km += km
	route.Return = clock.Add(drive)
	route.Cost = x.Freight(route).Cost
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
