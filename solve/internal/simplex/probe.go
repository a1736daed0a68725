package simplex

// trial holds a probe's pivots as factors beside the inverse, which stays as it is, and the state to return to.
type trial struct {
	factors []factor
	mix     []Entry // by position

	basis                  []int
	values, reduced, norms []float64
}

type factor struct {
	place     int
	direction []float64
}

// forward turns a column in the kept basis into one in the trial's.
func (t *trial) forward(column []float64) {
	for _, f := range t.factors {
		level := column[f.place] / f.direction[f.place]
		addTimes(column, -level, f.direction)
		column[f.place] = level
	}
}

// backward returns the mix of the kept basis's positions that stands for a position of the trial's.
func (t *trial) backward(place int) []Entry {
	t.mix = append(t.mix[:0], Entry{place, 1})
	for n := len(t.factors) - 1; n >= 0; n-- {
		f := &t.factors[n]
		var own, all float64
		for _, e := range t.mix {
			if e.Row == f.place {
				own += e.Value
			}
			all += e.Value * f.direction[e.Row]
		}
		t.mix = append(t.mix, Entry{f.place, (own - all) / f.direction[f.place]})
	}
	return t.mix
}

// Probe estimates the objective of a solved program with one more row, in so many pivots or until it passes the
// ceiling. It leaves the program as it was.
func (p *Program) Probe(rhs, penalty float64, coefficient func(column int) float64, pivots int, ceiling float64) float64 {
	p.measureNorms()
	t, rows, variables := &p.trial, len(p.rhs), len(p.variables)
	t.basis, t.values = append(t.basis[:0], p.basis...), append(t.values[:0], p.values...)
	t.reduced, t.norms = append(t.reduced[:0], p.reduced...), append(t.norms[:0], p.norms...)

	p.AddRow(rhs, penalty, coefficient)
	p.dual(pivots, ceiling-p.Objective(), p.exchangeOnTrial)
	objective := p.Objective()

	for _, id := range p.basis {
		p.variables[id].place = outside
	}
	for _, id := range p.columns {
		if v := &p.variables[id]; len(v.entries) > 0 && v.entries[len(v.entries)-1].Row == rows {
			v.entries = v.entries[:len(v.entries)-1]
		}
	}
	p.rhs, p.lines, p.surplus, p.inverse = p.rhs[:rows], p.lines[:rows], p.surplus[:rows], p.inverse[:rows]
	p.variables, t.factors = p.variables[:variables], t.factors[:0]
	p.basis, p.values = append(p.basis[:0], t.basis...), append(p.values[:0], t.values...)
	p.reduced, p.norms = append(p.reduced[:0], t.reduced...), append(p.norms[:0], t.norms...)
	for i, id := range p.basis {
		p.variables[id].place, p.inverse[i] = i, p.inverse[i][:rows]
	}
	p.Work += int64(8 * variables)
	return objective
}

// exchangeOnTrial pivots without touching the inverse, and only estimates the norms.
func (p *Program) exchangeOnTrial(entering, place int) {
	t := &p.trial
	t.factors = extend(t.factors)
	f := &t.factors[len(t.factors)-1]
	f.place, f.direction = place, append(f.direction[:0], p.direction...)
	norm := dot(p.inverseRow, p.inverseRow) / (p.direction[place] * p.direction[place])
	for i, a := range p.direction {
		if estimate := a * a * norm; estimate > p.norms[i] {
			p.norms[i] = estimate
		}
	}
	p.norms[place] = max(1e-4, norm)
	p.exchange(entering, place)
}
