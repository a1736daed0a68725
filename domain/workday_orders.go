package domain

import (
	"cmp"
	"time"
)

// Mark is what a workday knows of an order beyond the sheet's row.
type Mark struct {
	Gone    Kg        // dispatched on another day, and so not to ship again
	GoneOn  time.Time // that day
	Again   bool      // the operator said to ship it all the same
	Carried bool      // it waited on an earlier day
	Missing bool      // a newer sheet no longer lists it
}

// number returns the company's order number, which a group's lines share.
func (o *Order) number() string { return cmp.Or(o.Group, string(o.ID)) }

// Hold keeps an order back, or releases it, with the other lines of its group.
func (w *Workday) Hold(id OrderID, held bool) *Workday {
	return w.changeDay(func(day *Day) { day.eachLine(id, func(o *Order) { o.Held = held }) })
}

// MarkUrgent has an order and the other lines of its group admitted first, or in their turn again.
func (w *Workday) MarkUrgent(id OrderID, urgent bool) *Workday {
	return w.changeDay(func(day *Day) { day.eachLine(id, func(o *Order) { o.Urgent = urgent }) })
}

// CorrectWeight sets what is still to ship of an order, which must be more than nothing.
func (w *Workday) CorrectWeight(id OrderID, kg Kg) *Workday {
	return w.changeDay(func(day *Day) {
		if order := day.Index().Order(id); order != nil && kg > 0 {
			order.Kg = kg + w.Dispatched()[id] + w.Marks[id].Gone
		}
	})
}

// CorrectWindow sets a customer's hours.
func (w *Workday) CorrectWindow(id CustomerID, window Period) *Workday {
	return w.changeDay(func(day *Day) {
		if c := day.Index().Customer(id); c != nil {
			c.Open, c.Close = window.From, window.To
		}
	})
}

// ShipAgain lets an order that was dispatched on another day ship today as well, with the other lines of its group.
func (w *Workday) ShipAgain(id OrderID) *Workday {
	return w.change(func(next *Workday) {
		w.Day.eachLine(id, func(o *Order) {
			mark := w.Marks[o.ID]
			mark.Gone, mark.Again = 0, true
			next.Marks = withEntry(next.Marks, o.ID, mark)
		})
	})
}

func (d *Day) eachLine(id OrderID, visit func(*Order)) {
	order := d.Index().Order(id)
	for i := 0; order != nil && i < len(d.Orders); i++ {
		if line := &d.Orders[i]; line.Customer == order.Customer && line.number() == order.number() {
			visit(line)
		}
	}
}
