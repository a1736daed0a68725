package simplex

import (
	"math"
	"slices"
)

// Start takes the first columns into the basis in place of the surpluses of the rows that are not loose. A good
// guess saves pivots; any guess is safe.
func (p *Program) Start(columns int, loose func(row int) bool) { p.install(p.columns[:columns], loose) }

func (p *Program) refresh() {
	loose := make([]bool, len(p.rhs))
	for row := range loose {
		loose[row] = p.Loose(row)
	}
	entering := slices.DeleteFunc(slices.Clone(p.basis), func(id int) bool { return slices.Contains(p.surplus, id) })
	p.install(entering, func(row int) bool { return loose[row] })
}

func (p *Program) install(entering []int, loose func(row int) bool) {
	for _, id := range p.basis {
		p.variables[id].place = outside
	}
	p.candidates = p.candidates[:0]
	for row, id := range p.surplus {
		clear(p.inverse[row])
		p.basis[row], p.variables[id].place, p.values[row], p.inverse[row][row] = id, row, -p.rhs[row], -1
		if !loose(row) {
			p.candidates = append(p.candidates, row)
		}
	}
	for _, id := range entering {
		p.aim(id)
		best, size := outside, pivotTolerance
		for n, row := range p.candidates {
			if a := math.Abs(p.direction[row]); a > size {
				best, size = n, a
			}
		}
		if best != outside {
			place := p.candidates[best]
			p.candidates = slices.Delete(p.candidates, best, best+1)
			p.readInverse(place)
			p.updateInverse(place)
			p.swap(id, place)
		}
	}
	p.pivots, p.norms = 0, p.norms[:0]
	p.price()
}

// growInverse takes in a new row, which has these coefficients by position, with its surplus in the basis.
func (p *Program) growInverse(basic []float64) {
	rows, norm := len(p.rhs), 1.0
	empty := !slices.ContainsFunc(basic, func(a float64) bool { return a != 0 })
	for row, part := range p.inverse {
		var a float64
		if !empty && !p.Loose(row) {
			a = dot(basic, part)
			p.Work += int64(rows / 2)
		}
		p.inverse[row], norm = append(part, a), norm+a*a
	}
	p.inverse = extend(p.inverse)
	p.inverse[rows] = append(zeros(p.inverse[rows], rows), -1)
	if len(p.norms) > 0 {
		p.norms = append(p.norms, norm)
	}
}

// price works out the reduced costs from the basis. That of a row's surplus is the row's dual.
func (p *Program) price() {
	p.scratch, p.duals = p.scratch[:0], zeros(p.duals, len(p.rhs))
	for _, id := range p.basis {
		p.scratch = append(p.scratch, p.variables[id].cost)
	}
	for row, part := range p.inverse {
		if !p.Loose(row) {
			p.duals[row] = dot(p.scratch, part)
			p.Work += int64(len(part) / 2)
		}
	}
	p.combineRows(p.duals)
	for id := range p.variables {
		p.reduced[id] = p.variables[id].cost - p.tableauRow[id]
	}
	for _, id := range p.basis {
		p.reduced[id] = 0
	}
}

// combineRows sums the matrix's rows, each times its factor, into tableauRow. It leaves the basis's variables at zero.
func (p *Program) combineRows(factors []float64) {
	p.tableauRow = zeros(p.tableauRow, len(p.variables))
	work := len(p.variables)
	for row, factor := range factors {
		if factor != 0 {
			work += p.lines[row].addTo(p.tableauRow, factor)
			p.tableauRow[p.surplus[row]], p.tableauRow[p.surplus[row]+1] = -factor, factor
		}
	}
	for _, id := range p.basis {
		p.tableauRow[id] = 0
	}
	p.Work += int64(work)
}

// aim expresses a variable's column in the basis.
func (p *Program) aim(id int) {
	p.direction = zeros(p.direction, len(p.rhs))
	entries := p.variables[id].entries
	for _, e := range entries {
		addTimes(p.direction, e.Value, p.inverse[e.Row])
	}
	p.Work += int64(len(entries) * (8 + len(p.rhs)/lanes))
	p.trial.forward(p.direction)
}

// readInverse gathers what the inverse holds for a position of the basis.
func (p *Program) readInverse(place int) {
	mix := p.trial.backward(place)
	p.inverseRow = zeros(p.inverseRow, len(p.rhs))
	for row, part := range p.inverse {
		var a float64
		for _, e := range mix {
			a += e.Value * part[e.Row]
		}
		if math.Abs(a) > dust {
			p.inverseRow[row] = a
		}
	}
	p.Work += int64(len(p.rhs) * (3 + len(mix)))
}

// readRow works out the tableau's row at a position of the basis.
func (p *Program) readRow(place int) {
	p.readInverse(place)
	p.combineRows(p.inverseRow)
}

// exchange pivots after aim and readRow, and keeps the reduced costs up to date. The caller sees to the inverse.
func (p *Program) exchange(entering, place int) {
	step := p.reduced[entering] / p.tableauRow[entering]
	addTimes(p.reduced, -step, p.tableauRow)
	p.reduced[entering], p.reduced[p.basis[place]] = 0, -step
	p.swap(entering, place)
}

func (p *Program) swap(entering, place int) {
	level := p.values[place] / p.direction[place]
	addTimes(p.values, -level, p.direction)
	p.values[place], p.variables[p.basis[place]].place = level, outside
	p.basis[place], p.variables[entering].place = entering, place
}

// updateInverse follows a pivot, after aim and readInverse.
func (p *Program) updateInverse(place int) {
	scale := 1 / p.direction[place]
	for row, a := range p.inverseRow {
		if part := p.inverse[row]; a != 0 {
			addTimes(part, -a*scale, p.direction)
			part[place] = a * scale
			p.Work += int64(8 + len(part)/lanes)
		}
	}
	p.pivots++
}
