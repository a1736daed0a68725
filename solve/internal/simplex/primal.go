package simplex

import "math"

// primal pivots a feasible basis to an optimal one, with Devex pricing.
func (p *Program) primal(limit int) bool {
	p.weights = p.weights[:0]
	for range p.variables {
		p.weights = append(p.weights, 1)
	}
	for pivots := range limit {
		entering := p.steepestEntry()
		if entering == outside {
			if pivots > 0 {
				p.price()
			}
			return true
		}
		p.aim(entering)
		place := p.blockingPlace()
		if place == outside {
			return false
		}
		p.readRow(place)
		p.reweigh(entering, place)
		p.updateInverse(place)
		p.exchange(entering, place)
		p.norms = p.norms[:0]
	}
	return false
}

func (p *Program) steepestEntry() int {
	best, steepest := outside, 0.0
	for id, reduced := range p.reduced {
		if reduced < -dualTolerance && reduced*reduced > steepest*p.weights[id] {
			best, steepest = id, reduced*reduced/p.weights[id]
		}
	}
	p.Work += int64(4*len(p.reduced) + 4*len(p.rhs))
	return best
}

func (p *Program) reweigh(entering, place int) {
	weight := min(1e12, p.weights[entering]/(p.direction[place]*p.direction[place]))
	for id, a := range p.tableauRow {
		if w := a * a * weight; w > p.weights[id] {
			p.weights[id] = w
		}
	}
	p.weights[p.basis[place]] = max(1, weight)
}

// blockingPlace is Harris's ratio test: of the variables that reach zero about first, the one with the largest pivot.
func (p *Program) blockingPlace() int {
	step := math.Inf(1)
	for i, a := range p.direction {
		if a > pivotTolerance && p.values[i]+primalTolerance < step*a {
			step = min(step, (max(0, p.values[i])+primalTolerance)/a)
		}
	}
	best, size := outside, pivotTolerance
	for i, a := range p.direction {
		if p.values[i] <= step*a && a > size {
			best, size = i, a
		}
	}
	return best
}
