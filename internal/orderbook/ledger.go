package orderbook

import (
	"slices"
	"time"

	"despacho/domain"
)

// freshDays is for how long the orders of a sheet that was only looked at are trusted to be still open.
const freshDays = 7

// Hold returns why the order is held on a day, or "".
func (b *Book) Hold(r *Record, date time.Time) domain.HoldReason {
	holds := r.Mark.Holds
	if holds.Unlisted.IsZero() && b.doubt(r, date) != "" {
		holds.Unlisted = date
	}
	return holds.Reason(&r.Order, date)
}

// doubt says why an open order of an earlier day may not ship on that day's word alone.
func (b *Book) doubt(r *Record, date time.Time) domain.NewsKind {
	page := r.Page
	switch {
	case !page.Date.Before(date):
	case r.OnPlan:
		return domain.OrderUnsent
	case page.Opening == 0 && page.Date.Before(b.lastPlanned): // a later day of the first format did not carry it over
		return domain.OrderStale
	case page.Planned || r.Mark.Typed || r.Mark.Since.Before(page.Date):
	case page.Date.AddDate(0, 0, freshDays).Before(date), slices.ContainsFunc(b.Pages, page.wasOpenedAfter):
		return domain.OrderStale
	}
	return ""
}

// wasOpenedAfter reports whether an old sheet was opened once a later day had been worked.
func (p *Page) wasOpenedAfter(other *Page) bool {
	return other.Planned && other.Date.After(p.Date) && other.Opening < p.Opening
}

// Ledger returns the book as a day needs it. Pages that were opened after the given opening are news to that day.
func (b *Book) Ledger(date time.Time, opening int) domain.Ledger {
	ledger := domain.Ledger{Entries: make([]domain.Entry, 0, len(b.Records)), Returns: b.Returns, Dropped: b.dropped}
	for _, r := range b.Records {
		entry := domain.Entry{Order: r.Order, Mark: r.Mark, Date: r.Page.Date, Newer: r.Page.Opening > opening}
		for _, delivery := range r.Deliveries {
			if !delivery.Trip.Date.Equal(date) {
				entry.Mark.Gone, entry.Mark.GoneOn = entry.Mark.Gone+delivery.Kg, delivery.Trip.Date
			}
		}
		if r.Balance().Open > 0 {
			entry.Doubt = b.doubt(r, date)
		}
		ledger.Entries = append(ledger.Entries, entry)
	}
	return ledger
}
