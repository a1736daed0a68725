package search

import (
	"context"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// The effort of one attempt to fit a lot in, in iterations: where it starts, up to where it counts as quick, and where it stops growing.
const (
	firstEffort        = 32
	quickEffort        = 512
	finalEffortPerSite = 2000
)

// firstPlan serves the sites greedily, oldest first. What finds no place waits for now.
func (s *Search) firstPlan() *problem.Solution {
	a := s.worker(&s.byCost, 0, s.nextStream())
	a.start(s.instance.Empty(), s.byWeight)
	age := make([]int, len(a.Sites))
	for lot := len(a.Lots) - 1; lot >= 0; lot-- {
		age[a.Lots[lot].Site] = lot
	}
	slices.SortFunc(a.absent, func(x, y int32) int { return age[x] - age[y] })
	a.build()
	first := a.solution(a.routes)
	for lot := range first.Shipped {
		if len(a.visitors[a.Lots[lot].Site]) == 0 {
			first.Shipped[lot] = 0
		}
	}
	return first
}

// doubts counts the lots that wait although there is room for them by weight.
func (s *Search) doubts() int {
	shipped := s.Best().Shipped
	if shipped.Compare(s.byWeight) >= 0 {
		return 0
	}
	fleetRoom, doubts := s.instance.NewFleetRoom(), 0
	for lot, kg := range shipped {
		if kg < s.instance.Lots[lot].Kg && kg < fleetRoom.Room(lot) {
			doubts++
		}
		fleetRoom.Add(lot, kg)
	}
	return doubts
}

// admit tries, with ever more effort, to ship the lots that are in doubt.
func (s *Search) admit(ctx context.Context, budget Budget) {
	tracker := s.newTracker(budget)
	for ctx.Err() == nil {
		doubts := s.doubts()
		left, remains := tracker.left()
		if doubts == 0 || !remains || s.effort > finalEffortPerSite*len(s.instance.Sites) {
			return
		}
		from := s.Best()
		try := func(_ int, a *annealer, allowance *allowance) *problem.Solution {
			// Where a poor first plan has left many lots out, one repair of them all is the quickest way.
			if a.fit(from, s.byWeight, min(s.effort, quickEffort)*doubts+s.effort, allowance) {
				return a.solution(a.best.routes)
			}
			return a.admitInTurn(from, s.effort, allowance)
		}
		// An easy admission goes by cost, which spares the routes that are there.
		workers := &s.byCost
		if s.effort >= quickEffort {
			workers = &s.byTime
		}
		for _, found := range s.inParallel(ctx, workers, s.lanes(left), left, try) {
			if found != nil && found.Shipped.Compare(s.best.Shipped) >= 0 {
				s.Submit(s.instance.NewSolution(found.Shipped, found.Routes))
			}
		}
		_, remains = tracker.left()
		if remains {
			s.effort *= 4
		}
	}
}

// fit reports whether it finds a valid state for a shipment, starting from a solution for another.
func (a *annealer) fit(from *problem.Solution, shipped problem.Selection, effort int, allowance *allowance) bool {
	a.start(from, shipped)
	a.build()
	allowance.count(1)
	return a.best.found || allowance.spend(0) < 1 && a.repair(effort, allowance)
}

// admitInTurn goes through the lots, oldest first. One that waits is tried together with the older ones that ship;
// if it fits, all younger ones have to earn their place again. It returns nil if it is told to stop.
func (a *annealer) admitInTurn(best *problem.Solution, effort int, allowance *allowance) *problem.Solution {
	fleetRoom, shipped := a.NewFleetRoom(), make(problem.Selection, len(a.Lots))
	for lot := range a.Lots {
		if allowance.ctx.Err() != nil {
			return nil
		}
		if before := best.Shipped[lot]; before < a.Lots[lot].Kg {
			a.Most(lot, fleetRoom.Room(lot), func(kg domain.Kg) bool {
				shipped[lot] = kg
				if kg > before && a.fit(best, shipped, effort, allowance) {
					best = a.solution(a.best.routes)
				}
				return best.Shipped[lot] >= kg
			})
		}
		shipped[lot] = best.Shipped[lot]
		fleetRoom.Add(lot, shipped[lot])
	}
	return best
}
