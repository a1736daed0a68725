package simplex

// snapshot is a basis to return to.
type snapshot struct {
	basis                    []int
	values, inverse, reduced []float64
}

// Probe estimates the objective of a solved program with one more row, in so many pivots or until it passes the
// ceiling. It leaves the program as it was.
func (p *Program) Probe(rhs float64, coefficient func(column int) float64, pivots int, ceiling float64) float64 {
	s, rows, variables, age := &p.saved, len(p.rhs), len(p.variables), p.pivots
	s.basis, s.values = append(s.basis[:0], p.basis...), append(s.values[:0], p.values...)
	s.inverse, s.reduced = s.inverse[:0], s.reduced[:0]
	for _, row := range p.inverse {
		s.inverse = append(s.inverse, row...)
	}
	for id := range p.variables {
		s.reduced = append(s.reduced, p.variables[id].reduced)
	}

	p.AddRow(rhs, coefficient)
	p.dual(pivots, ceiling)
	objective := p.Objective()

	p.rhs, p.surplus, p.variables, p.pivots = p.rhs[:rows], p.surplus[:rows], p.variables[:variables], age
	p.basis, p.values, p.inverse = append(p.basis[:0], s.basis...), append(p.values[:0], s.values...), p.inverse[:rows]
	for id := range p.variables {
		v := &p.variables[id]
		v.reduced, v.place = s.reduced[id], outside
		if last := len(v.entries) - 1; last >= 0 && v.entries[last].Row == rows {
			v.entries = v.entries[:last]
		}
	}
	for i, id := range p.basis {
		p.variables[id].place = i
		p.inverse[i] = append(p.inverse[i][:0], s.inverse[i*rows:(i+1)*rows]...)
	}
	p.Work += int64(rows*rows/2 + 8*variables)
	return objective
}
