package search

import (
	"math/rand/v2"

	"despacho/solve/internal/problem"
	"despacho/solve/internal/squeeze"
)

// fit reports whether it finds a valid state for a shipment, starting from a solution for another. An admission leaves most
// of the effort to the squeeze, and some to ruin and recreate, which knows of bags and of sites that are a shortcut.
func (a *annealer) fit(from *problem.Solution, shipped problem.Selection, effort int, allowance *allowance) bool {
	a.start(from, shipped)
	a.build()
	a.outcome = squeeze.Outcome{}
	allowance.count(1)
	switch {
	case a.best.found || allowance.spend(0) >= 1:
		return a.best.found
	case !a.admitting:
		return a.repair(effort, allowance)
	}
	var served []problem.Route
	for r := range a.routes {
		served = append(served, a.export(&a.routes[r]))
	}
	repairs := int(repairShare * float64(effort))
	return a.repair(repairs, allowance) || a.squeeze(served, effort-repairs, allowance)
}

// squeeze hands the absent sites and the routes that serve the others to package squeeze, and takes back what that finds.
func (a *annealer) squeeze(served []problem.Route, effort int, allowance *allowance) bool {
	if a.squeezer == nil {
		a.squeezer = squeeze.New(a.Problem, a.neighbours, squeeze.Scale{Trip: a.tripTime, Lot: a.meanLot}, rand.New(&a.pcg))
	}
	if !a.squeezer.Start(served, a.cargoes) {
		return false
	}
	for ; effort > 0 && allowance.spend(0) < 1; effort -= batch {
		faultless := a.squeezer.Run(min(batch, effort))
		allowance.count(min(batch, effort))
		a.outcome = a.squeezer.Outcome()
		if faultless {
			a.start(&problem.Solution{Shipped: a.shipped, Routes: a.squeezer.Routes()}, a.shipped)
			return a.best.found || a.repair(effort, allowance)
		}
	}
	return false
}
