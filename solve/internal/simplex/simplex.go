// Package simplex solves small linear programs that grow by rows and columns: minimise c·x with Ax ≥ b and x ≥ 0.
//
// It keeps the inverse of the basis as a dense matrix, which is fastest up to a few hundred rows. A row may be
// broken at a fixed price for each unit, so every program has a solution. Answers are approximate: a caller that
// needs a proof derives it from the duals.
package simplex

import "math"

const (
	primalTolerance = 1e-9
	dualTolerance   = 1e-7
	pivotTolerance  = 1e-7
	// dust is the size below which an entry of the inverse is taken for rounding error.
	dust = 1e-13
	// loosening is the order of the amounts, all different, by which rows are eased so that pivots do not stall.
	loosening = 1e-7
	// refreshEvery is how many pivots may pile up rounding error before the basis is inverted afresh.
	refreshEvery = 400
	// lanes is how many steps of addTimes count as one unit of work.
	lanes = 4
)

// Entry is a column's coefficient in a row.
type Entry struct {
	Row   int
	Value float64
}

type variable struct {
	cost    float64
	entries []Entry
	place   int // its position in the basis, or outside
}

const outside = -1

// Program is a linear program with its current basis. The zero value is ready for Reset.
type Program struct {
	// Work counts the multiplications made, roughly.
	Work int64

	rhs       []float64
	lines     []line // by row, without its surplus and the variable that breaks it
	variables []variable
	reduced   []float64 // by variable
	columns   []int     // the variables that the caller added
	surplus   []int     // by row; the variable after it breaks the row

	basis   []int
	values  []float64   // by position in the basis
	inverse [][]float64 // by row, then by position
	norms   []float64   // by position, the squared length of its part of the inverse; empty if not known
	pivots  int

	duals, direction, inverseRow, tableauRow, weights, scratch []float64
	candidates                                                 []int
	trial                                                      trial
}

// Reset empties the program, keeping its memory.
func (p *Program) Reset() {
	p.pivots = 0
	p.rhs, p.lines, p.surplus = p.rhs[:0], p.lines[:0], p.surplus[:0]
	p.variables, p.reduced, p.columns = p.variables[:0], p.reduced[:0], p.columns[:0]
	p.basis, p.values, p.inverse, p.norms = p.basis[:0], p.values[:0], p.inverse[:0], p.norms[:0]
}

// AddColumn adds a column. Columns are numbered from 0.
func (p *Program) AddColumn(cost float64, entries []Entry) {
	id := len(p.variables)
	p.columns = append(p.columns, id)
	p.addVariable(cost, entries...)
	for _, e := range entries {
		p.lines[e.Row].set(id, e.Value)
		p.reduced[id] -= e.Value * p.reduced[p.surplus[e.Row]]
	}
	p.Work += int64(8 * len(entries))
}

func (p *Program) addVariable(cost float64, entries ...Entry) {
	p.variables, p.reduced = extend(p.variables), append(p.reduced, cost)
	v := &p.variables[len(p.variables)-1]
	*v = variable{cost: cost, entries: append(v.entries[:0], entries...), place: outside}
}

// AddRow adds a row, given the price of breaking it and its coefficient in each column. Rows are numbered from 0.
func (p *Program) AddRow(rhs, penalty float64, coefficient func(column int) float64) {
	row := len(p.rhs)
	rhs -= loosening * (1 + scatter(row))
	p.lines = extend(p.lines)
	l, value := &p.lines[row], -rhs
	*l = line{ids: l.ids[:0], values: l.values[:0]}
	p.scratch = zeros(p.scratch, row)
	for column, id := range p.columns {
		v, a := &p.variables[id], coefficient(column)
		if a == 0 {
			continue
		}
		v.entries = append(v.entries, Entry{row, a})
		l.set(id, a)
		if v.place != outside {
			p.scratch[v.place] = a
			value += a * p.values[v.place]
		}
	}
	p.growInverse(p.scratch)
	p.rhs, p.values = append(p.rhs, rhs), append(p.values, value)
	p.surplus, p.basis = append(p.surplus, len(p.variables)), append(p.basis, len(p.variables))
	p.addVariable(0, Entry{row, -1})
	p.addVariable(penalty, Entry{row, 1})
	p.variables[p.surplus[row]].place = row
	p.Work += int64(10 * len(p.columns))
}

// Solve finds an optimal basis. It reports false if rounding error keeps it from one.
func (p *Program) Solve() bool {
	if p.pivots > refreshEvery {
		p.refresh()
	}
	limit := 500 + 50*len(p.rhs)
	for range 3 {
		if p.makeFeasible(limit) && p.primal(limit) {
			return true
		}
		p.refresh()
	}
	return false
}

func (p *Program) makeFeasible(limit int) bool {
	if p.feasible() {
		return true
	}
	defer p.price()
	return p.dual(limit, math.Inf(1), p.exchangeExactly)
}

// SetCosts replaces the costs of all columns.
func (p *Program) SetCosts(costs []float64) {
	for column, id := range p.columns {
		p.variables[id].cost = costs[column]
	}
	p.price()
}

// Stiffen multiplies the price of breaking each row that the solution breaks, up to a ceiling. It reports whether any rose.
func (p *Program) Stiffen(factor, ceiling float64) (rose bool) {
	for _, id := range p.surplus {
		if v := &p.variables[id+1]; v.place != outside && v.cost < ceiling {
			v.cost, rose = min(ceiling, factor*v.cost), true
		}
	}
	if rose {
		p.price()
	}
	return rose
}

// Objective returns the cost of the current basis, penalties included.
func (p *Program) Objective() float64 {
	var sum float64
	for i, id := range p.basis {
		sum += p.variables[id].cost * p.values[i]
	}
	return sum
}

// Value returns a column's level.
func (p *Program) Value(column int) float64 {
	if v := &p.variables[p.columns[column]]; v.place != outside {
		return p.values[v.place]
	}
	return 0
}

// Dual returns a row's price after Solve. It is never negative.
func (p *Program) Dual(row int) float64 { return max(0, p.reduced[p.surplus[row]]) }

// ReducedCost returns a column's cost less the prices of its rows, after Solve.
func (p *Program) ReducedCost(column int) float64 { return p.reduced[p.columns[column]] }

// Basic reports whether the column is in the basis.
func (p *Program) Basic(column int) bool { return p.variables[p.columns[column]].place != outside }

// Loose reports whether the row's surplus is in the basis, so that the solution would stand without the row.
func (p *Program) Loose(row int) bool { return p.variables[p.surplus[row]].place != outside }

// scatter returns a number between 0 and 1 that looks random.
func scatter(i int) float64 { return float64(uint32(i+1)*2654435761) / (1 << 32) }
