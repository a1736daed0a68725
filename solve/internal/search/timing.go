package search

import (
	"math"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// A new stop's times, which hold no other stop back until they are worked out.
const (
	untimed    domain.Clock = -math.MaxFloat64
	neverTimed domain.Clock = math.MaxFloat64
)

// place is a stop by route and position.
type place struct{ route, position int }

// Stops depend on each other along routes and along each dock's queue. Earliest times spread forward and latest
// times backward from a change, and only as far as they alter something.

// retimeTouched brings the times of all touched routes up to date, and reports whether every stop is on time. If
// not, the state must be undone.
func (s *state) retimeTouched() bool {
	touched := s.journal.routes
	for _, r := range touched {
		if !s.forward(place{r, 1}, len(s.routes[r].stops)) {
			return false
		}
	}
	for _, r := range touched {
		s.backward(place{r, s.routes[r].visits()}, 0)
		s.measureDuty(r)
	}
	return true
}

// retimeAround does the same after one stop was added.
func (s *state) retimeAround(p place) bool {
	if !s.forward(p, p.position+1) {
		return false
	}
	s.backward(p, p.position-1)
	s.measureDuty(p.route)
	return true
}

// forward works out earliest times from p on, going at least to the given position. A circle of dock orders shows
// as lateness, since each turn around it adds an unloading.
func (s *state) forward(p place, through int) bool {
	pending := s.scratch.pending[:0]
	for {
		stops := s.touch(p.route).stops
		i := p.position
		for ; i < len(stops)-1; i++ {
			stop, site := &stops[i], &s.Sites[stops[i].site]
			arrival := stops[i-1].leave.Add(stops[i-1].onward.Drive)
			queued := stop.split && site.Dock
			if queued {
				if ahead, found := s.inQueue(p.route, stop.site, -1); found {
					arrival = max(arrival, s.at(ahead).leave)
				}
			}
			start := site.Earliest(arrival)
			if !problem.OnTime(start, site.Last) {
				return false
			}
			if leave := start.Add(site.Service); leave != stop.leave {
				stop.leave = leave
				if queued {
					if behind, found := s.inQueue(p.route, stop.site, +1); found {
						pending = append(pending, behind)
					}
				}
			} else if i >= through {
				break
			}
		}
		if last := &stops[i-1]; i == len(stops)-1 && !problem.OnTime(last.leave.Add(last.onward.Drive), s.ReturnBy) {
			return false
		}
		if len(pending) == 0 {
			s.scratch.pending = pending
			return true
		}
		p, pending, through = pending[len(pending)-1], pending[:len(pending)-1], 0
	}
}

// backward works out latest times from p back, going at least to the given position. All stops must be on time.
func (s *state) backward(p place, through int) {
	pending := s.scratch.pending[:0]
	for {
		stops := s.touch(p.route).stops
		for i := p.position; i > 0; i-- {
			stop, site := &stops[i], &s.Sites[stops[i].site]
			deadline := stops[i+1].latest.Add(-stop.onward.Drive)
			queued := stop.split && site.Dock
			if queued {
				if behind, found := s.inQueue(p.route, stop.site, +1); found {
					deadline = min(deadline, s.at(behind).latest)
				}
			}
			if latest := site.Latest(deadline.Add(-site.Service)); latest != stop.latest {
				stop.latest = latest
				if queued {
					if ahead, found := s.inQueue(p.route, stop.site, -1); found {
						pending = append(pending, ahead)
					}
				}
			} else if i <= through {
				break
			}
		}
		if len(pending) == 0 {
			s.scratch.pending = pending
			return
		}
		p, pending, through = pending[len(pending)-1], pending[:len(pending)-1], math.MaxInt
	}
}

// inQueue returns the stop that unloads just before (-1) or just after (+1) a route at a site.
func (s *state) inQueue(r int, site int32, offset int) (place, bool) {
	queue := s.visitors[site]
	i := slices.Index(queue, int32(r)) + offset
	if i < 0 || i >= len(queue) {
		return place{}, false
	}
	return place{int(queue[i]), s.routes[queue[i]].find(site)}, true
}

func (s *state) at(p place) *stop { return &s.routes[p.route].stops[p.position] }
