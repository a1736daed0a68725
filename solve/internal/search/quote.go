package search

import (
	"despacho/domain"
	"despacho/solve/internal/problem"
)

// offer is an on-time place for a visit.
type offer struct {
	place
	cost          domain.Money
	room          domain.Kg
	start, latest domain.Clock
	// Where weight costs money, cost covers only paid of it, and the rest costs perTonne.
	paid     domain.Kg
	perTonne domain.TonneRate
}

// quote collects the offers for one site.
type quote struct {
	site       int32
	rules      *problem.Site
	kg, least  domain.Kg // all of its cargo, and the least that a visit brings
	to, from   []problem.Leg
	admits     bitset
	everywhere bool // all routes and classes are asked, however many
	canSplit   bool
	leastRoom  domain.Kg // in which a part is worth offering
	fewest     int       // sets of fewer visits are passed over
	discount   float64   // on opening a route
	price      domain.Money
	single     offer // the best single visit; its position is 0 if there is none
}

// quoteRoutes asks the routes in use: all on a small day, else those just changed and those near the site.
func (s *state) quoteRoutes(q *quote) {
	if q.everywhere || s.used <= allRoutesUpTo && len(s.routes) <= 4*allRoutesUpTo {
		// The changed routes go first, since their offers are mostly the ones to beat.
		for _, r := range s.journal.routes {
			if s.routes[r].visits() > 0 {
				s.quoteRoute(q, r)
			}
		}
		for r := range s.routes {
			if s.routes[r].visits() > 0 && !s.journal.routeMarks.has(r) {
				s.quoteRoute(q, r)
			}
		}
		return
	}
	seen := &s.scratch.seen
	seen.reset()
	ask := func(r int) {
		if seen.add(r) && s.routes[r].visits() > 0 {
			s.quoteRoute(q, r)
		}
	}
	for _, r := range s.journal.routes {
		ask(r)
	}
	near := s.neighbours[q.site]
	for _, site := range near[:min(len(near), nearSites)] {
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

// quoteIdle asks one idle truck of each class, or as many as the site could fill.
func (s *state) quoteIdle(q *quote) {
	if s.used == len(s.routes) {
		return
	}
	pin, from := q.rules.Pin, s.below(len(s.routes))
	if pin != problem.NoTruck && s.idle.has(pin) {
		s.quoteRoute(q, s.routeOf[pin])
	}
	for n := 0; n < len(s.classes) && (n < idleClasses || q.everywhere); n++ {
		class := s.classes[(from+n)%len(s.classes)]
		first := nextCommon(s.idle, class, q.admits, from)
		for truck, left, visits := first, q.kg, 0; truck >= 0; {
			if truck != pin {
				s.quoteRoute(q, s.routeOf[truck])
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

// quoteRoute looks for the route's best single visit, and notes the places where it could take a part.
func (s *state) quoteRoute(q *quote, r int) {
	route := &s.routes[r]
	room := route.room()
	shares := q.canSplit && (room > 0 || route.splits > 0)
	rate, ceiling := route.rate, q.price
	if !shares && route.splits == 0 && room < q.kg {
		ceiling -= s.fineFor(s.overload(room-q.kg) - s.overload(room))
	}
	if s.shortcuts {
		ceiling = priceless
	}
	if ceiling <= 0 || !q.admits.has(route.truck) {
		return
	}
	var charge domain.Money
	if s.Tariffs {
		charge, rate = s.stopCharge(q, route)
	}
	if route.visits() == 0 {
		charge, rate = charge*domain.Money(q.discount), rate*domain.Rate(q.discount)
	}
	spareDuty := domain.Minutes(-1) // worked out when first needed
	rules, stops := q.rules, route.stops
	to, from := q.to, q.from
	lastStart, firstEnd := rules.Last+domain.Instant, rules.Open.Add(rules.Service)-domain.Instant
	reached, noted := route.splits == 0, false
	for i := 1; i < len(stops); i++ {
		before, after := &stops[i-1], &stops[i]
		if after.latest < firstEnd {
			continue
		}
		if before.leave > lastStart {
			break
		}
		in, out := &to[before.site], &from[after.site]
		cost := charge + rate.Over(in.Km+out.Km-before.onward.Km)
		if cost >= ceiling {
			continue
		}
		start, deadline := rules.Earliest(before.leave.Add(in.Drive)), after.latest.Add(-out.Drive-rules.Service)
		if start > lastStart || !problem.OnTime(start, deadline) || s.chance(s.blink) {
			continue
		}
		o := offer{place: place{r, i}, cost: cost, start: start}
		var surcharge domain.Money
		if s.Tariffs {
			s.priceOffer(q, &o)
			cost, surcharge = o.cost, o.surcharge(q.kg)
			if cost >= ceiling {
				continue
			}
		}
		if s.DriverRules {
			if spareDuty < 0 {
				spareDuty = max(0, s.spareDuty(route))
			}
			if in.Drive+rules.Service+out.Drive-before.onward.Drive > spareDuty || !s.drivableWith(route, i, q.site) {
				continue
			}
		}
		if !reached && room < q.kg {
			room, reached = s.reach(r, q.kg), true
		}
		price := cost + surcharge + s.fineFor(s.overload(room-q.kg)-s.overload(room))
		if price < q.price && q.fewest == 0 && (rules.Pin == problem.NoTruck || rules.Pin == route.truck) {
			o.latest, o.room = deadline, room
			q.price, q.single = price, o
		}
		if shares && room >= q.leastRoom && (room < q.kg || surcharge > 0 || cost < -problem.CostNoise || s.shortcuts || rules.Pin != problem.NoTruck) {
			o.latest, o.room = rules.Latest(deadline), room-room%s.cargoes[q.site].Grain
			if noted && !rules.Dock && !s.shortcuts {
				s.scratch.offers = s.scratch.offers[:len(s.scratch.offers)-1]
			}
			s.scratch.offers, noted = append(s.scratch.offers, o), true
		}
		// At a dock a dearer place may be the one that fits beside another truck's.
		if !s.shortcuts {
			ceiling = min(ceiling, q.price)
			if !noted || !rules.Dock {
				ceiling = min(ceiling, cost)
			}
		}
	}
}
