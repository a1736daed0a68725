package search

import (
	"despacho/domain"
	"despacho/solve/internal/problem"
)

// exchange swaps two routes' trucks.
func (s *state) exchange(a, b int) {
	truckA, truckB := s.touch(a).truck, s.touch(b).truck
	s.assign(a, truckB)
	s.assign(b, truckA)
}

// suits reports whether a route's visit to a site could be made by another truck.
func (s *state) suits(route *route, site int32, truck int) bool {
	return s.admits[site].has(truck) && s.Sites[site].Pin != route.truck
}

// unsuited counts the visits of route a that the truck of route b could not make.
func (s *state) unsuited(a, b int) (count int) {
	route := &s.routes[a]
	for i := route.visits(); i > 0; i-- {
		if !s.suits(route, route.stops[i].site, s.routes[b].truck) {
			count++
		}
	}
	return count
}

// exchangeNear gives a route near the seed another truck, and removes what then may not enter or does not fit.
func (s *state) exchangeNear(seed int32) {
	if len(s.visitors[seed]) == 0 {
		return
	}
	a, b := int(s.visitors[seed][0]), s.below(len(s.routes))
	for tries := 0; tries < 4 && (a == b || !s.barred && s.classOf[s.routes[a].truck] == s.classOf[s.routes[b].truck]); tries++ {
		b = s.below(len(s.routes))
	}
	if near := s.neighbours[seed]; s.chance(nearExchangeChance) {
		if visitors := s.visitors[near[s.below(min(len(near), exchangeNeighbours))]]; len(visitors) > 0 {
			b = int(visitors[0])
		}
	}
	if a == b || s.barred && s.unsuited(a, b)+s.unsuited(b, a) > mostUnsuited {
		return
	}
	for _, pair := range [...][2]int{{a, b}, {b, a}} {
		route, truck := &s.routes[pair[0]], s.routes[pair[1]].truck
		for i := route.visits(); i > 0; i-- {
			if site := route.stops[i].site; !s.suits(route, site, truck) || s.Trucks[truck].Ready > route.stops[i].latest {
				s.remove(site)
			}
		}
	}
	s.exchange(a, b)
	for _, r := range [...]int{a, b} {
		s.unload(r)
		route := &s.routes[r]
		for i := 1 + s.below(route.visits()); route.room() < 0; i = min(i, route.visits()) {
			s.remove(route.stops[i].site)
		}
	}
}

// reassign gives each changed route the truck that lowers the price most, so that long routes get the cheap trucks
// where the loads allow. It reports whether all stops are still on time.
func (s *state) reassign() bool {
	if len(s.classes) == 1 {
		return true
	}
	retime := false
	for n := 0; n < len(s.journal.routes) && n < reassignRoutes; n++ {
		a := s.journal.routes[n]
		best, saving := -1, domain.Money(problem.CostNoise)
		consider := func(b int) {
			if gain := s.exchangeGain(&s.routes[a], &s.routes[b]); gain > saving && s.canDrive(a, b) && s.canDrive(b, a) {
				best, saving = b, gain
			}
		}
		if len(s.routes) <= reassignWidth {
			for b := range s.routes {
				consider(b)
			}
		} else {
			for _, b := range s.journal.routes {
				consider(b)
			}
			for first, i := s.below(len(s.routes)-reassignWidth), 0; i <= reassignWidth; i++ {
				consider(first + i)
			}
		}
		if best >= 0 {
			retime = retime || s.routes[a].stops[0].leave != s.routes[best].stops[0].leave
			s.exchange(a, best)
		}
	}
	return !retime || s.retimeTouched()
}

func (s *state) exchangeGain(a, b *route) domain.Money {
	relief := s.overload(a.room()) + s.overload(b.room()) - s.overload(b.capacity-a.load) - s.overload(a.capacity-b.load)
	if !s.Tariffs {
		return (a.rate - b.rate).Over(a.km-b.km) + s.penaltyFor(relief)
	}
	if s.classOf[a.truck] == s.classOf[b.truck] {
		return 0
	}
	return a.cost + b.cost - s.costWith(a, b) - s.costWith(b, a) + s.penaltyFor(relief)
}

// canDrive reports whether route a could be driven by the truck of route b.
func (s *state) canDrive(a, b int) bool {
	route, truck := &s.routes[a], s.routes[b].truck
	for i := route.visits(); i > 0; i-- {
		if !s.suits(route, route.stops[i].site, truck) {
			return false
		}
	}
	return problem.OnTime(s.Trucks[truck].Ready.Add(route.stops[0].onward.Drive), route.stops[1].latest) && s.drivableBy(route, truck)
}

func (s *state) penaltyFor(kg domain.Kg) domain.Money { return domain.Money(s.penalty * float64(kg)) }
