package search

import (
	"context"
	"flag"
	"math"
	"testing"

	"despacho/domain"
	"despacho/solve/internal/brute"
	"despacho/solve/internal/problem"
)

var tinyDays = flag.Uint64("days", 120, "how many tiny days to hold against brute force")

func TestSearchMatchesBruteForce(t *testing.T) {
	for seed := range *tinyDays {
		wantBruteForcesPlan(t, seed)
	}
}

// On this day 37,900 kg fit on two trucks by weight, which is all that a squeeze looks at, but not in whole bags.
func TestRoutesThatBagsCannotLoadAreNoPlan(t *testing.T) { wantBruteForcesPlan(t, 657) }

func wantBruteForcesPlan(t *testing.T, seed uint64) {
	t.Helper()
	day := brute.TinyDay(seed)
	if seed%2 == 1 {
		day = brute.TinyFreightDay(seed)
	}
	p := problem.New(day, domain.Locks{})
	s := New(p, seed, 1)
	s.Run(context.Background(), Budget{Iterations: 20_000}, func() {})
	plan, err := p.Plan(s.Best(), domain.Search)
	if err != nil {
		t.Fatalf("seed %d: %v", seed, err)
	}
	shipped, cost := brute.Solve(day)
	got := brute.ShippedBy(day, plan)
	order := brute.Compare(day, got, shipped)
	if order > 0 { // a younger order's customer was a shortcut
		cost, _ = brute.Cheapest(day, got)
	}
	if order < 0 || math.Abs(float64(plan.Cost-cost)) > 1e-3 {
		t.Errorf("seed %d: ships %v for %.2f; brute force ships %v for %.2f", seed, got, plan.Cost, shipped, cost)
	}
}
