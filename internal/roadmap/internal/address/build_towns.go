package address

import (
	"cmp"
	"slices"

	"despacho/internal/roadmap/internal/extract"
	"despacho/internal/roadmap/internal/globe"
)

func (b *Builder) addPlaces(places []extract.Place) {
	var states []extract.Place
	for _, p := range places {
		if p.Kind == extract.State && p.Outline != nil {
			states = append(states, p)
		}
	}
	// Borders first, so that a centre finds the border that it belongs to.
	rank := func(p extract.Place) int {
		if p.Outline != nil && p.Kind != extract.District {
			return int(p.Kind) - 100
		}
		return int(p.Kind)
	}
	places = slices.SortedStableFunc(slices.Values(places), func(a, b extract.Place) int { return cmp.Compare(rank(a), rank(b)) })
	for _, p := range places {
		at := p.At
		if at == globe.Nowhere {
			at = p.Outline.Box.Centre()
		}
		around := b.ground.withinBorder(at)
		switch {
		case p.Kind == extract.State:
		case p.Kind == extract.Municipality && p.Outline != nil, p.Kind < extract.District && around == noTown:
			b.addTown(p, at, states)
		case p.Kind < extract.District && b.keyOf(b.g.towns[around].name) == b.keyOf(b.intern(p.Name)):
			t := &b.g.towns[around]
			t.state = cmp.Or(t.state, b.intern(stateNamed(p.State)))
			if p.At != globe.Nowhere {
				t.centre = p.At
			}
		default:
			b.addDistrict(p, at)
		}
	}
}

func (b *Builder) addTown(p extract.Place, at globe.Point, states []extract.Place) {
	state := cmp.Or(stateOfTown(p.Code), stateNamed(p.State))
	for _, s := range states {
		if state == "" && s.Outline.Holds(at) {
			state = stateNamed(s.State)
		}
	}
	t := town{disc: disc{centre: p.At}, name: b.intern(p.Name), state: b.intern(state)}
	c := claim{town: townID(len(b.g.towns)), code: p.Code, outline: p.Outline}
	if p.Outline == nil {
		t.source, c.circle = byCentre, globe.Circle{Centre: at, Metres: cmp.Or(reaches[p.Kind], reaches[extract.Town])}
	}
	b.g.towns = append(b.g.towns, t)
	b.ground.add(c)
}

func (b *Builder) addDistrict(p extract.Place, at globe.Point) {
	const usualRadius = 1200
	d := district{disc: disc{at, usualRadius}, name: b.intern(p.Name), town: b.ground.townAt(at)}
	if p.Outline != nil {
		d.metres = float32(max(at.MetresTo(p.Outline.Box.Min), at.MetresTo(p.Outline.Box.Max)))
	}
	if p.Kind < extract.District {
		d.village = 1
	}
	// A district often has both a node and a border.
	twin := slices.IndexFunc(b.g.districts, func(other district) bool {
		return other.name == d.name && other.town == d.town && other.beyond(at) < float64(d.metres)
	})
	switch {
	case twin < 0:
		b.g.districts = append(b.g.districts, d)
	case p.Outline != nil:
		b.g.districts[twin].disc = d.disc
	}
}

// registered is a town of CNEFE, with its addresses.
type registered struct {
	code, name string
	houses     []listedHouse
}

type listedHouse struct {
	street textID
	house
}

func (h listedHouse) sameDoor(next listedHouse) bool {
	const metres = 15
	at := next.at
	next.at = h.at
	return h == next && h.at.MetresTo(at) < metres
}

// townFor returns the map's town that a town of CNEFE is, or a new one, and marks the ground that its addresses cover.
func (b *Builder) townFor(r *registered) townID {
	id := b.mappedTown(r)
	if id == noTown {
		id = townID(len(b.g.towns))
		b.g.towns = append(b.g.towns, town{disc: disc{centre: globe.Nowhere}, name: b.intern(r.name), source: byCNEFE})
	}
	b.g.towns[id].state = cmp.Or(b.intern(stateOfTown(r.code)), b.g.towns[id].state)
	if b.ground.surveyed == nil {
		b.ground.surveyed = map[globe.Cell]townID{}
	}
	for _, h := range r.houses {
		b.ground.surveyed[h.at.Cell(surveyCell)] = id
	}
	return id
}

// mappedTown goes by IBGE's code, else by where most of the addresses lie.
func (b *Builder) mappedTown(r *registered) townID {
	for _, c := range b.ground.claims {
		if c.code == r.code && c.code != "" {
			return c.town
		}
	}
	const sample = 500
	unsurveyed := territory{claims: b.ground.claims, near: b.ground.near}
	votes := make([]int, len(b.g.towns))
	for i := 0; i < len(r.houses); i += 1 + len(r.houses)/sample {
		votes[unsurveyed.townAt(r.houses[i].at)]++
	}
	for id, count := range votes {
		if count > 0 && r.name != "" && b.keyOf(b.g.towns[id].name) == b.keyOf(b.intern(r.name)) {
			return townID(id)
		}
	}
	id := townID(slices.Index(votes, slices.Max(votes)))
	i := slices.IndexFunc(b.ground.claims, func(c claim) bool { return c.town == id })
	if i < 0 || b.ground.claims[i].code != "" {
		return noTown
	}
	// A centre alone may be a neighbour's: it must stand among the addresses, and the file must not name another town.
	const among = 2000
	c := &b.ground.claims[i]
	amid := func(h listedHouse) bool { return h.at.MetresTo(c.circle.Centre) < among }
	if c.outline == nil && (r.name != "" || !slices.ContainsFunc(r.houses, amid)) {
		return noTown
	}
	c.code = r.code
	return id
}
