package brute

import (
	"maps"
	"math"
	"slices"

	"despacho/domain"
)

// loads holds a weight for each truck.
type loads [maxTrucks]domain.Kg

// weightMatters reports whether it is not enough to know that the loads fit somehow.
func (t *trial) weightMatters() bool {
	return t.day.Rules.MinPart > 0 || slices.ContainsFunc(t.trucks, func(v *domain.Vehicle) bool { return v.Tariff.ByTonne })
}

// allLoads lists every way in which the trucks can be loaded. It needs few pieces.
func (t *trial) allLoads() []loads {
	totals := []loads{{}}
	for _, site := range t.sites {
		totals = t.added(totals, t.partsOf(site))
	}
	return totals
}

// partsOf lists every way to share a site's pieces among its visitors.
func (t *trial) partsOf(site domain.Site) []loads {
	parts := []loads{{}}
	var piece []loads
	for _, pile := range t.piles {
		if pile.site != site {
			continue
		}
		piece = piece[:0]
		for k := range t.trucks {
			if t.visitors[site]>>k&1 == 1 {
				piece = append(piece, loads{})
				piece[len(piece)-1][k] = pile.size
			}
		}
		for range pile.count {
			parts = t.added(parts, piece)
		}
	}
	least := domain.Kg(1)
	if len(piece) > 1 {
		least = max(1, t.day.Rules.MinPart)
	}
	return slices.DeleteFunc(parts, func(part loads) bool {
		for k := range t.trucks {
			if t.visitors[site]>>k&1 == 1 && part[k] < least {
				return true
			}
		}
		return false
	})
}

// added returns each sum of one from either list that no truck is too small for.
func (t *trial) added(these, those []loads) []loads {
	sums := map[loads]bool{}
	for _, a := range these {
		for _, sum := range those {
			fits := true
			for k, truck := range t.trucks {
				sum[k] += a[k]
				fits = fits && sum[k] <= truck.Capacity
			}
			if fits {
				sums[sum] = true
			}
		}
	}
	return slices.Collect(maps.Keys(sums))
}

// cheapest returns the least that the tours cost with any of these loads.
func (t *trial) cheapest(tours []tour, all []loads) domain.Money {
	best := domain.Money(math.Inf(1))
	for _, load := range all {
		var cost domain.Money
		for k, tour := range tours {
			cost += t.price(tour, load[k])
		}
		best = min(best, cost)
	}
	return best
}

// price works a tour's cost out from the tariff's terms.
func (t *trial) price(tour tour, load domain.Kg) domain.Money {
	if len(tour.stops) == 0 {
		return 0
	}
	terms := tour.truck.Tariff
	var loaded domain.Km
	var perTonne domain.TonneRate
	at := domain.DepotSite
	for _, site := range tour.stops {
		km, _ := t.day.Leg(at, site)
		at, loaded, perTonne = site, loaded+km, max(perTonne, t.day.Customers[site-1].PerTonne)
	}
	home, _ := t.day.Leg(at, domain.DepotSite)
	cost := float64(terms.PerTrip) + float64(tour.truck.Rate)*float64(loaded+home) + float64(terms.PerStop)*float64(len(tour.stops)-1)
	if terms.ByTonne {
		cost += float64(perTonne) * float64(max(load, terms.PaidKg)) / 1000
	}
	if t.day.Rules.PayFloor {
		cost = max(cost, float64(terms.Floor.PerTrip)+float64(terms.Floor.PerKm)*float64(loaded))
	}
	return max(domain.Money(cost), terms.Minimum)
}
