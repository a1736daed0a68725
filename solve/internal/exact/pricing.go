package exact

import (
	"cmp"
	"math"
	"slices"

	"despacho/domain"
)

// prices are the duals of the rows, arranged to find each trip's best loads.
//
// A visit earns its shop's cover price if it brings everything and half of it otherwise, and the shop's load price
// for each kilogram. Choosing loads is thus a small knapsack problem.
type prices struct {
	*instance
	rewards  []reward  // by shop
	byRank   []*reward // steepest first
	trucks   []float64 // by kind
	charges  []charge
	constant float64 // the duals times the right-hand sides
	work     int

	// Of the trip in hand: its capacity, the weight that its cost covers, and the price of more.
	capacity, paid, surcharge float64

	// The best loading found for the trip in hand.
	earned float64
	whole  set
	loads  [maxShops]domain.Kg
	trial  [maxShops]domain.Kg
}

// reward is what visits to one shop earn.
type reward struct {
	cover, perKg float64
	bounding     stretch // from the lightest allowed load to the heaviest, never below what a load earns
	part         stretch
	whole        stretch
	free         bool // both a whole and a part are allowed
	mayPart      bool
	rank         set
}

// stretch is a range of loads, over which earnings are linear.
type stretch struct {
	least, extra float64 // kilograms
	base, slope  float64
}

type charge struct {
	*row
	dual float64
}

// read takes the duals of the rows, and the bans that columns must respect.
func (p *prices) read(rows, bans []*row, dual func(row int) float64) {
	p.rewards = append(p.rewards[:0], make([]reward, len(p.shops))...)
	p.trucks = append(p.trucks[:0], make([]float64, len(p.kinds))...)
	p.charges, p.constant = p.charges[:0], 0
	var noWhole, noPart set
	for _, r := range bans {
		switch r.purpose {
		case noWholeRow:
			noWhole |= only(r.subject)
		case noPartRow:
			noPart |= only(r.subject)
		}
	}
	for i, r := range rows {
		y := dual(i)
		p.constant += y * r.rhs
		switch r.purpose {
		case coverRow:
			p.rewards[r.subject].cover = y
		case loadRow:
			p.rewards[r.subject].perKg = y / float64(p.shops[r.subject].demand)
		case fleetRow:
			p.trucks[r.subject] = y
		default:
			if y > 0 && !r.forbids() {
				p.charges = append(p.charges, charge{r, y})
			}
		}
	}
	p.byRank = p.byRank[:0]
	for i := range p.rewards {
		p.rewards[i].shape(&p.shops[i], !noWhole.has(i), !noPart.has(i) && p.shops[i].visits > 1)
		p.byRank = append(p.byRank, &p.rewards[i])
	}
	slices.SortStableFunc(p.byRank, func(a, b *reward) int { return cmp.Compare(b.bounding.slope, a.bounding.slope) })
	for rank, o := range p.byRank {
		o.rank = only(rank)
	}
	p.work += 100 * len(p.shops)
}

func (o *reward) shape(s *shop, mayWhole, mayPart bool) {
	demand, lightest := float64(s.demand), float64(s.lightest)
	o.whole = stretch{least: demand, base: o.cover + o.perKg*demand}
	o.part = stretch{lightest, float64(s.heaviest) - lightest, o.cover/2 + o.perKg*lightest, o.perKg}
	o.free, o.mayPart = mayWhole && mayPart, mayPart
	switch {
	case o.free:
		o.bounding = stretch{lightest, demand - lightest, o.part.base, (o.whole.base - o.part.base) / (demand - lightest)}
	case mayPart:
		o.bounding = o.part
	default:
		o.bounding = o.whole
	}
}

// reducedCost returns the lowest reduced cost of the trip's columns if that is below the threshold. Otherwise it
// returns a lower bound on it, of at least the threshold.
func (p *prices) reducedCost(t *trip, threshold float64) float64 {
	cost := t.cost + p.trucks[p.cheapestKind(t)]
	for i := range p.charges {
		cost -= p.charges[i].dual * p.charges[i].onTrip(t)
	}
	p.work += 30 + 2*len(p.charges)
	capacity := float64(p.classes[t.class].Capacity)
	if bound := cost - p.mostEarned(t.shops, capacity); bound >= threshold {
		return bound
	}
	p.earned = cost - threshold
	p.loadTrip(t)
	return cost - p.earned
}

// column returns the best column of a trip whose reduced cost is finite.
func (p *prices) column(t *trip) *column {
	p.earned = math.Inf(-1)
	p.loadTrip(t)
	return &column{trip: *t, kind: p.cheapestKind(t), whole: p.whole, loads: slices.Clone(p.loads[:t.shops.size()])}
}

func (p *prices) cheapestKind(t *trip) int {
	best := -1
	for _, k := range p.classes[t.class].kinds {
		if p.kinds[k].enters.holds(t.shops) && (best < 0 || p.trucks[k] < p.trucks[best]) {
			best = k
		}
	}
	return best
}
