package solve

import (
	"time"

	"despacho/solve/internal/parallel"
	"despacho/solve/internal/problem"
)

const progressEvery = 40 * time.Millisecond

// reportProgress reports the first plan at once and better ones as they come, until the returned function is
// called. It runs beside the search, which therefore never waits for the caller.
func (r *run) reportProgress() (stop func()) {
	var reported *problem.Solution
	report := func() {
		news := Progress{Done: r.done()}
		if latest := r.search.Latest(); latest != reported {
			// A solution that fails the check is not shown; if it stays the best, Solve returns the error.
			news.Plan, _ = r.problem.Plan(latest, r.Method)
			reported = latest
		}
		r.Progress(news)
	}
	report()
	stopped := make(chan struct{})
	var reporter parallel.Group
	reporter.Go(func() {
		for pause := progressEvery; ; {
			select {
			case <-stopped:
				return
			case <-time.After(pause):
			}
			begun := time.Now()
			report()
			pause = max(progressEvery, 20*time.Since(begun)) // a large day's plans are slow to time and check
		}
	})
	return func() {
		close(stopped)
		reporter.Wait()
	}
}

func (r *run) done() float64 {
	var done float64
	if r.Time > 0 {
		done = float64(time.Since(r.begun)) / float64(r.Time)
	}
	if r.Iterations > 0 {
		done = max(done, float64(r.search.Iterations())/float64(r.Iterations))
	}
	return min(1, done)
}
