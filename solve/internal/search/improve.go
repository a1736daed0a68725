package search

import (
	"context"
	"slices"
	"time"

	"despacho/solve/internal/problem"
)

// showEvery is the least time between two solutions that one thread shows.
const showEvery = 20 * time.Millisecond

// improve lowers the cost of the best solution's shipment.
func (s *Search) improve(ctx context.Context, budget Budget) {
	if len(s.best.Routes) == 0 {
		return
	}
	tracker := s.newTracker(budget)
	short := s.instance.findShortcuts(ctx)
	left, _ := tracker.left()
	if short != nil {
		s.improveWithShortcuts(ctx, short, left)
	} else {
		s.lowerCost(ctx, left)
	}
}

// lowerCost spends a budget on annealings. A short descent gives a decent plan at once and tells how many iterations the
// budget holds. If they suffice, several annealings each give a plan, and those are then bred. Otherwise they go into one
// long annealing: of the regions of a large day, else of the whole on each thread.
func (s *Search) lowerCost(ctx context.Context, budget Budget) {
	tracker, lanes := s.newTracker(budget), s.lanes(budget)
	s.restart(ctx, lanes, budget.Share(pilotShare), childTemperature)
	left, _ := tracker.left()
	iterations := float64(left.Iterations)
	if budget.Iterations == 0 {
		iterations = float64(s.Iterations()-tracker.before) * (1 - pilotShare) / pilotShare
	}
	size := s.size()
	founders := s.founders(size, foundingShare*iterations)
	if regions := s.regionCount(lanes); founders < fewestFounders && regions > 1 {
		s.annealInRegions(ctx, regions, int(min(mostStages, 2+iterations/(stageLength*size))), left)
		return
	}
	if founders < fewestFounders {
		s.restart(ctx, lanes, left, s.soloTemperature())
		return
	}
	members := population(s.restart(ctx, (founders+lanes-1)/lanes*lanes, left.Share(foundingShare), founderTemperature))
	generation := left.Share(childLength * size * size * float64(lanes) / iterations)
	breed := func(_ int, a *annealer, allowance *allowance) *problem.Solution {
		a.cross(members.parents(&a.random))
		return s.anneal(a, childTemperature, allowance)
	}
	for left, remains := tracker.left(); remains && ctx.Err() == nil && len(members) > 0; left, remains = tracker.left() {
		for _, child := range s.inParallel(ctx, &s.byCost, lanes, generation.atMost(left), breed) {
			s.Submit(child)
			members.adopt(child)
		}
	}
}

// founders returns how many annealings fit into the iterations. A small day rather has several hasty ones, since one
// alone too often settles on the wrong trucks for its far towns.
func (s *Search) founders(size, iterations float64) int {
	length := founderLength * size * size
	if slices.ContainsFunc(s.instance.charges, func(c charges) bool { return c.first > 0 }) {
		length *= chargeWeight
	}
	founders := min(mostFounders, iterations/length)
	if len(s.instance.Sites) <= smallSites {
		founders = max(founders, min(smallFounders, iterations/(hastyLength*size)))
	}
	return int(founders)
}

// size measures how long the best solution takes to settle. Splits tie routes together, which slows that down.
func (s *Search) size() float64 {
	visited, visits := map[int]bool{}, 0
	for _, route := range s.best.Routes {
		for _, visit := range route.Stops {
			visited[visit.Site], visits = true, visits+1
		}
	}
	return float64(len(visited) + splitWeight*(visits-len(visited)))
}

// restart anneals the best solution several times from a temperature, and returns the results.
func (s *Search) restart(ctx context.Context, times int, budget Budget, temperature float64) []*problem.Solution {
	from := s.best
	results := s.inParallel(ctx, &s.byCost, times, budget, func(_ int, a *annealer, allowance *allowance) *problem.Solution {
		a.start(from, from.Shipped)
		a.best.reset(a.state) // the run's own best is wanted, even if the start was better
		return s.anneal(a, temperature, allowance)
	})
	for _, found := range results {
		s.Submit(found)
	}
	return slices.DeleteFunc(results, func(found *problem.Solution) bool { return found == nil })
}

// anneal cools the annealer's state, and returns the best valid one on the way, or nil.
func (s *Search) anneal(a *annealer, temperature float64, allowance *allowance) *problem.Solution {
	shown := time.Now()
	a.cool(temperature, min(temperature, s.finalTemperature()), allowance, func() {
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
