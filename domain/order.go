package domain

import (
	"cmp"
	"slices"
	"time"
)

// OrderID names an order, or one product line of an order.
type OrderID string

// Order is a weight of one product for one customer.
type Order struct {
	ID       OrderID
	Customer CustomerID
	Group    string // the order number shared by several product lines, which ship or wait together
	Product  string
	Kg       Kg
	Bag      Kg        // the weight of one bag; 0 if the order can be cut anywhere
	Entered  time.Time // the depot's wall clock, labelled UTC; zero if unknown
	Held     bool      // the operator keeps it back
	Urgent   bool      // admitted before all others
}

// Consignment is what ships whole or waits whole: one order, or the lines of one group.
type Consignment struct {
	Customer   CustomerID
	Lines      []int // indexes into the day's orders
	Kg         Kg
	LargestBag Kg
	Held       bool // true if any line is
	Urgent     bool // true if any line is
	entered    time.Time
}

// Consignments returns the day's orders in the order of admission: urgent ones, then oldest first. File order
// breaks ties, and an order with no entry time counts as entered with the one above it.
func (d *Day) Consignments() []Consignment {
	type key struct {
		customer CustomerID
		number   string
	}
	list := make([]Consignment, 0, len(d.Orders))
	position := make(map[key]int, len(d.Orders))
	var entered time.Time
	for i := range d.Orders {
		order := &d.Orders[i]
		if !order.Entered.IsZero() {
			entered = order.Entered
		}
		k := key{order.Customer, cmp.Or(order.Group, string(order.ID))}
		if _, known := position[k]; !known {
			position[k] = len(list)
			list = append(list, Consignment{Customer: order.Customer, entered: entered})
		}
		list[position[k]].add(i, order, entered)
	}
	slices.SortStableFunc(list, func(a, b Consignment) int {
		switch {
		case a.Urgent == b.Urgent:
			return a.entered.Compare(b.entered)
		case a.Urgent:
			return -1
		}
		return 1
	})
	return list
}

func (c *Consignment) add(line int, order *Order, entered time.Time) {
	c.Lines = append(c.Lines, line)
	c.Kg += order.Kg
	c.LargestBag = max(c.LargestBag, order.Bag)
	c.Held = c.Held || order.Held
	c.Urgent = c.Urgent || order.Urgent
	if entered.Before(c.entered) {
		c.entered = entered
	}
}
