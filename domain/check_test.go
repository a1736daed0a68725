package domain_test

import (
	"errors"
	"testing"

	"despacho/domain"
)

func TestCheckNamesExactlyTheBrokenRule(t *testing.T) {
	type (
		D = domain.Day
		P = domain.Plan
	)
	morning := []domain.Period{{From: domain.At(9, 0), To: domain.At(9, 5)}}
	for _, c := range []struct {
		want   domain.Breach
		change func(*D, *P)
	}{
		{domain.UnknownVehicle, func(_ *D, p *P) { p.Routes[0].Vehicle = "T9" }},
		{domain.UnknownOrder, func(_ *D, p *P) { p.Waiting = []domain.Waiting{{Order: "z", Kg: 1, Reason: domain.Held}} }},
		{domain.VehicleUnavailable, func(d *D, _ *P) { d.Vehicles[0].Available = false }},
		{domain.VehicleReused, func(_ *D, p *P) { p.Routes[0].Vehicle, p.Cost = "T2", 100 }},
		{domain.LeavesEarly, func(d *D, _ *P) { d.Vehicles[0].Ready = domain.At(8, 1) }},
		{domain.LeavesLate, func(d *D, _ *P) { d.Depot.Open, d.Depot.Close = domain.At(7, 0), domain.At(7, 59) }},
		{domain.ReturnsLate, func(d *D, _ *P) { d.Rules.ReturnByClose, d.Depot.Close = true, domain.At(11, 39) }},
		{domain.Barred, func(d *D, _ *P) { d.Customers[0].Barred = []string{"T1"} }},
		{domain.Barred, func(d *D, _ *P) { d.Customers[0].Barred = []string{"small"} }},
		{domain.Barred, func(d *D, _ *P) { d.Customers[0].Barred = []string{"Ana"} }},
		{domain.Barred, func(d *D, _ *P) { d.Customers[0].Allowed = []string{"big", "T3"} }},
		{domain.Overloaded, func(d *D, _ *P) { d.Vehicles[1].Capacity = 1909 }},
		{domain.TooManyVisits, func(d *D, _ *P) { d.Rules.MaxVisits = 1 }},
		{domain.TooManyVisits, func(d *D, _ *P) { d.Customers[1].Booked = []domain.Period{{From: 0, To: 60}} }},
		{domain.EmptyVisit, func(d *D, p *P) { d.Orders[1].Kg, p.Routes[0].Stops[1].Loads = 1010, nil }},
		{domain.WrongCustomer, func(d *D, _ *P) { d.Orders[0].Customer = "C" }},
		{domain.CutInsideBag, func(_ *D, p *P) { p.Routes[0].Stops[1].Loads[0].Kg, p.Routes[1].Stops[1].Loads[0].Kg = 505, 1005 }},
		{domain.BeforeArrival, func(_ *D, p *P) { p.Routes[0].Stops[1].Start-- }},
		{domain.BeforeOpening, func(d *D, _ *P) { d.Customers[0].Open = domain.At(8, 11) }},
		{domain.AfterClosing, func(d *D, _ *P) { d.Customers[0].Close = domain.At(9, 9) }},
		{domain.AfterClosing, func(d *D, _ *P) { d.Rules.Window, d.Customers[0].Close = domain.StartBy, domain.At(8, 9) }},
		{domain.DockClash, func(_ *D, p *P) { p.Routes[1].Stops[1].Start-- }},
		{domain.DuringClosed, func(d *D, _ *P) { d.Customers[0].Closed = morning }},
		{domain.DuringBooked, func(d *D, _ *P) { d.Customers[0].Booked = morning }},
		{domain.Unaccounted, func(d *D, _ *P) { d.Orders[2].Kg++ }},
		{domain.ShipsHeld, func(d *D, _ *P) { d.Orders[0].Held = true }},
		{domain.WrongCost, func(_ *D, p *P) { p.Cost += 0.05 }},
		{domain.ShipsInPart, func(d *D, p *P) {
			d.Orders = append(d.Orders, domain.Order{ID: "a2", Customer: "A", Group: "a", Kg: 50})
			p.Waiting = []domain.Waiting{{Order: "a2", Kg: 50, Reason: domain.FleetFull}}
		}},
		{domain.UnknownReason, func(d *D, p *P) {
			d.Orders = append(d.Orders, domain.Order{ID: "a2", Customer: "A", Kg: 50})
			p.Waiting = []domain.Waiting{{Order: "a2", Kg: 50, Reason: "rain"}}
		}},
		{domain.RepeatedVisit, func(_ *D, p *P) {
			p.Routes[1].Stops[1].Loads[0].Kg = 1000
			p.Routes[1].Stops[0].Loads[0].Kg = 800
			p.Routes[0].Stops[1].Loads[0].Kg = 510
			p.Routes[1].Stops = append(p.Routes[1].Stops, domain.Stop{
				Customer: "C",
				Start:    domain.At(12, 0),
				Loads:    []domain.Load{{Order: "c", Kg: 100}},
			})
			p.Cost += 20
		}},
	} {
		t.Run(string(c.want), func(t *testing.T) {
			day := roadDay()
			plan := domain.Schedule(day, roadPlan())
			c.change(day, plan)
			wantBreaches(t, day, plan, c.want)
		})
	}
}

func TestCheckAcceptsWhatTheRulesAllow(t *testing.T) {
	day := roadDay()
	plan := domain.Schedule(day, roadPlan())
	day.Customers[0].Close = domain.At(9, 10) // the unloading ends on the dot
	day.Customers[2].Closed = []domain.Period{{From: domain.At(9, 30), To: domain.At(10, 0)}}
	day.Depot.Close = domain.At(9, 0) // trucks may come back later
	day.Orders[1].Kg += 2000          // now too heavy for any two trucks, so a part may ship
	plan.Waiting = []domain.Waiting{{Order: "b", Kg: 2000, Reason: domain.VisitLimit}}
	wantBreaches(t, day, plan)
}

func TestUnknownCustomerIsReportedNotFollowed(t *testing.T) {
	day, plan := roadDay(), roadPlan()
	plan.Routes[1].Stops[0].Customer = "Z"
	found := false
	for _, v := range domain.Check(day, domain.Schedule(day, plan)) {
		found = found || v == domain.Violation{Kind: domain.UnknownCustomer, Vehicle: "T2", Customer: "Z"}
	}
	if !found {
		t.Error("the unknown customer was not reported")
	}
}

func TestValidateRefusesMalformedDays(t *testing.T) {
	if err := roadDay().Validate(); err != nil {
		t.Fatal(err)
	}
	for name, change := range map[string]func(*domain.Day){
		"twin ids":         func(d *domain.Day) { d.Vehicles[1].ID = "T1" },
		"short matrix":     func(d *domain.Day) { d.Roads.Km = d.Roads.Km[1:] },
		"negative road":    func(d *domain.Day) { d.Roads.Km[1][2] = -1 },
		"no distances":     func(d *domain.Day) { d.Roads.Km = nil },
		"no speed":         func(d *domain.Day) { d.Rules.SpeedKmh = 0 },
		"no capacity":      func(d *domain.Day) { d.Vehicles[0].Capacity = 0 },
		"unknown customer": func(d *domain.Day) { d.Orders[0].Customer = "Z" },
	} {
		day := roadDay()
		change(day)
		if !errors.Is(day.Validate(), domain.ErrMalformedDay) {
			t.Errorf("%s passed", name)
		}
	}
}
