package orderbook

import (
	"cmp"
	"slices"
	"time"

	"despacho/domain"
)

// Book is a depot's pages, read together. It is never changed once made.
type Book struct {
	Pages   []*Page   // by date
	Records []*Record // by the day that first had each
	Returns []domain.Return

	byRef       map[domain.OrderRef]*Record
	dropped     []domain.OrderRef
	lastPlanned time.Time // the last planned day of the first format
}

// Record is all that is known of an order line.
type Record struct {
	*Line
	Page       *Page // the one that was open last, of those that have it
	Deliveries []Delivery
	Returns    []domain.Return
}

// Delivery is a load of an order, with the trip and the stop that took it.
type Delivery struct {
	Trip *Trip
	Stop *Stop
	Kg   domain.Kg
}

// Open reads pages together. Trips and returns add up; for all else, the page that was opened last is right.
func Open(pages []*Page) *Book {
	lines := 0
	for _, page := range pages {
		lines += len(page.Lines)
	}
	b := &Book{Pages: slices.Clone(pages), byRef: make(map[domain.OrderRef]*Record, lines)}
	slices.SortFunc(b.Pages, func(p, q *Page) int { return p.Date.Compare(q.Date) })
	records := make([]Record, 0, lines)
	for _, page := range b.Pages {
		for i := range page.Lines {
			line := &page.Lines[i]
			switch known := b.byRef[line.Mark.Ref]; {
			case known == nil:
				records = append(records, Record{Line: line, Page: page})
				b.byRef[line.Mark.Ref] = &records[len(records)-1]
			case page.Opening >= known.Page.Opening:
				known.Line, known.Page = line, page
			}
		}
		b.dropped = append(b.dropped, page.Dropped...)
		if page.Opening == 0 && page.Planned {
			b.lastPlanned = page.Date
		}
	}
	b.addDeliveries()
	b.addReturns()
	for _, ref := range b.dropped {
		if record := b.byRef[ref]; record != nil && len(record.Deliveries) == 0 {
			delete(b.byRef, ref)
		}
	}
	for i := range records {
		if len(b.dropped) == 0 || b.byRef[records[i].Mark.Ref] != nil {
			b.Records = append(b.Records, &records[i])
		}
	}
	return b
}

func (b *Book) addDeliveries() {
	for _, page := range b.Pages {
		for t := range page.Trips {
			trip := &page.Trips[t]
			for s := range trip.Stops {
				for _, load := range trip.Stops[s].Loads {
					if record := b.byRef[load.Order]; record != nil {
						record.Deliveries = append(record.Deliveries, Delivery{trip, &trip.Stops[s], load.Kg})
					}
				}
			}
		}
	}
}

// addReturns counts each return up to what its round took: a dispatch that was taken back has nothing to return.
func (b *Book) addReturns() {
	for _, page := range b.Pages {
		for _, r := range page.Returns {
			record := b.byRef[r.Order]
			if record == nil {
				continue
			}
			r.Kg = min(r.Kg, record.stillOut(r.Trip))
			if r.Kg > 0 {
				record.Returns, b.Returns = append(record.Returns, r), append(b.Returns, r)
			}
		}
	}
}

func (r *Record) stillOut(round domain.TripID) (kg domain.Kg) {
	for _, delivery := range r.Deliveries {
		if delivery.Trip.SameRound(round) {
			kg += delivery.Kg
		}
	}
	for _, back := range r.Returns {
		if back.Trip.SameRound(round) {
			kg -= back.Kg
		}
	}
	return kg
}

// Record returns the record of an order line, or nil.
func (b *Book) Record(ref domain.OrderRef) *Record { return b.byRef[ref] }

// Page returns a day's page, or nil.
func (b *Book) Page(date time.Time) *Page {
	if at, found := slices.BinarySearchFunc(b.Pages, date, func(p *Page, date time.Time) int { return p.Date.Compare(date) }); found {
		return b.Pages[at]
	}
	return nil
}

// Latest returns the page that was opened last, or nil if the book is empty.
func (b *Book) Latest() (latest *Page) {
	for _, page := range b.Pages {
		if latest == nil || page.Opening >= latest.Opening {
			latest = page
		}
	}
	return latest
}

// Balance says where the order's weight is.
func (r *Record) Balance() domain.Balance {
	var shipped, returned domain.Kg
	for _, delivery := range r.Deliveries {
		shipped += delivery.Kg
	}
	for _, back := range r.Returns {
		returned += back.Kg
	}
	return r.Mark.Balance(&r.Order, shipped, returned)
}

// Kg returns the order's whole weight, which is never less than what was delivered.
func (r *Record) Kg() domain.Kg { return max(r.Order.Kg, r.Balance().Delivered()) }

// Customer returns the customer's name, or its code if it has none.
func (r *Record) Customer() string { return cmp.Or(r.Name, string(r.Order.Customer)) }

// ReturnsOf returns what came back from one delivery of the order. A return goes with the truck that it names or,
// if the trip has since been given to another truck, with the round's first delivery.
func (r *Record) ReturnsOf(delivery Delivery) (returns []domain.Return) {
	for _, back := range r.Returns {
		at := slices.IndexFunc(r.Deliveries, func(d Delivery) bool { return d.Trip.SameRound(back.Trip) && d.Trip.Vehicle == back.Trip.Vehicle })
		if at < 0 {
			at = slices.IndexFunc(r.Deliveries, func(d Delivery) bool { return d.Trip.SameRound(back.Trip) })
		}
		if r.Deliveries[at].Trip == delivery.Trip {
			returns = append(returns, back)
		}
	}
	return returns
}
