// Package simplex solves small linear programs that grow by rows and columns: minimise c·x with Ax ≥ b and x ≥ 0.
//
// It keeps the inverse of the basis as a dense matrix, which is fastest up to a few hundred rows. A row may be
// broken at a fixed price for each unit, so every program has a solution. Answers are approximate: a caller that
// needs a proof derives it from the duals.
package simplex

import (
	"math"
	"slices"
)

const (
	primalTolerance = 1e-9
	dualTolerance   = 1e-7
	pivotTolerance  = 1e-7
	// loosening is the order of the amounts, all different, by which rows are eased so that pivots do not stall.
	loosening = 1e-7
	// refreshEvery is how many pivots may pile up rounding error before the basis is inverted afresh.
	refreshEvery = 400
)

// Entry is a column's coefficient in a row.
type Entry struct {
	Row   int
	Value float64
}

type variable struct {
	cost    float64
	entries []Entry
	reduced float64
	place   int // its position in the basis, or outside
}

const outside = -1

// Program is a linear program with its current basis. The zero value is ready for Reset.
type Program struct {
	// Work counts the multiplications made, roughly.
	Work int64

	penalty   float64
	rhs       []float64
	variables []variable
	columns   []int // the variables that the caller added
	surplus   []int // by row; the variable after it breaks the row
	basis     []int
	values    []float64 // by position in the basis
	inverse   [][]float64
	pivots    int

	duals, direction, tableauRow []float64
	saved                        snapshot
}

// Reset empties the program, keeping its memory, and sets the price of breaking a row.
func (p *Program) Reset(penalty float64) {
	p.penalty, p.pivots = penalty, 0
	p.rhs, p.variables, p.columns, p.surplus = p.rhs[:0], p.variables[:0], p.columns[:0], p.surplus[:0]
	p.basis, p.values, p.inverse = p.basis[:0], p.values[:0], p.inverse[:0]
}

// AddColumn adds a column. Columns are numbered from 0.
func (p *Program) AddColumn(cost float64, entries []Entry) {
	p.columns = append(p.columns, len(p.variables))
	p.addVariable(cost, entries...)
}

func (p *Program) addVariable(cost float64, entries ...Entry) {
	p.variables = extend(p.variables)
	v := &p.variables[len(p.variables)-1]
	*v = variable{cost: cost, entries: append(v.entries[:0], entries...), reduced: cost, place: outside}
}

// extend lengthens a slice by one without clearing what an earlier use left there.
func extend[T any](s []T) []T { return slices.Grow(s, 1)[:len(s)+1] }

// AddRow adds a row, given its coefficient in each column. Rows are numbered from 0.
func (p *Program) AddRow(rhs float64, coefficient func(column int) float64) {
	row := len(p.rhs)
	rhs -= loosening * (1 + scatter(row))
	p.inverse = extend(p.inverse)
	last, value := zeros(p.inverse[row], row), -rhs
	for column, id := range p.columns {
		v, a := &p.variables[id], coefficient(column)
		if a == 0 {
			continue
		}
		v.entries = append(v.entries, Entry{row, a})
		if v.place != outside {
			addTimes(last, a, p.inverse[v.place])
			value += a * p.values[v.place]
			p.Work += int64(row)
		}
	}
	for i := range row {
		p.inverse[i] = append(p.inverse[i], 0)
	}
	p.inverse[row] = append(last, -1)
	p.rhs, p.values = append(p.rhs, rhs), append(p.values, value)
	p.surplus, p.basis = append(p.surplus, len(p.variables)), append(p.basis, len(p.variables))
	p.addVariable(0, Entry{row, -1})
	p.addVariable(p.penalty, Entry{row, 1})
	p.variables[p.surplus[row]].place = row
	p.Work += int64(4 * len(p.columns))
}

// Solve finds an optimal basis. It reports false if rounding error keeps it from one.
func (p *Program) Solve() bool {
	if p.pivots > refreshEvery {
		p.refresh()
	}
	limit := 500 + 50*len(p.rhs)
	for range 3 {
		p.price()
		if p.dual(limit, math.Inf(1)) && p.primal(limit) {
			p.price()
			return true
		}
		p.refresh()
	}
	return false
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
func (p *Program) Dual(row int) float64 { return max(0, p.duals[row]) }

// ReducedCost returns a column's cost less the prices of its rows, after Solve.
func (p *Program) ReducedCost(column int) float64 { return p.variables[p.columns[column]].reduced }

// Basic reports whether the column is in the basis.
func (p *Program) Basic(column int) bool { return p.variables[p.columns[column]].place != outside }

// Loose reports whether the row's surplus is in the basis, so that the solution would stand without the row.
func (p *Program) Loose(row int) bool { return p.variables[p.surplus[row]].place != outside }

// scatter returns a number between 0 and 1 that looks random.
func scatter(i int) float64 { return float64(uint32(i+1)*2654435761) / (1 << 32) }

func zeros(s []float64, n int) []float64 {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

func addTimes(to []float64, factor float64, from []float64) {
	from = from[:len(to)]
	for i := range to {
		to[i] += factor * from[i]
	}
}

func dot(dense []float64, sparse []Entry) float64 {
	var sum float64
	for _, e := range sparse {
		sum += dense[e.Row] * e.Value
	}
	return sum
}
