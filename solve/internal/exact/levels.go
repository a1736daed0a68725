package exact

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// Threads take the table's sets in chunks, and the chunks of a wave are joined in order, so that their number changes nothing.
const (
	setsPerChunk  = 256
	chunksPerWave = 32
)

// levelBuilder puts one more shop in front of the tails of a level.
type levelBuilder struct {
	*instance
	meter   *meter
	threads int
	soonest []domain.Clock
	before  [][]predecessors // by shop, soonest first
	outward []float64        // by site, the least driving from the depot
	duty    domain.Minutes
	room    int // for more tails
	chunks  [chunksPerWave]chunk
	found   []tail
	owners  []int32 // the number of each found tail's set
}

// chunk holds the longer tails that come from some sets.
type chunk struct {
	found []tail
	sets  []set // by tail
	work  int
}

func (in *instance) newLevelBuilder(m *meter, threads int) *levelBuilder {
	b := &levelBuilder{instance: in, meter: m, threads: threads, soonest: in.soonestStarts(), duty: in.longestDuty(), room: maxTails}
	b.outward = in.shortestPaths(func(from, to int) float64 { return float64(in.p.Leg(from, to).Drive) })
	b.before = b.predecessors()
	return b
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

func (b *levelBuilder) after(last *level) (next level) {
	b.found, b.owners = b.found[:0], b.owners[:0]
	for first := 0; first < len(last.sets); first += setsPerChunk * chunksPerWave {
		wave := b.chunks[:min(chunksPerWave, (len(last.sets)-first+setsPerChunk-1)/setsPerChunk)]
		share(b.threads, len(wave), func(_, n int) { wave[n] = b.lengthen(last, first+n*setsPerChunk, wave[n]) })
		for _, c := range wave {
			b.found = append(b.found, c.found...)
			for _, shops := range c.sets {
				b.owners = append(b.owners, next.add(shops))
			}
			b.room -= len(c.found)
			if !b.meter.spend(c.work+60*len(c.found)) || b.room < 0 {
				return next
			}
		}
	}
	b.sortInto(&next)
	return next
}

// lengthen fills a chunk, whose memory it reuses, from the sets that begin with this one.
func (b *levelBuilder) lengthen(last *level, first int, c chunk) chunk {
	c.found, c.sets, c.work = c.found[:0], c.sets[:0], 0
	for number := first; number < min(len(last.sets), first+setsPerChunk); number++ {
		shops, tails := last.sets[number], last.tailsOf(number)
		c.work += 40 * (1 + len(tails))
		for i := range (b.mayPrecede(tails) &^ shops).all() {
			c.work += 40 + 15*len(tails)
			if !b.anyTakes(shops | only(i)) {
				continue
			}
			c.found = b.prepend(c.found, i, tails)
			for len(c.sets) < len(c.found) {
				c.sets = append(c.sets, shops|only(i))
			}
		}
	}
	return c
}

// prepend adds the undominated tails that start at shop i and go on by one of the given tails, or home if none is given.
func (b *levelBuilder) prepend(found []tail, i int, tails []tail) []tail {
	s, mine := &b.shops[i], len(found)
	legs, soonest := b.p.LegsFrom(s.site), b.soonest[i]
	add := func(leg problem.Leg, rest tail) {
		longer := tail{km: rest.km + leg.Km, latest: s.Latest(rest.latest.Add(-leg.Drive - s.Service)), first: uint8(i)}
		if !problem.OnTime(soonest, longer.latest) {
			return
		}
		if b.duty < domain.Minutes(problem.Never) {
			longer.work = math.Nextafter32(float32(float64(rest.work)+float64(leg.Drive+s.Service)), 0)
		}
		if b.outward[s.site]+float64(longer.work) <= float64(b.duty)+domain.Instant {
			found = keepUndominated(found, mine, longer)
		}
	}
	if len(tails) == 0 {
		add(legs[problem.Depot], tail{latest: b.p.ReturnBy})
	}
	for _, t := range tails {
		if leg := legs[b.shops[t.first].site]; problem.OnTime(soonest.Add(s.Service+leg.Drive), t.latest) {
			add(leg, t)
		}
	}
	return found
}

// keepUndominated offers one more tail to those from some place on.
func keepUndominated(tails []tail, from int, next tail) []tail {
	for _, t := range tails[from:] {
		if next.noBetterThan(t) {
			return tails
		}
	}
	kept := tails[:from]
	for _, t := range tails[from:] {
		if !t.noBetterThan(next) {
			kept = append(kept, t)
		}
	}
	return append(kept, next)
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
