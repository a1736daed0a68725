package search

import (
	"slices"

	"despacho/domain"
)

// handover is a visit's weight, or a part of it, on its way to another route.
type handover struct {
	from  place
	site  int32
	kg    domain.Kg
	whole bool
	// gap is the position on the other route that it goes before, or 0 if that route visits the site already.
	gap int
}

func (s *state) wholeVisit(p place) handover {
	visit := s.at(p)
	return handover{from: p, site: visit.site, kg: visit.kg, whole: true}
}

// receive gives a route the weight of a handover. It comes before release.
func (s *state) receive(h *handover, r int) {
	if h.gap == 0 {
		s.weigh(r, h.site, h.kg)
		return
	}
	s.touchSite(h.site)
	s.addStop(r, h.gap, h.site, h.kg)
	s.visitors[h.site] = slices.Insert(s.visitors[h.site], s.turnAtDock(place{r, h.gap}), int32(r))
}

// turnAtDock returns how many of the other visits to a site should unload before a new one.
func (s *state) turnAtDock(p place) (turn int) {
	site, at := s.at(p).site, s.at(place{p.route, p.position - 1}).progress()
	if !s.Sites[site].Dock {
		return 0
	}
	s.driveTo(&at, site)
	for _, other := range s.visitors[site] {
		if route := &s.routes[other]; route.stops[route.find(site)].leave <= at.leave {
			turn++
		}
	}
	return turn
}

// release takes the weight of a handover off the route that had it.
func (s *state) release(h *handover) {
	if h.whole {
		s.dropVisit(h.from.route, h.site)
		return
	}
	s.weigh(h.from.route, h.site, -h.kg)
	s.markSplit(h.site)
}

// weigh adds weight to a route's visit to a site.
func (s *state) weigh(r int, site int32, kg domain.Kg) {
	route := s.touch(r)
	route.stops[route.find(site)].kg += kg
	s.adjust(r, 0, kg)
}
