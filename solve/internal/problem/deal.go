package problem

import (
	"cmp"
	"slices"
)

// dealer hands routes to trucks by a rule that does not depend on which of several equally good trucks a method chose.
// It starts from the method's choice, and changes it only along alternating paths, so every route always has a truck.
type dealer struct {
	p         *Problem
	timer     *Timer
	routes    []Route // with the method's trucks
	truckOf   []int
	routeOf   []int  // by truck; noRoute if it is idle
	settled   []bool // by truck
	tried     []bool // by truck, on the present path
	suitable  map[[2]int]bool
	sameSize  bool // a route keeps the capacity that the method gave it
	mayRetime bool // a truck that the operator has seen on a route gets it even if that changes the times
}

const noRoute = -1

// deal returns the routes with their trucks: first those that the operator has seen on them, then the others in the
// order of the queue, each taking the first route that it can.
func (p *Problem) deal(routes []Route, sameSize, mayRetime bool) []Route {
	d := dealer{
		p: p, timer: p.NewTimer(), routes: routes, sameSize: sameSize, mayRetime: mayRetime,
		truckOf: make([]int, len(routes)), routeOf: slices.Repeat([]int{noRoute}, len(p.Trucks)),
		settled: make([]bool, len(p.Trucks)), tried: make([]bool, len(p.Trucks)), suitable: map[[2]int]bool{},
	}
	for r, route := range routes {
		d.truckOf[r], d.routeOf[route.Truck] = route.Truck, r
	}
	for _, match := range p.matchesWithSeen(routes) {
		d.settle(match.route, match.seen.Truck, true)
	}
	for truck := range p.Trucks {
		for r := 0; r < len(routes) && !d.settled[truck]; r++ {
			d.settle(r, truck, false)
		}
		d.settled[truck] = true
	}
	dealt := slices.Clone(routes)
	for r := range dealt {
		dealt[r].Truck = d.truckOf[r]
	}
	return dealt
}

// settle gives a route to a truck for good, if neither is settled and the truck's present route finds another.
func (d *dealer) settle(r, truck int, seen bool) {
	from, displaced := d.truckOf[r], d.routeOf[truck]
	if d.settled[truck] || d.settled[from] || !d.suits(r, truck, seen) {
		return
	}
	d.settled[truck], d.routeOf[from] = true, noRoute
	clear(d.tried)
	if displaced != noRoute && displaced != r && !d.move(displaced, from, seen) {
		d.settled[truck], d.routeOf[from] = false, r
		return
	}
	d.truckOf[r], d.routeOf[truck] = truck, r
}

// move finds another truck for a route, moving further routes if need be. It tries the freed truck first.
func (d *dealer) move(r, freed int, seen bool) bool {
	take := func(truck int) bool {
		if d.settled[truck] || d.tried[truck] || !d.suits(r, truck, seen) {
			return false
		}
		d.tried[truck] = true
		if other := d.routeOf[truck]; other != noRoute && !d.move(other, freed, seen) {
			return false
		}
		d.truckOf[r], d.routeOf[truck] = truck, r
		return true
	}
	if take(freed) {
		return true
	}
	for truck := range d.routeOf {
		if take(truck) {
			return true
		}
	}
	return false
}

// suits reports whether a truck may drive a route at no more than the method's cost.
func (d *dealer) suits(r, truck int, seen bool) bool {
	route, p := d.routes[r], d.p
	if truck == route.Truck {
		return true
	}
	if !p.MayTakeOver(truck, route) {
		return false
	}
	if p.Trucks[truck].Class == p.Trucks[route.Truck].Class {
		return true
	}
	if seen {
		return d.affords(route, truck, true)
	}
	key := [2]int{r, p.Trucks[truck].Class}
	if _, known := d.suitable[key]; !known {
		d.suitable[key] = d.affords(route, truck, false)
	}
	return d.suitable[key]
}

func (d *dealer) affords(route Route, truck int, seen bool) bool {
	p, trip := d.p, d.p.Summary(route.Stops)
	capacity, saving := p.Trucks[truck].Capacity, p.Cost(route.Truck, trip)-p.Cost(truck, trip)
	switch {
	case trip.Load > capacity || saving < -CostNoise:
		return false
	case seen && d.mayRetime:
		return d.timer.OnTime(Route{truck, slices.Clone(route.Stops)})
	case !seen && (saving > CostNoise || d.sameSize && capacity != p.Trucks[route.Truck].Capacity):
		return false
	}
	return d.timer.Holds(Route{truck, route.Stops})
}

// inFixedOrder returns a copy of the routes, ordered by their sites and then the heavier first.
func inFixedOrder(routes []Route) []Route {
	routes = cloneRoutes(routes)
	slices.SortStableFunc(routes, func(a, b Route) int {
		bySite := slices.CompareFunc(a.Stops, b.Stops, func(x, y Stop) int { return x.Site - y.Site })
		return cmp.Or(bySite, cmp.Compare(b.Kg(), a.Kg()))
	})
	return routes
}

func cloneRoutes(routes []Route) []Route {
	routes = slices.Clone(routes)
	for r := range routes {
		routes[r].Stops = slices.Clone(routes[r].Stops)
	}
	return routes
}
