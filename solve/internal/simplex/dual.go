package simplex

import (
	"math"
	"slices"
)

func negative(value float64) bool { return value < -10*primalTolerance }

func (p *Program) feasible() bool { return !slices.ContainsFunc(p.values, negative) }

// dual pivots to a feasible basis, or until the objective has risen by so much. Negative reduced costs are taken for
// zero and left to primal.
func (p *Program) dual(limit int, rise float64, exchange func(entering, place int)) bool {
	p.measureNorms()
	for id, reduced := range p.reduced {
		p.reduced[id] = max(0, reduced) + 10*dualTolerance*scatter(id)
	}
	for range limit {
		place := p.steepestPlace()
		if place == outside || rise < 0 {
			return true
		}
		p.readRow(place)
		entering := p.cheapestEntry()
		if entering == outside {
			return false
		}
		p.reduced[entering] = max(0, p.reduced[entering])
		p.aim(entering)
		rise -= p.reduced[entering] * p.values[place] / p.direction[place]
		exchange(entering, place)
	}
	return false
}

func (p *Program) measureNorms() {
	if len(p.norms) > 0 {
		return
	}
	p.norms = zeros(p.norms, len(p.rhs))
	for _, part := range p.inverse {
		for place, a := range part {
			p.norms[place] += a * a
		}
	}
	p.Work += int64(len(p.rhs) * len(p.rhs))
}

// exchangeExactly pivots, and updates the norms by Forrest and Goldfarb's formula.
func (p *Program) exchangeExactly(entering, place int) {
	products := zeros(p.scratch, len(p.rhs))
	for row, a := range p.inverseRow {
		if a != 0 {
			addTimes(products, a, p.inverse[row])
			p.Work += int64(8 + len(products)/lanes)
		}
	}
	norm, scale := products[place], 1/p.direction[place]
	for i, a := range p.direction {
		ratio := a * scale
		p.norms[i] = max(1e-4, p.norms[i]+ratio*(ratio*norm-2*products[i]))
	}
	p.norms[place], p.scratch = max(1e-4, norm*scale*scale), products
	p.updateInverse(place)
	p.exchange(entering, place)
}

// steepestPlace picks the negative variable by dual steepest edge.
func (p *Program) steepestPlace() int {
	best, steepest := outside, 0.0
	for i, value := range p.values {
		if negative(value) && value*value > steepest*p.norms[i] {
			best, steepest = i, value*value/p.norms[i]
		}
	}
	return best
}

// cheapestEntry is Harris's ratio test on the reduced costs.
func (p *Program) cheapestEntry() int {
	step, near := math.MaxFloat32, p.candidates[:0]
	reduced := p.reduced[:len(p.tableauRow)]
	for id, a := range p.tableauRow {
		if reduced[id] <= -step*a && a < -pivotTolerance {
			step, near = min(step, (max(0, reduced[id])+dualTolerance)/-a), append(near, id)
		}
	}
	best, size := outside, 0.0
	for _, id := range near {
		if a := -p.tableauRow[id]; a > size && reduced[id] <= step*a {
			best, size = id, a
		}
	}
	p.candidates = near
	p.Work += int64(2*len(reduced) + 6*len(p.rhs))
	return best
}
