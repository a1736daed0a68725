package exact

import (
	"cmp"
	"math"
	"slices"
)

const (
	// A round adds some of the best trips, and few at any one shop: near copies of a column do not help.
	bestTrips       = 100
	columnsPerRound = 30
	columnsPerShop  = 5
	shortlistSize   = 300
	// The longlist holds one in so many of the pool's trips.
	longlistShare = 12
	tripsPerBlock = 1024
)

type priced struct {
	reduced float64
	trip    int32
}

// pricer looks through its share of a list of trips.
type pricer struct {
	loader
	best      []priced
	lowest    []float64 // by class
	threshold float64   // once there are enough good trips, the others need only be shown to be no better
}

// price finds the reduced costs of a list's best trips, and bounds those of the others. It returns the Lagrangian bound
// for plans that use only the list, which holds whatever the duals are, so that no error of the simplex method can
// spoil a proof. The bound means nothing if the meter has stopped.
func (m *master) price(list []int32) float64 {
	m.priced = slices.Grow(m.priced[:0], len(list))[:len(list)]
	pricers := m.pricers[:1]
	if m.helpers > 0 && len(list) > 4*tripsPerBlock {
		pricers = m.pricers[:]
	}
	share(m.helpers, len(pricers), func(_, n int) {
		p := &pricers[n]
		p.prices, p.best, p.threshold = &m.prices, p.best[:0], 0
		p.lowest = append(p.lowest[:0], make([]float64, len(m.classes))...)
		for first := n * tripsPerBlock; first < len(list) && m.meter.ctx.Err() == nil; first += len(pricers) * tripsPerBlock {
			p.price(m.trips, list[first:min(len(list), first+tripsPerBlock)], m.priced[first:])
		}
	})
	m.meter.look()
	m.best = m.best[:0]
	for n := range pricers {
		m.best = append(m.best, pricers[n].best...)
		m.meter.spend(pricers[n].work)
		pricers[n].work = 0
	}
	bound := m.prices.constant
	for class := range m.classes {
		var lowest float64
		for n := range pricers {
			lowest = min(lowest, pricers[n].lowest[class], pricers[n].threshold)
		}
		bound += float64(m.fleet(class)) * lowest
	}
	return bound
}

func (p *pricer) price(trips []trip, block []int32, results []priced) {
	p.work += 70 * len(block)
	for i, t := range block {
		trip := &trips[t]
		reduced := p.reducedCost(trip, p.threshold)
		results[i] = priced{reduced, t}
		if reduced >= p.threshold {
			continue
		}
		p.lowest[trip.class], p.best = min(p.lowest[trip.class], reduced), append(p.best, results[i])
		if len(p.best) == 2*bestTrips {
			p.best = lowestOf(p.best, bestTrips)
			p.threshold = p.best[len(p.best)-1].reduced
		}
	}
}

// lowestOf keeps the n of lowest reduced cost, the highest of them last, by quickselect.
func lowestOf(list []priced, n int) []priced {
	if len(list) < n {
		return list
	}
	for low, high := 0, len(list)-1; low < high; {
		pivot, i, j := list[n-1].reduced, low, high
		for i <= j {
			for list[i].reduced < pivot {
				i++
			}
			for list[j].reduced > pivot {
				j--
			}
			if i <= j {
				list[i], list[j] = list[j], list[i]
				i, j = i+1, j-1
			}
		}
		if j < n-1 {
			low = i
		}
		if i > n-1 {
			high = j
		}
	}
	return list[:n]
}

// narrow drops the trips of the pool, just priced, whose reduced cost would lift the bound to the cutoff.
func (m *master) narrow(bound float64) {
	m.priced = slices.DeleteFunc(m.priced, func(p priced) bool { return bound+p.reduced >= m.cutoff })
	m.pool = tripsOf(m.pool, m.priced)
}

// promote fills a list with the n best of the trips just priced, in the order of the table.
func (m *master) promote(list []int32, n int) []int32 {
	m.meter.spend(20 * len(m.priced))
	m.priced = lowestOf(m.priced, n)
	list = tripsOf(list, m.priced)
	slices.Sort(list)
	return list
}

func tripsOf(to []int32, list []priced) []int32 {
	to = to[:0]
	for _, p := range list {
		to = append(to, p.trip)
	}
	return to
}

// generate adds the best columns that price found, and reports whether there were any worth adding.
func (m *master) generate() bool {
	objective := m.lp.Objective()
	gap := min(math.Abs(m.cutoff-objective), 0.05*objective)
	negligible := -max(1e-6, m.slackness*gap/float64(len(m.p.Trucks)))
	worthy := slices.DeleteFunc(m.best, func(b priced) bool { return b.reduced > negligible })
	slices.SortFunc(worthy, func(a, b priced) int { return cmp.Or(cmp.Compare(a.reduced, b.reduced), cmp.Compare(a.trip, b.trip)) })
	var visits [maxShops]int
	var crowded set
	for n, added := 0, 0; n < len(worthy) && added < columnsPerRound; n++ {
		t := &m.trips[worthy[n].trip]
		if t.shops&crowded != 0 {
			continue
		}
		m.addColumn(m.pricers[0].column(t))
		added++
		for i := range t.shops.all() {
			visits[i]++
			if visits[i] == columnsPerShop {
				crowded |= only(i)
			}
		}
	}
	m.meter.spend(m.pricers[0].work)
	m.pricers[0].work = 0
	return len(worthy) > 0
}
