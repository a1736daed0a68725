package solve

import (
	"cmp"
	"context"
	"time"

	"despacho/solve/internal/exact"
	"despacho/solve/internal/milp"
	"despacho/solve/internal/problem"
	"despacho/solve/internal/search"
)

// iterationsPerMillisecond is about what one core does. It turns a limit on iterations into one for a proof.
const iterationsPerMillisecond = 200

const (
	// quickProofSites is the size up to which a proof usually takes less time than the search would.
	quickProofSites = 23
	// usefulBound is the share of the cost below which a bound would only alarm the operator.
	usefulBound = 0.85
)

// bySearch is the default method. On a small day it tries for a proof first, and stops if it gets one. On a larger day
// the search goes first, in one piece since it breeds a population, and leaves some time for a bound.
func (r *run) bySearch(ctx context.Context) finding {
	var found finding
	switch small := len(r.problem.Sites) <= quickProofSites; {
	case r.problem.HasLocks():
	case small && exact.Worthwhile(r.problem, timeOf(r.left().Share(0.85))):
		r.warmUp(ctx, 0.08)
		if r.search.Best().Shipped.Compare(r.problem.ShippableByWeight()) < 0 {
			// Which orders ship matters more than a proof, and the search finds room sooner.
			r.warmUp(ctx, 0.4)
		}
		found = r.prove(ctx, r.left().Share(0.85))
	case !small && exact.Worthwhile(r.problem, timeOf(r.left().Share(0.25))):
		r.searchFor(ctx, r.left().Share(0.6))
		found = r.prove(ctx, r.left().Share(0.97))
	}
	if found.optimal {
		return found
	}
	r.searchFor(ctx, r.left())
	found = r.withLatest(found)
	if found.bound < usefulBound*found.best.Cost {
		found.bound = 0
	}
	return found
}

// byProof is the exact method. Where it cannot prove, the search gets the time.
func (r *run) byProof(ctx context.Context) finding {
	found := finding{obstacle: HasLocks}
	if !r.problem.HasLocks() {
		r.warmUp(ctx, 0.2)
		found = r.prove(ctx, r.left().Share(0.85))
		if found.optimal {
			return found
		}
	}
	r.searchFor(ctx, r.left())
	return r.withLatest(found)
}

// byMILP leaves the cost of the admitted orders to the solver. A day that the model cannot take goes to the search.
func (r *run) byMILP(ctx context.Context) (finding, error) {
	if r.problem.HasLocks() {
		return r.byProof(ctx), nil
	}
	if !milp.Fits(r.problem) {
		r.searchFor(ctx, r.left())
		return r.withLatest(finding{obstacle: TooLarge}), nil
	}
	admitted := r.admit(ctx)
	result, err := milp.Solve(ctx, r.problem, r.search.Best(), milp.Options{Threads: r.Threads, Nodes: r.Iterations})
	found := finding{best: result.Best, bound: result.LowerBound}
	switch {
	case !admitted:
		found.obstacle = Admission
	case result.Refuted:
		found.obstacle = Undecided
	case !result.Optimal:
		found.obstacle = OutOfTime
	default:
		found.optimal = true
	}
	return found, err
}

// admit settles which orders ship, and reports whether that is proved.
func (r *run) admit(ctx context.Context) bool {
	r.warmUp(ctx, 0.2)
	limited, cancel, options := r.proofLimits(ctx, r.left().Share(0.3))
	defer cancel()
	best, proved := exact.Admit(limited, r.problem, r.search.Best(), options)
	if best != r.search.Best() {
		// Its routes are the first that it found, and if it was cut short it has dropped the younger orders.
		r.search.Submit(best)
		r.warmUp(ctx, 0.2)
	}
	return proved
}

// warmUp finds a good plan for a proof to start from, with an effort that suits the day's size, up to a share of what is left.
func (r *run) warmUp(ctx context.Context, share float64) {
	sites := min(len(r.problem.Sites), 100)
	budget := search.Budget{Iterations: max(200, sites*sites*sites*sites/6)}
	if most := r.left().Share(share); timeOf(most) < timeOf(budget) {
		budget = most
	}
	r.searchFor(ctx, budget)
}

// proofLimits turns a budget into the exact method's terms.
func (r *run) proofLimits(ctx context.Context, budget search.Budget) (context.Context, context.CancelFunc, exact.Options) {
	options := exact.Options{Threads: r.Threads, Improved: r.search.Show}
	if budget.Iterations > 0 {
		options.Work = int64(budget.Iterations) * exact.WorkPerMillisecond / iterationsPerMillisecond
		return ctx, func() {}, options
	}
	ctx, cancel := context.WithTimeout(ctx, budget.Time)
	return ctx, cancel, options
}

// prove spends a budget on the exact method. The search assists it.
func (r *run) prove(ctx context.Context, budget search.Budget) finding {
	ctx, cancel, options := r.proofLimits(ctx, budget)
	defer cancel()
	options.Assist = func(best *problem.Solution, work int64) *problem.Solution {
		r.search.Submit(best)
		r.searchFor(ctx, search.Budget{Iterations: int(work * iterationsPerMillisecond / exact.WorkPerMillisecond)})
		return r.search.Best()
	}
	result := exact.Prove(ctx, r.problem, r.search.Best(), options)
	r.search.Submit(result.Best)
	return r.withLatest(finding{best: result.Best, optimal: result.Optimal, bound: result.LowerBound, obstacle: Obstacle(result.Obstacle)})
}

// withLatest puts the search's best in the place of an earlier finding's. What is proved holds only for the same orders.
func (r *run) withLatest(found finding) finding {
	best := r.search.Best()
	if found.best != nil && best.Shipped.Compare(found.best.Shipped) != 0 {
		found = finding{obstacle: cmp.Or(found.obstacle, Admission)}
	}
	found.best = best
	return found
}

func timeOf(budget search.Budget) time.Duration {
	if budget.Iterations > 0 {
		return time.Duration(budget.Iterations) * time.Millisecond / iterationsPerMillisecond
	}
	return budget.Time
}
