package domain

import (
	"slices"
)

// AddOrder enters an order that no sheet lists, for a customer that the day may lack. It reports false, and changes
// nothing, if the id is taken or there is no telling how far the customer is.
func (w *Workday) AddOrder(order Order, customer Customer) (*Workday, bool) {
	sheet, day := w.Sheet, w.Day.Clone()
	if day.Index().Customer(customer.ID) == nil {
		sheet = sheet.Clone()
		if joined, _ := w.welcome(sheet, day, customer, nil); !joined {
			return w, false
		}
	}
	if day.Index().Order(order.ID) != nil || order.Kg <= 0 {
		return w, false
	}
	order.Customer = customer.ID
	return w.changeOrders(func(next *Workday) {
		day.Orders = append(next.Day.Orders, order)
		next.Sheet, next.Day = sheet, day
		mark := Mark{Ref: next.freeRef(order.ID, nil), Since: day.Date, Typed: true}
		if order.Due.After(day.Date) {
			mark.Holds.Until = order.Due
		}
		next.Marks[order.ID] = mark
	}), true
}

// freeRef returns a name that no order of the day has had, nor any that is taken on other days.
func (w *Workday) freeRef(id OrderID, taken map[OrderRef]bool) OrderRef {
	ref := refOf(w.Day.Date, id)
	for taken[ref] || slices.Contains(w.Dropped, ref) || taken == nil && w.OrderOf(ref) != nil {
		ref += "+"
	}
	return ref
}

// OrderOf returns the day's order with this name in the order book, or nil.
func (w *Workday) OrderOf(ref OrderRef) *Order {
	for i := range w.Day.Orders {
		if order := &w.Day.Orders[i]; ref != "" && w.Marks[order.ID].Ref == ref {
			return order
		}
	}
	return nil
}

// renamed returns the workday with an order under another id, in every round. The id must be free in the day.
func (w *Workday) renamed(from, to OrderID) *Workday {
	rename := func(day *Day, plan *Plan) (*Day, *Plan) {
		if day == nil || day.Index().Order(from) == nil {
			return day, plan
		}
		day = day.Clone()
		day.Orders = slices.DeleteFunc(day.Orders, func(o Order) bool { return o.ID == to }) // it waited there, held
		day.Index().Order(from).ID = to
		if plan == nil {
			return day, nil
		}
		plan = plan.Clone()
		plan.Waiting = slices.DeleteFunc(plan.Waiting, func(left Waiting) bool { return left.Order == to })
		for i := range plan.Waiting {
			if plan.Waiting[i].Order == from {
				plan.Waiting[i].Order = to
			}
		}
		plan.eachLoad(func(_ *Route, _ *Stop, load *Load) {
			if load.Order == from {
				load.Order = to
			}
		})
		return day, plan
	}
	next := *w
	next.Day, _ = rename(w.Day, nil)
	next.PlanDay, next.Plan = rename(w.PlanDay, w.Plan)
	next.Rounds = slices.Clone(w.Rounds)
	for i := range next.Rounds {
		round := &next.Rounds[i]
		round.Day, round.Plan = rename(round.Day, round.Plan)
	}
	next.Marks = withEntry(withEntry(w.Marks, to, w.Marks[from]), from, Mark{})
	return &next
}
