package exact

import (
	"math"
	"slices"
	"sync"

	"despacho/domain"
	"despacho/solve/internal/simplex"
)

// maxScales limits the scales, all of which are tried on each group of shops.
const maxScales = 300

// scale gives each size of truck a whole number of points, and tells how many points of the day's fleet it takes to hold
// a weight. With one 22 t truck and several of 16 t, at a point each, 39 t take three points.
type scale struct {
	points []float64   // by size, as a share of the largest's
	top    float64     // the points of the largest
	holds  []domain.Kg // by points, the most that trucks worth no more can hold
}

// truckSizes returns the fleet's capacities, smallest first.
func (in *instance) truckSizes() []domain.Kg {
	var sizes []domain.Kg
	for _, c := range in.classes {
		sizes = append(sizes, c.Capacity)
	}
	slices.Sort(sizes)
	return slices.Compact(sizes)
}

// newScales lists the scales that never give a larger truck fewer points, the coarsest first.
func (in *instance) newScales() []scale {
	var scales []scale
	points := make([]int, len(in.sizes))
	var choose func(size, most int)
	choose = func(size, most int) {
		if size < 0 {
			if !haveCommonFactor(points) {
				scales = append(scales, in.newScale(points))
			}
			return
		}
		for n := most; n >= 0 && len(scales) < maxScales; n-- {
			points[size] = n
			choose(size-1, n)
		}
	}
	for top := 1; top <= maxPoints && len(points) > 0 && len(scales) < maxScales; top++ {
		points[len(points)-1] = top
		choose(len(points)-2, top)
	}
	return scales
}

func haveCommonFactor(numbers []int) bool {
	for factor := 2; factor <= slices.Max(numbers); factor++ {
		if !slices.ContainsFunc(numbers, func(n int) bool { return n%factor != 0 }) {
			return true
		}
	}
	return false
}

func (in *instance) newScale(points []int) scale {
	s := scale{top: float64(slices.Max(points)), holds: []domain.Kg{0}}
	for _, n := range points {
		s.points = append(s.points, float64(n)/s.top)
	}
	for class, c := range in.classes {
		worth := points[c.size]
		for range min(in.fleet(class), in.mostVisits()) {
			s.holds = append(s.holds, slices.Repeat(s.holds[len(s.holds)-1:], worth)...)
			for total := len(s.holds) - 1; total >= worth; total-- {
				s.holds[total] = max(s.holds[total], s.holds[total-worth]+c.Capacity)
			}
		}
	}
	return s
}

// mostVisits bounds the number of trips in a plan.
func (in *instance) mostVisits() (visits int) {
	for i := range in.shops {
		visits += in.shops[i].visits
	}
	return visits
}

// need is the least that trucks must be worth on a scale to hold some weight.
type need struct {
	*scale
	worth float64
}

// needs holds, for each weight at which they change, the needs that the others do not imply.
type needs struct {
	upTo []domain.Kg
	of   []func() []need
}

func (in *instance) newNeeds() needs {
	var n needs
	scales := in.newScales()
	for _, s := range scales {
		n.upTo = append(n.upTo, s.holds...)
	}
	slices.Sort(n.upTo)
	n.upTo = slices.Compact(n.upTo)
	for _, kg := range n.upTo {
		n.of = append(n.of, sync.OnceValue(func() []need { return in.needsFor(scales, kg) }))
	}
	return n
}

// needsFor keeps a need only if some fractional fleet that meets those before it falls short of it.
func (in *instance) needsFor(scales []scale, kg domain.Kg) (kept []need) {
	fleet := make([]float64, len(in.sizes))
	for class, c := range in.classes {
		fleet[c.size] += float64(in.fleet(class))
	}
	var lp simplex.Program
	for size, trucks := range fleet {
		lp.AddRow(-trucks, 1e3, func(int) float64 { return 0 })
		lp.AddColumn(0, []simplex.Entry{{Row: size, Value: -1}})
	}
	for i := range scales {
		s := &scales[i]
		points, _ := slices.BinarySearch(s.holds, kg)
		n := need{s, float64(points) / s.top}
		lp.SetCosts(s.points)
		if !lp.Solve() || lp.Objective() < n.worth-0.01 {
			kept = append(kept, n)
			lp.AddRow(n.worth, 1e3, func(size int) float64 { return s.points[size] })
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
	level, _ := slices.BinarySearch(in.needs.upTo, demand)
	for _, n := range in.needs.of[min(level, len(in.needs.of)-1)]() {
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

var maxPoints = 11
