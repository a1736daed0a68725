package brute

import (
	"cmp"
	"slices"

	"despacho/domain"
)

const maxTrucks = 6

// pile is a number of equal pieces for one site: bags, an odd remainder, or loose kilograms.
type pile struct {
	site        domain.Site
	size, count domain.Kg
}

func pilesOf(day *domain.Day, shipped Shipment) []pile {
	var piles []pile
	index := day.Index()
	for line, order := range day.Orders {
		site, bag := index.Site(order.Customer), max(1, order.Bag)
		piles = append(piles, pile{site, bag, shipped[line] / bag}, pile{site, shipped[line] % bag, 1})
	}
	return slices.DeleteFunc(piles, func(p pile) bool { return p.size*p.count == 0 })
}

// loading deals pieces out to the trucks.
type loading struct {
	*trial
	left   []pile
	room   [maxTrucks]domain.Kg
	failed map[[maxTrucks + 2]domain.Kg]bool
}

func (t *trial) loadsFit() bool {
	l := loading{trial: t, left: slices.Clone(t.piles)}
	// Big and few pieces go first, since small and many ones fill any gap.
	slices.SortStableFunc(l.left, func(a, b pile) int {
		return cmp.Or(cmp.Compare(min(a.count, 2), min(b.count, 2)), cmp.Compare(b.size, a.size))
	})
	for k, truck := range t.trucks {
		l.room[k] = truck.Capacity
	}
	return l.firstPieces(0)
}

// firstPieces gives every visit one piece, in every way, so that none is empty.
func (l *loading) firstPieces(visit int) bool {
	if !l.weightFits(0, 0) {
		return false
	}
	if visit == len(l.sites)*len(l.trucks) {
		l.failed = map[[maxTrucks + 2]domain.Kg]bool{}
		return l.deal(0, 0)
	}
	site, k := l.sites[visit/len(l.trucks)], visit%len(l.trucks)
	if l.visitors[site]>>k&1 == 0 || l.visitors[site] == 1<<k {
		return l.firstPieces(visit + 1)
	}
	for i, p := range l.left {
		if p.site == site && p.count > 0 && l.with(i, k, 1, func() bool { return l.firstPieces(visit + 1) }) {
			return true
		}
	}
	return false
}

// deal gives truck k every possible number of the pieces of pile i, and goes on.
func (l *loading) deal(i, k int) bool {
	if i == len(l.left) {
		return true
	}
	p := l.left[i]
	state := [maxTrucks + 2]domain.Kg{domain.Kg(i*maxTrucks + k), p.count}
	copy(state[2:], l.room[:])
	switch {
	case p.count == 0:
		return l.deal(i+1, 0)
	case l.failed[state] || !l.weightFits(i, k):
		return false
	case l.visitors[p.site]>>k&1 == 0:
		return l.deal(i, k+1)
	}
	for count := min(p.count, l.room[k]/p.size); count == p.count || count >= 0 && l.visitors[p.site]>>k > 1; count-- {
		if l.with(i, k, count, func() bool { return l.deal(i, k+1) }) {
			return true
		}
	}
	l.failed[state] = true
	return false
}

func (l *loading) with(i, k int, count domain.Kg, then func() bool) bool {
	kg := count * l.left[i].size
	l.left[i].count, l.room[k] = l.left[i].count-count, l.room[k]-kg
	fits := l.room[k] >= 0 && then()
	l.left[i].count, l.room[k] = l.left[i].count+count, l.room[k]+kg
	return fits
}

// weightFits reports whether every set of trucks has room for the pieces that only they can take, when the trucks
// before k get no more of pile i.
func (l *loading) weightFits(i, k int) bool {
	for set := range uint(1) << len(l.trucks) {
		var spare domain.Kg
		var grains [maxTrucks]domain.Kg
		for j, p := range l.left {
			takers := l.visitors[p.site]
			if j == i {
				takers = takers >> k << k
			}
			if takers&^set != 0 || p.count == 0 {
				continue
			}
			spare -= p.size * p.count
			for truck := range l.trucks {
				for size := p.size; takers>>truck&1 == 1 && size > 0; {
					grains[truck], size = size, grains[truck]%size
				}
			}
		}
		for truck, grain := range grains {
			if grain > 0 {
				spare += l.room[truck] / grain * grain
			}
		}
		if spare < 0 {
			return false
		}
	}
	return true
}
