package domain_test

import (
	"slices"
	"testing"

	"despacho/domain"
)

// roadDay can be checked by hand: shops A, B and C lie 10, 20 and 30 km down one road, driven at a kilometre a
// minute, and each unloading takes an hour.
func roadDay() *domain.Day {
	day := &domain.Day{
		Rules: domain.DefaultRules(),
		Depot: domain.Depot{Open: domain.At(8, 0), Close: domain.At(18, 0)},
		Vehicles: []domain.Vehicle{
			{ID: "T1", Type: "small", Driver: "Ana", Capacity: 1000, Rate: 2, Available: true},
			{ID: "T2", Type: "big", Capacity: 2000, Rate: 1, Available: true},
			{ID: "T3", Type: "small", Capacity: 1000, Rate: 2, Available: true},
		},
		Orders: []domain.Order{
			{ID: "a", Customer: "A", Kg: 400, Bag: 50},
			{ID: "b", Customer: "B", Kg: 1510, Bag: 50},
			{ID: "c", Customer: "C", Kg: 900},
		},
		Roads: domain.Roads{Km: [][]domain.Km{{0, 10, 20, 30}, {10, 0, 10, 20}, {20, 10, 0, 10}, {30, 20, 10, 0}}},
	}
	day.Rules.SpeedKmh = 60
	for _, id := range []domain.CustomerID{"A", "B", "C"} {
		day.Customers = append(day.Customers, domain.Customer{ID: id, Open: domain.At(8, 0), Close: domain.At(18, 0), Service: 60})
	}
	return day
}

// roadPlan is untimed. T1 serves A and then B; T2 serves C and then B.
func roadPlan() *domain.Plan {
	stop := func(customer domain.CustomerID, order domain.OrderID, kg domain.Kg) domain.Stop {
		return domain.Stop{Customer: customer, Loads: []domain.Load{{Order: order, Kg: kg}}}
	}
	return &domain.Plan{Routes: []domain.Route{
		{Vehicle: "T1", Stops: []domain.Stop{stop("A", "a", 400), stop("B", "b", 500)}},
		{Vehicle: "T2", Stops: []domain.Stop{stop("C", "c", 900), stop("B", "b", 1010)}},
	}}
}

func wantBreaches(t *testing.T, day *domain.Day, plan *domain.Plan, want ...domain.Breach) {
	t.Helper()
	var got []domain.Breach
	for _, v := range domain.Check(day, plan) {
		got = append(got, v.Kind)
	}
	got = slices.Compact(got)
	if !slices.Equal(got, want) {
		t.Errorf("violations are %v, want %v", got, want)
	}
}
