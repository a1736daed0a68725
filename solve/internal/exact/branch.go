package exact

import (
	"cmp"
	"math"
	"slices"
)

// fractional is the distance from a whole number at which a count is no longer taken for it. Breaking a row by that
// much costs more than the cutoff, so a branch always moves the solution.
const fractional = 2 / penaltyFactor

const (
	probesPerFamily = 4
	probePivots     = 12
)

// choice is a way to divide a node in two.
type choice struct {
	tally
	level float64
	shop  int // if not negative, the choice is whether to split this shop, and level its share of whole visits
	rank  float64
}

func (in *instance) sides(c *choice) [2]*row {
	if c.shop >= 0 {
		return [2]*row{{purpose: noPartRow, subject: c.shop}, {purpose: noWholeRow, subject: c.shop}}
	}
	below := int(math.Floor(c.level))
	return [2]*row{in.atLeast(c.tally, below+1), in.atMost(c.tally, below)}
}

// choices returns the most doubtful few of each family of counts that the solution leaves fractional. Far shops weigh more.
func (m *master) choices(used []usage) []choice {
	var b candidates
	count := func(t tally, weight float64) { b.add(choice{tally: t, level: t.of(used), shop: -1}, weight) }
	for class := anyClass; class < len(m.classes); class++ {
		count(tally{pattern{some: m.everyone}, class}, 1)
	}
	b.closeFamily()
	served := m.service()
	for i := range m.shops {
		if served.parts[i] > fractional {
			b.add(choice{level: min(1, served.whole[i]), shop: i}, m.remoteness(i))
		}
	}
	b.closeFamily()
	for _, c := range m.clusters {
		count(touching(c.shops), c.remoteness)
	}
	b.closeFamily()
	for class := range m.classes {
		for _, c := range m.clusters {
			count(tally{pattern{some: c.shops}, class}, c.remoteness)
		}
	}
	b.closeFamily()
	for i, r := range m.rows {
		if r.cut && r.purpose == tripsRow && m.lp.Dual(i) > 0 {
			for class := anyClass; class < len(m.classes); class++ {
				count(tally{r.pattern, class}, m.lp.Dual(i))
			}
		}
	}
	b.closeFamily()
	for class := range m.classes {
		for i := range m.shops {
			count(tally{pattern{some: only(i)}, class}, m.remoteness(i))
		}
	}
	b.closeFamily()
	for i := range m.shops {
		for j := range (companions(used, i) & (only(i) - 1)).all() {
			count(tally{pattern{all: only(i) | only(j), some: only(i)}, anyClass}, min(m.remoteness(i), m.remoteness(j)))
		}
	}
	b.closeFamily()
	if len(b.chosen) == 0 {
		for _, u := range used {
			count(exactly(u.trip), 1)
		}
		b.closeFamily()
	}
	m.meter.spend(len(m.shops) * len(used) * 40)
	return b.chosen
}

// candidates collects choices, family by family.
type candidates struct{ chosen, family []choice }

func (b *candidates) add(c choice, weight float64) {
	if doubt := math.Abs(c.level - math.Round(c.level)); doubt > fractional {
		c.rank = doubt * weight
		b.family = append(b.family, c)
	}
}

func (b *candidates) closeFamily() {
	slices.SortStableFunc(b.family, func(x, y choice) int { return cmp.Compare(y.rank, x.rank) })
	b.chosen, b.family = append(b.chosen, b.family[:min(len(b.family), probesPerFamily)]...), b.family[:0]
}

// companions returns the shops that share a used trip with this one.
func companions(used []usage, shop int) (shops set) {
	for _, u := range used {
		if u.shops.has(shop) {
			shops |= u.shops
		}
	}
	return shops
}

// strongest tries both sides of each choice for a few pivots, and returns the rows of the choice that raises the
// objective most on both, the cheaper side first.
func (m *master) strongest(choices []choice) (best [2]*row) {
	objective, highest := m.lp.Objective(), -1.0
	for i := range choices {
		sides := m.sides(&choices[i])
		var gains [2]float64
		for side, r := range sides {
			reached := m.lp.Probe(r.rhs, m.leeway, func(c int) float64 { return m.coefficient(r, m.columns[c]) }, probePivots, m.cutoff)
			gap := max(1e-3, m.cutoff-objective)
			gains[side] = min(gap, max(1e-3*gap, reached-objective))
			if gains[side]*gap <= highest {
				break
			}
		}
		if score := gains[0] * gains[1]; score > highest {
			best, highest = sides, score
			if gains[1] < gains[0] {
				best[0], best[1] = best[1], best[0]
			}
		}
		if !m.account() {
			break
		}
	}
	return best
}
