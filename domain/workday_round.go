package domain

import "slices"

// Round is a plan that was dispatched, frozen with the day that it was made for.
type Round struct {
	Start  Clock
	Day    *Day
	Plan   *Plan
	Locked []VehicleID
	Pins   map[CustomerID]VehicleID
}

// CanDispatch reports whether there is an up-to-date plan with a truck to send.
func (w *Workday) CanDispatch() bool { return w.Plan != nil && !w.Outdated && len(w.Plan.Routes) > 0 }

// Dispatch freezes the round in hand and opens the next, which starts at the given time. Unless CanDispatch, it
// changes nothing.
func (w *Workday) Dispatch(nextStart Clock) *Workday {
	if !w.CanDispatch() {
		return w
	}
	next := *w
	next.Rounds = append(slices.Clip(w.Rounds), Round{w.Start, w.PlanDay, w.Plan, w.Locked, w.Pins})
	for _, route := range w.Plan.Routes {
		next.Away = withMember(next.Away, route.Vehicle, true)
	}
	next.Start, next.Plan, next.PlanDay, next.Locked, next.Pins = nextStart, nil, nil, nil, nil
	next.StartFixed = false
	return &next
}

// Recall takes back the last dispatch: its plan is in hand again. Changes to the day since then stay.
func (w *Workday) Recall() *Workday {
	if len(w.Rounds) == 0 {
		return w
	}
	next, round := *w, w.Rounds[len(w.Rounds)-1]
	next.Rounds, next.Day = append([]Round(nil), w.Rounds[:len(w.Rounds)-1]...), w.Day.Clone()
	now, then := next.Day.Index(), round.Day.Index()
	for _, route := range round.Plan.Routes {
		if v := now.Vehicle(route.Vehicle); v != nil && !slices.Contains(w.Away, v.ID) {
			v.Ready = then.vehicleOrBlank(v.ID).Ready // it never left, so it need not come back
		}
		next.Away = withMember(next.Away, route.Vehicle, false)
	}
	next.Start, next.Plan, next.PlanDay, next.Locked, next.Pins = round.Start, round.Plan, round.Day, round.Locked, round.Pins
	next.StartFixed = false
	next.dropStrandedReturns()
	next.Outdated = false
	next.reviewPlan(round.Day)
	return &next
}

// StartAt sets when the round in hand starts.
func (w *Workday) StartAt(start Clock) *Workday {
	return w.change(func(next *Workday) { next.Start = start })
}

// Trip returns the route on which a truck is away, or nil if it is not away.
func (w *Workday) Trip(id VehicleID) *Route {
	if slices.Contains(w.Away, id) {
		for _, round := range slices.Backward(w.Rounds) {
			if route := round.Plan.RouteOf(id); route != nil {
				return route
			}
		}
	}
	return nil
}

// Dispatched returns how much of each order has left in today's rounds.
func (w *Workday) Dispatched() map[OrderID]Kg {
	dispatched := map[OrderID]Kg{}
	for _, round := range w.Rounds {
		round.Plan.eachLoad(func(_ *Route, _ *Stop, load *Load) { dispatched[load.Order] += load.Kg })
	}
	return dispatched
}

func (w *Workday) bookings() map[CustomerID][]Period {
	booked := map[CustomerID][]Period{}
	for _, round := range w.Rounds {
		for _, route := range round.Plan.Routes {
			for _, stop := range route.Stops {
				booked[stop.Customer] = append(booked[stop.Customer], Period{stop.Start, stop.End})
			}
		}
	}
	return booked
}
