package domain

import "slices"

// Lock has planning keep a truck's route as it is, or lets it change again.
func (w *Workday) Lock(id VehicleID, locked bool) *Workday {
	next := *w
	next.Locked = withMember(w.Locked, id, locked && w.Plan != nil && w.Plan.RouteOf(id) != nil)
	return &next
}

// Pin ties a customer to a truck, or with no truck frees it. A plan that has the customer elsewhere is out of date.
func (w *Workday) Pin(customer CustomerID, vehicle VehicleID) *Workday {
	next := *w
	next.Pins = withEntry(w.Pins, customer, vehicle)
	if w.Plan != nil && vehicle != "" && w.Plan.StopOf(vehicle, customer) == nil {
		next.Outdated = true
	}
	return &next
}

// Locks returns what planning the current round must keep. Locked routes follow the day's changes: a held order
// leaves its route, and a corrected weight is carried. A pin to a truck that is absent or barred lies idle.
func (w *Workday) Locks() Locks {
	var locks Locks
	if len(w.Locked)+len(w.Pins) == 0 {
		return locks
	}
	day := w.Current()
	for _, route := range w.planFor(day).Routes {
		if slices.Contains(w.Locked, route.Vehicle) {
			locks.Routes = append(locks.Routes, route)
		}
	}
	x := day.Index()
	for customer, vehicle := range w.Pins {
		if c, v := x.Customer(customer), x.vehicleOrBlank(vehicle); c != nil && v.Available && c.Admits(v) {
			locks.Pins = withEntry(locks.Pins, customer, vehicle)
		}
	}
	return locks
}

// RouteOf returns the truck's route, or nil if it has none.
func (p *Plan) RouteOf(id VehicleID) *Route {
	for i := range p.Routes {
		if p.Routes[i].Vehicle == id {
			return &p.Routes[i]
		}
	}
	return nil
}

// StopOf returns the truck's stop at the customer, or nil if it makes none.
func (p *Plan) StopOf(vehicle VehicleID, customer CustomerID) *Stop {
	if route := p.RouteOf(vehicle); route != nil && route.position(customer) >= 0 {
		return &route.Stops[route.position(customer)]
	}
	return nil
}

func (r *Route) position(customer CustomerID) int {
	return slices.IndexFunc(r.Stops, func(s Stop) bool { return s.Customer == customer })
}
