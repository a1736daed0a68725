package domain

import "time"

// relisting is a known order beside the row that lists it again.
type relisting struct {
	*orderReader
	reading *Reading
	order   *Order
	mark    Mark
	row     Order
	was     Listing
	before  Balance
	outrun  bool // a sheet of a later day, or a newer file of this one, has spoken of the order
}

// relist applies what a row says that is new.
func (r *orderReader) relist(order *Order, row Order, reading *Reading, seen bool) {
	l := relisting{orderReader: r, reading: reading, order: order, mark: r.Marks[order.ID], row: row}
	l.was, l.before = l.mark.Listed, r.balance(order, l.mark)
	older, earlier := reading.Modified < l.was.Modified, r.Day.Date.Before(l.was.On)
	l.outrun = earlier || older && r.Day.Date.Equal(l.was.On)
	first, told := l.mark.File == "", len(r.news)
	if stale := older && (seen || earlier) || seen && earlier; !stale {
		l.apply()
	}
	if first && l.mark.Gone > 0 && len(r.news) == told {
		l.say(OrderGone, l.mark.Gone, 0)
	}
	l.mark.File = reading.file()
	r.Marks[order.ID], r.overruled = l.mark, false
}

func (l *relisting) say(kind NewsKind, kg, was Kg) {
	l.tell(News{Kind: kind, Order: l.order.ID, Customer: l.order.Customer, Kg: kg, Was: was})
}

func (l *relisting) apply() {
	old, holds, told := *l.order, l.mark.Holds, len(l.news)
	listing := l.listing(&l.row, l.reading)
	listing.On, listing.Total = later(listing.On, l.was.On), l.was.Total
	l.mark.Listed = listing
	l.applyDetails(old)
	if old.Customer != l.row.Customer && l.before.Delivered() > 0 {
		l.say(OrderMoved, l.row.Kg, l.before.Delivered())
	}
	if !l.mark.Holds.Unlisted.IsZero() && !l.Day.Date.Before(l.mark.Holds.Unlisted) {
		l.mark.Holds.Unlisted, l.mark.Holds.Doubt = time.Time{}, ""
	}
	if listing.Hold != HoldClosed {
		l.applyWeight()
	} else {
		l.mark.Listed.Kg = l.was.Kg
	}
	l.applyHold(old.Status)

	now := *l.order
	now.Status, now.Group = old.Status, old.Group
	changed := now != old || l.overruled
	if changed && len(l.news) == told && l.before.Open+l.balance(l.order, l.mark).Open > 0 {
		l.say(OrderChanged, l.row.Kg, l.was.Kg)
	}
	if changed || l.mark.Holds != holds || listing.Kg != l.was.Kg || listing.Hold != l.was.Hold {
		l.mark.Settled = false
	}
}

func (l *relisting) applyDetails(old Order) {
	order := l.order
	*order = l.row
	order.ID, order.Kg, order.Held, order.HeldFor = old.ID, old.Kg, old.Held, old.HeldFor
	if order.ID != l.row.ID {
		order.Group = l.row.number()
	}
	order.Urgent = pick(&l.merger, l.was.Urgent, old.Urgent, l.row.Urgent)
	order.Note = pick(&l.merger, l.was.Note, old.Note, l.row.Note)
	keepsAge := l.mark.Typed || l.mark.Since.Before(l.Day.Date)
	if keepsAge && !old.Entered.IsZero() && (order.Entered.IsZero() || old.Entered.Before(order.Entered)) {
		order.Entered = old.Entered
	}
}

// applyWeight reads a listed weight, which may be the whole order or what is left of it. The total never falls
// below what has left, and where both readings are possible the order is held.
func (l *relisting) applyWeight() {
	kg, total, delivered := l.row.Kg, l.order.Kg, l.before.Delivered()
	rest := total - delivered
	switch {
	case kg == l.was.Kg:
	case l.was.On.IsZero() && l.before.Shipped == 0: // she typed it, with the office's number
		l.mark.Listed.Total, l.order.Kg = kg, kg
	case kg == total || l.before.Shipped > 0 && (kg == rest || kg == l.before.Open):
		l.mark.Listed.Total = total
	case l.before.Shipped == 0:
		l.setTotal(kg)
	case l.reading.Balance && kg < rest:
		l.setTotal(delivered + kg)
	case kg < delivered:
		l.doubt(OrderExcess, rest > 0)
	case l.reading.Balance:
		l.doubt(OrderRaised, rest > 0)
	case rest == 0 && l.today[l.order.ID] == 0: // the number may have been used again
		l.mark.Listed.Total, l.order.Kg = kg, kg
		l.doubt(OrderRaised, kg > delivered)
	default:
		l.setTotal(kg)
	}
}

func (l *relisting) setTotal(kg Kg) {
	l.order.Kg = max(pick(&l.merger, l.was.Total, l.order.Kg, kg), l.before.Delivered())
	if l.was.On.IsZero() {
		l.order.Kg, l.overruled = max(kg, l.before.Delivered()), false
	}
	l.mark.Listed.Total = kg
}

func (l *relisting) doubt(kind NewsKind, hold bool) {
	if hold && l.mark.Holds.Unlisted.IsZero() {
		l.mark.Holds.Doubt = kind
	}
	l.say(kind, l.row.Kg, l.before.Delivered())
}

func (l *relisting) applyHold(oldStatus string) {
	holds, listing := &l.mark.Holds, &l.mark.Listed
	if !listing.Until.Equal(l.was.Until) && (!listing.Until.IsZero() || holds.Until.After(l.Day.Date) && !l.outrun) {
		holds.Until = listing.Until
	}
	switch open := l.before.Open; {
	case listing.Hold == l.was.Hold && (listing.Hold == "" || l.row.Status == oldStatus || holds.Sheet == listing.Hold):
	case listing.Hold == HoldClosed:
		l.close()
	case l.outrun && (listing.Hold == "" || holds.Sheet == HoldClosed):
		listing.Hold, l.order.Status = l.was.Hold, oldStatus
	case holds.Sheet == HoldClosed && listing.Hold == "" && l.mark.File != l.reading.file():
		holds.Sheet, holds.Doubt, holds.Unlisted = "", OrderRevived, time.Time{}
		if revived := l.balance(l.order, l.mark).Open; revived > 0 {
			l.say(OrderRevived, revived, 0)
		}
	case listing.Hold == "":
		wasHeld := holds.Sheet != ""
		holds.Sheet = ""
		open = l.balance(l.order, l.mark).Open
		if wasHeld && open > 0 {
			l.say(OrderReleased, open, 0)
		}
	default:
		holds.Sheet = listing.Hold
		if open > 0 {
			l.say(OrderHeld, open, 0)
		}
	}
}

// close applies a status that ends the order. "Delivered" may only be the office's echo of our own dispatch, so it
// does not close what we know has not been delivered.
func (l *relisting) close() {
	delivered, open := l.before.Delivered(), l.before.Open
	echo := l.before.Shipped > 0 && l.reading.Delivered != nil && l.reading.Delivered(l.row.Status)
	switch {
	case echo && open > 0:
		l.mark.Holds.Sheet = HoldStatus
		l.say(OrderHeld, open, 0)
		return
	case echo:
		return
	}
	l.mark.Holds.Sheet = HoldClosed
	if open > 0 {
		l.say(OrderClosed, open, 0)
	}
	if cancelled := l.row.Status != "" || l.today[l.order.ID] > 0; delivered > 0 && cancelled {
		l.say(OrderExcess, 0, delivered)
	}
}
