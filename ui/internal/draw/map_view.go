package draw

import (
	"math"

	"despacho/domain"
)

// Viewport is the part of a map that is shown. The zero value shows all of the day's places.
type Viewport struct {
	centre domain.Point
	km     float64 // across the shorter side of the screen; 0 for all places
}

// The least and the most that a view spans, in km.
const closestView, widestView = 0.25, 2000

// Moved reports whether the view was zoomed or panned.
func (v Viewport) Moved() bool { return v.km > 0 }

// Zoom returns the view brought closer by a factor, or for one below 1 farther.
func (m *Map) Zoom(v Viewport, factor float64) Viewport {
	v = m.fixed(v)
	v.km = min(widestView, max(closestView, v.km/factor))
	return v
}

// Pan returns the view moved east and south by so many steps.
func (m *Map) Pan(v Viewport, east, south int) Viewport {
	const stepsAcross, farthestLatitude = 4, 80
	v = m.fixed(v)
	at, step := m.placeOf(v.centre), v.km/stepsAcross
	v.centre = m.pointAt(place{at.east + step*float64(east), at.south + step*float64(south)})
	v.centre.Lat, v.centre.Lon = min(farthestLatitude, max(-farthestLatitude, v.centre.Lat)), min(180, max(-180, v.centre.Lon))
	return v
}

// RouteView returns the view that the route of this index fills.
func (m *Map) RouteView(route int) Viewport {
	if len(m.places) == 0 {
		return Viewport{}
	}
	from, to := cornersOf(m.path(route))
	return m.viewOf(newSheet(m.size.X, m.size.Y, from, to))
}

// fixed returns a view that no longer follows the day's places.
func (m *Map) fixed(v Viewport) Viewport {
	if v.Moved() {
		return v
	}
	return m.viewOf(m.sheetFor(v))
}

func (m *Map) viewOf(s *sheet) Viewport {
	return Viewport{m.pointAt(s.centre), float64(min(s.size.X, s.size.Y)) / s.dotsPerKm}
}

func (m *Map) sheetFor(v Viewport) *sheet {
	s := newSheet(m.size.X, m.size.Y, m.from, m.to)
	if v.Moved() {
		s.centre, s.dotsPerKm = m.placeOf(v.centre), float64(min(s.size.X, s.size.Y))/v.km
	}
	return s
}

// place is a position in kilometres east and south of the depot.
type place struct{ east, south float64 }

var kmPerDegree = float64(domain.Point{}.DistanceTo(domain.Point{Lat: 1}))

func (m *Map) kmPerDegreeEast() float64 { return kmPerDegree * math.Cos(m.origin.Lat*math.Pi/180) }

func (m *Map) placeOf(p domain.Point) place {
	return place{(p.Lon - m.origin.Lon) * m.kmPerDegreeEast(), (m.origin.Lat - p.Lat) * kmPerDegree}
}

func (m *Map) pointAt(p place) domain.Point {
	return domain.Point{Lat: m.origin.Lat - p.south/kmPerDegree, Lon: m.origin.Lon + p.east/m.kmPerDegreeEast()}
}

func (m *Map) placesOf(line []domain.Point) []place {
	places := make([]place, len(line))
	for i, p := range line {
		places[i] = m.placeOf(p)
	}
	return places
}

// cornersOf returns the north-western and south-eastern corners around the places and the depot.
func cornersOf(places []place) (from, to place) {
	for _, at := range places {
		from = place{min(from.east, at.east), min(from.south, at.south)}
		to = place{max(to.east, at.east), max(to.south, at.south)}
	}
	return from, to
}
