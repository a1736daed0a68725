package domain

import (
	"reflect"
	"slices"
)

// merger joins three versions of a day's lists: the old sheet's, the operator's, and the fresh sheet's.
type merger struct {
	marks     map[OrderID]Mark
	news      []News
	overruled bool
}

func (m *merger) tell(news News) {
	news.Overruled, m.overruled = m.overruled, false
	m.news = append(m.news, news)
}

// pick returns the operator's figure if she changed it, else the fresh one.
func pick[T comparable](m *merger, old, hers, fresh T) T {
	if hers == old {
		return fresh
	}
	m.overruled = m.overruled || fresh != old && fresh != hers
	return hers
}

// pickNames returns the fresh list with her additions and without her removals.
func pickNames(old, hers, fresh []string) []string {
	if slices.Equal(old, fresh) {
		return hers
	}
	for _, name := range slices.Concat(old, hers) {
		if kept := slices.Contains(hers, name); kept != slices.Contains(old, name) {
			fresh = withMember(fresh, name, kept)
		}
	}
	return fresh
}

func (m *merger) fleet(old, hers, fresh []Vehicle) []Vehicle {
	before, mine, now := (&Day{Vehicles: old}).Index(), (&Day{Vehicles: hers}).Index(), (&Day{Vehicles: fresh}).Index()
	queue := slices.Concat(fresh, hers)
	if !slices.EqualFunc(old, hers, func(a, b Vehicle) bool { return a.ID == b.ID }) {
		queue = slices.Concat(hers, fresh)
	}
	var fleet []Vehicle
	seen := map[VehicleID]bool{}
	for _, v := range queue {
		if seen[v.ID] {
			continue
		}
		seen[v.ID] = true
		switch o, h, f := before.Vehicle(v.ID), mine.Vehicle(v.ID), now.Vehicle(v.ID); {
		case o == nil && h == nil:
			fleet = append(fleet, *f)
			m.tell(News{Kind: VehicleJoined, Vehicle: v.ID})
		case h == nil: // she removed it
		case o != nil && f == nil && *o == *h:
			m.tell(News{Kind: VehicleLeft, Vehicle: v.ID})
		case o == nil || f == nil || *o == *f:
			fleet = append(fleet, *h)
		default:
			fleet = append(fleet, Vehicle{
				ID: v.ID, Type: pick(m, o.Type, h.Type, f.Type), Driver: pick(m, o.Driver, h.Driver, f.Driver),
				Capacity: pick(m, o.Capacity, h.Capacity, f.Capacity), Rate: pick(m, o.Rate, h.Rate, f.Rate),
				Available: pick(m, o.Available, h.Available, f.Available), Ready: pick(m, o.Ready, h.Ready, f.Ready),
			})
			m.tell(News{Kind: VehicleChanged, Vehicle: v.ID})
		}
	}
	return fleet
}

// customers puts her changes into the fresh day's customers, and keeps those that it no longer lists.
func (m *merger) customers(w *Workday, day *Day) {
	before, mine := w.Sheet.Index(), w.Day.Index()
	listed := map[CustomerID]bool{}
	for i := range day.Customers {
		c := &day.Customers[i]
		listed[c.ID] = true
		old, hers := before.Customer(c.ID), mine.Customer(c.ID)
		if old == nil || hers == nil {
			continue
		}
		changed := !reflect.DeepEqual(old, c)
		window := pick(m, Period{old.Open, old.Close}, Period{hers.Open, hers.Close}, Period{c.Open, c.Close})
		c.Open, c.Close, c.Barred = window.From, window.To, pickNames(old.Barred, hers.Barred, c.Barred)
		if len(c.Allowed) > 0 {
			c.Allowed = pickNames(old.Allowed, hers.Allowed, c.Allowed)
		}
		if changed {
			m.tell(News{Kind: CustomerChanged, Customer: c.ID})
		}
	}
	for i := range w.Day.Customers {
		if c := &w.Day.Customers[i]; !listed[c.ID] {
			day.welcome(c)
		}
	}
}

// orders puts her changes into the fresh day's orders, and keeps those that it no longer lists.
func (m *merger) orders(w *Workday, day *Day) {
	before, mine, fresh, dispatched := w.Sheet.Index(), w.Day.Index(), day.Index(), w.Dispatched()
	for i := range day.Orders {
		order := &day.Orders[i]
		if hers := mine.Order(order.ID); hers != nil {
			if dispatched[order.ID] > 0 && fresh.Customer(hers.Customer) != nil {
				order.Customer = hers.Customer // that is where it went
			}
			m.order(before.Order(order.ID), *hers, order, dispatched[order.ID])
		} else {
			order.Kg = max(order.Kg, dispatched[order.ID])
			m.tell(News{Kind: OrderJoined, Order: order.ID, Customer: order.Customer, Kg: order.Kg})
		}
	}
	var unlisted []Order
	for _, order := range w.Day.Orders {
		mark := m.marks[order.ID]
		news := News{Order: order.ID, Customer: order.Customer, Kg: order.Kg - dispatched[order.ID] - mark.Gone}
		switch {
		case fresh.Order(order.ID) != nil:
			continue
		case fresh.Customer(order.Customer) == nil:
			news.Kind = OrderDropped
		case before.Order(order.ID) != nil && news.Kg > 0:
			news.Kind, mark.Missing, order.Held = OrderMissing, true, true
			if order.Group != "" && slices.ContainsFunc(day.Orders, func(o Order) bool { return o.number() == order.Group }) {
				order.Group += setApart
			}
			m.marks[order.ID] = mark
		}
		if news.Kind != OrderDropped {
			unlisted = append(unlisted, order)
		}
		if news.Kind != "" && news.Kg > 0 {
			m.tell(news)
		}
	}
	day.Orders = slices.Insert(day.Orders, 0, unlisted...)
}

// order merges into fresh. The old sheet lacks an order that was carried over or had gone missing.
func (m *merger) order(old *Order, hers Order, fresh *Order, dispatched Kg) {
	mark, listed := m.marks[hers.ID], *fresh
	if old == nil {
		old = &Order{Kg: hers.Kg, Held: hers.Held && mark.Missing}
	} else {
		listed.Group = old.Group
	}
	if mark.Missing {
		mark.Missing = false
		m.marks[hers.ID] = mark
	}
	if dispatched+mark.Gone > 0 && fresh.Kg == hers.Kg-dispatched-mark.Gone && fresh.Kg != old.Kg {
		fresh.Kg = hers.Kg // the sheet gives the balance
	}
	if mark.Carried && !hers.Entered.IsZero() && (fresh.Entered.IsZero() || hers.Entered.Before(fresh.Entered)) {
		fresh.Entered = hers.Entered
	}
	fresh.Kg = max(pick(m, old.Kg, hers.Kg, fresh.Kg), dispatched+mark.Gone)
	fresh.Held, fresh.Urgent = pick(m, old.Held, hers.Held, fresh.Held), pick(m, old.Urgent, hers.Urgent, fresh.Urgent)
	if listed != *old {
		m.tell(News{Kind: OrderChanged, Order: hers.ID, Customer: fresh.Customer, Kg: listed.Kg, Was: old.Kg})
	}
}
