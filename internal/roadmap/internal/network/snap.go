package network

import (
	"math"
	"slices"

	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/hierarchy"
	"despacho/internal/roadmap/internal/truck"
)

// Stop is where a place meets the roads. A truck may arrive and leave in either direction that the road allows.
type Stop struct {
	At    globe.Point
	Off   float64 // metres from the place
	spots []spot  // several at a junction
}

// spot is a point along an edge.
type spot struct {
	globe.Foot
	edge       uint32
	decimetres uint32 // from the edge's first point
}

// samePoint is the distance, in metres, within which the nearest points of two edges are their junction.
const samePoint = 0.5

// Snap returns the nearest point along a road.
func (n *Network) Snap(p globe.Point) Stop {
	stop := Stop{Off: math.Inf(1)}
	var line globe.Line
	n.near(p, func(e uint32) float64 {
		if n.edges[e].class != truck.Ferry || n.boxes[n.root()].class == uint32(truck.Ferry) {
			line = n.line(e, line)
			foot := line.Foot(p)
			if foot.Off <= stop.Off+samePoint {
				along := min(n.edges[e].decimetres, uint32(math.Round(10*line.MetresTo(foot))))
				stop.spots = append(stop.spots, spot{foot, e, along})
			}
			if foot.Off < stop.Off {
				stop.At, stop.Off = foot.Point, foot.Off
			}
		}
		return stop.Off + samePoint
	})
	stop.spots = slices.DeleteFunc(stop.spots, func(s spot) bool { return s.MetresTo(stop.At) > samePoint })
	return stop
}

// approach is a part of an arc by which a stop is reached or left.
type approach struct {
	hierarchy.End
	spot spot
	arc  arc
}

// driven returns how much of an arc lies before a spot on it.
func (n *Network) driven(a arc, s spot) uint32 {
	if a.backward() {
		return n.edges[s.edge].decimetres - s.decimetres
	}
	return s.decimetres
}

func (s spot) arcs() [2]arc { return [2]arc{arc(2 * s.edge), arc(2*s.edge + 1)} }

func (n *Network) departures(stop Stop) (all []approach) {
	for _, s := range stop.spots {
		for _, a := range s.arcs() {
			for _, m := range n.movesOver(a) {
				rest := n.drive(a, n.edges[s.edge].decimetres-n.driven(a, s))
				all = append(all, approach{hierarchy.End{Node: m.to, Weight: rest}, s, a})
			}
		}
	}
	return all
}

func (n *Network) arrivals(stop Stop) (all []approach) {
	for _, s := range stop.spots {
		for _, a := range s.arcs() {
			for _, m := range n.movesOver(a) {
				all = append(all, approach{hierarchy.End{Node: m.from, Weight: m.weight() + n.drive(a, n.driven(a, s))}, s, a})
			}
		}
	}
	return all
}

func endsOf(approaches []approach) []hierarchy.End {
	ends := make([]hierarchy.End, len(approaches))
	for i, a := range approaches {
		ends[i] = a.End
	}
	return ends
}
