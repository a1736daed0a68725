package state

import (
	"time"

	"despacho/domain"
)

// The stored types mirror the domain's, so that a change there cannot change the format unnoticed. Times are
// minutes, at full precision.

type day struct {
	Name      string     `json:"name,omitzero"`
	Date      time.Time  `json:"date,omitzero"`
	Rules     rules      `json:"rules"`
	Depot     depot      `json:"depot"`
	Vehicles  []vehicle  `json:"vehicles,omitzero"`
	Customers []customer `json:"customers,omitzero"`
	Orders    []order    `json:"orders,omitzero"`
	Roads     int        `json:"roads,omitzero"`
}

type rules struct {
	MaxVisits       int               `json:"max_visits"`
	Window          domain.WindowRule `json:"window"`
	OneTruckAtATime bool              `json:"one_truck_at_a_time"`
	ReturnByClose   bool              `json:"return_by_close"`
	SpeedKmh        float64           `json:"speed_kmh"`
	RoadFactor      float64           `json:"road_factor"`
}

type depot struct {
	Name  string `json:"name,omitzero"`
	Point *point `json:"point,omitzero"`
	Hours period `json:"hours"`
}

type point struct {
	Lat float64 `json:"lat"`
	Lon float64 `json:"lon"`
}

type period struct {
	From domain.Clock `json:"from"`
	To   domain.Clock `json:"to"`
}

type vehicle struct {
	ID        domain.VehicleID `json:"id"`
	Type      string           `json:"type,omitzero"`
	Driver    string           `json:"driver,omitzero"`
	Capacity  domain.Kg        `json:"capacity_kg"`
	Rate      domain.Rate      `json:"cost_per_km"`
	Available bool             `json:"available"`
	Ready     domain.Clock     `json:"ready,omitzero"`
}

type customer struct {
	ID      domain.CustomerID `json:"id"`
	Name    string            `json:"name,omitzero"`
	City    string            `json:"city,omitzero"`
	Address string            `json:"address,omitzero"`
	Phone   string            `json:"phone,omitzero"`
	Point   *point            `json:"point,omitzero"`
	Hours   period            `json:"hours"`
	Service domain.Minutes    `json:"service_min"`
	Barred  []string          `json:"barred,omitzero"`
	Allowed []string          `json:"allowed,omitzero"`
	Closed  []period          `json:"closed,omitzero"`
	Booked  []period          `json:"booked,omitzero"`
	Note    string            `json:"note,omitzero"`
}

type order struct {
	ID       domain.OrderID    `json:"id"`
	Customer domain.CustomerID `json:"customer"`
	Group    string            `json:"group,omitzero"`
	Product  string            `json:"product,omitzero"`
	Kg       domain.Kg         `json:"kg"`
	Bag      domain.Kg         `json:"bag_kg,omitzero"`
	Entered  time.Time         `json:"entered,omitzero"`
	Held     bool              `json:"held,omitzero"`
	Urgent   bool              `json:"urgent,omitzero"`

	HeldFor domain.HoldReason `json:"hold,omitzero"`
	Status  string            `json:"status,omitzero"`
	Due     time.Time         `json:"due,omitzero"`
	Note    string            `json:"note,omitzero"`
}

type roads struct {
	Km         [][]domain.Km      `json:"km,omitzero"`
	Minutes    [][]domain.Minutes `json:"minutes,omitzero"`
	FromServer bool               `json:"from_server,omitzero"`
}

// each converts a list. No list stays no list, so that a restored workday equals the saved one.
func each[From, To any](items []From, convert func(From) To) []To {
	if items == nil {
		return nil
	}
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func storePeriod(p domain.Period) period    { return period(p) }
func (p period) restore() domain.Period     { return domain.Period(p) }
func storeVehicle(v domain.Vehicle) vehicle { return vehicle(v) }
func (v vehicle) restore() domain.Vehicle   { return domain.Vehicle(v) }
func storeOrder(o domain.Order) order       { return order(o) }
func (o order) restore() domain.Order       { return domain.Order(o) }

func storeCustomer(c domain.Customer) customer {
	return customer{
		c.ID, c.Name, c.City, c.Address, c.Phone, (*point)(c.Point), period{c.Open, c.Close}, c.Service,
		c.Barred, c.Allowed, each(c.Closed, storePeriod), each(c.Booked, storePeriod), c.Note,
	}
}

func (c customer) restore() domain.Customer {
	return domain.Customer{
		ID: c.ID, Name: c.Name, City: c.City, Address: c.Address, Phone: c.Phone, Point: (*domain.Point)(c.Point),
		Open: c.Hours.From, Close: c.Hours.To, Service: c.Service, Barred: c.Barred, Allowed: c.Allowed,
		Closed: each(c.Closed, period.restore), Booked: each(c.Booked, period.restore), Note: c.Note,
	}
}

func storeDay(d *domain.Day, roads int) day {
	return day{
		d.Name, d.Date, rules(d.Rules), depot{d.Depot.Name, (*point)(d.Depot.Point), period{d.Depot.Open, d.Depot.Close}},
		each(d.Vehicles, storeVehicle), each(d.Customers, storeCustomer), each(d.Orders, storeOrder), roads,
	}
}

func (d day) restore(roads roads) *domain.Day {
	return &domain.Day{
		Name: d.Name, Date: d.Date, Rules: domain.Rules(d.Rules), Roads: domain.Roads(roads),
		Depot:    domain.Depot{Name: d.Depot.Name, Point: (*domain.Point)(d.Depot.Point), Open: d.Depot.Hours.From, Close: d.Depot.Hours.To},
		Vehicles: each(d.Vehicles, vehicle.restore), Customers: each(d.Customers, customer.restore), Orders: each(d.Orders, order.restore),
	}
}
