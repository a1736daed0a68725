package address

import (
	"cmp"
	"slices"

	"despacho/internal/roadmap/internal/spelling"
)

// scope is where an address is looked for, and what else is known of where it lies.
type scope struct {
	towns     []townID // to search
	named     []townID // those that the address names
	guessed   bool     // the town's name was not typed as the map has it
	ceps      []cepArea
	sector    []disc // of the CEPs that share the first five digits
	districts []*district
	mentions  []disc
}

// Least similarities. A town's is high, since many real ones differ by one letter.
const leastTown, leastDistrict = 0.86, 0.8

func (g *Gazetteer) scopeOf(t *typed) *scope {
	s := &scope{}
	first, _ := slices.BinarySearchFunc(g.ceps, t.cep.sector(), func(a cepArea, sector cep) int { return cmp.Compare(a.cep.sector(), sector) })
	var sector []cepArea
	for i := first; i < len(g.ceps) && g.ceps[i].cep.sector() == t.cep.sector(); i++ {
		sector = append(sector, g.ceps[i])
		if g.ceps[i].cep == t.cep {
			s.ceps = append(s.ceps, g.ceps[i])
		}
	}
	g.chooseTowns(t, s)
	elsewhere := func(a cepArea) bool { return !slices.Contains(s.towns, a.town) && !slices.Contains(s.towns, everyTown) }
	s.ceps = slices.DeleteFunc(s.ceps, elsewhere)
	for _, area := range slices.DeleteFunc(sector, elsewhere) {
		s.sector = append(s.sector, area.disc)
	}
	if districts := g.districtsOf(t, s.towns); districts != nil {
		s.districts = districts
	}
	return s
}

func (g *Gazetteer) chooseTowns(t *typed, s *scope) {
	state := t.state
	if state == "" && s.ceps == nil {
		state = t.cep.state()
	}
	for _, name := range g.townsNamed(t, state, s) {
		switch {
		case name.village != nil:
			s.districts, s.named = append(s.districts, name.village), append(s.named, name.town)
		case g.towns[name.town].source == byMention:
			s.mentions = append(s.mentions, g.towns[name.town].disc)
		default:
			s.named = append(s.named, name.town)
		}
	}
	s.named = g.likeliest(t, s)
	s.towns = slices.Clone(s.named)
	names := g.townNames()
	switch {
	case len(s.named) > 0:
		// Without a border, a town's outskirts may have been left in no town.
		if slices.ContainsFunc(s.named, func(id townID) bool { return g.towns[id].source != byBorder }) {
			s.towns = append(s.towns, noTown)
		}
	case len(s.ceps) > 0 && (len(t.town) == 0 || names.named):
		for _, area := range s.ceps {
			s.towns = append(s.towns, area.town)
		}
		s.guessed = len(t.town) > 0
	case len(t.town) == 0:
		s.towns = []townID{everyTown}
	default:
		s.towns = g.nameless(t, state, s)
		s.guessed = len(s.towns) > 1 && len(s.ceps) == 0
	}
	slices.Sort(s.towns)
	s.towns = slices.Compact(s.towns)
}

// townsNamed returns the towns of the state whose names fit best. A village counts only if no town fits as well.
func (g *Gazetteer) townsNamed(t *typed, state string, s *scope) (best []townName) {
	const shortlisted = 20
	names, most := g.townNames(), leastTown
	for _, i := range names.shortlist.Shortlist(t.town, shortlisted) {
		name := names.all[i]
		similarity := spelling.Similarity(t.town, name.words)
		exact := similarity > 0.97
		if name.village != nil || g.towns[name.town].source == byMention {
			similarity -= 0.01
		}
		switch {
		case !g.mayLieIn(name.town, state) || similarity < most:
		case similarity > most:
			best, most, s.guessed = []townName{name}, similarity, !exact
		default:
			best = append(best, name)
		}
	}
	return best
}

func (g *Gazetteer) mayLieIn(id townID, state string) bool {
	return state == "" || g.towns[id].state == 0 || g.text(g.towns[id].state) == state
}

// likeliest narrows towns of one name to that of the CEP, or to one that is much nearer to the depot than the rest.
func (g *Gazetteer) likeliest(t *typed, s *scope) []townID {
	ids := slices.Compact(slices.Sorted(slices.Values(s.named)))
	for _, area := range s.ceps {
		if slices.Contains(ids, area.town) {
			return []townID{area.town}
		}
	}
	if t.near == nil || len(ids) < 2 {
		return ids
	}
	const muchFarther = 100_000
	metres := func(id townID) float64 { return t.near.MetresTo(g.towns[id].centre) }
	slices.SortFunc(ids, func(a, b townID) int { return cmp.Compare(metres(a), metres(b)) })
	if metres(ids[1]) > 2*metres(ids[0])+muchFarther {
		return ids[:1]
	}
	return ids
}

// nameless returns the parts of the map that may be a town whose name it does not know.
func (g *Gazetteer) nameless(t *typed, state string, s *scope) (ids []townID) {
	names := g.townNames()
	const enoughCEPs = 5
	otherState := state != "" && len(g.ceps) >= enoughCEPs && !names.states[state]
	if len(s.mentions) > 0 || !names.named && !otherState {
		ids = append(ids, noTown)
	}
	var unnamed []townID
	for id, other := range g.towns {
		if other.source == byCNEFE && other.name == 0 && g.mayLieIn(townID(id), state) {
			unnamed = append(unnamed, townID(id))
		}
	}
	// CNEFE knows all of a town's CEPs, so one of another sector is not from there.
	for _, id := range unnamed {
		inSector := func(a cepArea) bool { return a.town == id && a.cep.sector()/100 == t.cep.sector()/100 }
		if t.cep == 0 || slices.ContainsFunc(g.ceps, inSector) {
			ids = append(ids, id)
		}
	}
	return ids
}

// districtsOf returns the districts that best fit the district's cell or, failing that, the end of the address.
func (g *Gazetteer) districtsOf(t *typed, towns []townID) (best []*district) {
	readings := [][]spelling.Word{t.district}
	for start := 1; start < len(t.words) && len(t.district) == 0; start++ {
		w := t.words[start]
		if !w.Digits && (w.Gap > spelling.Space || t.words[start-1].Digits || districtWords.Has(w)) {
			readings = append(readings, t.words[start:t.partEnd(start)])
		}
	}
	most := leastDistrict
	for _, id := range towns {
		for _, d := range g.index(id).districts {
			similarity := 0.0
			for _, words := range readings {
				similarity = max(similarity, districtSimilarity(words, d.words))
			}
			if similarity > most {
				best, most = nil, similarity
			}
			if similarity == most {
				best = append(best, d.district)
			}
		}
	}
	return best
}

// districtSimilarity lets Vila or Jardim be left out on either side.
func districtSimilarity(typed, known []spelling.Word) float64 {
	if len(typed) == 0 || len(known) == 0 {
		return 0
	}
	similarity := spelling.Similarity(typed, known)
	switch typedHas, knownHas := districtWords.Has(typed[0]), districtWords.Has(known[0]); {
	case typedHas && (!knownHas || typed[0].Text == "bairro"):
		return max(similarity, 0.9*spelling.Similarity(typed[1:], known))
	case knownHas && !typedHas:
		return max(similarity, 0.9*spelling.Similarity(typed, known[1:]))
	}
	return similarity
}

// partEnd returns where the part of the address that holds the word at i ends.
func (t *typed) partEnd(i int) int {
	end := i + 1
	for end < len(t.words) && t.words[end].Gap < spelling.Dash {
		end++
	}
	return end
}
