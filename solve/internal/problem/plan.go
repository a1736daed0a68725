package problem

import (
	"errors"
	"fmt"
	"slices"

	"despacho/domain"
)

// ErrBadSolution is wrapped by the errors of Plan. It means a fault in a method, never in the day.
var ErrBadSolution = errors.New("the method made a plan that breaks a rule")

// Plan turns a solution into a timed plan, with the locked routes and the reasons for waiting, and checks it.
func (p *Problem) Plan(s *Solution, method domain.Method) (*domain.Plan, error) {
	cargoes := p.Cargoes(s.Shipped)
	packing, verdict := p.Pack(cargoes, s.Routes)
	if verdict != Possible {
		return nil, fmt.Errorf("%w: its loads do not fit", ErrBadSolution)
	}
	plan := &domain.Plan{Method: method, Routes: slices.Clone(p.locked), Waiting: p.waiting(s.Shipped, method)}
	stock, trucks := p.newStock(s.Shipped), p.inQueueOrder(s.Routes)
	for r, route := range s.Routes {
		stops := make([]domain.Stop, len(route.Visits))
		for v, visit := range route.Visits {
			stops[v] = domain.Stop{
				Customer: p.Sites[visit.Site].Customer.ID, Start: visit.Start,
				Loads: stock.take(visit.Site, cargoes[visit.Site].Piles, packing[r][v]),
			}
		}
		plan.Routes = append(plan.Routes, domain.Route{Vehicle: p.Trucks[trucks[r]].Vehicle.ID, Stops: stops})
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

// inQueueOrder returns each route's truck once no driver is passed over for a later one with an equal truck.
func (p *Problem) inQueueOrder(routes []Route) []int {
	trucks, routeOf := make([]int, len(routes)), slices.Repeat([]int{-1}, len(p.Trucks))
	for r, route := range routes {
		trucks[r], routeOf[route.Truck] = route.Truck, r
	}
	for idle := range p.Trucks {
		for later := len(p.Trucks) - 1; later > idle && routeOf[idle] < 0; later-- {
			if r := routeOf[later]; r >= 0 && p.CanStandIn(idle, Route{later, routes[r].Visits}) {
				trucks[r], routeOf[idle], routeOf[later] = idle, r, -1
			}
		}
	}
	return trucks
}

// CanStandIn reports whether a truck could drive another's route at the same cost, and no later.
func (p *Problem) CanStandIn(truck int, route Route) bool {
	a, b := &p.Trucks[truck], &p.Trucks[route.Truck]
	return a.Capacity == b.Capacity && a.Rate == b.Rate && a.Ready <= b.Ready &&
		!slices.ContainsFunc(route.Visits, func(v Visit) bool {
			return !p.Sites[v.Site].Admits[truck] || p.Sites[v.Site].Pin == route.Truck
		})
}

// stock holds, by site, the pieces of each order that are still to be put on a truck.
type stock [][]orderPile

type orderPile struct {
	order domain.OrderID
	Pile
}

func (p *Problem) newStock(shipped Shipment) stock {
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
