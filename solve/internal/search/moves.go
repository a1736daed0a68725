package search

import (
	"despacho/domain"
	"despacho/solve/internal/problem"
)

// A local move changes one route or two. It is first estimated from a few figures, which turns nearly all moves down. The
// rest are made, and then held to every rule and to their true price, as a ruin and recreation is. So an estimate may
// leave out what is rare or slow: docks, bags, drivers' hours, one-way streets.

// move is a local move in the making.
type move struct {
	choices
	from place        // the visit that it is about
	rise domain.Money // it is accepted if it raises the price by less
}

// moveLocally makes one iteration of local moves at a temperature, in reais. Moves of one kind follow each other and share
// a site, which the processor foresees better than a draw for each.
func (a *annealer) moveLocally(temperature float64) {
	for range sitesPerIteration {
		site := int32(1 + a.below(len(a.Sites)-1))
		if len(a.visitors[site]) == 0 {
			continue
		}
		for range neighbourMoves {
			m := a.newMove(site, temperature)
			if to := a.partnerOf(site, &m); to.position > 0 && to != m.from {
				a.tryBeside(&m, to, 2*m.below(2)-1)
			}
		}
		a.tryTrades(site, temperature)
		m := a.newMove(site, temperature)
		a.tryAtDepot(&m)
		if a.mixed {
			m = a.newMove(site, temperature)
			a.tryTrucks(&m)
		}
	}
	a.countValid()
}

func (s *state) newMove(site int32, temperature float64) move {
	m := move{choices: choices(s.pcg.Uint64())}
	m.rise = domain.Money(temperature * m.exponential())
	m.from = s.anyVisit(site, &m)
	return m
}

// anyVisit returns one of a site's visits. Its position is 0 if there is none.
func (s *state) anyVisit(site int32, m *move) place {
	if s.splittable && len(s.visitors[site]) > 1 {
		r := int(s.visitors[site][m.below(len(s.visitors[site]))])
		return place{r, s.routes[r].find(site)}
	}
	return s.placeOf[site]
}

// partnerOf returns a visit to one of a site's neighbours. Its position is 0 if that neighbour has none.
func (s *state) partnerOf(site int32, m *move) place {
	near := s.partners[site]
	return s.anyVisit(near[m.below(len(near))], m)
}

// tryBeside tries to bring a visit next to another place: after it if the step is 1, before it if -1.
func (a *annealer) tryBeside(m *move, to place, step int) {
	if m.from.route == to.route {
		a.tryReorder(m, to.position, step)
	} else {
		a.tryExchange(m, to, step)
	}
}

// tryAtDepot tries to make a visit the first or the last of any route, which may be empty.
func (a *annealer) tryAtDepot(m *move) {
	r := m.below(len(a.routes))
	if m.below(2) == 0 {
		a.tryBeside(m, place{r, 0}, 1)
	} else {
		a.tryBeside(m, place{r, a.routes[r].visits() + 1}, -1)
	}
}

// tryTrucks tries to exchange a visit's truck for any other. Between alike trucks that can only get round a bar.
func (a *annealer) tryTrucks(m *move) {
	x, y := m.from.route, m.below(len(a.routes))
	alike := a.classOf[a.routes[x].truck] == a.classOf[a.routes[y].truck]
	if x == y || alike && (!a.barred || m.below(alikeTrucksOneIn) > 0) {
		return
	}
	if -a.exchangeGain(&a.routes[x], &a.routes[y]) < m.rise && a.canDrive(x, y) && a.canDrive(y, x) {
		limit := a.beginMove(m)
		a.exchange(x, y)
		a.finishMove(limit)
	}
}

// beginMove returns the price that the move must stay below.
func (s *state) beginMove(m *move) domain.Money {
	s.journal.begin(s)
	return s.price() + m.rise
}

// finishMove keeps the move or takes it back.
func (a *annealer) finishMove(limit domain.Money) {
	for _, r := range a.journal.routes {
		a.unload(r)
	}
	if !a.retimeTouched() || !a.dropEmptyVisits() || a.price() > limit+problem.CostNoise || !a.workable() {
		a.undo()
		return
	}
	for _, r := range a.journal.routes {
		a.tally(r)
	}
	a.accept()
}
