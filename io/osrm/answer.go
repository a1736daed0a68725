package osrm

import (
	"math"
	"slices"
)

// answer is the table service's response. A nil cell means that there is no route.
type answer struct {
	Code         string       `json:"code"`
	Message      string       `json:"message"`
	Durations    [][]*float64 `json:"durations"` // seconds
	Distances    [][]*float64 `json:"distances"` // metres
	Sources      []waypoint   `json:"sources"`
	Destinations []waypoint   `json:"destinations"`
}

type waypoint struct {
	Distance float64 `json:"distance"` // metres from the point that was asked for
}

// fits reports whether the answer has the block's shape, and figures that can be true.
func (a *answer) fits(b block) bool {
	absurd := func(cell *float64) bool { return cell != nil && *cell > math.MaxInt32/10 }
	fits := func(matrix [][]*float64) bool {
		return len(matrix) == len(b.from) && !mostlyNegative(matrix) && !slices.ContainsFunc(matrix, func(row []*float64) bool {
			return len(row) != len(b.to) || slices.ContainsFunc(row, absurd)
		})
	}
	return fits(a.Durations) && fits(a.Distances) && len(a.Sources) == len(b.from) && len(a.Destinations) == len(b.to)
}

// mostlyNegative tells nonsense from the odd negative cell. One pair of places may always have them.
func mostlyNegative(matrix [][]*float64) bool {
	const rounding = -10
	cells := slices.Concat(matrix...)
	all := len(cells)
	negatives := slices.DeleteFunc(cells, func(cell *float64) bool { return cell == nil || *cell >= rounding })
	return len(negatives) > max(2, all/2)
}

func (a *answer) copyTo(t *table, b block) {
	for j, to := range b.to {
		t.ToRoad[to] = toTenths(a.Destinations[j].Distance)
	}
	for i, from := range b.from {
		t.ToRoad[from] = toTenths(a.Sources[i].Distance)
		for j, to := range b.to {
			switch metres, seconds := a.Distances[i][j], a.Durations[i][j]; {
			case from == to:
				t.Metres[from][to], t.Seconds[from][to] = 0, 0
			case metres == nil || seconds == nil:
				t.Metres[from][to], t.Seconds[from][to] = noRoute, noRoute
			default:
				t.Metres[from][to], t.Seconds[from][to] = cellOf(*metres), cellOf(*seconds)
			}
		}
	}
}

// cellOf marks a figure below zero, which real servers give for two points on one stretch of road.
func cellOf(value float64) tenths {
	if value < 0 {
		return negative
	}
	return toTenths(value)
}

func toTenths(value float64) tenths { return tenths(min(math.MaxInt32, max(0, math.Round(value*10)))) }
