// Package orderbook knows where every kilogram of a depot's orders is. Each day has a page, which says how that day
// left its orders and which trips it sent out. The book is those pages read together.
package orderbook

import (
	"time"

	"despacho/domain"
)

// Page is what one day adds to the book.
type Page struct {
	Date time.Time
	// Opening counts the depot's days in the order in which they were last opened. Of two pages with one order, the
	// one that was opened later knows it better. It is 0 for a day of the first format of saved state.
	Opening int
	Planned bool // it got further than being looked at
	Lines   []Line
	Trips   []Trip
	Returns []domain.Return // recorded on this day, whichever day the trip left
	Dropped []domain.OrderRef
}

// Line is an order line as a day left it.
type Line struct {
	Order      domain.Order
	Mark       domain.Mark // without what only that day needs
	Name, City string      // the customer's
	OnPlan     bool        // it is on a plan that was not dispatched
}

// Trip is a dispatched route.
type Trip struct {
	domain.TripID
	Driver         string
	Depart, Return domain.Clock
	Km             domain.Km
	Cost           domain.Money
	Stops          []Stop
}

// Stop is one unloading of a trip.
type Stop struct {
	Customer domain.CustomerID
	Name     string
	Start    domain.Clock
	Loads    []Load
}

// Load is all or part of an order line.
type Load struct {
	Order domain.OrderRef
	Kg    domain.Kg
}

// Kg returns what the truck took to the stop.
func (s *Stop) Kg() (kg domain.Kg) {
	for _, load := range s.Loads {
		kg += load.Kg
	}
	return kg
}

// Kg returns what the truck left with.
func (t *Trip) Kg() (kg domain.Kg) {
	for i := range t.Stops {
		kg += t.Stops[i].Kg()
	}
	return kg
}

// PageOf writes a workday's page.
func PageOf(w *domain.Workday, opening int) Page {
	w = w.Enrol(domain.Ledger{})
	page := Page{Date: w.Day.Date, Opening: opening, Planned: w.Plan != nil || len(w.Rounds) > 0, Dropped: w.Dropped}
	onPlan := map[domain.OrderID]bool{}
	if w.Plan != nil {
		for _, route := range w.Plan.Routes {
			for _, stop := range route.Stops {
				for _, load := range stop.Loads {
					onPlan[load.Order] = true
				}
			}
		}
	}
	x, dispatched := w.Day.Index(), w.Dispatched()
	for _, order := range w.Day.Orders {
		if mark := w.Marks[order.ID]; !mark.Settled || dispatched[order.ID] > 0 {
			page.addLine(order, mark, x.Customer(order.Customer), onPlan[order.ID])
		}
	}
	page.addTrips(w, dispatched)
	for _, r := range w.Returns {
		if r.On.Equal(page.Date) {
			page.Returns = append(page.Returns, r)
		}
	}
	return page
}

func (p *Page) addLine(order domain.Order, mark domain.Mark, c *domain.Customer, onPlan bool) {
	lasting := domain.Mark{
		Ref: mark.Ref, Since: mark.Since, Typed: mark.Typed, Holds: mark.Holds, Listed: mark.Listed, Refused: mark.Refused, Why: mark.Why,
	}
	p.Lines = append(p.Lines, Line{order, lasting, c.Name, c.City, onPlan})
}

func (p *Page) addTrips(w *domain.Workday, dispatched map[domain.OrderID]domain.Kg) {
	lost := map[domain.OrderID]domain.OrderRef{}
	refOf := func(order *domain.Order, c *domain.Customer) domain.OrderRef {
		if ref := w.Marks[order.ID].Ref; ref != "" {
			return ref
		}
		// The first format could lose an order from its day after it had left.
		if lost[order.ID] == "" {
			whole := *order
			whole.Kg, lost[order.ID] = dispatched[order.ID], domain.OrderRef(p.Date.Format(time.DateOnly)+"/"+string(order.ID))
			p.addLine(whole, domain.Mark{
				Ref:    lost[order.ID],
				Since:  p.Date,
				Listed: domain.Listing{On: p.Date, Kg: order.Kg, Total: order.Kg},
			}, c, false)
		}
		return lost[order.ID]
	}
	for i, round := range w.Rounds {
		x := round.Day.Index()
		for _, route := range round.Plan.Routes {
			trip := Trip{
				TripID: domain.TripID{Date: p.Date, Round: i + 1, Vehicle: route.Vehicle},
				Depart: route.Depart, Return: route.Return, Km: route.Km, Cost: route.Cost,
			}
			if v := x.Vehicle(route.Vehicle); v != nil {
				trip.Driver = v.Driver
			}
			for _, stop := range route.Stops {
				c := x.Customer(stop.Customer)
				unloading := Stop{Customer: c.ID, Name: c.Name, Start: stop.Start}
				for _, load := range stop.Loads {
					unloading.Loads = append(unloading.Loads, Load{refOf(x.Order(load.Order), c), load.Kg})
				}
				trip.Stops = append(trip.Stops, unloading)
			}
			p.Trips = append(p.Trips, trip)
		}
	}
}
