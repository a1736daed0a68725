package domain

// sweepsPerEvent bounds how often one delay is passed on. Only duty limits can make it go round without end, each turn
// a little later: a truck leaves later, so holds up another, which holds it up in turn.
const sweepsPerEvent = 200

// change is an event's time before a delay.
type change struct {
	event int
	time  Clock
}

// delay lets an event happen no earlier than the given time.
func (t *Timer) delay(i int, until Clock) {
	if e := &t.events[i]; until > e.time {
		t.trail = append(t.trail, change{i, e.time})
		e.time = until
	}
}

// undo takes back the delays since the trail had the given length.
func (t *Timer) undo(mark int) {
	for i := len(t.trail) - 1; i >= mark; i-- {
		t.events[t.trail[i].event].time = t.trail[i].time
	}
	t.trail = t.trail[:mark]
}

func (t *Timer) endOf(call int) Clock {
	e := &t.events[call]
	return e.time.Add(e.call.Hours.Service)
}

// spread brings a trip's times up to date, and those of all that wait for it at a dock. It reports whether they keep the rules.
func (t *Timer) spread(trip int) bool {
	t.sweeps = sweepsPerEvent * len(t.events)
	return t.spreadFrom(trip)
}

func (t *Timer) spreadFrom(trip int) bool {
	t.sweeps--
	if t.sweeps < 0 && !t.lenient {
		t.gaveUp = true
		return false
	}
	if !t.sweep(&t.trips[trip]) {
		return false
	}
	for _, p := range t.queued {
		if t.events[p.first].trip != trip || t.endOf(p.first) <= t.events[p.second].time+Instant/2 {
			continue
		}
		t.delay(p.second, t.endOf(p.first))
		if !t.spreadFrom(t.events[p.second].trip) {
			return false
		}
	}
	return true
}

// sweep times one trip, leaving later where its day would be too long. The waits absorb that, unless it pushes a call
// past a break, so there are at most as many rounds as breaks.
func (t *Timer) sweep(trip *timedTrip) bool {
	if trip.leastDuty() > trip.maxDuty+Instant/2 {
		return false
	}
	for {
		back, late := t.drive(trip)
		if late > 0 && !t.lenient {
			return false
		}
		depart := back.Add(-trip.maxDuty)
		if depart <= t.events[trip.departure].time+Instant {
			return true
		}
		t.delay(trip.departure, depart)
	}
}

// leastDuty returns the length of the trip's day without any waiting.
func (trip *timedTrip) leastDuty() Minutes {
	if trip.meal >= firstMealLeg {
		return trip.work + trip.Meal.Length + trip.driveWithMeal(trip.meal) - trip.drive(trip.meal)
	}
	return trip.work
}

// drive delays each call until the truck can be there. It returns when the truck is back, and the sum of its lateness.
func (t *Timer) drive(trip *timedTrip) (back Clock, late Minutes) {
	if trip.meal == mealOffDuty {
		t.delay(trip.departure, trip.Meal.From.Add(trip.Meal.Length))
	}
	clock := t.events[trip.departure].time
	late = lateness(clock, trip.LeaveBy)
	for c := range trip.Calls {
		call, i := &trip.Calls[c], trip.departure+1+c
		arrival := clock.Add(call.Drive)
		if trip.meal == mealLeg(c) {
			late += lateness(clock, trip.Meal.Until)
			arrival = trip.Meal.after(clock.Add(trip.driveWithMeal(trip.meal)))
		}
		if arrival < t.events[i].time {
			arrival = t.events[i].time
		}
		start := call.Hours.Earliest(arrival)
		t.delay(i, start)
		late += lateness(start, call.Hours.Last)
		clock = start.Add(call.Hours.Service)
	}
	back = clock.Add(trip.Home)
	if trip.meal == mealLeg(len(trip.Calls)) {
		late += lateness(clock, trip.Meal.Until)
		back = trip.Meal.after(clock.Add(trip.driveWithMeal(trip.meal)))
	}
	return back, late + lateness(back, trip.ReturnBy)
}

func lateness(time, limit Clock) Minutes {
	if time > limit+Instant {
		return time.Sub(limit)
	}
	return 0
}
