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
	sites   []problem.SiteRules // with the closed routes' unloadings as breaks, and their visits used up
	demand  []domain.Kg         // still to be served
	partly  []bool
	cutters []problem.Cutter
	free    []int // in the order of fleet; the open route's truck is still among them
	open    problem.Route
	routes  []problem.Route
	timer   *problem.Timer // by sites
	trial   []problem.Stop
}

func (h *Heuristic) newAttempt(cargoes []problem.Cargo, urgency []int) *attempt {
	n := len(cargoes)
	a := &attempt{
		Heuristic: h, urgency: urgency, sites: slices.Clone(h.p.Sites), free: slices.Clone(h.fleet),
		demand: make([]domain.Kg, n), partly: make([]bool, n), cutters: make([]problem.Cutter, n),
	}
	a.timer = h.p.NewTimer()
	a.timer.Sites = a.sites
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
	if truck == problem.NoTruck || !a.direct(site, truck) || !a.canTake(site, truck, a.p.Trucks[truck].Capacity, a.trial[0].Start) {
		return false
	}
	a.add(site, truck, 0)
	return true
}

// add puts as much of the site as fits into the open route, which becomes the given truck's.
func (a *attempt) add(site, truck, position int) {
	kg := a.cutters[site].Take(a.limit(site, a.p.Trucks[truck].Capacity-a.open.Kg()))
	a.demand[site] -= kg
	a.open.Truck = truck
	a.open.Stops = slices.Insert(a.open.Stops, position, problem.Stop{Site: site, Kg: kg})
	a.timer.Earliest(a.open)
}

// limit returns how much of a site a truck with this room may take: all, or so little that the rest is worth a trip.
func (a *attempt) limit(site int, room domain.Kg) domain.Kg {
	if room >= a.demand[site] {
		return room
	}
	return max(0, min(room, a.demand[site]-a.p.Day.Rules.MinPart))
}

// isFull reports whether the open route's truck has no room left after taking the site.
func (a *attempt) isFull(site int) bool {
	return a.demand[site] > 0 || a.open.Kg() == a.p.Trucks[a.open.Truck].Capacity
}

func (a *attempt) closeRoute() {
	for _, visit := range a.open.Stops {
		site := &a.sites[visit.Site]
		site.Visits--
		a.partly[visit.Site] = a.demand[visit.Site] > 0
		if a.partly[visit.Site] {
			site.Occupy(visit.Start)
		}
	}
	a.free = slices.DeleteFunc(a.free, func(t int) bool { return t == a.open.Truck })
	a.routes = append(a.routes, a.open)
	a.open = problem.Route{}
}

// try times a truck's visits with a site put in at a position, and leaves them in trial. It reports whether they are on time.
func (a *attempt) try(truck int, visits []problem.Stop, position, site int) bool {
	a.trial = slices.Insert(append(a.trial[:0], visits...), position, problem.Stop{Site: site})
	return a.timer.Earliest(problem.Route{Truck: truck, Stops: a.trial})
}

func (a *attempt) direct(site, truck int) bool { return a.try(truck, nil, 0, site) }

// usable reports whether the truck may enter the site and has the hours for it.
func (a *attempt) usable(site, truck int) bool {
	return a.sites[site].Admits[truck] && (a.unhindered[truck] || a.direct(site, truck))
}

// truckFor returns the first of the trucks that can serve the site and holds the load or, if none holds it, the
// first of the largest.
func (a *attempt) truckFor(trucks []int, site int, load domain.Kg) int {
	best := problem.NoTruck
	for _, t := range trucks {
		capacity := a.p.Trucks[t].Capacity
		if (best == problem.NoTruck || capacity > a.p.Trucks[best].Capacity) && a.usable(site, t) {
			best = t
			if capacity >= load {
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
		defer func(hours domain.Hours) { s.Hours = hours }(s.Hours)
		s.Occupy(start)
	}
	part := a.cutters[site].Peek(a.limit(site, room))
	rest, visits := a.demand[site]-part, a.sites[site].Visits-1
	for i := len(a.free) - 1; i >= 0 && rest > 0 && visits > 0; i-- {
		if t := a.free[i]; t != truck && a.sites[site].Admits[t] && a.direct(site, t) {
			rest, visits = rest-a.p.Trucks[t].Capacity, visits-1
		}
	}
	return part >= max(1, a.p.Day.Rules.MinPart) && rest <= 0
}
