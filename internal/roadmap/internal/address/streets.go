package address

import (
	"cmp"
	"slices"

	"despacho/internal/roadmap/internal/spelling"
)

// candidate is a street that the address may mean.
type candidate struct {
	*street
	likeness float64 // of the name
	score    float64 // the likeness, with what the rest of the address says for or against it
	end      int     // the first typed word after the name
	reading  reading
	kind     spelling.Kind
	generic  bool
}

// leastCandidate is the likeness below which a street is not worth showing.
const leastCandidate = 0.5

// streetsLike returns the streets of the towns that fit any of the readings, the best first.
func (g *Gazetteer) streetsLike(t *typed, readings []reading, towns []townID) (found []candidate) {
	const shortlisted = 40
	position := map[*street]int{}
	for _, id := range towns {
		x := g.index(id)
		for _, r := range readings {
			for _, n := range x.shortlist.Shortlist(t.words[r.start:r.end], shortlisted) {
				c := t.fit(r, &x.names[n], x)
				if c.likeness < leastCandidate {
					continue
				}
				for _, s := range x.names[n].streets {
					c.street, c.score = s, c.likeness
					i, seen := position[s]
					switch {
					case !seen:
						position[s], found = len(found), append(found, c)
					case c.likeness > found[i].likeness:
						found[i] = c
					}
				}
			}
		}
	}
	sortCandidates(found)
	return found
}

func sortCandidates(all []candidate) {
	size := func(c candidate) uint32 { return c.endByte - c.firstByte + c.endHouse - c.firstHouse }
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(size(b), size(a))) })
}

// The doubts left by words after a name that may be a district which the map lacks, and by a name that is cut short.
const unknownTail, cutShort = 0.15, 0.13

// cutShortAt returns where a reading's name ends if it may be only a beginning, or else 0. It may if it is long enough
// to have filled an ERP's field, or has a title, as Marechal Deodoro has.
func (t *typed) cutShortAt(r reading) int {
	const narrowestField = 19
	end := r.start + 1
	for end < r.end && !t.words[end].Digits && t.words[end].Gap < spelling.Dash {
		end++
	}
	if r.secondary || t.words[end-1].End-t.words[0].Start < narrowestField && !t.words[r.start].IsTitle() {
		return 0
	}
	return end
}

// fit finds how many of the reading's words are best taken for the name.
func (t *typed) fit(r reading, name *streetName, x *townIndex) candidate {
	c := candidate{reading: r, kind: name.kind, generic: spelling.IsGeneric(name.words)}
	for length, match := range spelling.Prefixes(t.words[r.start:r.end], name.words) {
		if match.Score() <= max(c.likeness, leastCandidate) {
			continue
		}
		end := r.start + length
		surplus, doubt := t.rest(end, x)
		if c.generic {
			doubt *= 3 // the words that follow Rua A are what tells it from the others
		}
		likeness := match.WithSurplus(surplus).Score() - doubt
		if name.whole && match.Score() >= 1-unknownTail/2 {
			likeness = max(likeness, 1-unknownTail-(1-match.Score())/3)
		}
		if likeness > c.likeness {
			c.likeness, c.end = likeness, end
		}
	}
	if end := t.cutShortAt(r); end > 0 {
		if likeness := spelling.Beginning(t.words[r.start:end], name.words) - cutShort; likeness > c.likeness {
			c.likeness, c.end = likeness, end
		}
	}
	c.likeness -= r.doubt + kindDoubt(r.kind, name.kind, c.generic)
	return c
}

// rest judges what follows a name that ends before the word at i. It returns the words that nothing explains, and the
// doubt that the next ones leave.
func (t *typed) rest(i int, x *townIndex) (surplus []spelling.Word, doubt float64) {
	const slight = 0.04
	for j := i; j < len(t.words); j++ {
		w := t.words[j]
		switch {
		case w.Gap == spelling.Comma, t.isHouseNumber(j), numberMarks.Has(w) && j+1 < len(t.words) && t.words[j+1].Digits:
			return t.words[i:j], 0
		case w.Gap > spelling.Space, complements.Has(w), landmarks.Has(w), districtWords.Has(w),
			t.isHighway(j), t.startsStreet(j) && len(w.Text) > 1, w.Text == "x", w.Text == "com", t.isDistrict(j, x):
			return t.words[i:j], slight
		case w.Text == "c" && j == i && j+1 < len(t.words): // a corner, or an initial: the other street must bear it out
			return nil, 1 - likely + slight
		}
	}
	return t.words[i:], 0
}

// isHouseNumber tells the number in "Rua Sete 24" from that in "Rua 24 de Outubro" or "Rua Cefer 2, 15".
func (t *typed) isHouseNumber(i int) bool {
	if !t.words[i].Digits {
		return false
	}
	const smallest = 32 // names hold days of the month and small serial numbers
	more := slices.ContainsFunc(t.words[i+1:min(i+2, len(t.words))], func(w spelling.Word) bool { return w.Digits && w.Gap != spelling.Dash })
	return !more || t.words[i].Number >= smallest
}

// isDistrict reports whether the words from i on begin with the name of a district or of the town.
func (t *typed) isDistrict(i int, x *townIndex) bool {
	words := t.words[i:t.partEnd(i)]
	begins := func(name []spelling.Word) bool {
		return len(name) > 0 && name[0].Text[0] == words[0].Text[0] &&
			spelling.Similarity(words[:min(len(words), len(name))], name) >= leastDistrict
	}
	return begins(t.district) || begins(t.town) || slices.ContainsFunc(x.districts, func(d districtName) bool { return begins(d.words) })
}

// kindDoubt is the price of typing Rua for an Avenida.
func kindDoubt(typed, known spelling.Kind, generic bool) float64 {
	switch {
	case typed == known:
		return 0
	case typed == "" || known == "":
		return 0.02
	case generic:
		return 0.2
	case typed.IsSquare() != known.IsSquare():
		return 0.12
	}
	return 0.06
}

// crossStreets returns the streets that the words after a name may call a corner: C/ Rua X, or just Rua X.
func (g *Gazetteer) crossStreets(t *typed, after int, towns []townID) []candidate {
	var readings []reading
	for _, r := range t.readings() {
		if r.secondary && r.start > after {
			r.doubt = 0
			readings = append(readings, r)
		}
	}
	if after+1 < len(t.words) && slices.Contains([]string{"x", "com", "c"}, t.words[after].Text) {
		readings = append(readings, reading{start: after + 1, end: t.partEnd(after + 1)})
	}
	// A corner's name is often cut to a surname; that the streets meet makes up for it.
	const leastCross = 0.6
	return slices.DeleteFunc(g.streetsLike(t, readings, towns), func(c candidate) bool { return c.likeness < leastCross })
}
