package search

import (
	"slices"

	"despacho/domain"
)

// The functions here change routes and keep the totals true. Times are brought up to date separately.

// index files a route under its truck, and among the idle or overloaded ones.
func (s *state) index(r int) {
	route := &s.routes[r]
	s.routeOf[route.truck] = r
	s.idle.set(route.truck, route.visits() == 0)
	s.over.set(r, route.load > route.capacity || route.overtime > 0)
}

// assign gives a route a truck.
func (s *state) assign(r, truck int) {
	route, t := &s.routes[r], &s.Trucks[truck]
	s.excess -= s.overload(route.room())
	route.truck, route.capacity, route.rate, route.stops[0].leave = truck, t.Capacity, t.Rate+s.tie, t.Ready
	s.excess += s.overload(route.room())
	s.reprice(route)
	s.measureDuty(r)
	s.index(r)
}

// adjust changes a touched route's length and load.
func (s *state) adjust(r int, km domain.Km, kg domain.Kg) {
	route := &s.routes[r]
	s.excess -= s.overload(route.room())
	route.km, route.load = route.km+km, route.load+kg
	s.excess += s.overload(route.room())
	s.reprice(route)
	s.index(r)
}

// addStop puts a visit at a position. The caller enters it among the site's visitors.
func (s *state) addStop(r, position int, site int32, kg domain.Kg) {
	route := s.touch(r)
	route.stops = append(route.stops, stop{})
	copy(route.stops[position+1:], route.stops[position:])
	before := &route.stops[position-1]
	in, out := s.legsTo[site][before.site], s.Leg(int(site), int(route.stops[position+1].site))
	detour := in.Km + out.Km - before.onward.Km
	if s.DriverRules {
		route.work += in.Drive + s.Sites[site].Service + out.Drive - before.onward.Drive
	}
	before.onward = in
	route.stops[position] = stop{site: site, kg: kg, leave: untimed, latest: neverTimed, onward: out}
	if s.Tariffs {
		route.perTonne = max(route.perTonne, s.Sites[site].PerTonne)
	}
	s.stops++
	if route.visits() == 1 {
		s.used++
	}
	s.adjust(r, detour, kg)
}

// dropStop takes a site out of a route. The caller strikes it from the site's visitors.
func (s *state) dropStop(r int, site int32) {
	route := s.touch(r)
	position := route.find(site)
	before, gone := &route.stops[position-1], route.stops[position]
	direct := s.Leg(int(before.site), int(route.stops[position+1].site))
	saving := before.onward.Km + gone.onward.Km - direct.Km
	if s.DriverRules {
		route.work -= before.onward.Drive + s.Sites[site].Service + gone.onward.Drive - direct.Drive
	}
	before.onward = direct
	route.stops = append(route.stops[:position], route.stops[position+1:]...)
	if gone.split {
		route.splits--
	}
	if route.perTonne > 0 && route.perTonne == s.Sites[site].PerTonne {
		route.perTonne = 0
		for i := route.visits(); i > 0; i-- {
			route.perTonne = max(route.perTonne, s.Sites[route.stops[i].site].PerTonne)
		}
	}
	s.stops--
	if route.visits() == 0 {
		s.used--
		saving = route.km // leaves no rounding error behind
	}
	s.adjust(r, -saving, -gone.kg)
}

// rewrite gives a touched route other stops. The caller keeps the sites' visitors true.
func (s *state) rewrite(r int, stops []stop) {
	route := &s.routes[r]
	s.stops, s.used = s.stops-route.visits(), s.used-min(1, route.visits())
	route.stops = append(route.stops[:0], stops...)
	s.stops, s.used = s.stops+route.visits(), s.used+min(1, route.visits())
	route.work, route.splits, route.perTonne = 0, 0, 0
	var km domain.Km
	var kg domain.Kg
	for i := range len(stops) - 1 {
		stop := &route.stops[i]
		stop.onward = s.Leg(int(stop.site), int(stops[i+1].site))
		km, kg = km+stop.onward.Km, kg+stop.kg
		if stop.split {
			stop.leave, stop.latest = untimed, neverTimed // so that its dock's queue is timed anew
			route.splits++
		}
		if s.DriverRules {
			route.work += s.Sites[stop.site].Service + stop.onward.Drive
		}
		if s.Tariffs {
			route.perTonne = max(route.perTonne, s.Sites[stop.site].PerTonne)
		}
	}
	route.km = 0
	s.adjust(r, km, kg-route.load)
}

// dropSite takes out all visits to a site.
func (s *state) dropSite(site int32) {
	s.touchSite(site)
	for _, r := range s.visitors[site] {
		s.dropStop(int(r), site)
	}
	s.visitors[site] = s.visitors[site][:0]
}

// dropVisit takes out one of several visits to a site.
func (s *state) dropVisit(r int, site int32) {
	s.touchSite(site)
	s.dropStop(r, site)
	i := slices.Index(s.visitors[site], int32(r))
	s.visitors[site] = slices.Delete(s.visitors[site], i, i+1)
	s.markSplit(site)
}

// markSplit tells a site's stops whether it has several.
func (s *state) markSplit(site int32) {
	split := len(s.visitors[site]) > 1
	for _, r := range s.visitors[site] {
		route := s.touch(int(r))
		if stop := &route.stops[route.find(site)]; stop.split != split {
			stop.split = split
			if split {
				route.splits++
			} else {
				route.splits--
			}
		}
	}
}
