package search

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// The stops' earliest and latest times know nothing of meals and duty limits. They rule most places out in constant
// time; the few that pass, and every state that is accepted, are then timed in full.

// drivable reports whether the drivers' rules can be kept on every touched route and those tied to it at a dock.
func (s *state) drivable() bool {
	if !s.DriverRules {
		return true
	}
	s.scratch.seen.reset()
	for _, r := range s.journal.routes {
		if s.routes[r].visits() == 0 || !s.scratch.seen.add(r) {
			continue
		}
		routes, visits := s.scratch.routes[:0], s.scratch.visits[:0]
		for _, member := range s.tiedTo(r) {
			first := len(visits)
			visits = s.appendVisits(visits, &s.routes[member])
			routes = append(routes, problem.Route{Truck: s.routes[member].truck, Stops: visits[first:]})
		}
		s.scratch.routes, s.scratch.visits = routes, visits
		if verdict, _ := s.timer.Time(timingEffort, routes...); verdict != problem.Possible {
			return false
		}
	}
	return true
}

// tiedTo returns, in order, the routes that share a dock with this one, directly or through others, and marks them as seen.
func (s *state) tiedTo(r int) []int32 {
	group := append(s.scratch.group[:0], int32(r))
	for n := 0; n < len(group); n++ {
		route := &s.routes[group[n]]
		for i := 1; i <= route.visits() && route.splits > 0; i++ {
			site := route.stops[i].site
			if !route.stops[i].split || !s.Sites[site].Dock {
				continue
			}
			for _, other := range s.visitors[site] {
				if s.scratch.seen.add(int(other)) {
					group = append(group, other)
				}
			}
		}
	}
	slices.Sort(group)
	s.scratch.group = group
	return group
}

// spareDuty returns how much more driving and unloading a route's duty limit could hold, if it never waited.
func (s *state) spareDuty(route *route) domain.Minutes {
	spare := s.Trucks[route.truck].Limits.MaxDuty + domain.Instant
	for i := range len(route.stops) - 1 {
		spare -= s.Sites[route.stops[i].site].Service + route.stops[i].onward.Drive
	}
	return spare
}

// drivableWith reports whether a route's driver could also make a visit at a position, other trucks aside.
func (s *state) drivableWith(route *route, position int, site int32) bool {
	visits := s.appendVisits(s.scratch.visits[:0], route)
	s.scratch.visits = slices.Insert(visits, position-1, problem.Stop{Site: int(site)})
	return s.timer.OnTime(problem.Route{Truck: route.truck, Stops: s.scratch.visits})
}

// drivableBy reports the same for the route as it is, with another truck.
func (s *state) drivableBy(route *route, truck int) bool {
	mine, other := &s.Trucks[route.truck], &s.Trucks[truck]
	if !other.DriverRules || route.visits() == 0 || other.Ready <= mine.Ready && other.Limits.MaxDuty >= mine.Limits.MaxDuty {
		return true
	}
	s.scratch.visits = s.appendVisits(s.scratch.visits[:0], route)
	return s.timer.OnTime(problem.Route{Truck: truck, Stops: s.scratch.visits})
}
