package problem

import (
	"slices"
	"testing"

	"despacho/domain"
)

// twoShops has three trucks of a tonne, and shops 10 km from the depot and from each other, at a kilometre a minute.
func twoShops(orders ...domain.Order) *domain.Day {
	day := &domain.Day{
		Rules: domain.DefaultRules(), Depot: domain.Depot{Open: domain.DefaultOpen, Close: domain.DefaultClose}, Orders: orders,
		Roads: domain.Roads{Km: [][]domain.Km{{0, 10, 10}, {10, 0, 10}, {10, 10, 0}}},
	}
	day.Rules.SpeedKmh = 60
	for _, id := range []domain.VehicleID{"T1", "T2", "T3"} {
		day.Vehicles = append(day.Vehicles, domain.Vehicle{ID: id, Capacity: 1000, Rate: 1, Available: true})
	}
	for _, id := range []domain.CustomerID{"A", "B"} {
		day.Customers = append(day.Customers, domain.Customer{ID: id, Open: domain.DefaultOpen, Close: domain.DefaultClose, Service: 60})
	}
	return day
}

func order(id domain.OrderID, customer domain.CustomerID, kg, bag domain.Kg) domain.Order {
	return domain.Order{ID: id, Customer: customer, Kg: kg, Bag: bag}
}

func TestByWeightOlderOrdersMoveAsideButAreNotDropped(t *testing.T) {
	day := twoShops(order("old", "A", 2000, 50), order("barred", "B", 1000, 50), order("young", "A", 50, 50))
	day.Customers[1].Allowed = []string{"T1"}
	if got, want := New(day, domain.Locks{}).ShippableByWeight(), (Selection{2000, 1000, 0}); !slices.Equal(got, want) {
		t.Errorf("%v, want %v", got, want)
	}
}

func TestOnlyAnOversizeLotIsTrimmedAndOnlyToAPartWorthATrip(t *testing.T) {
	day := twoShops(order("whole", "A", 900, 50), order("oversize", "B", 5000, 300))
	day.Rules.MinPart = 500
	p := New(day, domain.Locks{})
	got := []domain.Kg{p.Trim(0, 899), p.Trim(0, 900), p.Trim(1, 599), p.Trim(1, 1000), p.Next(1, 0), p.Next(1, 600)}
	if want := []domain.Kg{0, 900, 0, 900, 600, 900}; !slices.Equal(got, want) {
		t.Errorf("%v, want %v", got, want)
	}
}

func TestPackKeepsBagsAndLeastParts(t *testing.T) {
	for _, c := range []struct {
		orders  []domain.Order
		minPart domain.Kg
		want    Verdict
	}{
		{[]domain.Order{order("a", "A", 1800, 300)}, 0, Possible},
		{[]domain.Order{order("a", "A", 1800, 600)}, 0, Impossible},
		{[]domain.Order{order("a", "A", 600, 600), order("b", "A", 400, 20)}, 400, Possible},
		{[]domain.Order{order("a", "A", 600, 600), order("b", "A", 400, 20)}, 401, Impossible},
	} {
		day := twoShops(c.orders...)
		day.Rules.MinPart = c.minPart
		p, all := New(day, domain.Locks{}), Selection{}
		for _, lot := range p.Lots {
			all = append(all, lot.Kg)
		}
		if _, got := p.Pack(p.Cargoes(all), []Route{{0, []Stop{{Site: 1}}}, {1, []Stop{{Site: 1}}}}); got != c.want {
			t.Errorf("%+v gives %v", c, got)
		}
	}
}

func TestWeighFindsTheCheapestCut(t *testing.T) {
	day := twoShops(order("a", "A", 1200, 100), order("b", "B", 100, 100))
	day.Customers[0].PerTonne, day.Customers[1].PerTonne = 100, 500
	day.Vehicles[0].Tariff = domain.Tariff{ByTonne: true, PaidKg: 450}
	day.Vehicles[1].Tariff = domain.Tariff{ByTonne: true}
	p := New(day, domain.Locks{})
	routes := []Route{{0, []Stop{{Site: 1}, {Site: 2}}}, {1, []Stop{{Site: 1}}}}
	if verdict, cheapest := p.Weigh(RepackEffort, p.Cargoes(Selection{1200, 100}), routes); verdict != Possible || !cheapest || routes[0].Kg() != 400 {
		t.Errorf("%v, %v, %+v; want 400 kg on the dear truck", verdict, cheapest, routes)
	}
}

func TestATruckStandsInOnlyOnTheSameTerms(t *testing.T) {
	day := twoShops(order("a", "A", 100, 50))
	day.Vehicles[1].Tariff.PerStop, day.Vehicles[2].MaxDuty = 1, 300
	p, stops := New(day, domain.Locks{}), []Stop{{Site: 1}}
	if p.CanStandIn(1, Route{0, stops}) || p.CanStandIn(2, Route{0, stops}) || !p.CanStandIn(0, Route{2, stops}) {
		t.Error("only the truck with no duty limit can stand in for the one with")
	}
}

func TestASegmentKnowsTheWaitThatLeavingLaterCannotSave(t *testing.T) {
	day := twoShops(order("a", "A", 100, 50), order("b", "B", 100, 50))
	day.Customers[0].Close, day.Customers[1].Open = domain.At(10, 0), domain.At(12, 0)
	p := New(day, domain.Locks{})
	segment := p.Trucks[0].Departure().Then(10, &p.Sites[1].Hours).Then(10, &p.Sites[2].Hours).Then(10, &p.Sites[Depot].Hours)
	if segment.Work != 150 || segment.Duty() != 260 {
		t.Errorf("works %v of %v minutes, want 150 of 260", segment.Work, segment.Duty())
	}
}

func TestBesideALockedVisitNoLightOneIsAdded(t *testing.T) {
	day := twoShops(order("locked", "A", 1000, 50), order("light", "A", 100, 50))
	day.Rules.MinPart = 500
	stop := domain.Stop{Customer: "A", Loads: []domain.Load{{Order: "locked", Kg: 1000}}}
	if p := New(day, domain.Locks{Routes: []domain.Route{{Vehicle: "T1", Stops: []domain.Stop{stop}}}}); p.Lots[0].Barrier != domain.VisitLimit {
		t.Errorf("%+v", p.Lots)
	}
}

func TestGivenWeightsBelowTheLeastPartAreReplaced(t *testing.T) {
	day := twoShops(order("a", "A", 1050, 50))
	day.Rules.MinPart = 300
	p, routes := New(day, domain.Locks{}), []Route{{0, []Stop{{Site: 1, Kg: 1000}}}, {1, []Stop{{Site: 1, Kg: 50}}}}
	if verdict, _ := p.Weigh(RepackEffort, p.Cargoes(Selection{1050}), routes); verdict != Possible || routes[1].Kg() < 300 {
		t.Errorf("%v, %+v", verdict, routes)
	}
}

func TestDealingPassesOverADearerTruckAndLeavesAPinnedOne(t *testing.T) {
	day := twoShops(order("a", "A", 1500, 50))
	day.Vehicles[0].Rate = 2
	routes := []Route{{2, []Stop{{Site: 1, Kg: 900, Start: domain.At(8, 10)}}}}
	p := New(day, domain.Locks{})
	p.seen = []Route{{0, routes[0].Stops}}
	if dealt := p.deal(routes, false, true); dealt[0].Truck != 1 {
		t.Errorf("truck %d, want the first at the same cost", dealt[0].Truck)
	}
	pinned := New(day, domain.Locks{Pins: map[domain.CustomerID]domain.VehicleID{"A": "T3"}})
	if dealt := pinned.deal(routes, false, true); dealt[0].Truck != 2 {
		t.Errorf("truck %d, want the pinned one", dealt[0].Truck)
	}
}

func TestAtOneCostTheShorterSolutionWins(t *testing.T) {
	short, long := &Solution{Cost: 100, Km: 10}, &Solution{Cost: 100, Km: 11}
	if !short.Beats(long) || long.Beats(short) || !(&Solution{Cost: 99, Km: 50}).Beats(short) {
		t.Error("cost comes first, then kilometres")
	}
}
