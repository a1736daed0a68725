package insertion

import (
	"context"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// attempt is one pass over the day, building a route at a time.
type attempt struct {
	*Heuristic
	urgency []int
	sites   []problem.Site // with the closed routes' unloadings as breaks, and their visits used up
	demand  []domain.Kg    // still to be served
	partly  []bool
	cutters []problem.Cutter
	free    []int // in the order of fleet; the open route's truck is still among them
	open    problem.Route
	routes  []problem.Route
}

func (h *Heuristic) newAttempt(cargoes []problem.Cargo, urgency []int) *attempt {
	n := len(cargoes)
	a := &attempt{
		Heuristic: h, urgency: urgency, sites: slices.Clone(h.p.Sites), free: slices.Clone(h.fleet),
		demand: make([]domain.Kg, n), partly: make([]bool, n), cutters: make([]problem.Cutter, n),
	}
	for site := range cargoes {
		a.demand[site] = cargoes[site].Kg
		a.cutters[site].Start(&cargoes[site])
		if s := &a.sites[site]; s.Pin != problem.NoTruck && a.demand[site] <= h.p.Trucks[s.Pin].Capacity {
			s.AdmitOnly(s.Pin)
		}
	}
	return a
}

// run returns the seed that could not be served, or the depot if there was none or ctx ended.
func (a *attempt) run(ctx context.Context) (failed int) {
	for site := range a.sites {
		if pin := a.sites[site].Pin; pin != problem.NoTruck && a.demand[site] > a.p.Trucks[pin].Capacity {
			if !slices.Contains(a.free, pin) || !a.seed(site, pin) {
				return site
			}
			a.closeRoute()
		}
	}
	if a.preprocess {
		a.sendFullTrucks()
	}
	for ctx.Err() == nil {
		site := a.nextSeed()
		if site == problem.Depot {
			break
		}
		if !a.seed(site, a.truckFor(a.free, site, a.demand[site])) {
			return site
		}
		for full := a.demand[site] > 0; !full; {
			best, found := a.bestInsertion()
			if !found {
				break
			}
			a.add(best.site, best.truck, best.position)
			full = a.isFull(best.site)
		}
		a.closeRoute()
	}
	return problem.Depot
}

// sendFullTrucks is the step that makes H_cp.
func (a *attempt) sendFullTrucks() {
	for site := 1; site < len(a.sites); site++ {
		small := slices.DeleteFunc(slices.Clone(a.free), func(t int) bool { return a.p.Trucks[t].Capacity > a.demand[site] })
		if a.seed(site, a.truckFor(small, site, a.demand[site])) {
			a.closeRoute()
		}
	}
}

func (a *attempt) nextSeed() int {
	best := problem.Depot
	for site, demand := range a.demand {
		if demand > 0 && (best == problem.Depot || a.seedsBefore(site, best)) {
			best = site
		}
	}
	return best
}

func (a *attempt) seedsBefore(site, other int) bool {
	switch {
	case a.partly[site] != a.partly[other]:
		return a.partly[site]
	case a.urgency[site] != a.urgency[other]:
		return a.urgency[site] > a.urgency[other]
	}
	return a.remoteness[site] > a.remoteness[other]
}

// seed opens a route to the site, if the truck is on time and any split is permitted.
func (a *attempt) seed(site, truck int) bool {
	if truck == problem.NoTruck || !a.direct(site, truck) {
		return false
	}
	if v := &a.p.Trucks[truck]; !a.canTake(site, truck, v.Capacity, a.startAt(problem.Depot, site, v.Ready)) {
		return false
	}
	a.add(site, truck, 0)
	return true
}

// add puts as much of the site as fits into the open route, which becomes the given truck's.
func (a *attempt) add(site, truck, position int) {
	kg := a.cutters[site].Take(a.p.Trucks[truck].Capacity - a.open.Kg())
	a.demand[site] -= kg
	a.open.Truck = truck
	a.open.Visits = slices.Insert(a.open.Visits, position, problem.Visit{Site: site, Kg: kg})
	at, clock := problem.Depot, a.p.Trucks[truck].Ready
	for i := range a.open.Visits {
		visit := &a.open.Visits[i]
		visit.Start = a.startAt(at, visit.Site, clock)
		at, clock = visit.Site, visit.Start.Add(a.sites[visit.Site].Service)
	}
}

// isFull reports whether the open route's truck has no room left after taking the site.
func (a *attempt) isFull(site int) bool {
	return a.demand[site] > 0 || a.open.Kg() == a.p.Trucks[a.open.Truck].Capacity
}

func (a *attempt) closeRoute() {
	for _, visit := range a.open.Visits {
		site := &a.sites[visit.Site]
		site.Visits--
		a.partly[visit.Site] = a.demand[visit.Site] > 0
		if site.Dock && a.partly[visit.Site] {
			site.Breaks = site.With(domain.Period{From: visit.Start, To: visit.Start.Add(site.Service)})
		}
	}
	a.free = slices.DeleteFunc(a.free, func(t int) bool { return t == a.open.Truck })
	a.routes = append(a.routes, a.open)
	a.open = problem.Route{}
}

func (a *attempt) startAt(from, site int, leaving domain.Clock) domain.Clock {
	return a.sites[site].Earliest(leaving.Add(a.p.Leg(from, site).Drive))
}

func (a *attempt) direct(site, truck int) bool {
	start := a.startAt(problem.Depot, site, a.p.Trucks[truck].Ready)
	return problem.OnTime(start, a.sites[site].Last) && a.returnsInTime(site, start.Add(a.sites[site].Service))
}

func (a *attempt) returnsInTime(from int, leaving domain.Clock) bool {
	return problem.OnTime(leaving.Add(a.p.Leg(from, problem.Depot).Drive), a.p.ReturnBy)
}

// usable reports whether the truck may enter the site and is not ready too late for it.
func (a *attempt) usable(site, truck int) bool {
	return a.sites[site].Admits[truck] && (a.p.Trucks[truck].Ready == a.p.Day.Depot.Open || a.direct(site, truck))
}

// truckFor returns the first of the trucks that can serve the site and holds the load or, if none holds it, the
// first of the largest.
func (a *attempt) truckFor(trucks []int, site int, load domain.Kg) int {
	best := problem.NoTruck
	for _, t := range trucks {
		capacity := a.p.Trucks[t].Capacity
		if (best == problem.NoTruck || capacity > a.p.Trucks[best].Capacity) && a.usable(site, t) {
			if best = t; capacity >= load {
				break
			}
		}
	}
	return best
}

// canTake reports whether a truck with this room takes all of the site, or a part whose rest other free trucks
// could deliver by direct trips, in the visits left and around the unloading that begins at start.
func (a *attempt) canTake(site, truck int, room domain.Kg, start domain.Clock) bool {
	if room >= a.demand[site] {
		return true
	}
	if s := &a.sites[site]; s.Dock {
		defer func(breaks []domain.Period) { s.Breaks = breaks }(s.Breaks)
		s.Breaks = s.With(domain.Period{From: start, To: start.Add(s.Service)})
	}
	part := a.cutters[site].Peek(room)
	rest, visits := a.demand[site]-part, a.sites[site].Visits-1
	for i := len(a.free) - 1; i >= 0 && rest > 0 && visits > 0; i-- {
		if t := a.free[i]; t != truck && a.sites[site].Admits[t] && a.direct(site, t) {
			rest, visits = rest-a.p.Trucks[t].Capacity, visits-1
		}
	}
	return part > 0 && rest <= 0
}
