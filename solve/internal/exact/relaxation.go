package exact

import (
	"cmp"
	"slices"
)

// spareColumns is how many columns outside the basis a node passes on.
const spareColumns = 200

// relaxation is a node's linear program as its children inherit it. It never changes once made.
type relaxation struct {
	program
	bans                []*row  // the branches that rule columns out
	pool                []int32 // the trips that a better plan could still use, and maybe others
	longlist, shortlist []int32 // those of them to price first
}

// program is a linear program with a basis.
type program struct {
	rows    []*row
	duals   []float64 // by row
	loose   []bool    // by row
	columns []*column // those of the basis first
	basic   int
}

// inherit sets up a parent's program with a branch added.
func (m *master) inherit(from *relaxation, branch *row) {
	m.bans = slices.Clip(from.bans)
	m.load(&from.program)
	if branch != nil {
		m.addRow(branch, 0)
		if branch.forbids() {
			m.bans = append(m.bans, branch)
		}
	}
	m.pool = m.allowed(m.pool, from.pool)
	m.longlist = m.allowed(m.longlist, from.longlist)
	m.shortlist = m.allowed(m.shortlist, from.shortlist)
}

func (m *master) load(from *program) {
	m.rows, m.columns = m.rows[:0], m.columns[:0]
	m.lp.Reset()
	for i, r := range from.rows {
		m.addRow(r, from.duals[i])
	}
	for _, c := range from.columns {
		m.addColumn(c)
	}
	m.lp.Start(from.basic, func(row int) bool { return from.loose[row] })
}

// shed starts afresh with the columns that are most likely to be needed.
func (m *master) shed() {
	m.shedAt = m.lp.Objective() - tolerance
	kept := m.essentials(false)
	m.load(&kept)
}

func (m *master) allowed(to, from []int32) []int32 {
	to = append(to[:0], from...)
	for _, ban := range m.bans {
		if ban.purpose == tripsRow && m.meter.spend(4*len(to)) {
			to = slices.DeleteFunc(to, func(t int32) bool { return ban.onTrip(&m.trips[t]) != 0 })
		}
	}
	return to
}

// forChildren returns the solved program without the rows and columns that the children are unlikely to need.
func (m *master) forChildren(from *relaxation) *relaxation {
	to := &relaxation{program: m.essentials(true), bans: m.bans, pool: from.pool}
	to.longlist, to.shortlist = slices.Clone(m.longlist), slices.Clone(m.shortlist)
	if 4*len(m.pool) < 3*len(from.pool) {
		to.pool = slices.Clone(m.pool)
		to.bans = slices.DeleteFunc(slices.Clone(m.bans), func(r *row) bool { return r.purpose == tripsRow })
	}
	return to
}

// essentials returns the solved program without its idle cuts, and with few columns beyond the basis. For the last
// time in a node, it also leaves out the visit limits that do not bind and the columns that no better plan can use.
func (m *master) essentials(last bool) (to program) {
	var spare []int
	for c, column := range m.columns {
		if m.lp.Basic(c) {
			to.columns = append(to.columns, column)
		} else if (!last || m.bound+m.lp.ReducedCost(c) < m.cutoff) && !m.banned(column) {
			spare = append(spare, c)
		}
	}
	to.basic = len(to.columns)
	slices.SortStableFunc(spare, func(a, b int) int { return cmp.Compare(m.lp.ReducedCost(a), m.lp.ReducedCost(b)) })
	for _, c := range spare[:min(len(spare), spareColumns)] {
		to.columns = append(to.columns, m.columns[c])
	}
	for i, r := range m.rows {
		idle := r.cut && m.lp.Loose(i) && (last || r.purpose != visitsRow) ||
			r.forbids() && !slices.ContainsFunc(to.columns, func(c *column) bool { return m.coefficient(r, c) != 0 })
		if !idle {
			to.rows, to.duals, to.loose = append(to.rows, r), append(to.duals, m.lp.Dual(i)), append(to.loose, m.lp.Loose(i))
		}
	}
	return to
}

func (m *master) banned(c *column) bool {
	return slices.ContainsFunc(m.bans, func(r *row) bool { return m.coefficient(r, c) != 0 })
}
