package domain

import (
	"reflect"
	"slices"
	"time"
)

// KeptCustomer is a change to a customer that lasts beyond the day. Only what differs between the two is kept, so
// the sheet's other changes still come through.
type KeptCustomer struct{ Sheet, Saved Customer }

// CorrectWindow sets a customer's hours for today.
func (w *Workday) CorrectWindow(id CustomerID, window Period) *Workday {
	known := w.Day.Index().Customer(id)
	if known == nil {
		return w
	}
	c := *known
	c.Open, c.Close = window.From, window.To
	return w.CorrectCustomer(c)
}

// CorrectCustomer replaces the customer of the same id, for today.
func (w *Workday) CorrectCustomer(c Customer) *Workday {
	return w.changeDay(func(day *Day) {
		if known := day.Index().Customer(c.ID); known != nil {
			*known = c
		}
		w.keepComputedRoads(day, w.Sheet)
	})
}

// keepComputedRoads leaves a day the distances of a server or a map while they fit it, and else gives it the sheet's.
func (w *Workday) keepComputedRoads(day, sheet *Day) {
	day.Roads = sheet.Roads
	if sameSites(w.Day, day) && (w.Day.Roads.Computed() || sheet == w.Sheet) {
		day.Roads = w.Day.Roads
	}
}

// KeepCustomer makes what differs between two versions of a customer last from now on.
func (w *Workday) KeepCustomer(before, after Customer) *Workday {
	listed := w.listedCustomer(after.ID)
	if listed == nil {
		return w
	}
	kept := KeptCustomer{*listed, *listed}
	at := slices.IndexFunc(w.Kept, func(k KeptCustomer) bool { return k.Saved.ID == after.ID })
	if at >= 0 {
		kept.Saved = new(merger).customer(w.Kept[at].Sheet, w.Kept[at].Saved, *listed)
	}
	kept.Saved = new(merger).customer(before, after, kept.Saved)
	next := *w
	next.Kept = slices.DeleteFunc(slices.Clone(w.Kept), func(k KeptCustomer) bool { return k.Saved.ID == after.ID })
	if !reflect.DeepEqual(kept.Sheet, kept.Saved) {
		next.Kept = append(next.Kept, kept)
	}
	return &next
}

func (w *Workday) listedCustomer(id CustomerID) *Customer {
	if c := w.Sheet.Index().Customer(id); c != nil {
		return c
	}
	return w.Day.Index().Customer(id)
}

// Usual returns a customer as it would be without the changes that hold for today only.
func (w *Workday) Usual(id CustomerID) Customer {
	if listed := w.listedCustomer(id); listed != nil {
		return withKept(*listed, w.Kept, w.Day.Date)
	}
	return Customer{}
}

// withKept returns a sheet's customer with the lasting changes. Hours that were set on a weekday do not keep a shop
// open on Saturday afternoon.
func withKept(c Customer, changes []KeptCustomer, date time.Time) Customer {
	at := slices.IndexFunc(changes, func(k KeptCustomer) bool { return k.Saved.ID == c.ID })
	if at < 0 {
		return c
	}
	kept := changes[at]
	changed := new(merger).customer(kept.Sheet, kept.Saved, c)
	if date.Weekday() == time.Saturday && c.Close < kept.Sheet.Close {
		changed.Close = max(changed.Open, min(changed.Close, c.Close))
	}
	return changed
}

// mergeCustomers returns the fresh sheet's customers with her changes, lasting or not.
func (m *merger) mergeCustomers(w *Workday, sheet *Day, kept []KeptCustomer) []Customer {
	before, mine := w.Sheet.Index(), w.Day.Index()
	customers := slices.Clone(sheet.Customers)
	for i := range customers {
		listed := &sheet.Customers[i]
		customers[i] = withKept(*listed, kept, sheet.Date)
		old, hers := before.Customer(listed.ID), mine.Customer(listed.ID)
		if old == nil || hers == nil {
			continue
		}
		customers[i] = m.customer(withKept(*old, w.Kept, w.Day.Date), *hers, customers[i])
		if !reflect.DeepEqual(old, listed) {
			m.customer(*old, *hers, *listed) // notes whether a lasting change overrules it
			m.tell(News{Kind: CustomerChanged, Customer: listed.ID})
		}
		m.overruled = false
	}
	return customers
}

// sameSites reports whether one day's matrices fit the other.
func sameSites(a, b *Day) bool {
	return reflect.DeepEqual(a.Depot.Point, b.Depot.Point) && slices.EqualFunc(a.Customers, b.Customers,
		func(c, d Customer) bool { return c.ID == d.ID && reflect.DeepEqual(c.Point, d.Point) })
}

// welcome appends a customer to copies of the workday's sheet and day, unless there is no way to reach it.
func (w *Workday) welcome(sheet, day *Day, c Customer, from *Day) (joined, estimated bool) {
	if !sameIDs(sheet.Customers, day.Customers) { // CarryOver brings customers into the day alone
		sheet.Customers = slices.Concat(sheet.Customers, day.Customers[min(len(sheet.Customers), len(day.Customers)):])
	}
	joined, estimated = sheet.join(c, from)
	if joined {
		day.Customers, day.Roads = append(day.Customers, withKept(c, w.Kept, day.Date)), sheet.Roads
	}
	return joined, estimated
}

func sameIDs(a, b []Customer) bool {
	return slices.EqualFunc(a, b, func(c, d Customer) bool { return c.ID == d.ID })
}
