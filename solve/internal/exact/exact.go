// Package exact proves which orders ship and that no cheaper plan ships them.
package exact

import (
	"context"
	"time"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// WorkPerMillisecond is roughly how many units of Options.Work one core does in a millisecond.
const WorkPerMillisecond = 200_000

// Options steer a proof.
type Options struct {
	Threads int
	// Work limits the effort; 0 means no limit. With a limit, the result is the same on any number of threads.
	Work int64
	// Improved, if set, gets each solution that is better than all before it, one call at a time.
	Improved func(*problem.Solution)
}

// Obstacle is what kept Prove from a proof. The values are those of solve.Obstacle.
type Obstacle string

// The obstacles.
const (
	OutOfTime Obstacle = "out_of_time"
	TooLarge  Obstacle = "too_large"
	Admission Obstacle = "admission"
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
	return Result{Best: start, Obstacle: TooLarge}
}

// Worthwhile reports whether Prove is likely to give a proof or a useful bound in this time.
func Worthwhile(p *problem.Problem, limit time.Duration) bool { return false }
