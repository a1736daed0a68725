package search

import (
	"cmp"
	"context"
	"math"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// A large day is annealed in regions, which the threads share out. Each is small enough for the processor's cache. The
// map is divided anew for every stage of the cooling, so no border stays.

// regionCount returns into how many regions to divide the best solution; 1 if it is too small or too tangled.
func (s *Search) regionCount(lanes int) int {
	groups := s.instance.Sharing(s.best.Routes)
	stops, largest := 0, 0
	for _, group := range groups {
		stops, largest = stops+stopsOf(group), max(largest, stopsOf(group))
	}
	wanted := (max(1, stops/regionStops) + lanes - 1) / lanes * lanes
	return max(1, min(wanted, stops/fewestRegionStops, len(groups)/fewestRegionRoutes, stops/largest))
}

func stopsOf(routes []problem.Route) (stops int) {
	for _, route := range routes {
		stops += len(route.Stops)
	}
	return stops
}

// annealInRegions makes one long annealing of the best solution.
func (s *Search) annealInRegions(ctx context.Context, regions, stages int, budget Budget) {
	tracker, current, top := s.newTracker(budget), s.best, s.soloTemperature()
	fall := s.finalTemperature() / top
	temperature := func(stage int) float64 { return top * math.Pow(fall, float64(stage)/float64(stages)) }
	for stage := range stages {
		left, remains := tracker.left()
		if !remains || ctx.Err() != nil {
			return
		}
		dice := &s.worker(&s.byCost, 0, s.nextStream()).random
		parts := s.divide(s.instance.Sharing(current.Routes), regions, dice)
		idle := s.shareIdle(current, len(parts), dice)
		annealRegion := func(n int, lender *annealer, allowance *allowance) *problem.Solution {
			region := s.instance.Region(current.Shipped, parts[n], idle[n])
			a := newAnnealer(newInstance(region.Problem))
			a.random = lender.random
			a.start(region.Start, region.Start.Shipped)
			if stage < stages-1 {
				a.best.reset(a.state) // going uphill is wanted
			}
			a.cool(temperature(stage), temperature(stage+1), allowance, func() {})
			if a.best.found {
				parts[n] = region.Back(a.solution(a.best.routes).Routes)
			}
			return nil
		}
		s.inParallel(ctx, &s.byCost, len(parts), left.Share(1/float64(stages-stage)), annealRegion)
		current = s.instance.NewSolution(current.Shipped, slices.Concat(parts...))
		current = s.worker(&s.byCost, 0, s.nextStream()).withBestTrucks(current)
		s.Submit(current)
	}
}

// withBestTrucks exchanges trucks between any two routes while that saves, which no region can do across its border.
func (a *annealer) withBestTrucks(solution *problem.Solution) *problem.Solution {
	if len(a.classes) == 1 {
		return solution
	}
	a.start(solution, solution.Shipped)
	if !a.best.found {
		return solution
	}
	a.penalty = float64(a.dearestTrip) * 100
	for x := range a.routes {
		for y := range x {
			if a.exchangeGain(&a.routes[x], &a.routes[y]) <= problem.CostNoise || !a.canDrive(x, y) || !a.canDrive(y, x) {
				continue
			}
			a.journal.begin(a.state)
			a.exchange(x, y)
			if !a.retimeTouched() || !a.valid() || !a.workable() {
				a.undo()
			}
		}
	}
	return a.solution(a.routes)
}

// divide cuts groups of routes in two, between two random sites, until there are so many parts of about one size.
func (s *Search) divide(groups [][]problem.Route, parts int, dice *random) [][]problem.Route {
	all := slices.Concat(groups...)
	if parts == 1 || len(groups) == 1 {
		return [][]problem.Route{all}
	}
	anySite := func() int {
		stops := all[dice.below(len(all))].Stops
		return stops[dice.below(len(stops))].Site
	}
	a, b := anySite(), anySite()
	side := map[int]domain.Km{} // by the group's first truck
	for _, group := range groups {
		side[group[0].Truck] = s.instance.MeanKm(a, group) - s.instance.MeanKm(b, group)
	}
	slices.SortStableFunc(groups, func(x, y []problem.Route) int { return cmp.Compare(side[x[0].Truck], side[y[0].Truck]) })
	cut, wanted := 1, stopsOf(all)*(parts/2)/parts-stopsOf(groups[0])
	for ; cut < len(groups)-1 && 2*wanted > stopsOf(groups[cut]); cut++ {
		wanted -= stopsOf(groups[cut])
	}
	return append(s.divide(groups[:cut], parts/2, dice), s.divide(groups[cut:], parts-parts/2, dice)...)
}

// shareIdle deals the idle trucks of each class out in turn.
func (s *Search) shareIdle(solution *problem.Solution, parts int, dice *random) [][]int {
	busy := make([]bool, len(s.instance.Trucks))
	for _, route := range solution.Routes {
		busy[route.Truck] = true
	}
	next := make([]int, len(s.instance.classes))
	for class := range next {
		next[class] = dice.below(parts)
	}
	idle := make([][]int, parts)
	for truck, class := range s.instance.classOf {
		if !busy[truck] {
			idle[next[class]] = append(idle[next[class]], truck)
			next[class] = (next[class] + 1) % parts
		}
	}
	return idle
}
