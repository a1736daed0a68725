package search

import (
	"context"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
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

// admit tries to ship the lots that are in doubt: all of them quickly, and then one at a time with ever more effort.
func (s *Search) admit(ctx context.Context, budget Budget) {
	tracker := s.newTracker(budget)
	for ctx.Err() == nil {
		doubts := s.doubts()
		left, remains := tracker.left()
		switch {
		case len(doubts) == 0 || !remains:
			return
		case s.effort <= quickEffort:
			s.admitQuickly(ctx, len(doubts), left)
		case !s.hear(ctx, doubts, left):
			return
		}
	}
}

// admitQuickly gives every lot in doubt the same effort, and raises that for the next time.
func (s *Search) admitQuickly(ctx context.Context, doubts int, budget Budget) {
	tracker, from := s.newTracker(budget), s.best
	try := func(_ int, a *annealer, allowance *allowance) *problem.Solution {
		// Where a poor first plan has left many lots out, one repair of them all is the quickest way.
		if a.fit(from, s.byWeight, s.effort*(doubts+1), allowance) {
			return a.solution(a.best.routes)
		}
		return a.admitInTurn(from, 0, s.effort, allowance)
	}
	// An easy admission goes by cost, which spares the routes that are there.
	workers := &s.byCost
	if s.effort == quickEffort {
		workers = &s.byTime
	}
	s.submitAdmitted(s.inParallel(ctx, workers, s.lanes(budget), budget, try))
	if _, remains := tracker.left(); remains {
		s.effort *= 4
	}
}

// submitAdmitted prices solutions, which may have been found by time, and submits them.
func (s *Search) submitAdmitted(solutions []*problem.Solution) {
	for _, found := range solutions {
		if found != nil && found.Shipped.Compare(s.best.Shipped) >= 0 {
			s.Submit(s.instance.NewSolution(found.Shipped, found.Routes))
		}
	}
}

// admitInTurn goes through the lots from one on, oldest first. One that waits is tried together with the older ones that
// ship; if it fits, all younger ones have to earn their place again. It returns nil if it is told to stop.
func (a *annealer) admitInTurn(best *problem.Solution, first, effort int, allowance *allowance) *problem.Solution {
	fleetRoom, shipped := a.NewFleetRoom(), make(problem.Selection, len(a.Lots))
	for lot := range a.Lots {
		if allowance.ctx.Err() != nil {
			return nil
		}
		if before := best.Shipped[lot]; lot >= first && before < a.Lots[lot].Kg {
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
