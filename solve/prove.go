package solve

import (
	"context"
	"time"

	"despacho/solve/internal/exact"
	"despacho/solve/internal/milp"
	"despacho/solve/internal/search"
)

// iterationsPerMillisecond is about what one core does. It turns a limit on iterations into one for a proof.
const iterationsPerMillisecond = 200

// bySearch is the default method. Where a proof is within reach it tries for one first, and stops if it gets it.
func (r *run) bySearch(ctx context.Context) finding {
	var found finding
	if !r.problem.HasLocks() && exact.Worthwhile(r.problem, timeOf(r.left().Share(0.4))) {
		r.warmUp(ctx)
		if found = r.prove(ctx, r.left().Share(0.4)); found.optimal {
			return found
		}
	}
	r.searchFor(ctx, r.left())
	return r.withLatest(found)
}

// byProof is the exact method. Where it cannot prove, the search gets the time.
func (r *run) byProof(ctx context.Context) finding {
	found := finding{obstacle: HasLocks}
	if !r.problem.HasLocks() {
		r.warmUp(ctx)
		if found = r.prove(ctx, r.left().Share(0.9)); found.optimal {
			return found
		}
	}
	r.searchFor(ctx, r.left())
	return r.withLatest(found)
}

func (r *run) byMILP(ctx context.Context) (finding, error) {
	if r.problem.HasLocks() {
		return r.byProof(ctx), nil
	}
	r.warmUp(ctx)
	result, err := milp.Solve(ctx, r.problem, r.search.Best(), milp.Options{Threads: r.Threads, Nodes: r.Iterations})
	if err != nil {
		return finding{}, err
	}
	found := finding{best: result.Best, optimal: result.Optimal, bound: result.LowerBound}
	if !found.optimal {
		found.obstacle = OutOfTime
	} else if found.best.Shipped.Compare(r.problem.Hopeful()) < 0 {
		found.optimal, found.obstacle = false, Admission
	}
	return found, nil
}

// warmUp finds a good plan for a proof to start from, with an effort that suits the day's size.
func (r *run) warmUp(ctx context.Context) {
	sites := len(r.problem.Sites)
	budget := search.Budget{Iterations: 60 * sites * sites}
	if share := r.left().Share(0.15); timeOf(share) < timeOf(budget) {
		budget = share
	}
	r.searchFor(ctx, budget)
}

func (r *run) prove(ctx context.Context, budget search.Budget) finding {
	options := exact.Options{Threads: r.Threads, Improved: r.search.Show}
	if budget.Iterations > 0 {
		options.Work = max(1, int64(budget.Iterations)*exact.WorkPerMillisecond/iterationsPerMillisecond)
	} else {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, budget.Time)
		defer cancel()
	}
	result := exact.Prove(ctx, r.problem, r.search.Best(), options)
	r.search.Offer(result.Best)
	return finding{best: r.search.Best(), optimal: result.Optimal, bound: result.LowerBound, obstacle: Obstacle(result.Obstacle)}
}

// withLatest puts the search's best in the place of an earlier finding's. A bound holds only for the same orders.
func (r *run) withLatest(found finding) finding {
	best := r.search.Best()
	if found.best != nil && best.Shipped.Compare(found.best.Shipped) != 0 {
		found.bound = 0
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
