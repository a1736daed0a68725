package roadmap

import (
	"cmp"
	"slices"

	"despacho/domain"
	"despacho/internal/roadmap/internal/address"
	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/truck"
)

// Box is a rectangle of the globe.
type Box struct{ SouthWest, NorthEast domain.Point }

func (b Box) onGlobe() globe.Box {
	within := func(p domain.Point) globe.Point {
		return globe.At(domain.Point{Lat: min(90, max(-90, p.Lat)), Lon: min(180, max(-180, p.Lon))})
	}
	return globe.Box{Min: within(b.SouthWest), Max: within(b.NorthEast)}
}

// Bounds returns the box around all the map's roads.
func (m *Map) Bounds() Box {
	box := m.roads.Bounds()
	return Box{box.Min.Degrees(), box.Max.Degrees()}
}

// Road is a line to draw. It may run out of the box.
type Road struct {
	Main bool // a highway or a primary road
	Line []domain.Point
}

// RoadsIn returns the roads to draw in a box that is so many dots wide, the most important first. It takes class after
// class for as long as the drawing stays legible, so zooming in brings the lesser roads.
func (m *Map) RoadsIn(box Box, dotsWide int) (roads []Road) {
	// Roads may cover this share of the dots, in the patches of so many dots a side that have any.
	const legible, patch = 0.17, 16
	const mostLines = 100_000 // that are looked at, so that no key waits for the drawing
	lines := 0
	within := box.onGlobe()
	centre := within.Centre()
	west, east := globe.Point{Lat: centre.Lat, Lon: within.Min.Lon}, globe.Point{Lat: centre.Lat, Lon: within.Max.Lon}
	dot := max(0.1, west.MetresTo(east)/float64(max(1, dotsWide)))
	inked, patches := map[globe.Cell]bool{}, map[globe.Cell]bool{}
	var samples []globe.Point
	for class := truck.Motorway; class <= truck.Service; class++ {
		before := len(roads)
		// The first class is drawn however it crowds: a crowded drawing is better than none.
		fits := func() bool {
			return lines <= mostLines && (before == 0 || float64(len(inked)) <= legible*patch*patch*float64(len(patches)))
		}
		m.roads.Lines(within, class, func(line globe.Line) bool {
			lines++
			line, already := line.Simplified(dot/2), len(inked)
			samples = line.AppendSamples(samples[:0], max(dot, line.Metres()/float64(8*max(1, dotsWide))))
			for _, p := range samples {
				if within.Holds(p) {
					inked[p.Cell(dot)], patches[p.Cell(patch*dot)] = true, true
				}
			}
			if len(inked) > already || len(samples) > 2 {
				roads = append(roads, Road{class <= truck.Primary, degrees(line)})
			}
			return lines <= mostLines
		})
		switch {
		case fits():
		case class == truck.Motorway:
			return roads
		default:
			return roads[:before]
		}
	}
	return roads
}

// Name is a town or a district to write on a drawing.
type Name struct {
	Text     string
	At       domain.Point
	District bool
}

// NamesIn returns the names in a box, the most important first: towns by size, then districts if the box is a town's
// size or less. Write as many as fit.
func (m *Map) NamesIn(box Box) (names []Name) {
	const widestWithDistricts domain.Km = 30
	labels := m.names.Labels(box.onGlobe())
	slices.SortStableFunc(labels, func(a, b address.Label) int { return cmp.Compare(b.Rank, a.Rank) })
	for _, l := range labels {
		if !l.District || box.SouthWest.DistanceTo(box.NorthEast) <= widestWithDistricts {
			names = append(names, Name{l.Name, l.At.Degrees(), l.District})
		}
	}
	return names
}
