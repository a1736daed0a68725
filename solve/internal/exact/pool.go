package exact

import (
	"math"
	"slices"
)

const (
	columnsPerRound = 30
	shortlistSize   = 400
)

type priced struct {
	reduced float64
	trip    int32
}

// price finds the list's best trips. It returns the Lagrangian bound for plans that use only the list, which holds
// whatever the duals are, so that no error of the simplex method can spoil a proof.
func (m *master) price(list []int32) float64 {
	m.reduced, m.best = slices.Grow(m.reduced[:0], len(list)), m.best[:0]
	m.lowest = append(m.lowest[:0], make([]float64, len(m.classes))...)
	worst := math.Inf(1)
	for i, t := range list {
		trip := &m.trips[t]
		reduced := m.prices.reducedCost(trip, min(0, worst))
		m.reduced = append(m.reduced, reduced)
		if reduced < m.lowest[trip.class] {
			m.lowest[trip.class] = reduced
		}
		if reduced < worst {
			m.best = append(m.best, priced{reduced, t})
			if len(m.best) == 3*shortlistSize {
				m.best = lowestOf(m.best, shortlistSize)
				worst = m.best[len(m.best)-1].reduced
			}
		}
		if i%4096 == 4095 && !m.account() {
			break
		}
	}
	bound := m.prices.constant
	for class, reduced := range m.lowest {
		bound += float64(m.fleet(class)) * reduced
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

// narrow drops the trips whose reduced cost would lift the bound to the cutoff, and renews the shortlist.
func (m *master) narrow(bound float64) {
	kept := m.pool[:0]
	for i, t := range m.pool {
		if bound+m.reduced[i] < m.cutoff {
			kept = append(kept, t)
		}
	}
	m.pool, m.shortlist, m.best = kept, m.shortlist[:0], lowestOf(m.best, shortlistSize)
	for _, b := range m.best {
		if bound+b.reduced < m.cutoff {
			m.shortlist = append(m.shortlist, b.trip)
		}
	}
}

// generate adds the best columns that price found, and reports whether there were any.
func (m *master) generate() bool {
	worthy := slices.DeleteFunc(m.best, func(b priced) bool { return b.reduced > negligible })
	for _, b := range lowestOf(worthy, columnsPerRound) {
		m.addColumn(m.prices.column(&m.trips[b.trip]))
	}
	return len(worthy) > 0
}
