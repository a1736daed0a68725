package exact_test

import (
	"context"
	"reflect"
	"testing"
	"time"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/sample"
	"despacho/solve/internal/exact"
	"despacho/solve/internal/insertion"
	"despacho/solve/internal/problem"
)

func morning(seed uint64, customers, trucks int) (*problem.Problem, *problem.Solution) {
	p := problem.New(randomday.New(seed, randomday.Shape{Customers: customers, Trucks: trucks, Fill: 0.85}), domain.Locks{})
	return p, insertion.New(p, domain.HSP, domain.PublishedWeights()).Solve(context.Background())
}

func TestWorkedExample(t *testing.T) {
	p := problem.New(sample.WorkedExample(), domain.Locks{})
	var shown []*problem.Solution
	result := exact.Prove(t.Context(), p, p.Empty(), exact.Options{Improved: func(s *problem.Solution) { shown = append(shown, s) }})
	if !result.Optimal || result.Best.Cost.Rounded() != 2267.81 || result.LowerBound != result.Best.Cost {
		t.Fatalf("got %+v at %v, want a proved 2267.81", result, result.Best.Cost)
	}
	for i := 1; i < len(shown); i++ {
		if !shown[i].Beats(shown[i-1]) {
			t.Errorf("improvement %d is none", i)
		}
	}
	if shown[len(shown)-1] != result.Best {
		t.Error("the best was not shown")
	}
	if again := exact.Prove(t.Context(), p, result.Best, exact.Options{}); again.Best != result.Best || !again.Optimal {
		t.Error("an optimal start was not kept")
	}
}

func TestLimitedWorkRepeatsOnAnyNumberOfThreads(t *testing.T) {
	p, start := morning(4, 18, 9)
	for _, work := range []int64{20, 150} {
		options := exact.Options{Threads: 1, Work: work * exact.WorkPerMillisecond}
		alone := exact.Prove(t.Context(), p, start, options)
		options.Threads = 5
		if together := exact.Prove(t.Context(), p, start, options); !reflect.DeepEqual(alone, together) {
			t.Errorf("work %d: %+v on one thread, %+v on five", work, alone, together)
		}
		if work == 20 && alone.Optimal {
			t.Error("the day is too easy to run out of work")
		}
	}
}

func TestWithoutAProofThereIsStillABound(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for want, customers := range map[exact.Obstacle]int{exact.OutOfTime: 12, exact.TooLarge: 70} {
		p, start := morning(1, customers, customers)
		result := exact.Prove(stopped, p, start, exact.Options{})
		if result.Best != start || result.Optimal || result.Obstacle != want || result.LowerBound <= 0 || result.LowerBound >= start.Cost {
			t.Errorf("%d customers: %+v, want %s", customers, result, want)
		}
	}
}

func TestWorthwhileWeighsTheLengthOfRoutes(t *testing.T) {
	day := randomday.New(1, randomday.Shape{Customers: 25, Trucks: 10})
	if p := problem.New(day, domain.Locks{}); !exact.Worthwhile(p, time.Second) || exact.Worthwhile(p, time.Millisecond) {
		t.Error("25 customers with routes of about five stops need more than a millisecond and less than a second")
	}
	for i := range day.Customers {
		day.Customers[i].Service = 5
	}
	if exact.Worthwhile(problem.New(day, domain.Locks{}), time.Minute) {
		t.Error("25 customers that fit on one route are out of reach")
	}
}

func BenchmarkProveTwentyCustomers(b *testing.B) {
	p, start := morning(1, 20, 8)
	for b.Loop() {
		if !exact.Prove(b.Context(), p, start, exact.Options{Threads: 1}).Optimal {
			b.Fatal("no proof")
		}
	}
}

func TestAPlanFromTheAssistantIsKeptOnlyIfItShipsTheSame(t *testing.T) {
	p, start := morning(4, 18, 9)
	best := exact.Prove(t.Context(), p, start, exact.Options{Threads: 1}).Best
	if !best.Beats(start) {
		t.Fatal("the start is too good")
	}
	for _, offered := range []*problem.Solution{best, p.Empty()} {
		if kept := exact.AssistedAtRoot(t.Context(), p, start, offered); (kept == offered) != (offered == best) {
			t.Errorf("offered a plan of %v, kept one of %v", offered.Cost, kept.Cost)
		}
	}
}
