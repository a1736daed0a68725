package exact

import (
	"cmp"
	"math"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

const (
	// tieEffort bounds the stops tried in search of earlier unloadings at the same cost.
	tieEffort = 5000
	// timingEffort bounds the search for dock orders and meals, in calls looked at; workPerCall is what one costs.
	timingEffort, workPerCall = 2_000_000, 40
)

// router finds the cheapest stop orders with which trips are on time together, by branch and bound on the table of tours.
type router struct {
	*tours
	meter  *meter
	timer  *problem.Timer
	unsure bool // some times were neither found nor ruled out

	trips  []trip
	routes []problem.Route // by trip, its visits so far
	steps  []step          // a stack, with the choices at each depth

	found  bool
	extra  float64 // over the trips' own costs: that of best, or the allowance until there is one
	best   [][]problem.Stop
	starts domain.Clock // summed over best
	ties   int          // how many more stops may be tried for a tie
}

// step is a choice of the next stop.
type step struct {
	shop  int
	end   domain.Clock
	km    domain.Km // up to it
	total domain.Km // at least, for the whole route
	extra float64   // at least, over the trip's own cost
}

func (t *tours) newRouter(m *meter) *router {
	return &router{tours: t, meter: m, timer: t.p.NewTimer()}
}

// trip prices a set of shops, whose shortest tour in the table has this length, for a class. It reports false if the
// class cannot drive them for less than the ceiling.
func (r *router) trip(shops set, class int, km domain.Km, ceiling float64) (trip, bool) {
	c, figures := &r.classes[class], r.summary(shops)
	figures.Km = km
	t := trip{shops: shops, class: int32(class), unsplit: r.neverSplits(shops, class), cost: float64(r.p.Cost(c.truck, figures)), paid: math.Inf(1)}
	if t.cost < ceiling && (c.DriverRules || c.PaysFloor) {
		r.search([]trip{t}, ceiling-t.cost, 0)
		if !r.found {
			return t, false
		}
		t.cost += r.extra
		if c.Additive {
			figures.Km = r.p.Summary(r.best[0]).Km
		}
	}
	if r.elastic(shops, class) && figures.PerTonne > 0 {
		// Where the floor or the least charge sets the cost, more weight is free until the tariff's terms catch up.
		freight := r.p.Day.Rules.Freight(c.Vehicle, figures)
		t.paid = float64(freight.PaidKg) + max(0, t.cost-float64(freight.Agreed))/float64(figures.PerTonne.For(1))
	}
	return t, t.cost < ceiling
}

// schedule returns the trips' visits and what the docks add to their cost, or nil if that is the allowance or more.
// The answer means nothing if the meter has stopped.
func (r *router) schedule(trips []trip, allowance float64) ([][]problem.Stop, float64) {
	// Two trips that cannot get along are found at once, whatever the orders of the others.
	for a := 0; a < len(trips) && len(trips) > 2; a++ {
		for _, other := range trips[:a] {
			if trips[a].shops&other.shops == 0 {
				continue
			}
			r.search([]trip{other, trips[a]}, allowance, 0)
			if !r.found {
				return nil, allowance
			}
		}
	}
	r.search(trips, allowance, tieEffort)
	return r.best, r.extra
}

func (r *router) search(trips []trip, allowance float64, ties int) {
	r.trips, r.found, r.best, r.extra, r.ties = trips, false, nil, allowance, ties
	for len(r.routes) < len(trips) {
		r.routes = append(r.routes, problem.Route{})
	}
	r.begin(0, 0)
}

func (r *router) begin(n int, extra float64) {
	c := &r.classes[r.trips[n].class]
	r.routes[n].Truck = c.truck
	r.extend(n, problem.Depot, step{end: c.Ready}, r.trips[n].shops, extra)
}

// promising reports whether an extra cost could still better the best.
func (r *router) promising(extra float64) bool {
	if !r.found {
		return extra < r.extra
	}
	r.ties--
	return extra < r.extra-problem.CostNoise || extra < r.extra+problem.CostNoise && r.ties > 0
}

// extend tries each next stop of trip n that lets it finish in time, the cheapest first. The earlier trips cost this much extra.
func (r *router) extend(n, site int, last step, left set, extra float64) {
	if left == 0 {
		r.finish(n, extra+last.extra)
		return
	}
	first := len(r.steps)
	r.addSteps(&r.trips[n], site, last, left)
	slices.SortStableFunc(r.steps[first:], func(a, b step) int { return cmp.Or(cmp.Compare(a.extra, b.extra), cmp.Compare(a.total, b.total)) })
	route := &r.routes[n]
	for i := first; i < len(r.steps) && r.meter.spend(100*left.size()) && r.promising(extra+r.steps[i].extra); i++ {
		next := r.steps[i]
		route.Stops = append(route.Stops, problem.Stop{Site: r.shops[next.shop].site})
		r.extend(n, r.shops[next.shop].site, next, left&^only(next.shop), extra)
		route.Stops = route.Stops[:len(route.Stops)-1]
	}
	r.steps = r.steps[:first]
}

func (r *router) addSteps(t *trip, site int, last step, left set) {
	for i := range left.all() {
		s, after := &r.shops[i], left&^only(i)
		leg := r.p.Leg(site, s.site)
		start := s.Earliest(last.end.Add(leg.Drive))
		rest := r.rest(s.site, start.Add(s.Service), after)
		if !problem.OnTime(start, s.Last) || rest == noWay {
			continue
		}
		next := step{shop: i, end: start.Add(s.Service), km: last.km + leg.Km, total: last.km + leg.Km + rest}
		loaded := next.km
		if after != 0 && r.classes[t.class].PaysFloor {
			loaded = max(loaded, next.total-r.longestWayHome(after))
		}
		next.extra = r.extraFor(t, next.total, loaded)
		r.steps = append(r.steps, next)
	}
}

func (r *router) longestWayHome(shops set) domain.Km {
	var km domain.Km
	for i := range shops.all() {
		km = max(km, r.p.Leg(r.shops[i].site, problem.Depot).Km)
	}
	return km
}

// extraFor returns the least by which a route of this length costs more than the program takes the trip to, whatever its
// load. Both costs rise with the load at one rate, each from its own point on, so the least lies at an end.
func (r *router) extraFor(t *trip, km, loaded domain.Km) float64 {
	c, figures := &r.classes[t.class], r.summary(t.shops)
	figures.Km, figures.LoadedKm = km, loaded
	extra := float64(r.p.Cost(c.truck, figures)) - t.cost
	if !math.IsInf(t.paid, 1) {
		figures.Load = c.Capacity
		extra = min(extra, float64(r.p.Cost(c.truck, figures))-r.costWith(t, c.Capacity))
	}
	return extra
}

func (r *router) finish(n int, extra float64) {
	routes := r.routes[:n+1]
	for _, route := range routes {
		for v := range route.Stops {
			route.Stops[v].Start = 0 // so that the answer does not depend on what was tried before
		}
	}
	verdict, effort := r.timer.Time(timingEffort, routes...)
	r.meter.spend(300 + workPerCall*effort)
	r.unsure = r.unsure || verdict == problem.Undecided
	switch {
	case verdict != problem.Possible:
	case n+1 < len(r.trips):
		r.begin(n+1, extra)
	default:
		r.record(routes, extra)
	}
}

func (r *router) record(routes []problem.Route, extra float64) {
	var starts domain.Clock
	for _, route := range routes {
		for _, visit := range route.Stops {
			starts += visit.Start
		}
	}
	if r.found && extra >= r.extra-problem.CostNoise && starts >= r.starts-domain.Instant {
		return
	}
	r.found, r.best, r.extra, r.starts = true, nil, math.Max(0, extra), starts
	for _, route := range routes {
		r.best = append(r.best, slices.Clone(route.Stops))
	}
}
