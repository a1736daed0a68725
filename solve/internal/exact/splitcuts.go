package exact

import (
	"cmp"
	"slices"

	"despacho/domain"
)

// part is a visit of the program's solution that brings less than the demand.
type part struct {
	kg    domain.Kg
	major bool
	level float64
}

// visitors is how the program's solution serves one shop.
type visitors struct {
	whole float64
	parts []part
}

func (m *master) visitors() []visitors {
	all := make([]visitors, len(m.shops))
	for c, column := range m.columns {
		level := m.lp.Value(c)
		if level < 1e-9 {
			continue
		}
		for i := range column.shops.all() {
			if column.whole.has(i) {
				all[i].whole += level
			} else {
				all[i].parts = append(all[i].parts, part{column.loads[column.shops.position(i)], column.major.has(i), level})
			}
		}
	}
	return all
}

// shortfall returns by how much the visits break a row about their shop.
func (v *visitors) shortfall(r *row, s *shop) float64 {
	missing := r.rhs - v.whole*r.onVisit(s, s.demand, true)
	for _, p := range v.parts {
		missing -= p.level * r.onVisit(s, p.kg, p.major)
	}
	return missing
}

// visitCuts returns the visit limits that the solution breaks.
func (in *instance) visitCuts(served []visitors) []*row {
	var cuts []*row
	for i := range served {
		cut := row{purpose: visitsRow, cut: true, subject: i, rhs: -1}
		if s := &in.shops[i]; served[i].shortfall(&cut, s) > fractional {
			cuts = append(cuts, &cut)
		}
	}
	return cuts
}

// partnerCuts returns, for each shop that may get two visits, the row that its parts break most by not pairing up.
func (in *instance) partnerCuts(served []visitors) []violated {
	var found []violated
	for i := range served {
		s, v := &in.shops[i], &served[i]
		if s.visits != 2 || len(v.parts) == 0 {
			continue
		}
		best := row{purpose: majorRow, cut: true, subject: i}
		most := v.shortfall(&best, s)
		for _, small := range v.thresholds(s) {
			cut := row{purpose: partnerRow, cut: true, subject: i, small: small}
			if by := v.shortfall(&cut, s); by > most+1e-6 {
				best, most = cut, by
			}
		}
		if most > minPartner {
			found = append(found, violated{&best, most})
		}
	}
	return found
}

var minPartner = 0.15

// thresholds returns the weights worth trying as a partner row's small part. They lie halfway between those at which
// the solution's coefficients change, so that moving a kilogram does not get round the row.
func (v *visitors) thresholds(s *shop) []domain.Kg {
	steps := []domain.Kg{s.demand / 2}
	for _, p := range v.parts {
		steps = append(steps, min(p.kg, s.demand-p.kg))
	}
	slices.SortFunc(steps, func(a, b domain.Kg) int { return cmp.Compare(b, a) })
	steps = slices.Compact(steps)
	var smalls []domain.Kg
	for n := 1; n < len(steps); n++ {
		if small := (steps[n-1] + steps[n]) / 2 / s.grain * s.grain; small > 0 && 2*small < s.demand {
			smalls = append(smalls, small)
		}
	}
	return smalls
}

// tripleCuts returns broken subset-row inequalities. A shop gets at most one major load, so two trips cannot both bring
// it to two out of the same three shops.
func (m *master) tripleCuts() []violated {
	room := maxTriples
	for _, r := range m.rows {
		if r.purpose == tripleRow {
			room--
		}
	}
	var together [maxShops][maxShops]float64
	var companions [maxShops]set
	var majors []set
	var levels []float64
	for c, column := range m.columns {
		if level := m.lp.Value(c); level > 1e-6 && column.major.size() > 1 {
			majors, levels = append(majors, column.major), append(levels, level)
			for i := range column.major.all() {
				companions[i] |= column.major &^ only(i)
				for j := range column.major.all() {
					together[i][j] += level
				}
			}
		}
	}
	var found []violated
	for i := range m.shops {
		for j := range (companions[i] & (only(i) - 1)).all() {
			for k := range (companions[i] & companions[j] & (only(j) - 1)).all() {
				triple, by := only(i)|only(j)|only(k), together[i][j]+together[i][k]+together[j][k]-1
				for n := 0; n < len(majors) && by > minTriple; n++ {
					by -= 2 * levels[n] * oneIf(majors[n].holds(triple))
				}
				if by > minTriple {
					found = append(found, violated{&row{purpose: tripleRow, cut: true, rhs: -1, pattern: pattern{some: triple}}, by})
				}
			}
		}
	}
	return worst(found, min(room, cutsPerRound))
}

var minTriple = 0.2
