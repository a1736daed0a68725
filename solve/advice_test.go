package solve_test

import (
	"slices"
	"testing"

	"despacho/domain"
	"despacho/solve"
)

func TestTheCureIsTheSmallestThatWorks(t *testing.T) {
	type advice = domain.Advice
	for name, c := range map[string]struct {
		day    *domain.Day
		change func(*domain.Day)
		reason domain.Reason
		want   advice
	}{
		"no truck helps where the dock has time for one": {
			street(3, 15), func(d *domain.Day) { d.Customers[0].Close = domain.At(11, 0) },
			domain.NoTime, advice{Cure: domain.Cure{Close: domain.At(12, 0)}}},
		"a truck must come before the shop shuts for the day": {
			street(1, 1, 1), func(d *domain.Day) {
				shut := []domain.Period{{From: domain.At(11, 0), To: domain.At(18, 0)}}
				d.Customers[0].Closed, d.Customers[1].Closed = shut, shut
			},
			domain.NoTime, advice{Cure: domain.Cure{Trucks: 1, Like: "V1", LeaveBy: domain.At(8, 30)}}},
		"the only order outweighs the fleet": {
			street(1, 15), func(*domain.Day) {},
			domain.FleetFull, advice{Cause: domain.OutweighsFleet, Cure: domain.Cure{Trucks: 1, Like: "V1", LeaveBy: domain.At(15, 30)}}},
		"a bar is lifted": {
			street(1, 1), func(d *domain.Day) { d.Customers[0].Barred = []string{"V1"} },
			domain.NoAccess, advice{Cure: domain.Cure{Admit: "V1"}}},
		"one more visit": {
			street(3, 25), func(*domain.Day) {},
			domain.VisitLimit, advice{Cure: domain.Cure{Visits: 1}}},
		"no truck has room for a whole bag": {
			street(2, 18, 2), func(d *domain.Day) {
				d.Orders[0].Bag, d.Orders[1].Bag, d.Orders[1].Customer = 1500, 2000, "A"
			},
			domain.FleetFull, advice{Cure: domain.Cure{Trucks: 1, Like: "V1", LeaveBy: domain.At(15, 30), Visits: 1}}},
		"a longer day for the driver": {
			street(1, 1), func(d *domain.Day) { d.Vehicles[0].MaxDuty = 200 },
			domain.MissesWindow, advice{Cause: domain.DriverHours, Cure: domain.Cure{MaxDuty: 210}}},
	} {
		c.change(c.day)
		plan := planOf(t, c.day, solve.Options{Iterations: 20_000})
		if len(plan.Waiting) != 1 || plan.Waiting[0].Reason != c.reason || plan.Advice[plan.Waiting[0].Order] != c.want {
			t.Errorf("%s: %+v with %+v, want %s with %+v", name, plan.Waiting, plan.Advice, c.reason, c.want)
		}
	}
}

func TestEveryCureWorksWhenPlanningAgain(t *testing.T) {
	t.Parallel()
	tried, options := 0, solve.Options{Iterations: 4000}
	for seed := range 22 * *depth {
		day := wildDay(seed)
		plan := planOf(t, day, options)
		for _, waiting := range plan.Waiting[:min(len(plan.Waiting), 3)] {
			cure := plan.Advice[waiting.Order].Cure
			if cure == (domain.Cure{}) {
				continue
			}
			tried++
			again := planOf(t, cure.Apply(day, day.Index().Order(waiting.Order).Customer), options)
			if slices.ContainsFunc(again.Waiting, func(w domain.Waiting) bool { return w.Order == waiting.Order }) {
				t.Errorf("%s: %s still waits after %+v", day.Name, waiting.Order, cure)
			}
		}
	}
	t.Logf("%d cures tried", tried)
	if tried < 15 {
		t.Error("too few cures were offered")
	}
}
