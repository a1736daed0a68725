package exact

import (
	"cmp"
	"math"
	"slices"
	"sort"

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
	sets   []set
	number map[set]int32
	from   []int32 // by number, where the set's tails begin
	tails  []tail
}

// tours is the table of all levels, by size less one. It is built backwards from the depot, so it serves trucks of
// every ready time and tells how short it could be to finish a route from any stop.
type tours struct {
	*instance
	levels []level
}

var noWay = domain.Km(math.Inf(1))

// newTours fills the table by dynamic programming. It gives up with an obstacle.
func newTours(in *instance, m *meter) (*tours, Obstacle) {
	t := &tours{instance: in}
	b := levelBuilder{tours: t, soonest: in.soonestStarts(), room: maxTails, meter: m, duty: in.longestDuty()}
	b.outward = in.shortestPaths(func(from, to int) float64 { return float64(in.p.Leg(from, to).Drive) })
	b.before = b.predecessors()
	last := level{sets: []set{0}, from: []int32{0, 0}}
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

// soonestStarts returns when each shop's unloading could start at best, by any chain of stops.
func (in *instance) soonestStarts() []domain.Clock {
	ready, starts := in.firstReady(), make([]domain.Clock, len(in.shops))
	for i, s := range in.shops {
		starts[i] = s.Earliest(ready.Add(in.p.Leg(problem.Depot, s.site).Drive))
	}
	for moved := true; moved; {
		moved = false
		for i, from := range in.shops {
			for j, to := range in.shops {
				if start := to.Earliest(starts[i].Add(from.Service + in.p.Leg(from.site, to.site).Drive)); start < starts[j] {
					starts[j], moved = start, true
				}
			}
		}
	}
	return starts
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
	if number, known := l.number[shops]; known {
		return t.shortest(site, leaving, l.tailsOf(int(number)))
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

// levelBuilder puts one more shop in front of the tails of a level.
type levelBuilder struct {
	*tours
	meter   *meter
	soonest []domain.Clock
	outward []float64        // by site, the least driving from the depot
	before  [][]predecessors // by shop, soonest first
	duty    domain.Minutes
	room    int // for more tails
	found   []tail
	owners  []int32 // the number of each found tail's set
}

// predecessors are the shops from which a truck could reach some other by a given time.
type predecessors struct {
	by    domain.Clock
	shops set
}

func (b *levelBuilder) predecessors() [][]predecessors {
	all := make([][]predecessors, len(b.shops))
	for to := range all {
		list := make([]predecessors, len(b.shops))
		for i, s := range b.shops {
			list[i] = predecessors{b.soonest[i].Add(s.Service + b.p.Leg(s.site, b.shops[to].site).Drive), only(i)}
		}
		slices.SortFunc(list, func(a, b predecessors) int { return cmp.Compare(a.by, b.by) })
		for n := 1; n < len(list); n++ {
			list[n].shops |= list[n-1].shops
		}
		all[to] = list
	}
	return all
}

// mayPrecede returns the shops that could come before one of the tails in time.
func (b *levelBuilder) mayPrecede(tails []tail) (shops set) {
	if len(tails) == 0 {
		return b.everyone
	}
	for _, t := range tails {
		list := b.before[t.first]
		if n := sort.Search(len(list), func(n int) bool { return !problem.OnTime(list[n].by, t.latest) }); n > 0 {
			shops |= list[n-1].shops
		}
	}
	return shops
}

func (b *levelBuilder) after(last *level) level {
	next := level{number: make(map[set]int32, len(last.sets))}
	b.found, b.owners = b.found[:0], b.owners[:0]
	for number, shops := range last.sets {
		tails := last.tailsOf(number)
		for i := range (b.mayPrecede(tails) &^ shops).all() {
			before := len(b.found)
			b.prepend(i, tails)
			if len(b.found) == before {
				continue
			}
			owner, known := next.number[shops|only(i)]
			if !known && !b.anyTakes(shops|only(i)) {
				b.found = b.found[:before]
			} else if !known {
				owner = int32(len(next.sets))
				next.number[shops|only(i)], next.sets = owner, append(next.sets, shops|only(i))
			}
			for range len(b.found) - before {
				b.owners, b.room = append(b.owners, owner), b.room-1
			}
			b.meter.spend(200)
		}
		if !b.meter.spend(30+30*len(tails)) || b.room < 0 {
			return next
		}
	}
	b.sortInto(&next)
	return next
}

// prepend adds the undominated tails that start at shop i and go on by one of the given tails, or home if none is given.
func (b *levelBuilder) prepend(i int, tails []tail) {
	s, mine := &b.shops[i], len(b.found)
	legs, soonest := b.p.LegsFrom(s.site), b.soonest[i]
	add := func(leg problem.Leg, rest tail) {
		longer := tail{km: rest.km + leg.Km, latest: s.Latest(rest.latest.Add(-leg.Drive - s.Service)), first: uint8(i)}
		if !problem.OnTime(soonest, longer.latest) {
			return
		}
		if b.duty < domain.Minutes(problem.Never) {
			longer.work = math.Nextafter32(float32(float64(rest.work)+float64(leg.Drive+s.Service)), 0)
		}
		if b.outward[s.site]+float64(longer.work) > float64(b.duty)+domain.Instant || slices.ContainsFunc(b.found[mine:], longer.noBetterThan) {
			return
		}
		kept := slices.DeleteFunc(b.found[mine:], func(t tail) bool { return t.noBetterThan(longer) })
		b.found = append(b.found[:mine+len(kept)], longer)
	}
	if len(tails) == 0 {
		add(legs[problem.Depot], tail{latest: b.p.ReturnBy})
	}
	for _, t := range tails {
		if leg := legs[b.shops[t.first].site]; problem.OnTime(soonest.Add(s.Service+leg.Drive), t.latest) {
			add(leg, t)
		}
	}
}

// sortInto groups the found tails by set.
func (b *levelBuilder) sortInto(l *level) {
	l.from, l.tails = make([]int32, len(l.sets)+1), make([]tail, len(b.found))
	for _, owner := range b.owners {
		l.from[owner]++
	}
	for number := range l.sets {
		l.from[number+1] += l.from[number]
	}
	for i, owner := range b.owners {
		if !b.meter.spend(10) {
			return
		}
		l.from[owner]--
		l.tails[l.from[owner]] = b.found[i]
	}
}
