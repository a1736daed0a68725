package search

import (
	"slices"

	"despacho/solve/internal/problem"
)

// The stops' earliest and latest times know nothing of meals and duty limits. They rule most places out in constant
// time; the few that pass, and every state that is accepted, are then timed in full.

// drivable reports whether the drivers' rules can be kept on every touched route and those tied to it at a dock.
// Groups with overtime are passed over: they are touched again before they count as valid.
func (s *state) drivable() bool {
	if !s.DriverRules {
		return true
	}
	s.scratch.seen.reset()
	for _, r := range s.journal.routes {
		if s.routes[r].visits() == 0 || !s.scratch.seen.add(r) {
			continue
		}
		group := s.tiedTo(r)
		if s.softDuty && (len(group) == 1 || slices.ContainsFunc(group, func(r int32) bool { return s.routes[r].overtime > 0 })) {
			continue
		}
		routes, visits := s.scratch.routes[:0], s.scratch.visits[:0]
		for _, member := range group {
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

// drivableWith reports whether a route's driver could also make a visit that is on time at a position, other trucks aside.
func (s *state) drivableWith(route *route, position int, site int32) bool {
	if s.overtimeWith(route, position, site) > 0 {
		return false
	}
	visits := s.appendVisits(s.scratch.visits[:0], route)
	s.scratch.visits = slices.Insert(visits, position-1, problem.Stop{Site: int(site)})
	return s.timer.OnTime(problem.Route{Truck: route.truck, Stops: s.scratch.visits})
}

// drivableBy reports whether another truck's driver could keep the rules on a route as it is.
func (s *state) drivableBy(route *route, truck int) bool {
	mine, other := &s.Trucks[route.truck], &s.Trucks[truck]
	if !other.DriverRules || route.visits() == 0 || other.Ready <= mine.Ready && other.Limits.MaxDuty >= mine.Limits.MaxDuty {
		return true
	}
	s.scratch.visits = s.appendVisits(s.scratch.visits[:0], route)
	return s.timer.OnTime(problem.Route{Truck: truck, Stops: s.scratch.visits})
}
