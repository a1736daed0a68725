package domain

import "time"

// OrderRef names an order line in the order book. An OrderID is unique within one day; an OrderRef, for ever.
type OrderRef string

// Mark is what a workday knows of an order beyond the sheet's row.
type Mark struct {
	Gone    Kg        // dispatched on another day, and so not to ship again
	GoneOn  time.Time // the last such day
	Again   bool      // ShipAgain was called for it
	Carried bool      // it waited on an earlier day
	Missing bool      // a newer sheet no longer lists it

	Ref     OrderRef
	Since   time.Time // the first day that had it
	Typed   bool      // the operator typed it in
	Holds   Holds
	Listed  Listing
	Refused Kg     // came back and was closed
	Why     string // the operator's reason for closing it

	File    string // the file of this day that lists it, if any
	Settled bool   // it was finished on another day, and this day only lists it again
}

// Holds are all that keep an order back. Each has its own cure, so ending one leaves the others.
type Holds struct {
	Sheet    HoldReason // what the sheet's status says
	Operator HoldReason // HoldOperator or HoldClosed
	Until    time.Time  // it does not ship before this day
	Unlisted time.Time  // from this day on, no sheet vouches for it
	Doubt    NewsKind   // what the sheets left unclear; with Unlisted, it says why
	Twin     OrderRef   // a typed order that may be the same as this one
}

// Listing is what a sheet last said of an order. A reading applies only what differs from it, so that the
// operator's changes outlive an export that repeats itself.
type Listing struct {
	On       time.Time // the sheet's date; zero if no sheet has listed the order
	Modified int64     // the file's time, in Unix nanoseconds
	Aside    bool      // only a second file had it, or the first has dropped it since
	Kg       Kg        // as listed: the whole order, or its balance
	Total    Kg        // the whole order that this implied
	Hold     HoldReason
	Until    time.Time
	Urgent   bool
	Note     string
}

// Reason returns the strongest hold of an order on a day, or "" if it may ship then.
func (h Holds) Reason(order *Order, date time.Time) HoldReason {
	unlisted := !h.Unlisted.IsZero() && !date.Before(h.Unlisted)
	switch {
	case h.Sheet == HoldClosed || h.Operator == HoldClosed:
		return HoldClosed
	case h.Sheet != "":
		return h.Sheet
	case h.Twin != "" || h.Doubt != "" && h.Unlisted.IsZero():
		return HoldStatus
	case h.Operator != "":
		return h.Operator
	case unlisted:
		return HoldUnlisted
	case !date.Before(h.Until):
		return ""
	case order.Due.Equal(h.Until):
		return HoldLater
	}
	return HoldCutoff
}

// listingOf splits a row's hold into one that lasts and one that ends on a date.
func listingOf(row *Order, date time.Time) Listing {
	listing := Listing{On: date, Kg: row.Kg, Total: row.Kg, Hold: row.Hold(), Urgent: row.Urgent, Note: row.Note}
	switch {
	case listing.Hold == HoldLater && row.Due.After(date):
		listing.Hold, listing.Until = "", row.Due
	case listing.Hold == HoldLater || listing.Hold == HoldCutoff:
		listing.Hold, listing.Until = "", date.AddDate(0, 0, 1)
	}
	return listing
}

// showHolds writes each order's strongest hold into the day, where planning reads it.
func showHolds(day *Day, marks map[OrderID]Mark) {
	for i := range day.Orders {
		order := &day.Orders[i]
		mark := marks[order.ID]
		if reason := mark.Holds.Reason(order, day.Date); reason != order.Hold() {
			order.Held, order.HeldFor = reason != "", reason
		}
	}
}
