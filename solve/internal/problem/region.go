package problem

import (
	"slices"

	"despacho/domain"
)

// Region is a problem of its own, made of some routes of a solution and some idle trucks.
type Region struct {
	*Problem
	// Start is those routes, in the region's numbers.
	Start *Solution

	sites, trucks []int // their numbers in the whole problem
}

// Region cuts routes that share no site with any other out of a solution that ships this.
func (p *Problem) Region(shipped Selection, routes []Route, idle []int) *Region {
	part := *p
	r := &Region{Problem: &part, sites: []int{Depot}}
	part.Sites, part.Trucks, part.Lots, part.seen, part.byWeight = nil, nil, nil, nil, nil
	siteOf, start := make([]int, len(p.Sites)), cloneRoutes(routes)
	for i, route := range start {
		r.trucks, start[i].Truck = append(r.trucks, route.Truck), i
		for s, stop := range route.Stops {
			if siteOf[stop.Site] == Depot {
				siteOf[stop.Site], r.sites = len(r.sites), append(r.sites, stop.Site)
			}
			route.Stops[s].Site = siteOf[stop.Site]
		}
	}
	r.trucks = append(r.trucks, idle...)
	r.copyTrucks(p)
	r.copySites(p)
	var selection Selection
	for l, lot := range p.Lots {
		if shipped[l] > 0 && siteOf[lot.Site] != Depot {
			lot.Site = siteOf[lot.Site]
			part.Lots, selection = append(part.Lots, lot), append(selection, shipped[l])
		}
	}
	r.Start = r.NewSolution(selection, start)
	return r
}

func (r *Region) copyTrucks(whole *Problem) {
	var classes []int
	for _, t := range r.trucks {
		truck := whole.Trucks[t]
		if !slices.Contains(classes, truck.Class) {
			classes = append(classes, truck.Class)
		}
		truck.Class = slices.Index(classes, truck.Class)
		r.Trucks = append(r.Trucks, truck)
	}
}

func (r *Region) copySites(whole *Problem) {
	r.legs = make([]Leg, 0, len(r.sites)*len(r.sites))
	for _, site := range r.sites {
		rules := whole.Sites[site]
		if site != Depot {
			rules.Admits, rules.Bars, rules.Pin = make([]bool, len(r.trucks)), 0, slices.Index(r.trucks, rules.Pin)
			for i, t := range r.trucks {
				rules.Admits[i] = whole.Sites[site].Admits[t]
				if !rules.Admits[i] {
					rules.Bars++
				}
			}
		}
		r.Sites = append(r.Sites, rules)
		legs := whole.LegsFrom(site)
		for _, to := range r.sites {
			r.legs = append(r.legs, legs[to])
		}
	}
}

// Back returns routes of the region in the whole problem's numbers.
func (r *Region) Back(routes []Route) []Route {
	routes = cloneRoutes(routes)
	for i, route := range routes {
		routes[i].Truck = r.trucks[route.Truck]
		for s, stop := range route.Stops {
			route.Stops[s].Site = r.sites[stop.Site]
		}
	}
	return routes
}

// MeanKm returns the mean distance from a site to the stops of some routes.
func (p *Problem) MeanKm(site int, routes []Route) domain.Km {
	var km domain.Km
	stops := 0
	for _, route := range routes {
		for _, stop := range route.Stops {
			km, stops = km+p.Leg(site, stop.Site).Km, stops+1
		}
	}
	return km / domain.Km(stops)
}
