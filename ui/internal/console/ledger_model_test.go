package console

import (
	"fmt"
	"maps"
	"slices"

	"despacho/domain"
)

// plainLedger is what a clerk with a pencil would know of the orders. It shares no code with the order book.
type plainLedger struct {
	orders map[domain.OrderID]plainOrder
	trips  []plainTrip
}

type plainOrder struct {
	customer                     domain.CustomerID
	kg, shipped, returned, spent domain.Kg // spent came back and was closed
	cancelled, closedByHer       bool
	blocked, heldByHer, unlisted bool
	notBefore                    int            // a day
	listedAs                     domain.OrderID // for a typed order, the number that the office is about to give it
	typedOn                      int
}

type plainTrip struct {
	day   int
	loads map[domain.OrderID]domain.Kg
	// touched means that a return or a merger has been recorded on it, which the test does not combine with a recall.
	touched bool
}

func (l plainLedger) clone() plainLedger {
	return plainLedger{maps.Clone(l.orders), slices.Clone(l.trips)}
}

func (l plainLedger) edit(id domain.OrderID, change func(*plainOrder)) {
	order := l.orders[id]
	change(&order)
	l.orders[id] = order
}

// where lists the orders that pass a test, in the order of their ids.
func (l plainLedger) where(test func(plainOrder) bool) []domain.OrderID {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(l.orders)), func(id domain.OrderID) bool { return !test(l.orders[id]) })
}

// lastTrip returns the position of the latest trip with an order, or -1.
func (l plainLedger) lastTrip(id domain.OrderID) int {
	for i, trip := range slices.Backward(l.trips) {
		if trip.loads[id] > 0 {
			return i
		}
	}
	return -1
}

func (o plainOrder) open() domain.Kg {
	if o.cancelled || o.closedByHer {
		return 0
	}
	return o.kg - o.shipped + o.returned - o.spent
}

func (o plainOrder) held(day int) bool {
	return o.blocked || o.heldByHer || o.unlisted || day < o.notBefore
}

func (o plainOrder) balance() domain.Balance {
	return domain.Balance{Shipped: o.shipped, Returned: o.returned, Open: o.open(), Closed: o.kg - o.shipped + o.returned - o.open()}
}

// ship enters a plan's loads, and refuses any that must not leave.
func (l *plainLedger) ship(plan *domain.Plan, day int) error {
	for _, route := range plan.Routes {
		trip := plainTrip{day: day, loads: map[domain.OrderID]domain.Kg{}}
		for _, stop := range route.Stops {
			for _, load := range stop.Loads {
				if order := l.orders[load.Order]; order.held(day) || load.Kg > order.open() || order.customer != stop.Customer {
					return fmt.Errorf("%d kg of %s ship, which stands at %+v", load.Kg, load.Order, order)
				}
				l.edit(load.Order, func(o *plainOrder) { o.shipped += load.Kg })
				trip.loads[load.Order] += load.Kg
			}
		}
		l.trips = append(l.trips, trip)
	}
	return nil
}

// compareDay holds the round in hand against the ledger: all that is open is there, and held only if it should be.
func (l plainLedger) compareDay(round *domain.Day, day int) error {
	x := round.Index()
	for _, id := range l.where(func(o plainOrder) bool { return o.open() > 0 }) {
		switch want, got := l.orders[id], x.Order(id); {
		case got == nil:
			return fmt.Errorf("%s has vanished; it stands at %+v", id, want)
		case got.Kg != want.open() || got.Held != want.held(day):
			return fmt.Errorf("%s is offered as %+v; it stands at %+v", id, *got, want)
		}
	}
	for _, order := range round.Orders {
		if l.orders[order.ID].open() == 0 {
			return fmt.Errorf("%s is offered, though nothing of it is open: %+v", order.ID, l.orders[order.ID])
		}
	}
	return nil
}
