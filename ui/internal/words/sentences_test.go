package words

import (
	"strings"
	"testing"

	"despacho/domain"
	"despacho/sample"
)

func TestAReasonSaysWhatWouldLetTheOrderShip(t *testing.T) {
	type (
		advice = domain.Advice
		cure   = domain.Cure
	)
	for _, c := range []struct {
		reason domain.Reason
		advice advice
		want   string
	}{
		{domain.FleetFull, advice{Cure: cure{Trucks: 1, Like: "V1", LeaveBy: 545}}, "one more truck of 14 t that may enter, leaving by 09:05."},
		{domain.FleetFull, advice{Cure: cure{Trucks: 2, Like: "V1", WithOlder: true}}, "2 more trucks of 14 t that may enter (counting"},
		{domain.FleetFull, advice{Cause: domain.OutweighsFleet}, "outweighs the trucks that may enter. No simple change was found"},
		{domain.NoAccess, advice{Cure: cure{Admit: "V2"}}, "the customer letting truck V2 in."},
		{domain.NoTime, advice{Cause: domain.NoneFound}, "no plan was found"},
		{domain.MissesWindow, advice{Cure: cure{Close: 641, DepotClose: 1029}}, "open until 10:41, and the depot staying open until 17:09."},
		{domain.MissesWindow, advice{Cause: domain.DriverHours, Cure: cure{MaxDuty: 45}}, "driver's day. To ship it: a duty limit of 45 min."},
		{domain.VisitLimit, advice{Cure: cure{Visits: 1}}, "a limit of 3 visits a day."},
		{domain.Held, advice{}, "Release it and plan again."},
	} {
		day := sample.WorkedExample()
		plan := &domain.Plan{Waiting: []domain.Waiting{{Order: "P4", Kg: 6000, Reason: c.reason}}, Advice: map[domain.OrderID]advice{"P4": c.advice}}
		english, portuguese := English.Reasons(day, plan)[0], Portuguese.Reasons(day, plan)[0]
		if !strings.Contains(english, c.want) || portuguese == english || strings.Contains(portuguese, "%!") {
			t.Errorf("%s: %q, %q", c.reason, english, portuguese)
		}
		plan.Method = domain.Manual
		if byHand := English.Reasons(day, plan)[0]; strings.Contains(byHand, "To ship it") {
			t.Errorf("a plan changed by hand keeps the cure of another: %q", byHand)
		}
	}
}

func TestEveryViolationNamesWhoBreaksIt(t *testing.T) {
	day := sample.WorkedExample()
	day.Customers[0].Name = "Loja\x1b"
	for who, kinds := range map[string][]domain.Breach{
		"V1": {
			domain.UnknownVehicle, domain.UnknownCustomer, domain.VehicleUnavailable, domain.VehicleReused, domain.LeavesEarly,
			domain.LeavesLate, domain.ReturnsLate, domain.Overloaded, domain.ShipsHeld,
		},
		"Loja�": {
			domain.Barred, domain.TooManyVisits, domain.RepeatedVisit, domain.EmptyVisit, domain.BeforeArrival, domain.BeforeOpening,
			domain.AfterClosing, domain.DockClash, domain.DuringClosed, domain.DuringBooked,
		},
		"P1":    {domain.UnknownOrder, domain.WrongCustomer, domain.CutInsideBag, domain.Unaccounted, domain.ShipsInPart, domain.UnknownReason},
		"R$ 12": {domain.WrongCost},
	} {
		for _, kind := range kinds {
			v := domain.Violation{Kind: kind, Vehicle: "V1", Other: "V2", Customer: "C1", Order: "P1", Kg: 5, Minutes: 7, Cost: 12}
			portuguese, english := Portuguese.Violation(day.Index(), v), English.Violation(day.Index(), v)
			if !strings.Contains(portuguese, who) || !strings.Contains(english, who) || portuguese == english || strings.Contains(portuguese+english, "%!") {
				t.Errorf("%s: %q, %q", kind, portuguese, english)
			}
		}
	}
}
