package domain_test

import (
	"slices"
	"testing"
	"time"

	"despacho/domain"
)

func TestFreightOfATrip(t *testing.T) {
	trip := domain.TripSummary{Km: 200, LoadedKm: 100, Stops: 3, Load: 9000, PerTonne: 40}
	sixAxles, _ := new(domain.Day).FloorTable().For(6)
	for name, c := range map[string]struct {
		tariff   domain.Tariff
		payFloor bool
		want     domain.Money
		below    bool
	}{
		"by the kilometre":         {want: 400},
		"by the trip and the stop": {tariff: domain.Tariff{PerTrip: 260, PerStop: 45}, want: 750},
		"a least charge":           {tariff: domain.Tariff{Minimum: 520}, want: 520},
		"dead freight":             {tariff: domain.Tariff{ByTonne: true, PaidKg: 14000}, want: 960},
		"more than is paid anyway": {tariff: domain.Tariff{ByTonne: true, PaidKg: 5000}, want: 760},
		"a floor that is marked":   {tariff: domain.Tariff{Floor: sixAxles}, want: 400, below: true},
		"a floor that is paid":     {tariff: domain.Tariff{Floor: sixAxles}, payFloor: true, want: 1425.40},
	} {
		rules, truck := domain.Rules{PayFloor: c.payFloor}, domain.Vehicle{Rate: 2, Tariff: c.tariff}
		if f := rules.Freight(&truck, trip); f.Cost.Rounded() != c.want || f.BelowFloor() != c.below {
			t.Errorf("%s: %+v, want %v", name, f, c.want)
		}
		if idle := rules.Freight(&truck, domain.TripSummary{}); idle.Cost != 0 {
			t.Errorf("%s: an idle truck costs %v", name, idle.Cost)
		}
	}
}

func TestARouteIsPaidAtItsDearestCustomerAndItsFloorEndsAtTheLastStop(t *testing.T) {
	day := roadDay()
	day.Customers[1].PerTonne, day.Customers[2].PerTonne = 100, 300
	day.Vehicles[1].Tariff = domain.Tariff{ByTonne: true, Floor: domain.Floor{PerKm: 1}}
	if f := day.Index().Freight(&roadPlan().Routes[1]); f.Tonnes.Rounded() != 573 || f.Floor != 40 || f.Distance != 60 {
		t.Errorf("%+v", f)
	}
	if unrated := day.Unrated(); !slices.Equal(unrated, []domain.CustomerID{"A"}) {
		t.Errorf("%v lack a rate, want A", unrated)
	}
}

func TestFloorTable(t *testing.T) {
	table := new(domain.Day).FloorTable()
	seven, _ := table.For(7)
	if eight, ok := table.For(8); !ok || eight != seven {
		t.Errorf("eight axles have %v, want the floor of seven, %v", eight, seven)
	}
	if _, ok := table.For(1); ok {
		t.Error("one axle has a floor")
	}
	if table.Outdated(time.Date(2026, 12, 31, 0, 0, 0, 0, time.UTC)) || !table.Outdated(time.Date(2027, 2, 1, 0, 0, 0, 0, time.UTC)) {
		t.Error("the table of September holds until January")
	}
}

// longDay has one route, to A, B and C: 60 minutes of driving and 180 of unloading.
func longDay(change func(*domain.Day)) (*domain.Day, *domain.Plan) {
	day := roadDay()
	day.Vehicles[1].Capacity = 5000
	change(day)
	route := domain.Route{Vehicle: "T2"}
	for _, order := range day.Orders {
		route.Stops = append(route.Stops, domain.Stop{Customer: order.Customer, Loads: []domain.Load{{Order: order.ID, Kg: order.Kg}}})
	}
	return day, domain.Schedule(day, &domain.Plan{Routes: []domain.Route{route}})
}

func mealBetween(from, until int) domain.Meal {
	return domain.Meal{Length: 60, From: domain.At(from, 0), Until: domain.At(until, 0)}
}

func TestTheDriversDay(t *testing.T) {
	opensAtTwo := func(d *domain.Day) { d.Customers[2].Open = domain.At(14, 0) }
	for name, c := range map[string]struct {
		change             func(*domain.Day)
		depart, meal, back string
		breaks             []domain.Breach
	}{
		"back in time to eat": {func(d *domain.Day) { d.Rules.Meal = mealBetween(11, 12) }, "08:00:00", "", "12:00:00", nil},
		"leaving after the meal": {
			func(d *domain.Day) { d.Rules.Meal, d.Vehicles[1].Ready = mealBetween(11, 13), domain.At(12, 0) },
			"12:00:00", "", "16:00:00", nil},
		"leaving during the meal's time": {
			func(d *domain.Day) {
				d.Rules.Meal, d.Vehicles[1].Ready, d.Customers[0].Close = mealBetween(11, 13), domain.At(11, 30), domain.At(12, 45)
			},
			"11:30:00", "12:50:00", "16:30:00", nil},
		"the meal fills a wait": {
			func(d *domain.Day) { opensAtTwo(d); d.Rules.Meal = mealBetween(11, 13) },
			"08:00:00", "11:00:00", "15:30:00", nil},
		"the meal delays a stop": {func(d *domain.Day) { d.Rules.Meal = mealBetween(10, 11) }, "08:00:00", "10:30:00", "13:00:00", nil},
		"the meal is on the way home": {
			func(d *domain.Day) {
				d.Rules.Meal = domain.Meal{Length: 60, From: domain.At(11, 0), Until: domain.At(11, 45)}
			},
			"08:00:00", "11:30:00", "13:00:00", nil},
		"a duty limit forces a later departure": {
			func(d *domain.Day) { opensAtTwo(d); d.Vehicles[1].MaxDuty = 300 },
			"10:30:00", "", "15:30:00", nil},
		"least waiting": {func(d *domain.Day) { opensAtTwo(d); d.Rules.LeastWaiting = true }, "11:30:00", "", "15:30:00", nil},
		"least waiting stops at a closing time": {
			func(d *domain.Day) {
				opensAtTwo(d)
				d.Rules.LeastWaiting, d.Customers[0].Close = true, domain.At(10, 10)
			},
			"09:00:00", "", "15:30:00", nil},
		"a day that cannot be short enough is as short as it can be": {
			func(d *domain.Day) { opensAtTwo(d); d.Vehicles[1].MaxDuty = 200 },
			"11:30:00", "", "15:30:00", []domain.Breach{domain.OverDuty}},
	} {
		t.Run(name, func(t *testing.T) {
			day, plan := longDay(c.change)
			route, meal := plan.Routes[0], ""
			if route.HasMeal() {
				meal = route.Meal.From.String()
			}
			if route.Depart.String() != c.depart || meal != c.meal || route.Return.String() != c.back {
				t.Errorf("leaves %v, eats %q, is back %v", route.Depart, meal, route.Return)
			}
			wantBreaches(t, day, plan, c.breaks...)
		})
	}
}

func TestTimerRefusesWhatCannotBeDriven(t *testing.T) {
	hours := func(open, last int) *domain.Hours {
		return &domain.Hours{Open: domain.At(open, 0), Last: domain.At(last, 0), Service: 240}
	}
	for name, change := range map[string]func(*domain.Itinerary){
		"unloading all through the meal's hours": func(it *domain.Itinerary) {
			it.Meal, it.Calls = mealBetween(9, 11), []domain.Call{{Hours: hours(8, 8)}, {Hours: hours(8, 18)}}
		},
		"leaving too late to eat on the way, and too early to have eaten": func(it *domain.Itinerary) {
			it.Ready, it.LeaveBy = domain.At(11, 20), domain.At(11, 40)
			it.Meal, it.Calls = mealBetween(11, 11), []domain.Call{{Hours: hours(8, 18)}}
		},
		"a day that is short enough only if it starts after closing": func(it *domain.Itinerary) {
			it.MaxDuty, it.Calls = 270, []domain.Call{{Hours: hours(19, 20)}}
		},
	} {
		day := roadDay()
		it := day.Itinerary(&day.Vehicles[0])
		change(&it)
		if found, sure := new(domain.Timer).Time([]domain.Itinerary{it}, 1000); found || !sure {
			t.Errorf("%s: found %v, sure %v", name, found, sure)
		}
	}
}

func TestAMealIsWrittenAfterAnUnloadingThatTakesNoTime(t *testing.T) {
	day, plan := longDay(func(d *domain.Day) {
		d.Customers[1].Service, d.Customers[1].Open, d.Customers[1].Close = 0, domain.At(11, 0), domain.At(11, 0)
		d.Roads.Km[2][3], d.Rules.Meal = 0, domain.Meal{Length: 60, From: domain.At(11, 0), Until: domain.At(11, 30)}
	})
	wantBreaches(t, day, plan)
	if route := plan.Routes[0]; route.Stops[1].Start.String() != "11:00:00" || route.Meal.From.String() != "11:00:03" {
		t.Errorf("%+v", route)
	}
}

func TestLeavingLaterForDutyGivesWayAtADock(t *testing.T) {
	day := roadDay()
	day.Vehicles[0].MaxDuty = 160 // T1 has no minute to wait at B
	day.Customers[1].Open, day.Customers[1].Close = domain.At(12, 0), domain.At(14, 0)
	day.Customers[2].Close, day.Vehicles[1].MaxDuty = domain.At(11, 50), 180
	plan := domain.Schedule(day, roadPlan())
	wantBreaches(t, day, plan)
	if first := plan.Routes[0]; first.Depart != domain.At(11, 40) || first.Stops[1].Start != domain.At(13, 0) {
		t.Errorf("T1 leaves at %v to unload at %v, want 11:40 and 13:00, after T2", first.Depart, first.Stops[1].Start)
	}
}

func TestCheckOnMealsAsWritten(t *testing.T) {
	for start, want := range map[domain.Clock][]domain.Breach{
		domain.At(11, 0):  nil,
		domain.At(13, 0):  nil,
		domain.At(10, 59): {domain.MealOutOfHours},
		domain.At(13, 1):  {domain.MealOutOfHours, domain.MealWhileBusy},
		0:                 {domain.NoMeal},
	} {
		day, plan := longDay(func(d *domain.Day) { d.Customers[2].Open, d.Rules.Meal = domain.At(14, 0), mealBetween(11, 13) })
		plan.Routes[0].Meal = domain.Period{From: start, To: start + min(start, 60)}
		wantBreaches(t, day, plan, want...)
	}
}

func TestCheckOnLeastParts(t *testing.T) {
	day := roadDay()
	plan := domain.Schedule(day, roadPlan())
	day.Rules.MinPart = 500 // A's only visit may be lighter
	wantBreaches(t, day, plan)
	day.Rules.MinPart = 501
	wantBreaches(t, day, plan, domain.SmallPart)

	day.Rules.MinPart, day.Orders[0].Kg = 500, 9000
	plan.Waiting = []domain.Waiting{{Order: "a", Kg: 8600, Reason: domain.FleetFull}}
	wantBreaches(t, day, plan, domain.SmallPart)
}

func TestATruckReadyAfterClosingDeliversNothing(t *testing.T) {
	day := roadDay()
	day.Vehicles[1].Ready = domain.At(19, 0)
	if most := day.MostDeliverable(&day.Customers[0], 50); most != 2000 {
		t.Errorf("%d kg, want the two small trucks' 2000", most)
	}
}

func TestSenselessMeals(t *testing.T) {
	for meal, want := range map[domain.Meal]domain.MealFlaw{
		mealBetween(11, 14): "",
		mealBetween(14, 11): domain.MealHoursReversed,
		mealBetween(5, 6):   domain.MealBeforeOpening,
		{Length: 600, From: domain.At(11, 0), Until: domain.At(14, 0)}: domain.MealTooLong,
	} {
		day := roadDay()
		day.Rules.Meal = meal
		if got := day.MealFlaw(); got != want {
			t.Errorf("%+v: %q, want %q", meal, got, want)
		}
	}
}

func TestAMoveGoesWhereItCostsLeastUnderTheFloor(t *testing.T) {
	day := roadDay()
	day.Rules.PayFloor, day.Vehicles[1].Capacity, day.Vehicles[1].Tariff.Floor.PerKm = true, 5000, 10
	plan := roadPlan()
	plan.Routes[1].Stops = plan.Routes[1].Stops[:1]
	plan.Routes[0].Stops[1].Loads[0].Kg, day.Orders[1].Kg = 500, 500
	draft := domain.Draft{Day: day, Plan: domain.Schedule(day, plan)}
	outcome := draft.Place(domain.Move{Customer: "A", From: "T1", To: "T2"})
	if route := outcome.Plan.RouteOf("T2"); route.Stops[0].Customer != "A" || route.Cost != 300 || outcome.Change != 0 {
		t.Errorf("%+v for %v more; want A on the way to C, for nothing", route, outcome.Change)
	}
}
