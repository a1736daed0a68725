package problem

import (
	"slices"

	"despacho/domain"
)

// takeLocked keeps what still applies of the locked routes, and works out what they leave of each order.
func (p *Problem) takeLocked(index *domain.Index, routes []domain.Route) {
	carried := map[domain.OrderID]domain.Kg{}
	kept := (&domain.Plan{Routes: routes}).Clone()
	for _, route := range kept.Routes {
		if v := index.Vehicle(route.Vehicle); v == nil || !v.Available || p.isLocked(v.ID) {
			continue
		}
		for s := range route.Stops {
			stop := &route.Stops[s]
			loads := stop.Loads[:0]
			for _, load := range stop.Loads {
				order := index.Order(load.Order)
				if order == nil || order.Held || order.Customer != stop.Customer {
					continue
				}
				load.Kg = min(load.Kg, order.Kg-carried[order.ID])
				if load.Kg > 0 {
					carried[order.ID] += load.Kg
					loads = append(loads, load)
				}
			}
			stop.Loads = loads
		}
		route.Stops = slices.DeleteFunc(route.Stops, func(s domain.Stop) bool { return len(s.Loads) == 0 })
		if len(route.Stops) > 0 {
			p.locked = append(p.locked, route)
		}
	}
	// Times that still hold are kept, because they leave the gaps in which the rest of the old plan fitted.
	if plan := (&domain.Plan{Routes: p.locked}); len(p.locked) > 0 && slices.ContainsFunc(domain.Check(p.Day, plan), isAboutTime) {
		p.locked = domain.Schedule(p.Day, plan).Routes
	}
	p.left = make([]domain.Kg, len(p.Day.Orders))
	for i, order := range p.Day.Orders {
		p.left[i] = order.Kg - carried[order.ID]
	}
}

func isAboutTime(v domain.Violation) bool {
	return v.Minutes > 0 || v.Kind == domain.NoMeal || v.Kind == domain.DuringClosed || v.Kind == domain.DuringBooked
}

func (p *Problem) isLocked(id domain.VehicleID) bool {
	return slices.ContainsFunc(p.locked, func(r domain.Route) bool { return r.Vehicle == id })
}

// pin ties a site to a truck. If the truck can take all the site's orders, no other may enter.
func (p *Problem) pin(site int, v *domain.Vehicle, demand domain.Kg) {
	s := &p.Sites[site]
	if v == nil || !v.Available || p.isLocked(v.ID) || !s.Customer.Admits(v) {
		return
	}
	s.Pin, p.pinned = slices.IndexFunc(p.Trucks, func(t Truck) bool { return t.Vehicle == v }), true
	if s.Pin == NoTruck { // it is ready only after the depot closes, so the site waits
		s.Admits, s.Bars = make([]bool, len(p.Trucks)), len(p.Trucks)
	} else if demand <= v.Capacity {
		s.AdmitOnly(s.Pin)
	}
}

// Faults returns the plan's violations, less those that the operator chose by locking routes that break a rule.
func (p *Problem) Faults(plan *domain.Plan) []domain.Violation {
	found := domain.Check(p.Day, plan)
	if len(found) == 0 || len(p.locked) == 0 {
		return found
	}
	served := (&domain.Plan{Routes: p.locked}).Visits()
	// A locked route that is late may be let into a dock first, and pass its lateness on.
	late := slices.ContainsFunc(domain.Check(p.Day, &domain.Plan{Routes: p.locked}), isAboutTime)
	return slices.DeleteFunc(found, func(v domain.Violation) bool {
		return p.isLocked(v.Vehicle) || v.Vehicle == "" && len(served[v.Customer]) > 0 || late && isAboutTime(v)
	})
}
