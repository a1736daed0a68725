package search

import (
	"context"
	"sync/atomic"

	"despacho/solve/internal/problem"
)

// Fitter looks for any plan that ships a given selection, whatever it costs.
type Fitter struct {
	p          *problem.Problem
	annealer   *annealer
	iterations atomic.Int64
}

// NewFitter prepares for a problem.
func NewFitter(p *problem.Problem, seed uint64) *Fitter {
	f := &Fitter{p: p, annealer: newAnnealer(newAdmissionInstance(p))}
	f.annealer.pcg.Seed(seed, 0)
	return f
}

// Fit starts from a solution for another selection. It returns nil if it finds none within the iterations.
func (f *Fitter) Fit(ctx context.Context, from *problem.Solution, shipped problem.Selection, iterations int) *problem.Solution {
	a := f.annealer
	if !a.fit(from, shipped, iterations, &allowance{Budget: Budget{Iterations: iterations + 2}, ctx: ctx, total: &f.iterations}) {
		return nil
	}
	return f.p.NewSolution(shipped, a.solution(a.best.routes).Routes)
}

// Iterations returns how many have been made.
func (f *Fitter) Iterations() int { return int(f.iterations.Load()) }
