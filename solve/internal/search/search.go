// Package search is the default method: ruin and recreate, and local moves, under simulated annealing. It first settles
// which lots ship, oldest first, and then lowers the cost of shipping them. docs/methods.md describes it.
package search

import (
	"context"
	"sync"
	"sync/atomic"

	"despacho/solve/internal/parallel"
	"despacho/solve/internal/problem"
)

// repeatableLanes stands in for the number of threads wherever a repeatable run divides its work.
const repeatableLanes = 4

// Search holds the best solution of a problem, and improves it on request.
type Search struct {
	instance *instance
	byWeight problem.Selection
	seed     uint64
	streams  uint64 // how many random streams have been handed out
	effort   int    // of the next quick attempt to admit a lot
	// inDoubt are the doubts of the shipment doubted.
	inDoubt []*doubt
	doubted problem.Selection
	// The threads' annealers: for lowering the cost, and for admission.
	byCost, byTime pool
	best           *problem.Solution

	iterations *atomic.Int64
	// shown may run ahead of best, by what threads have found in the middle of a task. It never steers the search,
	// because it depends on their timing.
	shown atomic.Pointer[problem.Solution]
}

// New returns a search that already has a valid solution.
func New(p *problem.Problem, seed uint64, threads int) *Search {
	s := &Search{
		instance: newInstance(p), byWeight: p.ShippableByWeight(), seed: seed, effort: firstEffort, iterations: new(atomic.Int64),
	}
	s.byCost = newPool(threads, func() *instance { return s.instance })
	s.byTime = newPool(threads, func() *instance { return newAdmissionInstance(p) })
	s.Submit(s.firstPlan())
	return s
}

// Best returns the best solution. It must not be called during Run.
func (s *Search) Best() *problem.Solution { return s.best }

// Latest returns the best solution that any thread has shown. It may be called at any time.
func (s *Search) Latest() *problem.Solution { return s.shown.Load() }

// Iterations returns how many have been made. It may be called at any time.
func (s *Search) Iterations() int { return int(s.iterations.Load()) }

// Submit hands the search a solution from elsewhere, or nil. It must not be called during Run.
func (s *Search) Submit(solution *problem.Solution) {
	if solution != nil && solution.Beats(s.best) {
		s.best = solution
		s.Show(solution)
	}
}

// Show makes a solution the latest if it is better. It may be called at any time.
func (s *Search) Show(solution *problem.Solution) {
	for {
		if shown := s.shown.Load(); !solution.Beats(shown) || s.shown.CompareAndSwap(shown, solution) {
			return
		}
	}
}

// Run improves the best solution until the budget is spent or ctx ends. It calls consult once, after a first try at
// admission; that call may use Best and Submit.
func (s *Search) Run(ctx context.Context, budget Budget, consult func()) {
	tracker := s.newTracker(budget)
	s.admit(ctx, budget.Share(0.55))
	consult()
	if len(s.doubts()) > 0 {
		// Shorter routes leave more time, so a lot in doubt gets a second hearing.
		s.improve(ctx, budget.Share(0.05))
		s.admit(ctx, budget.Share(0.2))
	}
	if left, remains := tracker.left(); remains {
		s.improve(ctx, left)
	}
	s.Submit(s.reverseRoutes())
}

// lanes returns into how many parts to divide work so that all threads are busy.
func (s *Search) lanes(b Budget) int {
	if b.Iterations > 0 {
		return repeatableLanes
	}
	return len(s.byCost.workers)
}

func (s *Search) nextStream() uint64 {
	s.streams++
	return s.streams
}

// pool holds an annealer for each thread. They and their instance are made when first needed.
type pool struct {
	instance func() *instance
	workers  []*annealer
}

func newPool(threads int, build func() *instance) pool {
	return pool{instance: sync.OnceValue(build), workers: make([]*annealer, max(1, threads))}
}

// worker returns a thread's annealer, seeded for a task.
func (s *Search) worker(from *pool, thread int, stream uint64) *annealer {
	if from.workers[thread] == nil {
		from.workers[thread] = newAnnealer(from.instance())
	}
	a := from.workers[thread]
	a.pcg.Seed(s.seed, stream*0x9e3779b97f4a7c15)
	a.validSteps, a.restedSteps = 0, 0
	return a
}

// task is one thread's piece of work. Its result must depend on its number and its annealer's seed alone, not on earlier tasks.
type task func(n int, a *annealer, allowance *allowance) *problem.Solution

// inParallel divides a budget evenly among tasks, and returns their results in order. Tasks that ctx kept from
// starting give nil.
func (s *Search) inParallel(ctx context.Context, from *pool, tasks int, budget Budget, run task) []*problem.Solution {
	threads, first := min(tasks, len(from.workers)), s.streams+1
	s.streams += uint64(tasks)
	results, tracker := make([]*problem.Solution, tasks), s.newTracker(budget)
	var group parallel.Group
	for thread := range threads {
		group.Go(func() {
			for n := thread; n < tasks && ctx.Err() == nil; n += threads {
				each := budget.Share(1 / float64(tasks))
				if budget.Iterations == 0 {
					left, _ := tracker.left()
					each = left.Share(1 / float64((tasks-n+threads-1)/threads))
				}
				results[n] = run(n, s.worker(from, thread, first+uint64(n)), s.allow(ctx, each))
			}
		})
	}
	group.Wait()
	return results
}
