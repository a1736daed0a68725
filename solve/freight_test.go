package solve_test

import (
	"reflect"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve"
)

func TestAFixedCostDoesNotProveThatAnOrderCannotShip(t *testing.T) {
	day := street(2, 9, 9)
	for i := range day.Vehicles {
		day.Vehicles[i].Tariff.PerTrip = 1e5
	}
	if plan := planOf(t, day, solve.Options{Method: domain.Exact, Iterations: 3000}); len(plan.Waiting) > 0 || plan.Cost != 200160 {
		t.Errorf("%+v", plan)
	}
}

func TestNoPartIsLighterThanTheLeast(t *testing.T) {
	for _, method := range []domain.Method{domain.Search, domain.HSP, domain.HCP, domain.Exact} {
		day := street(2, 10)
		day.Orders[0].Kg, day.Rules.MinPart = 10050, 1000
		plan := planOf(t, day, solve.Options{Method: method, Iterations: 3000})
		if len(plan.Routes) != 2 || min(plan.Routes[0].Kg(), plan.Routes[1].Kg()) < 1000 {
			t.Errorf("%s: %+v", method, plan)
		}
		day = street(1, 10, 20)
		day.Orders[0].Kg, day.Rules.MinPart = 9950, 1000
		if plan := planOf(t, day, solve.Options{Method: method, Iterations: 3000}); plan.Shipped() != 9950 {
			t.Errorf("%s ships %d kg, so one bag of the oversize order travels", method, plan.Shipped())
		}
	}
}

func TestASplitFillsTheDeadFreightFirst(t *testing.T) {
	day := street(2, 14)
	day.Customers[0].PerTonne = 10
	day.Vehicles[0].Tariff = domain.Tariff{ByTonne: true, PaidKg: 2000}
	day.Vehicles[1].Tariff = domain.Tariff{ByTonne: true, PaidKg: 9000}
	if plan := planOf(t, day, quick); plan.Cost.Rounded() != 160+140 || !plan.Optimal {
		t.Errorf("%+v", plan)
	}
}

func TestWhereKilometresAreFreeTheShorterPlanWins(t *testing.T) {
	day := randomday.New(3, randomday.Shape{Customers: 12, Trucks: 5, Fill: 0.5})
	for i := range day.Vehicles {
		day.Vehicles[i].Rate = 1
	}
	shortest := planOf(t, day, solve.Options{Iterations: 50_000})
	for i := range day.Vehicles {
		day.Vehicles[i].Rate = 0
	}
	if free := planOf(t, day, quick); !shortest.Optimal || free.Km > shortest.Km*1.01 {
		t.Errorf("%v km, where %v would do", free.Km, shortest.Km)
	}
}

func TestEqualRoutesGiveTheSamePlanWhateverTheSeed(t *testing.T) {
	day := street(5, 9, 8, 7, 14)
	first := planOf(t, day, solve.Options{Iterations: 2000})
	for seed := range uint64(5) {
		if again := planOf(t, day, solve.Options{Iterations: 2000, Seed: 1 + seed}); !reflect.DeepEqual(first, again) {
			t.Errorf("seed %d gives %+v, not %+v", seed, again, first)
		}
	}
}

func trucksByCustomer(plan *domain.Plan) map[domain.CustomerID][]domain.VehicleID {
	trucks := map[domain.CustomerID][]domain.VehicleID{}
	for _, route := range plan.Routes {
		for _, stop := range route.Stops {
			trucks[stop.Customer] = append(trucks[stop.Customer], route.Vehicle)
		}
	}
	return trucks
}

func TestASeenRouteKeepsItsTruckUnlessThatCostsMore(t *testing.T) {
	day := street(4, 9, 9, 9)
	day.Orders[0].Held, day.Rules.MaxVisits = true, 1
	seen := planOf(t, day, quick)
	seen.Routes[0].Vehicle = "V4"
	day.Orders[0].Held = false
	for _, method := range []domain.Method{domain.Search, domain.HCP} {
		got := trucksByCustomer(planOf(t, day, solve.Options{Method: method, Iterations: 3000, Keep: seen}))
		if want := (map[domain.CustomerID][]domain.VehicleID{"A": {"V1"}, "B": {"V4"}, "C": {"V2"}}); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %v, want %v", method, got, want)
		}
	}
	day.Vehicles[3].Rate = 2
	if plan := planOf(t, day, solve.Options{Iterations: 3000, Keep: seen}); plan.Cost != 240 {
		t.Errorf("keeping a dearer truck costs %v", plan.Cost)
	}
}

func TestPlanningAgainChangesNothingWithoutAGain(t *testing.T) {
	t.Parallel()
	for seed := range 40 * *depth {
		day := wildDay(seed)
		seen := planOf(t, day, solve.Options{Iterations: 600, Seed: seed})
		again := planOf(t, day, solve.Options{Iterations: 100, Seed: seed + 1, Keep: seen})
		same := slices.EqualFunc(seen.Waiting, again.Waiting, func(a, b domain.Waiting) bool { return a.Order == b.Order && a.Kg == b.Kg })
		if same && again.Cost > seen.Cost-1e-6 && !reflect.DeepEqual(trucksByCustomer(seen), trucksByCustomer(again)) {
			t.Errorf("%s: %v became %v", day.Name, trucksByCustomer(seen), trucksByCustomer(again))
		}
	}
}

func TestLeastWaitingLengthensNoDay(t *testing.T) {
	t.Parallel()
	shortened := 0
	for seed := range 80 * *depth {
		day := wildDay(seed)
		day.Rules.LeastWaiting = false
		early := planOf(t, day, solve.Options{Method: domain.HSP, Iterations: 1})
		day.Rules.LeastWaiting = true
		late := domain.Schedule(day, early)
		wantValid(t, day, late)
		for r, route := range late.Routes {
			gain := early.Routes[r].Return.Sub(early.Routes[r].Depart) - route.Return.Sub(route.Depart)
			if gain < -1e-3 {
				t.Errorf("%s: the day of %s grows by %v", day.Name, route.Vehicle, -gain)
			}
			if gain > 1 {
				shortened++
			}
		}
	}
	if shortened < 20 {
		t.Errorf("only %d days were shortened", shortened)
	}
}
