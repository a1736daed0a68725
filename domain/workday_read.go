package domain

import (
	"maps"
	"reflect"
	"slices"
)

// NewsKind says what a newer sheet or an earlier day has brought.
type NewsKind string

// The kinds of news.
const (
	OrderJoined     NewsKind = "order_joined"
	OrderChanged    NewsKind = "order_changed" // Was is its former weight
	OrderMissing    NewsKind = "order_missing" // no longer in the sheet, and so held
	OrderCarried    NewsKind = "order_carried" // it waited on an earlier day
	OrderGone       NewsKind = "order_gone"    // Kg of it was dispatched on another day
	OrderDropped    NewsKind = "order_dropped" // the sheet has no distances to its customer
	CustomerChanged NewsKind = "customer_changed"
	VehicleJoined   NewsKind = "vehicle_joined"
	VehicleChanged  NewsKind = "vehicle_changed"
	VehicleLeft     NewsKind = "vehicle_left"
	DepotChanged    NewsKind = "depot_changed" // its place, hours, rules or distances
)

// News is one line of the list of changes. Fields that do not apply to its kind are zero.
type News struct {
	Kind      NewsKind
	Order     OrderID
	Customer  CustomerID
	Vehicle   VehicleID
	Kg, Was   Kg
	Overruled bool // the operator had changed the same figure, and hers stays
}

// Reload merges a newer sheet of the same day. New orders join, and the sheet's changes apply except where the
// operator has changed the same figure. An order that the sheet no longer lists is held, not dropped: it may have
// been cancelled, or the sheet may list only the latest orders.
func (w *Workday) Reload(sheet *Day) (*Workday, []News) {
	sheet = sheet.Clone()
	adoptIDs(sheet.Orders, w.Day.Orders)
	m := merger{marks: map[OrderID]Mark{}}
	maps.Copy(m.marks, w.Marks)
	day := sheet.Clone()
	if w.Sheet.Rules != sheet.Rules || !reflect.DeepEqual(w.Sheet.Depot, sheet.Depot) ||
		sameSites(w.Sheet, sheet) && !reflect.DeepEqual(w.Sheet.Roads, sheet.Roads) {
		m.tell(News{Kind: DepotChanged})
	}
	day.Vehicles = m.fleet(w.Sheet.Vehicles, w.Day.Vehicles, sheet.Vehicles)
	m.customers(w, day)
	m.orders(w, day)
	if w.Day.Roads.FromServer && sameSites(w.Day, day) {
		day.Roads = w.Day.Roads
	}
	return w.change(func(next *Workday) { next.Sheet, next.Day, next.Marks = sheet, day, m.marks }), m.news
}

// sameSites reports whether one day's matrices fit the other.
func sameSites(a, b *Day) bool {
	return reflect.DeepEqual(a.Depot.Point, b.Depot.Point) && slices.EqualFunc(a.Customers, b.Customers,
		func(c, d Customer) bool { return c.ID == d.ID && reflect.DeepEqual(c.Point, d.Point) })
}

// welcome appends a customer of another sheet, unless the day has no way to reach it.
func (d *Day) welcome(c *Customer) bool {
	if d.Roads.Km != nil || d.Roads.Minutes != nil || c.Point == nil {
		return false
	}
	d.Customers = append(d.Customers, *c)
	return true
}
