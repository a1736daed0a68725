package words

import (
	"strings"
	"testing"

	"despacho/domain"
	"despacho/sample"
)

func TestAReasonSaysWhatWouldLetTheOrderShip(t *testing.T) {
	unchanged := func(*domain.Day) {}
	for _, c := range []struct {
		waits  domain.Waiting
		change func(*domain.Day)
		want   string
	}{
		{domain.Waiting{Order: "P4", Kg: 6000, Reason: domain.FleetFull}, unchanged, "one more truck of 14 t that may enter."},
		{domain.Waiting{Order: "P1", Kg: 18000, Reason: domain.NoAccess}, unchanged, "2 more trucks of 14 t that may enter."},
		{domain.Waiting{Order: "P4", Kg: 6000, Reason: domain.NoTime}, unchanged, "leaving by 09:05."},
		{domain.Waiting{Order: "P3", Kg: 800, Reason: domain.MissesWindow}, func(d *domain.Day) { d.Customers[2].Close = 600 }, "customer staying open until 10:41."},
		{domain.Waiting{Order: "P1", Kg: 18000, Reason: domain.MissesWindow}, func(d *domain.Day) {
			d.Rules.ReturnByClose, d.Depot.Close = true, 900
		}, "depot staying open until 17:09."},
		{domain.Waiting{Order: "P1", Kg: 18000, Reason: domain.VisitLimit}, func(d *domain.Day) { d.Rules.MaxVisits = 1 }, "one visit beyond the limit."},
		{domain.Waiting{Order: "P2", Kg: 800, Reason: domain.Held}, unchanged, "Release it and plan again."},
	} {
		day, plan := sample.WorkedExample(), &domain.Plan{Waiting: []domain.Waiting{c.waits}}
		c.change(day)
		english, portuguese := English.Reasons(day, plan)[0], Portuguese.Reasons(day, plan)[0]
		if !strings.HasSuffix(english, c.want) || portuguese == english || strings.Contains(portuguese, "%!") {
			t.Errorf("%s: %q, %q", c.waits.Reason, english, portuguese)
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
