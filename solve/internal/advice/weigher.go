package advice

import (
	"context"

	"despacho/domain"
)

// weigher tells a lack of room from a lack of time, by planning the day as if time were no object.
type weigher struct {
	*adviser
	effort   int
	timeless *trial
}

// correct turns fleet_full into no_time where it finds room by weight beside the older lots.
func (w *weigher) correct(ctx context.Context, lot int) {
	if entry := w.entry(lot); entry.Reason != domain.FleetFull || w.plan.Advice[entry.Order].Cause != domain.NoneFound {
		return
	}
	if w.timeless == nil {
		w.timeless = w.on(withoutTime(w.p.Day))
	}
	shipped := w.older(lot)
	shipped[lot] = w.p.Next(lot, w.best.Shipped[lot])
	if w.timeless.ships(ctx, shipped, w.effort) {
		w.note(lot, func(entry *domain.Waiting, _ *domain.Advice) { entry.Reason = domain.NoTime })
	}
}

func withoutTime(day *domain.Day) *domain.Day {
	day = day.Clone()
	day.Rules.Meal, day.Rules.OneTruckAtATime, day.Rules.ReturnByClose = domain.Meal{}, false, false
	for i := range day.Vehicles {
		day.Vehicles[i].MaxDuty = 0
	}
	for i := range day.Customers {
		c := &day.Customers[i]
		c.Open, c.Close, c.Closed = 0, 1000*domain.LastClock, nil
	}
	return day
}
