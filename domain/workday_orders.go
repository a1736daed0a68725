package domain

import (
	"cmp"
	"slices"
)

// number returns the company's order number, which a group's lines share.
func (o *Order) number() string { return cmp.Or(o.Group, string(o.ID)) }

// changeOrders edits copies of the day's orders and marks.
func (w *Workday) changeOrders(edit func(next *Workday)) *Workday {
	return w.change(func(next *Workday) {
		*next = *w.Enrol(Ledger{})
		next.Day = next.Day.Clone()
		edit(next)
		showHolds(next.Day, next.Marks)
	})
}

// changeOrder edits one order and its mark.
func (w *Workday) changeOrder(id OrderID, edit func(*Order, *Mark)) *Workday {
	return w.changeOrders(func(next *Workday) {
		if order := next.Day.Index().Order(id); order != nil {
			next.editMark(order, edit)
		}
	})
}

// changeGroup edits an order and the other lines of its group, except those that are closed while it is not.
func (w *Workday) changeGroup(id OrderID, edit func(*Order, *Mark)) *Workday {
	return w.changeOrders(func(next *Workday) {
		chosen := w.Day.Index().Order(id)
		next.Day.eachLine(id, func(line *Order) {
			if line.Hold() != HoldClosed || chosen.Hold() == HoldClosed {
				next.editMark(line, edit)
			}
		})
	})
}

func (w *Workday) editMark(order *Order, edit func(*Order, *Mark)) {
	mark := w.Marks[order.ID]
	mark.Settled = false
	edit(order, &mark)
	w.Marks[order.ID] = mark
}

// Hold keeps an order back, with the other lines of its group. Releasing ends every hold, and reopens a closed order.
func (w *Workday) Hold(id OrderID, held bool) *Workday {
	return w.changeGroup(id, func(_ *Order, mark *Mark) {
		if held {
			mark.Holds.Operator = cmp.Or(mark.Holds.Operator, HoldOperator)
		} else {
			mark.Holds, mark.Why = Holds{}, ""
		}
	})
}

// CloseOrder says that what is left of one order line will never ship, and why. Hold(id, false) reopens it.
func (w *Workday) CloseOrder(id OrderID, why string) *Workday {
	return w.changeOrder(id, func(_ *Order, mark *Mark) { mark.Holds.Operator, mark.Why = HoldClosed, why })
}

// Reopen makes all that is closed of one order line ready to plan, what came back included.
func (w *Workday) Reopen(id OrderID) *Workday {
	return w.changeOrder(id, func(_ *Order, mark *Mark) { mark.Holds, mark.Why, mark.Refused = Holds{}, "", 0 })
}

// MarkUrgent has an order and the other lines of its group admitted first, or in their turn again.
func (w *Workday) MarkUrgent(id OrderID, urgent bool) *Workday {
	return w.changeGroup(id, func(order *Order, _ *Mark) { order.Urgent = urgent })
}

// CorrectWeight sets what is still to ship of an order, which must be more than nothing.
func (w *Workday) CorrectWeight(id OrderID, kg Kg) *Workday {
	balance := w.Balances()[id]
	return w.changeOrder(id, func(order *Order, mark *Mark) {
		if kg > 0 {
			order.Kg = kg + balance.Delivered() + min(mark.Refused, balance.Returned)
		}
	})
}

// CorrectNote sets what the driver should know of an order.
func (w *Workday) CorrectNote(id OrderID, note string) *Workday {
	return w.changeOrder(id, func(order *Order, _ *Mark) { order.Note = note })
}

// ShipAgain lets an order that Exclude kept back ship today as well, with the other lines of its group.
func (w *Workday) ShipAgain(id OrderID) *Workday {
	return w.changeGroup(id, func(_ *Order, mark *Mark) { mark.Gone, mark.Again = 0, true })
}

func (d *Day) eachLine(id OrderID, visit func(*Order)) {
	at := slices.IndexFunc(d.Orders, func(o Order) bool { return o.ID == id })
	if at < 0 {
		return
	}
	customer, number := d.Orders[at].Customer, d.Orders[at].number()
	for i := range d.Orders {
		if line := &d.Orders[i]; line.Customer == customer && line.number() == number {
			visit(line)
		}
	}
}
