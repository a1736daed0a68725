// Package randomday makes seeded synthetic days for tests and benchmarks.
package randomday

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"despacho/domain"
)

// Shape says what kind of day to make.
type Shape struct {
	Customers, Trucks int
	// Fill is the orders' weight as a share of the fleet's capacity. Zero means 0.8.
	Fill float64
	// Wild brings in every rule at random: matrices that are asymmetric and break the triangle inequality, breaks,
	// bookings, odd bags, groups, held, urgent and oversize orders, late trucks, twin points, other visit limits.
	// Otherwise the day is an ordinary morning at the depot.
	Wild bool
	// Freight brings in tariffs, floors, meals, duty limits, least waiting and least parts at random.
	Freight bool
}

// New returns the same valid day for the same seed and shape.
func New(seed uint64, shape Shape) *domain.Day {
	m := maker{Rand: rand.New(rand.NewPCG(seed, 0xda7)), wild: shape.Wild}
	m.day = &domain.Day{
		Name: fmt.Sprintf("synthetic %d", seed), Date: time.Date(2026, 3, 3, 0, 0, 0, 0, time.UTC), Rules: domain.DefaultRules(),
		Depot: domain.Depot{Name: "CD", Point: &domain.Point{Lat: -23.45, Lon: -47.4}, Open: domain.DefaultOpen, Close: domain.DefaultClose},
	}
	for range shape.Trucks {
		m.addTruck()
	}
	for range shape.Customers {
		m.addCustomer()
	}
	if shape.Fill == 0 {
		shape.Fill = 0.8
	}
	mean := shape.Fill * float64(max(m.day.Capacity(), 14000)) / float64(max(1, shape.Customers))
	for _, customer := range m.day.Customers {
		m.addOrders(customer.ID, min(mean, 14000))
	}
	m.varyRules()
	if m.wildly(2) {
		m.addMatrices()
	}
	if shape.Freight {
		m.addFreight()
	}
	return m.day
}

type maker struct {
	*rand.Rand
	day  *domain.Day
	wild bool
}

func (m *maker) oneIn(n int) bool  { return m.IntN(n) == 0 }
func (m *maker) wildly(n int) bool { return m.wild && m.oneIn(n) }

func pick[T any](m *maker, from ...T) T { return from[m.IntN(len(from))] }

func (m *maker) addTruck() {
	v := pick(m,
		domain.Vehicle{Type: "Truck 14", Capacity: 14000, Rate: 4.54},
		domain.Vehicle{Type: "Truck 16", Capacity: 16000, Rate: 3.13},
		domain.Vehicle{Type: "Bitruck 22", Capacity: 22000, Rate: 2.57})
	v.ID, v.Available = domain.VehicleID(fmt.Sprintf("V%02d", len(m.day.Vehicles)+1)), !m.wildly(12)
	if m.wildly(4) {
		v.Ready = domain.At(pick(m, 9, 10, 12, 14, 19), 0)
	}
	if m.wildly(4) {
		v.Driver = "Driver of " + string(v.ID)
		v.Capacity -= domain.Kg(m.IntN(3000))
	}
	m.day.Vehicles = append(m.day.Vehicles, v)
}

func (m *maker) addCustomer() {
	n := len(m.day.Customers) + 1
	hours := pick(m, [2]int{8, 18}, [2]int{8, 18}, [2]int{8, 18}, [2]int{8, 17}, [2]int{7, 13}, [2]int{10, 16}, [2]int{13, 18})
	c := domain.Customer{
		ID: domain.CustomerID(fmt.Sprintf("C%d", n)), Name: fmt.Sprintf("Loja Sintética %d", n), City: "Vila Fictícia",
		Point: &domain.Point{Lat: -23.45 + 0.15*m.NormFloat64(), Lon: -47.4 + 0.15*m.NormFloat64()},
		Open:  domain.At(hours[0], 0), Close: domain.At(hours[1], 0), Service: domain.DefaultService,
	}
	if n > 1 && m.wildly(6) {
		c.Point = m.day.Customers[n-2].Point
	}
	if m.wildly(2) {
		c.Service = pick[domain.Minutes](m, 0, 20, 45, 60, 150)
	}
	if m.wildly(8) {
		c.Close = c.Open + domain.Clock(60+m.IntN(180))
	}
	if m.wildly(3) {
		c.Closed = []domain.Period{{From: domain.At(12, 0), To: domain.At(13, m.IntN(2)*30)}}
	}
	if m.wildly(8) {
		from := domain.At(8+m.IntN(8), 15)
		c.Booked = []domain.Period{{From: from, To: from + 90}}
	}
	if len(m.day.Vehicles) > 0 && m.oneIn(5) {
		c.Barred = []string{m.truckName()}
	}
	if len(m.day.Vehicles) > 0 && m.wildly(10) {
		c.Allowed = slices.Compact([]string{m.truckName(), m.truckName()})
	}
	m.day.Customers = append(m.day.Customers, c)
}

func (m *maker) truckName() string {
	v := pick(m, m.day.Vehicles...)
	if v.Driver != "" {
		return v.Driver
	}
	return pick(m, string(v.ID), string(v.ID), v.Type)
}

func (m *maker) addOrders(customer domain.CustomerID, mean float64) {
	if m.wildly(15) {
		return
	}
	lines, group := pick(m, 1, 1, 1, 2), ""
	if lines > 1 && m.wildly(2) {
		group = fmt.Sprintf("G%d", len(m.day.Orders)+1)
	}
	for range lines {
		o := domain.Order{
			ID: domain.OrderID(fmt.Sprintf("P%d", len(m.day.Orders)+1)), Customer: customer, Group: group, Product: "Cimento",
			Kg:  100 * (1 + domain.Kg(2*mean*m.Float64()/float64(lines)/100)),
			Bag: pick[domain.Kg](m, 50, 50, 20), Held: m.wildly(25), Urgent: m.wildly(25),
			Entered: m.day.Date.Add(-time.Duration(3*60+m.IntN(14*60)) * time.Minute),
		}
		if m.wildly(3) {
			o.Bag = pick[domain.Kg](m, 0, 0, 25, 1000, 1500)
		}
		if m.wildly(5) {
			o.Kg += domain.Kg(m.IntN(100))
		}
		if m.wildly(30) {
			o.Kg += 40000
		}
		m.day.Orders = append(m.day.Orders, o)
	}
}

func (m *maker) varyRules() {
	rules := &m.day.Rules
	if m.wildly(2) {
		rules.MaxVisits = m.IntN(5)
	}
	if m.wildly(5) {
		rules.Window = domain.StartBy
	}
	rules.OneTruckAtATime, rules.ReturnByClose = !m.wildly(6), m.wildly(4)
}

// addMatrices stretches each road on its own, a few of them so much that a detour is shorter or faster.
func (m *maker) addMatrices() {
	var roads domain.Roads
	n := domain.Site(len(m.day.Customers) + 1)
	for from := range n {
		km, minutes := make([]domain.Km, n), make([]domain.Minutes, n)
		for to := range n {
			length, drive := m.day.Leg(from, to)
			km[to] = domain.Km(int(float64(length) * (1 + m.Float64()) * pick(m, 1.0, 1, 1, 1, 3)))
			minutes[to] = domain.Minutes(int(float64(drive) * (0.8 + m.Float64()/2) * pick(m, 1.0, 1, 1, 1, 1, 4)))
		}
		roads.Km, roads.Minutes = append(roads.Km, km), append(roads.Minutes, minutes)
	}
	m.day.Roads = roads
}
