package solve

import (
	"context"
	"time"

	"despacho/domain"
	"despacho/solve/internal/advice"
	"despacho/solve/internal/insertion"
	"despacho/solve/internal/problem"
	"despacho/solve/internal/search"
)

// rivalSites is the size up to which the search also runs both heuristics, so that it is never worse than they are.
const rivalSites = 100

// run is one call of Solve, with the defaults filled in.
type run struct {
	Options
	problem   *problem.Problem
	begun     time.Time
	deadline  time.Time         // zero if only iterations limit the run
	search    *search.Search    // nil for the heuristics
	kept      *problem.Solution // what is still valid of Keep, or nil
	consulted bool              // the heuristics have run; they would only give the same plans again
}

// finding is a solution with what is proved of it.
type finding struct {
	best     *problem.Solution
	optimal  bool
	bound    domain.Money
	obstacle Obstacle
}

func (r *run) byMethod(ctx context.Context) (finding, error) {
	if r.Method == domain.HSP || r.Method == domain.HCP {
		return finding{best: r.heuristic(r.Method).Solve(ctx)}, nil
	}
	if r.Progress != nil {
		defer r.reportProgress()()
	}
	switch r.Method {
	case domain.Exact:
		return r.byProof(ctx), nil
	case domain.MILP:
		return r.byMILP(ctx)
	}
	found := r.bySearch(ctx)
	found.obstacle = ""
	return found, nil
}

func (r *run) heuristic(method domain.Method) *insertion.Heuristic {
	if r.Weights != nil {
		return insertion.New(r.problem, method, *r.Weights)
	}
	return insertion.New(r.problem, method, domain.PublishedWeights())
}

// left returns what remains of the run's iterations or time.
func (r *run) left() search.Budget {
	if r.Iterations > 0 {
		return search.Budget{Iterations: max(1, r.Iterations-r.search.Iterations())}
	}
	return search.Budget{Time: max(0, time.Until(r.deadline))}
}

// searchFor spends a budget on the search.
func (r *run) searchFor(ctx context.Context, budget search.Budget) {
	r.search.Run(ctx, budget, func() {
		if !r.consulted && len(r.problem.Sites)-1 <= rivalSites {
			r.consulted = true
			r.consultHeuristics(ctx)
		}
	})
}

func (r *run) consultHeuristics(ctx context.Context) {
	byWeight := r.problem.ShippableByWeight()
	for _, method := range [...]domain.Method{domain.HCP, domain.HSP} {
		// Once all that can ship does, a heuristic can only win by shipping the same, which is quick to try.
		if r.search.Best().Shipped.Compare(byWeight) >= 0 {
			r.search.Submit(r.heuristic(method).Serve(ctx, byWeight))
		} else {
			r.search.Submit(r.heuristic(method).Solve(ctx))
		}
	}
}

// breakTies chooses among the plans of the finding's cost: the one that the operator has seen, else a short one.
func (r *run) breakTies(ctx context.Context, found finding) finding {
	if r.search == nil {
		return found
	}
	if r.kept != nil && r.kept.Shipped.Compare(found.best.Shipped) == 0 && r.kept.Cost <= found.best.Cost+problem.CostNoise {
		found.best = r.kept
		return found
	}
	r.search.Submit(found.best)
	r.search.BreakTies(ctx)
	if best := r.search.Best(); best.Shipped.Compare(found.best.Shipped) == 0 {
		found.best = best
	}
	return found
}

func (r *run) result(ctx context.Context, found finding) (Result, error) {
	plan, err := r.problem.Plan(found.best, r.Method)
	if err != nil {
		return Result{}, err
	}
	// Where weight costs money, the plan's bags could be cut at a dearer place than the solution's.
	if found.optimal && plan.Cost > found.best.Cost+problem.CostNoise {
		found.optimal, found.obstacle = false, Undecided
	}
	plan.Optimal, plan.LowerBound = found.optimal, min(found.bound, plan.Cost)
	effort := advice.Effort
	if r.Iterations > 0 {
		effort = min(effort, r.Iterations)
	}
	advice.Add(ctx, r.problem, r.Locks, found.best, plan, effort)
	result := Result{Plan: plan, Obstacle: found.obstacle}
	if r.search != nil {
		result.Iterations = r.search.Iterations()
	}
	return result, nil
}
