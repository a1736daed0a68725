package domain

import (
	"slices"
	"time"
)

// Return records weight that left on a trip and was not delivered.
type Return struct {
	Trip   TripID
	Order  OrderRef
	Kg     Kg
	Cause  ReturnCause
	Closed bool      // it will not ship again
	On     time.Time // the day on which it was recorded
}

// ReturnCause says why a load came back.
type ReturnCause string

// The causes.
const (
	CustomerRefused ReturnCause = "refused"
	CustomerShut    ReturnCause = "shut"
	OtherCause      ReturnCause = "other"
)

// RecordReturn takes weight of one of the day's orders back. Unless it is closed, it is open again with its age.
func (w *Workday) RecordReturn(r Return) *Workday {
	order := w.Enrol(Ledger{}).OrderOf(r.Order)
	if order == nil || r.Kg <= 0 || r.Kg > w.Balances()[order.ID].Delivered() {
		return w
	}
	r.On = w.Day.Date
	return w.changeOrders(func(next *Workday) {
		next.Returns = append(slices.Clip(w.Returns), r)
		next.editMark(order, func(_ *Order, mark *Mark) {
			if r.Closed {
				mark.Refused += r.Kg
			}
		})
	})
}

// EraseReturn takes back a return that was recorded by mistake.
func (w *Workday) EraseReturn(r Return) *Workday {
	at, order := slices.Index(w.Returns, r), w.OrderOf(r.Order)
	if at < 0 || order == nil {
		return w
	}
	return w.changeOrders(func(next *Workday) {
		next.Returns = slices.Delete(slices.Clone(w.Returns), at, at+1)
		next.editMark(order, func(_ *Order, mark *Mark) {
			if r.Closed {
				mark.Refused = max(0, mark.Refused-r.Kg)
			}
		})
	})
}

// dropStrandedReturns forgets the returns of loads that no longer count as dispatched.
func (w *Workday) dropStrandedReturns() {
	type load struct {
		round int
		order OrderRef
	}
	left := map[load]Kg{}
	for i, round := range w.Rounds {
		round.Plan.eachLoad(func(_ *Route, _ *Stop, l *Load) { left[load{i + 1, w.Marks[l.Order].Ref}] += l.Kg })
	}
	var standing []Return
	for _, r := range w.Returns {
		if key := (load{r.Trip.Round, r.Order}); r.Trip.Date.Equal(w.Day.Date) {
			r.Kg = min(r.Kg, left[key])
			left[key] -= r.Kg
		}
		if r.Kg > 0 {
			standing = append(standing, r)
		}
	}
	w.Returns = standing
}
