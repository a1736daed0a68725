package domain

import "slices"

// Around returns the part of the draft that an edit of these trucks and this customer can touch: their routes, and
// those tied to them through a dock. The edit has the same price there and breaks the same rules, and on a large day
// it is tried much sooner.
func (d *Draft) Around(customer CustomerID, trucks ...VehicleID) *Draft {
	day, plan := *d.Day, &Plan{}
	customers, taken := map[CustomerID]bool{customer: true}, make([]bool, len(d.Plan.Routes))
	tied := func(stop Stop) bool { return customers[stop.Customer] }
	for grown := true; grown; {
		grown = false
		for i, route := range d.Plan.Routes {
			if !taken[i] && (slices.Contains(trucks, route.Vehicle) || slices.ContainsFunc(route.Stops, tied)) {
				taken[i], grown = true, true
				plan.Routes, plan.Cost = append(plan.Routes, route), plan.Cost+route.Cost
				for _, stop := range route.Stops {
					customers[stop.Customer] = true
				}
			}
		}
	}
	day.Orders = nil
	orders := map[OrderID]bool{}
	for _, order := range d.Day.Orders {
		if customers[order.Customer] {
			day.Orders, orders[order.ID] = append(day.Orders, order), true
		}
	}
	plan.Waiting = slices.DeleteFunc(slices.Clone(d.Plan.Waiting), func(w Waiting) bool { return !orders[w.Order] })
	if day.Roads.Km == nil && day.Roads.Minutes == nil { // matrices go by each customer's position
		day.Customers = slices.DeleteFunc(slices.Clone(day.Customers), func(c Customer) bool { return !customers[c.ID] })
	}
	return &Draft{Day: &day, Plan: plan, broken: d.broken}
}
