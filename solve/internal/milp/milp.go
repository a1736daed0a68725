// Package milp writes the mixed-integer model of Dutra (2023), section 4.2, and solves it through CBC or HiGHS.
// docs/exact.md lists where it departs from the printed model.
package milp

import (
	"context"
	"errors"
	"math"
	"os"
	"path/filepath"
	"time"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// ErrNoSolver means that neither CBC nor HiGHS is on PATH.
var ErrNoSolver = errors.New("no MILP solver found")

// centavo is the margin by which the cutoff lets the start's own cost in, and by which a logged bound may be rounded.
const centavo = 0.01

// Options steer the solver.
type Options struct {
	Threads int
	// Nodes limits the solver's branching instead of the clock, on one thread, so that a run repeats; 0 means no limit.
	Nodes int
}

// Result is what the solver found for the start's shipment.
type Result struct {
	// Best is the solver's solution, or the start if that is better.
	Best *problem.Solution
	// Optimal means that no plan ships Best.Shipped for less. It says nothing of the orders that wait.
	Optimal bool
	// Refuted means that the solver ended with an answer that is no valid plan, or that misses the start.
	Refuted bool
	// LowerBound holds for every plan that ships Best.Shipped; it is 0 if none is known.
	LowerBound domain.Money
}

// Solve looks for the cheapest routes for what the start ships, until it has a proof or ctx ends. The solver learns
// only the start's cost, and must find routes of its own.
func Solve(ctx context.Context, p *problem.Problem, start *problem.Solution, o Options) (Result, error) {
	result, solver := Result{Best: start}, installed()
	if solver == nil {
		return result, ErrNoSolver
	}
	m, err := newModel(p, start.Shipped)
	if errors.Is(err, ErrNothing) {
		return Result{Best: start, Optimal: true}, nil
	} else if err != nil {
		return result, err
	}
	a, err := m.solve(ctx, solver, float64(start.Cost)+centavo, o)
	if err != nil {
		return result, err
	}
	found := m.solution(a.values)
	if found != nil && !start.Beats(found) {
		result.Best = found
	}
	agrees := found != nil && found.Cost <= start.Cost+2*gap
	result.Optimal, result.Refuted = a.finished && agrees, a.finished && !agrees
	switch {
	case result.Optimal:
		result.LowerBound = result.Best.Cost
	case !a.finished && a.bound <= float64(result.Best.Cost):
		result.LowerBound = domain.Money(max(0, a.bound*(1-1e-5)-centavo))
	}
	return result, nil
}

func (m *model) solve(ctx context.Context, s *solver, cutoff float64, o Options) (answer, error) {
	folder, err := os.MkdirTemp("", "despacho-milp-")
	if err != nil {
		return answer{}, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	file, err := os.Create(filepath.Join(folder, modelFile))
	if err != nil {
		return answer{}, err
	}
	m.costOnly = true
	if err := errors.Join(m.write(stoppable{ctx, file}), file.Close()); ctx.Err() != nil {
		return answer{}, nil
	} else if err != nil {
		return answer{}, err
	}
	l := limits{cutoff: cutoff, threads: o.Threads, nodes: min(o.Nodes, math.MaxInt32)}
	if l.nodes > 0 {
		l.threads = 1
	}
	if deadline, limited := ctx.Deadline(); limited {
		// A solver overshoots its own limit, and one that is killed loses its solution.
		l.seconds = max(0.01, 0.9*time.Until(deadline).Seconds()-0.1)
	}
	return s.run(ctx, folder, l)
}

// stoppable is a file that refuses to be written once ctx has ended.
type stoppable struct {
	ctx  context.Context
	file *os.File
}

func (s stoppable) Write(data []byte) (int, error) {
	if err := s.ctx.Err(); err != nil {
		return 0, err
	}
	return s.file.Write(data)
}
