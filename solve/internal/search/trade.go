package search

import (
	"slices"

	"despacho/domain"
)

// tryTrades tries a few trades for a site: with a neighbour, with any site, or with a stop of a route that visits it too.
func (a *annealer) tryTrades(site int32, temperature float64) {
	trades := tradeMoves
	if a.routes[a.placeOf[site].route].splits > 0 {
		trades = splitTradeMoves
	}
	var toll domain.Money
	if a.timed && len(a.Sites) > tollSites {
		toll = domain.Money(splitToll * temperature)
	}
	for range trades {
		m := a.newMove(site, temperature)
		to, percent := a.partnerOf(site, &m), m.below(100)
		switch {
		case percent < farTradePercent:
			to = a.anyVisit(int32(1+m.below(len(a.Sites)-1)), &m)
		case percent < farTradePercent+tiedTradePercent && len(a.visitors[site]) > 1:
			to = a.anyVisit(site, &m)
			to.position = 1 + m.below(a.routes[to.route].visits())
		}
		if to.position > 0 && to.route != m.from.route && a.at(to).site != site {
			a.tryTrade(&m, to, toll)
		}
	}
}

// tryTrade tries to swap two visits of different routes, each to its best place on the other (SWAP*, Vidal 2022). If the
// heavier does not fit, only a part of it goes, and the further visit pays a toll.
func (a *annealer) tryTrade(m *move, other place, toll domain.Money) {
	light, heavy := a.wholeVisit(m.from), a.wholeVisit(other)
	if light.kg > heavy.kg {
		light, heavy = heavy, light
	}
	mine, theirs := &a.routes[light.from.route], &a.routes[heavy.from.route]
	if most := light.kg + mine.room(); heavy.kg > most && a.splittable {
		a.cutDown(&heavy, light.from.route, light.kg-theirs.room(), most, m)
	}
	myOutline := outline{mine.km - a.detourOf(light.from), mine.load - light.kg + heavy.kg, mine.visits()}
	theirOutline := outline{theirs.km, theirs.load + light.kg - heavy.kg, theirs.visits() + 1}
	if heavy.whole {
		theirOutline.km, theirOutline.visits = theirs.km-a.detourOf(heavy.from), theirs.visits()
	} else if toll > 0 && !a.isVisitedBy(heavy.site, light.from.route) {
		m.rise -= toll
	}
	spare := a.priceOf(mine) + a.priceOf(theirs) + m.rise - a.estimate(myOutline, mine) - a.estimate(theirOutline, theirs)
	if spare <= 0 || !a.suits(mine, light.site, theirs.truck) || !a.suits(theirs, heavy.site, mine.truck) {
		return
	}
	spare -= a.findGap(&heavy, &light, spare)
	if spare <= 0 || a.findGap(&light, &heavy, spare) >= spare {
		return
	}
	limit := a.beginMove(m)
	a.receive(&light, heavy.from.route)
	a.receive(&heavy, light.from.route)
	a.release(&light)
	a.release(&heavy)
	a.finishMove(limit)
}

// cutDown makes a handover to a route as light or as heavy as two bounds allow, if the site may be split so.
func (s *state) cutDown(h *handover, to int, least, most domain.Kg, m *move) {
	cargo := &s.cargoes[h.site]
	least, most = max(least, cargo.Least), min(most, h.kg-cargo.Least)/cargo.Grain*cargo.Grain
	if most < cargo.Least || len(s.visitors[h.site]) >= s.Sites[h.site].Visits && !s.isVisitedBy(h.site, to) {
		return
	}
	h.kg, h.whole = most, false
	if least < most && m.below(2) == 0 {
		h.kg = (least + cargo.Grain - 1) / cargo.Grain * cargo.Grain
	}
}

func (s *state) isVisitedBy(site int32, r int) bool {
	return slices.Contains(s.visitors[site], int32(r))
}

// findGap finds the cheapest place for a handover on the route that another leaves, and returns its cost. If that is not
// below the ceiling it returns the ceiling.
func (s *state) findGap(h, other *handover, ceiling domain.Money) domain.Money {
	if s.splittable && s.isVisitedBy(h.site, other.from.route) {
		return 0
	}
	route := &s.routes[other.from.route]
	stops, gone := route.stops, 0
	if other.whole {
		gone = other.from.position
	}
	kms := s.kms[int(h.site)*len(s.Sites):] // one row stands for both directions
	for i := 1; i < len(stops); i++ {
		before := &stops[i-1]
		direct := before.onward.Km
		if i == gone {
			i++
			direct = s.km(before.site, stops[i].site)
		}
		cost := route.rate.Over(domain.Km(kms[before.site]+kms[stops[i].site]) - direct)
		if cost >= ceiling {
			continue
		}
		if at := before.progress(); !s.timed || s.driveTo(&at, h.site) && s.reaches(at, &stops[i]) {
			ceiling, h.gap = cost, i
		}
	}
	return ceiling
}
