package exact

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// turn is one stop of a route whose order is fixed.
type turn struct {
	*shop
	last   domain.Clock   // the latest start
	toNext domain.Minutes // the drive to the next turn; negative at the route's end
	behind []int          // the turns that wait for this one at its dock
}

// docks searches every order at the docks: it times the turns as if docks were free, takes a clash, and tries both ways.
type docks struct {
	turns  []turn
	starts []domain.Clock
	meter  *meter
}

// queue times routes that are each on time alone. It returns nil if no order at the docks keeps them all on time.
func (in *instance) queue(trips []trip, orders [][]int, m *meter) [][]problem.Visit {
	d := docks{meter: m}
	for r, order := range orders {
		at, clock := problem.Depot, in.classes[trips[r].class].Ready
		for n, i := range order {
			s := &in.shops[i]
			drive := in.p.Leg(at, s.site).Drive
			if n > 0 {
				d.turns[len(d.turns)-1].toNext = drive
			}
			t, start := turn{shop: s, last: s.Last, toNext: -1}, s.Earliest(clock.Add(drive))
			if n == len(order)-1 {
				t.last = min(t.last, in.p.ReturnBy.Add(-s.Service-in.p.Leg(s.site, problem.Depot).Drive))
			}
			d.turns, d.starts = append(d.turns, t), append(d.starts, start)
			at, clock = s.site, start.Add(s.Service)
		}
	}
	if !d.settle() {
		return nil
	}
	visits, next := make([][]problem.Visit, len(orders)), 0
	for r, order := range orders {
		for range order {
			visits[r] = append(visits[r], problem.Visit{Site: d.turns[next].site, Start: d.starts[next]})
			next++
		}
	}
	return visits
}

func (d *docks) settle() bool {
	first, second, found := d.clash()
	if !d.meter.spend(500+len(d.turns)*len(d.turns)) || !found {
		return !found
	}
	saved := slices.Clone(d.starts)
	for range 2 {
		t := &d.turns[first]
		t.behind = append(t.behind, second)
		if d.delay(second, d.starts[first].Add(t.Service)) && d.settle() {
			return true
		}
		t.behind = t.behind[:len(t.behind)-1]
		copy(d.starts, saved)
		first, second = second, first
	}
	return false
}

// clash finds two turns that overlap at a dock, the earlier one first.
func (d *docks) clash() (first, second int, found bool) {
	for a, t := range d.turns {
		for b := 0; b < len(d.turns) && t.Dock; b++ {
			gap := d.starts[b].Sub(d.starts[a])
			if a != b && d.turns[b].shop == t.shop && gap >= 0 && gap < t.Service-domain.Instant {
				return a, b, true
			}
		}
	}
	return 0, 0, false
}

// delay lets a turn start no earlier than the given time, passes the delay on, and reports whether all stay on time.
func (d *docks) delay(i int, until domain.Clock) bool {
	if until <= d.starts[i] {
		return true
	}
	t := &d.turns[i]
	d.starts[i] = t.Earliest(until)
	end := d.starts[i].Add(t.Service)
	return problem.OnTime(d.starts[i], t.last) && (t.toNext < 0 || d.delay(i+1, end.Add(t.toNext))) &&
		!slices.ContainsFunc(t.behind, func(next int) bool { return !d.delay(next, end) })
}
