package search

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// A full truck still has room if it can pass weight to another truck through a site that both visit. Weight moves
// in multiples of the site's grain; packable settles whether real bags can follow.

// reach returns the room that a route has or can make, counting no further than wanted.
func (s *state) reach(r int, wanted domain.Kg) domain.Kg {
	s.scratch.flowed.reset()
	return s.reachFrom(r, wanted, flowDepth)
}

func (s *state) reachFrom(r int, wanted domain.Kg, depth int) domain.Kg {
	route := &s.routes[r]
	room := route.room()
	s.scratch.flowed.add(r)
	for i, left := 1, route.splits; left > 0 && room < wanted && depth > 0; i++ {
		stop := &route.stops[i]
		if !stop.split {
			continue
		}
		left--
		movable := stop.kg
		for _, other := range s.visitors[stop.site] {
			if !s.scratch.flowed.has(int(other)) && movable > 0 {
				passed := min(movable, max(0, s.reachFrom(int(other), min(movable, wanted-room), depth-1)))
				room, movable = room+passed, movable-passed
			}
		}
	}
	return room
}

// relieve passes weight away from a route until it has the wanted room, or as much as it can.
func (s *state) relieve(r int, wanted domain.Kg) {
	route := &s.routes[r]
	s.scratch.flowed.add(r)
	for i, left := 1, route.splits; left > 0 && route.room() < wanted; i++ {
		if !route.stops[i].split {
			continue
		}
		left--
		site := route.stops[i].site
		grain := s.cargoes[site].Grain
		for _, other := range s.visitors[site] {
			kg := min(route.stops[i].kg, (wanted-route.room()+grain-1)/grain*grain)
			if s.Sites[site].Pin == route.truck {
				kg = min(kg, route.stops[i].kg-s.cargoes[site].Least())
			}
			if kg <= 0 || s.scratch.flowed.has(int(other)) {
				continue
			}
			s.relieve(int(other), kg)
			if kg = min(kg, s.routes[other].room()) / grain * grain; kg > 0 {
				s.touch(r).stops[i].kg -= kg
				s.adjust(r, 0, -kg)
				to := s.touch(int(other))
				to.stops[to.find(site)].kg += kg
				s.adjust(int(other), 0, kg)
			}
		}
	}
}

// unload relieves a route if it is overloaded.
func (s *state) unload(r int) {
	if route := &s.routes[r]; route.splits > 0 && route.room() < 0 {
		s.scratch.flowed.reset()
		s.relieve(r, 0)
	}
}

// settleLoads relieves overloaded routes and drops the visits that are left with nothing to unload. It reports
// whether all stops are still on time.
func (s *state) settleLoads() bool {
	for r, last := s.over.next(0), -1; r > last; r, last = s.over.next(r+1), r {
		s.unload(r)
	}
	dropped := false
	for n := 0; n < len(s.journal.routes); n++ {
		r := s.journal.routes[n]
		for i := s.routes[r].visits(); i > 0 && s.routes[r].splits > 0; i-- {
			if stop := &s.routes[r].stops[i]; stop.kg == 0 {
				s.dropVisit(r, stop.site)
				dropped = true
			}
		}
	}
	return !dropped || s.retimeTouched()
}

// packable reports whether whole bags can be loaded onto every touched route and those tied to it. Groups that are
// overloaded anyway are passed over: they are touched again before they count as valid.
func (s *state) packable() bool {
	s.scratch.seen.reset()
	for _, r := range s.journal.routes {
		if s.routes[r].splits == 0 || !s.scratch.seen.add(r) {
			continue
		}
		group, asWeighed, overloaded := append(s.scratch.group[:0], int32(r)), true, false
		for n := 0; n < len(group); n++ {
			route := &s.routes[group[n]]
			overloaded = overloaded || route.room() < 0
			for i := range route.stops {
				if stop := &route.stops[i]; stop.split && s.visitors[stop.site][0] == group[n] {
					asWeighed = asWeighed && s.cutsAsWeighed(stop.site)
				}
				for _, other := range s.visitors[route.stops[i].site] {
					if s.scratch.seen.add(int(other)) {
						group = append(group, other)
					}
				}
			}
		}
		if s.scratch.group = group; !asWeighed && !overloaded && !s.repacks(group) {
			return false
		}
	}
	return true
}

// cutsAsWeighed reports whether a split site's bags add up to the weights of its visits.
func (s *state) cutsAsWeighed(site int32) bool {
	if len(s.cargoes[site].Piles) == 1 {
		return true
	}
	// The plan will be cut in the order of the routes, and with three visits the order can matter.
	order := append(s.scratch.order[:0], s.visitors[site]...)
	slices.Sort(order)
	s.scratch.order = order
	s.scratch.cutter.Start(&s.cargoes[site])
	for _, r := range order {
		if kg := s.routes[r].stops[s.routes[r].find(site)].kg; s.scratch.cutter.Take(kg) != kg {
			return false
		}
	}
	return true
}

// repacks asks for other weights. It allocates, but only odd or mixed bags on full trucks lead here.
func (s *state) repacks(group []int32) bool {
	slices.Sort(group)
	routes := make([]problem.Route, len(group))
	for i, r := range group {
		routes[i] = s.export(&s.routes[r])
	}
	_, verdict := s.Pack(s.cargoes, routes)
	return verdict == problem.Possible
}
