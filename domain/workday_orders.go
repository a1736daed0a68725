package domain

import "cmp"

// changeOrders edits copies of the day's orders and marks.
func (w *Workday) changeOrders(edit func(next *Workday)) *Workday {
	return w.change(func(next *Workday) {
		*next = *w.Enrol(Ledger{})
		next.Day = next.Day.Clone()
		edit(next)
		showHolds(next.Day, next.Marks)
	})
}

// changeLines edits some order lines and their marks.
func (w *Workday) changeLines(edit func(*Order, *Mark), ids ...OrderID) *Workday {
	return w.changeOrders(func(next *Workday) {
		x := next.Day.Index()
		for _, id := range ids {
			if order := x.Order(id); order != nil {
				next.editMark(order, edit)
			}
		}
	})
}

// groupsOf returns the orders with the other lines of their groups, except those that are closed while the order is not.
func (w *Workday) groupsOf(ids ...OrderID) (lines []OrderID) {
	x, closedToo := w.Day.Index(), map[orderKey]bool{}
	for _, id := range ids {
		if order := x.Order(id); order != nil {
			key := orderKey{order.Customer, order.number()}
			closedToo[key] = closedToo[key] || order.Hold() == HoldClosed
		}
	}
	for _, line := range w.Day.Orders {
		if closed, chosen := closedToo[orderKey{line.Customer, line.number()}]; chosen && (closed || line.Hold() != HoldClosed) {
			lines = append(lines, line.ID)
		}
	}
	return lines
}

func (w *Workday) editMark(order *Order, edit func(*Order, *Mark)) {
	mark := w.Marks[order.ID]
	mark.Settled, mark.Carried = false, mark.Carried || mark.Since.Before(w.Day.Date)
	edit(order, &mark)
	w.Marks[order.ID] = mark
}

// Hold keeps an order back, or releases it, with the other lines of its group.
func (w *Workday) Hold(id OrderID, held bool) *Workday {
	if !held {
		return w.Release(id)
	}
	return w.changeLines(func(_ *Order, mark *Mark) { mark.Holds.Operator = cmp.Or(mark.Holds.Operator, HoldOperator) }, w.groupsOf(id)...)
}

// Release ends every hold on the orders and the other lines of their groups.
func (w *Workday) Release(ids ...OrderID) *Workday {
	return w.changeLines(func(_ *Order, mark *Mark) { mark.Holds, mark.Why, mark.Missing = Holds{}, "", false }, w.groupsOf(ids...)...)
}

// CloseOrders says that what is left of some order lines will never ship, and why.
func (w *Workday) CloseOrders(why string, ids ...OrderID) *Workday {
	return w.changeLines(func(_ *Order, mark *Mark) { mark.Holds.Operator, mark.Why = HoldClosed, why }, ids...)
}

// Reopen makes all that is closed of one order line ready to plan, what came back included.
func (w *Workday) Reopen(id OrderID) *Workday {
	return w.changeLines(func(_ *Order, mark *Mark) { mark.Holds, mark.Why, mark.Missing, mark.Refused = Holds{}, "", false, 0 }, id)
}

// MarkUrgent has an order and the other lines of its group admitted first, or in their turn again.
func (w *Workday) MarkUrgent(id OrderID, urgent bool) *Workday {
	return w.changeLines(func(order *Order, _ *Mark) { order.Urgent = urgent }, w.groupsOf(id)...)
}

// CorrectWeight sets what is still to ship of an order, which must be more than nothing.
func (w *Workday) CorrectWeight(id OrderID, kg Kg) *Workday {
	balance := w.Balances()[id]
	return w.changeLines(func(order *Order, mark *Mark) {
		if kg > 0 {
			order.Kg = kg + balance.Delivered() + min(mark.Refused, balance.Returned)
		}
	}, id)
}

// CorrectNote sets what the driver should know of an order.
func (w *Workday) CorrectNote(id OrderID, note string) *Workday {
	return w.changeLines(func(order *Order, _ *Mark) { order.Note = note }, id)
}

// ShipAgain lets an order that Exclude kept back ship today as well, with the other lines of its group.
func (w *Workday) ShipAgain(id OrderID) *Workday {
	return w.changeLines(func(_ *Order, mark *Mark) { mark.Gone, mark.Again = 0, true }, w.groupsOf(id)...)
}
