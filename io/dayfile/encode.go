// Package dayfile reads and writes the day file: one day as JSON, with nothing lost either way.
package dayfile

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"time"

	"despacho/domain"
)

const (
	formatFamily  = "despacho-day/"
	format        = formatFamily + "1"
	enteredLayout = "2006-01-02T15:04:05.999999999"
)

type rulesJSON struct {
	MaxVisits       int               `json:"max_visits"`
	Window          domain.WindowRule `json:"window"`
	OneTruckAtATime bool              `json:"one_truck_at_a_time"`
	ReturnByClose   bool              `json:"return_by_close"`
	SpeedKmh        float64           `json:"speed_kmh"`
	RoadFactor      float64           `json:"road_factor"`
	MinPart         domain.Kg         `json:"min_part_kg,omitzero"`
	PayFloor        bool              `json:"pay_floor,omitzero"`
	LeastWaiting    bool              `json:"least_waiting,omitzero"`
	MealLength      domain.Minutes    `json:"meal_min,omitzero"`
	MealFrom        *clockJSON        `json:"meal_from,omitzero"`
	MealUntil       *clockJSON        `json:"meal_until,omitzero"`
}

type floorJSON struct {
	Axles   int           `json:"axles,omitzero"`
	PerTrip *domain.Money `json:"floor_per_trip,omitzero"`
	PerKm   *domain.Rate  `json:"floor_per_km,omitzero"`
}

type floorTableJSON struct {
	Since string      `json:"since,omitzero"`
	Rows  []floorJSON `json:"rows"`
}

type siteJSON struct {
	Lat   *float64  `json:"lat,omitempty"`
	Lon   *float64  `json:"lon,omitempty"`
	Open  clockJSON `json:"open"`
	Close clockJSON `json:"close"`
}

type depotJSON struct {
	Name string `json:"name,omitempty"`
	siteJSON
}

type vehicleJSON struct {
	ID        domain.VehicleID `json:"id"`
	Type      string           `json:"type,omitempty"`
	Driver    string           `json:"driver,omitempty"`
	Capacity  domain.Kg        `json:"capacity_kg"`
	Rate      domain.Rate      `json:"cost_per_km"`
	Available bool             `json:"available"`
	Ready     clockJSON        `json:"ready,omitzero"`
	PerTrip   domain.Money     `json:"cost_per_trip,omitzero"`
	PerStop   domain.Money     `json:"cost_per_stop,omitzero"`
	Minimum   domain.Money     `json:"min_cost,omitzero"`
	PaidKg    *domain.Kg       `json:"paid_kg,omitzero"`
	MaxDuty   domain.Minutes   `json:"max_duty_min,omitzero"`
	floorJSON
}

type customerJSON struct {
	ID        domain.CustomerID `json:"id"`
	Name      string            `json:"name,omitempty"`
	City      string            `json:"city,omitempty"`
	Address   string            `json:"address,omitempty"`
	Phone     string            `json:"phone,omitempty"`
	District  string            `json:"district,omitempty"`
	CEP       string            `json:"cep,omitempty"`
	State     string            `json:"state,omitempty"`
	Precision domain.Precision  `json:"precision,omitempty"`
	Radius    domain.Metres     `json:"radius_m,omitzero"`
	siteJSON
	Service domain.Minutes `json:"service_min"`
	Barred  []string       `json:"barred,omitempty"`
	Allowed []string       `json:"allowed,omitempty"`
	Closed  [][2]clockJSON `json:"closed,omitempty"`
	Booked  [][2]clockJSON `json:"booked,omitempty"`
	Note    string         `json:"note,omitempty"`

	PerTonne *domain.TonneRate `json:"cost_per_t,omitzero"`
}

type orderJSON struct {
	ID       domain.OrderID    `json:"id"`
	Customer domain.CustomerID `json:"customer"`
	Group    string            `json:"group,omitempty"`
	Product  string            `json:"product,omitempty"`
	Kg       domain.Kg         `json:"kg"`
	Bag      domain.Kg         `json:"bag_kg,omitempty"`
	Entered  string            `json:"entered,omitempty"`
	Held     bool              `json:"held,omitempty"`
	Hold     domain.HoldReason `json:"hold,omitempty"`
	Status   string            `json:"status,omitempty"`
	Due      string            `json:"due,omitempty"`
	Note     string            `json:"note,omitempty"`
	Urgent   bool              `json:"urgent,omitempty"`
}

// Encode writes the day with one truck, customer, order or row of a matrix to a line. It fails only if the day
// holds a number that is not finite.
func Encode(day *domain.Day) ([]byte, error) {
	w, byTonne := &writer{}, paysByTonne(day)
	w.WriteString("{\n \"format\": " + strconv.Quote(format))
	if day.Name != "" {
		member(w, "name", day.Name)
	}
	if !day.Date.IsZero() {
		member(w, "date", day.Date.Format(time.DateOnly))
	}
	member(w, "rules", rules(day.Rules))
	member(w, "depot", depotJSON{day.Depot.Name, site(day.Depot.Point, day.Depot.Open, day.Depot.Close)})
	if len(day.Floors.Rows) > 0 {
		member(w, "floor_table", floorTable(day.Floors))
	}
	list(w, "vehicles", day.Vehicles, vehicle)
	list(w, "customers", day.Customers, func(c domain.Customer) customerJSON { return customer(c, byTonne) })
	list(w, "orders", day.Orders, order)
	switch {
	case day.Roads.FromServer:
		member(w, "roads", domain.RoadServer)
	case day.Roads.FromMap:
		member(w, "roads", domain.RoadMap)
	}
	if day.Roads.Km != nil {
		list(w, "km", day.Roads.Km, func(row []domain.Km) []domain.Km { return row })
	}
	if day.Roads.Minutes != nil {
		list(w, "minutes", day.Roads.Minutes, func(row []domain.Minutes) []domain.Minutes { return row })
	}
	w.WriteString("\n}\n")
	if w.err != nil {
		return nil, fmt.Errorf("encoding the day: %w", w.err)
	}
	return w.Bytes(), nil
}

func rules(r domain.Rules) rulesJSON {
	written := rulesJSON{
		MaxVisits: r.MaxVisits, Window: r.Window, OneTruckAtATime: r.OneTruckAtATime, ReturnByClose: r.ReturnByClose,
		SpeedKmh: r.SpeedKmh, RoadFactor: r.RoadFactor, MinPart: r.MinPart, PayFloor: r.PayFloor, LeastWaiting: r.LeastWaiting,
	}
	if r.Meal.Length > 0 {
		written.MealLength, written.MealFrom, written.MealUntil = r.Meal.Length, new(clockJSON(r.Meal.From)), new(clockJSON(r.Meal.Until))
	}
	return written
}

// floor spells out even a zero where the axles would otherwise stand in for it.
func floor(axles int, f domain.Floor) floorJSON {
	if axles == 0 && f == (domain.Floor{}) {
		return floorJSON{}
	}
	return floorJSON{axles, &f.PerTrip, &f.PerKm}
}

func floorTable(table domain.FloorTable) floorTableJSON {
	written := floorTableJSON{Since: moment(table.Since, time.DateOnly)}
	for _, row := range table.Rows {
		written.Rows = append(written.Rows, floor(row.Axles, row.Floor))
	}
	return written
}

func vehicle(v domain.Vehicle) vehicleJSON {
	written := vehicleJSON{
		ID: v.ID, Type: v.Type, Driver: v.Driver, Capacity: v.Capacity, Available: v.Available, Ready: clockJSON(v.Ready),
		Rate: v.Rate, PerTrip: v.Tariff.PerTrip, PerStop: v.Tariff.PerStop, Minimum: v.Tariff.Minimum,
		MaxDuty: v.MaxDuty, floorJSON: floor(v.Axles, v.Tariff.Floor),
	}
	if v.Tariff.ByTonne {
		written.PaidKg = &v.Tariff.PaidKg
	}
	return written
}

func customer(c domain.Customer, byTonne bool) customerJSON {
	written := customerJSON{
		ID: c.ID, Name: c.Name, City: c.City, Address: c.Address, Phone: c.Phone, Note: c.Note,
		District: c.District, CEP: c.CEP, State: c.State, Precision: c.Precision, Radius: c.Radius,
		siteJSON: site(c.Point, c.Open, c.Close), Service: c.Service,
		Barred: c.Barred, Allowed: c.Allowed, Closed: periods(c.Closed), Booked: periods(c.Booked),
	}
	if byTonne || c.PerTonne != 0 {
		written.PerTonne = &c.PerTonne
	}
	return written
}

func order(o domain.Order) orderJSON {
	written := orderJSON{
		ID: o.ID, Customer: o.Customer, Group: o.Group, Product: o.Product, Kg: o.Kg, Bag: o.Bag,
		Entered: moment(o.Entered, enteredLayout), Due: moment(o.Due, time.DateOnly),
		Held: o.Held, Status: o.Status, Note: o.Note, Urgent: o.Urgent,
	}
	if o.Held {
		written.Hold = o.HeldFor
	}
	return written
}

func moment(t time.Time, layout string) string {
	if t.IsZero() {
		return ""
	}
	return t.Format(layout)
}

func site(point *domain.Point, opens, closes domain.Clock) siteJSON {
	s := siteJSON{Open: clockJSON(opens), Close: clockJSON(closes)}
	if point != nil {
		s.Lat, s.Lon = &point.Lat, &point.Lon
	}
	return s
}

func periods(list []domain.Period) [][2]clockJSON {
	pairs := make([][2]clockJSON, len(list))
	for i, p := range list {
		pairs[i] = [2]clockJSON{clockJSON(p.From), clockJSON(p.To)}
	}
	return pairs
}

type clockJSON domain.Clock

// MarshalJSON writes HH:MM or HH:MM:SS where that reads back as the very same time, and minutes otherwise.
func (c clockJSON) MarshalJSON() ([]byte, error) {
	text := strings.TrimSuffix(domain.Clock(c).String(), ":00")
	if back, ok := parseClock(text); ok && back == domain.Clock(c) {
		return json.Marshal(text)
	}
	return json.Marshal(float64(c))
}

type writer struct {
	bytes.Buffer
	err error
}

func write[T any](w *writer, value T) {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		w.err = err
		return
	}
	w.Truncate(w.Len() - len("\n"))
}

func member[T any](w *writer, name string, value T) {
	w.WriteString(",\n " + strconv.Quote(name) + ": ")
	write(w, value)
}

func list[T, J any](w *writer, name string, items []T, toJSON func(T) J) {
	w.WriteString(",\n " + strconv.Quote(name) + ": [")
	for i, item := range items {
		if i > 0 {
			w.WriteByte(',')
		}
		w.WriteString("\n  ")
		write(w, toJSON(item))
	}
	w.WriteString("\n ]")
}
