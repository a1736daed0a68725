package domain

import (
	"slices"
	"time"
)

// Day is everything that one round of planning starts from.
type Day struct {
	Name      string
	Date      time.Time // midnight UTC of the delivery day; zero if unknown
	Rules     Rules
	Depot     Depot
	Vehicles  []Vehicle // in the order of the drivers' queue
	Customers []Customer
	Orders    []Order
	Roads     Roads
	Floors    FloorTable // if it has rows, it replaces the built-in table
}

// Depot is where every route starts and ends.
type Depot struct {
	Name        string
	Point       *Point // nil if the day has only matrices
	Open, Close Clock
}

// Clone returns a day whose lists of vehicles, customers and orders can be changed without touching d. The
// matrices, points and each customer's own lists stay shared: replace them, never write into them.
func (d *Day) Clone() *Day {
	clone := *d
	clone.Vehicles = slices.Clone(d.Vehicles)
	clone.Customers = slices.Clone(d.Customers)
	clone.Orders = slices.Clone(d.Orders)
	return &clone
}

// Demand returns the weight of the orders that are not held.
func (d *Day) Demand() Kg {
	var total Kg
	for i := range d.Orders {
		if !d.Orders[i].Held {
			total += d.Orders[i].Kg
		}
	}
	return total
}

// Capacity returns what the available trucks carry together.
func (d *Day) Capacity() Kg {
	var total Kg
	for i := range d.Vehicles {
		if d.Vehicles[i].Available {
			total += d.Vehicles[i].Capacity
		}
	}
	return total
}

// Index finds a day's customers, vehicles and orders by id. Unknown ids give nil.
type Index struct {
	day      *Day
	sites    map[CustomerID]Site
	vehicles map[VehicleID]*Vehicle
	orders   map[OrderID]*Order
}

// Index builds the day's index, in time proportional to its size.
func (d *Day) Index() *Index {
	x := &Index{
		day:      d,
		sites:    make(map[CustomerID]Site, len(d.Customers)),
		vehicles: make(map[VehicleID]*Vehicle, len(d.Vehicles)),
		orders:   make(map[OrderID]*Order, len(d.Orders)),
	}
	for i := range d.Customers {
		x.sites[d.Customers[i].ID] = Site(i + 1)
	}
	for i := range d.Vehicles {
		x.vehicles[d.Vehicles[i].ID] = &d.Vehicles[i]
	}
	for i := range d.Orders {
		x.orders[d.Orders[i].ID] = &d.Orders[i]
	}
	return x
}

// Site returns the customer's place in the matrices, or DepotSite for an unknown id.
func (x *Index) Site(id CustomerID) Site { return x.sites[id] }

// Customer returns the customer with this id.
func (x *Index) Customer(id CustomerID) *Customer {
	if site := x.sites[id]; site != DepotSite {
		return &x.day.Customers[site-1]
	}
	return nil
}

// Vehicle returns the vehicle with this id, available or not.
func (x *Index) Vehicle(id VehicleID) *Vehicle { return x.vehicles[id] }

// Order returns the order with this id.
func (x *Index) Order(id OrderID) *Order { return x.orders[id] }
