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
	for row, id := range p.surplus {
		clear(p.inverse[row])
		p.basis[row], p.variables[id].place, p.values[row], p.inverse[row][row] = id, row, -p.rhs[row], -1
	}
	for _, id := range entering {
		p.aim(id)
		best, size := outside, pivotTolerance
		for row, a := range p.direction {
			if math.Abs(a) > size && p.basis[row] == p.surplus[row] && !loose(row) {
				best, size = row, math.Abs(a)
			}
		}
		if best != outside {
			p.pivot(id, best)
		}
	}
	p.pivots = 0
}

// price works out the duals and the reduced costs from the basis.
func (p *Program) price() {
	p.duals = zeros(p.duals, len(p.rhs))
	for i, id := range p.basis {
		if cost := p.variables[id].cost; cost != 0 {
			addTimes(p.duals, cost, p.inverse[i])
			p.Work += int64(len(p.rhs))
		}
	}
	for id := range p.variables {
		v := &p.variables[id]
		v.reduced = v.cost - dot(p.duals, v.entries)
		p.Work += int64(4 + len(v.entries))
	}
}

// aim expresses a variable's column in the basis.
func (p *Program) aim(id int) {
	p.direction = p.direction[:0]
	entries := p.variables[id].entries
	for _, row := range p.inverse {
		p.direction = append(p.direction, dot(row, entries))
	}
	p.Work += int64(len(p.rhs) * (4 + len(entries)))
}

// readRow works out the tableau's row at a position of the basis.
func (p *Program) readRow(place int) {
	p.tableauRow = zeros(p.tableauRow, len(p.variables))
	row := p.inverse[place]
	for id := range p.variables {
		if v := &p.variables[id]; v.place == outside {
			p.tableauRow[id] = dot(row, v.entries)
			p.Work += int64(8 + len(v.entries))
		}
	}
}

// exchange pivots after aim and readRow, and keeps the reduced costs up to date.
func (p *Program) exchange(entering, place int) {
	step := p.variables[entering].reduced / p.tableauRow[entering]
	for id, a := range p.tableauRow {
		p.variables[id].reduced -= step * a
	}
	p.variables[p.basis[place]].reduced = -step
	p.pivot(entering, place)
}

// pivot brings in the variable last aimed at.
func (p *Program) pivot(entering, place int) {
	row, scale := p.inverse[place], 1/p.direction[place]
	for i := range row {
		row[i] *= scale
	}
	p.values[place] *= scale
	for i, a := range p.direction {
		if i != place && math.Abs(a) > 1e-13 {
			addTimes(p.inverse[i], -a, row)
			p.values[i] -= a * p.values[place]
			p.Work += int64(len(row))
		}
	}
	p.variables[p.basis[place]].place = outside
	p.basis[place], p.variables[entering].place = entering, place
	p.pivots++
}
