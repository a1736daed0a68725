package domain

import (
	"cmp"
	"maps"
	"slices"
	"time"
)

// unnamedFile stands for the file of a sheet that was given without one.
const unnamedFile = "-"

// usualCutoff is how long before a day's midnight its orders close, where nothing else is known.
const usualCutoff = 3 * time.Hour

// Enrol gives a place in the order book to each order that has none: one that came with NewWorkday or CarryOver,
// or from the first format of saved state. If the ledger has the order, it becomes that one, and what is still to
// ship of it stays as it is.
func (w *Workday) Enrol(ledger Ledger) *Workday {
	next := *w
	next.Marks = make(map[OrderID]Mark, len(w.Day.Orders))
	maps.Copy(next.Marks, w.Marks)
	var unmarked []Order
	for _, order := range w.Day.Orders {
		if w.Marks[order.ID].Ref == "" {
			unmarked = append(unmarked, order)
		}
	}
	if len(unmarked) == 0 {
		return &next
	}
	known := make([]Order, len(ledger.Entries))
	for i := range ledger.Entries {
		known[i] = ledger.Entries[i].Order
	}
	next.Day = w.Day.Clone()
	x, sheet, cutoff := next.Day.Index(), w.Sheet.Index(), earliestCutoff(w.Sheet)
	for i, at := range matchLines(unmarked, known) {
		order, row := x.Order(unmarked[i].ID), sheet.Order(unmarked[i].ID)
		mark := w.Marks[order.ID].enrolled(order, row, w.Day.Date, cutoff)
		if at >= 0 {
			mark.becomes(order, row, ledger.Entries[at].Mark)
		}
		next.Marks[order.ID] = mark
	}
	showHolds(next.Day, next.Marks)
	if slices.Equal(next.Day.Orders, w.Day.Orders) {
		next.Day = w.Day // so that the steps of a journal go on sharing it
	}
	return &next
}

// earliestCutoff returns the usual cut-off, or the entry of the last order that the sheet let through, if that is later.
func earliestCutoff(sheet *Day) time.Time {
	cutoff := sheet.Date.Add(-usualCutoff)
	for _, order := range sheet.Orders {
		if !order.Held {
			cutoff = later(cutoff, order.Entered)
		}
	}
	return cutoff
}

func (m Mark) enrolled(order, row *Order, date, cutoff time.Time) Mark {
	m.Ref, m.Since = refOf(date, order.ID), date
	listed := *cmp.Or(row, order)
	if row != nil {
		m.File = unnamedFile
	}
	// A sheet's hold without a reason may have been a cancellation, so only the entry time can show it to be passing.
	if listed.Held && listed.HeldFor == "" {
		listed.HeldFor = HoldStatus
		if listed.Entered.After(cutoff) {
			listed.HeldFor = HoldCutoff
		}
	}
	m.Listed = listingOf(&listed, date)
	switch {
	case !order.Held:
	case m.Missing:
		m.Holds.Unlisted, m.Listed.Hold = date, ""
	case row != nil && row.Held || order.HeldFor != "":
		m.Holds.Sheet, m.Holds.Until = m.Listed.Hold, m.Listed.Until
	default:
		m.Holds.Operator, m.Listed.Hold, m.Listed.Until = HoldOperator, "", time.Time{}
	}
	return m
}

// becomes joins the order to what the earlier days know of it. They may have shipped more than this day was told.
func (m *Mark) becomes(order, row *Order, earlier Mark) {
	more := earlier.Gone - m.Gone
	order.Kg += more
	m.Ref, m.Since, m.Gone, m.GoneOn = earlier.Ref, earlier.Since, earlier.Gone, earlier.GoneOn
	m.Listed.Total += more
	if row == nil {
		m.Listed.On, m.Listed.Kg = earlier.Listed.On, earlier.Listed.Kg
	}
}

func refOf(date time.Time, id OrderID) OrderRef {
	return OrderRef(date.Format(time.DateOnly) + "/" + string(id))
}
