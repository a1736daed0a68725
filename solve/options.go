package solve

import (
	"time"

	"despacho/domain"
)

// Options steer one run. The zero value runs the search on all cores for a time that suits the day.
type Options struct {
	// Method defaults to domain.Search.
	Method domain.Method
	// Time limits the run's wall time. With neither Time nor Iterations, DefaultTime applies.
	Time time.Duration
	// Iterations limits the run's work instead of its time. The same day, seed and iterations give the same plan
	// on any number of threads, unless Time is set too and runs out first.
	Iterations int
	Seed       uint64
	// Threads defaults to the number of cores.
	Threads int
	// Weights, for H_sp and H_cp, default to the published ones.
	Weights *domain.Weights
	Locks   domain.Locks
	// Keep is a plan that the operator has seen. It is kept if it is still valid and nothing cheaper is found, and any
	// of its routes that recurs keeps its truck unless that costs more.
	Keep *domain.Plan
	// Progress, if set, is called now and then during the run, one call at a time. It must return quickly.
	Progress func(Progress)
}

// Progress is news from a run.
type Progress struct {
	// Done is the share of the time or iterations that is spent, from 0 to 1.
	Done float64
	// Plan is a checked plan that is better than all before it, or nil if only Done has changed.
	Plan *domain.Plan
}

// Result is what a run found.
type Result struct {
	// Plan has passed domain.Check. It breaks a rule only where a locked route does.
	Plan *domain.Plan
	// Obstacle says why the exact method or the MILP gave no proof. It is empty with a proof, and for other methods.
	Obstacle   Obstacle
	Iterations int
}

// Obstacle is what kept a method from a proof.
type Obstacle string

// The obstacles.
const (
	OutOfTime Obstacle = "out_of_time" // or out of iterations, or stopped
	TooLarge  Obstacle = "too_large"   // too many customers or trucks for the method
	HasLocks  Obstacle = "locks"       // locked routes or pins: the best plan around them is not the day's optimum
	// Admission means that it stays unproved that a waiting order, or more of it, could not ship.
	Admission Obstacle = "admission"
	// Undecided means that it stays open whether one cheaper plan is valid: its bags were too hard to pack, or rounding
	// error got in the way.
	Undecided Obstacle = "undecided"
)

// Methods lists the methods that Solve accepts, the default first.
func Methods() []domain.Method {
	return []domain.Method{domain.Search, domain.HCP, domain.HSP, domain.Exact, domain.MILP}
}
