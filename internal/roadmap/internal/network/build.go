package network

import (
	"context"
	"math"
	"slices"

	"despacho/internal/roadmap/internal/extract"
	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/hierarchy"
	"despacho/internal/roadmap/internal/truck"
)

// Draft is a network that cannot be searched yet. It holds nothing of its region, whose memory is then free for Finish.
type Draft struct {
	*Network
	states int
}

// NewDraft keeps the largest set of roads that all reach each other.
func NewDraft(ctx context.Context, region *extract.Region) (Draft, error) {
	l := newLayout(region)
	if ctx.Err() != nil {
		return Draft{}, ctx.Err()
	}
	first, moves := newStates(l).moves()
	if ctx.Err() != nil {
		return Draft{}, ctx.Err()
	}
	lengths := make([]uint32, len(l.stretches))
	var line globe.Line
	for e := range lengths {
		line = l.lineOf(uint32(e), line)
		lengths[e] = uint32(max(1, math.Round(10*line.Metres())))
	}
	d := Draft{Network: &Network{}}
	moves, d.states = mainland(first, moves, lengths)
	d.keep(l, moves, lengths)
	d.indexEdges()
	return d, ctx.Err()
}

// mainland returns the moves within the component that has the most road, with its states numbered afresh.
func mainland(first []uint32, moves []arcMove, lengths []uint32) (kept []arcMove, states int) {
	component, count := components(first, moves)
	road, countedFor := make([]uint64, count+1), make([]uint32, len(lengths))
	for _, m := range moves {
		c, e := component[m.from], m.arc.edge()
		if c == component[m.to] && countedFor[e] != c {
			road[c] += uint64(lengths[e])
			countedFor[e] = c
		}
	}
	largest := uint32(slices.Index(road, slices.Max(road)))
	renumbered := make([]hierarchy.Node, len(component))
	for state, c := range component {
		if c == largest {
			renumbered[state] = hierarchy.Node(states)
			states++
		}
	}
	kept = moves[:0]
	for _, m := range moves {
		if component[m.from] == largest && component[m.to] == largest {
			m.from, m.to = renumbered[m.from], renumbered[m.to]
			kept = append(kept, m)
		}
	}
	return kept, states
}

// keep stores the edges that have moves.
func (n *Network) keep(l *layout, moves []arcMove, lengths []uint32) {
	first, byArc := grouped(moves, 2*len(lengths), func(m arcMove) uint32 { return uint32(m.arc) })
	n.moves = make([]move, len(byArc))
	for i, m := range byArc {
		n.moves[i] = m.move
	}
	n.edges, n.firstMove = make([]edge, 0, len(lengths)), make([]uint32, 1, len(first))
	var line globe.Line
	for e, decimetres := range lengths {
		if first[2*e] == first[2*e+2] {
			continue
		}
		road := l.road(arc(2 * e))
		n.edges = append(n.edges, edge{uint32(len(n.shapes)), decimetres, [2]truck.Kmh{road.Forward, road.Backward}, road.Class, road.Destination})
		n.firstMove = append(n.firstMove, first[2*e+1], first[2*e+2])
		line = l.lineOf(uint32(e), line)
		n.shapes = line.Pack(n.shapes)
	}
}

// Finish prepares the network for fast searches.
func (d Draft) Finish(ctx context.Context, progress func(done float64)) (*Network, error) {
	paths, err := hierarchy.Contract(ctx, d.states, d.arcs(), progress)
	if err != nil {
		return nil, err
	}
	d.paths = paths
	return d.Network, nil
}
