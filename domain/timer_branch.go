package domain

import "math"

func (t *Timer) branch() {
	t.effort -= len(t.events)
	score := t.current()
	if t.found && !score.beats(t.score) {
		return // a further choice only delays calls
	}
	if first, second, clash := t.earliestClash(); clash {
		t.tryOrder(first, second)
		t.tryOrder(second, first)
		return
	}
	if trip := t.unfed(); trip != nil {
		t.tryMeals(trip)
		return
	}
	t.found, t.score, t.best = true, score, t.best[:0]
	for i := range t.events {
		t.best = append(t.best, t.events[i].time)
	}
}

// goesOn reports whether another choice is worth trying.
func (t *Timer) goesOn() bool {
	if t.found && t.firstOnly {
		return false
	}
	if t.dived && t.effort < 0 {
		t.gaveUp = true
		return false
	}
	return true
}

func (t *Timer) tryOrder(first, second int) {
	if !t.goesOn() {
		return
	}
	mark := len(t.trail)
	t.queued = append(t.queued, precedence{first, second})
	if t.spread(t.events[first].trip) {
		t.branch()
	}
	t.queued, t.dived = t.queued[:len(t.queued)-1], true
	t.undo(mark)
}

// tryMeals tries the guess, then each leg from the last to the first, then leaving after the meal's time.
func (t *Timer) tryMeals(trip *timedTrip) {
	t.tryMeal(trip, trip.guess)
	for leg := mealLeg(len(trip.Calls)); leg >= mealOffDuty; leg-- {
		if leg != trip.guess {
			t.tryMeal(trip, leg)
		}
	}
}

func (t *Timer) tryMeal(trip *timedTrip, leg mealLeg) {
	if leg == noMeal || !t.goesOn() {
		return
	}
	if leg > firstMealLeg && !t.lenient && t.endOf(trip.departure+int(leg)) > trip.Meal.Until+Instant {
		return
	}
	mark := len(t.trail)
	trip.meal = leg
	if t.spread(t.events[trip.departure].trip) {
		t.branch()
	}
	trip.meal, t.dived = noMeal, true
	t.undo(mark)
}

func (t *Timer) current() timeScore {
	var score timeScore
	if t.firstOnly {
		return score
	}
	for i := range t.events {
		if e := &t.events[i]; e.call != nil {
			score.starts += float64(e.time)
		}
	}
	for i := 0; i < len(t.trips) && t.lenient; i++ {
		_, late := t.drive(&t.trips[i])
		score.late += float64(late)
	}
	return score
}

// earliestClash returns two calls that overlap at a dock, the one to try first in front. Calls that overlap are not yet
// ordered, even indirectly, so ordering them either way makes no circle of waiting trucks.
func (t *Timer) earliestClash() (first, second int, found bool) {
	earliest := Clock(math.Inf(1))
	for a := range t.events {
		for b := t.events[a].rival; b > 0; b = t.events[b].rival {
			from, to := min(t.events[a].time, t.events[b].time), max(t.events[a].time, t.events[b].time)
			if from < earliest && to.Sub(from) < t.events[a].call.Hours.Service-Instant {
				first, second, found, earliest = b, a, true, from
			}
		}
	}
	if x, y := &t.events[first], &t.events[second]; y.guess < x.guess || y.guess == x.guess && y.time < x.time {
		first, second = second, first
	}
	return first, second, found
}

// unfed returns a trip whose meal is due and finds no gap between its calls as they now start, or nil.
func (t *Timer) unfed() *timedTrip {
	for i := range t.trips {
		trip := &t.trips[i]
		if trip.Meal.Length == 0 || trip.meal != noMeal {
			continue
		}
		t.writeStarts(trip)
		if !trip.Holds() && trip.Meal.Due(trip.Ready, t.backUnfed(trip)) {
			return trip
		}
	}
	return nil
}

// backUnfed returns when the truck is back if its driver does not eat on the way home.
func (t *Timer) backUnfed(trip *timedTrip) Clock {
	return t.endOf(trip.departure + len(trip.Calls)).Add(trip.Home)
}

func (t *Timer) writeStarts(trip *timedTrip) {
	for c := range trip.Calls {
		trip.Calls[c].Start = t.events[trip.departure+1+c].time
	}
}
