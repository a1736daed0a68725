package domain

// Reason says why an order waits.
type Reason string

// The reasons.
const (
	NoAccess     Reason = "no_access"   // no available truck may enter
	MissesWindow Reason = "window"      // even a direct trip cannot unload in time
	VisitLimit   Reason = "visit_limit" // too heavy for the visits left, or none is left
	FleetFull    Reason = "fleet_full"  // older orders fill the trucks that may enter
	NoTime       Reason = "no_time"     // there is room by weight, but not in time as well
	MethodFailed Reason = "method"      // this method found no place; the search may
	Held         Reason = "held"        // the operator held it back
)

// Known reports whether r is one of the reasons above.
func (r Reason) Known() bool {
	switch r {
	case NoAccess, MissesWindow, VisitLimit, FleetFull, NoTime, MethodFailed, Held:
		return true
	}
	return false
}

// Waiting is an order, or the rest of one, that does not ship.
type Waiting struct {
	Order  OrderID
	Kg     Kg
	Reason Reason
}

// Remedy holds figures on a direct trip for a waiting order. Unlike a Cure, they were not tried on the day.
type Remedy struct {
	// Trucks more trucks of this Capacity that may enter would carry all that waits of the order and its group.
	Trucks   int
	Capacity Kg
	// Visits is how many visits the customer has left after the plan's own. If it is below Trucks, more trucks
	// alone may not help.
	Visits int
	// Close is the closing time that the customer would need for the earliest direct trip.
	Close Clock
	// LeaveBy is the latest departure of a direct trip that unloads in time.
	LeaveBy Clock
	// Return is when the earliest direct trip would be back at the depot.
	Return Clock
}

// Remedies returns a remedy for each entry of plan.Waiting, in the same order.
func Remedies(day *Day, plan *Plan) []Remedy {
	x, visits := day.Index(), plan.Visits()
	waitingKg := map[OrderID]Kg{}
	for _, w := range plan.Waiting {
		waitingKg[w.Order] += w.Kg
	}
	byOrder := map[OrderID]Remedy{}
	for _, consignment := range day.Consignments() {
		var kg Kg
		for _, line := range consignment.Lines {
			kg += waitingKg[day.Orders[line].ID]
		}
		customer := x.Customer(consignment.Customer)
		if kg <= 0 || customer == nil {
			continue
		}
		remedy := day.directTrip(x.Site(customer.ID))
		remedy.Trucks, remedy.Capacity = day.trucksFor(customer, kg)
		remedy.Visits = max(0, day.VisitsLeft(customer)-len(visits[customer.ID]))
		if day.Rules.MaxVisits == 0 {
			remedy.Visits = remedy.Trucks
		}
		for _, line := range consignment.Lines {
			byOrder[day.Orders[line].ID] = remedy
		}
	}
	remedies := make([]Remedy, len(plan.Waiting))
	for i, w := range plan.Waiting {
		remedies[i] = byOrder[w.Order]
	}
	return remedies
}

// trucksFor picks, among the fleet's sizes, the fewest and then smallest trucks that carry kg. It prefers types
// that the customer admits.
func (d *Day) trucksFor(c *Customer, kg Kg) (trucks int, capacity Kg) {
	for _, anyType := range [...]bool{false, true} {
		for i := range d.Vehicles {
			v := &d.Vehicles[i]
			if v.Capacity <= 0 || !anyType && !c.Admits(v) && !c.Admits(&Vehicle{Type: v.Type}) {
				continue
			}
			n := int((kg + v.Capacity - 1) / v.Capacity)
			if trucks == 0 || n < trucks || n == trucks && v.Capacity < capacity {
				trucks, capacity = n, v.Capacity
			}
		}
		if trucks > 0 {
			return trucks, capacity
		}
	}
	return 1, kg
}

func (d *Day) directTrip(site Site) Remedy {
	c := &d.Customers[site-1]
	depart, found := d.Depot.Open, false
	for i := range d.Vehicles {
		if v := &d.Vehicles[i]; v.Available && c.Admits(v) && (!found || d.EarliestDeparture(v) < depart) {
			depart, found = d.EarliestDeparture(v), true
		}
	}
	_, out := d.Leg(DepotSite, site)
	_, back := d.Leg(site, DepotSite)
	start := c.EarliestStart(depart.Add(out))
	hours, deadline := d.Hours(c), d.LastStart(c)
	if d.Rules.ReturnByClose {
		deadline = min(deadline, d.Depot.Close.Add(-back-c.Service))
	}
	return Remedy{
		Close:   start.Add(c.Close.Sub(d.LastStart(c))),
		LeaveBy: min(d.Depot.Close, hours.Latest(deadline).Add(-out)),
		Return:  start.Add(c.Service + back),
	}
}
