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
	Floors    floorTable `json:"floor_table,omitzero"`
}

type rules struct {
	MaxVisits       int               `json:"max_visits"`
	Window          domain.WindowRule `json:"window"`
	OneTruckAtATime bool              `json:"one_truck_at_a_time"`
	ReturnByClose   bool              `json:"return_by_close"`
	SpeedKmh        float64           `json:"speed_kmh"`
	RoadFactor      float64           `json:"road_factor"`
	MinPart         domain.Kg         `json:"min_part_kg,omitzero"`
	PayFloor        bool              `json:"pay_floor,omitzero"`
	Meal            meal              `json:"meal,omitzero"`
	LeastWaiting    bool              `json:"least_waiting,omitzero"`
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
	Tariff    tariff           `json:"tariff,omitzero"`
	Axles     int              `json:"axles,omitzero"`
	MaxDuty   domain.Minutes   `json:"max_duty_min,omitzero"`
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

	PerTonne domain.TonneRate `json:"cost_per_t,omitzero"`

	District  string           `json:"district,omitzero"`
	CEP       string           `json:"cep,omitzero"`
	State     string           `json:"state,omitzero"`
	Precision domain.Precision `json:"precision,omitzero"`
	Radius    domain.Metres    `json:"radius_m,omitzero"`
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
	FromMap    bool               `json:"from_map,omitzero"`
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

func storePeriod(p domain.Period) period { return period(p) }
func (p period) restore() domain.Period  { return domain.Period(p) }
func storeOrder(o domain.Order) order    { return order(o) }
func (o order) restore() domain.Order    { return domain.Order(o) }

func storeRules(r domain.Rules) rules {
	return rules{
		r.MaxVisits, r.Window, r.OneTruckAtATime, r.ReturnByClose, r.SpeedKmh, r.RoadFactor,
		r.MinPart, r.PayFloor, meal(r.Meal), r.LeastWaiting,
	}
}

func (r rules) restore() domain.Rules {
	return domain.Rules{
		MaxVisits: r.MaxVisits, Window: r.Window, OneTruckAtATime: r.OneTruckAtATime, ReturnByClose: r.ReturnByClose,
		SpeedKmh: r.SpeedKmh, RoadFactor: r.RoadFactor,
		MinPart: r.MinPart, PayFloor: r.PayFloor, Meal: domain.Meal(r.Meal), LeastWaiting: r.LeastWaiting,
	}
}

func storeVehicle(v domain.Vehicle) vehicle {
	return vehicle{v.ID, v.Type, v.Driver, v.Capacity, v.Rate, v.Available, v.Ready, storeTariff(v.Tariff), v.Axles, v.MaxDuty}
}

func (v vehicle) restore() domain.Vehicle {
	return domain.Vehicle{
		ID: v.ID, Type: v.Type, Driver: v.Driver, Capacity: v.Capacity, Rate: v.Rate, Available: v.Available, Ready: v.Ready,
		Tariff: v.Tariff.restore(), Axles: v.Axles, MaxDuty: v.MaxDuty,
	}
}

func storeCustomer(c domain.Customer) customer {
	return customer{
		c.ID, c.Name, c.City, c.Address, c.Phone, (*point)(c.Point), period{c.Open, c.Close}, c.Service,
		c.Barred, c.Allowed, each(c.Closed, storePeriod), each(c.Booked, storePeriod), c.Note, c.PerTonne,
		c.District, c.CEP, c.State, c.Precision, c.Radius,
	}
}

func (c customer) restore() domain.Customer {
	return domain.Customer{
		ID: c.ID, Name: c.Name, City: c.City, Address: c.Address, Phone: c.Phone, Point: (*domain.Point)(c.Point),
		Open: c.Hours.From, Close: c.Hours.To, Service: c.Service, Barred: c.Barred, Allowed: c.Allowed,
		Closed: each(c.Closed, period.restore), Booked: each(c.Booked, period.restore), Note: c.Note, PerTonne: c.PerTonne,
		District: c.District, CEP: c.CEP, State: c.State, Precision: c.Precision, Radius: c.Radius,
	}
}

func storeDay(d *domain.Day, roads int) day {
	return day{
		d.Name, d.Date, storeRules(d.Rules), depot{d.Depot.Name, (*point)(d.Depot.Point), period{d.Depot.Open, d.Depot.Close}},
		each(d.Vehicles, storeVehicle), each(d.Customers, storeCustomer), each(d.Orders, storeOrder), roads,
		storeFloorTable(d.Floors),
	}
}

func (d day) restore(roads roads) *domain.Day {
	return &domain.Day{
		Name: d.Name, Date: d.Date, Rules: d.Rules.restore(), Floors: d.Floors.restore(), Roads: domain.Roads(roads),
		Depot:    domain.Depot{Name: d.Depot.Name, Point: (*domain.Point)(d.Depot.Point), Open: d.Depot.Hours.From, Close: d.Depot.Hours.To},
		Vehicles: each(d.Vehicles, vehicle.restore), Customers: each(d.Customers, customer.restore), Orders: each(d.Orders, order.restore),
	}
}

type meal struct {
	Length domain.Minutes `json:"minutes"`
	From   domain.Clock   `json:"from"`
	Until  domain.Clock   `json:"until"`
}

type tariff struct {
	PerTrip domain.Money `json:"cost_per_trip,omitzero"`
	PerStop domain.Money `json:"cost_per_stop,omitzero"`
	Minimum domain.Money `json:"min_cost,omitzero"`
	ByTonne bool         `json:"by_tonne,omitzero"`
	PaidKg  domain.Kg    `json:"paid_kg,omitzero"`
	Floor   floor        `json:"floor,omitzero"`
}

type floor struct {
	PerTrip domain.Money `json:"per_trip"`
	PerKm   domain.Rate  `json:"per_km"`
}

type floorTable struct {
	Since time.Time  `json:"since,omitzero"`
	Rows  []floorRow `json:"rows,omitzero"`
}

type floorRow struct {
	Axles int   `json:"axles"`
	Floor floor `json:"floor"`
}

func storeTariff(t domain.Tariff) tariff {
	return tariff{t.PerTrip, t.PerStop, t.Minimum, t.ByTonne, t.PaidKg, floor(t.Floor)}
}

func (t tariff) restore() domain.Tariff {
	return domain.Tariff{
		PerTrip: t.PerTrip, PerStop: t.PerStop, Minimum: t.Minimum, ByTonne: t.ByTonne, PaidKg: t.PaidKg, Floor: domain.Floor(t.Floor),
	}
}

func storeFloorTable(t domain.FloorTable) floorTable {
	return floorTable{t.Since, each(t.Rows, func(r domain.FloorRow) floorRow { return floorRow{r.Axles, floor(r.Floor)} })}
}

func (t floorTable) restore() domain.FloorTable {
	rows := each(t.Rows, func(r floorRow) domain.FloorRow { return domain.FloorRow{Axles: r.Axles, Floor: domain.Floor(r.Floor)} })
	return domain.FloorTable{Since: t.Since, Rows: rows}
}
