package domain

import (
	"reflect"
	"slices"
	"time"
)

// Follow brings the workday up to date with the other days. Their dispatches and returns count, what they changed
// since this day was open applies, and every order that is open by this day's date joins it.
func (w *Workday) Follow(ledger Ledger) (*Workday, []News) {
	var b *bookkeeper
	next := w.change(func(next *Workday) {
		b = newBookkeeper(next, ledger)
		b.follow()
		b.finish()
		next.share(w)
	})
	return next, b.news
}

// Recollect brings orders of other days into this one, finished or not, so that their outcome can be recorded.
func (w *Workday) Recollect(ledger Ledger, refs ...OrderRef) *Workday {
	absent := map[OrderRef]bool{}
	for _, ref := range refs {
		absent[ref] = true
	}
	for _, mark := range w.Marks {
		delete(absent, mark.Ref)
	}
	if len(absent) == 0 {
		return w
	}
	return w.change(func(next *Workday) {
		b := newBookkeeper(next, ledger)
		for i := range ledger.Entries {
			if entry := &ledger.Entries[i]; absent[entry.Mark.Ref] {
				b.bringIn(entry)
			}
		}
		b.finish()
		next.share(w)
	})
}

// share goes back to another workday's sheet and day where its own are only copies, so that a journal has each once.
func (w *Workday) share(other *Workday) {
	if len(w.Sheet.Customers) == len(other.Sheet.Customers) {
		w.Sheet = other.Sheet
	}
	if reflect.DeepEqual(w.Day, other.Day) {
		w.Day = other.Day
	}
}

func (b *bookkeeper) follow() {
	if latest := b.ledger.Latest; latest != nil {
		customers := b.mergeCustomers(b.Workday, b.Sheet, latest.Kept)
		before := *b.Workday
		b.Day = b.Day.Clone()
		b.Day.Customers, b.Kept = append(customers, b.Day.Customers[min(len(customers), len(b.Day.Customers)):]...), latest.Kept
		before.keepComputedRoads(b.Day, b.Sheet)
	}
	b.followTwins()
	b.returned = returnedOf(b.ledger.Returns)
	b.Returns = nil
	present := make(map[OrderRef]OrderID, len(b.Day.Orders))
	for _, order := range b.Day.Orders {
		mark := b.Marks[order.ID]
		mark.Gone, mark.GoneOn, mark.Settled = 0, time.Time{}, false
		present[mark.Ref], b.Marks[order.ID] = order.ID, mark
	}
	var absent []*Entry
	x, wanted := b.Day.Index(), map[OrderRef]bool{}
	for i := range b.ledger.Entries {
		entry := &b.ledger.Entries[i]
		if id, here := present[entry.Mark.Ref]; here {
			b.catchUp(x.Order(id), entry)
		} else if b.isOpen(entry) && !entry.Mark.Since.After(b.Day.Date) {
			absent, wanted[entry.Mark.Holds.Twin] = append(absent, entry), true
		}
	}
	for i := range b.ledger.Entries {
		entry := &b.ledger.Entries[i]
		if _, here := present[entry.Mark.Ref]; wanted[entry.Mark.Ref] && !here && !slices.Contains(absent, entry) {
			b.bringIn(entry)
		}
	}
	for _, entry := range absent {
		b.carry(entry)
	}
	b.Returns = b.returnsOfTheDaysOrders()
}

// followTwins drops the rows that another day found to be typed orders, and gives those orders the rows' ids.
func (b *bookkeeper) followTwins() {
	for id, mark := range b.Marks {
		if slices.Contains(b.ledger.Dropped, mark.Ref) && b.today[id] == 0 {
			b.Day.Orders = slices.DeleteFunc(b.Day.Orders, func(o Order) bool { return o.ID == id })
			delete(b.Marks, id)
		}
	}
	for i := range b.ledger.Entries {
		entry := &b.ledger.Entries[i]
		if !entry.Newer || !entry.Mark.Typed || b.Marks[entry.Order.ID].Ref != "" {
			continue
		}
		if typed := b.OrderOf(entry.Mark.Ref); typed != nil {
			*b.Workday = *b.renamed(typed.ID, entry.Order.ID)
			b.today = b.Dispatched()
		}
	}
}

// catchUp takes what the other days know of an order that this day has.
func (b *bookkeeper) catchUp(order *Order, entry *Entry) {
	mark := b.Marks[order.ID]
	mark.Gone, mark.GoneOn = entry.Mark.Gone, entry.Mark.GoneOn
	if entry.Newer {
		local := *order
		*order, mark = entry.Order, b.markOf(entry, mark.File)
		if order.ID != local.ID {
			order.Group, order.ID = order.number(), local.ID
		}
		if !b.reach(order.Customer, entry.Date) {
			order.Customer = local.Customer
		}
	}
	mark.Settled = entry.Order == *order && entry.Mark.Holds == mark.Holds && entry.Mark.Refused == mark.Refused && b.isSettled(entry)
	b.Marks[order.ID] = mark
}

func (b *bookkeeper) carry(entry *Entry) {
	news := News{Kind: OrderDropped, Order: entry.Order.ID, Customer: entry.Order.Customer}
	news.Kg = entry.Mark.Balance(&entry.Order, entry.Mark.Gone, b.returned[entry.Mark.Ref]).Open
	if order := b.bringIn(entry); order != nil {
		news.Kind, news.Order = OrderCarried, order.ID
	}
	if news.Kind == OrderDropped || !entry.Date.Equal(b.Day.Date) {
		b.tell(news)
	}
}

func (b *bookkeeper) returnsOfTheDaysOrders() (returns []Return) {
	refs := make(map[OrderRef]bool, len(b.Marks))
	for _, order := range b.Day.Orders {
		refs[b.Marks[order.ID].Ref] = true
	}
	for _, r := range b.ledger.Returns {
		if refs[r.Order] {
			returns = append(returns, r)
		}
	}
	return returns
}
