package search

import (
	"context"
	"time"

	"despacho/solve/internal/problem"
)

// showEvery is the least time between two solutions that one thread shows.
const showEvery = 20 * time.Millisecond

// improve lowers the cost of the best solution's shipment.
func (s *Search) improve(ctx context.Context, budget Budget) {
	from := s.best
	if len(from.Routes) == 0 {
		return
	}
	for _, found := range s.inParallel(ctx, chains, budget, func(_ int, a *annealer, allowance *allowance) *problem.Solution {
		a.start(from, from.Shipped)
		return s.anneal(a, hot, cold, allowance)
	}) {
		s.Offer(found)
	}
}

func (s *Search) anneal(a *annealer, from, to float64, allowance *allowance) *problem.Solution {
	shown := time.Now()
	a.cool(from, to, allowance, func() {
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
