package tune

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"despacho/solve/internal/insertion"
	"despacho/solve/internal/parallel"
	"despacho/solve/internal/problem"
)

const (
	elites       = 5 // survive a race and breed
	daysUntested = 5 // that every candidate runs before any is dropped
	races        = 10
	// The spread of new candidates around their parents, in steps, narrows from the second race to the last.
	widest, narrowest = 6.0, 1.0
)

type candidate struct {
	steps steps
	plans []*problem.Solution // by day, without routes; nil until run
}

type racer struct {
	Options
	random   *rand.Rand
	days     []*problem.Problem // the training days first
	training int
	spent    int
	// published is the yardstick: a candidate that ships less than it does on any day is out.
	published *candidate
}

func (r *racer) newCandidate(s steps) *candidate {
	return &candidate{steps: s, plans: make([]*problem.Solution, len(r.days))}
}

// iterate races new candidates against the survivors of the last race, and returns the last survivors.
func (r *racer) iterate(ctx context.Context) []*candidate {
	best, seen := []*candidate{r.published}, map[steps]bool{r.published.steps: true}
	for race := 0; race < races && r.spent < r.Runs && ctx.Err() == nil; race++ {
		// The average candidate lasts through the untested days and a third of the others.
		lifetime := min(r.training, daysUntested+(r.training-daysUntested)/3)
		field := slices.Clone(best)
		spread := widest * math.Pow(narrowest/widest, float64(race-1)/(races-2))
		for range max(1, (r.Runs-r.spent)/(races-race)/lifetime) {
			s := anywhere(r.random)
			if race > 0 {
				s = best[min(r.random.IntN(len(best)), r.random.IntN(len(best)))].steps.near(r.random, spread)
			}
			if !seen[s] {
				seen[s], field = true, append(field, r.newCandidate(s))
			}
		}
		// The old elites have run every day, so bad luck in the first few does not lose them.
		order := r.random.Perm(r.training)
		survivors := slices.DeleteFunc(r.race(ctx, field, order), func(c *candidate) bool { return slices.Contains(best, c) })
		if ctx.Err() == nil {
			best, _ = friedman(append(best, survivors...), order)
			best = best[:min(len(best), elites)]
		}
	}
	return best
}

// race runs the field on the days in order, drops the candidates that a test shows to be worse than the leader, and
// returns the rest.
func (r *racer) race(ctx context.Context, field []*candidate, order []int) []*candidate {
	for n, day := range order {
		r.evaluate(ctx, []*candidate{r.published}, day)
		r.evaluate(ctx, field, day)
		if ctx.Err() != nil {
			return nil
		}
		field = slices.DeleteFunc(field, func(c *candidate) bool {
			return c.plans[day].Shipped.Compare(r.published.plans[day].Shipped) < 0
		})
		if r.Progress != nil {
			r.Progress(min(1, float64(r.spent)/float64(r.Runs)))
		}
		if run := order[:n+1]; len(run) >= daysUntested && len(field) > elites {
			var keep int
			field, keep = friedman(field, run)
			field = field[:max(keep, elites)]
		}
	}
	return field
}

// evaluate runs, in parallel, the candidates that have not run the day yet.
func (r *racer) evaluate(ctx context.Context, field []*candidate, day int) {
	due := slices.DeleteFunc(slices.Clone(field), func(c *candidate) bool { return c.plans[day] != nil })
	var next atomic.Int64
	var threads parallel.Group
	for range min(r.Threads, len(due)) {
		threads.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(due)) && ctx.Err() == nil; i = next.Add(1) - 1 {
				if s := insertion.New(r.days[day], r.Method, due[i].steps.weights()).Solve(ctx); ctx.Err() == nil {
					due[i].plans[day] = &problem.Solution{Shipped: s.Shipped, Cost: s.Cost}
				}
			}
		})
	}
	threads.Wait()
	r.spent += len(due)
}
