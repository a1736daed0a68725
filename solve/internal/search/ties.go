package search

import (
	"context"
	"math"
	"slices"

	"despacho/solve/internal/problem"
)

// BreakTies looks, at the best solution's cost, for one with fewer kilometres and then for earlier unloadings. It must not
// be called during Run.
func (s *Search) BreakTies(ctx context.Context) {
	if s.instance.FreeKm && len(s.best.Routes) > 0 {
		s.Submit(s.shorten(ctx))
	}
	s.Submit(s.reverseRoutes())
}

// shorten anneals so coldly that only the tie rate is at stake.
func (s *Search) shorten(ctx context.Context) *problem.Solution {
	a := s.worker(&s.byCost, 0, s.nextStream())
	a.start(s.best, s.best.Shipped)
	if !a.best.found {
		return nil
	}
	a.penalty, a.dutyPenalty = float64(a.dearestTrip), float64(a.dearestTrip)
	a.leeway = a.leewayFor(float64(a.tripCost))
	scale := float64(tieRate.Over(s.best.Km)) / float64(a.stops)
	iterations := min(mostTieIterations, tieIterationsPerStop*a.stops)
	for i := 0; i < iterations && (i%batch != 0 || ctx.Err() == nil); i++ {
		a.step(scale * childTemperature * float64(iterations-i) / float64(iterations))
	}
	return a.solution(a.best.routes)
}

// reverseRoutes drives each route of the best solution the other way round where that costs the same and unloads earlier.
func (s *Search) reverseRoutes() *problem.Solution {
	a := s.worker(&s.byCost, 0, s.nextStream())
	a.start(s.best, s.best.Shipped)
	if !a.best.found {
		return nil
	}
	for r := range a.routes {
		a.journal.begin(a.state)
		if cost := a.cost; a.reverse(r) && a.valid() && math.Abs(float64(a.cost-cost)) < problem.CostNoise {
			a.best.note(a.journal.routes)
			a.best.fresh = false
			a.best.update(a.state)
			if a.best.fresh {
				continue
			}
		}
		a.undo()
	}
	return a.solution(a.best.routes)
}

// reverse turns a route round, and reports whether all stops are on time.
func (s *state) reverse(r int) bool {
	route := s.touch(r)
	slices.Reverse(route.stops[1 : len(route.stops)-1])
	s.rewrite(r, route.stops)
	return s.retimeTouched() && s.drivable()
}
