package exact

import (
	"cmp"
	"math"
	"slices"
)

// fractional is the distance from a whole number at which a count is no longer taken for it. Breaking a row by that
// much costs more than the cutoff, so a branch always moves the solution.
const fractional = 2 / penaltyFactor

var (
	probesPerFamily = 4
	probePivots     = 12
	useClusters     = true
)

// choice is a way to divide a node in two.
type choice struct {
	tally
	level float64
	shop  int // if not negative, the choice is whether to split this shop, and level its share of whole visits
	rank  float64
}

func (c *choice) doubt() float64 { return math.Abs(c.level - math.Round(c.level)) }

func (in *instance) sides(c *choice) [2]*row {
	if c.shop >= 0 {
		return [2]*row{{purpose: noPartRow, subject: c.shop}, {purpose: noWholeRow, subject: c.shop}}
	}
	below := int(math.Floor(c.level))
	return [2]*row{in.atLeast(c.tally, below+1), in.atMost(c.tally, below)}
}

// choices returns the most doubtful of each family of counts that the solution leaves fractional.
func (m *master) choices(used []usage) []choice {
	var all, family []choice
	offer := func(c choice, weight float64) {
		if c.rank = c.doubt() * weight; c.doubt() > fractional {
			family = append(family, c)
		}
	}
	count := func(t tally, weight float64) { offer(choice{tally: t, level: t.of(used), shop: -1}, weight) }
	shortlist := func() {
		slices.SortStableFunc(family, func(a, b choice) int { return cmp.Compare(b.rank, a.rank) })
		all, family = append(all, family[:min(len(family), probesPerFamily)]...), family[:0]
	}
	remoteness := func(i int) float64 { return 1 + float64(m.p.Leg(0, m.shops[i].site).Km) }

	for class := anyClass; class < len(m.classes); class++ {
		count(tally{pattern{some: m.everyone}, class}, 1)
	}
	shortlist()
	for i := range m.shops {
		offer(choice{level: m.wholeShare(i), shop: i}, remoteness(i))
	}
	shortlist()
	for i := range m.shops {
		for class := range m.classes {
			count(tally{pattern{some: only(i)}, class}, remoteness(i))
		}
	}
	shortlist()
	for i := range m.shops {
		var partners set
		for _, u := range used {
			if u.shops.has(i) {
				partners |= u.shops
			}
		}
		for j := range (partners & (only(i) - 1)).all() {
			count(tally{pattern{all: only(i) | only(j), some: only(i)}, anyClass}, min(remoteness(i), remoteness(j)))
		}
	}
	shortlist()
	m.meter.spend(len(m.shops) * len(used) * 40)
	if len(all) == 0 {
		for _, u := range used {
			count(exactly(u.trip), 1)
		}
		shortlist()
	}
	return all
}

// wholeShare returns the level of the columns that bring a shop all its demand, or 1 if none brings a part.
func (m *master) wholeShare(shop int) float64 {
	var whole, part float64
	for c, column := range m.columns {
		if column.whole.has(shop) {
			whole += m.lp.Value(c)
		} else if column.shops.has(shop) {
			part += m.lp.Value(c)
		}
	}
	if part <= fractional {
		return 1
	}
	return min(1, whole)
}

// strongest tries both sides of each choice for a few pivots, and returns the rows of the choice that raises the
// objective most on both, the cheaper side first.
func (m *master) strongest(choices []choice) (best [2]*row) {
	objective, highest := m.lp.Objective(), -1.0
	for i := range choices {
		sides := m.sides(&choices[i])
		var gains [2]float64
		for side, r := range sides {
			reached := m.lp.Probe(r.rhs, func(c int) float64 { return m.coefficient(r, m.columns[c]) }, probePivots, m.cutoff)
			gap := max(1e-3, m.cutoff-objective)
			gains[side] = min(gap, max(1e-3*gap, reached-objective))
			if gains[side]*gap <= highest {
				break
			}
		}
		if score := gains[0] * gains[1]; score > highest {
			if best, highest = sides, score; gains[1] < gains[0] {
				best[0], best[1] = best[1], best[0]
			}
		}
	}
	m.account()
	return best
}
