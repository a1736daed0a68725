package domain

import "slices"

// detour is the least road factor for a distance that must stand beside a table of real ones.
const detour = 1.3

// join appends a customer that the day's sheet lacks. If the day has matrices, they grow: by the distances of the
// other day that had the customer, where that day knows them, and else by estimates.
func (d *Day) join(c Customer, from *Day) (joined, estimated bool) {
	placed := c.Point != nil || c.Unlocated()
	if d.Roads.Km == nil && d.Roads.Minutes == nil && placed {
		d.Customers = append(d.Customers, c)
		return true, false
	}
	if from == nil || from.Index().Customer(c.ID) == nil {
		from = &Day{Rules: d.Rules, Depot: d.Depot, Customers: []Customer{c}}
	}
	if from.Roads.Km == nil && (!placed || from.Depot.Point == nil) {
		return false, false
	}
	newcomer := newcomer{day: d, from: from, sites: from.Index(), Customer: c}
	sites := len(d.Customers) + 1
	roads := Roads{Km: make([][]Km, sites+1), Minutes: make([][]Minutes, sites+1)}
	for a := range Site(sites + 1) {
		roads.Km[a], roads.Minutes[a] = make([]Km, sites+1), make([]Minutes, sites+1)
	}
	last := Site(sites)
	for a := range last {
		for b := range last {
			roads.Km[a][b], roads.Minutes[a][b] = d.Leg(a, b)
		}
		roads.Km[a][last], roads.Minutes[a][last] = newcomer.leg(a, true)
		roads.Km[last][a], roads.Minutes[last][a] = newcomer.leg(a, false)
	}
	if d.Roads.Minutes == nil {
		roads.Minutes = nil
	}
	d.Customers, d.Roads = append(slices.Clip(d.Customers), c), roads
	return true, newcomer.estimated
}

// newcomer is a customer on its way from one day into another's matrices.
type newcomer struct {
	Customer
	day, from *Day
	sites     *Index // of from
	estimated bool
}

// leg returns the way between a site of the day and the newcomer: inward to it, or out from it.
func (n *newcomer) leg(site Site, inward bool) (Km, Minutes) {
	between := func(day *Day, other, home Site) (Km, Minutes) {
		if inward {
			return day.Leg(other, home)
		}
		return day.Leg(home, other)
	}
	there, known := DepotSite, true
	if site != DepotSite {
		there = n.sites.Site(n.day.Customers[site-1].ID)
		known = there != DepotSite
	}
	if known && n.from.Roads.Km != nil {
		return between(n.from, there, n.sites.Site(n.ID))
	}
	n.estimated = true
	if point := n.day.PointOf(site); point != nil && n.Point != nil {
		km := point.DistanceTo(*n.Point) * Km(max(detour, n.day.Rules.RoadFactor))
		speed := n.day.Rules.SpeedKmh
		if speed == 0 {
			speed = DefaultRules().SpeedKmh
		}
		return km, Minutes(float64(km) * 60 / speed)
	}
	// The way through the depot is never too short.
	km, minutes := between(n.day, site, DepotSite)
	moreKm, moreMinutes := between(n.from, DepotSite, n.sites.Site(n.ID))
	return km + moreKm, minutes + moreMinutes
}
