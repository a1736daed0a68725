package domain

import (
	"cmp"
	"slices"
)

// twinDays is for how long after it was typed a finished order may still turn up in a sheet.
const twinDays = 7

// askAboutTwins holds each new order of a customer for whom the operator has typed one that no sheet has listed.
func (r *orderReader) askAboutTwins() {
	var typed []int
	for at := range r.known {
		mark := r.markAt(at)
		if !mark.Typed || !mark.Listed.On.IsZero() || mark.Holds.Operator == HoldClosed {
			continue
		}
		lastSeen := later(mark.Since, mark.GoneOn)
		if r.entries[at] == nil || !lastSeen.AddDate(0, 0, twinDays).Before(r.Day.Date) {
			typed = append(typed, at)
		}
	}
	asked := map[orderKey]OrderRef{}
	for _, id := range r.joined {
		if len(typed) == 0 {
			return
		}
		order, mark := *r.Day.Index().Order(id), r.Marks[id]
		if _, known := asked[order.key()]; !known {
			asked[order.key()] = r.likeliestTwin(&order, typed)
			if asked[order.key()] != "" {
				r.tell(News{Kind: OrderTwin, Order: id, Customer: order.Customer, Kg: order.Kg})
			}
		}
		mark.Holds.Twin = asked[order.key()]
		r.Marks[id] = mark
	}
}

// likeliestTwin picks the typed order nearest in weight. One for a customer without a code of the sheet's is known
// by its weight alone.
func (r *orderReader) likeliestTwin(order *Order, typed []int) OrderRef {
	distance := func(at int) Kg { return max(r.known[at].Kg-order.Kg, order.Kg-r.known[at].Kg) }
	candidates := slices.DeleteFunc(slices.Clone(typed), func(at int) bool {
		customer := r.known[at].Customer
		return customer != order.Customer && (!customer.provisional() || distance(at) > 0)
	})
	if len(candidates) == 0 {
		return ""
	}
	at := slices.MinFunc(candidates, func(p, q int) int { return cmp.Compare(distance(p), distance(q)) })
	if r.orderAt(at, "") == nil {
		return ""
	}
	return r.markAt(at).Ref
}

// ProvisionalCode starts the code of a customer that the operator typed in before the office gave it one.
const ProvisionalCode = "*"

func (id CustomerID) provisional() bool { return len(id) > 0 && string(id[:1]) == ProvisionalCode }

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
