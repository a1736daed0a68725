package exact

import (
	"cmp"
	"math"
	"slices"
)

var (
	cutsPerRound = 15
	minViolation = 0.03
	// walks is how many of the groups that are shortest of trucks are changed shop by shop, for walkSteps steps.
	walks     = 8
	walkSteps = 12
	// tenure is for how many steps a shop stays where a walk has put it.
	tenure = 5
	// spareWeight is what a truckload of spare room counts against a group in a walk, beside its shortage.
	spareWeight = 0.5
)

// violated is a cut that the program's solution breaks.
type violated struct {
	*row
	by float64
}

func worst(found []violated, n int) []violated {
	slices.SortStableFunc(found, func(a, b violated) int { return cmp.Compare(b.by, a.by) })
	return found[:min(len(found), n)]
}

// capacityCuts returns broken inequalities that say that the trucks into a group of shops must hold its demand. It tries
// the known groups and a greedy one from each shop, and searches around the best.
func (in *instance) capacityCuts(used []usage, known []set, m *meter) []violated {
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
	var cuts []violated
	for _, s := range unlike(starts, cutsPerRound) {
		if s.by > minViolation {
			cuts = append(cuts, violated{in.coverCut(s), s.by})
		}
	}
	m.spend(g.work)
	return cuts
}

var alike = 2

// unlike returns the n greatest shortages, leaving out groups that differ little from one already taken.
func unlike(found []shortage, n int) (taken []shortage) {
	slices.SortStableFunc(found, func(a, b shortage) int { return cmp.Compare(b.by, a.by) })
	for _, s := range found {
		like := func(other shortage) bool { return (s.shops ^ other.shops).size() <= min(alike, s.shops.size()/3) }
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
		if rising && s.by < last.by && last.by > -0.3 {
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
