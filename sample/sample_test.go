package sample_test

import (
	"slices"
	"testing"

	"despacho/domain"
	"despacho/sample"
	"despacho/solve"
)

func TestEveryBuiltInMethodServesTheDayInFull(t *testing.T) {
	day := sample.Day()
	for _, method := range []domain.Method{domain.HSP, domain.HCP, domain.Search} {
		result, err := solve.Solve(t.Context(), day, solve.Options{Method: method, Iterations: 200})
		if err != nil {
			t.Fatal(method, err)
		}
		if got := result.Plan.Shipped(); got != day.Demand() {
			t.Errorf("%s ships %d kg of %d; waiting: %v", method, got, day.Demand(), result.Plan.Waiting)
		}
	}
}

func TestTheDayShowsEveryFeature(t *testing.T) {
	day := sample.Day()
	anyCustomer := func(has func(domain.Customer) bool) bool { return slices.ContainsFunc(day.Customers, has) }
	largest := slices.MaxFunc(day.Vehicles, func(a, b domain.Vehicle) int { return int(a.Capacity - b.Capacity) }).Capacity
	for feature, present := range map[string]bool{
		"a barred truck":  anyCustomer(func(c domain.Customer) bool { return len(c.Barred) > 0 }),
		"a narrow window": anyCustomer(func(c domain.Customer) bool { return c.Close.Sub(c.Open) <= 240 }),
		"a lunch break":   anyCustomer(func(c domain.Customer) bool { return len(c.Closed) > 0 }),
		"a mixed fleet":   day.Vehicles[0].Capacity != largest,
		"a split order":   slices.ContainsFunc(day.Orders, func(o domain.Order) bool { return o.Kg > largest }),
	} {
		if !present {
			t.Errorf("the sample lacks %s", feature)
		}
	}
}

func TestTheWorkedExampleHasTheThesisCostAndTimes(t *testing.T) {
	day := sample.WorkedExample()
	stop := func(n string, kg domain.Kg) domain.Stop {
		return domain.Stop{Customer: domain.CustomerID("C" + n), Loads: []domain.Load{{Order: domain.OrderID("P" + n), Kg: kg}}}
	}
	plan := domain.Schedule(day, &domain.Plan{Routes: []domain.Route{
		{Vehicle: "V1", Stops: []domain.Stop{stop("4", 6000), stop("5", 4000), stop("1", 3600)}},
		{Vehicle: "V2", Stops: []domain.Stop{stop("3", 800), stop("1", 14400), stop("2", 800)}},
	}})
	if violations := domain.Check(day, plan); len(violations) > 0 {
		t.Fatal(violations)
	}
	if cost, last := plan.Cost.Rounded(), plan.Routes[0].Stops[2].Start.String(); cost != 2267.81 || last != "16:05:24" {
		t.Errorf("cost %v, truck 1 unloads at customer 1 at %s", cost, last)
	}
}
