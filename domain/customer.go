package domain

import (
	"cmp"
	"slices"
)

// CustomerID is the company's code for a shop.
type CustomerID string

// Customer is a shop with one dock.
type Customer struct {
	ID          CustomerID
	Name        string
	City        string
	Address     string
	Phone       string
	Point       *Point // nil if the day has only matrices, or the customer is Unlocated
	Open, Close Clock
	Service     Minutes   // how long one unloading takes, whatever the load
	Barred      []string  // ids, types or drivers that may not enter
	Allowed     []string  // if not empty, the only ids, types or drivers that may
	Closed      []Period  // breaks, such as lunch
	Booked      []Period  // unloadings of earlier rounds; each uses up a visit
	Note        string    // for the operator and the driver, such as "portão dos fundos"
	PerTonne    TonneRate // paid to trucks that are paid by the tonne

	District, CEP, State string    // complete the address
	Precision            Precision // how Point was found; empty if it was given
	Radius               Metres    // how far off a point found from the address may be
}

// Label returns the customer's name, or its code if it has none.
func (c *Customer) Label() string { return cmp.Or(c.Name, string(c.ID)) }

// Admits reports whether the truck may enter. None may go to a customer that is Unlocated.
func (c *Customer) Admits(v *Vehicle) bool {
	if c.Unlocated() || slices.ContainsFunc(c.Barred, v.AnswersTo) {
		return false
	}
	return len(c.Allowed) == 0 || slices.ContainsFunc(c.Allowed, v.AnswersTo)
}

// EarliestStart returns when a truck that arrives at the given time could start to unload if no other truck of
// its round were there. The result may lie after closing.
func (c *Customer) EarliestStart(arrival Clock) Clock {
	start := max(arrival, c.Open)
	for moved := true; moved; {
		moved = false
		for _, periods := range [...][]Period{c.Closed, c.Booked} {
			for _, period := range periods {
				if period.Overlaps(Period{start, start.Add(c.Service)}) {
					start, moved = period.To, true
				}
			}
		}
	}
	return start
}

// LastStart returns the latest time at which the customer's hours let an unloading start.
func (d *Day) LastStart(c *Customer) Clock {
	if d.Rules.Window == StartBy {
		return c.Close
	}
	return c.Close.Add(-c.Service)
}

// VisitsLeft returns how many more visits the customer may get today. With no limit, that is one for each truck.
func (d *Day) VisitsLeft(c *Customer) int {
	if d.Rules.MaxVisits == 0 {
		return max(1, len(d.Vehicles))
	}
	return max(0, d.Rules.MaxVisits-len(c.Booked))
}

// MostDeliverable returns what the largest trucks that can leave and may enter can carry, in whole bags, in the
// visits that the customer has left. Only an order heavier than this may ship in part.
func (d *Day) MostDeliverable(c *Customer, bag Kg) Kg {
	bag = max(bag, 1)
	sizes := make([]Kg, 0, len(d.Vehicles))
	for i := range d.Vehicles {
		if v := &d.Vehicles[i]; v.Available && c.Admits(v) && d.EarliestDeparture(v) <= d.Depot.Close {
			sizes = append(sizes, v.Capacity/bag*bag)
		}
	}
	slices.Sort(sizes)
	var total Kg
	for _, size := range sizes[max(0, len(sizes)-d.VisitsLeft(c)):] {
		total += size
	}
	return total
}
