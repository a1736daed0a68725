package domain

import (
	"cmp"
	"slices"
	"time"
)

// orderReader matches the rows of a day's files with the orders of the day and of the ledger.
type orderReader struct {
	*bookkeeper
	// known has the day's orders and then the ledger's others, each with the weight that was last listed.
	known   []Order
	entries []*Entry // beside known; nil for an order of the day
	past    []pastListing
	listed  map[int]bool
	joined  []OrderID
}

func (b *bookkeeper) readOrders(before *Workday, readings []Reading) {
	r := &orderReader{bookkeeper: b, listed: map[int]bool{}}
	r.gather()
	// Where two files list one order, the newer speaks for it.
	newestFirst := slices.Clone(readings)
	slices.SortStableFunc(newestFirst, func(p, q Reading) int { return cmp.Compare(q.Modified, p.Modified) })
	var fresh []func()
	allSeen := true
	for i := range newestFirst {
		reading := &newestFirst[i]
		seen := slices.ContainsFunc(before.Sources, func(s Source) bool { return s.Path == reading.Path && s.Modified == reading.Modified })
		fresh, allSeen = append(fresh, r.read(reading, seen)), allSeen && seen
	}
	for _, join := range slices.Backward(fresh) {
		join()
	}
	r.holdUnlisted(readings, sourcesAfter(before.Sources, readings), allSeen)
	r.askAboutTwins()
	r.dropUnreachable()
}

func (r *orderReader) gather() {
	most := len(r.Day.Orders) + len(r.ledger.Entries)
	r.refs, r.known, r.entries, r.past = make(map[OrderRef]bool, most), make([]Order, 0, most), make([]*Entry, 0, most), make([]pastListing, 0, most)
	know := func(order Order, mark *Mark, entry *Entry) {
		r.past = append(r.past, r.pastOf(&order, mark, entry == nil))
		order.Kg = cmp.Or(mark.Listed.Kg, order.Kg)
		r.known, r.entries, r.refs[mark.Ref] = append(r.known, order), append(r.entries, entry), true
	}
	for _, order := range r.Day.Orders {
		mark := r.Marks[order.ID]
		know(order, &mark, nil)
	}
	for i := range r.ledger.Entries {
		if entry := &r.ledger.Entries[i]; !r.refs[entry.Mark.Ref] && !slices.Contains(r.Dropped, entry.Mark.Ref) {
			know(entry.Order, &entry.Mark, entry)
		}
	}
	for _, ref := range r.ledger.Dropped {
		r.refs[ref] = true
	}
}

// markAt returns the mark of a known order as it is now.
func (r *orderReader) markAt(at int) Mark {
	if entry := r.entries[at]; entry != nil {
		return entry.Mark
	}
	return r.Marks[r.known[at].ID]
}

// orderAt returns a known order in the day, bringing it in from the ledger if need be. The day's come first in both lists.
func (r *orderReader) orderAt(at int, customer CustomerID) *Order {
	if entry := r.entries[at]; entry != nil {
		brought := *entry
		brought.Order.Customer = cmp.Or(customer, brought.Order.Customer)
		order := r.bringIn(&brought)
		if order != nil {
			r.known[at].ID, r.entries[at] = order.ID, nil
		}
		return order
	}
	if at < len(r.Day.Orders) && r.Day.Orders[at].ID == r.known[at].ID {
		return &r.Day.Orders[at]
	}
	return &r.Day.Orders[slices.IndexFunc(r.Day.Orders, func(o Order) bool { return o.ID == r.known[at].ID })]
}

// read applies a file's rows to the orders that are known, and returns the work of entering the others.
func (r *orderReader) read(reading *Reading, seen bool) (join func()) {
	rows := reading.Sheet.Orders
	matches := matchLines(rows, r.known)
	r.matchMoved(reading, matches)
	var fresh []Order
	for i, at := range matches {
		switch row := rows[i]; {
		case at < 0:
			fresh = append(fresh, row)
		case !r.listed[at] && r.sites[row.Customer]:
			r.listed[at] = true
			r.relist(r.orderAt(at, row.Customer), row, reading, seen)
		}
	}
	for _, row := range reading.Closed {
		r.closeByNumber(row, reading, seen)
	}
	return func() { r.enter(fresh, reading) }
}

// matchMoved finds the rows whose number the day knows under another customer. If one of today's files had that
// order, the office has corrected it. If it waits from an earlier day, the number may have been used again, so both
// orders stay, and the older is held if their weights agree too.
func (r *orderReader) matchMoved(reading *Reading, matches []int) {
	for i, row := range reading.Sheet.Orders {
		for at := 0; matches[i] < 0 && at < len(r.known) && r.entries[at] == nil; at++ {
			known := &r.known[at]
			if known.ID != row.ID || known.key().number != row.key().number || known.Customer == row.Customer ||
				r.listed[at] || slices.Contains(matches, at) {
				continue
			}
			switch mark := r.Marks[known.ID]; {
			case mark.File == reading.file() && r.today[known.ID] == 0, mark.File != "" && !reading.Added && known.Kg == row.Kg:
				matches[i] = at
			case mark.File == "" && known.Kg == row.Kg && mark.Holds.Unlisted.IsZero():
				mark.Holds.Unlisted, mark.Holds.Doubt = r.Day.Date, OrderMoved
				r.Marks[known.ID] = mark
			}
		}
	}
}

// closeByNumber applies a closed row that has little more than its number.
func (r *orderReader) closeByNumber(row Order, reading *Reading, seen bool) {
	for at, known := range r.known {
		if r.entries[at] != nil || r.listed[at] || known.key().number != row.key().number ||
			row.Customer != "" && row.Customer != known.Customer || row.Product != "" && known.Group != "" && row.Product != known.Product {
			continue
		}
		r.listed[at] = true
		known.Held, known.HeldFor, known.Status = true, HoldClosed, row.Status
		r.relist(r.orderAt(at, ""), known, reading, seen)
	}
}

// enter adds the rows that the order book has never seen. Two files may both bring one.
func (r *orderReader) enter(rows []Order, reading *Reading) {
	var entered []Order
	for _, id := range r.joined {
		entered = append(entered, r.Day.Orders[slices.IndexFunc(r.Day.Orders, func(o Order) bool { return o.ID == id })])
	}
	for i, at := range matchLines(rows, entered) {
		row := rows[i]
		switch {
		case at >= 0:
			r.relist(r.Day.Index().Order(entered[at].ID), row, reading, false)
			continue
		case !r.sites[row.Customer]:
			r.tell(News{Kind: OrderDropped, Order: row.ID, Customer: row.Customer, Kg: row.Kg})
			continue
		}
		mark := Mark{Ref: r.freeRef(row.ID, r.refs), Since: r.Day.Date, File: reading.file(), Listed: r.listing(&row, reading)}
		mark.Holds = Holds{Sheet: mark.Listed.Hold, Until: mark.Listed.Until}
		order := r.add(row, mark)
		r.refs[mark.Ref], r.joined = true, append(r.joined, order.ID)
		news := News{Kind: OrderJoined, Order: order.ID, Customer: order.Customer, Kg: order.Kg}
		if row.Hold() == HoldClosed {
			news.Kind = OrderCameClosed
		}
		r.tell(news)
	}
}

func (r *orderReader) listing(row *Order, reading *Reading) Listing {
	listing := listingOf(row, r.Day.Date)
	listing.Modified, listing.Aside = reading.Modified, reading.Added
	return listing
}

// dropUnreachable leaves out the orders whose customer could not be joined to the fresh sheet. They stay in the order book.
func (r *orderReader) dropUnreachable() {
	r.Day.Orders = slices.DeleteFunc(r.Day.Orders, func(o Order) bool {
		if open := r.balance(&o, r.Marks[o.ID]).Open; !r.sites[o.Customer] && open > 0 {
			r.tell(News{Kind: OrderDropped, Order: o.ID, Customer: o.Customer, Kg: open})
		}
		return !r.sites[o.Customer]
	})
}

func later(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}
