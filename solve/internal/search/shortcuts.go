package search

import (
	"context"
	"slices"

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
	for before := infiniteCost; a.cost < before-problem.CostNoise; {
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
		stops := a.routes[r].stops
		from, to, best := int(stops[gap-1].site), int(stops[gap].site), int32(0)
		shortest := stops[gap-1].onward.Km - problem.KmNoise
		for via := int32(1); int(via) < len(a.Sites); via++ {
			if km := a.Leg(from, int(via)).Km + short.Leg(int(via), to).Km; km < shortest && a.visitOnTheWay(place{r, gap}, via) {
				a.undo()
				shortest, best = km, via
			}
		}
		if best > 0 && a.visitOnTheWay(place{r, gap}, best) {
			a.accept()
		}
	}
}

// visitOnTheWay moves the least of a site's weight to a new visit. If that leaves no valid state it is undone.
func (a *annealer) visitOnTheWay(p place, site int32) bool {
	part, visitors := handover{site: site, kg: a.cargoes[site].Least, gap: p.position}, a.visitors[site]
	giver := slices.IndexFunc(visitors, func(r int32) bool { return a.routes[r].stops[a.routes[r].find(site)].kg >= 2*part.kg })
	if giver < 0 || a.isVisitedBy(site, p.route) || len(visitors) >= a.Sites[site].Visits {
		return false
	}
	part.from.route = int(visitors[giver])
	a.journal.begin(a.state)
	a.receive(&part, p.route)
	a.release(&part)
	a.scratch.flowed.reset()
	if a.passOn(p.route) && a.retimeTouched() && a.valid() && a.workable() {
		return true
	}
	a.undo()
	return false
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
