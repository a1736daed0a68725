package extract

import (
	"slices"

	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/pbf"
)

// area is a place whose border has not been read yet.
type area struct {
	Place
	border    []WayID
	centre    int64
	hasCentre bool
}

// square is a street drawn as a relation of ways.
type square struct {
	Street
	border []WayID
}

func (r *reader) areaRelation(members []pbf.Member, tags pbf.Tags) {
	if kind := tags.Get("type"); kind != "boundary" && kind != "multipolygon" && tags.Get("boundary") == "" {
		return
	}
	border := waysIn(members, "outer", "inner", "")
	place, isPlace := placeOf(tags)
	names := streetNames(tags)
	switch {
	case isPlace:
		a := area{Place: place, border: border}
		for _, m := range members {
			if m.Kind == pbf.NodeMember && (m.Role == "admin_centre" || m.Role == "label" && !a.hasCentre) {
				a.centre, a.hasCentre = m.ID, true
				r.needed.Add(m.ID)
			}
		}
		r.areas = append(r.areas, a)
	case names != nil:
		r.squares = append(r.squares, square{Street{Names: names, CEP: cepOf(tags)}, border})
	default:
		return
	}
	for _, id := range border {
		r.memberRuns[id] = Run{}
	}
}

func (r *reader) finishAreas() {
	for _, s := range r.squares {
		for _, id := range s.border {
			s.Run = r.memberRuns[id]
			if lines := r.Lines(s.Run); lines != nil && r.within(lines[0][0], 0) {
				r.Streets = append(r.Streets, s.Street)
			}
		}
	}
	for _, a := range r.areas {
		var lines []globe.Line
		for _, id := range slices.Compact(slices.Sorted(slices.Values(a.border))) {
			lines = append(lines, r.Lines(r.memberRuns[id])...)
		}
		a.Outline = globe.NewOutline(lines)
		if a.hasCentre {
			a.At = r.Points[r.nodeOf(a.centre)]
		}
		if a.Outline != nil && (r.clip == nil || r.within(a.Outline.Box.Nearest(r.clip.Centre), 0)) {
			r.Places = append(r.Places, a.Place)
		}
	}
}
