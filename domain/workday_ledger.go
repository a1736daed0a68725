package domain

import (
	"cmp"
	"reflect"
	"slices"
	"time"
)

// Ledger is the order book as one day needs it: what the depot's other days know. The zero value knows nothing.
type Ledger struct {
	Entries []Entry
	Returns []Return   // all that stand, whichever day recorded them
	Dropped []OrderRef // rows that turned out to be other orders
	// Latest is the day that was open last, if that was another. It has the lasting changes to customers.
	Latest *Workday
	// Saved returns another day, which has the customers of its orders, or nil if it cannot be read.
	Saved func(date time.Time) *Workday
	// Idle are the customers of the depot book that have no order in the day's sheet.
	Idle []Customer
}

// Entry is an order as the day that was open last has it. Its mark's Gone counts every day but the one in hand.
type Entry struct {
	Order Order
	Mark  Mark
	Date  time.Time // of that day
	Newer bool      // that day was open after the one in hand
	Doubt NewsKind  // OrderUnsent or OrderStale, if it may not ship on that day's word alone
}

// bookkeeper brings other days and fresh sheets into a copy of a workday.
type bookkeeper struct {
	*Workday
	merger
	ledger   Ledger
	returned map[OrderRef]Kg
	today    map[OrderID]Kg // dispatched
	refs     map[OrderRef]bool
	sites    map[CustomerID]bool
}

func newBookkeeper(next *Workday, ledger Ledger) *bookkeeper {
	*next = *next.Enrol(Ledger{})
	next.Sheet, next.Day = next.Sheet.Clone(), next.Day.Clone()
	b := &bookkeeper{Workday: next, ledger: ledger, today: next.Dispatched(), returned: returnedOf(next.Returns)}
	b.noteSites()
	return b
}

func (b *bookkeeper) noteSites() {
	b.sites = make(map[CustomerID]bool, len(b.Day.Customers))
	for i := range b.Day.Customers {
		b.sites[b.Day.Customers[i].ID] = true
	}
}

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

func (b *bookkeeper) isOpen(e *Entry) bool {
	return e.Mark.Balance(&e.Order, e.Mark.Gone, b.returned[e.Mark.Ref]).Open > 0
}

func (b *bookkeeper) isSettled(e *Entry) bool { return !e.Date.Equal(b.Day.Date) && !b.isOpen(e) }

func (b *bookkeeper) balance(order *Order, mark Mark) Balance {
	shown := *order
	shown.HeldFor = mark.Holds.Reason(order, b.Day.Date)
	shown.Held = shown.HeldFor != ""
	return mark.Balance(&shown, mark.Gone+b.today[order.ID], b.returned[mark.Ref])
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

// markOf returns an entry's mark as this day has it.
func (b *bookkeeper) markOf(entry *Entry, file string) Mark {
	mark := entry.Mark
	mark.File, mark.Carried = file, mark.Since.Before(b.Day.Date) && b.isOpen(entry)
	if entry.Doubt != "" && entry.Date.Before(b.Day.Date) && b.isOpen(entry) && mark.Holds.Unlisted.IsZero() && mark.Holds.Doubt == "" {
		mark.Holds.Unlisted, mark.Holds.Doubt = entry.Date.AddDate(0, 0, 1), entry.Doubt
	}
	return mark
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

// bringIn appends an entry's order to the day and returns it, or nil if its customer cannot be reached.
func (b *bookkeeper) bringIn(entry *Entry) *Order {
	if !b.reach(entry.Order.Customer, entry.Date) {
		return nil
	}
	ref := entry.Mark.Ref
	for _, r := range b.ledger.Returns {
		if r.Order == ref {
			b.Returns = append(slices.Clip(b.Returns), r)
		}
	}
	b.returned[ref] = returnedOf(b.Returns)[ref]
	mark := b.markOf(entry, "")
	mark.Settled = b.isSettled(entry)
	return b.add(entry.Order, mark)
}

func (b *bookkeeper) add(order Order, mark Mark) *Order {
	for b.Marks[order.ID].Ref != "" { // another order has its number
		order.renumber()
	}
	b.Day.Orders, b.Marks[order.ID] = append(b.Day.Orders, order), mark
	return &b.Day.Orders[len(b.Day.Orders)-1]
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

// reach makes sure that the day has a customer: from the depot book, which has today's hours, or else as it was
// on another day.
func (b *bookkeeper) reach(id CustomerID, date time.Time) bool {
	if b.sites[id] {
		return true
	}
	var c *Customer
	var from *Day
	if at := slices.IndexFunc(b.ledger.Idle, func(idle Customer) bool { return idle.ID == id }); at >= 0 {
		c = &b.ledger.Idle[at]
	}
	if b.ledger.Saved != nil && (c == nil || b.Sheet.Roads.Km != nil) {
		if other := b.ledger.Saved(date); other != nil {
			c, from = cmp.Or(c, other.listedCustomer(id)), other.Day
		}
	}
	if c == nil {
		return false
	}
	customer := *c
	customer.Booked = nil
	joined, estimated := b.welcome(b.Sheet, b.Day, customer, from)
	if estimated {
		b.tell(News{Kind: RoadsEstimated, Customer: id})
	}
	b.sites[id] = joined
	return joined
}

// finish puts the orders of earlier days first, and shows each order's hold.
func (b *bookkeeper) finish() {
	marks := make(map[OrderID]Mark, len(b.Day.Orders))
	for _, order := range b.Day.Orders {
		mark := b.Marks[order.ID]
		mark.Missing = !mark.Holds.Unlisted.IsZero() && !b.Day.Date.Before(mark.Holds.Unlisted)
		if mark.Since.After(b.Day.Date) {
			mark.Since = b.Day.Date
		}
		marks[order.ID] = mark
	}
	b.Marks = marks
	orders := b.Day.Orders
	slices.SortStableFunc(orders, func(p, q Order) int { return marks[p.ID].Since.Compare(marks[q.ID].Since) })
	own, _ := slices.BinarySearchFunc(orders, b.Day.Date, func(o Order, date time.Time) int { return marks[o.ID].Since.Compare(date) })
	sortByEntry(orders[:own])
	showHolds(b.Day, marks)
}

// sortByEntry ends a list with its youngest order. A row with no entry time counts as entered with the one above
// it, so the day's own such rows then come after all that were carried over.
func sortByEntry(orders []Order) {
	entered, above := make(map[OrderID]time.Time, len(orders)), time.Time{}
	for _, order := range orders {
		above = cmp.Or(order.Entered, above)
		entered[order.ID] = above
	}
	slices.SortStableFunc(orders, func(p, q Order) int { return entered[p.ID].Compare(entered[q.ID]) })
}
