package solve_test

import (
	"context"
	"flag"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve"
	"despacho/solve/internal/brute"
)

var depth = flag.Uint64("depth", 1, "how many times the usual number of random days the property tests try")

// wildDay uses every rule, and has from no customers or trucks to a few too many of either.
func wildDay(seed uint64) *domain.Day {
	return randomday.New(seed, randomday.Shape{
		Customers: int(seed % 23), Trucks: int(seed % 11), Fill: 0.5 + float64(seed%7)/10, Wild: true, Freight: seed%5 < 2,
	})
}

func planOf(t testing.TB, day *domain.Day, options solve.Options) *domain.Plan {
	t.Helper()
	result, err := solve.Solve(context.Background(), day, options)
	if err != nil {
		t.Fatalf("%s by %q: %v", day.Name, options.Method, err)
	}
	return result.Plan
}

func wantValid(t *testing.T, day *domain.Day, plan *domain.Plan) {
	t.Helper()
	if found := domain.Check(day, plan); len(found) > 0 {
		t.Fatalf("%s by %s breaks a rule: %+v", day.Name, plan.Method, found[0])
	}
	accounted := map[domain.OrderID]domain.Kg{}
	for _, route := range plan.Routes {
		for _, stop := range route.Stops {
			for _, load := range stop.Loads {
				accounted[load.Order] += load.Kg
			}
		}
	}
	for _, w := range plan.Waiting {
		accounted[w.Order] += w.Kg
	}
	for _, order := range day.Orders {
		if accounted[order.ID] != order.Kg {
			t.Fatalf("%s by %s accounts for %d of the %d kg of %s", day.Name, plan.Method, accounted[order.ID], order.Kg, order.ID)
		}
	}
}

func TestEveryPlanIsValidAndTheSearchIsNeverWorseThanAHeuristic(t *testing.T) {
	t.Parallel()
	for seed := range 160 * *depth {
		day := wildDay(seed)
		searched := planOf(t, day, solve.Options{Iterations: 600, Seed: seed})
		wantValid(t, day, searched)
		for _, method := range []domain.Method{domain.HSP, domain.HCP} {
			plan := planOf(t, day, solve.Options{Method: method, Iterations: 1})
			wantValid(t, day, plan)
			order := brute.Compare(day, brute.ShippedBy(day, searched), brute.ShippedBy(day, plan))
			if order < 0 || order == 0 && searched.Cost > plan.Cost+1e-5 {
				t.Errorf("%s: the search (%v, order %d) is worse than %s (%v)", day.Name, searched.Cost, order, method, plan.Cost)
			}
		}
	}
}

func TestBreakingAnyOneRuleIsCaught(t *testing.T) {
	t.Parallel()
	// A saboteur breaks one rule at a stop of a route, and reports whether the stop gave it the chance.
	type scene struct {
		day      *domain.Day
		plan     *domain.Plan
		route    *domain.Route
		stop     *domain.Stop
		vehicle  *domain.Vehicle
		customer *domain.Customer
		visits   []domain.Visit
	}
	during := func(s scene) []domain.Period { return []domain.Period{{From: s.stop.Start - 1, To: s.stop.End + 1}} }
	saboteurs := map[domain.Breach]func(scene) bool{
		domain.VehicleReused:      func(s scene) bool { s.plan.Routes = append(s.plan.Routes, *s.route); return true },
		domain.VehicleUnavailable: func(s scene) bool { s.vehicle.Available = false; return true },
		domain.LeavesEarly:        func(s scene) bool { s.vehicle.Ready = s.route.Depart + 1; return true },
		domain.LeavesLate:         func(s scene) bool { s.day.Depot.Close = s.route.Depart - 1; return true },
		domain.ReturnsLate: func(s scene) bool {
			s.day.Rules.ReturnByClose, s.day.Depot.Close = true, s.route.Return-1
			return true
		},
		domain.Barred:     func(s scene) bool { s.customer.Barred = []string{s.vehicle.Type}; return true },
		domain.Overloaded: func(s scene) bool { s.vehicle.Capacity = s.route.Kg() - 1; return true },
		domain.TooManyVisits: func(s scene) bool {
			s.day.Rules.MaxVisits = len(s.visits) + len(s.customer.Booked) - 1
			return s.day.Rules.MaxVisits > 0
		},
		domain.EmptyVisit: func(s scene) bool { s.stop.Loads = nil; return true },
		domain.CutInsideBag: func(s scene) bool {
			load := s.stop.Loads[0]
			order := s.day.Index().Order(load.Order)
			order.Bag = order.Kg
			return load.Kg < order.Kg
		},
		domain.BeforeArrival: func(s scene) bool { s.stop.Start = s.stop.Arrive - 1; return !s.route.HasMeal() },
		domain.BeforeOpening: func(s scene) bool { s.customer.Open = s.stop.Start + 1; return true },
		domain.AfterClosing:  func(s scene) bool { s.customer.Close -= s.day.LastStart(s.customer) - s.stop.Start + 1; return true },
		domain.DockClash: func(s scene) bool {
			s.plan.At(s.visits[len(s.visits)-1]).Start = s.plan.At(s.visits[0]).End - 1
			return len(s.visits) > 1 && s.day.Rules.OneTruckAtATime && s.customer.Service > 1
		},
		domain.DuringClosed: func(s scene) bool { s.customer.Closed = during(s); return true },
		domain.DuringBooked: func(s scene) bool { s.customer.Booked = during(s); return true },
		domain.Unaccounted:  func(s scene) bool { s.stop.Loads[0].Kg++; return true },
		domain.OverDuty: func(s scene) bool {
			s.vehicle.MaxDuty = s.route.Return.Sub(s.route.Depart) - 1
			return s.vehicle.MaxDuty > 0
		},
		domain.NoMeal: func(s scene) bool {
			s.day.Rules.Meal, s.route.Meal = domain.Meal{Length: 1, From: s.route.Depart, Until: s.route.Depart}, domain.Period{}
			return s.stop.End > s.route.Depart+1
		},
		domain.MealOutOfHours: func(s scene) bool { s.day.Rules.Meal.From = s.route.Meal.From + 1; return s.route.HasMeal() },
		domain.MealWhileBusy: func(s scene) bool {
			s.route.Meal = domain.Period{From: s.stop.Start + 1, To: s.stop.Start + 2}
			return s.day.Rules.Meal.Length > 0 && s.customer.Service > 2
		},
		domain.SmallPart: func(s scene) bool { s.day.Rules.MinPart = s.stop.Kg() + 1; return len(s.visits) > 1 },
		domain.WrongCost: func(s scene) bool { s.plan.Cost++; return true },
	}
	tried := map[domain.Breach]int{}
	for seed := range 150 * *depth {
		day := wildDay(seed)
		plan := planOf(t, day, solve.Options{Method: []domain.Method{domain.HSP, domain.HCP}[seed%2], Iterations: 1})
		if len(plan.Routes) == 0 {
			continue
		}
		random := rand.New(rand.NewPCG(seed, 1))
		r := random.IntN(len(plan.Routes))
		i := random.IntN(len(plan.Routes[r].Stops))
		for breach, sabotage := range saboteurs {
			s := scene{day: day.Clone(), plan: plan.Clone()}
			s.route, s.stop = &s.plan.Routes[r], &s.plan.Routes[r].Stops[i]
			s.vehicle, s.customer = s.day.Index().Vehicle(s.route.Vehicle), s.day.Index().Customer(s.stop.Customer)
			s.visits = s.plan.Visits()[s.stop.Customer]
			if !sabotage(s) {
				continue
			}
			tried[breach]++
			if !slices.ContainsFunc(domain.Check(s.day, s.plan), func(v domain.Violation) bool { return v.Kind == breach }) {
				t.Errorf("%s: %s went unnoticed", day.Name, breach)
			}
		}
	}
	if len(tried) < len(saboteurs) {
		t.Errorf("only these were tried: %v", tried)
	}
}

func TestIterationsAndSeedRepeatOnAnyNumberOfThreads(t *testing.T) {
	t.Parallel()
	for seed := range 12 * *depth {
		day := randomday.New(seed, randomday.Shape{Customers: 6 + int(seed%12)*11, Trucks: 3 + int(seed%12)*4, Fill: 0.95, Wild: seed%2 == 0})
		first := planOf(t, day, solve.Options{Iterations: 3000, Seed: seed, Threads: 1})
		for _, threads := range []int{2, 7} {
			again := planOf(t, day, solve.Options{Iterations: 3000, Seed: seed, Threads: threads, Progress: func(solve.Progress) {}})
			if !reflect.DeepEqual(first, again) {
				t.Errorf("%s costs %v on one thread and %v on %d", day.Name, first.Cost, again.Cost, threads)
			}
		}
	}
}

func TestLocksAndPinsSurvivePlanning(t *testing.T) {
	t.Parallel()
	loads := func(route domain.Route) (loads [][]domain.Load) {
		for _, stop := range route.Stops {
			loads = append(loads, stop.Loads)
		}
		return loads
	}
	for seed := range 120 * *depth {
		day := wildDay(seed)
		old := planOf(t, day, solve.Options{Method: domain.HSP, Iterations: 1})
		if len(old.Routes) < 2 {
			continue
		}
		locked, other := old.Routes[0], old.Routes[1]
		pinned := other.Stops[0].Customer
		locks := domain.Locks{Routes: []domain.Route{locked}, Pins: map[domain.CustomerID]domain.VehicleID{pinned: other.Vehicle}}
		for _, method := range []domain.Method{domain.Search, domain.HCP} {
			plan := planOf(t, day, solve.Options{Method: method, Iterations: 2000, Seed: seed, Locks: locks})
			if method == domain.Search {
				wantValid(t, day, plan)
			}
			var visitors []domain.VehicleID
			kept := false
			for _, route := range plan.Routes {
				if route.Vehicle == locked.Vehicle {
					kept = reflect.DeepEqual(loads(route), loads(locked))
				} else if slices.ContainsFunc(route.Stops, func(s domain.Stop) bool { return s.Customer == pinned }) {
					visitors = append(visitors, route.Vehicle)
				}
			}
			if !kept || len(visitors) > 0 && !slices.Contains(visitors, other.Vehicle) || plan.Optimal {
				t.Errorf("%s by %s: lock kept %v, optimal %v; %s, pinned to %s, gets %v", day.Name, method, kept, plan.Optimal, pinned, other.Vehicle, visitors)
			}
		}
	}
}
