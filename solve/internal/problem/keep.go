package problem

import (
	"cmp"
	"math"
	"slices"

	"despacho/domain"
)

// Keep tells the problem of a plan that the operator has seen, so that its routes keep their trucks. It must be called
// before the problem is shared. It returns what still applies of the plan as a solution, or nil if that is not valid.
func (p *Problem) Keep(plan *domain.Plan) *Solution {
	siteOf, lotOf := map[domain.CustomerID]int{}, map[domain.OrderID]int{}
	for l, lot := range p.Lots {
		if lot.Barrier != "" {
			continue
		}
		siteOf[p.Sites[lot.Site].Customer.ID] = lot.Site
		for _, line := range lot.Lines {
			lotOf[p.Day.Orders[line].ID] = l
		}
	}
	shipped := make(Selection, len(p.Lots))
	for _, route := range plan.Routes {
		seen := Route{Truck: slices.IndexFunc(p.Trucks, func(t Truck) bool { return t.Vehicle.ID == route.Vehicle })}
		if seen.Truck == NoTruck || slices.ContainsFunc(p.seen, func(r Route) bool { return r.Truck == seen.Truck }) {
			continue
		}
		for _, stop := range route.Stops {
			visit := Stop{Site: siteOf[stop.Customer], Start: stop.Start}
			for _, load := range stop.Loads {
				if lot, known := lotOf[load.Order]; known && p.Lots[lot].Site == visit.Site && load.Kg > 0 {
					shipped[lot] += load.Kg
					visit.Kg += load.Kg
				}
			}
			if visit.Kg > 0 {
				seen.Stops = append(seen.Stops, visit)
			}
		}
		if len(seen.Stops) > 0 {
			p.seen = append(p.seen, seen)
		}
	}
	return p.validSolution(shipped, cloneRoutes(p.seen))
}

// validSolution returns nil unless routes from elsewhere keep every rule and pin.
func (p *Problem) validSolution(shipped Selection, routes []Route) *Solution {
	for lot, kg := range shipped {
		if kg != p.Trim(lot, kg) {
			return nil
		}
	}
	visitors := make([][]int, len(p.Sites))
	for _, route := range routes {
		for _, visit := range route.Stops {
			if !p.Sites[visit.Site].Admits[route.Truck] || slices.Contains(visitors[visit.Site], route.Truck) {
				return nil
			}
			visitors[visit.Site] = append(visitors[visit.Site], route.Truck)
		}
	}
	for site, trucks := range visitors {
		pin := p.Sites[site].Pin
		if len(trucks) > p.Sites[site].Visits || len(trucks) > 0 && pin != NoTruck && !slices.Contains(trucks, pin) {
			return nil
		}
	}
	timer := p.NewTimer()
	for _, group := range p.Tied(routes) {
		if verdict, _ := timer.Time(usualEffort, group...); verdict != Possible {
			return nil
		}
	}
	if _, verdict := p.Pack(p.Cargoes(shipped), routes); verdict != Possible {
		return nil
	}
	return p.NewSolution(shipped, routes)
}

// match is a route that has customers in common with one that the operator has seen.
type match struct {
	route int
	seen  *Route
	share float64 // of the customers of either, those of both
	drift float64 // how far their loads and first starts lie apart, to tell routes with the same customers apart
}

// matchesWithSeen returns the matches, the closest first.
func (p *Problem) matchesWithSeen(routes []Route) []match {
	seenAt := map[int][]int{}
	for s, seen := range p.seen {
		for _, visit := range seen.Stops {
			seenAt[visit.Site] = append(seenAt[visit.Site], s)
		}
	}
	var matches []match
	for r, route := range routes {
		common := map[int]int{}
		for _, visit := range route.Stops {
			for _, s := range seenAt[visit.Site] {
				common[s]++
			}
		}
		for s, both := range common {
			seen := &p.seen[s]
			drift := math.Abs(float64(route.Kg()-seen.Kg())) + math.Abs(float64(route.Stops[0].Start-seen.Stops[0].Start))
			matches = append(matches, match{r, seen, float64(both) / float64(len(route.Stops)+len(seen.Stops)-both), drift})
		}
	}
	slices.SortFunc(matches, func(a, b match) int {
		return cmp.Or(cmp.Compare(b.share, a.share), cmp.Compare(a.drift, b.drift), a.seen.Truck-b.seen.Truck, a.route-b.route)
	})
	return matches
}

// seenVisit returns the visit that the operator has seen a truck make to a site, or one without weight and start.
func (p *Problem) seenVisit(truck, site int) Stop {
	for _, seen := range p.seen {
		if seen.Truck != truck {
			continue
		}
		if i := slices.IndexFunc(seen.Stops, func(v Stop) bool { return v.Site == site }); i >= 0 {
			return seen.Stops[i]
		}
	}
	return Stop{Site: site}
}
