package simplex

import "math"

// primal pivots a feasible basis to an optimal one.
func (p *Program) primal(limit int) bool {
	p.price()
	for range limit {
		entering, lowest := outside, -dualTolerance
		for id := range p.variables {
			if v := &p.variables[id]; v.reduced < lowest && v.place == outside {
				entering, lowest = id, v.reduced
			}
		}
		if entering == outside {
			return true
		}
		p.aim(entering)
		place := p.blockingPlace()
		if place == outside {
			return false
		}
		p.readRow(place)
		p.exchange(entering, place)
	}
	return false
}

// blockingPlace is Harris's ratio test: of the variables that reach zero about first, the one with the largest pivot.
func (p *Program) blockingPlace() int {
	step := math.Inf(1)
	for i, a := range p.direction {
		if a > pivotTolerance {
			step = min(step, (max(0, p.values[i])+primalTolerance)/a)
		}
	}
	best, size := outside, pivotTolerance
	for i, a := range p.direction {
		if a > size && p.values[i] <= step*a {
			best, size = i, a
		}
	}
	return best
}

// dual pivots to a feasible basis, or until the objective passes a ceiling. Negative reduced costs are taken for
// zero and left to primal.
func (p *Program) dual(limit int, ceiling float64) bool {
	for id := range p.variables {
		v := &p.variables[id]
		v.reduced = max(0, v.reduced) + 10*dualTolerance*scatter(id)
	}
	for range limit {
		place := p.steepestPlace()
		if place == outside || p.Objective() > ceiling {
			return true
		}
		p.readRow(place)
		entering := p.cheapestEntry()
		if entering == outside {
			return false
		}
		p.variables[entering].reduced = max(0, p.variables[entering].reduced)
		p.aim(entering)
		p.exchange(entering, place)
	}
	return false
}

// steepestPlace picks the negative variable by dual steepest edge.
func (p *Program) steepestPlace() int {
	best, steepest := outside, 0.0
	for i, value := range p.values {
		if value >= -10*primalTolerance {
			continue
		}
		var norm float64
		for _, a := range p.inverse[i] {
			norm += a * a
		}
		if slope := value * value / norm; slope > steepest {
			best, steepest = i, slope
		}
		p.Work += int64(len(p.rhs))
	}
	return best
}

// cheapestEntry is Harris's ratio test on the reduced costs.
func (p *Program) cheapestEntry() int {
	step := math.Inf(1)
	for id, a := range p.tableauRow {
		if a < -pivotTolerance && p.variables[id].reduced+dualTolerance < -step*a {
			step = (max(0, p.variables[id].reduced) + dualTolerance) / -a
		}
	}
	best, size := outside, pivotTolerance
	for id, a := range p.tableauRow {
		if -a > size && p.variables[id].reduced <= -step*a {
			best, size = id, -a
		}
	}
	return best
}
