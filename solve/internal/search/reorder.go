package search

import "slices"

// tryReorder tries to bring a visit next to another position of its own route: by turning round what lies between (2-opt),
// or by moving it there with a few of its neighbours (or-opt).
func (a *annealer) tryReorder(m *move, position, step int) {
	from := m.from
	gap := position + max(0, step) // the new place is just before this position
	length := m.below(longestReordered + 1)
	if length == 0 {
		switch {
		case gap < from.position && step > 0:
			a.tryReversal(m, span{from.route, gap, from.position + 1, true})
		case gap > from.position+1 && step < 0:
			a.tryReversal(m, span{from.route, from.position, gap, true})
		}
		return
	}
	reversed := m.below(a.reverseOneIn) == 0
	if reversed {
		step = -step
	}
	x := a.spanFrom(from, step, length)
	x.reversed = reversed
	if gap < x.from || gap > x.to {
		a.tryRelocation(m, x, gap)
	}
}

func (a *annealer) tryReversal(m *move, x span) {
	route := &a.routes[x.route]
	last, turned, next := &route.stops[x.from-1], route.stops[x.from:x.to], &route.stops[x.to]
	longer := a.way(last, turned, true, next) - last.kmTo(next)
	if route.rate.Over(longer) >= m.rise || !a.timed && len(turned) == route.visits() {
		return
	}
	if at := last.progress(); a.timed && (!a.drive(&at, turned, true) || !a.reaches(at, next)) {
		return
	}
	limit := a.beginMove(m)
	slices.Reverse(a.touch(x.route).stops[x.from:x.to])
	a.rewrite(x.route, route.stops)
	a.finishMove(limit)
}

// tryRelocation tries to move a span to just before another position of its route.
func (a *annealer) tryRelocation(m *move, x span, gap int) {
	route := &a.routes[x.route]
	stops, moved := route.stops, route.stops[x.from:x.to]
	last, next := &stops[x.from-1], &stops[x.to]
	longer := a.km(last.site, next.site) - last.kmTo(next) + a.way(&stops[gap-1], moved, x.reversed, &stops[gap]) - stops[gap-1].onward.Km
	if route.rate.Over(longer) >= m.rise || !a.timed && route.visits() == 2 {
		return
	}
	first, second := x, span{x.route, x.to, gap, false}
	if gap < x.from {
		first, second = span{x.route, gap, x.from, false}, x
	}
	if a.timed && !a.canChangePlaces(first, second) {
		return
	}
	limit := a.beginMove(m)
	a.touch(x.route)
	// Turning each round, and then both together, swaps them.
	for _, part := range [...]span{first, second} {
		if !part.reversed {
			slices.Reverse(a.stopsIn(part))
		}
	}
	slices.Reverse(stops[first.from:second.to])
	a.rewrite(x.route, stops)
	a.finishMove(limit)
}

// canChangePlaces reports whether a route is on time with the second of two adjoining spans before the first.
func (s *state) canChangePlaces(first, second span) bool {
	stops := s.routes[first.route].stops
	at := stops[first.from-1].progress()
	return s.drive(&at, s.stopsIn(second), second.reversed) && s.drive(&at, s.stopsIn(first), first.reversed) &&
		s.reaches(at, &stops[second.to])
}
