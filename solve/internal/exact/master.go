package exact

import (
	"math"

	"despacho/solve/internal/simplex"
)

const (
	// leewayShare times the cutoff is the first price of breaking a row by one unit, beyond its dual in the parent node.
	leewayShare = 0.03
	// maxColumns is how many more columns than rows a program may have before it sheds some.
	maxColumns = 500
)

// penaltyFactor times the cutoff is the highest price of breaking a row by one unit.
const penaltyFactor = 1e4

// master solves one node's linear program by column generation. Each thread has one.
type master struct {
	*instance
	trips   []trip
	meter   *meter
	lp      simplex.Program
	prices  prices
	pricers [4]pricer
	helpers int // the threads that share the pricing of long lists, or 0 for a node that has only one

	rows, bans                []*row
	columns                   []*column
	pool, longlist, shortlist []int32
	// bound holds for the trips' own costs in every plan of the node that uses only the pool.
	bound  float64
	cutoff float64
	// A low price for breaking a row keeps a lack of columns from sending the duals astray. It rises as needed, up to penalty.
	leeway, penalty float64

	slackness float64
	shedAt    float64 // the objective below which columns may be shed again, so that they cannot go round in circles

	priced  []priced // the list last priced
	best    []priced
	entries []simplex.Entry
}

func (m *master) addRow(r *row, dual float64) {
	m.rows = append(m.rows, r)
	m.lp.AddRow(r.rhs, dual+m.leeway, func(c int) float64 { return m.coefficient(r, m.columns[c]) })
}

func (m *master) addColumn(c *column) {
	m.entries = m.entries[:0]
	for i, r := range m.rows {
		if a := m.coefficient(r, c); a != 0 {
			m.entries = append(m.entries, simplex.Entry{Row: i, Value: a})
		}
	}
	m.columns = append(m.columns, c)
	m.lp.AddColumn(m.costWith(&c.trip, c.load()), m.entries)
	m.lp.Work += int64(6 * len(m.rows))
}

// solve generates columns until none is worth adding, from the shortlist or else from the whole pool. Over the pool it
// also raises the bound, and may stop once that reaches the cutoff. It reports false if it was stopped or the
// arithmetic failed.
func (m *master) solve(wholePool bool) bool {
	m.shedAt = math.Inf(1)
	for known := len(m.columns); ; {
		if !m.lp.Solve() || !m.account() {
			return false
		}
		// If none of the last columns came in, their reduced costs were rounding error.
		stalled := known < len(m.columns)
		for ; known < len(m.columns); known++ {
			stalled = stalled && !m.lp.Basic(known)
		}
		if len(m.columns) > maxColumns+len(m.rows) && m.lp.Objective() < m.shedAt {
			m.shed()
			known = len(m.columns)
			continue
		}
		m.prices.read(m.rows, m.bans, m.lp.Dual)
		m.meter.spend(600 * len(m.shops))
		if !m.improve(wholePool, stalled) {
			return !m.meter.stopped()
		}
	}
}

// improve changes the solved program in the cheapest way that may change its solution, and reports whether there was one.
func (m *master) improve(wholePool, stalled bool) bool {
	const stiffening = 4
	if !stalled && m.generateFromLists(wholePool) {
		return true
	}
	if m.lp.Objective() < m.cutoff && m.lp.Stiffen(stiffening, m.penalty) {
		return true
	}
	if !wholePool || !m.raiseBound() {
		return false
	}
	return !stalled && m.generate() || m.lp.Stiffen(stiffening, m.penalty)
}

// generateFromLists tries the shortlist, and then perhaps the longlist.
func (m *master) generateFromLists(both bool) bool {
	m.price(m.shortlist)
	if m.meter.stopped() {
		return false
	}
	if m.generate() {
		return true
	}
	if !both || len(m.longlist) <= len(m.shortlist) {
		return false
	}
	m.price(m.longlist)
	if m.meter.stopped() {
		return false
	}
	m.shortlist = m.promote(m.shortlist, shortlistSize)
	return m.generate()
}

// raiseBound prices the whole pool. It reports whether the node is still open.
func (m *master) raiseBound() bool {
	bound := m.price(m.pool)
	if m.meter.stopped() {
		return false
	}
	m.bound = max(m.bound, bound)
	if m.bound >= m.cutoff {
		return false
	}
	m.narrow(bound)
	m.longlist = m.longlist[:0]
	if n := len(m.pool) / longlistShare; n > shortlistSize {
		m.longlist = m.promote(m.longlist, n)
	}
	m.shortlist = m.promote(m.shortlist, shortlistSize)
	return true
}

func (m *master) account() bool {
	work := int(m.lp.Work)
	m.lp.Work = 0
	return m.meter.spend(work)
}
