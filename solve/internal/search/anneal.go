package search

import (
	"math"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// beat is how many iterations pass between looks at the clock, the heat and the fine.
const beat = 64

// annealer is one thread's simulated annealing over ruins and recreations.
type annealer struct {
	*state
	best       record
	validSteps int // in this beat
}

// price is the cost with the fines for overloads and absent sites.
func (s *state) price() domain.Money {
	price := s.cost + s.fineFor(s.excess)
	for _, site := range s.absent {
		price += s.absence[site] + s.fineFor(s.cargoes[site].Kg)
	}
	return price
}

// start begins a run from a solution, shipping something that may differ from it.
func (a *annealer) start(from *problem.Solution, shipped problem.Shipment) {
	a.load(from, shipped)
	a.best.reset(a.state)
	a.fine = firstFine * float64(a.tripCost) / float64(a.meanLot)
	for site := range a.absence {
		a.absence[site] = firstAbsence * a.dearestTrip
	}
	if a.valid() && a.packable() {
		a.best.update(a.state)
	}
}

// step makes one iteration at a heat, in reais.
func (a *annealer) step(heat float64) {
	a.journal.begin(a.state)
	limit := a.price() - domain.Money(heat*math.Log(1-a.unit()))
	if a.ruin() && a.recreate(limit+a.leeway) && a.settleLoads() && a.reassign() && a.price() < limit+problem.CostNoise && a.workable() {
		a.best.note(a.journal.routes)
		if a.valid() {
			a.best.update(a.state)
		}
	} else {
		a.undo()
	}
	if a.excess == 0 {
		a.validSteps++
	}
	for _, site := range a.absent {
		a.absence[site] += absenceGrowth * a.dearestTrip
	}
}

// steerFine moves the fine so that the wanted share of iterations ends with no truck overloaded.
func (a *annealer) steerFine(wanted, step float64) {
	base := float64(a.tripCost) / float64(a.largestTruck)
	a.fine *= math.Exp(step * (wanted - float64(a.validSteps)/beat))
	a.fine = min(max(a.fine, base*1e-3), float64(a.dearestTrip)*100)
	a.validSteps = 0
}

// cool anneals from one heat down to another, geometrically, until the allowance is spent.
func (a *annealer) cool(from, to float64, allowance *allowance, report func()) {
	for before, done := 0.0, allowance.spend(0); done < 1; before, done = done, allowance.spend(beat) {
		scale := float64(a.cost)/float64(max(1, a.stops)) + 1e-9
		heat := scale * from * math.Pow(to/from, done)
		a.leeway = a.leewayFor(scale)
		for range beat {
			a.step(heat)
		}
		a.steerFine(validShare, min(1, max(fineStep, fineSpan*(done-before))))
		report()
	}
}

func (a *annealer) leewayFor(scale float64) domain.Money {
	switch {
	case a.shortcuts:
		return priceless / 4
	case len(a.classes) > 1:
		return domain.Money(leewayShare * scale)
	}
	return 0
}

// repair anneals until the state is valid, for at most the given iterations, and reports whether it is.
func (a *annealer) repair(iterations int, allowance *allowance) bool {
	heat := repairHeat * float64(a.tripCost)
	a.fine, a.leeway = a.fine*repairFine, a.leewayFor(float64(a.tripCost))
	for i := 1; !a.best.found && i <= iterations; i++ {
		a.step(heat)
		if i%beat == 0 {
			a.steerFine(1, repairStep)
		}
		allowance.count(1)
		if i%beat == 0 && allowance.spend(0) >= 1 {
			break
		}
	}
	return a.best.found
}

// build puts in all absent sites, in their order, where there is room without overloading a truck.
func (a *annealer) build() {
	sites, fine := append([]int32(nil), a.absent...), a.fine
	a.absent, a.fine, a.blink = a.absent[:0], float64(a.dearestTrip)*100, 0
	var left []int32
	for _, site := range sites {
		a.journal.begin(a.state)
		if !a.insert(removal{site: site, lost: true}, 1, priceless) || !a.settleLoads() || !a.valid() || !a.workable() {
			a.undo()
			left = append(left, site)
		}
	}
	a.absent, a.fine = append(a.absent, left...), fine
	a.best.reset(a.state)
	if a.valid() {
		a.best.update(a.state)
	}
}
