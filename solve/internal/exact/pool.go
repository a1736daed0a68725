package exact

import (
	"math"
	"slices"
)

var (
	columnsPerRound = 30
	shortlistSize   = 300
	// The longlist holds one in so many of the pool's trips.
	longlistShare = 12
)

type priced struct {
	reduced float64
	trip    int32
}

// price finds the reduced costs of a list's trips, exactly where they are negative and from below elsewhere. It returns
// the Lagrangian bound for plans that use only the list, which holds whatever the duals are, so that no error of the
// simplex method can spoil a proof.
func (m *master) price(list []int32) float64 {
	m.priced = slices.Grow(m.priced[:0], len(list))[:len(list)]
	m.lowest = append(m.lowest[:0], make([]float64, len(m.classes))...)
	m.loader.work += 50 * len(list)
	m.best = m.best[:0]
	// Once there are enough good trips, the others need only be shown to be no better.
	threshold := 0.0
	for i, t := range list {
		trip := &m.trips[t]
		reduced := m.loader.reducedCost(trip, threshold)
		m.priced[i] = priced{reduced, t}
		if reduced < threshold {
			m.lowest[trip.class] = min(m.lowest[trip.class], reduced)
			m.best = append(m.best, m.priced[i])
			if len(m.best) == 2*shortlistSize {
				m.best = lowestOf(m.best, shortlistSize)
				threshold = m.best[len(m.best)-1].reduced
			}
		}
		if i%4096 == 4095 && !m.account() {
			break
		}
	}
	bound := m.prices.constant
	for class, reduced := range m.lowest {
		bound += float64(m.fleet(class)) * min(reduced, threshold)
	}
	return bound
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
	m.loader.work += 10 * len(m.priced)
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
	for _, b := range lowestOf(worthy, columnsPerRound) {
		m.addColumn(m.loader.column(&m.trips[b.trip]))
	}
	return len(worthy) > 0
}
