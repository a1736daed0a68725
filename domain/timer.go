package domain

import "math"

// Timer finds the start times of routes that may meet at docks. Every time in the program comes from here.
//
// It is a branch and bound. It starts each call as early as the choices so far allow, takes the first thing that is
// still wrong, and tries each cure: both orders of two trucks at one dock, or each leg for a driver's meal. The calls'
// own starts are the first guess, so times that were valid lead straight to times that are.
//
// The zero value is ready. It reuses its memory from one use to the next.
type Timer struct {
	trips  []timedTrip
	events []event
	queued []precedence
	trail  []change
	atDock []int // by dock, the last event there

	lenient   bool // lateness is scored and not refused, and duty limits are ignored
	firstOnly bool // the first answer will do
	effort    int  // what is left, in events looked at
	dived     bool // the first guess has been followed to its end; effort counts from then on
	gaveUp    bool
	sweeps    int // left for passing on one delay

	found bool
	best  []Clock
	score timeScore
}

// timedTrip is an itinerary with the choices made for it.
type timedTrip struct {
	*Itinerary
	departure int     // its event; those of the calls follow
	work      Minutes // driving and unloading
	maxDuty   Minutes
	meal      mealLeg
	guess     mealLeg
}

// event is a departure or a call.
type event struct {
	call        *Call // nil for a departure
	trip        int
	rival       int // the event before it at the same dock, or 0
	time, guess Clock
}

// precedence puts one call behind another at their dock.
type precedence struct{ first, second int }

type timeScore struct{ late, starts float64 }

func (s timeScore) beats(other timeScore) bool {
	if math.Abs(s.late-other.late) > Instant {
		return s.late < other.late
	}
	return s.starts < other.starts-Instant
}

// Time looks for starts that keep every rule of time, and writes the first that it finds into the calls. Otherwise it
// leaves them as they were, and says whether it is sure that there are none: it gives up after looking at about effort calls.
func (t *Timer) Time(itineraries []Itinerary, effort int) (found, sure bool) {
	t.lenient, t.firstOnly = false, true
	t.solve(itineraries, effort)
	return t.found, t.found || !t.gaveUp
}

// Effort returns what was left of the effort when Time last returned. It may be negative.
func (t *Timer) Effort() int { return t.effort }

// Earliest is Time, but goes on to the starts of the least sum that it finds within the effort.
func (t *Timer) Earliest(itineraries []Itinerary, effort int) (found bool) {
	t.lenient, t.firstOnly = false, false
	t.solve(itineraries, effort)
	return t.found
}

// leastLate times itineraries that cannot keep the rules.
func (t *Timer) leastLate(itineraries []Itinerary, effort int) {
	t.lenient, t.firstOnly = true, false
	t.solve(itineraries, effort)
}

func (t *Timer) solve(itineraries []Itinerary, effort int) {
	t.load(itineraries)
	t.effort, t.dived, t.gaveUp, t.found = effort, false, false, false
	onTime := true
	for trip := 0; trip < len(t.trips) && onTime; trip++ {
		onTime = t.sweep(&t.trips[trip])
	}
	if onTime {
		t.branch()
	}
	for i := range t.events {
		switch e := &t.events[i]; {
		case e.call == nil:
		case t.found:
			e.call.Start = t.best[i]
		default:
			e.call.Start = e.guess
		}
	}
}

func (t *Timer) load(itineraries []Itinerary) {
	t.trips, t.events, t.queued, t.trail = t.trips[:0], t.events[:0], t.queued[:0], t.trail[:0]
	for i := range itineraries {
		it := &itineraries[i]
		trip := timedTrip{Itinerary: it, departure: len(t.events), work: it.Home, maxDuty: it.MaxDuty, meal: noMeal, guess: noMeal}
		if t.lenient {
			trip.maxDuty = endless
		}
		if it.Meal.Length > 0 {
			guessed, _ := it.shift(writtenTimeSlack)
			trip.guess = guessed.leg
		}
		t.events = append(t.events, event{trip: i, time: it.Ready})
		for c := range it.Calls {
			call := &it.Calls[c]
			trip.work += call.Drive + call.Hours.Service
			t.events = append(t.events, event{call: call, trip: i, guess: call.Start})
		}
		t.trips = append(t.trips, trip)
	}
	if len(itineraries) > 1 {
		t.findRivals()
	}
}

func (t *Timer) findRivals() {
	for i := range t.events {
		if e := &t.events[i]; e.call != nil && e.call.Dock > 0 {
			for len(t.atDock) <= e.call.Dock {
				t.atDock = append(t.atDock, 0)
			}
			e.rival, t.atDock[e.call.Dock] = t.atDock[e.call.Dock], i
		}
	}
	for _, e := range t.events {
		if e.call != nil && e.call.Dock > 0 {
			t.atDock[e.call.Dock] = 0
		}
	}
}
