package exact

import (
	"math"
	"slices"

	"despacho/domain"
)

// undecided is the stretch of a stop that may still take any.
const undecided = -1

const (
	// A cargo's grain is coarse if a truck holds no more than so many. Finer ones are taken for a fluid.
	coarsePieces = 40
	// maxBagCuts bounds the branches between coarse pieces for one trip. After that they are a fluid too.
	maxBagCuts = 24
)

// loader finds a trip's best loads at the prices: a knapsack problem with a choice of stretch at each stop, solved by
// branch and bound on the rewards' hulls.
type loader struct {
	*prices
	work int

	// Of the trip in hand: its capacity, the weight that its cost covers, and the price of more.
	capacity, paid, surcharge float64
	stops                     []stop
	bagCuts                   int // how many more times the search may branch between bags

	// The best loading so far.
	earned float64
	loads  [maxShops]domain.Kg
}

// stop is a visit whose load is being chosen.
type stop struct {
	*reward
	shop        int
	decided     int     // a stretch, or undecided
	least, most float64 // what is left of the decided stretch
	corner      int     // how far along the hull an undecided stop is filled
	kg          float64
	slope       float64 // of the next kilogram; negative if there is none
}

// reducedCost returns the lowest reduced cost of the trip's columns if that is below the threshold. Otherwise it
// returns a lower bound on it, of at least the threshold.
func (l *loader) reducedCost(t *trip, threshold float64) float64 {
	cost, earned := l.glanceAt(t)
	if cost-earned >= threshold || t.unsplit {
		return cost - earned
	}
	l.earned = cost - threshold
	if bound := l.loadTrip(t); bound < l.earned {
		return cost - bound
	}
	return cost - l.earned
}

// column returns the best column of a trip whose reduced cost is finite.
func (l *loader) column(t *trip) *column {
	c := &column{trip: *t, kind: l.cheapestTruck(t).kind, loads: make([]domain.Kg, 0, t.shops.size())}
	if !t.unsplit {
		l.earned = unreachable
		l.loadTrip(t)
	}
	for i := range t.shops.all() {
		kg := l.shops[i].demand
		if !t.unsplit {
			kg = l.loads[len(c.loads)]
		}
		if kg == l.shops[i].demand {
			c.whole |= only(i)
		}
		c.loads = append(c.loads, kg)
	}
	return c
}

// loadTrip looks for a loading that earns more than the best so far. It returns a bound on what any earns.
func (l *loader) loadTrip(t *trip) float64 {
	l.capacity, l.paid, l.surcharge = float64(l.classes[t.class].Capacity), t.paid, l.perKg(t)
	l.stops, l.bagCuts = l.stops[:0], maxBagCuts
	for shops := t.shops; shops != 0; shops &= shops - 1 {
		i := shops.first()
		if len(l.rewards[i].hull) == 0 {
			return unreachable
		}
		l.stops = append(l.stops, stop{reward: &l.rewards[i], shop: i, decided: undecided})
	}
	return l.search()
}

// search goes on from the decided stops. It returns a bound on what they can earn.
func (l *loader) search() float64 {
	earned, doubtful := l.fill()
	if earned <= l.earned {
		return earned
	}
	if doubtful == nil {
		doubtful = l.cutsABag()
	}
	switch {
	case doubtful == nil:
		l.earned = earned
		for n := range l.stops {
			l.loads[n] = domain.Kg(l.stops[n].kg)
		}
	case doubtful.decided == undecided:
		for n, st := range slices.Backward(doubtful.stretches) {
			doubtful.decided, doubtful.least, doubtful.most = n, st.least, st.most
			l.search()
		}
		doubtful.decided = undecided
	default:
		l.searchAround(doubtful)
	}
	return earned
}

// cutsABag returns a stop whose filled load cuts a coarse piece, or nil.
func (l *loader) cutsABag() *stop {
	for n := range l.stops {
		s := &l.stops[n]
		if grain := float64(l.shops[s.shop].grain); coarsePieces*grain >= l.capacity && l.bagCuts > 0 && math.Mod(s.kg, grain) != 0 {
			return s
		}
	}
	return nil
}

// searchAround tries a decided stop without the piece that its load cuts, and with all of it.
func (l *loader) searchAround(s *stop) {
	least, most, grain := s.least, s.most, float64(l.shops[s.shop].grain)
	below := math.Floor(s.kg/grain) * grain
	l.bagCuts--
	s.most = below
	l.search()
	s.least, s.most = below+grain, most
	l.search()
	s.least = least
}

// fill loads the truck greedily, the undecided stops along their hulls. It also returns the stop, if there is one, that
// ends up between two stretches.
func (l *loader) fill() (earned float64, between *stop) {
	l.work += 30 * len(l.stops)
	room := l.capacity
	for n := range l.stops {
		s := &l.stops[n]
		if s.decided == undecided {
			first := &s.hull[0]
			s.corner, s.kg, s.slope, earned = 0, first.kg, first.slope, earned+first.earned
		} else {
			st := &s.stretches[s.decided]
			s.kg, s.slope, earned = s.least, s.perKg, earned+st.base+s.perKg*(s.least-st.least)
		}
		room -= s.kg
	}
	if room < 0 {
		return unreachable, nil
	}
	for room > 0 {
		s := l.steepest()
		slope, kg := s.slope, room
		if slope < l.surcharge {
			kg = min(kg, l.paid-(l.capacity-room))
		}
		if slope < 0 || kg <= 0 {
			break
		}
		added := s.add(kg)
		earned, room = earned+slope*added, room-added
		if s.decided == undecided && s.kg > s.hull[s.corner].kg {
			if s.hull[s.corner].stretch != s.hull[s.corner+1].stretch {
				between = s
			}
			break
		}
	}
	if l.surcharge > 0 {
		earned -= l.surcharge * max(0, l.capacity-room-l.paid)
	}
	return earned, between
}

func (l *loader) steepest() *stop {
	best := &l.stops[0]
	for n := 1; n < len(l.stops); n++ {
		if l.stops[n].slope > best.slope {
			best = &l.stops[n]
		}
	}
	return best
}

// add loads up to kg more at the stop's slope, and returns how much that was.
func (s *stop) add(kg float64) float64 {
	before := s.kg
	switch {
	case s.decided != undecided:
		s.kg, s.slope = min(s.kg+kg, s.most), -1
	case s.kg+kg < s.hull[s.corner+1].kg:
		s.kg += kg
	default:
		s.corner++
		s.kg, s.slope = s.hull[s.corner].kg, s.hull[s.corner].slope
	}
	return s.kg - before
}
