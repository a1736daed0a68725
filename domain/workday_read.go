package domain

import (
	"cmp"
	"reflect"
	"slices"
	"time"
)

// Source is one version of a file that a day was read from.
type Source struct {
	Path     string
	Size     int64
	Modified int64 // Unix nanoseconds
	Added    bool  // its orders join those of the day's first file, which gives the depot and the fleet
	Replaced bool  // another file has taken its place
}

// Reading is what a file says.
type Reading struct {
	Source
	Sheet   *Day
	Balance bool      // its weights are what is still to ship, not what was ordered
	Closed  []Order   // closed rows that are not in the sheet, for want of a weight or a customer
	Unread  []OrderID // the numbers in rows that could not be read
	// Delivered tells the status of an order that was delivered from that of one that was cancelled. It may be nil.
	Delivered func(status string) bool
}

func (r *Reading) file() string { return cmp.Or(r.Path, unnamedFile) }

// Reload merges a newer sheet of the same day. New orders join, and the sheet's changes apply except where the
// operator has changed the same figure. An order that the sheet no longer lists is held, not dropped: it may have
// been cancelled, or the sheet may list only the latest orders.
func (w *Workday) Reload(sheet *Day) (*Workday, []News) {
	return w.Read(Ledger{}, Reading{Sheet: sheet})
}

// Read is Reload for all of a day's files, beside what the other days know. A reading that is not Added replaces
// every file that is not read with it.
func (w *Workday) Read(ledger Ledger, readings ...Reading) (*Workday, []News) {
	var b *bookkeeper
	next := w.change(func(next *Workday) {
		b = newBookkeeper(next, ledger)
		b.readDepot(w, b.compose(w, readings))
		b.redate(w.Day.Date)
		b.readOrders(w, readings)
		b.Sources = sourcesAfter(w.Sources, readings)
		b.finish()
	})
	return next, b.news
}

// compose returns one sheet for all readings: the first file's, with the trucks and customers that only the added
// files have, and the customers of earlier readings.
func (b *bookkeeper) compose(w *Workday, readings []Reading) *Day {
	sheet := w.Sheet.Clone()
	if at := slices.IndexFunc(readings, func(r Reading) bool { return !r.Added }); at >= 0 {
		sheet = readings[at].Sheet.Clone()
	}
	x, idle := sheet.Index(), (&Day{Customers: b.ledger.Idle}).Index()
	joined := map[CustomerID]bool{}
	join := func(c Customer, from *Day) {
		if x.Customer(c.ID) != nil || joined[c.ID] {
			return
		}
		var estimated bool
		joined[c.ID], estimated = sheet.join(c, from)
		if estimated && !b.sites[c.ID] {
			b.tell(News{Kind: RoadsEstimated, Customer: c.ID})
		}
	}
	fresher := map[CustomerID]*Customer{}
	for _, r := range readings {
		for i := range r.Sheet.Customers {
			fresher[r.Sheet.Customers[i].ID] = &r.Sheet.Customers[i]
		}
		for _, v := range r.Sheet.Vehicles {
			if !slices.ContainsFunc(sheet.Vehicles, func(known Vehicle) bool { return known.ID == v.ID }) {
				sheet.Vehicles = append(sheet.Vehicles, v)
			}
		}
	}
	listed, from := w.Sheet.Index(), w.Sheet
	if !sameIDs(w.Sheet.Customers, w.Day.Customers) {
		from = w.Day
	}
	for i := range w.Day.Customers {
		c := &w.Day.Customers[i]
		join(*cmp.Or(fresher[c.ID], idle.Customer(c.ID), listed.Customer(c.ID), c), from)
	}
	for _, r := range readings {
		for _, c := range r.Sheet.Customers {
			join(c, r.Sheet)
		}
	}
	return sheet
}

// readDepot merges all but the orders.
func (b *bookkeeper) readDepot(w *Workday, sheet *Day) {
	if w.Sheet.Rules != sheet.Rules || !reflect.DeepEqual(w.Sheet.Depot, sheet.Depot) || !reflect.DeepEqual(w.Sheet.Floors, sheet.Floors) ||
		sameSites(w.Sheet, sheet) && !reflect.DeepEqual(w.Sheet.Roads, sheet.Roads) {
		b.tell(News{Kind: DepotChanged})
	}
	day := sheet.Clone()
	day.Orders = b.Day.Orders
	day.Vehicles = b.fleet(w.Sheet.Vehicles, w.Day.Vehicles, sheet.Vehicles)
	day.Customers = b.mergeCustomers(w, sheet, w.Kept)
	w.keepComputedRoads(day, sheet)
	b.Sheet, b.Day = sheet, day
	b.noteSites()
}

// redate follows a sheet that gives the day another date: what was said on the old date was said on the new one.
func (b *bookkeeper) redate(old time.Time) {
	if old.Equal(b.Day.Date) {
		return
	}
	for id, mark := range b.Marks {
		for _, date := range [...]*time.Time{&mark.Since, &mark.Listed.On, &mark.Holds.Unlisted} {
			if !old.IsZero() && date.Equal(old) {
				*date = b.Day.Date
			}
		}
		b.Marks[id] = mark
	}
}

// sourcesAfter lists the files that were read, the first file first, after those that they replace.
func sourcesAfter(sources []Source, readings []Reading) []Source {
	replacing := slices.ContainsFunc(readings, func(r Reading) bool { return !r.Added })
	var after []Source
	for _, source := range sources {
		if !slices.ContainsFunc(readings, func(r Reading) bool { return r.Path == source.Path }) {
			source.Replaced = source.Replaced || replacing && (!source.Added || !hasFirstFile(sources, readings))
			after = append(after, source)
		}
	}
	for _, r := range readings {
		if r.Path != "" {
			after = append(after, r.Source)
		}
	}
	return after
}

// hasFirstFile reports whether the day's first file is among the readings, and so stays.
func hasFirstFile(sources []Source, readings []Reading) bool {
	return slices.ContainsFunc(readings, func(r Reading) bool {
		return !r.Added && slices.ContainsFunc(sources, func(s Source) bool { return s.Path == r.Path && !s.Added && !s.Replaced })
	})
}
