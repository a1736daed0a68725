// Package exact proves which orders ship and that no cheaper plan ships them, by branch, cut and price.
//
// A table holds the shortest on-time tour of every set of shops. A linear program mixes these trips, each with its
// loads, so that every shop gets its demand; its value bounds the cost. Branching makes the trips whole, and docks and
// bags are then settled exactly. docs/exact.md has the details.
package exact

import (
	"context"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// WorkPerMillisecond is roughly how many units of Options.Work one core does in a millisecond.
const WorkPerMillisecond = 1_000_000

// Options steer a proof.
type Options struct {
	Threads int
	// Work limits the effort; 0 means no limit. With a limit, the result is the same on any number of threads.
	Work int64
	// Improved, if set, gets each solution that is better than all before it, one call at a time.
	Improved func(*problem.Solution)
	// Assist, if set, is asked now and then in a long proof to better the best solution with so much work.
	// A cheaper solution lets the proof rule out more.
	Assist func(best *problem.Solution, work int64) *problem.Solution
}

// Obstacle is what kept Prove from a proof. The values are those of solve.Obstacle.
type Obstacle string

// The obstacles.
const (
	OutOfTime Obstacle = "out_of_time"
	TooLarge  Obstacle = "too_large"
	Admission Obstacle = "admission"
	// Undecided means that it stays open whether the bags of a cheaper plan fit, or that rounding error got in the way.
	Undecided Obstacle = "undecided"
)

// Result is what Prove found.
type Result struct {
	// Best is never worse than the start, and is the start itself on a tie.
	Best *problem.Solution
	// Optimal means that both the choice of orders and the cost are proved.
	Optimal bool
	// LowerBound holds for every plan that ships Best.Shipped; it is 0 if none is known.
	LowerBound domain.Money
	// Obstacle is empty with a proof.
	Obstacle Obstacle
}

// Prove improves on a solution of a problem without locks until it has a proof, the work is spent or ctx ends.
func Prove(ctx context.Context, p *problem.Problem, start *problem.Solution, o Options) Result {
	pr, m := newProver(p, start, o), newMeter(ctx, o.Work)
	// Admission gets half of the effort at first, so that a day on which it is too hard still gets a bound.
	m.halved(pr.admit)
	bound, obstacle := pr.cheapen(m)
	if !pr.admission.finished() && obstacle != OutOfTime {
		before := pr.best
		pr.admit(m)
		if pr.best != before {
			bound, obstacle = pr.cheapen(m)
		}
	}
	if !pr.admission.proved() && obstacle != TooLarge {
		obstacle = Admission
	}
	return Result{Best: pr.best, Optimal: obstacle == "", LowerBound: bound, Obstacle: obstacle}
}

// Admit does the first part of Prove. It returns a solution that ships no less than the start, and whether it is proved
// that no waiting order could ship.
func Admit(ctx context.Context, p *problem.Problem, start *problem.Solution, o Options) (best *problem.Solution, proved bool) {
	pr := newProver(p, start, o)
	pr.admit(newMeter(ctx, o.Work))
	return pr.best, pr.admission.proved()
}

type prover struct {
	p         *problem.Problem
	options   Options
	best      *problem.Solution
	admission admission
}

func newProver(p *problem.Problem, start *problem.Solution, o Options) *prover {
	return &prover{p: p, options: o, best: start, admission: admission{fleetRoom: p.NewFleetRoom(), lots: len(p.Lots)}}
}

func (pr *prover) keep(s *problem.Solution) {
	pr.best = s
	if pr.options.Improved != nil {
		pr.options.Improved(s)
	}
}

// cheapen looks for the cheapest plan that ships what the best one does, and returns a bound on its cost.
func (pr *prover) cheapen(m *meter) (domain.Money, Obstacle) {
	in := newInstance(pr.p, pr.best.Shipped)
	radial := in.radialBound()
	t := tree{instance: in, meter: m, threads: pr.options.Threads, best: pr.best, improved: pr.keep, assist: pr.options.Assist}
	if radial >= cutoffBelow(pr.best) {
		return pr.best.Cost, ""
	}
	bound, obstacle := t.run()
	if obstacle == "" {
		return pr.best.Cost, ""
	}
	return domain.Money(max(bound, radial)), obstacle
}
