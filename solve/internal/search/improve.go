package search

import (
	"context"
	"math"
	"slices"
	"time"

	"despacho/solve/internal/problem"
)

// showEvery is the least time between two solutions that one thread shows.
const showEvery = 20 * time.Millisecond

// improve lowers the cost of the best solution's shipment. A short descent gives a decent plan at once and tells
// how many iterations the budget holds. If they suffice, several annealings found a population that is then bred;
// otherwise they go into one long annealing on each thread.
func (s *Search) improve(ctx context.Context, budget Budget) {
	if len(s.best.Routes) == 0 {
		return
	}
	purse, lanes := s.newPurse(budget), s.lanes(budget)
	s.restart(ctx, lanes, budget.Share(pilotShare), warm)
	left, _ := purse.left()
	iterations := float64(s.Iterations()-purse.before) * (1 - pilotShare) / pilotShare
	if budget.Iterations > 0 {
		iterations = float64(left.Iterations)
	}
	sites := float64(len(s.terrain.Sites))
	founders := int(min(mostFounders, foundingShare*iterations/(founderLength*sites)))
	if founders < 3 {
		s.restart(ctx, s.lanes(budget), left, hotOnce)
		return
	}
	population := s.restart(ctx, (founders+lanes-1)/lanes*lanes, left.Share(foundingShare), hot)
	generation := left.Share(min(childLength*sites, iterations/float64(8*founders)) * float64(lanes) / iterations)
	for ctx.Err() == nil && len(population) > 0 {
		left, remains := purse.left()
		if !remains {
			return
		}
		for _, child := range s.inParallel(ctx, lanes, generation.atMost(left), func(_ int, a *annealer, allowance *allowance) *problem.Solution {
			host := a.below(len(population))
			a.ship(population[host].Shipped)
			a.cross(population[host], population[(host+1+a.below(max(1, len(population)-1)))%len(population)])
			return s.anneal(a, warm, allowance)
		}) {
			s.Offer(child)
			s.adopt(population, child)
		}
	}
}

// restart anneals the best solution several times from a heat, and returns the results.
func (s *Search) restart(ctx context.Context, times int, budget Budget, heat float64) []*problem.Solution {
	from := s.best
	results := s.inParallel(ctx, times, budget, func(_ int, a *annealer, allowance *allowance) *problem.Solution {
		a.start(from, from.Shipped)
		a.best.reset(a.state) // the run's own best is wanted, even if the start was better
		return s.anneal(a, heat, allowance)
	})
	for _, found := range results {
		s.Offer(found)
	}
	return slices.DeleteFunc(results, func(found *problem.Solution) bool { return found == nil })
}

// anneal cools the annealer's state, and returns the best valid one on the way, or nil.
func (s *Search) anneal(a *annealer, heat float64, allowance *allowance) *problem.Solution {
	shown := time.Now()
	a.cool(heat, cold, allowance, func() {
		if a.best.fresh && a.best.cost < s.Latest().Cost && time.Since(shown) > showEvery {
			s.Show(a.solution(a.best.routes))
			a.best.fresh, shown = false, time.Now()
		}
	})
	if !a.best.found {
		return nil
	}
	return a.solution(a.best.routes)
}

// adopt lets a child take the place of the member most like it among those that cost more, unless a cheaper one
// is nearly the same. That keeps the population varied.
func (s *Search) adopt(population []*problem.Solution, child *problem.Solution) {
	if child == nil {
		return
	}
	closest, least := -1, math.Inf(1)
	for i, member := range population {
		switch difference := s.difference(child, member); {
		case child.Cost > member.Cost-problem.CostNoise:
			if difference < tooAlike {
				return
			}
		case difference < least:
			closest, least = i, difference
		}
	}
	if closest >= 0 {
		population[closest] = child
	}
}

// difference returns the share of a's legs that b drives in neither direction.
func (s *Search) difference(a, b *problem.Solution) float64 {
	type leg struct{ from, to int }
	legs := func(solution *problem.Solution, each func(leg)) {
		for _, route := range solution.Routes {
			at := problem.Depot
			for _, visit := range route.Visits {
				each(leg{min(at, visit.Site), max(at, visit.Site)})
				at = visit.Site
			}
			each(leg{problem.Depot, at})
		}
	}
	driven, all, other := map[leg]bool{}, 0, 0
	legs(b, func(l leg) { driven[l] = true })
	legs(a, func(l leg) {
		if all++; !driven[l] {
			other++
		}
	})
	return float64(other) / float64(all)
}
