package network

import (
	"context"
	"slices"

	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/hierarchy"
)

// Table returns the fastest drive from each stop to each other.
func (n *Network) Table(ctx context.Context, stops []Stop, progress func(done float64)) ([][]Leg, error) {
	sources, targets := make([][]hierarchy.End, len(stops)), make([][]hierarchy.End, len(stops))
	for i, stop := range stops {
		sources[i], targets[i] = endsOf(n.departures(stop)), endsOf(n.arrivals(stop))
	}
	weights, err := n.paths.Table(ctx, sources, targets, progress)
	if err != nil {
		return nil, err
	}
	legs := make([][]Leg, len(stops))
	for i, row := range weights {
		legs[i] = make([]Leg, len(stops))
		for j, weight := range row {
			legs[i][j] = legOf(min(weight, n.alongOneEdge(stops[i], stops[j]).weight))
		}
	}
	return legs, nil
}

// hop is a drive that passes no junction.
type hop struct {
	weight   hierarchy.Weight
	arc      arc
	from, to spot
}

func (n *Network) alongOneEdge(from, to Stop) hop {
	best := hop{weight: hierarchy.Unreached}
	for _, start := range from.spots {
		for _, end := range to.spots {
			if start.edge != end.edge {
				continue
			}
			for _, a := range start.arcs() {
				if len(n.movesOver(a)) == 0 || n.driven(a, end) < n.driven(a, start) {
					continue
				}
				weight := n.drive(a, n.driven(a, end)-n.driven(a, start))
				if weight < best.weight {
					best = hop{weight, a, start, end}
				}
			}
		}
	}
	return best
}

// Route returns the line of the drive that Table measures.
func (n *Network) Route(from, to Stop) globe.Line {
	departures, arrivals := n.departures(from), n.arrivals(to)
	path := n.paths.Path(endsOf(departures), endsOf(arrivals))
	if direct := n.alongOneEdge(from, to); direct.weight <= path.Weight {
		return slices.Compact(n.part(direct.arc, &direct.from, &direct.to))
	}
	first, last := lightestAt(departures, path.First), lightestAt(arrivals, path.Last)
	line := n.part(first.arc, &first.spot, nil)
	for _, label := range path.Labels {
		line = append(line, n.part(arc(label), nil, nil)...)
	}
	return slices.Compact(append(line, n.part(last.arc, nil, &last.spot)...))
}

func lightestAt(approaches []approach, state hierarchy.Node) approach {
	best := approach{End: hierarchy.End{Weight: hierarchy.Unreached}}
	for _, a := range approaches {
		if a.Node == state && a.Weight < best.Weight {
			best = a
		}
	}
	return best
}

// part returns an arc's line between two spots. Nil stands for the arc's own end.
func (n *Network) part(a arc, from, to *spot) globe.Line {
	line := n.line(a.edge(), nil)
	if a.backward() {
		from, to = to, from
	}
	if to != nil {
		line = append(line[:to.Segment+1], to.Point)
	}
	if from != nil {
		line = line[min(from.Segment, len(line)-2):]
		line[0] = from.Point
	}
	if a.backward() {
		slices.Reverse(line)
	}
	return line
}
