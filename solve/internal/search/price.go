package search

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// tieRate is what a kilometre costs the search on a day when it may be free. It is too little to outweigh a centavo.
const tieRate domain.Rate = 1e-6

// charges are what a route's first stop and each further one cost, besides the kilometres.
type charges struct{ first, further domain.Money }

func (c charges) of(stops int) domain.Money {
	if stops == 0 {
		return 0
	}
	return c.first + c.further*domain.Money(stops-1)
}

// findCharges reads the charges off the prices, which spares the inner loop from asking.
func (t *instance) findCharges() {
	if slices.ContainsFunc(t.Trucks, func(t problem.Truck) bool { return !t.Additive || t.Vehicle.Tariff.ByTonne }) {
		return
	}
	for truck := range t.Trucks {
		first := t.Cost(truck, domain.TripSummary{Stops: 1})
		t.charges = append(t.charges, charges{first, t.Cost(truck, domain.TripSummary{Stops: 2}) - first})
	}
}

func (r *route) summary() domain.TripSummary {
	loaded := r.km - r.stops[len(r.stops)-2].onward.Km
	return domain.TripSummary{Km: r.km, LoadedKm: loaded, Stops: r.visits(), Load: r.load, PerTonne: r.perTonne}
}

// costOf is a trip's cost as the search counts it.
func (t *instance) costOf(truck int, trip domain.TripSummary) domain.Money {
	return t.Cost(truck, trip) + t.tie.Over(trip.Km)
}

// reprice brings a route's cost, and the total, up to date.
func (s *state) reprice(route *route) {
	cost := route.rate.Over(route.km)
	if s.Tariffs {
		cost = s.costWith(route, route)
	}
	s.cost, route.cost = s.cost+cost-route.cost, cost
}

// costWith returns what a route would cost with the truck of another.
func (s *state) costWith(route, other *route) domain.Money {
	if s.charges != nil {
		return other.rate.Over(route.km) + s.charges[other.truck].of(route.visits())
	}
	return s.costOf(other.truck, route.summary())
}

// withVisit returns a route's summary with the least of the site in hand on board, before any detour.
func (s *state) withVisit(q *query, route *route) domain.TripSummary {
	trip := route.summary()
	trip.Stops, trip.Load, trip.PerTonne = trip.Stops+1, trip.Load+q.least, max(trip.PerTonne, q.rules.PerTonne)
	return trip
}

// stopCharge returns a charge and a rate such that a visit adds at least the charge and the rate on its detour.
func (s *state) stopCharge(q *query, route *route) (domain.Money, domain.Rate) {
	switch {
	case s.charges != nil && route.visits() == 0:
		return s.charges[route.truck].first, route.rate
	case s.charges != nil:
		return s.charges[route.truck].further, route.rate
	case !s.Trucks[route.truck].Additive:
		return 0, 0
	}
	return s.costOf(route.truck, s.withVisit(q, route)) - route.cost, route.rate
}

// priceInsertion works out what an insertion adds under any tariff.
func (s *state) priceInsertion(q *query, o *insertion) {
	route := &s.routes[o.route]
	truck := &s.Trucks[route.truck]
	if truck.Additive && !truck.ByLoad {
		return
	}
	before, after := &route.stops[o.position-1], &route.stops[o.position]
	in, out := q.to[before.site].Km, q.from[after.site].Km
	trip := s.withVisit(q, route)
	trip.Km += in + out - before.onward.Km
	if o.position > route.visits() {
		trip.LoadedKm += in
	} else {
		trip.LoadedKm += in + out - before.onward.Km
	}
	o.cost = s.costOf(route.truck, trip) - route.cost
	if route.visits() == 0 {
		o.cost *= domain.Money(q.discount)
	}
	if truck.ByLoad {
		o.paid, o.perTonne = q.least+s.FreeRoom(route.truck, trip), trip.PerTonne
	}
}

// surcharge returns what the insertion costs more if it brings this weight.
func (o *insertion) surcharge(kg domain.Kg) domain.Money { return o.perTonne.For(max(0, kg-o.paid)) }

// jointSurcharge is the least that insertions cost more if they bring a weight together.
func jointSurcharge(insertions []insertion, kg domain.Kg) domain.Money {
	for i := range insertions {
		if o := &insertions[i]; o.perTonne > 0 {
			kg -= min(o.paid, o.room)
		} else {
			kg -= o.room
		}
	}
	var cost domain.Money
	for filled := domain.TonneRate(0); kg > 0; {
		var rate domain.TonneRate
		var room domain.Kg
		for i := range insertions {
			switch o := &insertions[i]; {
			case o.perTonne <= filled:
			case rate == 0 || o.perTonne < rate:
				rate, room = o.perTonne, max(0, o.room-o.paid)
			case o.perTonne == rate:
				room += max(0, o.room-o.paid)
			}
		}
		if rate == 0 {
			return cost + filled.For(kg)
		}
		cost, kg, filled = cost+rate.For(min(kg, room)), kg-room, rate
	}
	return cost
}

// balance moves weight between the visits to a site, to where it is paid for anyway or costs less.
func (s *state) balance(site int32) {
	for _, from := range s.visitors[site] {
		for _, to := range s.visitors[site] {
			if from != to && s.Trucks[s.routes[from].truck].ByLoad {
				s.shiftCheaply(site, int(from), int(to))
			}
		}
	}
}

// shiftCheaply tries the weights at which either truck's cost changes slope, and the most that can move.
func (s *state) shiftCheaply(site int32, from, to int) {
	cargo, giver, taker := &s.cargoes[site], &s.routes[from], &s.routes[to]
	giving := place{from, giver.find(site)}
	most := min(s.at(giving).kg-cargo.Least, taker.room()) / cargo.Grain * cargo.Grain
	if most <= 0 {
		return
	}
	given, taken := giver.summary(), taker.summary()
	dear, free := giver.load-s.Trucks[giver.truck].Vehicle.Tariff.PaidKg, s.FreeRoom(taker.truck, taken)
	if dear <= 0 {
		return
	}
	best, lowest := domain.Kg(0), giver.cost+taker.cost-1e-4
	for _, kg := range [...]domain.Kg{dear, dear + cargo.Grain - 1, free, free + cargo.Grain - 1, most} {
		kg = min(most, kg/cargo.Grain*cargo.Grain)
		given.Load, taken.Load = giver.load-kg, taker.load+kg
		if cost := s.costOf(giver.truck, given) + s.costOf(taker.truck, taken); cost < lowest {
			best, lowest = kg, cost
		}
	}
	if best > 0 {
		s.shift(giving, place{to, taker.find(site)}, best)
	}
}

// variableShare returns the share of the cost that is not charges by the trip, which most iterations leave alone.
func (s *state) variableShare() float64 {
	if s.charges == nil || s.cost <= 0 {
		return 1
	}
	var fixed domain.Money
	for r := range s.routes {
		fixed += s.charges[s.routes[r].truck].of(min(1, s.routes[r].visits()))
	}
	return max(leastVariableShare, 1-float64(fixed/s.cost))
}
