package exact

import (
	"cmp"
	"slices"
)

// spareColumns is how many columns outside the basis a node passes on.
const spareColumns = 100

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
		m.addRow(branch)
		if branch.forbids() {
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

// forChildren returns the solved program without the rows and columns that the children are unlikely to need.
func (m *master) forChildren(from *relaxation) *relaxation {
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
