// Package milp writes the mixed-integer model of Dutra (2023), section 4.2, and solves it through CBC or HiGHS.
package milp

import (
	"context"
	"errors"
	"io"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// ErrNoSolver means that neither CBC nor HiGHS is on PATH.
var ErrNoSolver = errors.New("no MILP solver found")

// Options steer the solver.
type Options struct {
	Threads int
	// Nodes limits the solver's branching instead of the clock, on one thread, so that a run repeats; 0 means no limit.
	Nodes int
}

// Result is what the solver found for the start's shipment.
type Result struct {
	// Best is the solver's solution, or the start if the solver found none as cheap.
	Best *problem.Solution
	// Optimal means that no plan ships Best.Shipped for less. It says nothing of the orders that wait.
	Optimal bool
	// LowerBound holds for every plan that ships Best.Shipped; it is 0 if none is known.
	LowerBound domain.Money
}

// Available reports whether a solver is on PATH.
func Available() bool { return false }

// Write writes the model of a shipment in CPLEX LP format.
func Write(w io.Writer, p *problem.Problem, shipped problem.Shipment) error {
	return errors.ErrUnsupported
}

// Solve looks for the cheapest routes for what the start ships, until it has a proof or ctx ends.
func Solve(ctx context.Context, p *problem.Problem, start *problem.Solution, o Options) (Result, error) {
	return Result{Best: start}, ErrNoSolver
}
