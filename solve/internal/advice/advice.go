// Package advice finds out, by trying, why each order of a plan waits and what would let it ship.
package advice

import (
	"context"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
	"despacho/solve/internal/search"
)

// Work is counted in iterations of the search, so that the same plan gets the same advice.
const (
	// Effort is enough for the trials of some tens of orders.
	Effort = 40_000
	// trialEffort bounds a trial that fails.
	trialEffort = 300
	// packingEffort is shared among the orders for which room is sought by weight alone.
	packingEffort, mostPackingEffort = 6000, 3000
	// legsPerIteration roads take as long to measure and sort for a trial as one iteration does.
	legsPerIteration = 40
	// alwaysAdvisedSites is the size up to which the oldest waiting order gets advice even if time is up.
	alwaysAdvisedSites = 150
)

// adviser holds one plan and what is known so far of its waiting lots.
type adviser struct {
	p     *problem.Problem
	locks domain.Locks
	best  *problem.Solution
	plan  *domain.Plan
	spent int

	// What more trucks do for the lots before the one in hand.
	trucksHelp []bool // by lot
	trucks     int    // that they need together
}

// Add corrects the plan's reasons and gives its waiting orders cures, oldest first, until the effort is spent or ctx ends.
func Add(ctx context.Context, p *problem.Problem, locks domain.Locks, best *problem.Solution, plan *domain.Plan, effort int) {
	a := &adviser{p: p, locks: locks, best: best, plan: plan, trucksHelp: make([]bool, len(p.Lots))}
	var waiting []int
	for l, lot := range p.Lots {
		if best.Shipped[l] < lot.Kg && lot.Barrier != domain.Held && !p.Sites[lot.Site].Customer.Unlocated() {
			waiting = append(waiting, l)
		}
	}
	if len(waiting) == 0 {
		return
	}
	defer a.dropDoubts()
	first := ctx
	if len(p.Sites) <= alwaysAdvisedSites {
		first = context.WithoutCancel(ctx)
	}
	weights := weigher{adviser: a, effort: min(mostPackingEffort, packingEffort/len(waiting))}
	for n, lot := range waiting {
		limit := ctx
		if n == 0 {
			limit = first
		}
		if limit.Err() != nil || a.spent > effort {
			return
		}
		weights.correct(limit, lot)
		if a.entry(lot).Reason != domain.MethodFailed {
			cure := a.cure(limit, lot)
			a.note(lot, func(_ *domain.Waiting, advice *domain.Advice) { advice.Cure = cure })
		}
	}
}

// dropDoubts takes back "none was found" where there is a proof that there is none.
func (a *adviser) dropDoubts() {
	for id, advice := range a.plan.Advice {
		if a.plan.Optimal && advice.Cause == domain.NoneFound {
			a.plan.Advice[id] = domain.Advice{Cure: advice.Cure}
		}
	}
}

// note changes what the plan says of each waiting line of a lot.
func (a *adviser) note(lot int, change func(*domain.Waiting, *domain.Advice)) {
	for i := range a.plan.Waiting {
		w := &a.plan.Waiting[i]
		if slices.ContainsFunc(a.p.Lots[lot].Lines, func(line int) bool { return a.p.Day.Orders[line].ID == w.Order }) {
			advice := a.plan.Advice[w.Order]
			change(w, &advice)
			a.plan.Advice[w.Order] = advice
		}
	}
}

// entry returns one of a lot's waiting lines.
func (a *adviser) entry(lot int) (entry domain.Waiting) {
	a.note(lot, func(w *domain.Waiting, _ *domain.Advice) { entry = *w })
	return entry
}

// older returns what ships of the lots before this one.
func (a *adviser) older(lot int) problem.Selection {
	shipped := slices.Clone(a.best.Shipped)
	clear(shipped[lot:])
	return shipped
}

// trial is a changed day on which to look for plans, starting from the present one.
type trial struct {
	*adviser
	changed *problem.Problem
	start   *problem.Solution
	fitter  *search.Fitter
}

// on prepares a day with the same orders and customers, and at least the same trucks.
func (a *adviser) on(day *domain.Day) *trial {
	t := &trial{adviser: a, changed: problem.New(day, a.locks), start: &problem.Solution{Shipped: a.best.Shipped}}
	a.spent += 10 + len(a.p.Sites)*len(a.p.Sites)/legsPerIteration
	for _, route := range a.best.Routes {
		id := a.p.Trucks[route.Truck].Vehicle.ID
		route.Truck = slices.IndexFunc(t.changed.Trucks, func(t problem.Truck) bool { return t.Vehicle.ID == id })
		t.start.Routes = append(t.start.Routes, route)
	}
	return t
}

// ships reports whether a plan is found for a selection.
func (t *trial) ships(ctx context.Context, shipped problem.Selection, effort int) bool {
	room := t.changed.NewFleetRoom()
	for lot, kg := range shipped {
		// A pin that the change brings to life moves its lots ahead, and then nothing is known.
		if t.changed.Lots[lot].Lines[0] != t.p.Lots[lot].Lines[0] || kg > t.best.Shipped[lot] && kg > room.Room(lot) {
			return false
		}
		room.Add(lot, kg)
	}
	if t.fitter == nil {
		t.fitter = search.NewFitter(t.changed, 1)
	}
	before := t.fitter.Iterations()
	found := t.fitter.Fit(ctx, t.start, shipped, effort)
	t.spent += t.fitter.Iterations() - before
	return found != nil
}
