package address

import (
	"cmp"
	"context"
	"slices"

	"despacho/internal/roadmap/internal/extract"
	"despacho/internal/roadmap/internal/globe"
)

// draft is all that bears one name in one town, which may be several streets.
type draft struct {
	name   textID
	usual  bool // the name is a way's usual one, and so well spelt
	lines  []draftLine
	houses []house
}

type draftLine struct {
	globe.Line
	alias bool
}

func (b *Builder) draft(id townID, name textID, usual bool) *draft {
	key := draftKey{id, b.keyOf(name)}
	if b.drafts[key] == nil {
		b.drafts[key] = &draft{name: name}
	}
	d := b.drafts[key]
	if usual && !d.usual {
		d.name, d.usual = name, true
	}
	return d
}

func (b *Builder) addWay(way extract.Street) {
	const tolerance = 8 // metres
	code := cepOf(way.CEP)
	for _, whole := range b.region.Lines(way.Run) {
		b.cutAtBorders(whole.Simplified(tolerance), func(id townID, line globe.Line) {
			b.dotCEP(id, code, line...)
			for i, name := range way.Names {
				d := b.draft(id, b.intern(name), i == 0)
				d.lines = append(d.lines, draftLine{line, i > 0})
				if code != 0 {
					d.houses = append(d.houses, house{at: line[0], cep: code}, house{at: line[len(line)-1], cep: code})
				}
			}
		})
	}
}

// cutAtBorders visits the line's part in each town that it crosses.
func (b *Builder) cutAtBorders(line globe.Line, visit func(townID, globe.Line)) {
	const step = 200 // metres
	dense := globe.Line(line.AppendSamples(nil, step))
	townOf := func(segment int) townID {
		return b.ground.townAt(dense[segment].Towards(dense[min(segment+1, len(dense)-1)], 0.5))
	}
	first, id := 0, townOf(0)
	for i := 1; i < len(dense)-1; i++ {
		if next := townOf(i); next != id {
			visit(id, dense[first:i+1])
			first, id = i, next
		}
	}
	if first > 0 {
		line = dense[first:]
	}
	visit(id, line)
}

func (b *Builder) finishStreets(ctx context.Context) error {
	g := b.g
	points := make([][]globe.Point, len(g.towns))
	for _, key := range sortedKeys(b.drafts) {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		t := &g.towns[key.town]
		if t.endStreet == 0 {
			t.firstStreet = uint32(len(g.streets))
		}
		for _, part := range b.drafts[key].apart() {
			g.addStreet(key.town, part)
			points[key.town] = append(points[key.town], part.somePoints()...)
		}
		t.endStreet = uint32(len(g.streets))
		delete(b.drafts, key)
	}
	const leastTown = 1500
	for id := range g.towns {
		switch t := &g.towns[id]; {
		case t.centre != globe.Nowhere && townID(id) != noTown:
			t.disc = discAt(t.centre, points[id], leastTown)
		case len(points[id]) > 0:
			t.disc = discAround(points[id], leastTown)
		default:
			t.disc = b.discWithoutStreets(townID(id), leastTown)
		}
	}
	return nil
}

// discWithoutStreets places a town that has neither a centre nor a named street.
func (b *Builder) discWithoutStreets(id townID, least float64) disc {
	var points []globe.Point
	for _, key := range sortedKeys(b.districtDots) {
		if key.town == id {
			points = append(points, b.districtDots[key].points...)
		}
	}
	if len(points) > 0 {
		return discAround(points, least)
	}
	for _, c := range b.ground.claims {
		if c.town == id && c.outline != nil {
			return discAt(c.outline.Box.Centre(), []globe.Point{c.outline.Box.Min}, least)
		}
	}
	return disc{centre: globe.Nowhere}
}

func (d *draft) somePoints() (points []globe.Point) {
	for _, line := range d.lines {
		points = append(points, line.Line[0], line.Line[len(line.Line)-1])
	}
	for i := 0; i < len(d.houses); i += 16 {
		points = append(points, d.houses[i].at)
	}
	return points
}

func (g *Gazetteer) addStreet(id townID, d *draft) {
	s := street{name: d.name, town: id, firstByte: uint32(len(g.shapes)), firstHouse: uint32(len(g.houses))}
	if len(d.lines) > 0 && !slices.ContainsFunc(d.lines, func(l draftLine) bool { return !l.alias }) {
		s.alias = 1
	}
	for _, line := range d.lines {
		g.shapes = line.Pack(g.shapes)
	}
	slices.SortStableFunc(d.houses, func(a, b house) int { return cmp.Compare(a.number, b.number) })
	g.houses = append(g.houses, d.houses...)
	s.endByte, s.endHouse = uint32(len(g.shapes)), uint32(len(g.houses))
	g.streets = append(g.streets, s)
}

// streetCell is the side, in metres, of the cells whose neighbours hold one street.
const streetCell = 300

// apart splits namesakes: what lies in neighbouring cells is one street.
func (d *draft) apart() (parts []*draft) {
	if d.name == 0 || len(d.lines)+len(d.houses) == 1 {
		return []*draft{d}
	}
	partOf := map[globe.Cell]*draft{}
	for _, line := range d.lines {
		for _, p := range line.AppendSamples(nil, streetCell/2) {
			partOf[p.Cell(streetCell)] = nil
		}
	}
	for _, h := range d.houses {
		partOf[h.at.Cell(streetCell)] = nil
	}
	partAt := func(p globe.Point) *draft {
		start := p.Cell(streetCell)
		if partOf[start] == nil {
			parts = append(parts, &draft{name: d.name})
			flood(partOf, start, parts[len(parts)-1])
		}
		return partOf[start]
	}
	for _, line := range d.lines {
		part := partAt(line.Line[0])
		part.lines = append(part.lines, line)
	}
	for _, h := range d.houses {
		part := partAt(h.at)
		part.houses = append(part.houses, h)
	}
	return parts
}

func flood(partOf map[globe.Cell]*draft, start globe.Cell, part *draft) {
	for open := []globe.Cell{start}; len(open) > 0; open = open[1:] {
		for _, cell := range open[0].Around() {
			if owner, used := partOf[cell]; used && owner == nil {
				partOf[cell], open = part, append(open, cell)
			}
		}
	}
}
