package insertion

import (
	"math"
	"testing"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// line has shops 10, 20 and 30 km down one road, driven at a kilometre a minute, each with an order of 4 t and an hour's
// unloading. There is a dear truck of 10 t and a cheap one of 20 t.
func line() *domain.Day {
	day := &domain.Day{
		Rules: domain.DefaultRules(), Depot: domain.Depot{Open: domain.DefaultOpen, Close: domain.DefaultClose},
		Vehicles: []domain.Vehicle{
			{ID: "small", Capacity: 10000, Rate: 4, Available: true},
			{ID: "big", Capacity: 20000, Rate: 2, Available: true},
		},
		Roads: domain.Roads{Km: [][]domain.Km{{0, 10, 20, 30}, {10, 0, 10, 20}, {20, 10, 0, 10}, {30, 20, 10, 0}}},
	}
	day.Rules.SpeedKmh = 60
	for _, id := range []domain.CustomerID{"A", "B", "C"} {
		day.Customers = append(day.Customers, domain.Customer{ID: id, Open: domain.DefaultOpen, Close: domain.DefaultClose, Service: 60})
		day.Orders = append(day.Orders, domain.Order{ID: domain.OrderID(id), Customer: id, Kg: 4000, Bag: 50})
	}
	return day
}

func attemptAt(day *domain.Day) *attempt {
	p := problem.New(day, domain.Locks{})
	return New(p, domain.HSP, domain.PublishedWeights()).newAttempt(p.Cargoes(p.ShippableByWeight()), make([]int, len(p.Sites)))
}

func TestTheSeedIsTheFarthestUnlessAnotherBarsTrucks(t *testing.T) {
	day := line()
	if seed := attemptAt(day).nextSeed(); seed != 3 {
		t.Errorf("site %d seeds, want the farthest", seed)
	}
	day.Customers[1].Barred = []string{"big"} // worth the mean distance, 12.5 km
	if seed := attemptAt(day).nextSeed(); seed != 2 {
		t.Errorf("site %d seeds, want the one with a bar", seed)
	}
}

func TestCriteriaByHand(t *testing.T) {
	a := attemptAt(line())
	a.seed(3, 0)
	// After C, A adds no distance and delays nobody, and leaves 2 t of the 10 empty.
	place, found := a.bestPlace(1, 0, 4000)
	if !found || place.position != 1 || math.Abs(place.c1-0.7*0.2) > 1e-9 {
		t.Fatalf("%+v", place)
	}
	if got, want := a.c2(place, 60), 0.9*20/60+0.8*80/600+0.4*0.6-0.7*0.2; math.Abs(got-want) > 1e-9 {
		t.Errorf("C2 is %v, want %v", got, want)
	}
}

func TestARouteMovesToALargerTruckUnlessItsDriverHasNoTime(t *testing.T) {
	for duty, want := range map[domain.Minutes]domain.Money{0: 120, 200: 4*60 + 2*20} {
		day := line()
		day.Vehicles[0].MaxDuty, day.Vehicles[1].MaxDuty = duty, duty
		if s := New(problem.New(day, domain.Locks{}), domain.HSP, domain.PublishedWeights()).Solve(t.Context()); s.Cost != want {
			t.Errorf("with a duty limit of %v: %+v, want a cost of %v", duty, s, want)
		}
	}
}

func TestASplitLeavesTheLeastPart(t *testing.T) {
	day := line()
	day.Orders, day.Orders[0].Kg, day.Rules.MinPart = day.Orders[:1], 20050, 1000
	a := attemptAt(day)
	if !a.seed(1, 1) || a.demand[1] != 1000 {
		t.Errorf("the big truck leaves %d kg, want 1000", a.demand[1])
	}
}
