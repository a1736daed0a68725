package exact

import (
	"math"
	"slices"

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
		visits, extra := w.schedule(n, group, allowance, out)
		if visits == nil || extra > problem.CostNoise {
			suspects = append(group[:len(group):len(group)], suspects...)
		}
		if visits == nil {
			w.divide(n, suspects, cutoff, out)
			return
		}
		verdict := w.pack(group, visits)
		if verdict == problem.Undecided {
			out.undecided = min(out.undecided, n.bound)
		}
		if verdict != problem.Possible {
			w.relieve(n, group, cutoff, out)
			return
		}
		for _, stops := range visits {
			routes = append(routes, problem.Route{Stops: stops})
		}
		ordered, allowance = append(ordered, group...), allowance-extra
	}
	found, cheapest := w.solution(ordered, routes)
	if found == nil {
		out.undecided = min(out.undecided, n.bound)
		return
	}
	out.found, cutoff = found, min(cutoff, cutoffBelow(found))
	switch {
	case n.bound >= cutoff:
	case cheapest && len(without(ordered, n.forced)) == 0:
		// The program cut bags to save on tonnes. No plan of just these trips is cheaper than the one found.
		out.children = append(out.children, n.with(w.atLeast(touching(w.everyone), len(ordered)+1)))
	default:
		// Without suspects, the trips were only nearly whole (a kilogram moved is a tiny share of a trip), or bags were cut.
		w.divide(n, append(suspects, without(ordered, suspects)...), cutoff, out)
	}
}

// schedule is the router's. If that gave up on some times, the node's bound stands for the plans that it may have missed.
func (w *worker) schedule(n node, group []trip, allowance float64, out *outcome) ([][]problem.Stop, float64) {
	w.router.meter, w.router.unsure = w.meter, false
	visits, extra := w.router.schedule(group, allowance)
	if w.router.unsure {
		out.undecided = min(out.undecided, n.bound)
	}
	return visits, extra
}

// divide branches on the first of the trips that is not yet forced. With all of them forced the node's delay would
// have ruled this solution out, were it not for rounding error.
func (w *worker) divide(n node, trips []trip, cutoff float64, out *outcome) {
	free := without(trips, n.forced)
	if len(free) == 0 {
		out.undecided = min(out.undecided, n.bound)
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
		visits, extra := w.schedule(node{bound: lowest}, group, cutoff-lowest-n.delay, out)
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
func (w *worker) pack(group []trip, visits [][]problem.Stop) problem.Verdict {
	routes := make([]problem.Route, len(group))
	for r, t := range group {
		routes[r] = problem.Route{Truck: w.classes[t.class].truck, Stops: visits[r]}
	}
	_, verdict := w.p.Pack(w.cargoes, routes)
	w.meter.spend(2000 * len(group))
	return verdict
}

// solution gives the routes their trucks and loads. It returns nil if rounding error let a row of the program break.
// It also reports whether the trips have elastic costs, and no other stop orders or loads make them cheaper.
func (w *worker) solution(trips []trip, routes []problem.Route) (found *problem.Solution, cheapest bool) {
	in := w.instance
	trucks, visits := in.assignTrucks(trips), make([]int, len(in.shops))
	if trucks == nil {
		return nil, false
	}
	for r, t := range trips {
		routes[r].Truck = trucks[r]
		for i := range t.shops.all() {
			visits[i]++
		}
	}
	for i, s := range in.shops {
		if visits[i] == 0 || visits[i] > s.visits {
			return nil, false
		}
	}
	verdict, cheapest := in.p.Weigh(problem.RepackEffort, in.cargoes, routes)
	if verdict != problem.Possible {
		return nil, false
	}
	elastic := false
	for _, t := range trips {
		if in.elastic(t.shops, int(t.class)) {
			// Under a least charge or a floor, the best stop orders may depend on the loads.
			elastic, cheapest = true, cheapest && in.classes[t.class].Additive
			w.meter.spend(20_000)
		}
	}
	return in.p.NewSolution(in.shipped, routes), elastic && cheapest
}
