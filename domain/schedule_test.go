package domain_test

import (
	"math"
	"slices"
	"testing"
	"time"

	"despacho/domain"
)

func timetable(plan *domain.Plan) []string {
	var times []string
	for _, route := range plan.Routes {
		line := route.Depart.String()[:5]
		for _, stop := range route.Stops {
			line += " " + stop.Start.String()[:5]
		}
		times = append(times, line+" "+route.Return.String()[:5])
	}
	return times
}

func TestScheduleStartsEarlyAndLeavesLate(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*domain.Day)
		want   []string // departure, starts, return
	}{
		"the second truck waits for the dock": {func(*domain.Day) {},
			[]string{"08:00 08:10 09:20 10:40", "08:00 08:30 10:20 11:40"}},
		"without the dock rule nobody waits": {func(d *domain.Day) { d.Rules.OneTruckAtATime = false },
			[]string{"08:00 08:10 09:20 10:40", "08:00 08:30 09:40 11:00"}},
		"a late opening delays the departure": {func(d *domain.Day) { d.Customers[0].Open = domain.At(11, 0) },
			[]string{"10:50 11:00 12:10 13:30", "08:00 08:30 09:40 11:00"}},
		"a truck leaves by the depot's closing": {func(d *domain.Day) { d.Customers[0].Open, d.Depot.Close = domain.At(11, 0), domain.At(9, 0) },
			[]string{"09:00 11:00 12:10 13:30", "08:00 08:30 09:40 11:00"}},
		"a truck waits until it is ready": {func(d *domain.Day) { d.Vehicles[1].Ready = domain.At(13, 0) },
			[]string{"08:00 08:10 09:20 10:40", "13:00 13:30 14:40 16:00"}},
		"a break and a booking are waited out": {func(d *domain.Day) {
			d.Customers[0].Closed = []domain.Period{{From: domain.At(10, 0), To: domain.At(11, 0)}}
			d.Customers[0].Booked = []domain.Period{{From: domain.At(9, 0), To: domain.At(9, 30)}}
		}, []string{"10:50 11:00 12:10 13:30", "08:00 08:30 09:40 11:00"}},
	} {
		t.Run(name, func(t *testing.T) {
			day := roadDay()
			c.change(day)
			plan := domain.Schedule(day, roadPlan())
			if got := timetable(plan); !slices.Equal(got, c.want) {
				t.Errorf("times are %q, want %q", got, c.want)
			}
			if plan.Cost != 140 || plan.Km != 100 {
				t.Errorf("R$ %v for %v km, want 140 for 100", plan.Cost, plan.Km)
			}
			wantBreaches(t, day, plan)
		})
	}
}

func TestScheduleLetsTheLaterTruckInFirstWhenThatIsTheOnlyWay(t *testing.T) {
	day, plan := roadDay(), roadPlan()
	slices.Reverse(plan.Routes[0].Stops)
	slices.Reverse(plan.Routes[1].Stops)
	day.Vehicles[1].Ready, day.Customers[2].Close = domain.At(8, 10), domain.At(10, 45)
	timed := domain.Schedule(day, plan)
	if got, want := timetable(timed), []string{"09:10 09:30 10:40 11:50", "08:10 08:30 09:40 11:10"}; !slices.Equal(got, want) {
		t.Errorf("times are %q, want %q", got, want)
	}
	wantBreaches(t, day, timed)
}

func TestDockWaitCountsOnlyTheWaitForAnotherTruck(t *testing.T) {
	day := roadDay()
	plan := domain.Schedule(day, roadPlan())
	if first, second := plan.Routes[0].Stops[1], plan.Routes[1].Stops[1]; first.DockWait(&day.Customers[1]) != 0 || second.DockWait(&day.Customers[1]) != 40 {
		t.Errorf("stops %+v and %+v should wait 0 and 40 minutes", first, second)
	}
}

func TestLegsFollowTheGreatCircle(t *testing.T) {
	day := roadDay()
	day.Roads, day.Rules.RoadFactor, day.Rules.SpeedKmh = domain.Roads{}, 2, 30
	day.Depot.Point, day.Customers[0].Point = &domain.Point{Lat: -23, Lon: -47}, &domain.Point{Lat: -24, Lon: -47}
	const degree = 111.19508
	if km, minutes := day.Leg(domain.DepotSite, 1); math.Abs(float64(km)-2*degree) > 1e-4 || math.Abs(float64(minutes)-4*degree) > 1e-3 {
		t.Errorf("one degree gives %v km and %v min", km, minutes)
	}
}

func TestConsignmentsComeUrgentThenOldestThenInFileOrder(t *testing.T) {
	at := func(hour int) time.Time { return time.Date(2026, 3, 2, hour, 0, 0, 0, time.UTC) }
	day := domain.Day{Orders: []domain.Order{
		{ID: "late", Entered: at(15)},
		{ID: "undated"},
		{ID: "g/1", Group: "g", Entered: at(16)},
		{ID: "early", Entered: at(9)},
		{ID: "g/2", Group: "g", Entered: at(10)},
		{ID: "urgent", Entered: at(20), Urgent: true},
	}}
	var got [][]int
	for _, c := range day.Consignments() {
		got = append(got, c.Lines)
	}
	if want := [][]int{{5}, {3}, {2, 4}, {0}, {1}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("order of admission is %v, want %v", got, want)
	}
}

func TestRemedyNamesTheSmallestTruckThatMayEnter(t *testing.T) {
	day := roadDay()
	day.Customers[2].Barred = []string{"small"}
	plan := &domain.Plan{Waiting: []domain.Waiting{{Order: "a", Kg: 400}, {Order: "c", Kg: 900}}}
	want := []domain.Remedy{
		{Trucks: 1, Capacity: 1000, Visits: 2, Close: domain.At(9, 10), LeaveBy: domain.At(16, 50), Return: domain.At(9, 20)},
		{Trucks: 1, Capacity: 2000, Visits: 2, Close: domain.At(9, 30), LeaveBy: domain.At(16, 30), Return: domain.At(10, 0)},
	}
	if got := domain.Remedies(day, plan); !slices.Equal(got, want) {
		t.Errorf("remedies are %+v, want %+v", got, want)
	}
}
