package exact

import (
	"math"

	"despacho/domain"
)

// mostEarned fills the truck greedily along the bounding stretches.
func (p *prices) mostEarned(shops set, room float64) float64 {
	var earned float64
	var ranks set
	for ; shops != 0; shops &= shops - 1 {
		o := &p.rewards[shops.first()]
		earned, room, ranks = earned+o.bounding.base, room-o.bounding.least, ranks|o.rank
	}
	if room < 0 {
		return math.Inf(-1)
	}
	for ; ranks != 0; ranks &= ranks - 1 {
		s := &p.byRank[ranks.first()].bounding
		if s.extra >= room {
			return earned + s.slope*room
		}
		earned, room = earned+s.slope*s.extra, room-s.extra
	}
	return earned
}

func (p *prices) loadTrip(t *trip) {
	p.capacity, p.paid, p.surcharge = float64(p.classes[t.class].Capacity), t.paid, p.perKg(t)
	p.load(t.shops, 0, 0)
}

// load finds the best loading by branch and bound, given some shops that get a whole and some that get a part.
func (p *prices) load(shops, whole, part set) {
	var open set
	var earned float64
	room, stretchOf := p.capacity, func(i int) *stretch {
		switch o := &p.rewards[i]; {
		case whole.has(i):
			return &o.whole
		case part.has(i):
			return &o.part
		default:
			return &o.bounding
		}
	}
	for i := range shops.all() {
		s := stretchOf(i)
		earned, room, p.trial[i] = earned+s.base, room-s.least, domain.Kg(s.least)
		if s.extra > 0 {
			open |= only(i)
		}
	}
	p.work += 25 * shops.size()
	undecided := -1
	for open != 0 && room > 0 {
		steepest := open.first()
		for i := range (open & (open - 1)).all() {
			if stretchOf(i).slope > stretchOf(steepest).slope {
				steepest = i
			}
		}
		s := stretchOf(steepest)
		kg := min(room, s.extra)
		if s.slope < p.surcharge {
			kg = min(kg, p.paid-(p.capacity-room))
		}
		if kg <= 0 {
			break
		}
		if kg < s.extra && p.rewards[steepest].free && !part.has(steepest) {
			undecided = steepest
		}
		earned, room, open = earned+s.slope*kg, room-kg, open&^only(steepest)
		p.trial[steepest] += domain.Kg(kg)
	}
	if p.surcharge > 0 {
		earned -= p.surcharge * max(0, p.capacity-room-p.paid)
	}
	switch {
	case room < 0 || earned <= p.earned:
	case undecided >= 0:
		p.load(shops, whole, part|only(undecided))
		p.load(shops, whole|only(undecided), part)
	default:
		p.earned, p.whole = earned, 0
		for i := range shops.all() {
			p.loads[shops.position(i)] = p.trial[i]
			if p.trial[i] == p.shops[i].demand {
				p.whole |= only(i)
			}
		}
	}
}
