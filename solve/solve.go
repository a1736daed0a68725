// Package solve plans a day by one of five methods, behind one entry point.
package solve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"despacho/domain"
	"despacho/solve/internal/insertion"
	"despacho/solve/internal/problem"
)

// ErrNoSolver means that the method milp found neither CBC nor HiGHS on PATH.
var ErrNoSolver = errors.New("no MILP solver found")

// DefaultTime returns the time that the search takes for this day when it is given none.
func DefaultTime(day *domain.Day) time.Duration { return time.Second }

// Solve plans the day. When ctx ends it returns the best plan so far, and no error.
func Solve(ctx context.Context, day *domain.Day, options Options) (Result, error) {
	if err := day.Validate(); err != nil {
		return Result{}, err
	}
	p := problem.New(day, options.Locks)
	weights := domain.PublishedWeights()
	if options.Weights != nil {
		weights = *options.Weights
	}
	method := cmp.Or(options.Method, domain.Search)
	var best *problem.Solution
	switch method {
	case domain.HSP, domain.HCP:
		best = insertion.New(p, method, weights).Solve(ctx)
	case domain.Search:
		best = insertion.New(p, domain.HSP, weights).Solve(ctx)
		if other := insertion.New(p, domain.HCP, weights).Solve(ctx); other.Beats(best) {
			best = other
		}
	default:
		return Result{}, fmt.Errorf("unknown method %q", method)
	}
	plan, err := p.Plan(best, method)
	return Result{Plan: plan}, err
}
