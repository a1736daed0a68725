package brute_test

import (
	"slices"
	"testing"

	"despacho/domain"
	"despacho/sample"
	"despacho/solve/internal/brute"
)

func TestWorkedExample(t *testing.T) {
	day := sample.WorkedExample()
	if _, cost := brute.Solve(day); cost.Rounded() != 2267.81 {
		t.Errorf("cost %v, want 2267.81", cost)
	}
	day.Rules.OneTruckAtATime = false
	if _, cost := brute.Solve(day); cost.Rounded() != 2242.77 {
		t.Errorf("cost without docks %v, want 2242.77", cost)
	}
}

func TestAdmissionCutsOnlyBetweenBags(t *testing.T) {
	day := &domain.Day{
		Rules: domain.DefaultRules(), Depot: domain.Depot{Close: domain.DefaultClose},
		Vehicles: []domain.Vehicle{
			{ID: "A", Capacity: 1500, Rate: 1, Available: true}, {ID: "B", Capacity: 1500, Rate: 2, Available: true},
		},
		Customers: []domain.Customer{{ID: "C", Close: domain.DefaultClose}},
		Orders: []domain.Order{
			{ID: "oversize", Customer: "C", Kg: 3000, Bag: 1000},
			{ID: "one big bag", Customer: "C", Kg: 600, Bag: 600},
			{ID: "loose", Customer: "C", Kg: 1000},
		},
		Roads: domain.Roads{Km: [][]domain.Km{{0, 5}, {5, 0}}},
	}
	shipped, cost := brute.Solve(day)
	if want := (brute.Shipment{2000, 0, 1000}); !slices.Equal(shipped, want) || cost != 30 {
		t.Errorf("ships %v for %v, want %v for 30", shipped, cost, want)
	}
}
