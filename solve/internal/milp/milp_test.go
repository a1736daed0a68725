package milp

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/sample"
	"despacho/solve/internal/brute"
	"despacho/solve/internal/exact"
	"despacho/solve/internal/problem"
)

var days = flag.Uint64("days", 40, "how many random tiny days to hold against the brute force")

func needSolver(t *testing.T) {
	t.Helper()
	if !Available() {
		t.Skip("neither cbc nor highs is on PATH; on Debian, apt-get install coinor-cbc")
	}
}

// bare is a start that tells the solver what ships, and nothing of routes or their cost.
func bare(shipped problem.Selection) *problem.Solution {
	return &problem.Solution{Shipped: shipped, Cost: 1e6}
}

func TestAgreesWithBruteForce(t *testing.T) {
	needSolver(t)
	for seed := range *days {
		day := brute.TinyDay(seed)
		if seed%4 >= 2 {
			day = brute.TinyFreightDay(seed)
		}
		p := problem.New(day, domain.Locks{})
		admitted, _ := exact.Admit(t.Context(), p, p.Empty(), exact.Options{})
		if len(admitted.Routes) == 0 {
			continue
		}
		start := bare(admitted.Shipped)
		if seed%2 == 0 {
			start = admitted
		}
		result, err := Solve(t.Context(), p, start, Options{})
		if err != nil || !result.Optimal {
			t.Errorf("seed %d: %+v, %v", seed, result, err)
			continue
		}
		plan, err := p.Plan(result.Best, domain.MILP)
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if want, _ := brute.Cheapest(day, brute.ShippedBy(day, plan)); math.Abs(float64(plan.Cost-want)) > 2*gap {
			t.Errorf("seed %d costs %v, want %v", seed, plan.Cost, want)
		}
	}
}

func TestWorkedExample(t *testing.T) {
	needSolver(t)
	p := problem.New(sample.WorkedExample(), domain.Locks{})
	result, err := Solve(t.Context(), p, bare(p.ShippableByWeight()), Options{})
	if err != nil || !result.Optimal || result.Best.Cost.Rounded() != 2267.81 {
		t.Errorf("got %+v, %v; want a proved 2267.81", result, err)
	}
}

func TestWrittenModelKeepsTheSecondTerm(t *testing.T) {
	needSolver(t)
	p := problem.New(sample.WorkedExample(), domain.Locks{})
	var text bytes.Buffer
	folder := t.TempDir()
	if err := errors.Join(Write(&text, p, p.ShippableByWeight()), os.WriteFile(filepath.Join(folder, modelFile), text.Bytes(), 0o600)); err != nil {
		t.Fatal(err)
	}
	a, err := installed().run(t.Context(), folder, limits{cutoff: 1e6})
	if err != nil {
		t.Fatal(err)
	}
	// Truck 1 waits for the dock at customer 1 until 16:05:24, and starts no later.
	if start := domain.Clock(a.values[b(1, 1)]); start.String() != "16:05:24" {
		t.Errorf("truck 1 starts at customer 1 at %v", start)
	}
}

func TestRowsAreNamedAfterTheThesis(t *testing.T) {
	day := sample.WorkedExample()
	day.Vehicles[0].ID = "a name\nEnd"
	p := problem.New(day, domain.Locks{})
	var text strings.Builder
	if err := Write(&text, p, p.ShippableByWeight()); err != nil {
		t.Fatal(err)
	}
	for n := 1; n <= 17; n++ {
		if !regexp.MustCompile(fmt.Sprintf(`\n c%d[_:]`, n)).MatchString(text.String()) {
			t.Errorf("no row c%d", n)
		}
	}
	if n := strings.Count(text.String(), "\nEnd"); n != 1 {
		t.Errorf("%d lines end the model: a truck's name got out of its comment", n)
	}
}

func TestCustomersAtOnePointFormNoSubtour(t *testing.T) {
	needSolver(t)
	day := randomday.New(1, randomday.Shape{Customers: 3, Trucks: 1, Fill: 0.3})
	for i := range day.Customers {
		day.Customers[i] = domain.Customer{ID: day.Customers[i].ID, Point: day.Customers[0].Point, Close: domain.DefaultClose}
	}
	p := problem.New(day, domain.Locks{})
	result, err := Solve(t.Context(), p, bare(p.ShippableByWeight()), Options{})
	if _, want := brute.Solve(day); err != nil || !result.Optimal || result.Best.Cost.Rounded() != want.Rounded() {
		t.Errorf("got %+v, %v; want a proved %v", result, err, want)
	}
}

func TestNoProofWhenCutShortOrContradicted(t *testing.T) {
	needSolver(t)
	p := problem.New(randomday.New(3, randomday.Shape{Customers: 7, Trucks: 4, Fill: 0.95}), domain.Locks{})
	optimum := exact.Prove(t.Context(), p, p.Empty(), exact.Options{}).Best
	result, err := Solve(t.Context(), p, optimum, Options{Nodes: 1})
	if err != nil || result.Optimal || result.Refuted || result.LowerBound <= 0 || result.LowerBound > optimum.Cost {
		t.Errorf("after one node: %+v, %v; the optimum is %v", result, err, optimum.Cost)
	}

	stopped, stop := context.WithCancel(t.Context())
	stop()
	result, err = Solve(stopped, p, optimum, Options{})
	if err != nil || result != (Result{Best: optimum}) {
		t.Errorf("stopped: %+v, %v", result, err)
	}

	impossible := &problem.Solution{Shipped: optimum.Shipped, Cost: 1}
	result, err = Solve(t.Context(), p, impossible, Options{})
	if err != nil || result.Optimal || !result.Refuted {
		t.Errorf("with a cost that no plan has: %+v, %v", result, err)
	}
}

func TestWithoutASolver(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	p := problem.New(sample.WorkedExample(), domain.Locks{})
	if _, err := Solve(t.Context(), p, bare(p.ShippableByWeight()), Options{}); !errors.Is(err, ErrNoSolver) {
		t.Errorf("got %v", err)
	}
}
