package exact

import (
	"cmp"
	"math"
	"slices"

	"despacho/solve/internal/simplex"
)

const (
	columnsPerRound = 30
	shortlistSize   = 400
	spareColumns    = 100
)

const (
	// negligible is the reduced cost above which a column is not worth adding.
	negligible = -1e-6
	// penaltyFactor times the cutoff is the price of breaking a row by one unit.
	penaltyFactor = 1e4
)

// relaxation is a node's linear program as its children inherit it. It never changes once made.
type relaxation struct {
	rows      []*row
	loose     []bool    // by row
	bans      []*row    // the branches that rule columns out
	columns   []*column // those of the basis first
	basic     int
	pool      []int32 // the trips that a better plan could still use, and maybe others
	shortlist []int32 // those of them to price first
}

// master solves one node's linear program by column generation. Each thread has one.
type master struct {
	*instance
	trips  []trip
	meter  *meter
	lp     simplex.Program
	prices prices

	rows, bans      []*row
	columns         []*column
	pool, shortlist []int32
	// bound holds for the trips' own costs in every plan of the node that uses only the pool.
	bound  float64
	cutoff float64

	reduced []float64 // by place in the list last priced
	best    []priced
	lowest  []float64 // by class
	entries []simplex.Entry
}

type priced struct {
	reduced float64
	trip    int32
}

// inherit sets up a parent's program with a branch added.
func (m *master) inherit(from *relaxation, branch *row, penalty float64) {
	m.rows, m.columns, m.bans = m.rows[:0], m.columns[:0], slices.Clip(from.bans)
	m.lp.Reset(penalty)
	for _, r := range from.rows {
		m.addRow(r)
	}
	for _, c := range from.columns {
		m.addColumn(c)
	}
	m.lp.Start(from.basic, func(row int) bool { return from.loose[row] })
	if branch != nil {
		if m.addRow(branch); branch.forbids() {
			m.bans = append(m.bans, branch)
		}
	}
	m.pool, m.shortlist = m.allowed(m.pool, from.pool), m.allowed(m.shortlist, from.shortlist)
}

func (m *master) allowed(to, from []int32) []int32 {
	to = append(to[:0], from...)
	for _, ban := range m.bans {
		if ban.purpose == branchRow && m.meter.spend(4*len(to)) {
			to = slices.DeleteFunc(to, func(t int32) bool { return ban.onTrip(&m.trips[t]) != 0 })
		}
	}
	return to
}

func (m *master) addRow(r *row) {
	m.rows = append(m.rows, r)
	m.lp.AddRow(r.rhs, func(c int) float64 { return m.coefficient(r, m.columns[c]) })
}

func (m *master) addColumn(c *column) {
	m.entries = m.entries[:0]
	for i, r := range m.rows {
		if a := m.coefficient(r, c); a != 0 {
			m.entries = append(m.entries, simplex.Entry{Row: i, Value: a})
		}
	}
	m.columns = append(m.columns, c)
	m.lp.AddColumn(c.cost, m.entries)
	m.lp.Work += int64(6 * len(m.rows))
}

// solve generates columns until none in the list is worth adding. Over the whole pool it also raises the bound, and
// may stop once that reaches the cutoff. It reports false if it was stopped or the arithmetic failed.
func (m *master) solve(wholePool bool) bool {
	for known, fromPool := 0, false; ; {
		if !m.lp.Solve() || !m.account() {
			return false
		}
		// If none of the last columns came in, their reduced costs were rounding error.
		stalled := known > 0
		for ; known < len(m.columns); known++ {
			stalled = stalled && !m.lp.Basic(known)
		}
		m.prices.read(m.rows, m.bans, m.lp.Dual)
		if len(m.pool) > len(m.shortlist) {
			if m.price(m.shortlist); !stalled && m.generate() {
				fromPool = false
				continue
			} else if !wholePool {
				return true
			}
		}
		bound := m.price(m.pool)
		if m.meter.stopped() {
			return false
		}
		if m.bound = max(m.bound, bound); m.bound >= m.cutoff {
			return true
		}
		if m.narrow(bound); stalled && fromPool || !m.generate() {
			return true
		}
		fromPool = true
	}
}

func (m *master) account() bool {
	work := int(m.lp.Work) + m.prices.work
	m.lp.Work, m.prices.work = 0, 0
	return m.meter.spend(work)
}

// price finds the list's best trips. It returns the Lagrangian bound for plans that use only the list, which holds
// whatever the duals are, so that no error of the simplex method can spoil a proof.
func (m *master) price(list []int32) float64 {
	m.reduced, m.best = slices.Grow(m.reduced[:0], len(list)), m.best[:0]
	m.lowest = append(m.lowest[:0], make([]float64, len(m.classes))...)
	worst := math.Inf(1)
	for i, t := range list {
		trip := &m.trips[t]
		reduced := m.prices.reducedCost(trip, min(0, worst))
		m.reduced = append(m.reduced, reduced)
		if reduced < m.lowest[trip.class] {
			m.lowest[trip.class] = reduced
		}
		if reduced < worst {
			if m.best = append(m.best, priced{reduced, t}); len(m.best) == 3*shortlistSize {
				m.best = lowestOf(m.best, shortlistSize)
				worst = m.best[len(m.best)-1].reduced
			}
		}
		if i%4096 == 4095 && !m.account() {
			break
		}
	}
	bound := m.prices.constant
	for class, reduced := range m.lowest {
		bound += float64(m.fleet(class)) * reduced
	}
	return bound
}

// lowestOf keeps the n of lowest reduced cost, the highest of them last, by quickselect.
func lowestOf(list []priced, n int) []priced {
	if len(list) < n {
		return list
	}
	for low, high := 0, len(list)-1; low < high; {
		pivot, i, j := list[n-1].reduced, low, high
		for i <= j {
			for list[i].reduced < pivot {
				i++
			}
			for list[j].reduced > pivot {
				j--
			}
			if i <= j {
				list[i], list[j] = list[j], list[i]
				i, j = i+1, j-1
			}
		}
		if j < n-1 {
			low = i
		}
		if i > n-1 {
			high = j
		}
	}
	return list[:n]
}

// narrow drops the trips whose reduced cost would lift the bound to the cutoff, and renews the shortlist.
func (m *master) narrow(bound float64) {
	kept := m.pool[:0]
	for i, t := range m.pool {
		if bound+m.reduced[i] < m.cutoff {
			kept = append(kept, t)
		}
	}
	m.pool, m.shortlist, m.best = kept, m.shortlist[:0], lowestOf(m.best, shortlistSize)
	for _, b := range m.best {
		if bound+b.reduced < m.cutoff {
			m.shortlist = append(m.shortlist, b.trip)
		}
	}
}

// generate adds the best columns that price found, and reports whether there were any.
func (m *master) generate() bool {
	worthy := slices.DeleteFunc(m.best, func(b priced) bool { return b.reduced > negligible })
	for _, b := range lowestOf(worthy, columnsPerRound) {
		m.addColumn(m.prices.column(&m.trips[b.trip]))
	}
	return len(worthy) > 0
}

// bequest returns the solved program without the rows and columns that the children are unlikely to need.
func (m *master) bequest(from *relaxation) *relaxation {
	to := &relaxation{bans: m.bans, pool: from.pool, shortlist: slices.Clone(m.shortlist)}
	if 4*len(m.pool) < 3*len(from.pool) {
		to.pool = slices.Clone(m.pool)
		to.bans = slices.DeleteFunc(slices.Clone(m.bans), func(r *row) bool { return r.purpose == branchRow })
	}
	var spare []int
	for c, column := range m.columns {
		if m.lp.Basic(c) {
			to.columns = append(to.columns, column)
		} else if m.bound+m.lp.ReducedCost(c) < m.cutoff && !m.banned(column) {
			spare = append(spare, c)
		}
	}
	to.basic = len(to.columns)
	slices.SortStableFunc(spare, func(a, b int) int { return cmp.Compare(m.lp.ReducedCost(a), m.lp.ReducedCost(b)) })
	for _, c := range spare[:min(len(spare), spareColumns)] {
		to.columns = append(to.columns, m.columns[c])
	}
	for i, r := range m.rows {
		idle := r.purpose == cutRow && m.lp.Loose(i) ||
			r.forbids() && !slices.ContainsFunc(to.columns, func(c *column) bool { return m.coefficient(r, c) != 0 })
		if !idle {
			to.rows, to.loose = append(to.rows, r), append(to.loose, m.lp.Loose(i))
		}
	}
	return to
}

func (m *master) banned(c *column) bool {
	return slices.ContainsFunc(m.bans, func(r *row) bool { return m.coefficient(r, c) != 0 })
}

// usage is a trip of the program's solution, with its columns' levels summed.
type usage struct {
	trip
	level float64
}

func (m *master) usages() []usage {
	var used []usage
	for c, column := range m.columns {
		level := m.lp.Value(c)
		if level < 1e-5 {
			continue
		}
		if i := slices.IndexFunc(used, func(u usage) bool { return u.trip == column.trip }); i >= 0 {
			used[i].level += level
		} else {
			used = append(used, usage{column.trip, level})
		}
	}
	return used
}

func (t tally) of(used []usage) float64 {
	var sum float64
	for i := range used {
		if t.counts(&used[i].trip) {
			sum += used[i].level
		}
	}
	return sum
}
