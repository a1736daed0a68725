package squeeze

import (
	"math"
	"slices"
)

// pair is the stop that a move starts from, the other route that it involves, and the most that both may then cost.
type pair struct {
	a, b     *route
	position int // in a
	limit    float64
}

// move tries one change, under simulated annealing at a fixed temperature.
func (s *Squeezer) move() {
	var m pair
	m.a, m.position = s.pickStop()
	m.b = s.pickRoute(m.a.stops[m.position].site)
	allowed := temperature * float64(s.scale.Trip) * s.dice.ExpFloat64()
	m.limit = m.a.price + m.b.price + allowed
	switch {
	case s.chance(splitChance):
		joined := s.join(m, allowed)
		if !joined {
			s.divide(m)
		}
	case m.a.stops[m.position].split && s.chance(rebalanceChance):
		s.rebalance(m.a)
	case m.a == m.b:
		s.reorder(m.a, m.position, allowed)
	default:
		exchanged := s.exchange(m)
		if !exchanged && m.b.visits() > 0 && (m.a.faulty() || s.chance(swapChance)) {
			s.swap(m, 1+s.dice.IntN(m.b.visits()))
		}
	}
}

func (s *Squeezer) chance(probability float64) bool { return s.dice.Float64() < probability }

func (s *Squeezer) pickStop() (*route, int) {
	if s.chance(focusChance) {
		r := &s.routes[s.faulty[s.dice.IntN(len(s.faulty))]]
		return r, 1 + s.dice.IntN(r.visits())
	}
	site := s.sites[s.dice.IntN(len(s.sites))]
	r := s.anyVisitor(site)
	return r, r.find(site)
}

func (s *Squeezer) pickRoute(site int32) *route {
	if near := s.neighbours[site]; s.chance(nearChance) {
		if other := near[s.dice.IntN(min(len(near), nearSites))]; len(s.visitors[other]) > 0 {
			return s.anyVisitor(other)
		}
	}
	return &s.routes[s.dice.IntN(len(s.routes))]
}

func (s *Squeezer) anyVisitor(site int32) *route {
	visitors := s.visitors[site]
	if len(visitors) == 1 {
		return &s.routes[visitors[0]]
	}
	return &s.routes[visitors[s.dice.IntN(len(visitors))]]
}

// mayMove reports whether stops may go from one route to another.
func (s *Squeezer) mayMove(stops []stop, from, to *route) bool {
	for i := range stops {
		v := &stops[i]
		rules := &s.p.Sites[v.site]
		if !rules.Admits[to.truck] || rules.Pin == from.truck || v.split && slices.Contains(s.visitors[v.site], int32(to.truck)) {
			return false
		}
	}
	return true
}

// run is the stops of a route from one position up to another.
type run struct{ from, to int }

// exchange makes the best trade of a few stops, the tails or the heads, at about the same hour of both routes.
func (s *Squeezer) exchange(m pair) bool {
	a, b, i, j := m.a, m.b, m.position, s.sameHour(m)
	endA, endB := a.visits()+1, b.visits()+1
	trades := append(make([][2]run, 0, 7),
		[2]run{{i, i + 1}, {j, j}}, [2]run{{i, i + 1}, {j, j + 1}},
		[2]run{{i, i + 2}, {j, j + 1}}, [2]run{{i, i + 1}, {j, j + 2}}, [2]run{{i, i + 2}, {j, j + 2}})
	if i > 1 || j > 1 {
		trades = append(trades, [2]run{{i, endA}, {j, endB}})
	}
	if s.p.Trucks[a.truck].Class != s.p.Trucks[b.truck].Class || s.chance(alikeChance) {
		heads := [2]run{{1, i}, {1, j}}
		if i == 1 && j == 1 {
			heads = [2]run{{1, endA}, {1, endB}}
		}
		trades = append(trades, heads)
	}
	var best [2]run
	lowest := m.limit
	for _, trade := range trades {
		x, y := trade[0], trade[1]
		if x.to > endA || y.to > endB {
			continue
		}
		price := s.priceWith(b, y, a, x)
		if price > lowest {
			continue
		}
		price += s.priceWith(a, x, b, y)
		if price < lowest && s.mayMove(a.stops[x.from:x.to], a, b) && s.mayMove(b.stops[y.from:y.to], b, a) {
			best, lowest = trade, price
		}
	}
	x, y := best[0], best[1]
	if x.from == 0 {
		return false
	}
	s.draft(0, a, x, b.stops[y.from:y.to]...)
	s.draft(1, b, y, a.stops[x.from:x.to]...)
	return s.adopt(2, m.limit)
}

// sameHour returns the position in b that the stop's hour falls on, or now and then any.
func (s *Squeezer) sameHour(m pair) int {
	if s.chance(anyHourChance) {
		return 1 + s.dice.IntN(m.b.visits()+1)
	}
	j, hour := 1, m.a.stops[m.position-1].leave.Add(m.a.stops[m.position].service/2)
	for j <= m.b.visits() && m.b.stops[j].leave <= hour {
		j++
	}
	return j
}

// priceWith prices a route with a run of its stops replaced by a run of another's.
func (s *Squeezer) priceWith(own *route, gone run, other *route, come run) float64 {
	if gone.to > own.visits() && come.to > other.visits() {
		return s.priceOf(own, gone.from, nil, other, come.from)
	}
	return s.priceOf(own, gone.from, other.stops[come.from:come.to], own, gone.to)
}

// swap trades two stops, each for its best place near the other's: SWAP* of Vidal (2022).
func (s *Squeezer) swap(m pair, j int) {
	a, b, i := m.a, m.b, m.position
	if !s.mayMove(a.stops[i:i+1], a, b) || !s.mayMove(b.stops[j:j+1], b, a) {
		return
	}
	inB, priceB := s.bestPlace(b, j, &a.stops[i])
	if priceB > m.limit {
		return
	}
	inA, priceA := s.bestPlace(a, i, &b.stops[j])
	if priceA+priceB > m.limit {
		return
	}
	s.draftReplacing(0, a, i, &b.stops[j], inA)
	s.draftReplacing(1, b, j, &a.stops[i], inB)
	s.adopt(2, m.limit)
}

// bestPlace returns before which stop a visit best goes when another leaves the route, and the price.
func (s *Squeezer) bestPlace(r *route, gone int, visit *stop) (best int, lowest float64) {
	lowest = math.Inf(1)
	for before := max(1, gone-swapReach); before < min(len(r.stops), gone+2+swapReach); before++ {
		if before == gone+1 {
			continue
		}
		changed, middle := s.replacing(r, gone, visit, before)
		if price := s.priceOf(r, changed.from, middle, r, changed.to); price < lowest {
			best, lowest = before, price
		}
	}
	return best, lowest
}

// replacing returns which run of a route changes, and into what, when one stop goes and a visit comes before another.
func (s *Squeezer) replacing(r *route, gone int, visit *stop, before int) (run, []stop) {
	if before <= gone {
		s.middle = append(append(s.middle[:0], *visit), r.stops[before:gone]...)
		return run{before, gone + 1}, s.middle
	}
	s.middle = append(append(s.middle[:0], r.stops[gone+1:before]...), *visit)
	return run{gone, before}, s.middle
}

func (s *Squeezer) draftReplacing(n int, r *route, gone int, visit *stop, before int) {
	changed, middle := s.replacing(r, gone, visit, before)
	s.draft(n, r, changed, middle...)
}

// reorder reverses the stops between two of a route, swaps those two, or moves one past the others.
func (s *Squeezer) reorder(r *route, position int, allowed float64) {
	other := 1 + s.dice.IntN(r.visits())
	if other == position {
		return
	}
	changed := run{min(position, other), max(position, other) + 1}
	old := r.stops[changed.from:changed.to]
	s.middle = append(s.middle[:0], old...)
	middle, last := s.middle, len(old)-1
	switch s.dice.IntN(4) {
	case 0:
		slices.Reverse(middle)
	case 1:
		middle[0], middle[last] = old[last], old[0]
	case 2:
		copy(middle, old[1:])
		middle[last] = old[0]
	default:
		copy(middle[1:], old)
		middle[0] = old[last]
	}
	if limit := r.price + allowed; s.priceOf(r, changed.from, middle, r, changed.to) < limit {
		s.draft(0, r, changed, middle...)
		s.adopt(1, limit)
	}
}
