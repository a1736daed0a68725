package search

import (
	"despacho/domain"
	"despacho/solve/internal/problem"
)

// record is a run's best valid state. Only the routes that changed since it was last set are copied.
type record struct {
	found   bool
	fresh   bool // not yet shown to the other threads
	cost    domain.Money
	routes  []route
	changed []int
	marks   marks
}

func (b *record) reset(s *state) {
	if b.routes == nil {
		b.routes, b.marks = make([]route, len(s.routes)), newMarks(len(s.routes))
	}
	b.found, b.fresh, b.changed = false, false, b.changed[:0]
	b.marks.reset()
	for r := range s.routes {
		b.marks.add(r)
		b.changed = append(b.changed, r)
	}
}

// note takes the routes that an accepted iteration changed.
func (b *record) note(routes []int) {
	for _, r := range routes {
		if b.marks.add(r) {
			b.changed = append(b.changed, r)
		}
	}
}

// update takes a valid state if it is cheaper, or as cheap and shorter, or also as long and unloads earlier.
func (b *record) update(s *state) {
	if b.found && (s.cost > b.cost+problem.CostNoise || s.cost > b.cost-problem.CostNoise && !b.losesTie(s)) {
		return
	}
	for _, r := range b.changed {
		b.routes[r].copyFrom(&s.routes[r])
	}
	b.found, b.fresh, b.cost, b.changed = true, true, s.cost, b.changed[:0]
	b.marks.reset()
}

func (b *record) losesTie(s *state) bool {
	var longer domain.Km
	var later domain.Clock
	for _, r := range b.changed {
		longer += b.routes[r].km - s.routes[r].km
		later += b.routes[r].ends() - s.routes[r].ends()
	}
	return longer > problem.KmNoise || longer > -problem.KmNoise && later > domain.Instant
}

// ends sums the times at which the route's unloadings end.
func (r *route) ends() domain.Clock {
	var sum domain.Clock
	for i := r.visits(); i > 0; i-- {
		sum += r.stops[i].leave
	}
	return sum
}
