// Package brute solves tiny days by trying everything, for tests to hold the methods against. It has its own
// prices, times and loads, and shares with the methods only how package domain reads a day. Five customers and
// three trucks take milliseconds; much more is out of reach.
package brute

import (
	"slices"
	"sort"

	"despacho/domain"
)

// Shipment holds the weight that ships of each of the day's orders.
type Shipment []domain.Kg

// Solve admits the orders one at a time, oldest first, and returns what ships and its lowest cost.
func Solve(day *domain.Day) (Shipment, domain.Money) {
	shipped, index := make(Shipment, len(day.Orders)), day.Index()
	for _, c := range day.Consignments() {
		fits := func(kg domain.Kg) bool {
			take(day, shipped, c, kg)
			return newTrial(day, shipped).run(true)
		}
		switch {
		case c.Held || fits(c.Kg):
		case c.Kg > day.MostDeliverable(index.Customer(c.Customer), c.LargestBag):
			take(day, shipped, c, mostThatFits(day, c, fits))
		default:
			take(day, shipped, c, 0)
		}
	}
	cost, _ := Cheapest(day, shipped)
	return shipped, cost
}

// mostThatFits returns how much of an oversize consignment ships. Under a least part, less does not always fit where more
// does, so every amount is tried.
func mostThatFits(day *domain.Day, c domain.Consignment, fits func(domain.Kg) bool) domain.Kg {
	if day.Rules.MinPart == 0 {
		return domain.Kg(sort.Search(int(c.Kg), func(kg int) bool { return !fits(domain.Kg(kg + 1)) }))
	}
	for kg := c.Kg; kg >= day.Rules.MinPart; {
		part := make(Shipment, len(day.Orders))
		take(day, part, c, kg-1)
		kg = 0
		for _, line := range part {
			kg += line
		}
		if kg >= day.Rules.MinPart && fits(kg) {
			return kg
		}
	}
	return 0
}

// take ships up to kg of a consignment: whole lines in file order, then whole bags.
func take(day *domain.Day, shipped Shipment, c domain.Consignment, kg domain.Kg) {
	for _, line := range c.Lines {
		order := &day.Orders[line]
		shipped[line] = order.Kg
		if order.Kg > kg {
			shipped[line] = kg - kg%max(1, order.Bag)
		}
		kg -= shipped[line]
	}
}

// Cheapest returns the lowest cost of a plan that ships exactly this, if there is one.
func Cheapest(day *domain.Day, shipped Shipment) (cost domain.Money, possible bool) {
	t := newTrial(day, shipped)
	possible = t.run(false)
	return t.best, possible
}

// ShippedBy returns what a plan ships.
func ShippedBy(day *domain.Day, plan *domain.Plan) Shipment {
	shipped := make(Shipment, len(day.Orders))
	for line, order := range day.Orders {
		shipped[line] = order.Kg
		for _, w := range plan.Waiting {
			if w.Order == order.ID {
				shipped[line] -= w.Kg
			}
		}
	}
	return shipped
}

// Compare is positive if a ships more than b of the oldest consignment in which they differ. A method can beat Solve
// in this only where the way through a younger order's customer is faster than the direct road.
func Compare(day *domain.Day, a, b Shipment) int {
	byAge := func(s Shipment) (weights []domain.Kg) {
		for _, c := range day.Consignments() {
			var kg domain.Kg
			for _, line := range c.Lines {
				kg += s[line]
			}
			weights = append(weights, kg)
		}
		return weights
	}
	return slices.Compare(byAge(a), byAge(b))
}
