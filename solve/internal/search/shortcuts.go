package search

import (
	"cmp"
	"context"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// Rounded distances make some roads longer than a way through other sites. Where a visit takes no time and costs nothing,
// a least visit to those sites shortens the route. Such visits would only clog the search, so it runs on the shortest ways
// and puts them in at the end.

// findShortcuts returns the problem on the shortest ways, or nil if there is no call for it.
func (t *instance) findShortcuts(ctx context.Context) *problem.Problem {
	if t.timed || t.barred || t.Tariffs || len(t.Sites) <= tinySites || len(t.Sites) > mostShortcutSites || t.Day.Rules.MinPart > 0 {
		return nil
	}
	var through []int
	for site := 1; site < len(t.Sites); site++ {
		if t.Sites[site].Visits >= len(t.Trucks) && len(t.Trucks) > 1 {
			through = append(through, site)
		}
	}
	return t.WithShortcuts(ctx, through)
}

// improveWithShortcuts lowers the cost on the shortest ways, and then adapts the result to the true roads.
func (s *Search) improveWithShortcuts(ctx context.Context, short *problem.Problem, budget Budget) {
	tracker := s.newTracker(budget)
	inner := &Search{instance: newInstance(short), seed: s.seed + s.nextStream(), iterations: s.iterations}
	inner.byCost = newPool(len(s.byCost.workers), func() *instance { return inner.instance })
	inner.Submit(short.NewSolution(s.best.Shipped, s.best.Routes))
	inner.lowerCost(ctx, budget.Share(1-shortcutShare))

	a := s.worker(&s.byCost, 0, s.nextStream())
	a.start(inner.best, inner.best.Shipped)
	// Each such visit ties two routes, and so may open a path to the room that another needs.
	for before := infiniteCost; a.cost < before-problem.CostNoise && ctx.Err() == nil; {
		before = a.cost
		for r := range a.routes {
			a.takeShortcuts(r, short)
		}
	}
	if a.best.found {
		s.Submit(a.solution(a.best.routes))
	}
	if left, remains := tracker.left(); remains {
		s.restart(ctx, s.lanes(budget), left, shortcutTemperature)
	}
}

// takeShortcuts puts least visits into a route wherever they lie on a shorter way and the trucks have room.
func (a *annealer) takeShortcuts(r int, short *problem.Problem) {
	for gap := 1; gap < len(a.routes[r].stops); gap++ {
		p := place{r, gap}
		vias := a.shorterWays(p, short)
		if !slices.ContainsFunc(vias, func(via int32) bool { return a.keepVisits(wayside{p, via}) }) && len(vias) > 0 {
			a.makeRoomFor(wayside{p, vias[0]}, short)
		}
	}
}

// wayside is a least visit to a site, just before a place.
type wayside struct {
	place
	site int32
}

// shorterWays returns the sites through which a route could reach a place sooner, the best first.
func (s *state) shorterWays(p place, short *problem.Problem) (vias []int32) {
	before, to := s.at(place{p.route, p.position - 1}), int(s.at(p).site)
	through := func(via int32) domain.Km { return s.Leg(int(before.site), int(via)).Km + short.Leg(int(via), to).Km }
	for via := int32(1); int(via) < len(s.Sites); via++ {
		if through(via) < before.onward.Km-problem.KmNoise && !s.isVisitedBy(via, p.route) {
			vias = append(vias, via)
		}
	}
	slices.SortStableFunc(vias, func(x, y int32) int { return cmp.Compare(through(x), through(y)) })
	return vias
}

// makeRoomFor follows a visit that failed because its route and all those tied to it are full. It looks for another route
// that passes one of their sites at no cost, and can take a little of its weight.
func (a *annealer) makeRoomFor(wanted wayside, short *problem.Problem) {
	var sites []int32
	var others []int
	for r := range a.routes {
		if !a.scratch.flowed.has(r) {
			others = append(others, r)
			continue
		}
		for _, stop := range a.stopsIn(span{route: r, from: 1, to: a.routes[r].visits() + 1}) {
			sites = append(sites, stop.site)
		}
	}
	for _, r := range others {
		for gap := 1; gap < len(a.routes[r].stops) && r != wanted.route; gap++ {
			from, to := int(a.routes[r].stops[gap-1].site), int(a.routes[r].stops[gap].site)
			for _, site := range sites {
				free := a.Leg(from, int(site)).Km+a.Leg(int(site), to).Km < short.Leg(from, to).Km+problem.KmNoise
				if free && a.keepVisits(wayside{place{r, gap}, site}, wanted) {
					return
				}
			}
		}
	}
}

// keepVisits makes visits on different routes, all or none, and reports whether it could.
func (a *annealer) keepVisits(visits ...wayside) bool {
	a.journal.begin(a.state)
	failed := slices.ContainsFunc(visits, func(v wayside) bool { return !a.addWayside(v) })
	if failed || !a.retimeTouched() || !a.valid() || !a.workable() {
		a.undo()
		return false
	}
	a.accept()
	return true
}

// addWayside moves the least of a site's weight to a new visit, and reports whether its truck could make room for it.
func (s *state) addWayside(v wayside) bool {
	part, visitors := handover{site: v.site, kg: s.cargoes[v.site].Least, gap: v.position}, s.visitors[v.site]
	giver := slices.IndexFunc(visitors, func(r int32) bool { return s.routes[r].stops[s.routes[r].find(v.site)].kg >= 2*part.kg })
	s.scratch.flowed.reset()
	if giver < 0 || s.isVisitedBy(v.site, v.route) || len(visitors) >= s.Sites[v.site].Visits {
		return false
	}
	part.from.route = int(visitors[giver])
	s.receive(&part, v.route)
	s.release(&part)
	return s.passOn(v.route)
}

// passOn rids a route of its overload along one path of split sites, however long. Unlike relieve, it leaves every visit its least.
func (s *state) passOn(r int) bool {
	route := &s.routes[r]
	s.scratch.flowed.add(r)
	for i := 1; i <= route.visits() && route.room() < 0; i++ {
		site := route.stops[i].site
		cargo := &s.cargoes[site]
		kg := (cargo.Grain - 1 - route.room()) / cargo.Grain * cargo.Grain
		for _, other := range s.visitors[site] {
			if s.scratch.flowed.has(int(other)) || route.stops[i].kg-kg < cargo.Least {
				continue
			}
			giving, taking := place{r, i}, place{int(other), s.routes[other].find(site)}
			s.shift(giving, taking, kg)
			if s.passOn(int(other)) {
				return true
			}
			s.shift(taking, giving, kg)
		}
	}
	return route.room() >= 0
}
