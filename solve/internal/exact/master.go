package exact

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/simplex"
)

const (
	// negligible is the reduced cost above which a column is not worth adding.
	negligible = -1e-6
	// penaltyFactor times the cutoff is the price of breaking a row by one unit.
	penaltyFactor = 1e4
)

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
	var load domain.Kg
	for _, kg := range c.loads {
		load += kg
	}
	m.lp.AddColumn(m.costWith(&c.trip, load), m.entries)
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
			m.price(m.shortlist)
			if !stalled && m.generate() {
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
		m.bound = max(m.bound, bound)
		if m.bound >= m.cutoff {
			return true
		}
		m.narrow(bound)
		if stalled && fromPool || !m.generate() {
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
