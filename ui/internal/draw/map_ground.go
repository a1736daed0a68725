package draw

import (
	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/ui/internal/words"
)

// Ground is a road map under the drawings. It remembers what it has looked up, since a plan is drawn many times a
// second while it improves. It is for one goroutine.
type Ground struct {
	atlas  *roadmap.Map
	drives map[[2]domain.Point][]domain.Point

	box      roadmap.Box
	dotsWide int
	roads    []roadmap.Road
	names    []roadmap.Name
}

// NewGround returns the ground of a map, or nil for none.
func NewGround(atlas *roadmap.Map) *Ground {
	if atlas == nil {
		return nil
	}
	return &Ground{atlas: atlas, drives: map[[2]domain.Point][]domain.Point{}}
}

// Atlas returns the map, or nil if there is no ground.
func (g *Ground) Atlas() *roadmap.Map {
	if g == nil {
		return nil
	}
	return g.atlas
}

// drive returns the line from one point to another: along the roads, or without a ground straight.
func (g *Ground) drive(from, to domain.Point) []domain.Point {
	const mostRemembered = 5000
	if g == nil {
		return []domain.Point{from, to}
	}
	ends := [2]domain.Point{from, to}
	if g.drives[ends] == nil {
		if len(g.drives) >= mostRemembered {
			clear(g.drives)
		}
		g.drives[ends] = g.atlas.Path(from, to)
	}
	return g.drives[ends]
}

func (g *Ground) look(box roadmap.Box, dotsWide int) {
	if box != g.box || dotsWide != g.dotsWide {
		g.box, g.dotsWide = box, dotsWide
		g.roads, g.names = g.atlas.RoadsIn(box, dotsWide), g.atlas.NamesIn(box)
	}
}

// drawRoads dots the roads, so that the solid routes stand out even without colour.
func (m *Map) drawRoads(s *sheet) {
	northWest, southEast := s.corners()
	southWest, northEast := place{northWest.east, southEast.south}, place{southEast.east, northWest.south}
	m.Ground.look(roadmap.Box{SouthWest: m.pointAt(southWest), NorthEast: m.pointAt(northEast)}, s.size.X)
	var main, lesser [][]place
	for _, road := range m.Ground.roads {
		if road.Main {
			main = append(main, m.placesOf(road.Line))
		} else {
			lesser = append(lesser, m.placesOf(road.Line))
		}
	}
	s.trace(m.Theme.faint, dottedLine, lesser...)
	s.trace(m.Theme.muted, finelyDotted, main...)
}

// drawNames writes the towns' and districts' names where nothing else stands, as many as leave the roads in view.
func (m *Map) drawNames(s *sheet) {
	const cellsForAName, longestName = 160, 24
	room := max(2, len(s.rows)*len(s.rows[0])/cellsForAName)
	for _, name := range m.Ground.names {
		with := m.Theme.strong
		if name.District {
			with = m.Theme.muted
		}
		if room > 0 && s.caption(m.placeOf(name.At), Clip(words.Plain(name.Text), longestName), with) {
			room--
		}
	}
}
