package squeeze

import "despacho/solve/internal/problem"

// draft writes down a route with a run of its stops replaced.
func (s *Squeezer) draft(n int, r *route, gone run, come ...stop) {
	stops := append(append(append(s.drafts[n].stops[:0], r.stops[:gone.from]...), come...), r.stops[gone.to:]...)
	s.drafts[n] = route{stops: stops, truck: r.truck, capacity: r.capacity}
}

// adopt makes so many drafts the routes of their trucks, if their full price is within the limit.
func (s *Squeezer) adopt(count int, limit float64) bool {
	if !s.affordable(count, limit) {
		return false
	}
	s.install(count)
	return true
}

func (s *Squeezer) affordable(count int, limit float64) bool {
	for n := range count {
		s.measure(&s.drafts[n])
		limit -= s.drafts[n].price
	}
	return limit > -problem.CostNoise
}

func (s *Squeezer) install(count int) {
	for n := range count {
		r := &s.routes[s.drafts[n].truck]
		*r, s.drafts[n] = s.drafts[n], *r
		s.file(r)
		for i := 1; i <= r.visits(); i++ {
			s.visitors[r.stops[i].site][r.stops[i].turn] = int32(r.truck)
		}
	}
	for n := range count {
		s.rebalance(&s.routes[s.drafts[n].truck])
	}
	s.closest = min(s.closest, s.excess())
}
