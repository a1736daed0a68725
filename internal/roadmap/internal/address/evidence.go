package address

import (
	"math"
	"slices"

	"despacho/domain"
	"despacho/internal/roadmap/internal/globe"
)

// What each part of an address adds to the score of a street that it fits, and takes from one that it does not.
const (
	cepWeight, sectorWeight, districtWeight, cornerWeight = 0.12, 0.05, 0.07, 0.1
	shopWeight, numberWeight, aliasWeight                 = 0.1, 0.04, 0.04
	neighbourWeight                                       = tie / 3 // it orders namesakes, and never rules one out
)

// weigh holds a street against the rest of the address, and gathers the clues to where on it the address lies.
func (g *Gazetteer) weigh(o *option, t *typed, s *scope, crossing []*site) {
	o.clues = clues{metres: t.metres, cep: t.cep, districts: s.districts, shops: g.shopAmong(o.site.houses, t.company)}
	if !o.reading.secondary {
		o.clues.number = t.number(o.end)
	}
	o.score -= aliasWeight * float64(o.alias)
	o.score += neighbourWeight * o.site.nearness(t.neighbours)
	o.weighAreas(t, s)
	o.weighCorner(crossing)
	if o.clues.shops != nil {
		o.score, o.agrees = o.score+shopWeight, true
	}
	if o.clues.number != 0 && slices.ContainsFunc(o.site.houses, func(h house) bool { return h.number == o.clues.number && h.kind == ordered }) {
		o.score += numberWeight
	}
	if _, _, posted := neighbours(o.site.housesWhere(func(h house) bool { return h.kind == kilometre }), t.metres); posted && t.metres != 0 {
		o.score += cepWeight
	}
}

func (o *option) weighAreas(t *typed, s *scope) {
	var ceps, districts []disc
	for _, area := range s.ceps {
		ceps = append(ceps, area.disc)
	}
	for _, d := range s.districts {
		districts = append(districts, d.disc)
	}
	// A small town has one CEP and one Centro, which then agree with any street and prove nothing.
	const telling = 1000
	narrow := func(discs []disc) bool {
		return slices.ContainsFunc(discs, func(d disc) bool { return d.metres < telling })
	}
	hasCEP := t.cep != 0 && slices.ContainsFunc(o.site.houses, func(h house) bool { return h.cep == t.cep })
	if hasCEP {
		o.score += cepWeight
	} else {
		o.score += cepWeight*min(0.3, o.site.nearness(ceps)) + sectorWeight*max(0, o.site.nearness(s.sector))/2
	}
	inDistrict := o.site.nearness(districts)
	o.score += districtWeight*inDistrict + districtWeight*max(0, o.site.nearness(s.mentions))
	o.agrees = hasCEP && narrow(ceps) && t.cep%1000 != 0 || inDistrict == 1 && (hasCEP && t.cep%1000 != 0 || o.likeness >= likely-0.05)
}

// nearness is 1 for a street within one of the discs, falls to -1 for one far from all, and is 0 if there are none.
func (s *site) nearness(discs []disc) float64 {
	if len(discs) == 0 {
		return 0
	}
	const far = 2000
	box, least := globe.BoxOf(s.points), math.Inf(1)
	for _, d := range discs {
		if least > 0 && d.beyond(box.Nearest(d.centre)) < min(least, far) {
			least = min(least, d.beyond(nearestTo(d.centre, s.points)))
		}
	}
	return 1 - 2*min(far, max(0, least))/far
}

func (o *option) weighCorner(crossing []*site) {
	const meets = 45 // metres between the points of two streets that cross
	for _, cross := range crossing {
		met := o.site.meeting(cross, meets)
		if met != nil && len(met) < len(o.site.points) || met != nil && cross.points[0] != o.site.points[0] {
			o.clues.corner, o.score, o.agrees = met, o.score+cornerWeight, true
			return
		}
	}
	if len(crossing) > 0 && o.generic {
		o.score -= 2 * cornerWeight
	}
}

// areas returns what is left where no street is found, the best first: a shop of that name, the CEP, the district, the town.
func (g *Gazetteer) areas(t *typed, s *scope) (found []Found) {
	if len(s.named) == 1 {
		shops := g.shopsIn(s.named[0], t.company)
		if at, one := atDoors(shops); one {
			shop := g.found(at, s.named[0])
			shop.Street = g.text(shops[0].company)
			found = append(found, shop)
		}
	}
	var rough []Found
	if len(s.ceps) == 1 || len(s.ceps) > 1 && len(s.named) == 1 {
		area := g.found(spot{s.ceps[0].circle(), domain.ToCEP}, s.ceps[0].town)
		area.Street = "CEP " + t.cep.String()
		rough = append(rough, area)
	}
	if d, one := oneDistrict(s.districts); one && (len(t.town) > 0 || len(s.ceps) > 0 || !g.townNames().named) {
		area := g.found(spot{d.circle(), domain.ToDistrict}, d.town)
		area.District = g.text(d.name)
		rough = append(rough, area)
	}
	// A CEP that serves a whole town says less than the district.
	if len(rough) == 2 && t.cep%1000 == 0 && rough[1].Metres < rough[0].Metres/2 {
		slices.Reverse(rough)
	}
	found = append(found, rough...)
	if len(s.named) == 1 && s.named[0] != noTown && g.towns[s.named[0]].centre != globe.Nowhere {
		found = append(found, g.townFound(s.named[0]))
	}
	return found
}

// oneDistrict joins districts of one name in one town.
func oneDistrict(districts []*district) (district, bool) {
	if len(districts) == 0 {
		return district{}, false
	}
	d := *districts[0]
	for _, other := range districts[1:] {
		if other.town != d.town {
			return d, false
		}
		d.metres = max(d.metres, float32(d.centre.MetresTo(other.centre))+other.metres)
	}
	return d, true
}

func (d disc) circle() globe.Circle { return globe.Circle{Centre: d.centre, Metres: float64(d.metres)} }

func (g *Gazetteer) townFound(id townID) Found {
	return g.found(spot{g.towns[id].circle(), domain.ToTown}, id)
}
