package domain

import (
	"maps"
	"slices"
	"time"
)

// The functions of this file link two days directly. The console keeps an order book instead: see Follow and Read.

// Shipment records that an order, or part of it, was dispatched on some day.
type Shipment struct {
	Date     time.Time
	Order    OrderID
	Group    string
	Customer CustomerID
	Product  string
	Left     Kg // what remained of the order at that day's end
}

// Shipments lists the orders of the day's rounds.
func (w *Workday) Shipments() []Shipment {
	var shipments []Shipment
	current, seen := w.Current().Index(), map[OrderID]bool{}
	for _, round := range w.Rounds {
		x := round.Day.Index()
		round.Plan.eachLoad(func(_ *Route, _ *Stop, load *Load) {
			order := x.Order(load.Order)
			if order == nil || seen[order.ID] {
				return
			}
			seen[order.ID] = true
			shipment := Shipment{Date: w.Day.Date, Order: order.ID, Group: order.Group, Customer: order.Customer, Product: order.Product}
			if rest := current.Order(order.ID); rest != nil {
				shipment.Left = rest.Kg
			}
			shipments = append(shipments, shipment)
		})
	}
	return shipments
}

// Exclude keeps what other days have dispatched from shipping again: of such an order, no more ships than was left.
// So it makes no difference whether the sheet lists the whole order or its balance.
func (w *Workday) Exclude(shipments []Shipment) (*Workday, []News) {
	leastLeft := leastLeftOf(shipments, w.Day.Orders)
	marks, sheet, dispatched := map[OrderID]Mark{}, w.Sheet.Index(), w.Dispatched()
	maps.Copy(marks, w.Marks)
	var news []News
	for _, order := range w.Day.Orders {
		mark, listed := marks[order.ID], order.Kg
		if row := sheet.Order(order.ID); row != nil {
			listed = row.Kg
		}
		shipment, shipped := leastLeft[order.ID]
		gone := min(listed-shipment.Left, order.Kg-dispatched[order.ID])
		switch {
		case !shipped && mark.Gone > 0: // that dispatch was taken back
			mark.Gone, mark.GoneOn = 0, time.Time{}
		case shipped && !mark.Again && gone > mark.Gone:
			mark.Gone, mark.GoneOn = gone, shipment.Date
			news = append(news, News{Kind: OrderGone, Order: order.ID, Customer: order.Customer, Kg: gone})
		default:
			continue
		}
		marks[order.ID] = mark
	}
	return w.change(func(next *Workday) { next.Marks = marks }), news
}

// leastLeftOf finds each order's shipment that left the least of it. Lines are known by their product, and by their
// id where that does not tell them apart, or where the product goes by another name today.
func leastLeftOf(shipments []Shipment, orders []Order) map[OrderID]Shipment {
	shipped, products := map[orderKey][]Shipment{}, map[orderKey][]string{}
	for _, s := range shipments {
		key := (&Order{ID: s.Order, Group: s.Group, Customer: s.Customer}).key()
		shipped[key] = append(shipped[key], s)
	}
	for _, order := range orders {
		products[order.key()] = append(products[order.key()], order.Product)
	}
	least := map[OrderID]Shipment{}
	for _, order := range orders {
		same := func(s Shipment) bool {
			return s.Order == order.ID && (s.Product == order.Product || !slices.Contains(products[order.key()], s.Product))
		}
		if !slices.ContainsFunc(shipped[order.key()], same) {
			same = func(s Shipment) bool { return s.Product == order.Product }
		}
		for _, s := range shipped[order.key()] {
			if known, found := least[order.ID]; same(s) && (!found || s.Left < known.Left) {
				least[order.ID] = s
			}
		}
	}
	return least
}

// CarryOver brings in what waited at the end of an earlier day, with its entry time, so that it goes first. A
// customer that today's sheet does not list comes from the book, which has today's hours, or else as it was then.
func (w *Workday) CarryOver(earlier *Workday, book []Customer) (*Workday, []News) {
	day, marks := w.Day.Clone(), map[OrderID]Mark{}
	known := (&Day{Customers: slices.Concat(earlier.Day.Customers, book)}).Index()
	maps.Copy(marks, w.Marks)
	leftovers := earlier.leftovers(day.Date)
	adoptIDs(leftovers, day.Orders)
	var news []News
	var joining []Order
	x, welcomed := day.Index(), map[CustomerID]bool{}
	for _, order := range leftovers {
		item := News{Kind: OrderCarried, Order: order.ID, Customer: order.Customer, Kg: order.Kg}
		if listed := x.Order(order.ID); listed != nil && listed.Customer == order.Customer {
			if listed.Entered.IsZero() || order.Entered.Before(listed.Entered) {
				listed.Entered = order.Entered
			}
		} else if x.Customer(order.Customer) != nil || welcomed[order.Customer] || day.takeOver(*known.Customer(order.Customer), earlier.Day) {
			for x.Order(order.ID) != nil { // today's sheet uses the number for another customer
				order.renumber()
			}
			item.Order, welcomed[order.Customer], joining = order.ID, true, append(joining, order)
		} else {
			item.Kind = OrderDropped
		}
		if item.Kind == OrderCarried {
			mark := marks[order.ID]
			mark.Carried = true
			marks[order.ID] = mark
		}
		news = append(news, item)
	}
	for i := len(w.Day.Customers); i < len(day.Customers); i++ {
		day.Customers[i].Booked = nil
	}
	day.Orders = slices.Insert(day.Orders, 0, joining...)
	return w.change(func(next *Workday) { next.Day, next.Marks = day, marks }), news
}

func (d *Day) takeOver(c Customer, from *Day) bool {
	joined, _ := d.join(c, from)
	return joined
}

// leftovers returns what is known to have waited. What was on a truck in a plan that was never dispatched may well
// have left: it is offered held on a day that used dispatching, and not at all on a day that did not.
func (w *Workday) leftovers(date time.Time) []Order {
	planned := map[OrderID]Kg{}
	if w.Plan != nil {
		w.Plan.eachLoad(func(_ *Route, _ *Stop, load *Load) { planned[load.Order] += load.Kg })
	}
	var orders []Order
	for _, order := range w.Current().Orders {
		mark := w.Marks[order.ID]
		if hold := order.Hold(); hold == HoldCutoff || hold == HoldLater && !order.Due.After(date) {
			order.Held, order.HeldFor = false, ""
		}
		switch {
		case mark.Missing && order.Held, w.Plan == nil && len(w.Rounds) == 0 && !mark.Carried:
			continue
		case len(w.Rounds) == 0:
			order.Kg -= planned[order.ID]
		case planned[order.ID] > 0:
			order.Held = true
		}
		if order.Entered.IsZero() {
			order.Entered = w.Day.Date.AddDate(0, 0, -1)
		}
		if order.Kg > 0 {
			orders = append(orders, order)
		}
	}
	return orders
}
