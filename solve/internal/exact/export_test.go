package exact

import (
	"context"
	"flag"

	"despacho/solve/internal/problem"
)

// Days scales the tests on random days.
var Days = flag.Uint64("days", 800, "how many random tiny days to hold against the brute force")

// AssistedAtRoot returns a tree's best solution after it was offered another, as if a long proof had gone before.
func AssistedAtRoot(ctx context.Context, p *problem.Problem, start, offered *problem.Solution) *problem.Solution {
	t := tree{instance: newInstance(p, start.Shipped), meter: newMeter(ctx, 0), best: start, cutoff: cutoffBelow(start)}
	t.improved = func(*problem.Solution) {}
	t.assist = func(*problem.Solution, int64) *problem.Solution { return offered }
	t.openRoot()
	t.meter.spend(firstAssist)
	t.seekAssistance()
	return t.best
}
