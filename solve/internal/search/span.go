package search

import (
	"despacho/domain"
	"despacho/solve/internal/problem"
)

// span is the stops of a route from one position up to another, which is not among them. It may be empty.
type span struct {
	route    int
	from, to int
	reversed bool // in its new place
}

// spanFrom returns up to length stops, from a place on in the direction of the step.
func (s *state) spanFrom(p place, step, length int) span {
	if step > 0 {
		return span{route: p.route, from: p.position, to: min(p.position+length, len(s.routes[p.route].stops)-1)}
	}
	return span{route: p.route, from: max(1, p.position+1-length), to: p.position + 1}
}

func (s *state) stopsIn(x span) []stop { return s.routes[x.route].stops[x.from:x.to] }

// kmTo returns the length of a route from this stop to a later one.
func (s *stop) kmTo(later *stop) domain.Km { return later.kmSoFar - s.kmSoFar }

// way returns the length of the way between two stops through some that follow each other on a route.
func (t *instance) way(from *stop, through []stop, reversed bool, to *stop) domain.Km {
	if len(through) == 0 {
		return t.km(from.site, to.site)
	}
	first, last := &through[0], &through[len(through)-1]
	if reversed {
		return t.km(from.site, last.site) + first.kmTo(last) + t.km(first.site, to.site)
	}
	return t.km(from.site, first.site) + first.kmTo(last) + t.km(last.site, to.site)
}

// progress is where a truck last unloaded on a route that is being tried, and when it left.
type progress struct {
	site  int32
	leave domain.Clock
}

func (s *stop) progress() progress { return progress{s.site, s.leave} }

// drive goes on through stops, and reports whether each is on time.
func (t *instance) drive(p *progress, stops []stop, reversed bool) bool {
	for i := range stops {
		if reversed {
			i = len(stops) - 1 - i
		}
		if !t.driveTo(p, stops[i].site) {
			return false
		}
	}
	return true
}

func (t *instance) driveTo(p *progress, site int32) bool {
	rules := &t.Sites[site]
	start := rules.Earliest(p.leave.Add(t.Leg(int(p.site), int(site)).Drive))
	*p = progress{site, start.Add(rules.Service)}
	return problem.OnTime(start, rules.Last)
}

// reaches reports whether the truck can go on to a stop and all that follow it.
func (t *instance) reaches(p progress, next *stop) bool {
	return problem.OnTime(p.leave.Add(t.Leg(int(p.site), int(next.site)).Drive), next.latest)
}
