package simplex_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"despacho/solve/internal/simplex"
)

const penalty = 1000

// table is a program written out in full, beside the one under test.
type table struct {
	simplex.Program
	random     *rand.Rand
	costs, rhs []float64
	rows       [][]float64
}

// Small whole numbers make many ties, which is where the simplex method goes wrong.
func (p *table) coefficient() float64 {
	return [...]float64{0, 0, 0, 1, 1, 2, 0.5, -1}[p.random.IntN(8)]
}

func (p *table) addColumn() {
	var entries []simplex.Entry
	for r := range p.rows {
		a := p.coefficient()
		p.rows[r], entries = append(p.rows[r], a), append(entries, simplex.Entry{Row: r, Value: a})
	}
	p.costs = append(p.costs, float64(p.random.IntN(10)))
	p.AddColumn(p.costs[len(p.costs)-1], entries)
}

func (p *table) newRow() (rhs float64, coefficient func(int) float64) {
	row := make([]float64, len(p.costs))
	for c := range row {
		row[c] = p.coefficient()
	}
	p.rows, p.rhs = append(p.rows, row), append(p.rhs, float64(p.random.IntN(5)-1))
	return p.rhs[len(p.rhs)-1], func(c int) float64 { return row[c] }
}

// optimal holds the answer against linear programming's duality.
func (p *table) optimal() bool {
	var primal, dual float64
	for c, cost := range p.costs {
		primal += cost * p.Value(c)
		for r, row := range p.rows {
			cost -= p.Dual(r) * row[c]
		}
		if cost < -1e-5 || p.Value(c) < -1e-6 {
			return false
		}
	}
	for r, row := range p.rows {
		missing := p.rhs[r]
		for c, a := range row {
			missing -= a * p.Value(c)
		}
		primal, dual = primal+penalty*max(0, missing), dual+p.Dual(r)*p.rhs[r]
		if p.Dual(r) > penalty+1e-5 {
			return false
		}
	}
	return math.Abs(primal-dual) < 0.01 && math.Abs(primal-p.Objective()) < 0.01
}

func TestGrowingProgramsStayOptimal(t *testing.T) {
	var p table
	for seed := range uint64(200) {
		p.Reset()
		p.random, p.costs, p.rhs, p.rows = rand.New(rand.NewPCG(seed, 1)), nil, nil, nil
		for step := range 60 {
			probed := math.NaN()
			if p.random.IntN(3) > 0 {
				p.addColumn()
			} else {
				rhs, row := p.newRow()
				probed = p.Probe(rhs, penalty, row, 1000, math.Inf(1))
				p.AddRow(rhs, penalty, row)
			}
			if step%17 == 0 {
				p.Start(len(p.costs)/2, func(row int) bool { return row%3 == 0 })
			}
			if !p.Solve() || !p.optimal() {
				t.Fatalf("seed %d, step %d: not optimal", seed, step)
			}
			if math.Abs(probed-p.Objective()) > 0.01 {
				t.Fatalf("seed %d, step %d: probed %v, solved %v", seed, step, probed, p.Objective())
			}
		}
	}
}
