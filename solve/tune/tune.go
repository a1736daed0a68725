// Package tune calibrates the eight weights of H_cp or H_sp on past days by iterated racing, as Dutra (2023),
// section 5.5.1, does with irace.
package tune

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// DefaultRuns is the default of Options.Runs.
const DefaultRuns = 50_000

// ErrNoDays means that there is no day to calibrate on.
var ErrNoDays = errors.New("no days to calibrate on")

// Options steer a calibration. The same days and options give the same result on any number of threads.
type Options struct {
	// Method is domain.HCP, the default, or domain.HSP.
	Method domain.Method
	// Runs is about how many times the heuristic may plan a day.
	Runs int
	Seed uint64
	// Threads defaults to the number of cores.
	Threads int
	// Progress, if set, gets the share of the runs that is spent, one call at a time.
	Progress func(done float64)
}

// Result is a calibration, held against the published weights.
type Result struct {
	// Found are the best weights on the training days.
	Found                  domain.Weights
	Training, KeptOut, All Comparison
}

// Weights returns the weights to use: those found if they win over all the days together, else the published ones.
func (r Result) Weights() domain.Weights {
	if r.All.Wins() {
		return r.Found
	}
	return domain.PublishedWeights()
}

// Calibrate races weights on the training days, and then tries the winner on the days kept out. When ctx ends it stops
// racing and reports on the best so far.
func Calibrate(ctx context.Context, training, keptOut []*domain.Day, o Options) (Result, error) {
	o.Method, o.Runs = cmp.Or(o.Method, domain.HCP), cmp.Or(max(0, o.Runs), DefaultRuns)
	o.Threads = cmp.Or(max(0, o.Threads), runtime.GOMAXPROCS(0))
	switch {
	case o.Method != domain.HCP && o.Method != domain.HSP:
		return Result{}, fmt.Errorf("the method %q has no weights", o.Method)
	case len(training) == 0:
		return Result{}, ErrNoDays
	}
	r := racer{Options: o, random: rand.New(rand.NewPCG(o.Seed, 0x7ace)), training: len(training)}
	for _, day := range slices.Concat(training, keptOut) {
		if err := day.Validate(); err != nil {
			return Result{}, err
		}
		r.days = append(r.days, problem.New(day, domain.Locks{}))
	}
	r.published = r.newCandidate(onGrid(domain.PublishedWeights()))
	finalists := r.iterate(ctx)

	for day := range r.days {
		r.evaluate(context.WithoutCancel(ctx), finalists, day)
		r.evaluate(context.WithoutCancel(ctx), []*candidate{r.published}, day)
	}
	against := func(c *candidate, from, to int) Comparison {
		return compare(r.published.plans[from:to], c.plans[from:to])
	}
	best := slices.MinFunc(finalists, func(a, b *candidate) int {
		return against(a, 0, r.training).order(against(b, 0, r.training))
	})
	return Result{
		Found: best.steps.weights(), Training: against(best, 0, r.training),
		KeptOut: against(best, r.training, len(r.days)), All: against(best, 0, len(r.days)),
	}, nil
}

// Split keeps about a third of the days out, spread evenly from the smallest to the largest. A single day is not kept out.
func Split(days []*domain.Day, seed uint64) (training, keptOut []*domain.Day) {
	days = slices.Clone(days)
	slices.SortStableFunc(days, func(a, b *domain.Day) int { return len(a.Orders) - len(b.Orders) })
	random := rand.New(rand.NewPCG(seed, 0x5b117))
	for group := range slices.Chunk(days, 3) {
		out := random.IntN(len(group))
		for i, day := range group {
			if i == out && len(group) > 1 {
				keptOut = append(keptOut, day)
			} else {
				training = append(training, day)
			}
		}
	}
	return training, keptOut
}
