package randomday

import (
	"math/rand/v2"

	"despacho/domain"
)

// Short returns a day of 25 to 120 customers on which some orders must wait. By turns it lacks hours, has narrow
// windows, is a Saturday, or lacks room on the trucks.
func Short(seed uint64) *domain.Day {
	m := maker{Rand: rand.New(rand.NewPCG(seed, 0x5407))}
	customers := 25 + m.IntN(96)
	kind := [...]struct {
		stopsPerTruck, fill float64
		change              func(*domain.Customer)
	}{
		{6, 0.9, func(*domain.Customer) {}},
		{4.7, 1, m.narrowHours},
		{3, 0.6, closeAtOne},
		{5, 1.15, func(*domain.Customer) {}},
	}[seed%4]
	day := New(seed, Shape{Customers: customers, Trucks: int(float64(customers) / kind.stopsPerTruck), Fill: kind.fill})
	m.gatherInTowns(day.Customers)
	for i := range day.Customers {
		kind.change(&day.Customers[i])
	}
	return day
}

// gatherInTowns moves the customers to within a few kilometres of the first dozen.
func (m *maker) gatherInTowns(customers []domain.Customer) {
	const towns = 12
	for i := towns; i < len(customers); i++ {
		town := customers[m.IntN(towns)].Point
		customers[i].Point = &domain.Point{Lat: town.Lat + 0.02*m.NormFloat64(), Lon: town.Lon + 0.02*m.NormFloat64()}
	}
}

func (m *maker) narrowHours(c *domain.Customer) {
	c.Open = domain.At(pick(m, 8, 8, 9, 10, 11, 13, 14), 0)
	c.Close = c.Open.Add(pick[domain.Minutes](m, 180, 210, 240))
}

func closeAtOne(c *domain.Customer) {
	c.Open, c.Close = min(c.Open, domain.At(10, 0)), domain.At(13, 0)
}
