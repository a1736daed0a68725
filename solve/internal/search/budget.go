package search

import (
	"context"
	"sync/atomic"
	"time"
)

// Budget is what a run may spend: iterations if they are set, which makes it repeatable, and otherwise time.
type Budget struct {
	Iterations int
	Time       time.Duration
}

// Share returns a part of the budget.
func (b Budget) Share(share float64) Budget {
	if b.Iterations > 0 {
		return Budget{Iterations: max(1, int(share*float64(b.Iterations)))}
	}
	return Budget{Time: time.Duration(share * float64(b.Time))}
}

func (b Budget) atMost(limit Budget) Budget {
	return Budget{Iterations: min(b.Iterations, limit.Iterations), Time: min(b.Time, limit.Time)}
}

// allowance is a budget being spent by one thread.
type allowance struct {
	Budget
	ctx   context.Context
	begun time.Time
	spent int
	total *atomic.Int64 // the iterations of all threads
}

func (s *Search) allow(ctx context.Context, b Budget) *allowance {
	return &allowance{Budget: b, ctx: ctx, begun: time.Now(), total: s.iterations}
}

func (a *allowance) count(iterations int) {
	a.spent += iterations
	a.total.Add(int64(iterations))
}

// spend counts iterations and returns the share that is spent: 1 or more at the end, or when told to stop.
func (a *allowance) spend(iterations int) float64 {
	a.count(iterations)
	switch {
	case a.ctx.Err() != nil:
		return 1
	case a.Iterations > 0:
		return float64(a.spent) / float64(a.Iterations)
	case a.Time > 0:
		return float64(time.Since(a.begun)) / float64(a.Time)
	}
	return 1
}

// tracker is a run's budget, from which its phases draw.
type tracker struct {
	Budget
	search *Search
	begun  time.Time
	before int
}

func (s *Search) newTracker(b Budget) tracker {
	return tracker{Budget: b, search: s, begun: time.Now(), before: s.Iterations()}
}

// left returns what remains, and whether anything does.
func (p tracker) left() (Budget, bool) {
	if p.Iterations > 0 {
		left := p.Iterations - (p.search.Iterations() - p.before)
		return Budget{Iterations: max(0, left)}, left > 0
	}
	left := p.Time - time.Since(p.begun)
	return Budget{Time: max(0, left)}, left > 0
}
