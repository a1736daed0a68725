package search

import "despacho/solve/internal/problem"

// swapTails cuts the seed's route and a neighbouring or empty one, and joins each head to the other's tail. On long
// routes that is a change which removing a few strings does not reach. It reports whether all stops are on time.
func (s *state) swapTails(seed int32) bool {
	if len(s.visitors[seed]) != 1 {
		return true
	}
	a := place{route: int(s.visitors[seed][0])}
	a.position = s.routes[a.route].find(seed) + 1
	b, found := s.findTail(a, seed)
	if !found {
		return true
	}
	cuts, tails := [2]place{a, b}, &s.scratch.tails
	for side, cut := range cuts {
		route := &s.routes[cut.route]
		tails[side] = append(tails[side][:0], route.stops[cut.position:len(route.stops)-1]...)
	}
	for side, cut := range cuts {
		for _, stop := range tails[side] {
			if len(s.visitors[stop.site]) == 0 {
				continue // a split site that was in both tails
			}
			if stop.split || !s.suits(&s.routes[cut.route], stop.site, s.routes[cuts[1-side].route].truck) {
				s.remove(stop.site)
			}
		}
	}
	for side := range cuts {
		to := cuts[1-side].route
		for _, stop := range tails[side] {
			if len(s.visitors[stop.site]) > 0 {
				s.dropSite(stop.site)
				s.addStop(to, s.routes[to].visits()+1, stop.site, stop.kg)
				s.visitors[stop.site] = append(s.visitors[stop.site], int32(to))
			}
		}
	}
	return s.retimeTouched() && s.reassign()
}

// findTail looks for a second cut such that both new routes are on time.
func (s *state) findTail(a place, seed int32) (place, bool) {
	if truck := s.idle.next(s.below(len(s.routes))); truck >= 0 && s.chance(idleTailChance) {
		b := place{s.routeOf[truck], 1}
		return b, s.joins(b, a)
	}
	near := s.neighbours[seed]
	near = near[:min(len(near), tailNeighbours)]
	for n, first := 0, s.below(len(near)); n < len(near); n++ {
		site := near[(first+n)%len(near)]
		if visitors := s.visitors[site]; len(visitors) == 1 && int(visitors[0]) != a.route {
			if b := (place{int(visitors[0]), s.routes[visitors[0]].find(site)}); s.joins(a, b) && s.joins(b, a) {
				return b, true
			}
		}
	}
	return place{}, false
}

// joins reports whether the stops before one cut can be followed by those after another.
func (s *state) joins(head, tail place) bool {
	last, first := s.at(place{head.route, head.position - 1}), s.at(tail)
	return problem.OnTime(last.leave.Add(s.Leg(int(last.site), int(first.site)).Drive), first.latest)
}
