package solve_test

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"testing"
	"time"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/sample"
	"despacho/solve"
)

var quick = solve.Options{Iterations: 3000}

// street is a day with 10 t trucks and shops 40 km from the depot and from each other, an hour's drive. Each shop
// has one order, named after it, and the first is the oldest.
func street(trucks int, tonnes ...domain.Kg) *domain.Day {
	day := &domain.Day{Name: "street", Rules: domain.DefaultRules(), Depot: domain.Depot{Open: domain.DefaultOpen, Close: domain.DefaultClose}}
	for i := range trucks {
		day.Vehicles = append(day.Vehicles, domain.Vehicle{ID: domain.VehicleID(fmt.Sprint("V", i+1)), Capacity: 10000, Rate: 1, Available: true})
	}
	for i, t := range tonnes {
		name := string(rune('A' + i))
		day.Customers = append(day.Customers, domain.Customer{
			ID:      domain.CustomerID(name),
			Open:    domain.DefaultOpen,
			Close:   domain.DefaultClose,
			Service: 90,
		})
		day.Orders = append(day.Orders, domain.Order{ID: domain.OrderID(name), Customer: domain.CustomerID(name), Kg: 1000 * t, Bag: 50})
	}
	for from := range len(tonnes) + 1 {
		row := slices.Repeat([]domain.Km{40}, len(tonnes)+1)
		row[from] = 0
		day.Roads.Km = append(day.Roads.Km, row)
	}
	return day
}

func TestWorkedExample(t *testing.T) {
	plan := planOf(t, sample.WorkedExample(), quick)
	var starts []string
	for _, route := range plan.Routes {
		for _, stop := range route.Stops {
			starts = append(starts, stop.Start.String())
		}
	}
	want := []string{"09:24:36", "10:57:00", "16:05:24", "09:10:12", "13:35:24", "16:37:48"}
	if plan.Cost.Rounded() != 2267.81 || !slices.Equal(starts, want) {
		t.Errorf("R$ %v with starts %v, want 2267.81 with %v", plan.Cost, starts, want)
	}
}

func TestWaitingOrdersGetTheirReasons(t *testing.T) {
	for name, c := range map[string]struct {
		day    *domain.Day
		change func(*domain.Day)
		want   []domain.Waiting
	}{
		"a younger order uses the room that an older one cannot": {street(1, 6, 5, 4), nil,
			[]domain.Waiting{{Order: "B", Kg: 5000, Reason: domain.FleetFull}}},
		"an old heavy order is not dropped for two light ones": {street(1, 9, 5, 5), nil,
			[]domain.Waiting{{Order: "B", Kg: 5000, Reason: domain.FleetFull}, {Order: "C", Kg: 5000, Reason: domain.FleetFull}}},
		"an urgent order goes first": {street(1, 6, 6), func(d *domain.Day) { d.Orders[1].Urgent = true },
			[]domain.Waiting{{Order: "A", Kg: 6000, Reason: domain.FleetFull}}},
		"room in pieces is no room without splits": {street(2, 6, 6, 6), func(d *domain.Day) { d.Rules.MaxVisits = 1 },
			[]domain.Waiting{{Order: "C", Kg: 6000, Reason: domain.FleetFull}}},
		"a fifth stop has no time": {street(1, 1, 1, 1, 1, 1), nil,
			[]domain.Waiting{{Order: "E", Kg: 1000, Reason: domain.NoTime}}},
		"no truck may enter": {street(1, 1, 1), func(d *domain.Day) { d.Customers[0].Barred = []string{"V1"} },
			[]domain.Waiting{{Order: "A", Kg: 1000, Reason: domain.NoAccess}}},
		"there are no trucks": {street(0, 1), nil,
			[]domain.Waiting{{Order: "A", Kg: 1000, Reason: domain.NoAccess}}},
		"the shop closes too early": {street(1, 1, 1), func(d *domain.Day) { d.Customers[0].Close = domain.At(10, 29) },
			[]domain.Waiting{{Order: "A", Kg: 1000, Reason: domain.MissesWindow}}},
		"an oversize order ships what fits": {street(3, 25), nil,
			[]domain.Waiting{{Order: "A", Kg: 5000, Reason: domain.VisitLimit}}},
		"an oversize order takes what older ones leave": {street(2, 3, 25), nil,
			[]domain.Waiting{{Order: "B", Kg: 8000, Reason: domain.FleetFull}}},
		"earlier rounds used the visits up": {street(1, 1), func(d *domain.Day) { d.Customers[0].Booked = make([]domain.Period, 2) },
			[]domain.Waiting{{Order: "A", Kg: 1000, Reason: domain.VisitLimit}}},
		"a held line holds its group": {street(1, 1), func(d *domain.Day) {
			d.Orders = append(d.Orders, domain.Order{ID: "A/2", Group: "A", Customer: "A", Kg: 20, Held: true})
		}, []domain.Waiting{{Order: "A", Kg: 1000, Reason: domain.Held}, {Order: "A/2", Kg: 20, Reason: domain.Held}}},
	} {
		t.Run(name, func(t *testing.T) {
			if c.change != nil {
				c.change(c.day)
			}
			if got := planOf(t, c.day, quick).Waiting; !slices.Equal(got, c.want) {
				t.Errorf("waiting: %v, want %v", got, c.want)
			}
		})
	}
}

func TestAHeuristicBlamesItselfWhenThereWasRoom(t *testing.T) {
	for _, method := range []domain.Method{domain.HSP, domain.HCP} {
		waiting := planOf(t, sample.WorkedExample(), solve.Options{Method: method}).Waiting
		if len(waiting) == 0 || waiting[0].Reason != domain.MethodFailed {
			t.Errorf("%s leaves %v waiting, want the reason %q", method, waiting, domain.MethodFailed)
		}
	}
}

func TestPreprocessingSendsAFullTruckAlone(t *testing.T) {
	day := street(1, 10, 2)
	day.Vehicles = append(day.Vehicles, domain.Vehicle{ID: "big", Capacity: 12000, Rate: 1, Available: true})
	for method, want := range map[domain.Method]domain.Money{domain.HSP: 120, domain.HCP: 160} {
		if got := planOf(t, day, solve.Options{Method: method}).Cost; got != want {
			t.Errorf("%s costs %v, want %v", method, got, want)
		}
	}
}

func TestAHeuristicDoesNotSplitWhereTheDockHasTimeForOneVisit(t *testing.T) {
	day := street(2, 6, 6)
	day.Customers[1].Close = domain.At(11, 0)
	if got := planOf(t, day, solve.Options{Method: domain.HSP}).Cost; got != 160 {
		t.Errorf("costs %v, want 160 for two direct trips", got)
	}
}

func TestTheFirstOfEqualTrucksGetsTheLoad(t *testing.T) {
	for seed := range uint64(8) {
		used := map[domain.VehicleID]bool{}
		for _, route := range planOf(t, street(6, 9, 9), solve.Options{Iterations: 500, Seed: seed}).Routes {
			used[route.Vehicle] = true
		}
		if !maps.Equal(used, map[domain.VehicleID]bool{"V1": true, "V2": true}) {
			t.Errorf("seed %d uses %v", seed, used)
		}
	}
}

func TestOfTwoPlansOfOneCostTheEarlierWins(t *testing.T) {
	day := street(1, 1, 1)
	day.Customers[0].Open = domain.At(12, 0)
	for seed := range uint64(8) {
		if first := planOf(t, day, solve.Options{Iterations: 500, Seed: seed}).Routes[0].Stops[0]; first.Customer != "B" {
			t.Errorf("seed %d starts with %s at %v", seed, first.Customer, first.Start)
		}
	}
}

func TestALockedRouteMayBreakARule(t *testing.T) {
	day := street(2, 6, 6, 1)
	overloaded := domain.Route{Vehicle: "V2", Stops: []domain.Stop{
		{Customer: "A", Loads: []domain.Load{{Order: "A", Kg: 6000}}}, {Customer: "B", Loads: []domain.Load{{Order: "B", Kg: 6000}}},
	}}
	plan := planOf(t, day, solve.Options{Iterations: 100, Locks: domain.Locks{Routes: []domain.Route{overloaded}}})
	want := []domain.Violation{{Kind: domain.Overloaded, Vehicle: "V2", Kg: 2000}}
	if got := domain.Check(day, plan); !slices.Equal(got, want) || len(plan.Waiting) > 0 {
		t.Errorf("violations %+v and waiting %v, want %+v and none", got, plan.Waiting, want)
	}
}

func TestAStoppedRunReturnsNoWorseThanItReported(t *testing.T) {
	day := randomday.New(3, randomday.Shape{Customers: 60, Trucks: 28})
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	var reported []*domain.Plan
	result, err := solve.Solve(ctx, day, solve.Options{Iterations: 1 << 30, Progress: func(p solve.Progress) {
		if p.Plan != nil {
			reported = append(reported, p.Plan)
			if len(reported) == 2 {
				stop()
			}
		}
	}})
	if err != nil {
		t.Fatal(err)
	}
	plans := append(reported, result.Plan)
	for i, plan := range plans {
		wantValid(t, day, plan)
		if i > 0 && slices.Equal(plan.Waiting, plans[i-1].Waiting) && plan.Cost > plans[i-1].Cost+1e-5 {
			t.Errorf("plan %d costs %v after %v", i, plan.Cost, plans[i-1].Cost)
		}
	}
}

func TestBadRequestsAreRefused(t *testing.T) {
	if _, err := solve.Solve(context.Background(), street(1, 1), solve.Options{Method: domain.Manual}); err == nil {
		t.Error("an unknown method was accepted")
	}
	if _, err := solve.Solve(context.Background(), street(1, 0), quick); err == nil {
		t.Error("an order of no weight was accepted")
	}
}

func TestDefaultTimeGrowsWithTheDay(t *testing.T) {
	for customers, want := range map[int]time.Duration{
		0:    300 * time.Millisecond,
		10:   300 * time.Millisecond,
		40:   3 * time.Second,
		1000: 15 * time.Second,
	} {
		if got := solve.DefaultTime(randomday.New(1, randomday.Shape{Customers: customers, Trucks: 1})); got != want {
			t.Errorf("%d customers get %v, want %v", customers, got, want)
		}
	}
}
