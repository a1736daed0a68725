package exact

import (
	"cmp"
	"math"
	"slices"
)

const (
	cutsPerRound = 15
	minViolation = 0.03
	// nearMiss is by how much a greedy group's trucks may exceed its need for it to be worth a walk.
	nearMiss = 0.3
	// walks is how many of the groups that are shortest of trucks are changed shop by shop, for walkSteps steps.
	walks, walkSteps = 8, 12
	// tenure is for how many steps a shop stays where a walk has put it.
	tenure = 5
	// spareWeight is what a truckload of spare room counts against a group in a walk, beside its shortage.
	spareWeight = 0.5
)

// visitCuts returns the visit limits that the program's solution breaks.
func (m *master) visitCuts() []*row {
	var cuts []*row
	served := m.service()
	for i, s := range m.shops {
		whole, parts := served.whole[i], served.parts[i]
		if whole+parts/float64(s.visits) > 1+fractional {
			cuts = append(cuts, &row{purpose: visitsRow, cut: true, subject: i, rhs: -1})
		}
	}
	return cuts
}

// capacityCuts returns broken inequalities that say that the trucks into a group of shops must hold its demand. It tries
// the known groups and a greedy one from each shop, and searches around the best.
func (in *instance) capacityCuts(used []usage, known []set, m *meter) []*row {
	g := in.newGroup(used)
	var starts []shortage
	for _, shops := range known {
		g.become(shops)
		if s := g.shortage(); s.by > -minViolation {
			starts = append(starts, s)
		}
	}
	grown := map[set]bool{}
	for seed := range in.shops {
		starts = g.grow(seed, grown, starts)
	}
	starts = unlike(starts, 2*cutsPerRound)
	for _, s := range starts[:min(len(starts), walks)] {
		starts = g.walk(s.shops, starts)
	}
	var cuts []*row
	for _, s := range unlike(starts, cutsPerRound) {
		if s.by > minViolation {
			cuts = append(cuts, in.coverCut(s))
		}
	}
	m.spend(g.work)
	return cuts
}

// unlike returns the n greatest shortages, leaving out groups that differ little from one already taken.
func unlike(found []shortage, n int) (taken []shortage) {
	slices.SortStableFunc(found, func(a, b shortage) int { return cmp.Compare(b.by, a.by) })
	for _, s := range found {
		like := func(other shortage) bool { return (s.shops ^ other.shops).size() <= min(2, s.shops.size()/3) }
		if len(taken) < n && !slices.ContainsFunc(taken, like) {
			taken = append(taken, s)
		}
	}
	return taken
}

// grow builds a group from one shop, always by the shop that leaves the least spare capacity in the trucks that enter. It
// adds the groups that are shorter of trucks than those just before and after.
func (g *group) grow(seed int, grown map[set]bool, found []shortage) []shortage {
	g.become(0)
	var gain [maxShops]float64
	for i, s := range g.instance.shops {
		gain[i] = float64(s.demand)
		for _, u := range g.visiting[i] {
			gain[i] -= u.room
		}
	}
	last, rising := shortage{by: math.Inf(-1)}, false
	for next := seed; next >= 0 && !grown[g.shops|only(next)]; {
		for _, u := range g.visiting[next] {
			if u.shops&g.shops == 0 {
				for i := range u.shops.all() {
					gain[i] += u.room
				}
			}
		}
		g.toggle(next)
		s := g.shortage()
		if rising && s.by < last.by && last.by > -nearMiss {
			found = append(found, last)
		}
		last, rising, grown[g.shops], next = s, s.by >= last.by, true, -1
		for i := range (g.everyone &^ g.shops).all() {
			if next < 0 || gain[i] > gain[next] {
				next = i
			}
		}
		g.work += 150
	}
	if rising && last.by > 0 {
		found = append(found, last)
	}
	return found
}

// walk is a tabu search that takes one shop in or out at each step. It adds the groups on its way that are short of trucks.
func (g *group) walk(from set, found []shortage) []shortage {
	g.become(from)
	var freeAt [maxShops]int
	for step := range walkSteps {
		var shortest shortage
		next, best := -1, math.Inf(-1)
		for i := range g.everyone.all() {
			if freeAt[i] > step || g.shops == only(i) {
				continue
			}
			s, spare := g.ifToggled(i)
			if s.by > shortest.by {
				shortest = s
			}
			if score := s.by - spareWeight*spare; score > best {
				next, best = i, score
			}
		}
		if shortest.by > minViolation {
			found = append(found, shortest)
		}
		if next < 0 {
			break
		}
		g.toggle(next)
		freeAt[next] = step + 1 + tenure
	}
	return found
}
