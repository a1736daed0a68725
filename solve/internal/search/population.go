package search

import (
	"math"

	"despacho/solve/internal/problem"
)

// population holds good solutions of one shipment.
type population []*problem.Solution

// parents draws two members, different ones if there are two.
func (p population) parents(r *random) (host, donor *problem.Solution) {
	first := r.below(len(p))
	return p[first], p[(first+1+r.below(len(p)-1))%len(p)]
}

// adopt lets a child take the place of the member most like it among those that cost more, unless a cheaper one
// is nearly the same. That keeps the population varied.
func (p population) adopt(child *problem.Solution) {
	if child == nil {
		return
	}
	closest, least := -1, math.Inf(1)
	for i, member := range p {
		switch difference := legsApart(child, member); {
		case child.Cost > member.Cost-problem.CostNoise:
			if difference < tooAlike {
				return
			}
		case difference < least:
			closest, least = i, difference
		}
	}
	if closest >= 0 {
		p[closest] = child
	}
}

// legsApart returns the share of a's legs that b drives in neither direction.
func legsApart(a, b *problem.Solution) float64 {
	type leg struct{ from, to int }
	legs := func(solution *problem.Solution, each func(leg)) {
		for _, route := range solution.Routes {
			at := problem.Depot
			for _, visit := range route.Stops {
				each(leg{min(at, visit.Site), max(at, visit.Site)})
				at = visit.Site
			}
			each(leg{problem.Depot, at})
		}
	}
	driven, all, other := map[leg]bool{}, 0, 0
	legs(b, func(l leg) { driven[l] = true })
	legs(a, func(l leg) {
		all++
		if !driven[l] {
			other++
		}
	})
	return float64(other) / float64(all)
}
