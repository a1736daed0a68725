package exact

import (
	"cmp"
	"math"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// tieEffort bounds the stops tried in search of earlier unloadings at the same cost.
const tieEffort = 5000

// timetable finds the cheapest stop orders with which tied trips are on time together.
type timetable struct {
	*tours
	meter  *meter
	trips  []trip
	orders [][]int // by trip, its shops so far

	extra  float64 // over the trips' own costs: that of best, or the allowance until there is one
	best   [][]problem.Visit
	starts domain.Clock // summed over best
	ties   int
}

// schedule returns the trips' visits and what the docks add to their cost, or nil if that is the allowance or more.
// The answer means nothing if the meter has stopped.
func (t *tours) schedule(trips []trip, allowance float64, m *meter) ([][]problem.Visit, float64) {
	tt := timetable{tours: t, meter: m, trips: trips, orders: make([][]int, len(trips)), extra: allowance}
	// Two trips that cannot get along are found at once, whatever the orders of the others.
	for a := 0; a < len(trips) && len(trips) > 2; a++ {
		for _, other := range trips[:a] {
			if trips[a].shops&other.shops == 0 {
				continue
			}
			if visits, _ := t.schedule([]trip{other, trips[a]}, allowance, m); visits == nil {
				return nil, allowance
			}
		}
	}
	tt.begin(0, 0)
	return tt.best, tt.extra
}

func (t *timetable) begin(r int, extra float64) {
	c := &t.classes[t.trips[r].class]
	t.extend(r, problem.Depot, c.Ready, t.trips[r].shops, extra-t.trips[r].cost)
}

// promising reports whether an extra cost could still better the best.
func (t *timetable) promising(extra float64) bool {
	if t.best == nil {
		return extra < t.extra
	}
	t.ties++
	return extra < t.extra-problem.CostNoise || extra < t.extra+problem.CostNoise && t.ties < tieEffort
}

// extend tries each next stop of trip r that lets it finish in time, the cheapest first.
func (t *timetable) extend(r, site int, leaving domain.Clock, left set, extra float64) {
	rate := t.classes[t.trips[r].class].Rate
	if left == 0 {
		t.finish(r, extra+float64(rate.Over(t.p.Leg(site, problem.Depot).Km)))
		return
	}
	type step struct {
		shop       int
		end        domain.Clock
		leg, total float64
	}
	steps := make([]step, 0, 8)
	for i := range left.all() {
		s := &t.shops[i]
		leg := t.p.Leg(site, s.site)
		start := s.Earliest(leaving.Add(leg.Drive))
		if rest := t.rest(s.site, start.Add(s.Service), left&^only(i)); problem.OnTime(start, s.Last) && rest != noWay {
			steps = append(steps, step{i, start.Add(s.Service), float64(rate.Over(leg.Km)), float64(rate.Over(leg.Km + rest))})
		}
	}
	slices.SortStableFunc(steps, func(a, b step) int { return cmp.Compare(a.total, b.total) })
	for _, next := range steps {
		if !t.meter.spend(100*left.size()) || !t.promising(extra+next.total) {
			return
		}
		t.orders[r] = append(t.orders[r], next.shop)
		t.extend(r, t.shops[next.shop].site, next.end, left&^only(next.shop), extra+next.leg)
		t.orders[r] = t.orders[r][:len(t.orders[r])-1]
	}
}

func (t *timetable) finish(r int, extra float64) {
	visits := t.queue(t.trips[:r+1], t.orders[:r+1], t.meter)
	if visits == nil {
		return
	}
	if r+1 < len(t.trips) {
		t.begin(r+1, extra)
		return
	}
	var starts domain.Clock
	for _, route := range visits {
		for _, visit := range route {
			starts += visit.Start
		}
	}
	if t.best == nil || extra < t.extra-problem.CostNoise || starts < t.starts-domain.Instant {
		t.best, t.extra, t.starts = visits, math.Max(0, extra), starts
	}
}
