package search

import (
	"math"

	"despacho/domain"
	"despacho/solve/internal/problem"
	"despacho/solve/internal/squeeze"
)

// batch is how many iterations pass between looks at the clock, the temperature and the penalty.
const batch = 64

func newAnnealer(t *instance) *annealer { return &annealer{state: newState(t)} }

// annealer is one thread's simulated annealing over ruins and recreations, and local moves.
type annealer struct {
	*state
	best     record
	squeezer *squeeze.Squeezer
	outcome  squeeze.Outcome // how near the last fit came to a plan
	// How many iterations of this batch ended with no overload, and with no overtime.
	validSteps, restedSteps int
}

// price is the cost with the penalties for overloads and absent sites.
func (s *state) price() domain.Money {
	price := s.cost + s.penaltyFor(s.excess)
	if s.overtime > 0 {
		price += s.penaltyForOvertime(s.overtime)
	}
	for _, site := range s.absent {
		price += s.absence[site] + s.penaltyFor(s.cargoes[site].Kg)
	}
	return price
}

// start begins a run from a solution, shipping something that may differ from it.
func (a *annealer) start(from *problem.Solution, shipped problem.Selection) {
	a.load(from, shipped)
	a.best.reset(a.state)
	a.penalty = firstPenalty * float64(a.tripCost) / float64(a.meanLot)
	a.dutyPenalty = firstPenalty * float64(a.tripCost) / float64(a.tripTime)
	for site := range a.absence {
		a.absence[site] = firstAbsence * a.dearestTrip
	}
	if a.valid() {
		a.best.update(a.state)
	}
}

// step makes one iteration at a temperature, in reais.
func (a *annealer) step(temperature float64) {
	a.journal.begin(a.state)
	limit := a.price() - domain.Money(temperature*math.Log(1-a.unit()))
	if a.ruin() && a.recreate(limit+a.leeway) && a.settleLoads() && a.reassign() && a.price() < limit+problem.CostNoise && a.workable() {
		a.accept()
	} else {
		a.undo()
	}
	a.countValid()
	for _, site := range a.absent {
		a.absence[site] += absenceGrowth * a.dearestTrip
	}
}

// accept keeps what the journal holds.
func (a *annealer) accept() {
	a.forgetMiscuts()
	a.best.note(a.journal.routes)
	if a.valid() {
		a.best.update(a.state)
	}
}

// countValid notes how an iteration ended, for steering the penalties.
func (a *annealer) countValid() {
	if a.excess == 0 {
		a.validSteps++
	}
	if a.overtime == 0 {
		a.restedSteps++
	}
}

// steerPenalty moves the penalties so that the wanted share of iterations ends with no truck overloaded, and most with no overtime.
func (a *annealer) steerPenalty(wanted, step float64) {
	base := float64(a.tripCost) / float64(a.largestTruck)
	a.penalty *= math.Exp(step * (wanted - float64(a.validSteps)/batch))
	a.penalty = min(max(a.penalty, base*1e-3), float64(a.dearestTrip)*100)
	a.dutyPenalty *= math.Exp(step * (max(wanted, restedShare) - float64(a.restedSteps)/batch))
	a.dutyPenalty = min(max(a.dutyPenalty, float64(a.tripCost)/float64(a.tripTime)*1e-3), float64(a.dearestTrip)*100)
	a.validSteps, a.restedSteps = 0, 0
}

// cool anneals from one temperature down to another, geometrically, until the allowance is spent.
func (a *annealer) cool(from, to float64, allowance *allowance, report func()) {
	share := a.variableShare()
	for before, done := 0.0, allowance.spend(0); done < 1; before, done = done, allowance.spend(batch) {
		scale := share*float64(a.cost)/float64(max(1, a.stops)) + 1e-9
		temperature := from * math.Pow(to/from, done)
		a.leeway = a.leewayFor(scale)
		local := a.localIterations(temperature)
		for range batch - local {
			a.step(scale * temperature)
		}
		if local > 0 {
			a.tallyAll()
		}
		for range local {
			a.moveLocally(scale * temperature)
		}
		a.steerPenalty(validShare, min(1, max(penaltyStep, penaltySpan*(done-before))))
		report()
	}
}

// localIterations returns how many iterations of a batch go to local moves. A recreation is greedy and so works at any
// temperature, but in the heat local moves only scramble the routes.
func (a *annealer) localIterations(temperature float64) int {
	if a.charges == nil || len(a.Sites) <= tinySites || temperature > hottestLocal {
		return 0
	}
	return localPerBatch
}

func (a *annealer) leewayFor(scale float64) domain.Money {
	switch {
	case a.shortcuts:
		return infiniteCost / 4
	case len(a.classes) > 1:
		return domain.Money(leewayShare * scale)
	}
	return 0
}

// repair anneals until the state is valid, for at most the given iterations, and reports whether it is.
func (a *annealer) repair(iterations int, allowance *allowance) bool {
	temperature, wanted := repairTemperature*float64(a.tripCost), repairValidShare
	if !a.admitting {
		a.penalty, temperature, wanted = a.penalty*gentlePenalty, gentleTemperature*float64(a.tripCost), 1
	}
	a.leeway = a.leewayFor(float64(a.tripCost))
	for i := 1; !a.best.found && i <= iterations; i++ {
		a.step(temperature)
		if i%batch == 0 {
			a.steerPenalty(wanted, repairStep)
		}
		allowance.count(1)
		if i%batch == 0 && allowance.spend(0) >= 1 {
			break
		}
	}
	return a.best.found
}

// build puts in all absent sites, in their order, where there is room without overloading a truck.
func (a *annealer) build() {
	sites, penalty, dutyPenalty := append([]int32(nil), a.absent...), a.penalty, a.dutyPenalty
	a.dutyPenalty = float64(a.dearestTrip) * 100
	a.absent, a.penalty, a.blink = a.absent[:0], float64(a.dearestTrip)*100, 0
	var left []int32
	for _, site := range sites {
		a.journal.begin(a.state)
		if !a.insert(removal{site: site, lost: true}, 1, infiniteCost) || !a.settleLoads() || !a.valid() || !a.workable() {
			a.undo()
			left = append(left, site)
		}
	}
	a.absent, a.penalty, a.dutyPenalty = append(a.absent, left...), penalty, dutyPenalty
	a.best.reset(a.state)
	if a.valid() {
		a.best.update(a.state)
	}
}
