package exact_test

import (
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve/internal/brute"
	"despacho/solve/internal/exact"
	"despacho/solve/internal/insertion"
	"despacho/solve/internal/problem"
	"despacho/solve/internal/search"
)

var days = exact.Days

func planOf(t *testing.T, p *problem.Problem, s *problem.Solution) *domain.Plan {
	t.Helper()
	plan, err := p.Plan(s, domain.Exact)
	if err != nil {
		t.Fatalf("%s: %v", p.Day.Name, err)
	}
	return plan
}

func TestAgreesWithBruteForce(t *testing.T) { agreeWithBruteForce(t, brute.TinyDay, *days, 99) }

func TestAgreesWithBruteForceOnFreight(t *testing.T) {
	agreeWithBruteForce(t, brute.TinyFreightDay, *days/3, 90)
}

func agreeWithBruteForce(t *testing.T, tinyDay func(uint64) *domain.Day, days, percentProved uint64) {
	var proved, split, dockWaits, waiting uint64
	// On these days the trips are within a hair of whole, or a customer has fewer pieces than trucks.
	seeds := []uint64{21984, 24075, 31661}
	for seed := range days {
		seeds = append(seeds, seed)
	}
	for _, seed := range seeds {
		day := tinyDay(seed)
		p := problem.New(day, domain.Locks{})
		start := p.Empty()
		if seed%3 == 0 {
			start = insertion.New(p, domain.HSP, domain.PublishedWeights()).Solve(t.Context())
		}
		result := exact.Prove(t.Context(), p, start, exact.Options{Threads: 1})
		plan := planOf(t, p, result.Best)
		shipped := brute.ShippedBy(day, plan)
		wantShipped, want := brute.Solve(day)
		if order := brute.Compare(day, shipped, wantShipped); order > 0 && seed%3 == 0 {
			want, _ = brute.Cheapest(day, shipped)
		} else if order != 0 && (order > 0 || result.Optimal) {
			t.Fatalf("seed %d ships %v, want %v", seed, shipped, wantShipped)
		}
		if !result.Optimal {
			// Left open on a tiny day are only how much of an oversize order fits, and cuts under a floor or least charge.
			oversize := result.Obstacle == exact.Admission && slices.ContainsFunc(p.Lots, func(l problem.Lot) bool { return l.Divisible })
			elastic := slices.ContainsFunc(p.Trucks, func(t problem.Truck) bool { return t.ByLoad && !t.Additive })
			if !oversize && (result.Obstacle != exact.Undecided || !elastic) {
				t.Errorf("seed %d: no proof: %s", seed, result.Obstacle)
			}
			want, _ = brute.Cheapest(day, shipped)
		}
		if plan.Cost < want-1e-3 || plan.Cost > want+1e-3 && result.Obstacle != exact.Undecided || result.LowerBound > want+1e-3 {
			t.Fatalf("seed %d costs %v with bound %v, want %v", seed, plan.Cost, result.LowerBound, want)
		}
		proved += oneIf(result.Optimal)
		waiting += oneIf(len(plan.Waiting) > 0)
		stops := 0
		waits := false
		for _, route := range plan.Routes {
			stops += len(route.Stops)
			waits = waits || slices.ContainsFunc(route.Stops, func(s domain.Stop) bool {
				return s.DockWait(day.Index().Customer(s.Customer)) > 0
			})
		}
		split, dockWaits = split+oneIf(stops > len(plan.Visits())), dockWaits+oneIf(waits)
	}
	t.Logf("of %d days: %d proved, %d with splits, %d with dock waits, %d with waiting orders", len(seeds), proved, split, dockWaits, waiting)
	if proved < days*percentProved/100 {
		t.Errorf("only %d of %d days were proved", proved, days)
	}
	if min(split, dockWaits, waiting) < days/50 {
		t.Error("the days are too easy to test splits, docks and admission")
	}
}

func oneIf(condition bool) uint64 {
	if condition {
		return 1
	}
	return 0
}

// Days too large for the brute force: a proof cut short at any point must bound the finished one.
func TestNoBoundExceedsTheOptimum(t *testing.T) {
	useful := 0
	for seed := range *days / 50 {
		day := randomday.New(seed, randomday.Shape{Customers: 10, Trucks: 5, Fill: 0.9, Wild: seed%2 == 0, Freight: seed%3 == 2})
		p := problem.New(day, domain.Locks{})
		start := insertion.New(p, domain.HCP, domain.PublishedWeights()).Solve(t.Context())
		full := exact.Prove(t.Context(), p, start, exact.Options{Work: 100 * exact.WorkPerMillisecond})
		planOf(t, p, full.Best)
		for work := int64(1); work < 10*exact.WorkPerMillisecond; work = work*3 + 100_000 {
			cut := exact.Prove(t.Context(), p, start, exact.Options{Work: work})
			planOf(t, p, cut.Best)
			same := slices.Equal(cut.Best.Shipped, full.Best.Shipped)
			switch {
			case start.Beats(cut.Best):
				t.Fatalf("seed %d, work %d: worse than the start", seed, work)
			case same && cut.LowerBound > full.Best.Cost+1e-3:
				t.Fatalf("seed %d, work %d: bound %v above a plan of %v", seed, work, cut.LowerBound, full.Best.Cost)
			case cut.Optimal != (cut.Obstacle == "") || cut.Optimal && (!same || cut.Best.Cost > full.Best.Cost+1e-3):
				t.Fatalf("seed %d, work %d: false proof", seed, work)
			case same && !cut.Optimal && cut.LowerBound > 0.9*full.Best.Cost:
				useful++
			}
		}
	}
	if useful == 0 {
		t.Error("no proof was cut short with a close bound")
	}
}

// On these days cuts and branching do real work. The proof starts from nothing, so the search is an independent witness.
func TestTheSearchNeverBeatsAProof(t *testing.T) {
	var proved uint64
	for seed := range *days / 100 {
		day := randomday.New(seed, randomday.Shape{Customers: 11, Trucks: 6, Fill: 0.9, Wild: seed%2 == 0, Freight: seed%3 == 2})
		p := problem.New(day, domain.Locks{})
		rival := search.New(p, seed, 1)
		rival.Run(t.Context(), search.Budget{Iterations: 5000}, func() {})
		result := exact.Prove(t.Context(), p, p.Empty(), exact.Options{Work: 150 * exact.WorkPerMillisecond})
		planOf(t, p, result.Best)
		if found := rival.Best(); slices.Equal(found.Shipped, result.Best.Shipped) {
			proved += oneIf(result.Optimal)
			if found.Cost < result.LowerBound-1e-3 {
				t.Errorf("seed %d: the search found %v, below the bound %v", seed, found.Cost, result.LowerBound)
			}
		}
	}
	t.Logf("%d proofs compared", proved)
	if proved < *days/200 {
		t.Error("too few proofs to compare")
	}
}
