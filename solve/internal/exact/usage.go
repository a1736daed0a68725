package exact

import "slices"

// usage is a trip of the program's solution, with its columns' levels summed.
type usage struct {
	trip
	level float64
}

func (m *master) usages() []usage {
	var used []usage
	for c, column := range m.columns {
		level := m.lp.Value(c)
		if level < 1e-5 {
			continue
		}
		if i := slices.IndexFunc(used, func(u usage) bool { return u.trip == column.trip }); i >= 0 {
			used[i].level += level
		} else {
			used = append(used, usage{column.trip, level})
		}
	}
	return used
}

func (t tally) of(used []usage) float64 {
	var sum float64
	for i := range used {
		if t.counts(&used[i].trip) {
			sum += used[i].level
		}
	}
	return sum
}

// service holds, by shop, the summed levels of the columns that bring it all its demand, and of those that bring a part.
type service struct{ whole, parts [maxShops]float64 }

func (m *master) service() (served service) {
	for c, column := range m.columns {
		if !m.lp.Basic(c) {
			continue
		}
		for i := range column.whole.all() {
			served.whole[i] += m.lp.Value(c)
		}
		for i := range (column.shops &^ column.whole).all() {
			served.parts[i] += m.lp.Value(c)
		}
	}
	return served
}
