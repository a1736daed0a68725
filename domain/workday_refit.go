package domain

import (
	"cmp"
	"slices"
)

// Refit keeps a plan that is out of date, fitted to the day as it now is. It may then break rules.
func (w *Workday) Refit() *Workday { return w.WithPlan(w.planFor(w.Current())) }

// planFor returns the workday's plan as it applies to its current round, day.
func (w *Workday) planFor(day *Day) *Plan {
	switch {
	case w.Plan == nil:
		return refit(day, &Plan{})
	case w.Outdated:
		return refit(day, w.Plan)
	}
	return w.Plan
}

// refit makes a plan account for a day that has changed under it. Absent trucks lose their routes, held orders come
// off, loads follow corrected weights, and whatever is left waits. Other rules may well be broken.
func refit(day *Day, old *Plan) *Plan {
	x, plan := day.Index(), old.Clone()
	held, unplaced := map[OrderID]bool{}, map[OrderID]Kg{}
	for _, consignment := range day.Consignments() {
		for _, line := range consignment.Lines {
			held[day.Orders[line].ID], unplaced[day.Orders[line].ID] = consignment.Held, day.Orders[line].Kg
		}
	}
	reasons, lastLoad := map[OrderID]Reason{}, map[OrderID]*Load{}
	for _, waiting := range old.Waiting {
		reasons[waiting.Order] = waiting.Reason
	}
	plan.eachLoad(func(route *Route, stop *Stop, load *Load) {
		order := x.Order(load.Order)
		if order == nil || order.Customer != stop.Customer || held[load.Order] || !x.vehicleOrBlank(route.Vehicle).Available {
			load.Kg, reasons[load.Order] = 0, MethodFailed
			return
		}
		load.Kg = min(load.Kg, unplaced[load.Order])
		unplaced[load.Order] -= load.Kg
		lastLoad[load.Order] = load
	})
	plan.Waiting = nil
	for _, order := range day.Orders {
		switch kg, reason := unplaced[order.ID], reasons[order.ID]; {
		case kg == 0:
		case held[order.ID]:
			plan.Waiting = append(plan.Waiting, Waiting{order.ID, kg, Held})
		case reason == "" && lastLoad[order.ID] != nil:
			lastLoad[order.ID].Kg += kg
		case reason == Held:
			plan.Waiting = append(plan.Waiting, Waiting{order.ID, kg, MethodFailed})
		default:
			plan.Waiting = append(plan.Waiting, Waiting{order.ID, kg, cmp.Or(reason, MethodFailed)})
		}
	}
	return plan.finishByHand(day)
}

func (p *Plan) eachLoad(visit func(*Route, *Stop, *Load)) {
	for r := range p.Routes {
		for s := range p.Routes[r].Stops {
			stop := &p.Routes[r].Stops[s]
			for l := range stop.Loads {
				visit(&p.Routes[r], stop, &stop.Loads[l])
			}
		}
	}
}

// finishByHand clears away what an edit has emptied, and times the plan. No proof holds for it any more.
func (p *Plan) finishByHand(day *Day) *Plan {
	for r := range p.Routes {
		route := &p.Routes[r]
		for s := range route.Stops {
			route.Stops[s].Loads = slices.DeleteFunc(route.Stops[s].Loads, func(l Load) bool { return l.Kg == 0 })
		}
		route.Stops = slices.DeleteFunc(route.Stops, func(s Stop) bool { return len(s.Loads) == 0 })
	}
	queue := make(map[VehicleID]int, len(day.Vehicles))
	for i := range day.Vehicles {
		queue[day.Vehicles[i].ID] = i
	}
	slices.SortStableFunc(p.Routes, func(a, b Route) int { return queue[a.Vehicle] - queue[b.Vehicle] })
	p.Method, p.Optimal, p.LowerBound = Manual, false, 0
	return Schedule(day, p)
}
