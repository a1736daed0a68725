package search

import (
	"math"

	"despacho/domain"
)

// A hard duty limit pins each route to its part of the day, and the search freezes early. So where a route's segment
// tells its duty exactly, a driver may work overtime at a penalty, as a truck may be overloaded.

// overtime counts whole ticks, so that a total returns to exactly zero.
type overtime int64

const ticksPerMinute = 1000

// overtimeWith returns by how much a route's segment passes the duty limit, with a visit put in unless the position is 0.
func (s *state) overtimeWith(route *route, position int, site int32) overtime {
	truck := &s.Trucks[route.truck]
	segment := truck.Departure()
	for i := 1; i < len(route.stops); i++ {
		before, next := &route.stops[i-1], route.stops[i].site
		drive := before.onward.Drive
		if i == position {
			segment = segment.Then(s.legsTo[site][before.site].Drive, &s.Sites[site].Hours)
			drive = s.Leg(int(site), int(next)).Drive
		}
		segment = segment.Then(drive, &s.Sites[next].Hours)
	}
	return s.overtimeOf(segment.Duty() - truck.Limits.MaxDuty)
}

// overtimeOf adds a base that keeps a moment too long from being nearly free.
func (s *state) overtimeOf(excess domain.Minutes) overtime {
	if excess <= domain.Instant/4 {
		return 0
	}
	return overtime(math.Ceil(float64(excess+overtimeBase) * ticksPerMinute))
}

// measureDuty brings a touched route's overtime up to date.
func (s *state) measureDuty(r int) {
	if !s.softDuty {
		return
	}
	route := &s.routes[r]
	s.overtime -= route.overtime
	route.overtime = s.overtimeWith(route, 0, 0)
	s.overtime += route.overtime
	s.index(r)
}

func (s *state) penaltyForOvertime(ticks overtime) domain.Money {
	return domain.Money(s.dutyPenalty * float64(ticks) / ticksPerMinute)
}
