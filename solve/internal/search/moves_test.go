package search

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve/internal/problem"
)

// auditTally recomputes the figures that only local moves keep.
func auditTally(s *state) error {
	for r := range s.routes {
		stops := s.routes[r].stops
		if last := stops[len(stops)-1]; !near(last.kmSoFar, s.routes[r].km) || last.kgSoFar != s.routes[r].load {
			return fmt.Errorf("route %d keeps a stale tally", r)
		}
	}
	for site := 1; site < len(s.Sites); site++ {
		if len(s.visitors[site]) > 0 && s.at(s.placeOf[site]).site != int32(site) {
			return fmt.Errorf("site %d keeps a stale place", site)
		}
		if len(s.visitors[site]) > 1 && !s.cutsAsWeighed(int32(site)) && !slices.Contains(s.miscut, int32(site)) {
			return fmt.Errorf("site %d cuts a bag unnoticed", site)
		}
	}
	return nil
}

func TestLocalMovesKeepEveryFigureTrue(t *testing.T) {
	changed, split := 0, 0
	for seed := range uint64(120) {
		n := 14 + int(seed%30)
		_, a := started(seed, randomday.Shape{Customers: n, Trucks: n / 2, Fill: 0.9, Wild: seed%4 > 0, Freight: seed%3 == 1})
		if a.localIterations(0) == 0 {
			continue
		}
		a.build()
		a.tallyAll()
		for i := range 60 {
			cost, stops := a.cost, a.stops
			a.moveLocally(float64(a.tripCost) / 4)
			for _, err := range []error{audit(a.state), auditTally(a.state)} {
				if err != nil {
					t.Fatalf("seed %d, iteration %d: %v", seed, i, err)
				}
			}
			if !near(cost, a.cost) {
				changed++
			}
			if a.stops > stops {
				split++
			}
		}
		if a.best.found {
			if _, err := a.Plan(a.solution(a.best.routes), domain.Search); err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
		}
	}
	if changed < 1000 || split < 100 {
		t.Errorf("only %d iterations changed the cost and %d split a site, so the audit saw little", changed, split)
	}
}

func TestLocalMovesKeepAPinnedSiteOnItsTruck(t *testing.T) {
	day := randomday.New(3, randomday.Shape{Customers: 25, Trucks: 14, Fill: 0.7})
	free := New(problem.New(day, domain.Locks{}), 1, 1)
	plan, err := free.instance.Plan(free.best, domain.Search)
	if err != nil {
		t.Fatal(err)
	}
	locks := domain.Locks{Pins: map[domain.CustomerID]domain.VehicleID{}}
	for _, route := range plan.Routes[:5] {
		locks.Pins[route.Stops[0].Customer] = route.Vehicle
	}
	s := New(problem.New(day, locks), 1, 1)
	a := s.worker(&s.byCost, 0, s.nextStream())
	a.start(s.best, s.best.Shipped)
	a.tallyAll()
	for i := range 500 {
		a.moveLocally(float64(a.tripCost))
		for site, rules := range a.Sites {
			if rules.Pin != problem.NoTruck && len(a.visitors[site]) > 0 && !a.isVisitedBy(int32(site), a.routeOf[rules.Pin]) {
				t.Fatalf("iteration %d took site %d off its truck", i, site)
			}
		}
	}
}

func TestLocalMovesAloneNeverRaiseThePriceWhenCold(t *testing.T) {
	s, a := started(5, randomday.Shape{Customers: 40, Trucks: 20, Fill: 0.7})
	a.start(s.best, s.best.Shipped)
	a.tallyAll()
	first := a.price()
	for range 500 {
		before := a.price()
		a.moveLocally(0)
		if a.price() > before+1e-3 {
			t.Fatalf("the price rose from %v to %v", before, a.price())
		}
	}
	if a.price() > 0.9*first {
		t.Errorf("the greedy first plan only went from %v to %v", first, a.price())
	}
}

// roundedDay is a synthetic day's sites and orders on roads of whole kilometres, with no times, bars, bags or limit on visits.
func roundedDay(seed uint64) *domain.Day {
	day := randomday.New(seed, randomday.Shape{Customers: 30, Trucks: 16, Fill: 0.8})
	day.Rules.MaxVisits = 0
	places := len(day.Customers) + 1
	km, minutes := make([][]domain.Km, places), make([][]domain.Minutes, places)
	for from := range places {
		km[from], minutes[from] = make([]domain.Km, places), make([]domain.Minutes, places)
		for to := range places {
			length, _ := day.Leg(domain.Site(from), domain.Site(to))
			km[from][to] = domain.Km(math.Round(float64(length) / 10))
		}
	}
	day.Roads.Km, day.Roads.Minutes = km, minutes
	for i, c := range day.Customers {
		day.Customers[i] = domain.Customer{ID: c.ID, Name: c.Name, Open: day.Depot.Open, Close: day.Depot.Close}
	}
	for i := range day.Orders {
		day.Orders[i].Bag = 0
	}
	return day
}

func TestShortcutsLeaveAValidPlanThatIsNoDearer(t *testing.T) {
	saved := domain.Money(0)
	for seed := range uint64(8) {
		p := problem.New(roundedDay(seed), domain.Locks{})
		s := New(p, seed, 1)
		short := s.instance.findShortcuts(t.Context())
		if short == nil {
			t.Fatalf("seed %d: rounding made no shortcut", seed)
		}
		a := s.worker(&s.byCost, 0, s.nextStream())
		a.start(s.best, s.best.Shipped)
		for r := range a.routes {
			a.takeShortcuts(r, short)
		}
		if err := audit(a.state); err != nil || !a.valid() || a.cost > s.best.Cost+problem.CostNoise {
			t.Fatalf("seed %d: from %v to %v, valid %v: %v", seed, s.best.Cost, a.cost, a.valid(), err)
		}
		saved += s.best.Cost - a.cost
		s.Run(t.Context(), Budget{Iterations: 2000}, func() {})
		if plan, err := p.Plan(s.Best(), domain.Search); err != nil || !near(plan.Cost, s.Best().Cost) {
			t.Fatalf("seed %d: the search counts %v for a plan of another cost: %v", seed, s.Best().Cost, err)
		}
	}
	if saved <= 0 {
		t.Error("no shortcut was taken")
	}
}
