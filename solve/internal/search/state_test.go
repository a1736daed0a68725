package search

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve/internal/problem"
)

// started returns an annealer on the first plan of a synthetic day, with all that could ship by weight.
func started(seed uint64, shape randomday.Shape) (*Search, *annealer) {
	s := New(problem.New(randomday.New(seed, shape), domain.Locks{}), seed, 1)
	a := s.worker(&s.byCost, 0, s.nextStream())
	a.start(s.best, s.byWeight)
	a.leeway = a.leewayFor(float64(a.tripCost))
	return s, a
}

func near[T ~float64](a, b T) bool { return a == b || math.Abs(float64(a-b)) < 1e-5 }

// audit recomputes every figure that the state keeps up incrementally.
func audit(s *state) error {
	var sum totals
	delivered, visits := make([]domain.Kg, len(s.Sites)), make([]int, len(s.Sites))
	for r := range s.routes {
		kept := &s.routes[r]
		truck := s.Trucks[kept.truck]
		fresh := route{truck: kept.truck, capacity: truck.Capacity, rate: truck.Rate + s.tie}
		for i := 1; i < len(kept.stops); i++ {
			before, stop := kept.stops[i-1], kept.stops[i]
			leg := s.Leg(int(before.site), int(stop.site))
			fresh.km += leg.Km
			if leg != before.onward {
				return fmt.Errorf("route %d keeps a stale leg before stop %d", r, i)
			}
			if i == len(kept.stops)-1 {
				break
			}
			if err := auditStop(s, place{r, i}); err != nil {
				return fmt.Errorf("route %d, stop %d: %w", r, i, err)
			}
			fresh.load, delivered[stop.site] = fresh.load+stop.kg, delivered[stop.site]+stop.kg
			visits[stop.site]++
			if stop.split {
				fresh.splits++
			}
		}
		trip := s.Summary(s.export(kept).Stops)
		fresh.cost = s.costOf(kept.truck, trip)
		if !near(fresh.cost, kept.cost) || s.Tariffs && trip.PerTonne != kept.perTonne {
			return fmt.Errorf("route %d costs %v at %v a tonne, want %v at %v", r, kept.cost, kept.perTonne, fresh.cost, trip.PerTonne)
		}
		if !near(fresh.km, kept.km) || fresh.load != kept.load || fresh.splits != kept.splits || fresh.capacity != kept.capacity ||
			fresh.rate != kept.rate || kept.stops[0].leave != truck.Ready {
			return fmt.Errorf("route %d is %+v, want %+v", r, *kept, fresh)
		}
		if s.routeOf[kept.truck] != r || s.idle.has(kept.truck) != (kept.visits() == 0) || s.over.has(r) != (fresh.room() < 0 || kept.overtime > 0) {
			return fmt.Errorf("route %d is filed wrongly", r)
		}
		if s.softDuty && kept.overtime != s.overtimeWith(kept, 0, 0) {
			return fmt.Errorf("route %d keeps a stale overtime", r)
		}
		sum.cost, sum.excess, sum.overtime = sum.cost+fresh.cost, sum.excess+s.overload(fresh.room()), sum.overtime+kept.overtime
		sum.stops, sum.used = sum.stops+kept.visits(), sum.used+min(1, kept.visits())
	}
	if !near(sum.cost, s.cost) || sum.excess != s.excess || sum.overtime != s.overtime || sum.stops != s.stops || sum.used != s.used {
		return fmt.Errorf("totals are %+v, want %+v", s.totals, sum)
	}
	for site, kg := range delivered {
		if slices.Contains(s.absent, int32(site)) {
			kg += s.cargoes[site].Kg
		}
		if kg != s.cargoes[site].Kg || visits[site] != len(s.visitors[site]) || visits[site] > s.Sites[site].Visits {
			return fmt.Errorf("site %d gets %d of %d kg in %d visits", site, kg, s.cargoes[site].Kg, visits[site])
		}
	}
	return nil
}

// auditStop holds a stop's times against its neighbours'. There are no cycles, so all are right if each is.
func auditStop(s *state, p place) error {
	route := &s.routes[p.route]
	before, stop, after := route.stops[p.position-1], route.stops[p.position], route.stops[p.position+1]
	site := &s.Sites[stop.site]
	arrival, deadline := before.leave.Add(before.onward.Drive), after.latest.Add(-stop.onward.Drive)
	if ahead, found := s.inQueue(p.route, stop.site, -1); found && site.Dock {
		arrival = max(arrival, s.at(ahead).leave)
	}
	if behind, found := s.inQueue(p.route, stop.site, +1); found && site.Dock {
		deadline = min(deadline, s.at(behind).latest)
	}
	start, latest := site.Earliest(arrival), site.Latest(deadline.Add(-site.Service))
	switch {
	case !near(start.Add(site.Service), stop.leave) || !near(latest, stop.latest):
		return fmt.Errorf("keeps %+v, want a start from %v to %v", stop, start, latest)
	case start > latest+1e-5:
		return fmt.Errorf("starts at %v, after %v", start, latest)
	case stop.kg <= 0 || !site.Admits[route.truck] || stop.split != (len(s.visitors[stop.site]) > 1):
		return fmt.Errorf("%+v is empty, barred or wrongly marked", stop)
	}
	return nil
}

func TestIncrementalFiguresMatchARecomputation(t *testing.T) {
	for seed := range uint64(150) {
		n := 2 + int(seed%30)
		if seed%50 == 0 {
			n = 120 // large enough for neighbour lists
		}
		_, a := started(seed, randomday.Shape{Customers: n, Trucks: 1 + n/2, Fill: 0.9, Wild: true, Freight: seed%2 == 1})
		for i := 0; i < 300 && len(a.Sites) > 1; i++ {
			a.step(float64(a.tripCost) / 4)
			if err := audit(a.state); err != nil {
				t.Fatalf("seed %d, iteration %d: %v", seed, i, err)
			}
		}
		if a.best.found {
			if _, err := a.Plan(a.solution(a.best.routes), domain.Search); err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
		}
	}
}

func TestAnIterationAllocatesNothing(t *testing.T) {
	_, a := started(1, randomday.Shape{Customers: 40, Trucks: 18, Fill: 0.9})
	iterate := func() {
		for range 1000 {
			a.step(float64(a.tripCost) / 10)
		}
	}
	for range 10 {
		iterate()
	}
	// A buffer still grows now and then, when a route is longer than any that it has held.
	if allocations := testing.AllocsPerRun(3, iterate); allocations > 5 {
		t.Errorf("%v allocations in 1,000 iterations", allocations)
	}
}

func BenchmarkIteration(b *testing.B) {
	for _, n := range []int{10, 40, 100, 1000} {
		b.Run(fmt.Sprint(n, " customers"), func(b *testing.B) {
			s, a := started(1, randomday.Shape{Customers: n, Trucks: n * 44 / 100, Fill: 0.9})
			s.Run(context.Background(), Budget{Iterations: 100 * n}, func() {})
			a.start(s.best, s.best.Shipped)
			b.ReportAllocs()
			b.ResetTimer()
			a.cool(s.soloTemperature(), s.finalTemperature(), s.allow(context.Background(), Budget{Iterations: b.N}), func() {})
		})
	}
}

func TestOvertimeIsNeverKept(t *testing.T) {
	day := randomday.New(1, randomday.Shape{Customers: 20, Trucks: 12, Fill: 0.3})
	for i := range day.Vehicles {
		day.Vehicles[i].MaxDuty = 360
	}
	p := problem.New(day, domain.Locks{})
	s := New(p, 1, 1)
	s.Run(t.Context(), Budget{Iterations: 4000}, func() {})
	if _, err := p.Plan(s.Best(), domain.Search); err != nil || !s.instance.softDuty {
		t.Errorf("soft duty %v: %v", s.instance.softDuty, err)
	}
}
