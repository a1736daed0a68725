// Package address finds addresses among a map's towns, streets and houses. It tries, within the town: the number, a
// number between two known ones, the street, the CEP, the district, the town.
package address

import (
	"sync"

	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/section"
)

// Gazetteer holds the names of a map. It never changes, and is safe for concurrent use.
type Gazetteer struct {
	letters   []byte
	textEnds  []uint32 // by text
	towns     []town
	streets   []street // by town
	shapes    []byte   // the streets' packed lines
	houses    []house  // by street, then by number
	districts []district
	ceps      []cepArea // in ascending order

	// What searching needs is worked out when it is first needed, town by town, so that a map opens at once.
	lock    sync.Mutex
	names   *townNames
	indexes map[townID]*townIndex
}

type (
	textID uint32 // 0 is the empty text
	townID uint32
	cep    uint32 // 0 is none
)

const (
	noTown    townID = 0 // holds what lies in no known town
	everyTown townID = 1<<32 - 1
)

// disc is where most of something lies.
type disc struct {
	centre globe.Point
	metres float32
}

// beyond returns how far a point lies outside the disc, or a negative distance.
func (d disc) beyond(p globe.Point) float64 { return d.centre.MetresTo(p) - float64(d.metres) }

// townSource says how a town is known, and so how sure its streets are.
type townSource uint32

const (
	byBorder  townSource = iota
	byCentre             // the streets nearer to it than to any other
	byCNEFE              // its name may be unknown
	byMention            // only addresses name it; it has no streets
)

type town struct {
	disc
	name, state            textID
	source                 townSource
	firstStreet, endStreet uint32
}

// street is the ways and houses that share a name and lie together.
type street struct {
	name                 textID // empty for the houses of unnamed streets
	town                 townID
	firstByte, endByte   uint32 // in shapes
	firstHouse, endHouse uint32
	alias                uint32 // 1 if it is only an old or a second name
}

type houseKind uint32

const (
	ordered   houseKind = iota
	unordered           // its number says nothing of its neighbours'
	kilometre           // its number is metres along the road
	rough               // its point is only its locality's
)

type house struct {
	at                globe.Point
	number            uint32 // 0 if it has none
	kind              houseKind
	cep               cep
	district, company textID
}

type district struct {
	disc
	name    textID
	town    townID
	village uint32 // 1 if clerks may write it for the town
}

type cepArea struct {
	disc
	cep  cep
	town townID
}

// Sections returns what is stored of the gazetteer.
func (g *Gazetteer) Sections() []section.List {
	return []section.List{
		section.Of(&g.letters), section.Of(&g.textEnds), section.Of(&g.towns), section.Of(&g.streets),
		section.Of(&g.shapes), section.Of(&g.houses), section.Of(&g.districts), section.Of(&g.ceps),
	}
}

func (g *Gazetteer) text(id textID) string {
	if id == 0 {
		return ""
	}
	return string(g.letters[g.textEnds[id-1]:g.textEnds[id]])
}

func (g *Gazetteer) linesOf(s *street) (lines []globe.Line) {
	for rest := g.shapes[s.firstByte:s.endByte]; len(rest) > 0; {
		var line globe.Line
		line, rest = globe.Unpack(rest, nil)
		lines = append(lines, line)
	}
	return lines
}

func (g *Gazetteer) housesOf(s *street) []house { return g.houses[s.firstHouse:s.endHouse] }

// Counts returns how many named towns, named streets and numbered houses there are.
func (g *Gazetteer) Counts() (towns, streets, houses int) {
	for _, t := range g.towns {
		if t.name != 0 && t.source != byMention {
			towns++
		}
	}
	for _, s := range g.streets {
		if s.name != 0 && s.alias == 0 {
			streets++
		}
	}
	for _, h := range g.houses {
		if h.number != 0 {
			houses++
		}
	}
	return towns, streets, houses
}

// Label is a name to write on a map.
type Label struct {
	Name     string
	At       globe.Point
	District bool
	Rank     int // a town's grows with its streets; villages and districts come below all towns
}

// Labels returns the towns and districts whose centres lie in a box.
func (g *Gazetteer) Labels(within globe.Box) (labels []Label) {
	for _, t := range g.towns {
		if t.name != 0 && t.source != byMention && within.Holds(t.centre) {
			labels = append(labels, Label{Name: g.text(t.name), At: t.centre, Rank: int(t.endStreet - t.firstStreet)})
		}
	}
	for _, d := range g.districts {
		if within.Holds(d.centre) {
			labels = append(labels, Label{Name: g.text(d.name), At: d.centre, District: true, Rank: int(d.village) - 2})
		}
	}
	return labels
}
