package domain

import "slices"

// Restricted reports whether the customer keeps any truck out, in today's fleet or not.
func (c *Customer) Restricted() bool { return len(c.Barred)+len(c.Allowed) > 0 }

// SetAccess lets one truck enter a customer, or bars it. Every other truck of the fleet keeps its access.
func (w *Workday) SetAccess(customer CustomerID, vehicle VehicleID, admitted bool) *Workday {
	return w.changeDay(func(day *Day) {
		x := day.Index()
		switch c, v := x.Customer(customer), x.Vehicle(vehicle); {
		case c == nil || v == nil || c.Admits(v) == admitted:
		case admitted:
			day.admit(c, v)
		default:
			c.Barred = withMember(c.Barred, string(v.ID), true)
		}
	})
}

// SetTypeAccess lets all trucks of a type enter a customer, or bars them, those added later included.
func (w *Workday) SetTypeAccess(customer CustomerID, truckType string, admitted bool) *Workday {
	return w.changeDay(func(day *Day) {
		c := day.Index().Customer(customer)
		if c == nil || truckType == "" {
			return
		}
		c.Barred = withMember(c.Barred, truckType, !admitted)
		if admitted && len(c.Allowed) > 0 {
			c.Allowed = withMember(c.Allowed, truckType, true)
		}
		for i := range day.Vehicles {
			if v := &day.Vehicles[i]; admitted && v.Type == truckType {
				day.admit(c, v)
			}
		}
	})
}

// admit lifts the bars on v. A bar on its type or driver turns into bars on the other trucks that it meant.
func (d *Day) admit(c *Customer, v *Vehicle) {
	for _, name := range c.Barred {
		if !v.AnswersTo(name) {
			continue
		}
		c.Barred = withMember(c.Barred, name, false)
		for i := range d.Vehicles {
			if other := &d.Vehicles[i]; other.ID != v.ID && other.AnswersTo(name) {
				c.Barred = withMember(c.Barred, string(other.ID), true)
			}
		}
	}
	if len(c.Allowed) > 0 && !slices.ContainsFunc(c.Allowed, v.AnswersTo) {
		c.Allowed = withMember(c.Allowed, string(v.ID), true)
	}
}
