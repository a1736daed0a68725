package domain

import (
	"cmp"
	"slices"
)

// shorten lets trucks leave later where that shortens their day: all of them, or only those over their duty limit. It
// keeps the order at each dock, and makes no call late and no other day longer.
func (t *Timer) shorten(itineraries []Itinerary, all bool) {
	t.lenient = false
	t.load(itineraries)
	t.adoptGuesses()
	// A truck that leaves later makes room for the one ahead of it at a dock to do so too.
	for round, gained := 0, true; gained && round < len(t.trips); round++ {
		gained = false
		for i := range t.trips {
			trip := &t.trips[i]
			if all {
				gained = t.shortenTrip(i, 0) || gained
			} else if trip.maxDuty > trip.MaxDuty+computedTimeSlack {
				gained = t.shortenTrip(i, trip.MaxDuty) || gained
			}
		}
	}
	for i := range t.trips {
		t.writeStarts(&t.trips[i])
	}
}

// adoptGuesses fixes the meals, the lengths of the days and the orders at the docks as the calls have them.
func (t *Timer) adoptGuesses() {
	var docked []int
	for i := range t.events {
		if e := &t.events[i]; e.call != nil {
			e.time = e.guess
			if e.call.Dock > 0 {
				docked = append(docked, i)
			}
		}
	}
	for i := range t.trips {
		trip := &t.trips[i]
		now, _ := trip.shift(computedTimeSlack)
		trip.meal, trip.maxDuty, t.events[trip.departure].time = now.leg, now.duty(), now.depart
	}
	slices.SortFunc(docked, func(a, b int) int {
		x, y := &t.events[a], &t.events[b]
		return cmp.Or(cmp.Compare(x.call.Dock, y.call.Dock), cmp.Compare(x.time, y.time))
	})
	for n := 1; n < len(docked); n++ {
		if first, second := docked[n-1], docked[n]; t.events[first].call.Dock == t.events[second].call.Dock {
			t.queued = append(t.queued, precedence{first, second})
		}
	}
}

// shortenTrip brings a trip's day as close to the wanted length as it can, and reports whether it became shorter.
func (t *Timer) shortenTrip(i int, wanted Minutes) bool {
	const worthwhile = 1.0 / 60
	trip := &t.trips[i]
	bestLeg, shortest := trip.meal, trip.maxDuty
	before := shortest
	for leg := mealLeg(len(trip.Calls)); leg >= mealOffDuty; leg-- {
		if trip.Meal.Length == 0 && leg != noMeal {
			continue
		}
		trip.meal = leg
		low, high := max(wanted, trip.leastDuty()), shortest-worthwhile
		if low > high || !t.wouldFit(i, high) {
			continue
		}
		if t.wouldFit(i, low) {
			high = low
		}
		for high-low > Instant {
			if middle := (low + high) / 2; t.wouldFit(i, middle) {
				high = middle
			} else {
				low = middle
			}
		}
		bestLeg, shortest = leg, high
	}
	trip.meal, trip.maxDuty = bestLeg, shortest
	return shortest < before && t.spread(i)
}

// wouldFit reports whether all rules would hold if a trip's day were no longer than this.
func (t *Timer) wouldFit(i int, duty Minutes) bool {
	mark := len(t.trail)
	defer t.undo(mark)
	t.trips[i].maxDuty = duty
	if !t.spread(i) {
		return false
	}
	return !t.missesMeal(i) && !slices.ContainsFunc(t.trail[mark:], func(c change) bool { return t.missesMeal(t.events[c.event].trip) })
}

func (t *Timer) missesMeal(i int) bool {
	trip := &t.trips[i]
	return trip.meal == noMeal && trip.Meal.Due(t.events[trip.departure].time, t.backUnfed(trip))
}
