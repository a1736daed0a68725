package exact

import (
	"cmp"
	"math"
	"slices"

	"despacho/domain"
)

const (
	cutsPerRound = 10
	minViolation = 0.03
)

// visitCuts returns the visit limits that the solution breaks.
func (in *instance) visitCuts(used []usage) []*row {
	var cuts []*row
	for i, s := range in.shops {
		if visits := touching(only(i)); visits.of(used) > float64(s.visits)+fractional {
			cut := in.atMost(visits, s.visits)
			cut.purpose = cutRow
			cuts = append(cuts, cut)
		}
	}
	return cuts
}

// capacityCuts returns broken rounded capacity inequalities. It grows a cluster from each shop, always by the shop that
// leaves the least spare capacity in the trucks that enter the cluster.
func (in *instance) capacityCuts(used []usage, m *meter) []*row {
	type violated struct {
		*row
		by float64
	}
	var found []violated
	seen, entering := map[set]bool{}, make([]float64, len(in.classes))
	gain := make([]float64, len(in.shops))
	for seed := range in.shops {
		clear(entering)
		for i := range gain {
			gain[i] = float64(in.shops[i].demand)
		}
		for _, u := range used {
			for i := range u.shops.all() {
				gain[i] -= u.level * float64(in.classes[u.class].Capacity)
			}
		}
		for cluster, next := set(0), seed; next >= 0 && !seen[cluster|only(next)]; {
			for _, u := range used {
				if u.shops.has(next) && u.shops&cluster == 0 {
					entering[u.class] += u.level
					for i := range u.shops.all() {
						gain[i] += u.level * float64(in.classes[u.class].Capacity)
					}
				}
			}
			cluster |= only(next)
			seen[cluster], next = true, -1
			if cut, by := in.capacityCut(cluster, entering); cut != nil {
				found = append(found, violated{cut, by})
			}
			for i := range (in.everyone &^ cluster).all() {
				if next < 0 || gain[i] > gain[next] {
					next = i
				}
			}
			m.spend(300 + 4*len(used) + 20*len(in.classes)*len(in.classes))
		}
	}
	slices.SortStableFunc(found, func(a, b violated) int { return cmp.Compare(b.by, a.by) })
	var cuts []*row
	for _, v := range found[:min(len(found), cutsPerRound)] {
		cuts = append(cuts, v.row)
	}
	return cuts
}

// capacityCut says that the trucks that enter a cluster hold its demand, counted in truckloads of one of the fleet's
// sizes and strengthened by mixed-integer rounding. It picks the size that the given numbers of trucks break most.
func (in *instance) capacityCut(cluster set, entering []float64) (cut *row, violation float64) {
	demand := in.demand(cluster)
	violation = minViolation
	for _, size := range in.classes {
		unit := min(size.Capacity, demand)
		loads := (demand + unit - 1) / unit
		weight := func(class int) float64 {
			return rounded(min(in.classes[class].Capacity, demand), unit, demand-(loads-1)*unit)
		}
		missing := float64(loads)
		for class, trucks := range entering {
			missing -= trucks * weight(class)
		}
		if missing > violation {
			cut, violation = &row{purpose: cutRow, rhs: float64(loads), pattern: pattern{some: cluster}}, missing
			for class := range in.classes {
				cut.weights = append(cut.weights, weight(class))
			}
		}
	}
	return cut, violation
}

// rounded returns how many truckloads a capacity is worth, when the last load of the demand is only a remainder.
func rounded(capacity, unit, remainder domain.Kg) float64 {
	return float64(capacity/unit) + math.Min(1, float64(capacity%unit)/float64(remainder))
}
