package domain

import (
	"cmp"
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

// markOf returns an entry's mark as this day has it.
func (b *bookkeeper) markOf(entry *Entry, file string) Mark {
	mark := entry.Mark
	mark.File, mark.Carried = file, mark.Since.Before(b.Day.Date) && b.isOpen(entry)
	if entry.Doubt != "" && entry.Date.Before(b.Day.Date) && b.isOpen(entry) && mark.Holds.Unlisted.IsZero() && mark.Holds.Doubt == "" {
		mark.Holds.Unlisted, mark.Holds.Doubt = entry.Date.AddDate(0, 0, 1), entry.Doubt
	}
	return mark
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
