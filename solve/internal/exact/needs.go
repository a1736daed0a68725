package exact

import (
	"math"
	"slices"
	"sync"

	"despacho/domain"
	"despacho/solve/internal/simplex"
)

// maxLevels limits the weights for which needs are worked out. Only a fleet of many capacities has more.
const maxLevels = 256

// need is the least that trucks must be worth on a scale to hold some weight.
type need struct {
	*scale
	worth float64
}

// needs holds, for rising weights, the needs that the others do not imply. Each is worked out when first asked for.
type needs struct {
	above []domain.Kg
	of    []func() []need
}

func (in *instance) newNeeds() (n needs) {
	scales, total := in.newScales(), in.demand(in.everyone)
	steps := []domain.Kg{0}
	for _, s := range scales {
		steps = append(steps, s.holds...)
	}
	steps = slices.DeleteFunc(steps, func(kg domain.Kg) bool { return kg >= total })
	slices.Sort(steps)
	steps = slices.Compact(steps)
	for i := 0; i < len(steps); i += 1 + len(steps)/maxLevels {
		n.above = append(n.above, steps[i])
		n.of = append(n.of, sync.OnceValue(func() []need { return in.needsFor(scales, steps[i]+1) }))
	}
	return n
}

// needsFor keeps a need only if some fractional fleet that meets those before it falls short of it.
func (in *instance) needsFor(scales []scale, kg domain.Kg) (kept []need) {
	fleet := make([]float64, len(in.sizes))
	for class, c := range in.classes {
		fleet[c.size] += float64(in.fleet(class))
	}
	const penalty = 1e3
	var lp simplex.Program
	for size, trucks := range fleet {
		lp.AddRow(-trucks, penalty, func(int) float64 { return 0 })
		lp.AddColumn(0, []simplex.Entry{{Row: size, Value: -1}})
	}
	for i := range scales {
		s := &scales[i]
		points, _ := slices.BinarySearch(s.holds, kg)
		n := need{s, float64(points) / s.top}
		lp.SetCosts(s.points)
		if !lp.Solve() || lp.Objective() < n.worth-minViolation/3 {
			kept = append(kept, n)
			lp.AddRow(n.worth, penalty, func(size int) float64 { return s.points[size] })
		}
	}
	return kept
}

// shortage is by how much the trucks that enter some shops fall short of a need.
type shortage struct {
	need
	shops set
	by    float64
}

// shortageOf picks the need of which these numbers of trucks, by size, fall shortest.
func (in *instance) shortageOf(demand domain.Kg, entering []float64) (worst shortage) {
	worst.by = math.Inf(-1)
	level, _ := slices.BinarySearch(in.needs.above, demand)
	for _, n := range in.needs.of[max(0, level-1)]() {
		by := n.worth
		for size, trucks := range entering {
			by -= trucks * n.points[size]
		}
		if by > worst.by+1e-6 {
			worst = shortage{need: n, by: by}
		}
	}
	return worst
}

func (in *instance) coverCut(s shortage) *row {
	cut := &row{purpose: tripsRow, cut: true, rhs: s.worth, pattern: pattern{some: s.shops}}
	for _, c := range in.classes {
		cut.weights = append(cut.weights, s.points[c.size])
	}
	return cut
}
