package search

import (
	"math"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

const infiniteCost = domain.Money(math.MaxFloat64)

// recreate puts the removed sites back one by one, each where it costs least. It gives up, and reports false, once
// the price passes the limit or a stop is late.
func (s *state) recreate(limit domain.Money) bool {
	s.sortRemoved()
	heavyBlinks := heavyBlinkChance
	if len(s.Sites) <= tinySites {
		heavyBlinks = tinyHeavyBlinkChance
	}
	s.blink = blinkChance
	if s.chance(heavyBlinks) {
		s.blink = heavyBlink * s.unit()
	}
	discount := 1.0
	if s.chance(discountChance) {
		discount = s.unit()
	}
	for _, r := range s.scratch.removed {
		used := s.used
		if !s.insert(r, discount, limit-s.price()) || s.price() > limit {
			return false
		}
		if s.used > used {
			discount = 1
		}
	}
	return true
}

func (t *instance) awkward(cargo *problem.Cargo) bool {
	return len(cargo.Piles) > 1 && cargo.Piles[0].Size*awkwardBags > t.largestTruck
}

// insert serves a site by its cheapest visit or set of visits that costs less than the allowance, or leaves it
// absent. It reports whether all stops are on time.
func (s *state) insert(r removal, discount float64, allowance domain.Money) bool {
	site := r.site
	rules, cargo := &s.Sites[site], &s.cargoes[site]
	q := query{
		site: site, rules: rules, kg: cargo.Kg, discount: discount, price: allowance, everywhere: r.lost,
		to: s.legsTo[site], from: s.LegsFrom(int(site)), admits: s.admits[site],
		canSplit: rules.Visits > 1 && cargo.Kg >= 2*cargo.Least, least: cargo.Kg, leastRoom: max(1, s.Day.Rules.MinPart),
	}
	q.alwaysParts = s.shortcuts || rules.Pin != problem.NoTruck
	if q.canSplit {
		q.least = cargo.Least
	}
	if cargo.Kg < rules.LeastVisit {
		s.absent = append(s.absent, site)
		return true
	}
	// A visit that the weight does not need may be another site's shortcut, or make room for big bags of several sizes.
	if q.canSplit && (s.shortcuts || s.admitting && s.awkward(cargo)) && s.chance(0.15) {
		q.fewest = 2 + s.below(min(rules.Visits, len(s.routes)+1)-1)
	}
	s.scratch.insertions, s.scratch.picked = s.scratch.insertions[:0], s.scratch.picked[:0]
	s.scanRoutes(&q)
	s.scanIdle(&q)
	if len(s.scratch.insertions) > 0 {
		s.combine(&q)
	}
	switch {
	case len(s.scratch.picked) > 0:
		return s.addVisits(site, s.scratch.picked)
	case q.single.position > 0:
		s.touchSite(site)
		s.addStop(q.single.route, q.single.position, site, cargo.Kg)
		s.visitors[site] = append(s.visitors[site], int32(q.single.route))
		s.unload(q.single.route)
		return s.retimeAround(q.single.place)
	}
	s.absent = append(s.absent, site)
	return true
}
