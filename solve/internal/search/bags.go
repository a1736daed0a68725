package search

import (
	"slices"

	"despacho/solve/internal/problem"
)

// packable reports whether whole bags can be loaded onto every touched route and those tied to it. Groups that are
// overloaded anyway are passed over: they are touched again before they count as valid.
func (s *state) packable() bool {
	if s.cutsAnywhere {
		return true
	}
	for _, r := range s.journal.routes {
		s.noteMiscuts(r)
	}
	if len(s.miscut) == 0 {
		return true
	}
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
				if site := route.stops[i].site; route.stops[i].split && slices.Contains(s.miscut, site) && s.visitors[site][0] == group[n] {
					asWeighed = (s.cutsAsWeighed(site) || s.recut(site)) && asWeighed
				}
				for _, other := range s.visitors[route.stops[i].site] {
					if s.scratch.seen.add(int(other)) {
						group = append(group, other)
					}
				}
			}
		}
		s.scratch.group = group
		if !asWeighed && !overloaded && !s.repacks(group) {
			return false
		}
	}
	return true
}

// noteMiscuts lists the route's split sites whose weights cut a bag, and cannot be mended at once.
func (s *state) noteMiscuts(r int) {
	route := &s.routes[r]
	for i := 1; i <= route.visits() && route.splits > 0; i++ {
		site := route.stops[i].site
		if route.stops[i].split && !slices.Contains(s.miscut, site) && !s.cutsAsWeighed(site) && !s.recut(site) {
			s.miscut = append(s.miscut, site)
		}
	}
}

// forgetMiscuts strikes the sites that are mended from the list. The state must not be undone after it.
func (s *state) forgetMiscuts() {
	s.miscut = slices.DeleteFunc(s.miscut, func(site int32) bool { return len(s.visitors[site]) < 2 || s.cutsAsWeighed(site) })
}

// cutsAsWeighed reports whether a split site's bags add up to the weights of its visits, and none is too light.
func (s *state) cutsAsWeighed(site int32) bool {
	for i := 0; i < len(s.visitors[site]) && s.Day.Rules.MinPart > 0; i++ {
		if route := &s.routes[s.visitors[site][i]]; route.stops[route.find(site)].kg < s.cargoes[site].Least {
			return false
		}
	}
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

// recut moves the cut between a site's two visits to the nearest bag, towards a truck that has the room.
func (s *state) recut(site int32) bool {
	visitors := s.visitors[site]
	for side := 0; side < 2 && len(visitors) == 2; side++ {
		from, to := int(visitors[side]), int(visitors[1-side])
		giving, taking := s.routes[from].find(site), s.routes[to].find(site)
		s.scratch.cutter.Start(&s.cargoes[site])
		kept := s.scratch.cutter.Peek(s.routes[from].stops[giving].kg)
		if kg := s.routes[from].stops[giving].kg - kept; kept > 0 && kg <= s.routes[to].room() && s.routes[from].room() >= 0 {
			s.shift(place{from, giving}, place{to, taking}, kg)
			return s.cutsAsWeighed(site)
		}
	}
	return false
}

// repacks asks for other weights. It allocates, but only odd or mixed bags on full trucks lead here.
func (s *state) repacks(group []int32) bool {
	slices.Sort(group)
	routes := make([]problem.Route, len(group))
	for i, r := range group {
		routes[i] = s.export(&s.routes[r])
	}
	_, verdict := s.PackWithin(packingEffort, s.cargoes, routes)
	return verdict == problem.Possible
}
