package exact

import (
	"math"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// maxTails keeps the table of tours under about 200 MB.
const maxTails = 8_000_000

// tail is a way to visit a set of shops and go home, docks, meals and waiting on duty aside.
type tail struct {
	km     domain.Km
	latest domain.Clock // the last start at the first shop that keeps all of it on time
	work   float32      // minutes of driving and unloading from that start, rounded down; 0 where no duty limit binds
	first  uint8
}

func (t tail) noBetterThan(other tail) bool {
	return other.km <= t.km && other.latest >= t.latest && other.work <= t.work
}

// level holds the sets of one size that some truck might visit in time, each with its undominated tails.
type level struct {
	numbering
	from  []int32 // by number, where the set's tails begin
	tails []tail
}

// tours is the table of all levels, by size less one. It is built backwards from the depot, so it serves trucks of
// every ready time and tells how short it could be to finish a route from any stop.
type tours struct {
	*instance
	levels []level
}

var noWay = domain.Km(math.Inf(1))

// newTours fills the table by dynamic programming. It gives up with an obstacle.
func newTours(in *instance, m *meter, threads int) (*tours, Obstacle) {
	t := &tours{instance: in}
	b := in.newLevelBuilder(m, threads)
	last := level{numbering: numbering{sets: []set{0}}, from: []int32{0, 0}}
	for {
		last = b.after(&last)
		switch {
		case m.stopped():
			return nil, OutOfTime
		case b.room < 0:
			return nil, TooLarge
		case len(last.sets) == 0:
			return t, ""
		}
		t.levels = append(t.levels, last)
	}
}

func (l *level) tailsOf(number int) []tail { return l.tails[l.from[number]:l.from[number+1]] }

// rest returns the shortest way through the shops and home for a truck that leaves a site at the given time.
func (t *tours) rest(site int, leaving domain.Clock, shops set) domain.Km {
	if shops == 0 {
		if home := t.p.Leg(site, problem.Depot); problem.OnTime(leaving.Add(home.Drive), t.p.ReturnBy) {
			return home.Km
		}
		return noWay
	}
	l := &t.levels[shops.size()-1]
	if number := l.find(shops); number >= 0 {
		return t.shortest(site, leaving, l.tailsOf(number))
	}
	return noWay
}

func (t *tours) shortest(site int, leaving domain.Clock, tails []tail) domain.Km {
	legs, best := t.p.LegsFrom(site), noWay
	for _, tail := range tails {
		if leg := legs[t.shops[tail.first].site]; leg.Km+tail.km < best && problem.OnTime(leaving.Add(leg.Drive), tail.latest) {
			best = leg.Km + tail.km
		}
	}
	return best
}
