package domain

import (
	"reflect"
	"slices"
)

// reviewPlan marks the plan out of date if the round in hand differs from before in anything that a plan depends
// on. If only remarks or held orders differ, the plan stays and is told of them.
func (w *Workday) reviewPlan(before *Day) {
	now := w.Current()
	now.Name = before.Name
	if reflect.DeepEqual(before, now) {
		return
	}
	w.Outdated = !reflect.DeepEqual(before.essentials(), now.essentials())
	if w.Outdated {
		return
	}
	plan := w.Plan.Clone()
	plan.Waiting = slices.DeleteFunc(plan.Waiting, func(left Waiting) bool { return left.Reason == Held })
	for _, consignment := range now.Consignments() {
		for _, line := range consignment.Lines {
			if consignment.Held {
				plan.Waiting = append(plan.Waiting, Waiting{now.Orders[line].ID, now.Orders[line].Kg, Held})
			}
		}
	}
	w.Plan, w.PlanDay = plan, now
}

// essentials returns the day without its held orders, the customers that have no other, and its remarks for people.
func (d *Day) essentials() *Day {
	day, held := d.Clone(), map[OrderID]bool{}
	for i := range day.Customers {
		day.Customers[i].Note, day.Customers[i].Phone = "", ""
	}
	for _, consignment := range day.Consignments() {
		for _, line := range consignment.Lines {
			order := &day.Orders[line]
			order.Note, order.Status, order.HeldFor, held[order.ID] = "", "", "", consignment.Held
		}
	}
	day.Orders = append([]Order(nil), slices.DeleteFunc(day.Orders, func(o Order) bool { return held[o.ID] })...)
	if day.Roads.Km == nil && day.Roads.Minutes == nil { // matrices go by position, so with them every customer counts
		served := map[CustomerID]bool{}
		for _, order := range day.Orders {
			served[order.Customer] = true
		}
		day.Customers = append([]Customer(nil), slices.DeleteFunc(day.Customers, func(c Customer) bool { return !served[c.ID] })...)
	}
	return day
}
