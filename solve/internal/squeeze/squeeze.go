// Package squeeze looks for any routes that serve given cargoes, whatever they cost. It puts every visit on a truck,
// late or overloaded if need be, and moves visits about until no route is at fault. A site weighs more for as long as
// its route is at fault, for time and for load apart, so the search learns which sites are hard to place and leaves dead ends.
package squeeze

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// Scale is what is usual on a day. Faults are measured against it.
type Scale struct {
	Trip domain.Minutes // a direct trip
	Lot  domain.Kg
}

// Squeezer is one thread's search. It reuses its memory from one Start to the next.
type Squeezer struct {
	p          *problem.Problem
	dice       *rand.Rand
	timer      *problem.Timer
	neighbours [][]int32
	scale      Scale
	perKg      domain.Minutes // the lateness that is as bad as a kilogram too much
	breaks     bool           // some site has one

	cargoes  []problem.Cargo
	sites    []int32   // those with a cargo
	routes   []route   // by truck
	visitors [][]int32 // by site, its trucks in dock order
	faulty   []int     // the trucks whose routes are at fault

	weights    []faults // by site
	loadFactor float64  // multiplies the price of every overload
	lately     faults   // the faulty routes of each round, summed since the weights were revised

	rounds       int
	faultyRounds int // the faulty routes of each round, summed
	closest      domain.Minutes

	drafts [2]route // what two routes would become
	middle []stop
	calls  []problem.Stop
}

// New prepares for a problem. neighbours lists each site's nearest others.
func New(p *problem.Problem, neighbours [][]int32, scale Scale, dice *rand.Rand) *Squeezer {
	return &Squeezer{
		p: p, dice: dice, timer: p.NewTimer(), neighbours: neighbours, scale: scale,
		perKg:  lotFault * scale.Trip / domain.Minutes(scale.Lot),
		breaks: slices.ContainsFunc(p.Sites, func(site problem.SiteRules) bool { return site.Breaks != nil }),
		routes: make([]route, len(p.Trucks)), visitors: make([][]int32, len(p.Sites)), weights: make([]faults, len(p.Sites)),
	}
}

// Start takes valid routes that serve some of the cargoes in full, and puts each other site where it does the least
// harm. It reports false if some site can have no visit.
func (s *Squeezer) Start(routes []problem.Route, cargoes []problem.Cargo) bool {
	s.cargoes, s.sites, s.faulty = cargoes, s.sites[:0], s.faulty[:0]
	s.loadFactor, s.lately, s.rounds, s.faultyRounds = 1, faults{}, 0, 0
	clear(s.weights)
	s.load(routes)
	for site := range int32(len(cargoes)) {
		if cargoes[site].Kg == 0 {
			continue
		}
		s.sites = append(s.sites, site)
		if len(s.visitors[site]) == 0 && !s.force(site) {
			return false
		}
	}
	s.closest = s.excess()
	return true
}

func (s *Squeezer) load(routes []problem.Route) {
	for truck := range s.routes {
		out, home := stop{leave: s.p.Trucks[truck].Ready}, stop{last: s.p.ReturnBy, latest: s.p.ReturnBy}
		s.routes[truck] = route{truck: truck, capacity: s.p.Trucks[truck].Capacity, stops: append(s.routes[truck].stops[:0], out, home)}
	}
	for site := range s.visitors {
		s.visitors[site] = s.visitors[site][:0]
	}
	type arrival struct {
		truck int
		problem.Stop
	}
	var arrivals []arrival
	for _, given := range routes {
		r := &s.routes[given.Truck]
		for _, visit := range given.Stops {
			r.stops = slices.Insert(r.stops, r.visits()+1, s.newStop(int32(visit.Site), visit.Kg))
			arrivals = append(arrivals, arrival{given.Truck, visit})
		}
	}
	slices.SortStableFunc(arrivals, func(a, b arrival) int { return cmp.Compare(a.Start, b.Start) })
	for _, a := range arrivals {
		site := int32(a.Site)
		if earlier := s.visitors[site]; len(earlier) > 0 {
			s.handOver(s.stopAt(earlier[len(earlier)-1], site), s.stopAt(int32(a.truck), site), a.Start)
		}
		s.visitors[site] = append(s.visitors[site], int32(a.truck))
	}
	for site := range s.visitors {
		s.number(int32(site))
	}
	for truck := range s.routes {
		s.remeasure(&s.routes[truck])
	}
}

// force gives a site one visit, at the place with the lowest price.
func (s *Squeezer) force(site int32) bool {
	visit, rules := []stop{s.newStop(site, s.cargoes[site].Kg)}, &s.p.Sites[site]
	var best *route
	position, lowest := 0, math.Inf(1)
	for truck := range s.routes {
		if !rules.Admits[truck] || rules.Pin != problem.NoTruck && rules.Pin != truck {
			continue
		}
		r := &s.routes[truck]
		for i := 1; i < len(r.stops); i++ {
			if added := s.priceOf(r, i, visit, r, i) - r.price; added < lowest {
				best, position, lowest = r, i, added
			}
		}
	}
	if best == nil || visit[0].kg < rules.LeastVisit {
		return false
	}
	best.stops = slices.Insert(best.stops, position, visit...)
	s.visitors[site] = append(s.visitors[site], int32(best.truck))
	s.remeasure(best)
	return true
}

// Run makes up to so many rounds, each about as long as an iteration of ruin and recreate. It stops, and reports true, as
// soon as no route is at fault. Whole bags, and meals at shared docks, are then still to be checked.
func (s *Squeezer) Run(rounds int) bool {
	for range rounds {
		for range movesPerRound {
			if len(s.faulty) == 0 {
				return true
			}
			s.move()
		}
		s.learn()
	}
	return len(s.faulty) == 0
}

// Outcome says how near the search has come since Start.
type Outcome struct {
	Closest float64 // the least that the routes' faults have added up to, in direct trips
	Faulty  float64 // how many routes were at fault, on average
}

// Outcome reports on the rounds since Start.
func (s *Squeezer) Outcome() Outcome {
	return Outcome{Closest: float64(s.closest / s.scale.Trip), Faulty: float64(s.faultyRounds) / float64(max(1, s.rounds))}
}

func (s *Squeezer) excess() (sum domain.Minutes) {
	for _, truck := range s.faulty {
		sum += s.routes[truck].excess
	}
	return sum
}

// Routes returns the routes that have visits.
func (s *Squeezer) Routes() []problem.Route {
	var routes []problem.Route
	for truck := range s.routes {
		if r := &s.routes[truck]; r.visits() > 0 {
			routes = append(routes, problem.Route{Truck: truck, Stops: r.appendVisits(nil)})
		}
	}
	return routes
}
