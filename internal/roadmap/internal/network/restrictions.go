package network

import (
	"slices"

	"despacho/internal/roadmap/internal/extract"
	"despacho/internal/roadmap/internal/truck"
)

// forbiddenRuns returns the runs of arcs that the restrictions forbid. A restriction whose ways do not join, or are
// closed to trucks, forbids nothing.
func (l *layout) forbiddenRuns() (forbidden [][]arc) {
	arcsOf := map[extract.WayID][]arc{}
	for _, r := range l.Restrictions {
		for _, id := range r.From {
			arcsOf[id] = nil
		}
	}
	for _, a := range l.exits {
		if arcs, wanted := arcsOf[l.road(a).ID]; wanted {
			arcsOf[l.road(a).ID] = append(arcs, a)
		}
	}
	for _, r := range l.Restrictions {
		for _, id := range r.From {
			for _, from := range arcsOf[id] {
				named := l.runsOf(&r, from)
				if r.Rule == truck.Mandatory {
					named = l.departuresFrom(named)
				}
				forbidden = append(forbidden, named...)
			}
		}
	}
	return forbidden
}

// runsOf returns the runs that a restriction names and that begin with this arc.
func (l *layout) runsOf(r *extract.Restriction, from arc) (runs [][]arc) {
	if len(r.ViaWays) == 0 {
		via, known := l.junctions[r.ViaNode]
		if !known || l.head(from) != via {
			return nil
		}
	}
	steps := 1000 // ends the search in a tangle of via ways
	var extend func(run []arc)
	extend = func(run []arc) {
		steps--
		last := run[len(run)-1]
		passed := !slices.ContainsFunc(r.ViaWays, func(id extract.WayID) bool {
			return !slices.ContainsFunc(run[1:], func(a arc) bool { return l.road(a).ID == id })
		})
		for _, next := range l.exitsOf(l.head(last)) {
			id := l.road(next).ID
			driven := slices.ContainsFunc(run, func(a arc) bool { return a.edge() == next.edge() })
			// A forbidden turn from a way into itself means turning round.
			straightOn := len(r.ViaWays) == 0 && r.Rule == truck.Forbidden && id == l.road(last).ID && next != last.reverse()
			switch {
			case passed && slices.Contains(r.To, id) && !straightOn:
				runs = append(runs, append(slices.Clone(run), next))
			case slices.Contains(r.ViaWays, id) && !driven && steps > 0:
				extend(append(run, next))
			}
		}
	}
	extend([]arc{from})
	return runs
}

// departuresFrom returns every way of leaving the mandatory runs before their end.
func (l *layout) departuresFrom(mandatory [][]arc) (forbidden [][]arc) {
	for _, run := range mandatory {
		for i := 1; i < len(run); i++ {
			for _, next := range l.exitsOf(l.head(run[i-1])) {
				other := append(slices.Clone(run[:i]), next)
				if !slices.ContainsFunc(mandatory, func(m []arc) bool { return len(m) > i && slices.Equal(m[:i+1], other) }) {
					forbidden = append(forbidden, other)
				}
			}
		}
	}
	return forbidden
}
