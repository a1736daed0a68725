package exact

import (
	"slices"

	"despacho/domain"
)

// The limits on scales keep their number near a hundred: more gave no better bounds.
const (
	maxSizes  = 4
	maxPoints = 8
	maxScales = 120
)

// scale gives each size of truck a whole number of points, and tells how many points of the day's fleet it takes to hold
// a weight. With one 22 t truck and several of 16 t, at a point each, 39 t take three points.
type scale struct {
	points []float64   // by size, as a share of the largest's
	top    float64     // the points of the largest
	holds  []domain.Kg // by points, the most that trucks worth no more can hold, as far as the day's demand
}

// sortBySize puts the classes in a few sizes, by joining the capacities that are closest.
func (in *instance) sortBySize() {
	for _, c := range in.classes {
		in.sizes = append(in.sizes, c.Capacity)
	}
	slices.Sort(in.sizes)
	in.sizes = slices.Compact(in.sizes)
	for len(in.sizes) > maxSizes {
		closest := 0
		for n := range len(in.sizes) - 1 {
			if in.sizes[n+1]-in.sizes[n] < in.sizes[closest+1]-in.sizes[closest] {
				closest = n
			}
		}
		in.sizes = slices.Delete(in.sizes, closest, closest+1)
	}
	for c := range in.classes {
		in.classes[c].size, _ = slices.BinarySearch(in.sizes, in.classes[c].Capacity)
	}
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
	demand := in.demand(in.everyone)
	for class, c := range in.classes {
		worth := points[c.size]
		for range min(in.fleet(class), int(demand/c.Capacity)+1) {
			s.holds = append(s.holds, slices.Repeat(s.holds[len(s.holds)-1:], worth)...)
			for total := len(s.holds) - 1; total >= worth; total-- {
				s.holds[total] = max(s.holds[total], s.holds[total-worth]+c.Capacity)
			}
		}
	}
	return s
}
