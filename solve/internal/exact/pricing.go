package exact

import (
	"cmp"
	"math"
	"slices"
)

// maxEntering is how many rows fit the bits of a glance.
const maxEntering = 64

// unreachable is what a load earns that is not allowed.
var unreachable = math.Inf(-1)

// prices are the duals of the rows, arranged to find each trip's best loads. It is read-only between calls of read.
type prices struct {
	*instance
	rewards  []reward // by shop
	glances  [maxShops]glance
	roomRent rents
	fleets   [][]truckPrice // by class, cheapest first
	// entries prices the rows that count the trips into a group of shops, by class, then by byte of their bits in a glance.
	entries  [][maxEntering / 8][256]float64
	entering []charge
	charges  []charge // the other rows about trips
	constant float64  // the duals times the right-hand sides
}

// rents are trial prices for a kilogram of a truck's room. Each gives a bound on what a trip can earn.
type rents [6]float64

// glance is what the first, quick look at a trip needs to know of a shop.
type glance struct {
	surplus rents // the most that a visit earns above each rent
	whole   float64
	entries uint64 // a bit for each of the rows in entering that counts a trip to it
}

type charge struct {
	*row
	dual float64
}

type truckPrice struct {
	kind   int
	enters set
	dual   float64
}

// read takes the duals of the rows, and the bans that columns must respect.
func (p *prices) read(rows, bans []*row, dual func(row int) float64) {
	if p.rewards == nil {
		p.rewards, p.fleets = make([]reward, len(p.shops)), make([][]truckPrice, len(p.classes))
		p.entries = make([][maxEntering / 8][256]float64, len(p.classes))
	}
	for i := range p.rewards {
		p.rewards[i].rows, p.glances[i] = p.rewards[i].rows[:0], glance{}
	}
	for class := range p.fleets {
		p.fleets[class] = p.fleets[class][:0]
	}
	p.entering, p.charges, p.constant = p.entering[:0], p.charges[:0], 0
	for i, r := range rows {
		p.take(charge{r, dual(i)})
	}
	for _, fleet := range p.fleets {
		slices.SortStableFunc(fleet, func(a, b truckPrice) int { return cmp.Compare(a.dual, b.dual) })
	}
	p.shapeRewards(bans)
	p.tabulateEntries()
}

func (p *prices) take(c charge) {
	p.constant += c.dual * c.rhs
	switch {
	case c.purpose == fleetRow:
		k := &p.kinds[c.subject]
		p.fleets[k.class] = append(p.fleets[k.class], truckPrice{c.subject, k.enters, c.dual})
	case c.dual == 0 || c.forbids():
	case c.aboutShop():
		p.rewards[c.subject].rows = append(p.rewards[c.subject].rows, c)
	case c.all|c.none == 0 && len(p.entering) < maxEntering:
		for i := range c.some.all() {
			p.glances[i].entries |= 1 << len(p.entering)
		}
		p.entering = append(p.entering, c)
	default:
		p.charges = append(p.charges, c)
	}
}

func (p *prices) shapeRewards(bans []*row) {
	mayWhole, mayPart := p.everyone, p.divisible
	for _, r := range bans {
		switch r.purpose {
		case noWholeRow:
			mayWhole &^= only(r.subject)
		case noPartRow:
			mayPart &^= only(r.subject)
		}
	}
	slopes := append(make([]float64, 0, maxShops+1), 0)
	for i := range p.rewards {
		w := &p.rewards[i]
		w.shape(&p.shops[i], mayWhole.has(i), mayPart.has(i))
		if n := len(w.hull); n > 1 {
			slopes = append(slopes, (w.hull[n-1].earned-w.hull[0].earned)/(w.hull[n-1].kg-w.hull[0].kg))
		}
	}
	slices.Sort(slopes)
	for n := range p.roomRent {
		p.roomRent[n] = slopes[n*len(slopes)/len(p.roomRent)]
	}
	for i := range p.rewards {
		g := &p.glances[i]
		g.whole = p.rewards[i].forWhole(&p.shops[i])
		for n, rent := range p.roomRent {
			g.surplus[n] = p.rewards[i].surplus(rent)
		}
	}
}

func (p *prices) tabulateEntries() {
	for class := range p.entries {
		for n, c := range p.entering {
			table, bit := &p.entries[class][n/8], 1<<(n%8)
			for others := range bit {
				table[bit+others] = table[others] + c.dual*c.weights[class]
			}
		}
	}
}

func (p *prices) cheapestTruck(t *trip) *truckPrice {
	fleet := p.fleets[t.class]
	for k := range fleet {
		if fleet[k].enters.holds(t.shops) {
			return &fleet[k]
		}
	}
	panic("exact: a trip that no truck may drive")
}

// fixedCost returns the part of a trip's reduced cost that does not depend on its loads.
func (p *prices) fixedCost(t *trip, entries uint64) float64 {
	cost := t.cost + p.cheapestTruck(t).dual
	for tables, n := &p.entries[t.class], 0; entries != 0; entries, n = entries>>8, n+1 {
		cost -= tables[n&7][uint8(entries)]
	}
	for i := range p.charges {
		if c := &p.charges[i]; c.matches(t.shops) {
			cost -= c.dual * c.weights[t.class]
		}
	}
	return cost
}

// glanceAt returns a trip's fixed cost and a bound on what its loads earn, which is exact if they are all whole.
func (p *prices) glanceAt(t *trip) (cost, earned float64) {
	var entries uint64
	if t.unsplit {
		for shops := t.shops; shops != 0; shops &= shops - 1 {
			g := &p.glances[shops.first()%maxShops]
			earned, entries = earned+g.whole, entries|g.entries
		}
		return p.fixedCost(t, entries), earned
	}
	room, r := float64(p.classes[t.class].Capacity), &p.roomRent
	a, b, c, d, e, f := room*r[0], room*r[1], room*r[2], room*r[3], room*r[4], room*r[5]
	for shops := t.shops; shops != 0; shops &= shops - 1 {
		g := &p.glances[shops.first()%maxShops]
		s := &g.surplus
		a, b, c, d, e, f = a+s[0], b+s[1], c+s[2], d+s[3], e+s[4], f+s[5]
		entries |= g.entries
	}
	return p.fixedCost(t, entries), min(a, b, c, d, e, f)
}
