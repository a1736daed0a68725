package search

import "despacho/domain"

// These are the figures from which local moves are estimated.

// prepareMoves sets what local moves need to know of the day.
func (t *instance) prepareMoves() {
	t.kms = make([]float32, 0, len(t.Sites)*len(t.Sites))
	for site, rules := range t.Sites {
		for _, leg := range t.LegsFrom(site) {
			t.kms, t.timed = append(t.kms, float32(leg.Km)), t.timed || leg.Drive > 0
		}
		t.splittable, t.timed = t.splittable || rules.Visits > 1, t.timed || rules.Service > 0
	}
	t.partners = make([][]int32, len(t.Sites))
	for site, near := range t.neighbours {
		if len(near) > 1 && t.Sites[site].Visits < 2 {
			near = near[1:] // it has no other visit to merge with
		}
		t.partners[site] = near[:min(len(near), partnerCount)]
	}
	t.reverseOneIn = 2
	if t.timed {
		t.reverseOneIn = timedReverseOneIn
	}
}

func (t *instance) km(from, to int32) domain.Km {
	return domain.Km(t.kms[int(from)*len(t.Sites)+int(to)])
}

// tallyAll comes before a series of local moves, which then tally the routes that they change.
func (s *state) tallyAll() {
	clear(s.placeOf)
	for r := range s.routes {
		s.tally(r)
	}
}

func (s *state) tally(r int) {
	stops := s.routes[r].stops
	for i := 1; i < len(stops); i++ {
		before, stop := &stops[i-1], &stops[i]
		stop.kmSoFar, stop.kgSoFar = before.kmSoFar+before.onward.Km, before.kgSoFar+stop.kg
		s.placeOf[stop.site] = place{r, i}
	}
}

// outline is what a route would be after a move.
type outline struct {
	km     domain.Km
	load   domain.Kg
	visits int
}

// estimate prices an outline with the truck of a route. The day must have charges.
func (s *state) estimate(o outline, with *route) domain.Money {
	price := with.rate.Over(o.km) + s.penaltyFor(s.overload(with.capacity-o.load))
	if s.Tariffs {
		price += s.charges[with.truck].of(o.visits)
	}
	return price
}

// priceOf is a route's part of the price.
func (s *state) priceOf(r *route) domain.Money {
	return r.cost + s.penaltyFor(s.overload(r.room())) + s.penaltyForOvertime(r.overtime)
}

// detourOf returns by how much a route is shorter without a stop.
func (s *state) detourOf(p place) domain.Km {
	stops := s.routes[p.route].stops
	before := &stops[p.position-1]
	return before.onward.Km + stops[p.position].onward.Km - s.km(before.site, stops[p.position+1].site)
}
