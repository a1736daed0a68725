// Package network is a region's roads as a truck drives them: where a place meets them, the fastest ways between
// places, and the lines to draw.
//
// An edge is a stretch of road between two junctions, and an arc is an edge in one direction. The graph that is
// searched has states for nodes. Most junctions are one state; where it matters how the truck arrived, they are several.
package network

import (
	"math"

	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/hierarchy"
	"despacho/internal/roadmap/internal/section"
	"despacho/internal/roadmap/internal/truck"
)

// Network holds only the roads that can be both reached and left. It never changes, and is safe for concurrent use.
type Network struct {
	edges     []edge
	shapes    []byte   // each edge's packed line
	firstMove []uint32 // by arc
	moves     []move
	boxes     []box
	paths     *hierarchy.Hierarchy
}

type edge struct {
	shape       uint32 // where its line starts
	decimetres  uint32
	speeds      [2]truck.Kmh // forward, backward
	class       truck.Class
	destination bool
}

// arc is twice an edge's index, plus one for backward.
type arc uint32

func (a arc) edge() uint32   { return uint32(a / 2) }
func (a arc) reverse() arc   { return a ^ 1 }
func (a arc) backward() bool { return a%2 == 1 }

// move is a lawful way to drive an arc.
type move struct {
	from, to hierarchy.Node
	penalty  uint32
}

// Penalties outweigh any time, so that a route earns them only where it must.
const (
	uTurnPenalty = 1 // for turning round where the road goes on
	entryPenalty = 4 // for entering roads that serve only a stop on them
)

// A weight holds a penalty, centiseconds and decimetres, from the highest bits down. One sum then carries all three,
// and of two equally fast ways the shorter wins.
const (
	timeShift    = 26
	penaltyShift = 52
	fieldMask    = 1<<timeShift - 1
)

// Leg is a drive between two places.
type Leg struct{ Metres, Seconds float64 }

func legOf(w hierarchy.Weight) Leg {
	return Leg{float64(w&fieldMask) / 10, float64(w>>timeShift&fieldMask) / 100}
}

// drive returns the weight of some decimetres of an arc.
func (n *Network) drive(a arc, decimetres uint32) hierarchy.Weight {
	const centisecondsAtOneKmh = 36
	centiseconds := math.Round(float64(decimetres) * centisecondsAtOneKmh / float64(n.edges[a.edge()].speeds[a%2]))
	return hierarchy.Weight(centiseconds)<<timeShift + hierarchy.Weight(decimetres)
}

func (m move) weight() hierarchy.Weight { return hierarchy.Weight(m.penalty) << penaltyShift }

func (n *Network) movesOver(a arc) []move { return n.moves[n.firstMove[a]:n.firstMove[a+1]] }

// arcs returns the graph of states.
func (n *Network) arcs() []hierarchy.Arc {
	arcs := make([]hierarchy.Arc, 0, len(n.moves))
	for a := range arc(2 * len(n.edges)) {
		for _, m := range n.movesOver(a) {
			weight := m.weight() + n.drive(a, n.edges[a.edge()].decimetres)
			arcs = append(arcs, hierarchy.Arc{Weight: weight, Tail: m.from, Head: m.to, Label: uint32(a)})
		}
	}
	return arcs
}

func (n *Network) line(edge uint32, buffer globe.Line) globe.Line {
	line, _ := globe.Unpack(n.shapes[n.edges[edge].shape:], buffer)
	return line
}

// Edges returns how many stretches of road between junctions there are.
func (n *Network) Edges() int { return len(n.edges) }

// Metres returns the length of all roads.
func (n *Network) Metres() (total float64) {
	for _, e := range n.edges {
		total += float64(e.decimetres) / 10
	}
	return total
}

// Sections returns what is stored of the network.
func (n *Network) Sections() []section.List {
	own := []section.List{section.Of(&n.edges), section.Of(&n.shapes), section.Of(&n.firstMove), section.Of(&n.moves), section.Of(&n.boxes)}
	return append(own, n.paths.Sections()...)
}

// Empty returns a network whose Sections can be filled from a file.
func Empty() *Network { return &Network{paths: &hierarchy.Hierarchy{}} }
