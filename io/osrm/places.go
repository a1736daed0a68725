package osrm

import (
	"slices"

	"despacho/domain"
)

// How far a point may be moved to reach a road. The server moves it any distance, and says Ok.
const (
	farFromRoad tenths = 1_000 * 10
	offTheMap   tenths = 5_000 * 10
)

// Stray is a place that the roads do not reach well.
type Stray struct {
	Kind     StrayKind
	Customer *domain.Customer // nil for the depot
	Distance domain.Km        // to the nearest road, for FarFromRoad and OffTheMap
}

// StrayKind says what is wrong with a place. Only with FarFromRoad are there still distances.
type StrayKind string

// The kinds.
const (
	FarFromRoad   StrayKind = "far_from_road" // more than 1 km
	OffTheMap     StrayKind = "off_the_map"   // more than 5 km: the server's figures are for somewhere else
	Unreachable   StrayKind = "unreachable"
	NoCoordinates StrayKind = "no_coordinates"
)

func placeFault(day *domain.Day, site int, kind StrayKind, distance domain.Km) Stray {
	s := Stray{Kind: kind, Distance: distance}
	if site > 0 {
		s.Customer = &day.Customers[site-1]
	}
	return s
}

func withoutCoordinates(day *domain.Day) (badPlaces []Stray) {
	for site := range len(day.Customers) + 1 {
		waits := site > 0 && day.Customers[site-1].Precision == domain.NotLocated
		if day.PointOf(domain.Site(site)) == nil && !waits {
			badPlaces = append(badPlaces, placeFault(day, site, NoCoordinates, 0))
		}
	}
	return badPlaces
}

func farOrUnreachable(day *domain.Day, t *table, rows []int) (badPlaces []Stray) {
	cutOff := t.cutOff(slices.Max(rows) + 1)
	for site, row := range rows {
		switch toRoad := t.ToRoad[row]; {
		case day.PointOf(domain.Site(site)) == nil: // the row is the depot's
		case toRoad > offTheMap:
			badPlaces = append(badPlaces, placeFault(day, site, OffTheMap, toRoad.km()))
		case cutOff[row]:
			badPlaces = append(badPlaces, placeFault(day, site, Unreachable, 0))
		case toRoad > farFromRoad:
			badPlaces = append(badPlaces, placeFault(day, site, FarFromRoad, toRoad.km()))
		}
	}
	return badPlaces
}

// cutOff blames the missing routes among the first n points on as few of them as it can, since one customer on an
// island leaves a gap in every row. Where two are equally to blame, both are; the depot only if nobody else is.
func (t *table) cutOff(n int) []bool {
	apart := func(i, j int) bool { return t.Metres[i][j] == noRoute || t.Metres[j][i] == noRoute }
	gaps := make([]int, n)
	for i := range n {
		for j := range n {
			if apart(i, j) {
				gaps[i]++
			}
		}
	}
	blamed := make([]bool, n)
	for most := slices.Max(gaps); most > 0; most = slices.Max(gaps) {
		var worst []int
		for i, count := range gaps {
			if count == most && (i > 0 || !slices.Contains(gaps[1:], most)) {
				worst = append(worst, i)
			}
		}
		for _, i := range worst {
			blamed[i], gaps[i] = true, 0
			for j := range n {
				if apart(i, j) {
					gaps[j]--
				}
			}
		}
	}
	return blamed
}
