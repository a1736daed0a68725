package domain

import "math"

// dockEffort bounds the work, in stops looked at, that goes into bettering the first dock order found for a
// group of routes. The choice is a job-shop problem, so a huge group cannot be searched to the end.
const dockEffort = 400_000

// dockQueue chooses who unloads first wherever tied routes meet, by branch and bound: time the stops as if docks
// were free, take the earliest clash, and try both orders.
type dockQueue struct {
	turns  []turn
	starts []Clock
	best   []Clock
	score  dockScore
	effort int
}

// turn is one stop in the queue.
type turn struct {
	stop     *Stop
	customer *Customer
	last     Clock   // starting after this is late
	toNext   Minutes // driving to the next turn; negative at a route's end
	rivals   []int   // earlier turns at the same dock
	before   []int   // turns that have been put behind this one
}

type dockScore struct{ late, starts float64 }

func (s dockScore) beats(other dockScore) bool {
	if math.Abs(s.late-other.late) > Instant {
		return s.late < other.late
	}
	return s.starts < other.starts-Instant
}

func newDockQueue(day *Day, x *Index, routes []*Route) *dockQueue {
	q := &dockQueue{score: dockScore{late: math.Inf(1)}}
	atDock := map[CustomerID][]int{}
	for _, route := range routes {
		at, clock := DepotSite, day.EarliestDeparture(x.vehicleOrBlank(route.Vehicle))
		for i := range route.Stops {
			stop := &route.Stops[i]
			customer, site := x.customerOrBlank(stop.Customer), x.Site(stop.Customer)
			_, drive := day.Leg(at, site)
			if i > 0 {
				q.turns[len(q.turns)-1].toNext = drive
			}
			t := turn{stop: stop, customer: customer, last: day.LastStart(customer), toNext: -1}
			if day.Rules.OneTruckAtATime && customer.Service > 0 {
				t.rivals = atDock[stop.Customer]
				atDock[stop.Customer] = append(t.rivals, len(q.turns))
			}
			if _, back := day.Leg(site, DepotSite); day.Rules.ReturnByClose && i == len(route.Stops)-1 {
				t.last = min(t.last, day.Depot.Close.Add(-back-customer.Service))
			}
			start := customer.EarliestStart(clock.Add(drive))
			q.turns, q.starts = append(q.turns, t), append(q.starts, start)
			at, clock = site, start.Add(customer.Service)
		}
	}
	return q
}

// settle writes the best start times into the stops.
func (q *dockQueue) settle() {
	q.branch()
	for i, t := range q.turns {
		t.stop.Start = q.best[i]
	}
}

func (q *dockQueue) branch() {
	q.effort += len(q.turns)
	score := q.current()
	if q.best != nil && (q.effort > dockEffort || !score.beats(q.score)) {
		return // an added order only delays stops
	}
	first, second, clash := q.earliestClash()
	if !clash {
		q.best, q.score = append(q.best[:0], q.starts...), score
		return
	}
	saved := append([]Clock(nil), q.starts...)
	for range 2 {
		t := &q.turns[first]
		t.before = append(t.before, second)
		q.delay(second, q.starts[first].Add(t.customer.Service))
		q.branch()
		t.before = t.before[:len(t.before)-1]
		copy(q.starts, saved)
		first, second = second, first
	}
}

func (q *dockQueue) current() dockScore {
	var score dockScore
	for i, start := range q.starts {
		score.starts += float64(start)
		if late := start.Sub(q.turns[i].last); late > Instant {
			score.late += float64(late)
		}
	}
	return score
}

// earliestClash returns two turns that overlap, the one to try first in front. Turns that overlap are not yet
// ordered, even indirectly, so ordering them either way makes no cycle.
func (q *dockQueue) earliestClash() (first, second int, found bool) {
	earliest := Clock(math.Inf(1))
	for a := range q.turns {
		for _, b := range q.turns[a].rivals {
			from := min(q.starts[a], q.starts[b])
			if from < earliest && max(q.starts[a], q.starts[b]).Sub(from) < q.turns[a].customer.Service-Instant {
				first, second, found, earliest = b, a, true, from
			}
		}
	}
	if !found {
		return 0, 0, false
	}
	guessFirst, guessSecond := q.turns[first].stop.Start, q.turns[second].stop.Start
	if guessSecond < guessFirst || guessSecond == guessFirst && q.starts[second] < q.starts[first] {
		first, second = second, first
	}
	return first, second, true
}

// delay lets turn i start no earlier than the given time, and passes the delay on.
func (q *dockQueue) delay(i int, until Clock) {
	if until <= q.starts[i] {
		return
	}
	t := &q.turns[i]
	q.starts[i] = t.customer.EarliestStart(until)
	end := q.starts[i].Add(t.customer.Service)
	if t.toNext >= 0 {
		q.delay(i+1, end.Add(t.toNext))
	}
	for _, behind := range t.before {
		q.delay(behind, end)
	}
}
