package address

import (
	"despacho/internal/roadmap/internal/spelling"
)

// townIndex finds one town's streets, districts and shops by name.
type townIndex struct {
	names     []streetName
	shortlist *spelling.Index
	districts []districtName
	shops     map[string][]uint32 // houses by shopKey; nil until needed
}

// streetName is a name with the streets that bear it.
type streetName struct {
	kind    spelling.Kind
	words   []spelling.Word
	streets []*street
	whole   bool // it hardly starts a longer name, so words typed after it are something else
}

type districtName struct {
	*district
	words []spelling.Word
}

func (g *Gazetteer) streetsOf(id townID) []street {
	if id == everyTown {
		return g.streets
	}
	return g.streets[g.towns[id].firstStreet:g.towns[id].endStreet]
}

func (g *Gazetteer) index(id townID) *townIndex {
	g.lock.Lock()
	defer g.lock.Unlock()
	if g.indexes == nil {
		g.indexes = map[townID]*townIndex{}
	}
	if g.indexes[id] == nil {
		g.indexes[id] = g.newIndex(id)
	}
	return g.indexes[id]
}

func (g *Gazetteer) newIndex(id townID) *townIndex {
	x, position := &townIndex{}, map[textID]int{}
	var all [][]spelling.Word
	streets := g.streetsOf(id)
	for i := range streets {
		s := &streets[i]
		if _, known := position[s.name]; !known {
			kind, words := spelling.StreetName(spelling.Words(g.text(s.name)))
			position[s.name] = len(x.names)
			x.names, all = append(x.names, streetName{kind: kind, words: words}), append(all, words)
		}
		name := &x.names[position[s.name]]
		name.streets = append(name.streets, s)
	}
	x.shortlist = spelling.NewIndex(all)
	for i, whole := range spelling.Whole(all) {
		x.names[i].whole = whole
	}
	for i := range g.districts {
		if d := &g.districts[i]; d.town == id || id == everyTown {
			x.districts = append(x.districts, districtName{d, spelling.Words(g.text(d.name))})
		}
	}
	return x
}

// townNames finds towns, and the villages that clerks write in their place.
type townNames struct {
	all       []townName
	byKey     map[string][]townName
	shortlist *spelling.Index
	named     bool            // some town is known by name
	states    map[string]bool // those of the map's CEPs
}

type townName struct {
	town    townID
	words   []spelling.Word
	village *district
}

func (g *Gazetteer) townNames() *townNames {
	g.lock.Lock()
	defer g.lock.Unlock()
	if g.names != nil {
		return g.names
	}
	n := &townNames{byKey: map[string][]townName{}, states: map[string]bool{}}
	for id, t := range g.towns {
		if t.name != 0 {
			n.all = append(n.all, townName{town: townID(id), words: spelling.Words(g.text(t.name))})
			n.named = n.named || t.source == byBorder || t.source == byCentre
		}
	}
	for i, d := range g.districts {
		if d.village != 0 {
			n.all = append(n.all, townName{d.town, spelling.Words(g.text(d.name)), &g.districts[i]})
		}
	}
	all := make([][]spelling.Word, len(n.all))
	for i, name := range n.all {
		all[i] = name.words
		n.byKey[spelling.Key(name.words)] = append(n.byKey[spelling.Key(name.words)], name)
	}
	n.shortlist = spelling.NewIndex(all)
	for _, area := range g.ceps {
		n.states[area.cep.state()] = true
	}
	g.names = n
	return n
}
