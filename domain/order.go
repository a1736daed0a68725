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
	Held     bool      // it must not ship now
	Urgent   bool      // admitted before all others

	HeldFor HoldReason // why it is Held; read it through Hold
	Status  string     // the sheet's own words for a hold or a closing, such as "Cancelado - sem estoque"
	Due     time.Time  // midnight UTC of the day for which it was promised; zero if any day will do
	Note    string     // for the operator and the driver, such as "ligar antes"
}

// HoldReason says why an order must not ship now.
type HoldReason string

// The reasons for a hold. Only the first two end by themselves.
const (
	HoldCutoff   HoldReason = "cutoff"   // entered after the eve's cut-off
	HoldLater    HoldReason = "later"    // its Due date is still to come
	HoldStatus   HoldReason = "status"   // blocked, awaiting credit, or in a status that is not known
	HoldUnlisted HoldReason = "unlisted" // a sheet that replaces the earlier one no longer lists it
	HoldOperator HoldReason = "operator" // the operator keeps it back
	HoldClosed   HoldReason = "closed"   // cancelled, delivered or collected: it will never ship
)

// Hold returns why the order is held, or "" if it is not. A hold that gives no reason is the operator's.
func (o *Order) Hold() HoldReason {
	if !o.Held {
		return ""
	}
	return cmp.Or(o.HeldFor, HoldOperator)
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

// number returns the company's order number, which a group's lines share.
func (o *Order) number() string { return cmp.Or(o.Group, string(o.ID)) }

// eachLine visits an order and the other lines of its group.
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
