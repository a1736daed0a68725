package address

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"despacho/internal/roadmap/internal/cnefe"
	"despacho/internal/roadmap/internal/extract"
	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/spelling"
)

// Builder gathers a gazetteer: first the places, then any rows of CNEFE, and last the streets of the region.
type Builder struct {
	g       *Gazetteer
	region  *extract.Region
	textIDs map[string]textID
	keys    map[textID]string // of names, which recur
	ground  territory

	register     map[string]*registered // CNEFE's towns, by code
	drafts       map[draftKey]*draft
	districtDots map[draftKey]*dots
	cepDots      map[cepKey]*dots
	mentions     map[draftKey]*dots
}

// draftKey is a name within a town.
type draftKey struct {
	town townID
	name string
}

type cepKey struct {
	cep  cep
	town townID
}

// dots are the points that bear one name.
type dots struct {
	name   textID
	points []globe.Point
}

// NewBuilder starts from a region's towns and districts.
func NewBuilder(region *extract.Region) *Builder {
	b := &Builder{
		g: &Gazetteer{textEnds: []uint32{0}, towns: []town{{source: byMention}}}, region: region,
		textIDs: map[string]textID{"": 0}, keys: map[textID]string{}, register: map[string]*registered{},
		drafts: map[draftKey]*draft{}, districtDots: map[draftKey]*dots{}, cepDots: map[cepKey]*dots{}, mentions: map[draftKey]*dots{},
	}
	b.addPlaces(region.Places)
	return b
}

func (b *Builder) intern(text string) textID {
	id, known := b.textIDs[text]
	if !known {
		id = textID(len(b.g.textEnds))
		b.g.letters = append(b.g.letters, text...)
		b.g.textEnds = append(b.g.textEnds, uint32(len(b.g.letters)))
		b.textIDs[strings.Clone(text)] = id
	}
	return id
}

func (b *Builder) keyOf(name textID) string {
	key, known := b.keys[name]
	if !known {
		kind, words := spelling.StreetName(spelling.Words(b.g.text(name)))
		key = string(kind) + ":" + spelling.Key(words)
		b.keys[name] = key
	}
	return key
}

// AddRow takes an address of CNEFE.
func (b *Builder) AddRow(row cnefe.Row) {
	t := b.register[row.TownCode]
	if t == nil {
		t = &registered{code: strings.Clone(row.TownCode), name: row.TownName}
		b.register[t.code] = t
	}
	h := house{at: row.At, number: houseNumber(row.Number), cep: cepOf(row.CEP), district: b.intern(row.Locality), company: b.intern(row.Company)}
	switch {
	case row.Rough:
		h.kind = rough
	case row.Kilometre:
		h.kind, h.number = kilometre, houseNumber(1000*int(h.number))
	case row.Unordered:
		h.kind = unordered
	}
	next := listedHouse{b.intern(row.Street), h}
	if n := len(t.houses); n > 0 && t.houses[n-1].sameDoor(next) {
		return // the flats of one building
	}
	t.houses = append(t.houses, next)
}

func houseNumber(n int) uint32 {
	if n < 0 || n > math.MaxInt32 {
		return 0
	}
	return uint32(n)
}

// Finish returns the gazetteer.
func (b *Builder) Finish(ctx context.Context) (*Gazetteer, error) {
	for _, code := range slices.Sorted(maps.Keys(b.register)) {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		id := b.townFor(b.register[code])
		for _, h := range b.register[code].houses {
			b.addHouse(id, h)
		}
		delete(b.register, code)
	}
	for i, s := range b.region.Streets {
		if i%4096 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		b.addWay(s)
	}
	for _, h := range b.region.Houses {
		b.addMapped(h)
	}
	err := b.finishStreets(ctx)
	b.finishAreas()
	return b.g, err
}

func (b *Builder) addMapped(mapped extract.House) {
	id := b.ground.townAt(mapped.At)
	h := house{at: mapped.At, cep: cepOf(mapped.CEP), district: b.intern(mapped.District), company: b.intern(mapped.Company)}
	if mapped.Town != "" && id == noTown {
		b.dot(b.mentions, id, b.intern(mapped.Town), h.at)
	}
	numbers := strings.Split(mapped.Number, ";")
	if km, err := strconv.ParseFloat(strings.Replace(mapped.Kilometre, ",", ".", 1), 64); err == nil {
		h.kind, numbers = kilometre, []string{strconv.Itoa(int(1000 * km))}
	}
	for _, number := range numbers {
		h.number = 0
		if words := spelling.Words(number); len(words) > 0 && words[0].Digits {
			h.number = houseNumber(words[0].Number)
		}
		b.addHouse(id, listedHouse{b.intern(mapped.Street), h})
	}
}

func (b *Builder) addHouse(id townID, h listedHouse) {
	if h.street != 0 || h.company != 0 {
		d := b.draft(id, h.street, false)
		d.houses = append(d.houses, h.house)
	}
	if h.district != 0 {
		b.dot(b.districtDots, id, h.district, h.at)
	}
	b.dotCEP(id, h.cep, h.at)
}

func (b *Builder) dot(all map[draftKey]*dots, id townID, name textID, at globe.Point) {
	key := draftKey{id, b.keyOf(name)}
	if all[key] == nil {
		all[key] = &dots{name: name}
	}
	all[key].points = append(all[key].points, at)
}

func (b *Builder) dotCEP(id townID, c cep, at ...globe.Point) {
	if c == 0 {
		return
	}
	key := cepKey{c, id}
	if b.cepDots[key] == nil {
		b.cepDots[key] = &dots{}
	}
	b.cepDots[key].points = append(b.cepDots[key].points, at...)
}

func sortedKeys[V any](all map[draftKey]V) []draftKey {
	return slices.SortedFunc(maps.Keys(all), func(a, b draftKey) int { return cmp.Or(cmp.Compare(a.town, b.town), cmp.Compare(a.name, b.name)) })
}
