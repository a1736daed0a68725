package domain

import (
	"cmp"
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

// AnswerTwin settles whether a sheet's order is the typed one that its mark names. If so, the two become one: the
// sheet's row, with the age and the deliveries of the typed order.
func (w *Workday) AnswerTwin(id OrderID, same bool) *Workday {
	typed := w.OrderOf(w.Marks[id].Holds.Twin)
	lines := w.groupsOf(id)
	answered := w.changeLines(func(_ *Order, mark *Mark) { mark.Holds.Twin = "" }, lines...)
	if !same || typed == nil {
		return answered
	}
	x := w.Day.Index()
	distance := func(line OrderID) Kg { return max(x.Order(line).Kg-typed.Kg, typed.Kg-x.Order(line).Kg) }
	row := *x.Order(slices.MinFunc(lines, func(a, b OrderID) int { return cmp.Compare(distance(a), distance(b)) }))
	delivered, ref := w.Balances()[typed.ID].Delivered(), w.Marks[typed.ID].Ref

	merged := answered.changeOrders(func(next *Workday) {
		listed, mark := next.Marks[row.ID], next.Marks[typed.ID]
		mark.Listed, mark.File, mark.Settled, mark.Holds.Sheet = listed.Listed, listed.File, false, listed.Holds.Sheet
		mark.Holds.Until = cmp.Or(listed.Holds.Until, mark.Holds.Until)
		next.Dropped = append(slices.Clip(next.Dropped), listed.Ref)
		next.Day.Orders = slices.DeleteFunc(next.Day.Orders, func(o Order) bool { return o.ID == row.ID })
		delete(next.Marks, row.ID)
		next.Marks[typed.ID] = mark

		order := next.Day.Index().Order(typed.ID)
		*order = row
		order.ID, order.Entered, order.Kg = typed.ID, cmp.Or(typed.Entered, row.Entered), max(row.Kg, delivered)
		order.Note, order.Urgent = cmp.Or(row.Note, typed.Note), row.Urgent || typed.Urgent
		for other, mark := range next.Marks {
			if mark.Holds.Twin == ref {
				mark.Holds.Twin = ""
			}
			// More has left than the one line accounts for, so some of the others may have gone with it.
			if delivered > row.Kg && slices.Contains(lines, other) {
				mark.Holds.Doubt = OrderExcess
			}
			next.Marks[other] = mark
		}
	})
	merged = merged.renamed(typed.ID, row.ID)
	return merged.refitIfHarmless(w)
}

// refitIfHarmless keeps a plan that was current before, if it still carries the same loads and breaks no rule.
func (w *Workday) refitIfHarmless(before *Workday) *Workday {
	if w.Plan == nil || before.Outdated || !w.Outdated {
		return w
	}
	fitted := w.Refit()
	unplaced := func(plan *Plan) int {
		return len(slices.DeleteFunc(slices.Clone(plan.Waiting), func(left Waiting) bool { return left.Reason == Held }))
	}
	if fitted.Plan.Shipped() != w.Plan.Shipped() || unplaced(fitted.Plan) > unplaced(w.Plan) || len(Check(fitted.PlanDay, fitted.Plan)) > 0 {
		return w
	}
	return fitted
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
