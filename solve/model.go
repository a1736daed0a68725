package solve

import (
	"context"
	"io"
	"runtime"

	"despacho/domain"
	"despacho/solve/internal/milp"
	"despacho/solve/internal/problem"
	"despacho/solve/internal/search"
)

// Why a day has no model.
var (
	ErrModelTooLarge = milp.ErrTooLarge
	ErrNothingShips  = milp.ErrNothing
)

// modelIterations is the effort that goes into admission. It is no time, so that a day always gives the same file.
const modelIterations = 400_000

// WriteModel writes the day's MILP in CPLEX LP format. The model must deliver everything that it is given, so it gets
// only the orders that are admitted; the others are returned.
func WriteModel(ctx context.Context, w io.Writer, day *domain.Day) ([]domain.Waiting, error) {
	if err := day.Validate(); err != nil {
		return nil, err
	}
	p := problem.New(day, domain.Locks{})
	if !milp.Fits(p) {
		return nil, ErrModelTooLarge
	}
	r := &run{Options: Options{Iterations: modelIterations, Seed: 1, Threads: runtime.GOMAXPROCS(0)}, problem: p}
	r.search = search.New(p, r.Seed, r.Threads)
	r.admit(ctx)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	plan, err := p.Plan(r.search.Best(), domain.MILP)
	if err != nil {
		return nil, err
	}
	return plan.Waiting, milp.Write(w, p, r.search.Best().Shipped)
}
