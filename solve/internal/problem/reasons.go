package problem

import (
	"slices"

	"despacho/domain"
)

// explainer goes through the lots in order, and knows the room that those so far have left.
type explainer struct {
	p      *Problem
	method domain.Method
	routes []Route // with the weight of the later lots
	room   *FleetRoom
	loads  []domain.Kg // by truck, what it carries of the lots so far
	visits [][]int     // by site, the trucks that bring those lots
}

// waiting lists what does not ship, oldest first, each with its reason.
func (p *Problem) waiting(shipped Selection, routes []Route, method domain.Method) ([]domain.Waiting, map[domain.OrderID]domain.Advice) {
	var list []domain.Waiting
	var e *explainer
	var advice map[domain.OrderID]domain.Advice
	added := 0
	for l, lot := range p.Lots {
		if shipped[l] == lot.Kg {
			continue
		}
		reason, cause := lot.Barrier, domain.Cause("")
		if reason == "" {
			if e == nil {
				e = p.newExplainer(routes, method)
			}
			for ; added < l; added++ {
				e.add(added, shipped[added])
			}
			reason, cause = e.whyNot(l, shipped[l])
		}
		if reason == domain.MissesWindow && p.onlyDriversBar(lot.Site) {
			cause = domain.DriverHours
		}
		if advice == nil && reason != domain.Held {
			advice = map[domain.OrderID]domain.Advice{}
		}
		for i, kg := range p.Parts(l, shipped[l]) {
			line := lot.Lines[i]
			if kg == p.left[line] {
				continue
			}
			id := p.Day.Orders[line].ID
			list = append(list, domain.Waiting{Order: id, Kg: p.left[line] - kg, Reason: reason})
			if reason != domain.Held {
				advice[id] = domain.Advice{Cause: cause}
			}
		}
	}
	return list, advice
}

func (p *Problem) newExplainer(routes []Route, method domain.Method) *explainer {
	return &explainer{
		p: p, method: method, routes: cloneRoutes(routes), room: p.NewFleetRoom(),
		loads: make([]domain.Kg, len(p.Trucks)), visits: make([][]int, len(p.Sites)),
	}
}

// add loads a lot onto the trucks that visit its site, in the order of the routes.
func (e *explainer) add(lot int, kg domain.Kg) {
	e.room.Add(lot, kg)
	site := e.p.Lots[lot].Site
	for _, route := range e.routes {
		for i := range route.Stops {
			stop := &route.Stops[i]
			if stop.Site != site || min(kg, stop.Kg) == 0 {
				continue
			}
			part := min(kg, stop.Kg)
			stop.Kg, kg = stop.Kg-part, kg-part
			e.loads[route.Truck] += part
			if !slices.Contains(e.visits[site], route.Truck) {
				e.visits[site] = append(e.visits[site], route.Truck)
			}
		}
	}
}

// whyNot explains why no more than shipped of a lot goes. It says no_time only where it sees the room by weight.
func (e *explainer) whyNot(lot int, shipped domain.Kg) (domain.Reason, domain.Cause) {
	p, site := e.p, e.p.Lots[lot].Site
	s := &p.Sites[site]
	switch {
	case shipped == 0 && !p.reachable(site):
		return domain.MissesWindow, ""
	case p.Trim(lot, e.room.visitRoom(site)) <= shipped && p.Day.Rules.MaxVisits > 0 && len(p.Trucks)-s.Bars >= s.Visits:
		return domain.VisitLimit, ""
	case e.room.Room(lot) <= shipped && p.Trim(lot, e.room.visitRoom(site)+e.room.demand[site]) <= shipped && len(p.locked) == 0:
		return domain.FleetFull, domain.OutweighsFleet
	case e.room.Room(lot) <= shipped:
		return domain.FleetFull, ""
	case e.method == domain.HSP || e.method == domain.HCP:
		return domain.MethodFailed, ""
	case e.fitsAsLoaded(lot, p.Next(lot, shipped)):
		return domain.NoTime, domain.NoneFound
	}
	return domain.FleetFull, domain.NoneFound
}

// fitsAsLoaded reports whether kg of a lot fit beside the older lots where they are, in whole bags and the visits left.
func (e *explainer) fitsAsLoaded(lot int, kg domain.Kg) bool {
	site := e.p.Lots[lot].Site
	rules, cargo := &e.p.Sites[site], e.p.With(Cargo{}, lot, kg)
	var rooms, others []domain.Kg
	for t, truck := range e.p.Trucks {
		switch room := truck.Capacity - e.loads[t]; {
		case slices.Contains(e.visits[site], t):
			rooms = append(rooms, room)
		case rules.Admits[t] && room >= min(kg, cargo.Least):
			others = append(others, room)
		}
	}
	slices.Sort(others)
	var cutter Cutter
	cutter.Start(&cargo)
	for _, room := range append(rooms, others[max(0, len(others)-(rules.Visits-len(rooms))):]...) {
		kg -= cutter.Take(max(0, room))
	}
	return kg == 0
}

// onlyDriversBar reports whether a direct trip to a site would be on time without meals and duty limits.
func (p *Problem) onlyDriversBar(site int) bool {
	s := &p.Sites[site]
	for t, truck := range p.Trucks {
		start := s.Earliest(truck.Ready.Add(p.Leg(Depot, site).Drive))
		if s.Admits[t] && OnTime(start, s.Last) && OnTime(start.Add(s.Service+p.Leg(site, Depot).Drive), p.ReturnBy) {
			return true
		}
	}
	return false
}
