package domain

import "slices"

// Edit is a change to a plan by hand: a Move, a Swap or a TakeOff. An edit that names a stop that is not there
// changes nothing.
type Edit interface {
	// apply changes the plan's stops and loads in place, and leaves the timing to its caller.
	apply(day *Day, plan *Plan)
}

// Move puts a customer's load on a truck. If that truck already stops there, the deliveries are joined.
type Move struct {
	Customer CustomerID
	From     VehicleID // the truck that has the stop; empty for a waiting order
	Order    OrderID   // the waiting order, which brings the other lines of its group along
	To       VehicleID
	Position int // how many of To's other stops come before this one
	Kg       Kg  // if not zero, the delivery is split: only the whole bags that fit in this weight move
}

// Swap exchanges two trucks' routes. One of the trucks may be idle.
type Swap struct{ A, B VehicleID }

// TakeOff removes a stop. Its load waits, and is held if no other stop has a part of it.
type TakeOff struct {
	Customer CustomerID
	From     VehicleID
}

func (m Move) apply(day *Day, plan *Plan) {
	loads := m.pickUp(day, plan)
	if len(loads) == 0 {
		return
	}
	if plan.RouteOf(m.To) == nil {
		plan.Routes = append(plan.Routes, Route{Vehicle: m.To})
	}
	route, stop := plan.RouteOf(m.To), Stop{Customer: m.Customer}
	if at := route.position(m.Customer); at >= 0 {
		stop = route.Stops[at]
		route.Stops = slices.Delete(route.Stops, at, at+1)
	}
	for _, load := range loads {
		if at := slices.IndexFunc(stop.Loads, func(l Load) bool { return l.Order == load.Order }); at >= 0 {
			stop.Loads[at].Kg += load.Kg
		} else {
			stop.Loads = append(stop.Loads, load)
		}
	}
	route.Stops = slices.Insert(route.Stops, min(max(m.Position, 0), len(route.Stops)), stop)
}

// pickUp takes the moving loads out of the plan.
func (m Move) pickUp(day *Day, plan *Plan) []Load {
	var sources []*Kg
	var loads []Load
	if stop := plan.StopOf(m.From, m.Customer); stop != nil {
		for i := range slices.Backward(stop.Loads) {
			sources, loads = append(sources, &stop.Loads[i].Kg), append(loads, stop.Loads[i])
		}
	} else if m.From == "" {
		day.eachLine(m.Order, func(line *Order) {
			for i, waiting := range plan.Waiting {
				if waiting.Order == line.ID && line.Customer == m.Customer {
					sources, loads = append(sources, &plan.Waiting[i].Kg), append(loads, Load{line.ID, waiting.Kg})
					plan.Waiting[i].Reason = MethodFailed // for whatever a split leaves
				}
			}
		})
	}
	room := m.Kg
	for i := range loads {
		if m.Kg > 0 && loads[i].Kg > room {
			bag := max(1, day.Index().Order(loads[i].Order).Bag)
			loads[i].Kg = room / bag * bag
		}
		room -= loads[i].Kg
		*sources[i] -= loads[i].Kg
	}
	plan.Waiting = slices.DeleteFunc(plan.Waiting, func(w Waiting) bool { return w.Kg == 0 })
	if m.From != "" {
		slices.Reverse(loads)
	}
	return slices.DeleteFunc(loads, func(l Load) bool { return l.Kg == 0 })
}

func (s Swap) apply(_ *Day, plan *Plan) {
	for i := range plan.Routes {
		plan.Routes[i].Vehicle = s.other(plan.Routes[i].Vehicle)
	}
}

func (s Swap) other(id VehicleID) VehicleID {
	switch id {
	case s.A:
		return s.B
	case s.B:
		return s.A
	}
	return id
}

func (t TakeOff) apply(day *Day, plan *Plan) {
	stop := plan.StopOf(t.From, t.Customer)
	if stop == nil {
		return
	}
	loads, shipped := stop.Loads, map[OrderID]bool{}
	stop.Loads = nil
	plan.eachLoad(func(_ *Route, _ *Stop, load *Load) { shipped[load.Order] = true })
	for _, load := range loads {
		waiting := Waiting{load.Order, load.Kg, Held}
		day.eachLine(load.Order, func(line *Order) {
			if shipped[line.ID] {
				waiting.Reason = MethodFailed
			}
		})
		if at := slices.IndexFunc(plan.Waiting, func(w Waiting) bool { return w.Order == load.Order }); at >= 0 {
			waiting.Kg += plan.Waiting[at].Kg
			plan.Waiting = slices.Delete(plan.Waiting, at, at+1)
		}
		plan.Waiting = append(plan.Waiting, waiting)
	}
}
