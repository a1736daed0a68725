package workbook

import (
	"cmp"
	"slices"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/workbook/internal/table"
)

var (
	// usualSpeeds, in km/h, are wide of any truck's and well inside what hours or seconds give when read as minutes.
	usualSpeeds = table.Range{Least: 4, Most: 160}
	// usualDetours are a road's length over the straight line's.
	usualDetours = table.Range{Least: 0.9, Most: 5}
)

const (
	// shortestTelling is the kilometres under which rounding spoils a leg's speed.
	shortestTelling = 3
	// mostCompared is how many sites' legs are looked at.
	mostCompared = 200
	// absurdSpeed, in km/h, marks one leg as mistyped.
	absurdSpeed = 200
)

// ratio is one leg's speed or detour.
type ratio struct {
	value    float64
	from, to *shop
}

// checkMatrices holds a sheet of times against the distances, and one of distances against the coordinates.
func (m *importer) checkMatrices(r *roads, shops *directory) {
	sites := append([]*shop{nil}, shops.ordering[:min(len(shops.ordering), mostCompared)]...)
	var speeds, detours []ratio
	for _, from := range sites {
		for _, to := range sites {
			straight := r.straight(from, to)
			km, measured := r.km.known(from, to)
			if measured && straight >= shortestTelling {
				detours = append(detours, ratio{km / straight, from, to})
			}
			if !measured {
				km = straight
			}
			if minutes, timed := r.minutes.known(from, to); timed && km >= shortestTelling {
				speeds = append(speeds, ratio{km * 60 / max(minutes, 0.01), from, to})
			}
		}
	}
	byValue := func(a, b ratio) int { return cmp.Compare(a.value, b.value) }
	slices.SortStableFunc(speeds, byValue)
	slices.SortStableFunc(detours, byValue)
	if m.sheetFor(column.Distance) != nil && len(detours) > 0 && !usualDetours.Holds(detours[len(detours)/2].value) {
		m.warnings = append(m.warnings, fault.Fault{Kind: fault.OddDistances, Place: r.km.place, Amount: detours[len(detours)/2].value})
	}
	if m.sheetFor(column.DrivingTime) == nil || len(speeds) == 0 {
		return
	}
	switch usual, fastest := speeds[len(speeds)/2], speeds[len(speeds)-1]; {
	case !usualSpeeds.Holds(usual.value):
		m.faults = append(m.faults, fault.Fault{Kind: fault.MatrixSpeed, Place: r.minutes.place, Amount: usual.value})
	case fastest.value > absurdSpeed:
		leg := siteName(fastest.from) + " → " + siteName(fastest.to)
		m.warnings = append(m.warnings, fault.Fault{Kind: fault.FastLeg, Place: r.minutes.place, Value: leg, Amount: fastest.value})
	}
}

func siteName(s *shop) string {
	if s == nil {
		return "CD"
	}
	return string(s.ID)
}

// known returns a leg, if the matrix has a good value for it.
func (x *matrix) known(from, to *shop) (float64, bool) {
	if x == nil || from == to || !x.has(from) || !x.has(to) {
		return 0, false
	}
	value, faults := x.leg(from, to)
	return value, faults == nil
}
