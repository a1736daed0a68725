package problem

import (
	"slices"

	"despacho/domain"
)

// usualEffort is enough to time a few routes for certain, in calls looked at.
const usualEffort = 20_000

// Timer times routes under every rule. All methods ask here. It reuses its memory, so each thread needs its own.
type Timer struct {
	// Sites have the hours to keep. They start as the problem's.
	Sites []SiteRules

	p           *Problem
	timer       domain.Timer
	itineraries []domain.Itinerary
	calls       []domain.Call
}

// NewTimer returns a timer for the problem's own hours.
func (p *Problem) NewTimer() *Timer { return &Timer{Sites: p.Sites, p: p} }

// Time gives the visits starts at which the routes keep every rule together, as early as its choice of dock orders and
// meals allows. Their starts are its first guess, and stay as they were unless it returns Possible. It also returns the effort spent.
func (t *Timer) Time(effort int, routes ...Route) (Verdict, int) {
	t.describe(routes)
	found, sure := t.timer.Time(t.itineraries, effort)
	spent := effort - t.timer.Effort()
	switch {
	case found:
		t.copyStarts(routes)
		return Possible, spent
	case sure:
		return Impossible, spent
	}
	return Undecided, spent
}

// OnTime is Time for a route by itself, which is always decided.
func (t *Timer) OnTime(route Route) bool {
	verdict, _ := t.Time(usualEffort*len(route.Stops), route)
	return verdict == Possible
}

// Earliest is OnTime, with the meal on the leg that gives the earliest starts.
func (t *Timer) Earliest(route Route) bool {
	routes := []Route{route}
	t.describe(routes)
	found := t.timer.Earliest(t.itineraries, usualEffort*len(route.Stops))
	t.copyStarts(routes)
	return found
}

// Holds reports whether the route's truck can keep its limits with the starts as they are.
func (t *Timer) Holds(route Route) bool {
	t.describe([]Route{route})
	return t.itineraries[0].Holds()
}

func (t *Timer) describe(routes []Route) {
	count := 0
	for _, route := range routes {
		count += len(route.Stops)
	}
	t.itineraries, t.calls = t.itineraries[:0], slices.Grow(t.calls[:0], count)
	for _, route := range routes {
		first, at := len(t.calls), Depot
		for _, visit := range route.Stops {
			site := &t.Sites[visit.Site]
			call := domain.Call{Hours: &site.Hours, Drive: t.p.Leg(at, visit.Site).Drive, Start: visit.Start}
			if site.Dock {
				call.Dock = visit.Site
			}
			t.calls, at = append(t.calls, call), visit.Site
		}
		t.itineraries = append(t.itineraries, t.p.Trucks[route.Truck].Limits)
		it := &t.itineraries[len(t.itineraries)-1]
		it.Calls, it.Home = t.calls[first:], t.p.Leg(at, Depot).Drive
	}
}

func (t *Timer) copyStarts(routes []Route) {
	for r, route := range routes {
		for v := range route.Stops {
			route.Stops[v].Start = t.itineraries[r].Calls[v].Start
		}
	}
}

// Tied groups the routes that can delay each other at a dock. Each group keeps the routes' order, and shares their visits.
func (p *Problem) Tied(routes []Route) [][]Route {
	return groupRoutes(routes, func(site int) bool { return p.Sites[site].Dock })
}

// Sharing is Tied for routes that have any site in common.
func (p *Problem) Sharing(routes []Route) [][]Route {
	return groupRoutes(routes, func(int) bool { return true })
}

func groupRoutes(routes []Route, ties func(site int) bool) [][]Route {
	leader := make([]int, len(routes))
	find := func(r int) int {
		for leader[r] != r {
			r = leader[r]
		}
		return r
	}
	firstAt := map[int]int{}
	for r, route := range routes {
		leader[r] = r
		for _, visit := range route.Stops {
			other, met := firstAt[visit.Site]
			if !met {
				firstAt[visit.Site] = r
			} else if ties(visit.Site) {
				a, b := find(r), find(other)
				leader[max(a, b)] = min(a, b)
			}
		}
	}
	groups := make([][]Route, len(routes))
	for r, route := range routes {
		groups[find(r)] = append(groups[find(r)], route)
	}
	return slices.DeleteFunc(groups, func(group []Route) bool { return group == nil })
}

// tripFits reports whether any truck that may enter a site could serve it alone, if the drives there and back took this long.
func (p *Problem) tripFits(site int, out, back domain.Minutes) bool {
	var timer domain.Timer
	var tried []int
	for t, admitted := range p.Sites[site].Admits {
		if !admitted || slices.Contains(tried, p.Trucks[t].Class) {
			continue
		}
		tried = append(tried, p.Trucks[t].Class)
		trip := p.Trucks[t].Limits
		trip.Calls, trip.Home = []domain.Call{{Hours: &p.Sites[site].Hours, Drive: out}}, back
		if found, _ := timer.Time([]domain.Itinerary{trip}, usualEffort); found {
			return true
		}
	}
	return false
}
