package exact

import (
	"math"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// settle deals with a solution of whole trips. The program knows nothing of docks and bags, so where those spoil a
// group of trips, the children are the plans without one of them and the plans with it.
func (w *worker) settle(n node, used []usage, cutoff float64, out *outcome) {
	var trips []trip
	allowance := cutoff
	for _, u := range used {
		for range int(math.Round(u.level)) {
			trips, allowance = append(trips, u.trip), allowance-u.cost
		}
	}
	var routes []problem.Route
	var ordered, suspects []trip
	for _, group := range tied(trips) {
		visits, extra := w.tours.schedule(group, allowance, w.meter)
		if visits == nil || extra > problem.CostNoise {
			suspects = append(group[:len(group):len(group)], suspects...)
		}
		if visits == nil {
			w.divide(n, suspects, cutoff, out)
			return
		}
		verdict := w.pack(group, visits)
		if verdict == problem.Undecided {
			out.undecided = n.bound
		}
		if verdict != problem.Possible {
			w.relieve(n, group, cutoff, out)
			return
		}
		for _, stops := range visits {
			routes = append(routes, problem.Route{Visits: stops})
		}
		ordered, allowance = append(ordered, group...), allowance-extra
	}
	if out.found = w.solution(ordered, routes); out.found == nil {
		out.undecided = n.bound
	} else if cutoff = cutoffBelow(out.found); n.bound < cutoff {
		// Without suspects, the trips were only nearly whole: a kilogram moved is a tiny share of a trip.
		w.divide(n, append(suspects, without(ordered, suspects)...), cutoff, out)
	}
}

// divide branches on the first of the trips that is not yet forced. With all of them forced the node's delay would
// have ruled this solution out, were it not for rounding error.
func (w *worker) divide(n node, trips []trip, cutoff float64, out *outcome) {
	free := without(trips, n.forced)
	if len(free) == 0 {
		out.undecided = n.bound
		return
	}
	count := 0
	for _, t := range n.forced {
		if t == free[0] {
			count++
		}
	}
	out.children = append(out.children, n.with(w.atMost(exactly(free[0]), count)))

	lowest := n.bound - n.delay
	n.forced, n.delay = append(slices.Clip(n.forced), free[0]), 0
	for _, group := range tied(n.forced) {
		visits, extra := w.tours.schedule(group, cutoff-lowest-n.delay, w.meter)
		if visits == nil {
			return
		}
		n.delay += extra
	}
	n.bound = lowest + n.delay
	out.children = append(out.children, n.with(w.atLeast(exactly(free[0]), count+1)))
}

// relieve branches on trips whose loads do not fit. A plan with all of them needs another truck at one of their shops.
func (w *worker) relieve(n node, group []trip, cutoff float64, out *outcome) {
	if len(without(group, n.forced)) > 0 {
		w.divide(n, group, cutoff, out)
		return
	}
	var shops set
	for _, t := range group {
		shops |= t.shops
	}
	out.children = append(out.children, n.with(w.atLeast(touching(shops), len(group)+1)))
}

// without takes one of the trips away for each of the others.
func without(trips, others []trip) []trip {
	left := slices.Clone(trips)
	for _, t := range others {
		if i := slices.Index(left, t); i >= 0 {
			left = slices.Delete(left, i, i+1)
		}
	}
	return left
}

// pack decides whether a tied group's loads fit. Only capacities matter, so any truck stands for its class.
func (w *worker) pack(group []trip, visits [][]problem.Visit) problem.Verdict {
	routes := make([]problem.Route, len(group))
	for r, t := range group {
		routes[r] = problem.Route{Truck: w.kinds[w.classes[t.class].kinds[0]].trucks[0], Visits: visits[r]}
	}
	_, verdict := w.p.Pack(w.cargoes, routes)
	w.meter.spend(2000 * len(group))
	return verdict
}

// solution gives the routes their trucks and loads. It returns nil if rounding error let a row of the program break.
func (in *instance) solution(trips []trip, routes []problem.Route) *problem.Solution {
	trucks, visits := in.crew(trips), make([]int, len(in.shops))
	if trucks == nil {
		return nil
	}
	for r, t := range trips {
		routes[r].Truck = trucks[r]
		for i := range t.shops.all() {
			visits[i]++
		}
	}
	for i, s := range in.shops {
		if visits[i] == 0 || visits[i] > s.visits {
			return nil
		}
	}
	packing, verdict := in.p.Pack(in.cargoes, routes)
	if verdict != problem.Possible {
		return nil
	}
	for r, route := range routes {
		for v := range route.Visits {
			visit := &route.Visits[v]
			for pile, count := range packing[r][v] {
				visit.Kg += in.cargoes[visit.Site].Piles[pile].Size * domain.Kg(count)
			}
		}
	}
	return in.p.NewSolution(in.shipped, routes)
}
