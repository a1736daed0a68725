package search

import (
	"cmp"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// stop is a visit, or the depot at either end of a route.
type stop struct {
	site   int32
	split  bool // the site has other visits
	kg     domain.Kg
	leave  domain.Clock // the earliest end of the unloading
	latest domain.Clock // the latest start that keeps this stop and all that depend on it on time
	onward problem.Leg
	// From the depot up to and including this stop. They are true only during local moves.
	kmSoFar domain.Km
	kgSoFar domain.Kg
}

// route keeps its number when it changes trucks. There is one for each truck, so some are empty.
type route struct {
	stops    []stop
	truck    int
	capacity domain.Kg
	rate     domain.Rate // the truck's, with the tie rate
	cost     domain.Money
	perTonne domain.TonneRate // the highest of its sites
	load     domain.Kg
	km       domain.Km
	work     domain.Minutes // driving and unloading, where drivers' rules bind
	overtime overtime
	splits   int // how many stops are at split sites
}

func (r *route) visits() int     { return len(r.stops) - 2 }
func (r *route) room() domain.Kg { return r.capacity - r.load }
func (r *route) copyFrom(other *route) {
	stops := r.stops
	*r = *other
	r.stops = append(stops[:0], other.stops...)
}

// find returns the position of a site that the route visits.
func (r *route) find(site int32) int {
	i := 1
	for r.stops[i].site != site {
		i++
	}
	return i
}

// totals are the figures of a whole state.
type totals struct {
	cost     domain.Money
	excess   domain.Kg // the routes' overloads
	overtime overtime
	stops    int
	used     int // routes with visits
}

// state is one thread's plan in the making. It always keeps the rules of time, access and visits. Trucks may be
// overloaded, drivers may work overtime and sites may be absent, at a price.
type state struct {
	*instance
	random
	totals
	shipped     problem.Selection
	cargoes     []problem.Cargo
	routes      []route
	visitors    [][]int32 // by site, the routes that visit it, in dock order
	absent      []int32   // sites with a cargo and no visit
	placeOf     []place   // by site, one of its visits; true only during local moves
	routeOf     []int     // by truck
	idle        bitset    // trucks with an empty route
	over        bitset    // routes with an overload or overtime
	penalty     float64   // the price of a kilogram too much, in reais
	dutyPenalty float64   // the same for a minute

	// miscut has every split site whose weights cut a bag, and perhaps some whose weights did in a state that was undone.
	miscut       []int32
	cutsAnywhere bool // every multiple of a site's grain is a possible load

	blink   float64        // the chance, in this iteration, of overlooking a place
	absence []domain.Money // by site, the price of leaving it out
	leeway  domain.Money   // how far a recreation may pass its limit, since reassigning trucks can win it back

	timer   *problem.Timer
	journal journal
	scratch scratch
}

// scratch is memory that single steps reuse, so that an iteration allocates nothing.
type scratch struct {
	removed    []removal
	insertions []insertion
	picked     []insertion
	trial      []insertion
	pending    []place
	tails      [2][]stop
	group      []int32
	merged     []int32
	order      []int32
	routes     []problem.Route
	visits     []problem.Stop
	seen       marks // routes that a step has looked at
	flowed     marks // routes on a path of loads
	cutter     problem.Cutter
}

func newState(t *instance) *state {
	sites, trucks := len(t.Sites), len(t.Trucks)
	s := &state{
		instance: t, shipped: make(problem.Selection, len(t.Lots)), cargoes: make([]problem.Cargo, sites),
		routes: make([]route, trucks), visitors: make([][]int32, sites), routeOf: make([]int, trucks),
		absence: make([]domain.Money, sites), placeOf: make([]place, sites), timer: t.NewTimer(),
		idle: newBitset(trucks), over: newBitset(trucks), journal: newJournal(sites, trucks),
		scratch: scratch{seen: newMarks(trucks), flowed: newMarks(trucks)},
	}
	return s
}

// load makes the state the given solution, but shipping something else. Sites whose cargo differs become absent. If
// whole bags cannot be loaded, so do the split sites whose weights cut a bag.
func (s *state) load(from *problem.Solution, shipped problem.Selection) {
	s.ship(shipped)
	skip := make([]bool, len(s.Sites))
	for lot, kg := range shipped {
		if kg != from.Shipped[lot] {
			skip[s.Lots[lot].Site] = true
		}
	}
	onTime := s.loadRoutes(from.Routes, skip)
	if onTime && !s.packable() {
		// An iteration checks only the routes that it touches, so none may start out with loads that bags cannot make.
		for _, site := range s.miscut {
			skip[site] = true
		}
		onTime = s.loadRoutes(from.Routes, skip)
	}
	if !onTime {
		s.loadRoutes(nil, skip) // without a site that was a shortcut, the rest is late
	}
}

func (s *state) ship(shipped problem.Selection) {
	stale := make([]bool, len(s.Sites))
	for lot, kg := range shipped {
		if site := s.Lots[lot].Site; kg != s.shipped[lot] {
			stale[site], s.cargoes[site] = true, problem.Cargo{}
		}
	}
	for lot, kg := range shipped {
		if site := s.Lots[lot].Site; stale[site] {
			s.cargoes[site] = s.With(s.cargoes[site], lot, kg)
		}
	}
	copy(s.shipped, shipped)
	s.cutsAnywhere = s.Day.Rules.MinPart == 0 && !slices.ContainsFunc(s.cargoes, func(c problem.Cargo) bool { return len(c.Piles) > 1 })
}

// loadRoutes starts afresh from routes less the skipped sites, and reports whether they are on time.
func (s *state) loadRoutes(routes []problem.Route, skip []bool) bool {
	s.totals, s.absent, s.miscut = totals{}, s.absent[:0], s.miscut[:0]
	for site := range s.visitors {
		s.visitors[site] = s.visitors[site][:0]
	}
	for r := range s.routes {
		s.routes[r] = route{stops: append(s.routes[r].stops[:0], stop{}, stop{latest: s.ReturnBy})}
		s.assign(r, r)
	}
	s.journal.begin(s)
	type arrival struct {
		route, site int32
		start       domain.Clock
	}
	var arrivals []arrival
	for _, route := range routes {
		for _, visit := range route.Stops {
			if !skip[visit.Site] {
				s.addStop(route.Truck, s.routes[route.Truck].visits()+1, int32(visit.Site), visit.Kg)
				arrivals = append(arrivals, arrival{int32(route.Truck), int32(visit.Site), visit.Start})
			}
		}
	}
	slices.SortStableFunc(arrivals, func(a, b arrival) int { return cmp.Compare(a.start, b.start) })
	for _, a := range arrivals {
		s.visitors[a.site] = append(s.visitors[a.site], a.route)
	}
	for site := range s.visitors {
		if len(s.visitors[site]) == 0 && s.cargoes[site].Kg > 0 {
			s.absent = append(s.absent, int32(site))
		}
		s.markSplit(int32(site))
		if len(s.visitors[site]) > 1 && !s.cutsAsWeighed(int32(site)) {
			s.miscut = append(s.miscut, int32(site))
		}
	}
	return s.retimeTouched() && s.drivable()
}

// solution copies routes of this state's shipment out for others.
func (s *state) solution(routes []route) *problem.Solution {
	var list []problem.Route
	for r := range routes {
		if routes[r].visits() > 0 {
			list = append(list, s.export(&routes[r]))
		}
	}
	if s.DriverRules {
		for _, group := range s.Tied(list) {
			s.timer.Time(timingEffort, group...) // as when the state was accepted, so it succeeds
		}
	}
	return s.NewSolution(s.shipped, list)
}

func (s *state) export(r *route) problem.Route {
	return problem.Route{Truck: r.truck, Stops: s.appendVisits(make([]problem.Stop, 0, r.visits()), r)}
}

func (s *state) appendVisits(visits []problem.Stop, r *route) []problem.Stop {
	for i := 1; i <= r.visits(); i++ {
		stop := &r.stops[i]
		visits = append(visits, problem.Stop{Site: int(stop.site), Kg: stop.kg, Start: stop.leave.Add(-s.Sites[stop.site].Service)})
	}
	return visits
}

// overload measures a lack of room. The overloadBase keeps a few kilograms too many from being nearly free.
func (s *state) overload(room domain.Kg) domain.Kg {
	if room >= 0 {
		return 0
	}
	return s.overloadBase - room
}

func (s *state) valid() bool { return s.excess == 0 && s.overtime == 0 && len(s.absent) == 0 }

// workable reports whether the touched routes can be loaded and driven.
func (s *state) workable() bool { return s.packable() && s.drivable() }
