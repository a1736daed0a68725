package squeeze

import (
	"slices"

	"despacho/domain"
)

// Each visit to a split site has its own weight and its own share of the dock's hours, so routes can be priced apart.
// Both shares are drawn anew whenever one of the routes changes.

// handOver ends one visit's share of a dock, and begins the next one's, at a time.
func (s *Squeezer) handOver(first, second *stop, at domain.Clock) {
	if s.p.Sites[first.site].Dock {
		first.last, second.open = at.Add(-first.service), at
	}
}

// number tells a site's stops their turns.
func (s *Squeezer) number(site int32) {
	for turn, truck := range s.visitors[site] {
		v := s.stopAt(truck, site)
		v.turn, v.split = int16(turn), len(s.visitors[site]) > 1
	}
}

// divide has the other route take over part of a stop from an overloaded one.
func (s *Squeezer) divide(m pair) {
	a, b, i := m.a, m.b, m.position
	kept := a.stops[i]
	site := kept.site
	rules, cargo, visitors := &s.p.Sites[site], &s.cargoes[site], s.visitors[site]
	if a.room() >= 0 || len(visitors) >= rules.Visits || kept.kg < 2*cargo.Least || !rules.Admits[b.truck] ||
		slices.Contains(visitors, int32(b.truck)) || rules.Dock && kept.last.Sub(kept.open) < kept.service {
		return
	}
	given := kept
	given.kg = max(cargo.Least, min(kept.kg-cargo.Least, cargo.Grain-1-a.room())/cargo.Grain*cargo.Grain)
	kept.kg -= given.kg
	j := 1 + s.dice.IntN(b.visits()+1)
	mine, theirs, turn := s.startAfter(&a.stops[i-1], &kept), s.startAfter(&b.stops[j-1], &given), int(kept.turn)
	if theirs < mine {
		s.handOver(&given, &kept, min(theirs.Add(kept.service), kept.last))
	} else {
		s.handOver(&kept, &given, min(mine.Add(kept.service), kept.last))
		turn++
	}
	s.draft(0, a, run{i, i + 1}, kept)
	s.draft(1, b, run{j, j}, given)
	if !s.affordable(2, m.limit) {
		return
	}
	s.visitors[site] = slices.Insert(visitors, turn, int32(b.truck))
	s.renumberDrafts(site)
	s.install(2)
}

// join gives a split site's stop up, to the visit before or after it.
func (s *Squeezer) join(m pair, allowed float64) bool {
	a, i := m.a, m.position
	gone := a.stops[i]
	if !gone.split || s.p.Sites[gone.site].Pin == a.truck {
		return false
	}
	visitors, turn := s.visitors[gone.site], int(gone.turn)
	next := turn + 1
	if next == len(visitors) || turn > 0 && s.dice.IntN(2) == 0 {
		next = turn - 1
	}
	b := &s.routes[visitors[next]]
	j := b.find(gone.site)
	joined := b.stops[j]
	joined.kg, joined.open, joined.last = joined.kg+gone.kg, min(joined.open, gone.open), max(joined.last, gone.last)
	s.draft(0, a, run{i, i + 1})
	s.draft(1, b, run{j, j + 1}, joined)
	if !s.affordable(2, a.price+b.price+allowed) {
		return false
	}
	s.visitors[gone.site] = slices.Delete(visitors, turn, turn+1)
	s.renumberDrafts(gone.site)
	s.install(2)
	return true
}

// renumberDrafts is number for a site whose visitors include trucks of the two drafts.
func (s *Squeezer) renumberDrafts(site int32) {
	exchange := func() {
		for n := range s.drafts {
			r := &s.routes[s.drafts[n].truck]
			*r, s.drafts[n] = s.drafts[n], *r
		}
	}
	exchange()
	s.number(site)
	exchange()
}

func (s *Squeezer) startAfter(before, v *stop) domain.Clock {
	return s.start(v, before.leave.Add(s.drive(before.site, v.site)))
}

// rebalance draws anew the shares of the route's split sites.
func (s *Squeezer) rebalance(r *route) {
	for i := 1; i <= r.visits(); i++ {
		site := r.stops[i].site
		for turn := 1; r.stops[i].split && turn < len(s.visitors[site]); turn++ {
			s.share(site, &s.routes[s.visitors[site][turn-1]], &s.routes[s.visitors[site][turn]])
		}
	}
}

// share gives one of two successive visitors all the room that they have to spare or lack, and divides their spare time
// at a random point.
func (s *Squeezer) share(site int32, a, b *route) {
	cargo, i, j := &s.cargoes[site], a.find(site), b.find(site)
	first, second := &a.stops[i], &b.stops[j]
	if first.kg+second.kg >= 2*cargo.Least {
		passed := [...]domain.Kg{b.room(), -a.room()}[s.dice.IntN(2)]
		passed = max(cargo.Least-second.kg, min(first.kg-cargo.Least, passed)) / cargo.Grain * cargo.Grain
		first.kg, second.kg = first.kg-passed, second.kg+passed
	}
	if s.p.Sites[site].Dock {
		free, after := s.startAfter(&a.stops[i-1], first).Add(first.service), &b.stops[j+1]
		needed := min(second.last, after.latest.Add(-s.drive(site, after.site)-second.service))
		at := free + domain.Clock(s.dice.Float64())*(needed-free)
		s.handOver(first, second, max(first.open.Add(first.service), min(at, second.last)))
	}
	s.remeasure(a)
	s.remeasure(b)
}
