package search

import (
	"slices"
)

// tryExchange tries to bring a visit next to a place on another route, with some of the stops on one side of it, in
// exchange for some that are there. Relocations, swaps and exchanges of tails are all of this kind.
func (a *annealer) tryExchange(m *move, to place, step int) {
	lengths := spanLengths[m.below(len(spanLengths))]
	reversed := m.below(a.reverseOneIn) == 0
	along := step
	if reversed {
		along = -step
	}
	x, y := a.spanFrom(m.from, along, lengths[0]), a.spanFrom(place{to.route, to.position + step}, step, lengths[1])
	x.reversed, y.reversed = reversed, reversed
	mine, theirs := &a.routes[x.route], &a.routes[y.route]
	given, taken := mine.stops[x.from:x.to], theirs.stops[y.from:y.to]
	myLast, myNext := &mine.stops[x.from-1], &mine.stops[x.to]
	theirLast, theirNext := &theirs.stops[y.from-1], &theirs.stops[y.to]

	myWay, theirWay := a.way(myLast, taken, reversed, myNext), a.way(theirLast, given, reversed, theirNext)
	if len(taken) > 1 && !a.timed {
		if turned := a.way(myLast, taken, !reversed, myNext); turned < myWay {
			myWay, y.reversed = turned, !reversed
		}
	}
	kg := (mine.stops[x.to-1].kgSoFar - myLast.kgSoFar) - (theirs.stops[y.to-1].kgSoFar - theirLast.kgSoFar)
	visits := len(given) - len(taken)
	myOutline := outline{mine.km + myWay - myLast.kmTo(myNext), mine.load - kg, mine.visits() - visits}
	theirOutline := outline{theirs.km + theirWay - theirLast.kmTo(theirNext), theirs.load + kg, theirs.visits() + visits}

	limit := a.priceOf(mine) + a.priceOf(theirs) + m.rise
	price, swapTrucks := a.estimate(myOutline, mine)+a.estimate(theirOutline, theirs), false
	if len(a.classes) > 1 {
		swapped := a.estimate(myOutline, theirs) + a.estimate(theirOutline, mine)
		if swapped < price && swapped < limit && a.suitsAllBut(x, theirs.truck) && a.suitsAllBut(y, mine.truck) {
			price, swapTrucks = swapped, true
		}
	}
	switch {
	case price >= limit || len(given) == mine.visits() && len(taken) == theirs.visits():
	case !swapTrucks && (!a.suitsAll(mine, given, theirs.truck) || !a.suitsAll(theirs, taken, mine.truck)):
	case !a.timed || a.fitsInPlaceOf(x, y) && a.fitsInPlaceOf(y, x):
		limit = a.beginMove(m)
		a.exchangeSpans(x, y)
		if swapTrucks {
			a.exchange(x.route, y.route)
		}
		a.finishMove(limit)
	}
}

// suitsAll reports whether another truck could make some of a route's visits.
func (s *state) suitsAll(route *route, stops []stop, truck int) bool {
	if !s.barred && !s.HasLocks() {
		return true
	}
	for i := range stops {
		if !s.suits(route, stops[i].site, truck) {
			return false
		}
	}
	return true
}

// suitsAllBut does the same for all of a route's visits outside a span.
func (s *state) suitsAllBut(x span, truck int) bool {
	route := &s.routes[x.route]
	return s.suitsAll(route, route.stops[1:x.from], truck) && s.suitsAll(route, route.stops[x.to:len(route.stops)-1], truck)
}

// fitsInPlaceOf reports whether the first span would be on time in the place of the second.
func (s *state) fitsInPlaceOf(x, y span) bool {
	home, host := s.routes[x.route].stops, s.routes[y.route].stops
	at := host[y.from-1].progress()
	if x.to == len(home)-1 && y.to == len(host)-1 && !x.reversed {
		return s.reaches(at, &home[x.from])
	}
	return s.drive(&at, home[x.from:x.to], x.reversed) && s.reaches(at, &host[y.to])
}

// exchangeSpans puts each of two spans of different routes in the other's place. Where a route then visits a site twice,
// the visit that stayed takes the weight of both.
func (s *state) exchangeSpans(x, y span) {
	spans, drafts := [2]span{x, y}, &s.scratch.tails
	for side, leaving := range spans {
		coming, stops := spans[1-side], s.touch(leaving.route).stops
		draft := append(append(drafts[side][:0], stops[:leaving.from]...), s.stopsIn(coming)...)
		if coming.reversed {
			slices.Reverse(draft[leaving.from:])
		}
		drafts[side] = append(draft, stops[leaving.to:]...)
		for _, stop := range s.stopsIn(coming) {
			s.touchSite(stop.site)
			s.visitors[stop.site][slices.Index(s.visitors[stop.site], int32(coming.route))] = int32(leaving.route)
		}
	}
	s.scratch.merged = s.scratch.merged[:0]
	for side, leaving := range spans {
		draft, coming := drafts[side], spans[1-side]
		for i := leaving.from + coming.to - coming.from - 1; i >= leaving.from; i-- {
			draft = s.mergeTwin(leaving.route, draft, i)
		}
		s.rewrite(leaving.route, draft)
	}
	for _, site := range s.scratch.merged {
		s.markSplit(site)
	}
}

// mergeTwin returns the draft of a route without one stop, if another is at the same site and takes its weight.
func (s *state) mergeTwin(r int, draft []stop, position int) []stop {
	site := draft[position].site
	for i := 1; i < len(draft) && draft[position].split; i++ {
		if i != position && draft[i].site == site {
			draft[i].kg += draft[position].kg
			entry := slices.Index(s.visitors[site], int32(r))
			s.visitors[site] = slices.Delete(s.visitors[site], entry, entry+1)
			s.scratch.merged = append(s.scratch.merged, site)
			return slices.Delete(draft, position, position+1)
		}
	}
	return draft
}
