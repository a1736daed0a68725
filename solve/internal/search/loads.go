package search

import (
	"despacho/domain"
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

// relieve passes weight away from a route until it has the wanted room, or as much as it can, through at most depth sites in a row.
func (s *state) relieve(r int, wanted domain.Kg, depth int) {
	route := &s.routes[r]
	s.scratch.flowed.add(r)
	for i, left := 1, route.splits; left > 0 && route.room() < wanted && depth > 0; i++ {
		if !route.stops[i].split {
			continue
		}
		left--
		site := route.stops[i].site
		grain, least := s.cargoes[site].Grain, s.cargoes[site].Least
		// A visit goes altogether, or keeps a part that is worth the trip.
		tooLittle := func(kept domain.Kg) bool { return kept > 0 && kept < s.Day.Rules.MinPart }
		for _, other := range s.visitors[site] {
			has := route.stops[i].kg
			kg := min(has, (wanted-route.room()+grain-1)/grain*grain)
			if tooLittle(has - kg) {
				kg = has
			}
			if s.Sites[site].Pin == route.truck {
				kg = min(kg, has-least)
			}
			if kg <= 0 || s.scratch.flowed.has(int(other)) {
				continue
			}
			s.relieve(int(other), kg, depth-1)
			kg = min(kg, s.routes[other].room()) / grain * grain
			if tooLittle(has - kg) {
				kg = has - least
			}
			if kg > 0 {
				s.shift(place{r, i}, place{int(other), s.routes[other].find(site)}, kg)
			}
		}
	}
}

// unload relieves a route if it is overloaded.
func (s *state) unload(r int) {
	if route := &s.routes[r]; route.splits > 0 && route.room() < 0 {
		s.scratch.flowed.reset()
		s.relieve(r, 0, flowDepth)
	}
}

// settleLoads relieves overloaded routes and drops the visits that are left with nothing to unload. It reports
// whether all stops are still on time.
func (s *state) settleLoads() bool {
	for r, last := s.over.next(0), -1; r > last; r, last = s.over.next(r+1), r {
		s.unload(r)
	}
	return s.dropEmptyVisits()
}

// dropEmptyVisits is the second half of settleLoads.
func (s *state) dropEmptyVisits() bool {
	dropped := false
	for _, r := range s.journal.routes {
		for i := s.routes[r].visits(); i > 0 && s.routes[r].splits > 0; i-- {
			if stop := &s.routes[r].stops[i]; stop.kg == 0 {
				s.dropVisit(r, stop.site)
				dropped = true
			} else if stop.split && s.ByLoad {
				s.balance(stop.site)
			}
		}
	}
	return !dropped || s.retimeTouched()
}

// shift moves weight between two visits to one site.
func (s *state) shift(from, to place, kg domain.Kg) {
	s.touch(from.route).stops[from.position].kg -= kg
	s.touch(to.route).stops[to.position].kg += kg
	s.adjust(from.route, 0, -kg)
	s.adjust(to.route, 0, kg)
}
