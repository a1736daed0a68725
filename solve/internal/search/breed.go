package search

import (
	"cmp"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// cross starts a run from a child of two solutions of one shipment: the donor's routes around a random site, and
// as much of the host's as fits beside them. Sites that are left over are put in greedily.
func (a *annealer) cross(host, donor *problem.Solution) {
	a.ship(host.Shipped)
	graft := a.routesNear(donor, int32(1+a.below(len(a.Sites)-1)), 1+a.below(max(1, len(donor.Routes)/2)))
	missing := a.missingWeight(graft)
	graft = without(graft, func(site int) bool { return missing[site] })

	kept := without(host.Routes, func(site int) bool { return !missing[site] })
	order := make([]int, len(kept))
	for r := range order {
		order[r] = r
	}
	share := func(r int) float64 { return float64(len(kept[r].Stops)) / float64(len(host.Routes[r].Stops)) }
	slices.SortStableFunc(order, func(x, y int) int { return cmp.Compare(share(y), share(x)) })
	for _, r := range order {
		if share(r) > keptShare {
			graft = append(graft, kept[r])
		}
	}
	routes := a.findTrucks(graft)
	missing = a.missingWeight(routes)
	a.start(&problem.Solution{Shipped: host.Shipped, Routes: without(routes, func(site int) bool { return missing[site] })}, host.Shipped)
	a.build()
}

// routesNear returns up to count routes, those that pass closest to a site.
func (a *annealer) routesNear(from *problem.Solution, site int32, count int) []problem.Route {
	legs := a.LegsFrom(int(site))
	closer := func(x, y problem.Stop) int { return cmp.Compare(legs[x.Site].Km, legs[y.Site].Km) }
	routes := slices.Clone(from.Routes)
	slices.SortStableFunc(routes, func(x, y problem.Route) int {
		return closer(slices.MinFunc(x.Stops, closer), slices.MinFunc(y.Stops, closer))
	})
	return routes[:min(count, len(routes))]
}

// missingWeight marks the sites that the routes do not serve in full.
func (a *annealer) missingWeight(routes []problem.Route) []bool {
	delivered := make([]domain.Kg, len(a.Sites))
	for _, route := range routes {
		for _, visit := range route.Stops {
			delivered[visit.Site] += visit.Kg
		}
	}
	missing := make([]bool, len(a.Sites))
	for site := range missing {
		missing[site] = delivered[site] != a.cargoes[site].Kg
	}
	return missing
}

func without(routes []problem.Route, drop func(site int) bool) []problem.Route {
	routes = slices.Clone(routes)
	for r := range routes {
		routes[r].Stops = slices.DeleteFunc(slices.Clone(routes[r].Stops), func(v problem.Stop) bool { return drop(v.Site) })
	}
	return routes
}

// findTrucks gives each route in turn its own truck or a free one like it, and drops those that get none.
func (a *annealer) findTrucks(routes []problem.Route) []problem.Route {
	taken, wanted := make([]bool, len(a.Trucks)), make([]bool, len(a.Trucks))
	for _, route := range routes {
		wanted[route.Truck] = true
	}
	var driven []problem.Route
	for _, route := range routes {
		truck := route.Truck
		for t := 0; t < len(a.Trucks) && (taken[truck] || truck != route.Truck && wanted[truck]); t++ {
			if !taken[t] && a.CanStandIn(t, route) {
				truck = t
			}
		}
		if !taken[truck] && len(route.Stops) > 0 {
			taken[truck] = true
			driven = append(driven, problem.Route{Truck: truck, Stops: route.Stops})
		}
	}
	return driven
}
