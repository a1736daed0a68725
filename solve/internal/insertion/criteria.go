package insertion

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// choice is a site's best place in the open route.
type choice struct {
	site, truck, position int
	c1                    float64
	detour                domain.Km
	start                 domain.Clock
}

// bestInsertion returns the site with the highest C2, if that is above zero.
func (a *attempt) bestInsertion() (best choice, found bool) {
	trucks := slices.DeleteFunc(slices.Clone(a.free), func(t int) bool {
		return slices.ContainsFunc(a.open.Stops, func(v problem.Stop) bool { return !a.usable(v.Site, t) })
	})
	trip := a.p.Summary(a.open.Stops)
	load, length := trip.Load, trip.Km
	highest := 0.0
	for site, demand := range a.demand {
		if demand == 0 {
			continue
		}
		truck := a.truckFor(trucks, site, load+demand)
		if truck == problem.NoTruck || a.p.Trucks[truck].Capacity <= load {
			continue
		}
		place, onTime := a.bestPlace(site, truck, load)
		if !onTime {
			continue
		}
		if c2 := a.c2(place, length+place.detour); c2 > highest && a.canTake(site, truck, a.p.Trucks[truck].Capacity-load, place.start) {
			best, found, highest = place, true, c2
		}
	}
	return best, found
}

// bestPlace returns the on-time position with the lowest C1.
func (a *attempt) bestPlace(site, truck int, load domain.Kg) (best choice, found bool) {
	alpha, v, visits := a.weights.Alpha, &a.p.Trucks[truck], a.open.Stops
	idle := float64(v.Capacity-load-a.demand[site]) / float64(v.Capacity)
	for position := 0; position <= len(visits); position++ {
		if !a.try(truck, visits, position, site) {
			continue
		}
		before, after := problem.Depot, problem.Depot
		if position > 0 {
			before = visits[position-1].Site
		}
		if position < len(visits) {
			after = visits[position].Site
		}
		around := a.p.Leg(before, site).Km + a.p.Leg(site, after).Km
		detour := around - a.p.Leg(before, after).Km
		c11 := ratio(detour, around, 0) * ratio(v.Rate, a.topRate, 1)
		c1 := alpha[0]*c11 + alpha[1]*a.delayShare(position) + alpha[2]*idle + alpha[3]*a.barTerm(site)
		if !found || c1 < best.c1 {
			best = choice{site: site, truck: truck, position: position, c1: c1, detour: detour, start: a.trial[position].Start}
			found = true
		}
	}
	return best, found
}

// delayShare returns c12 for the open route as on trial, with a new visit at the position.
func (a *attempt) delayShare(position int) float64 {
	var delay domain.Clock
	starts := a.trial[position].Start
	for i, visit := range a.trial[position+1:] {
		delay, starts = delay+visit.Start-a.open.Stops[position+i].Start, starts+visit.Start
	}
	return ratio(delay, starts, 0)
}

// c2 weighs an insertion, which makes the route this long, against a trip for the site alone.
func (a *attempt) c2(place choice, length domain.Km) float64 {
	beta, site, depot := a.weights.Beta, place.site, &a.p.Day.Depot
	alone := &a.p.Trucks[a.truckFor(a.free, site, a.demand[site])]
	out, back := a.p.Leg(problem.Depot, site), a.p.Leg(site, problem.Depot)
	c21 := ratio(out.Km+back.Km, length, 1) * ratio(alone.Rate, a.topRate, 1)
	c22 := ratio(out.Drive+a.sites[site].Service+back.Drive, depot.Close.Sub(depot.Open), 0)
	c23 := float64(alone.Capacity-a.demand[site]) / float64(alone.Capacity)
	barred := 0
	for i := 0; i < len(a.free) && a.sites[site].Bars > 0; i++ {
		if !a.sites[site].Admits[a.free[i]] {
			barred++
		}
	}
	gamma := float64(barred) / float64(len(a.free))
	return (beta[0]*c21 + beta[1]*c22 + beta[2]*c23 + beta[3]*a.barTerm(site) - place.c1) * (1 + gamma)
}

// barTerm is c14 and c24.
func (a *attempt) barTerm(site int) float64 {
	return -float64(a.sites[site].Bars) / float64(len(a.p.Trucks))
}

func ratio[T ~float64](part, whole T, ifZero float64) float64 {
	if whole == 0 {
		return ifZero
	}
	return float64(part / whole)
}
