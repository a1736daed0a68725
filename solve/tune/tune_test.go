package tune

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve"
	"despacho/solve/internal/problem"
)

func someDays(n int) (days []*domain.Day) {
	for seed := range uint64(n) {
		days = append(days, randomday.New(seed, randomday.Shape{Customers: 6 + int(seed%4), Trucks: 4, Fill: 0.7}))
	}
	return days
}

func TestReportsWhatTheWeightsReallyCost(t *testing.T) {
	training, keptOut := Split(someDays(12), 1)
	result, err := Calibrate(t.Context(), training, keptOut, Options{Runs: 2000, Seed: 1, Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	if again, _ := Calibrate(t.Context(), training, keptOut, Options{Runs: 2000, Seed: 1, Threads: 3}); again != result {
		t.Errorf("on three threads %+v, on one %+v", again, result)
	}
	if !result.Training.Wins() || onGrid(result.Found).weights() != result.Found {
		t.Errorf("no better weights on the grid: %+v", result)
	}
	if blind, _ := Calibrate(t.Context(), training, nil, Options{Runs: 2000, Seed: 1}); blind.Found != result.Found {
		t.Error("the days kept out steered the choice of weights")
	}
	var published, found domain.Money
	for _, day := range keptOut {
		old, _ := solve.Solve(t.Context(), day, solve.Options{Method: domain.HCP})
		tuned, _ := solve.Solve(t.Context(), day, solve.Options{Method: domain.HCP, Weights: &result.Found})
		if slices.Equal(old.Plan.Waiting, tuned.Plan.Waiting) {
			published, found = published+old.Plan.Cost, found+tuned.Plan.Cost
		}
	}
	if got := result.KeptOut; got.Published.Rounded() != published.Rounded() || got.New.Rounded() != found.Rounded() {
		t.Errorf("reported %+v, but solving gives %v and %v", got, published, found)
	}
}

func plan(cost domain.Money, shipped ...domain.Kg) *problem.Solution {
	return &problem.Solution{Cost: cost, Shipped: shipped}
}

func TestAnUnservedDayNeverLooksCheap(t *testing.T) {
	full, short := plan(900, 10, 10), plan(100, 10, 0)
	if byMerit(full, short) >= 0 || byMerit(plan(900, 10, 0), plan(1, 0, 99)) >= 0 {
		t.Error("shipping less, or a younger order instead, ranks higher")
	}
	c := compare([]*problem.Solution{full, plan(500, 5)}, []*problem.Solution{short, plan(400, 5)})
	if want := (Comparison{Days: 2, ShipsLess: 1, Published: 500, New: 400}); c != want {
		t.Errorf("got %+v, want %+v", c, want)
	}
	if weights := (Result{Found: steps{}.weights(), All: c}).Weights(); weights != domain.PublishedWeights() {
		t.Errorf("weights that leave an order behind were adopted: %v", weights)
	}
}

func TestFriedmanDropsOnlyOnEvidence(t *testing.T) {
	runner := func(costs ...domain.Money) *candidate {
		c := &candidate{}
		for _, cost := range costs {
			c.plans = append(c.plans, plan(cost, 1))
		}
		return c
	}
	a, b, last := runner(1, 2, 1, 2, 1, 1), runner(2, 1, 2, 1, 2, 2), runner(3, 3, 3, 3, 3, 3)
	if sorted, keep := friedman([]*candidate{last, b, a}, []int{0, 1, 2, 3, 4, 5}); !slices.Equal(sorted[:keep], []*candidate{a, b}) {
		t.Errorf("after six days %d are kept, want the two that take turns to win", keep)
	}
	if _, keep := friedman([]*candidate{last, b, a}, []int{0, 1}); keep != 3 {
		t.Errorf("after two days %d are kept, want all", keep)
	}
	if chi, student := chiSquareQuantile(10), studentQuantile(10); math.Abs(chi-18.307) > 0.02 || math.Abs(student-2.228) > 0.005 {
		t.Errorf("quantiles %v and %v, but tables give 18.307 and 2.228", chi, student)
	}
}

func TestFewDaysAndInterruption(t *testing.T) {
	for n, want := range map[int]int{1: 0, 2: 1, 4: 1, 32: 11} {
		if training, keptOut := Split(someDays(n), 7); len(keptOut) != want || len(training) != n-want {
			t.Errorf("of %d days %d are kept out, want %d", n, len(keptOut), want)
		}
	}
	if _, err := Calibrate(t.Context(), nil, someDays(1), Options{}); !errors.Is(err, ErrNoDays) {
		t.Errorf("with no training day: %v", err)
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	result, err := Calibrate(stopped, someDays(1), nil, Options{})
	if err != nil || result.Found != domain.PublishedWeights() || result.All.Published == 0 {
		t.Errorf("stopped at once: %+v, %v", result, err)
	}
}
