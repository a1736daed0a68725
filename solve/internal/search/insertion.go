package search

import (
	"despacho/domain"
	"despacho/solve/internal/problem"
)

// insertion is an on-time place for a visit.
type insertion struct {
	place
	cost          domain.Money
	room          domain.Kg
	start, latest domain.Clock
	// Where weight costs money, cost covers only paid of it, and the rest costs perTonne.
	paid     domain.Kg
	perTonne domain.TonneRate
}

// query collects the insertions for one site.
type query struct {
	site        int32
	rules       *problem.SiteRules
	kg, least   domain.Kg // all of its cargo, and the least that a visit brings
	to, from    []problem.Leg
	admits      bitset
	everywhere  bool // all routes and classes are asked, however many
	canSplit    bool
	alwaysParts bool      // even a truck with room for all of it may be asked for a part
	leastRoom   domain.Kg // in which a part is worth noting
	fewest      int       // sets of fewer visits are passed over
	discount    float64   // on opening a route
	price       domain.Money
	single      insertion // the best single visit; its position is 0 if there is none
}

// scanRoutes asks the routes in use: all on a small day, else those just changed and those near the site.
func (s *state) scanRoutes(q *query) {
	if q.everywhere || s.used <= allRoutesUpTo && len(s.routes) <= 4*allRoutesUpTo {
		// The changed routes go first, since their insertions are mostly the ones to beat.
		for _, r := range s.journal.routes {
			if s.routes[r].visits() > 0 {
				s.scanRoute(q, r)
			}
		}
		for r := range s.routes {
			if s.routes[r].visits() > 0 && !s.journal.routeMarks.has(r) {
				s.scanRoute(q, r)
			}
		}
		return
	}
	seen := &s.scratch.seen
	seen.reset()
	ask := func(r int) {
		if seen.add(r) && s.routes[r].visits() > 0 {
			s.scanRoute(q, r)
		}
	}
	for _, r := range s.journal.routes {
		ask(r)
	}
	near, reach := s.neighbours[q.site], s.nearSites()
	if 2*q.rules.Bars >= len(s.Trucks) {
		reach *= 2
	}
	for _, site := range near[:min(len(near), reach)] {
		for _, r := range s.visitors[site] {
			ask(int(r))
		}
	}
	for range farRoutes {
		ask(s.below(len(s.routes)))
	}
	if q.rules.Pin != problem.NoTruck {
		ask(s.routeOf[q.rules.Pin])
	}
}

// nearSites returns of how many neighbours a site asks the routes. Fewer will do where routes are short, since each neighbour
// then brings a new one, and where they are long, since each then takes long to scan.
func (s *state) nearSites() int {
	length := max(1, s.stops/max(1, s.used))
	return min(mostNearSites, max(fewestNearSites, min(nearRoutes*length, nearStops/length)))
}

// scanIdle asks one idle truck of each class, or as many as the site could fill.
func (s *state) scanIdle(q *query) {
	if s.used == len(s.routes) {
		return
	}
	pin, from := q.rules.Pin, s.below(len(s.routes))
	if pin != problem.NoTruck && s.idle.has(pin) {
		s.scanRoute(q, s.routeOf[pin])
	}
	for n := 0; n < len(s.classes) && (n < idleClasses || q.everywhere); n++ {
		class := s.classes[(from+n)%len(s.classes)]
		first := nextCommon(s.idle, class, q.admits, from)
		for truck, left, visits := first, q.kg, 0; truck >= 0; {
			if truck != pin {
				s.scanRoute(q, s.routeOf[truck])
			}
			left, visits = left-s.Trucks[truck].Capacity+s.cargoes[q.site].Piles[0].Size-1, visits+1
			if left <= 0 && visits >= q.fewest || visits == q.rules.Visits {
				break
			}
			truck = nextCommon(s.idle, class, q.admits, truck+1)
			if truck == first {
				break
			}
		}
	}
}

// scanRoute looks for the route's best single visit, and notes the places where it could take a part.
func (s *state) scanRoute(q *query, r int) {
	route := &s.routes[r]
	room := route.room()
	shares := q.canSplit && (room > 0 || route.splits > 0)
	ceiling := q.price
	if !shares && route.splits == 0 && room < q.kg {
		ceiling -= s.penaltyFor(s.overload(room-q.kg) - s.overload(room))
	}
	if s.shortcuts {
		ceiling = infiniteCost
	}
	if ceiling <= 0 || !q.admits.has(route.truck) {
		return
	}
	charge, rate := domain.Money(0), route.rate
	if s.Tariffs {
		charge, rate = s.stopCharge(q, route)
	}
	if route.visits() == 0 {
		charge, rate = charge*domain.Money(q.discount), rate*domain.Rate(q.discount)
	}
	rules, stops := q.rules, route.stops
	to, from := q.to, q.from
	lastStart, firstEnd := rules.Last+domain.Instant, rules.Open.Add(rules.Service)-domain.Instant
	reached, noted := route.splits == 0, false
	for i, forDetour := 1, ceiling-charge; i < len(stops); i++ {
		before, after := &stops[i-1], &stops[i]
		if after.latest < firstEnd {
			continue
		}
		if before.leave > lastStart {
			break
		}
		in, out := &to[before.site], &from[after.site]
		cost := rate.Over(in.Km + out.Km - before.onward.Km)
		if cost >= forDetour {
			continue
		}
		start, deadline := rules.Earliest(before.leave.Add(in.Drive)), after.latest.Add(-out.Drive-rules.Service)
		if start > lastStart || !problem.OnTime(start, deadline) || s.chance(s.blink) {
			continue
		}
		o := insertion{place: place{r, i}, cost: charge + cost, start: start}
		var surcharge domain.Money
		if s.freightRules {
			if !s.passesFreightRules(q, &o, ceiling) {
				continue
			}
			surcharge = o.surcharge(q.kg)
		}
		if !reached && room < q.kg {
			room, reached = s.reach(r, q.kg), true
		}
		price := o.cost + surcharge + s.penaltyFor(s.overload(room-q.kg)-s.overload(room))
		if price < q.price && q.fewest == 0 && (rules.Pin == problem.NoTruck || rules.Pin == route.truck) {
			o.latest, o.room = deadline, room
			q.price, q.single = price, o
		}
		if shares && room >= q.leastRoom && (room < q.kg || surcharge > 0 || o.cost < -problem.CostNoise || q.alwaysParts) {
			o.latest, o.room = rules.Latest(deadline), room-room%s.cargoes[q.site].Grain
			if noted && !rules.Dock && !s.shortcuts {
				s.scratch.insertions = s.scratch.insertions[:len(s.scratch.insertions)-1]
			}
			s.scratch.insertions, noted = append(s.scratch.insertions, o), true
		}
		if s.shortcuts {
			continue
		}
		if q.price < ceiling {
			ceiling = q.price
		}
		// At a dock a dearer place may be the one that fits beside another truck's.
		if o.cost < ceiling && (!noted || !rules.Dock) {
			ceiling = o.cost
		}
		forDetour = ceiling - charge
	}
}

// passesFreightRules prices an insertion in full, and reports whether it stays below the ceiling and the driver can make it.
func (s *state) passesFreightRules(q *query, o *insertion, ceiling domain.Money) bool {
	if s.charges == nil {
		s.priceInsertion(q, o)
	}
	route := &s.routes[o.route]
	truck := &s.Trucks[route.truck]
	if o.cost >= ceiling || !truck.DriverRules {
		return o.cost < ceiling
	}
	before, after := &route.stops[o.position-1], &route.stops[o.position]
	work := route.work + q.to[before.site].Drive + q.rules.Service + q.from[after.site].Drive - before.onward.Drive
	least := s.overtimeOf(work - truck.Limits.MaxDuty - domain.Instant)
	if !s.softDuty {
		return least == 0 && s.drivableWith(route, o.position, q.site)
	}
	if o.cost+s.penaltyForOvertime(least-route.overtime) >= ceiling {
		return false
	}
	o.cost += s.penaltyForOvertime(s.overtimeWith(route, o.position, q.site) - route.overtime)
	return o.cost < ceiling
}
