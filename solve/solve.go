// Package solve plans a day by one of five methods, behind one entry point.
package solve

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"time"

	"despacho/domain"
	"despacho/solve/internal/milp"
	"despacho/solve/internal/problem"
	"despacho/solve/internal/search"
)

// ErrNoSolver means that the method milp found neither CBC nor HiGHS on PATH.
var ErrNoSolver = milp.ErrNoSolver

// Solve plans the day. When ctx ends it returns the best plan so far, and no error.
func Solve(ctx context.Context, day *domain.Day, options Options) (Result, error) {
	begun := time.Now()
	options.Method = cmp.Or(options.Method, domain.Search)
	if !slices.Contains(Methods(), options.Method) {
		return Result{}, fmt.Errorf("unknown method %q", options.Method)
	}
	if err := day.Validate(); err != nil {
		return Result{}, err
	}
	if options.Method == domain.MILP && !milp.Available() {
		return Result{}, ErrNoSolver
	}
	if options.Time <= 0 && options.Iterations <= 0 {
		options.Time = defaultTime(day, options.Method)
	}
	if options.Threads <= 0 {
		options.Threads = runtime.GOMAXPROCS(0)
	}
	r := &run{Options: options, problem: problem.New(day, options.Locks), begun: begun}
	if options.Keep != nil {
		r.kept = r.problem.Keep(options.Keep)
	}
	if options.Method != domain.HSP && options.Method != domain.HCP {
		r.search = search.New(r.problem, r.Seed, r.Threads)
		r.search.Submit(r.kept)
	}
	whole := ctx
	if options.Time > 0 {
		end := begun.Add(options.Time - min(options.Time/4, closingTime(r.problem)))
		r.deadline = end.Add(-r.finishingTime())
		var cancel context.CancelFunc
		whole, cancel = context.WithDeadline(ctx, end)
		defer cancel()
		ctx, cancel = context.WithDeadline(whole, r.deadline)
		defer cancel()
	}
	found, err := r.byMethod(ctx)
	if err != nil {
		return Result{}, err
	}
	return r.result(whole, r.breakTies(whole, found))
}

// DefaultTime returns the time that the search takes for this day when it is given none: 0.3 s for a small day,
// 3 s for one of 40 customers, and at most 15 s.
func DefaultTime(day *domain.Day) time.Duration {
	customers := map[domain.CustomerID]bool{}
	for _, order := range day.Orders {
		if !order.Held {
			customers[order.Customer] = true
		}
	}
	n := time.Duration(len(customers))
	if n <= 40 {
		return max(300*time.Millisecond, 3*time.Second*n*n/(40*40))
	}
	return min(15*time.Second, 3*time.Second+(n-40)*25*time.Millisecond)
}

// defaultTime gives the other methods only an upper limit, since they stop when they are done.
func defaultTime(day *domain.Day, method domain.Method) time.Duration {
	switch method {
	case domain.Search:
		return DefaultTime(day)
	case domain.MILP:
		return time.Minute
	}
	return max(10*time.Second, DefaultTime(day))
}

// closingTime is kept back from the run's time for turning the solution into a checked plan.
func closingTime(p *problem.Problem) time.Duration {
	return 2*time.Millisecond + time.Duration(len(p.Sites))*30*time.Microsecond
}

// finishingTime is kept back for shortening routes whose kilometres are free, and for advice if orders may wait.
func (r *run) finishingTime() time.Duration {
	var needed time.Duration
	sites := time.Duration(len(r.problem.Sites))
	if r.problem.FreeKm {
		needed += min(100*time.Millisecond, sites*2*time.Millisecond)
	}
	if r.search != nil && r.problem.LeavesWaiting(r.search.Best()) {
		needed += min(400*time.Millisecond, sites*4*time.Millisecond)
	}
	return min(needed, r.Time/10)
}
