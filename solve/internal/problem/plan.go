package problem

import (
	"errors"
	"fmt"
	"slices"

	"despacho/domain"
)

// ErrBadSolution is wrapped by the errors of Plan. It means a fault in a method, never in the day.
var ErrBadSolution = errors.New("the method made a plan that breaks a rule")

// Plan turns a solution into a timed plan, with the locked routes and the reasons for waiting, and checks it. Equal
// routes give the same plan: which truck drives each, who unloads first and how an order is cut are settled afresh.
func (p *Problem) Plan(s *Solution, method domain.Method) (*domain.Plan, error) {
	cargoes, routes := p.Cargoes(s.Shipped), inFixedOrder(s.Routes)
	thesis := method == domain.HSP || method == domain.HCP // their trucks' sizes and loads are part of the answer
	dealt, onTime := p.retimed(p.deal(routes, thesis, true))
	if !onTime && len(p.seen) > 0 {
		dealt, _ = p.retimed(p.deal(routes, thesis, false))
	}
	if !thesis {
		dealt = p.reloaded(cargoes, dealt)
	}
	if _, verdict := p.Pack(cargoes, dealt); verdict != Possible {
		dealt = s.Routes // the search for cuts between bags is bounded, and is sure to succeed only in the method's order
	}
	return p.write(s.Shipped, cargoes, dealt, method)
}

// retimed returns a copy of the routes with times that owe nothing to the method's, wherever such times are quickly
// found. It also reports whether all routes are on time.
func (p *Problem) retimed(routes []Route) ([]Route, bool) {
	routes, timer, onTime := cloneRoutes(routes), p.NewTimer(), true
	for _, group := range p.Tied(routes) {
		fresh := p.asSeen(group)
		verdict, _ := timer.Time(usualEffort, fresh...)
		if verdict != Possible {
			verdict, _ = timer.Time(usualEffort, group...)
			onTime = onTime && verdict == Possible
			continue
		}
		for r, route := range group {
			for v := range route.Stops {
				route.Stops[v].Start = fresh[r].Stops[v].Start
			}
		}
	}
	return routes, onTime
}

// reloaded returns the routes with loads that owe nothing to the method's, unless those are cheaper or hard to replace.
func (p *Problem) reloaded(cargoes []Cargo, routes []Route) []Route {
	fresh := p.asSeen(routes)
	if verdict, _ := p.Weigh(quickRepackEffort, cargoes, fresh); verdict != Possible {
		return routes
	}
	var saving domain.Money
	for r, route := range routes {
		saving += p.Cost(route.Truck, p.Summary(route.Stops)) - p.Cost(route.Truck, p.Summary(fresh[r].Stops))
		for v, visit := range route.Stops {
			fresh[r].Stops[v].Start = visit.Start
		}
	}
	if saving < -CostNoise {
		return routes
	}
	return fresh
}

// asSeen returns a copy of the routes with only the weights and starts that the operator has seen.
func (p *Problem) asSeen(routes []Route) []Route {
	routes = cloneRoutes(routes)
	for _, route := range routes {
		for v, visit := range route.Stops {
			route.Stops[v] = p.seenVisit(route.Truck, visit.Site)
		}
	}
	return routes
}

func (p *Problem) write(shipped Selection, cargoes []Cargo, routes []Route, method domain.Method) (*domain.Plan, error) {
	packing, verdict := p.Pack(cargoes, routes)
	if verdict != Possible {
		return nil, fmt.Errorf("%w: its loads do not fit", ErrBadSolution)
	}
	plan := &domain.Plan{Method: method, Routes: slices.Clone(p.locked)}
	plan.Waiting, plan.Advice = p.waiting(shipped, routes, method)
	stock := p.newStock(shipped)
	for r, route := range routes {
		stops := make([]domain.Stop, len(route.Stops))
		for v, visit := range route.Stops {
			stops[v] = domain.Stop{
				Customer: p.Sites[visit.Site].Customer.ID, Start: visit.Start,
				Loads: stock.take(visit.Site, cargoes[visit.Site].Piles, packing[r][v]),
			}
		}
		plan.Routes = append(plan.Routes, domain.Route{Vehicle: p.Trucks[route.Truck].Vehicle.ID, Stops: stops})
	}
	queue := make(map[domain.VehicleID]int, len(p.Day.Vehicles))
	for i, v := range p.Day.Vehicles {
		queue[v.ID] = i
	}
	slices.SortFunc(plan.Routes, func(a, b domain.Route) int { return queue[a.Vehicle] - queue[b.Vehicle] })
	plan = domain.Schedule(p.Day, plan)
	if faults := p.Faults(plan); len(faults) > 0 {
		return nil, fmt.Errorf("%w: %+v", ErrBadSolution, faults[0])
	}
	return plan, nil
}

// stock holds, by site, the pieces of each order that are still to be put on a truck.
type stock [][]orderPile

type orderPile struct {
	order domain.OrderID
	Pile
}

func (p *Problem) newStock(shipped Selection) stock {
	s := make(stock, len(p.Sites))
	for l, lot := range p.Lots {
		for i, kg := range p.Parts(l, shipped[l]) {
			for _, pile := range p.pilesOf(lot.Lines[i], kg) {
				s[lot.Site] = append(s[lot.Site], orderPile{p.Day.Orders[lot.Lines[i]].ID, pile})
			}
		}
	}
	return s
}

// take names the orders of one visit's pieces. It empties one order before it starts the next, so few are cut.
func (s stock) take(site int, piles []Pile, counts []int64) []domain.Load {
	var loads []domain.Load
	for i := range s[site] {
		from := &s[site][i]
		pile := slices.IndexFunc(piles, func(p Pile) bool { return p.Size == from.Size })
		if pile < 0 || min(from.Count, counts[pile]) == 0 {
			continue
		}
		count := min(from.Count, counts[pile])
		from.Count, counts[pile] = from.Count-count, counts[pile]-count
		if len(loads) == 0 || loads[len(loads)-1].Order != from.order {
			loads = append(loads, domain.Load{Order: from.order})
		}
		loads[len(loads)-1].Kg += from.Size * domain.Kg(count)
	}
	return loads
}
