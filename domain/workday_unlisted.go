package domain

import (
	"slices"
	"time"
)

// holdUnlisted holds the open orders that a sheet should have listed and does not.
func (r *orderReader) holdUnlisted(readings []Reading, sources []Source, allSeen bool) {
	lastSheet, cumulative := r.lastSheet()
	cumulative = cumulative && !allSeen // an order may have been reopened since the sheet was written
	unread := map[string]bool{}
	for _, reading := range readings {
		for _, number := range reading.Unread {
			unread[string(number)] = true
		}
	}
	spokeAgain := func(file string) bool {
		return slices.ContainsFunc(readings, func(reading Reading) bool { return reading.file() == file }) ||
			!slices.ContainsFunc(sources, func(s Source) bool { return s.Path == file && !s.Replaced })
	}
	for at := range r.known {
		if r.entries[at] != nil || r.listed[at] {
			continue
		}
		order := r.orderAt(at, "")
		mark := r.Marks[order.ID]
		vanished := mark.File != "" && spokeAgain(mark.File)
		if vanished {
			mark.File, mark.Listed.Aside = "", true
		}
		kind := OrderMissing
		if unread[order.key().number] {
			kind = OrderUnreadable
		}
		missed := vanished || kind == OrderUnreadable || cumulative && mark.File == "" && mark.Listed.On.Equal(lastSheet) && !mark.Listed.Aside
		if open := r.balance(order, mark).Open; missed && open > 0 && mark.Holds.Unlisted.IsZero() {
			mark.Holds.Unlisted = r.Day.Date
			if kind == OrderUnreadable {
				mark.Holds.Doubt = kind
			}
			r.setApart(order)
			r.tell(News{Kind: kind, Order: order.ID, Customer: order.Customer, Kg: open})
		}
		r.Marks[order.ID] = mark
	}
}

func (r *orderReader) setApart(order *Order) {
	sister := func(o Order) bool { return o.ID != order.ID && o.number() == order.Group && r.Marks[o.ID].File != "" }
	if order.Group != "" && order.Group == order.key().number && slices.ContainsFunc(r.Day.Orders, sister) {
		order.Group += setApart
	}
}

// lastSheet returns the date of the latest sheet of an earlier day, and whether today's continues it: whether it
// repeats most of that sheet's orders, or half of those that waited. If not, it lists only new orders, and its
// silence about an old one means nothing.
func (r *orderReader) lastSheet() (date time.Time, continued bool) {
	for _, past := range r.past {
		if past.on.Before(r.Day.Date) {
			date = later(date, past.on)
		}
	}
	var all, repeated, waited, waitedRepeated int
	for at, past := range r.past {
		if date.IsZero() || !past.on.Equal(date) {
			continue
		}
		all++
		if past.waited {
			waited++
		}
		if r.listed[at] {
			repeated++
		}
		if past.waited && r.listed[at] {
			waitedRepeated++
		}
	}
	return date, 2*repeated > all || waited > 0 && 2*waitedRepeated >= waited
}

// pastListing is how a known order stood before the reading.
type pastListing struct {
	on     time.Time // when a day's first file last listed it
	waited bool      // it was open, and not just too late for that day
}

func (r *orderReader) pastOf(order *Order, mark *Mark, inDay bool) (past pastListing) {
	if !mark.Listed.Aside {
		past.on = mark.Listed.On
	}
	past.waited = inDay && mark.Listed.Until.IsZero() && mark.Holds.Doubt != OrderUnsent && r.balance(order, *mark).Open > 0
	return past
}
