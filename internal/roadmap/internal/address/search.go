package address

import (
	"cmp"
	"slices"

	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/spelling"
)

// Search returns what a line of free text may mean, the best first: towns by any beginning of their names, and addresses.
func (g *Gazetteer) Search(text string) []Found {
	const leastBeginning, shortlisted, most = 0.6, 40, 10
	words, state := firstWords(text), ""
	if n := len(words); n > 1 && isState(words[n-1]) {
		words, state = words[:n-1], stateNamed(words[n-1].Text)
	}
	type ranked struct {
		Found
		similarity float64
	}
	var towns []ranked
	names := g.townNames()
	for _, i := range names.shortlist.Shortlist(words, shortlisted) {
		name := names.all[i]
		beginning := name.words[:min(len(words), len(name.words))]
		similarity := max(spelling.Similarity(words, name.words), 0.85*spelling.Similarity(words, beginning))
		if similarity < leastBeginning || !g.mayLieIn(name.town, state) || g.towns[name.town].centre == globe.Nowhere && name.village == nil {
			continue
		}
		found := g.townFound(name.town)
		if name.village != nil {
			found.Circle, found.District = name.village.circle(), g.text(name.village.name)
		}
		towns = append(towns, ranked{found, similarity})
	}
	slices.SortStableFunc(towns, func(a, b ranked) int { return cmp.Compare(b.similarity, a.similarity) })
	// Towns come before the streets that are named after them, unless a street was typed.
	var first, last []Found
	isStreet := len(words) > 1 && spelling.KindOf(words[0]) != "" || slices.ContainsFunc(words, func(w spelling.Word) bool { return w.Digits })
	for _, t := range towns {
		if isStreet {
			last = append(last, t.Found)
		} else {
			first = append(first, t.Found)
		}
	}
	var all []Found
	for _, found := range slices.Concat(first, g.Locate(Query{Address: text}).Candidates, last) {
		if !slices.Contains(all, found) && len(all) < most {
			all = append(all, found)
		}
	}
	return all
}
