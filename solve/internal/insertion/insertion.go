// Package insertion holds the sequential insertion heuristics of Dutra (2023), sections 5.3 and 5.4: H_sp, and H_cp,
// which first sends full trucks to the customers that fill them. docs/methods.md states how the text is read.
package insertion

import (
	"cmp"
	"context"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// Heuristic is H_sp or H_cp on one problem, with one set of weights.
type Heuristic struct {
	p          *problem.Problem
	weights    domain.Weights
	preprocess bool
	fleet      []int // by capacity, then rate, then queue
	topRate    domain.Rate
	unhindered []bool      // by truck: no other has better hours
	remoteness []domain.Km // by site, the criterion for seeds
}

// New prepares domain.HSP or domain.HCP.
func New(p *problem.Problem, method domain.Method, weights domain.Weights) *Heuristic {
	h := &Heuristic{p: p, weights: weights, preprocess: method == domain.HCP}
	var longestDuty domain.Minutes
	for t, truck := range p.Trucks {
		h.fleet = append(h.fleet, t)
		h.topRate = max(h.topRate, truck.Rate)
		longestDuty = max(longestDuty, truck.Limits.MaxDuty)
	}
	for _, truck := range p.Trucks {
		h.unhindered = append(h.unhindered, truck.Ready == p.Day.Depot.Open && truck.Limits.MaxDuty == longestDuty)
	}
	slices.SortStableFunc(h.fleet, func(a, b int) int {
		return cmp.Or(cmp.Compare(p.Trucks[a].Capacity, p.Trucks[b].Capacity), cmp.Compare(p.Trucks[a].Rate, p.Trucks[b].Rate))
	})
	var total domain.Km
	for site := range p.Sites {
		for _, leg := range p.LegsFrom(site) {
			total += leg.Km
		}
	}
	mean := total / domain.Km(len(p.Sites)*len(p.Sites))
	for site := range p.Sites {
		h.remoteness = append(h.remoteness, p.Leg(problem.Depot, site).Km+domain.Km(p.Sites[site].Bars)*mean)
	}
	return h
}

// Solve serves the whole day if the heuristic can, and otherwise admits lots oldest first with the heuristic as
// the test. If ctx ends first, it returns the best that it has.
func (h *Heuristic) Solve(ctx context.Context) *problem.Solution {
	p := h.p
	byWeight := p.ShippableByWeight()
	whole, partial := h.serve(ctx, byWeight)
	if whole != nil {
		return whole
	}
	best, fleetRoom := p.Empty(), p.NewFleetRoom()
	for lot := range p.Lots {
		shipped := slices.Clone(best.Shipped)
		fleetRoom.Add(lot, p.Most(lot, fleetRoom.Room(lot), func(kg domain.Kg) bool {
			shipped[lot] = kg
			found := h.Serve(ctx, shipped)
			best = cmp.Or(found, best)
			return found != nil
		}))
		if ctx.Err() != nil {
			if partial != nil && total(partial.Shipped) > total(best.Shipped) {
				return partial
			}
			break
		}
	}
	return best
}

// Serve returns a solution that ships exactly this, or nil if the heuristic finds none before ctx ends.
func (h *Heuristic) Serve(ctx context.Context, shipped problem.Selection) *problem.Solution {
	whole, _ := h.serve(ctx, shipped)
	return whole
}

// serve starts over with each seed that fails marked urgent, until one fails twice. Where it does not succeed,
// it returns what its last attempt had served.
func (h *Heuristic) serve(ctx context.Context, shipped problem.Selection) (whole, partial *problem.Solution) {
	cargoes := h.p.Cargoes(shipped)
	urgency := make([]int, len(cargoes))
	var fullest *attempt
	for mark := 1; ; mark++ {
		a := h.newAttempt(cargoes, urgency)
		failed := a.run(ctx)
		if failed == problem.Depot && ctx.Err() == nil {
			if _, verdict := h.p.Pack(cargoes, a.routes); verdict == problem.Possible {
				return h.p.NewSolution(shipped, a.routes), nil
			}
		}
		if fullest == nil || len(a.routes) > len(fullest.routes) {
			fullest = a
		}
		if failed == problem.Depot || urgency[failed] > 0 || ctx.Err() != nil {
			return nil, fullest.servedSoFar(shipped)
		}
		urgency[failed] = mark
	}
}

// servedSoFar returns the attempt without the sites that it left unfinished, or nil if that is no valid plan.
func (a *attempt) servedSoFar(shipped problem.Selection) *problem.Solution {
	routes := a.routes
	for dropped := true; dropped; {
		before := len(routes)
		routes = slices.DeleteFunc(routes, func(r problem.Route) bool {
			if !slices.ContainsFunc(r.Stops, func(v problem.Stop) bool { return a.demand[v.Site] > 0 }) {
				return false
			}
			for _, visit := range r.Stops {
				a.demand[visit.Site] += visit.Kg
			}
			return true
		})
		dropped = len(routes) < before
	}
	served := slices.Clone(shipped)
	for lot := range served {
		if a.demand[a.p.Lots[lot].Site] > 0 {
			served[lot] = 0
		}
	}
	if _, verdict := a.p.Pack(a.p.Cargoes(served), routes); verdict != problem.Possible {
		return nil
	}
	return a.p.NewSolution(served, routes)
}

func total(shipped problem.Selection) domain.Kg {
	var sum domain.Kg
	for _, kg := range shipped {
		sum += kg
	}
	return sum
}
