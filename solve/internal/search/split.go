package search

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// combineSteps bounds the search for the cheapest set of visits to one site.
const combineSteps = 200

// combine looks for insertions that together serve the site more cheaply than its best single visit, and leaves them
// in scratch.picked.
func (s *state) combine(q *query) {
	cheapest, room := infiniteCost, domain.Kg(0)
	for i := range s.scratch.insertions {
		if o := &s.scratch.insertions[i]; o.cost < cheapest {
			cheapest = o.cost
		}
	}
	if single := q.single; cheapest < -problem.CostNoise && single.cost >= 0 && single.room >= q.kg {
		// A visit that shortens its route pays even beside one that could bring everything.
		single.latest = q.rules.Latest(single.latest)
		s.scratch.insertions = append(s.scratch.insertions, single)
	}
	insertions := s.scratch.insertions[:0]
	for _, o := range s.scratch.insertions {
		if o.cost+cheapest < q.price || o.cost < 0 || s.shortcuts {
			room += o.room
			insertions = append(insertions, o)
			for i := len(insertions) - 1; i > 0 && insertions[i-1].cost > o.cost; i-- {
				insertions[i], insertions[i-1] = insertions[i-1], o
			}
		}
	}
	if len(insertions) < 2 || cheapest >= 0 && 2*cheapest+s.penaltyFor(s.overload(room-q.kg)) >= q.price {
		return
	}
	s.scratch.trial = s.scratch.trial[:0]
	steps := combineSteps + len(insertions)
	s.extend(q, insertions, 0, q.kg, &steps)
}

// extend adds each of the insertions in turn to the trial set, which so far has this cost and leaves this weight.
func (s *state) extend(q *query, insertions []insertion, cost domain.Money, left domain.Kg, steps *int) {
	size := len(s.scratch.trial)
	for i := range insertions {
		o := &insertions[i]
		with, rest := cost+o.cost, left-o.room
		if o.cost >= 0 && (with >= q.price || size == 0 && with+o.cost >= q.price) || *steps <= 0 {
			return
		}
		price := with + s.penaltyFor(s.overload(-rest))
		complete := size+1 >= max(2, q.fewest) && price < q.price-problem.CostNoise
		wanted := rest > 0 || s.shortcuts || size+1 < max(2, q.fewest)
		open := size+1 < q.rules.Visits && i+1 < len(insertions) && (wanted || insertions[i+1].cost < 0)
		if !complete && !open || !s.fitsBeside(q, o) {
			continue
		}
		*steps--
		s.scratch.trial = append(s.scratch.trial, *o)
		if complete && s.ByLoad {
			price += jointSurcharge(s.scratch.trial, q.kg)
		}
		if complete && price < q.price-problem.CostNoise && s.canShare(q) {
			q.price, s.scratch.picked = price, append(s.scratch.picked[:0], s.scratch.trial...)
		}
		if open {
			s.extend(q, insertions[i+1:], with, rest, steps)
		}
		s.scratch.trial = s.scratch.trial[:size]
	}
}

// fitsBeside reports whether an insertion is of another route than those on trial, and need not overlap any of them.
func (s *state) fitsBeside(q *query, o *insertion) bool {
	for i := range s.scratch.trial {
		other := &s.scratch.trial[i]
		if other.route == o.route || q.rules.Dock && !goesFirst(q.rules, o, other) && !goesFirst(q.rules, other, o) {
			return false
		}
	}
	return true
}

func goesFirst(site *problem.SiteRules, a, b *insertion) bool {
	return problem.OnTime(a.start.Add(site.Service), b.latest)
}

// canShare reports whether the set on trial has a piece for each visit and includes any pinned truck.
func (s *state) canShare(q *query) bool {
	trial := s.scratch.trial
	return domain.Kg(len(trial))*s.cargoes[q.site].Least <= q.kg && (q.rules.Pin == problem.NoTruck ||
		slices.ContainsFunc(trial, func(o insertion) bool { return s.routes[o.route].truck == q.rules.Pin }))
}

// addVisits splits a site over the insertions. They were each on time alone; it reports whether they are together.
func (s *state) addVisits(site int32, insertions []insertion) bool {
	rules, cargo := &s.Sites[site], &s.cargoes[site]
	for i := 1; i < len(insertions) && rules.Dock; i++ {
		for j := i; j > 0 && s.jumpsQueue(rules, &insertions[j], &insertions[j-1]); j-- {
			insertions[j], insertions[j-1] = insertions[j-1], insertions[j]
		}
	}
	s.touchSite(site)
	least := cargo.Least
	spare := cargo.Kg - least*domain.Kg(len(insertions))
	for i, o := range insertions {
		extra := min(spare, max(0, o.room-least)/cargo.Grain*cargo.Grain)
		if i == len(insertions)-1 {
			extra = spare
		}
		spare -= extra
		s.addStop(o.route, o.position, site, least+extra)
		s.visitors[site] = append(s.visitors[site], int32(o.route))
	}
	s.markSplit(site)
	for _, o := range insertions {
		s.unload(o.route)
		if !s.forward(o.place, o.position+1) {
			return false
		}
	}
	for i := len(insertions) - 1; i >= 0; i-- {
		s.backward(insertions[i].place, insertions[i].position-1)
		s.measureDuty(insertions[i].route)
	}
	if s.ByLoad {
		s.balance(site)
	}
	return true
}

// jumpsQueue reports whether a should unload before b: mostly when it has less time to spare.
func (s *state) jumpsQueue(site *problem.SiteRules, a, b *insertion) bool {
	if aFirst := goesFirst(site, a, b); aFirst != goesFirst(site, b, a) {
		return aFirst
	}
	return (a.start+a.latest < b.start+b.latest) != s.chance(0.1)
}
