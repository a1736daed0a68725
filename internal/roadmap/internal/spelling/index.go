package spelling

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"strconv"
)

// Index finds, among many names, the few that are worth aligning with a typed one.
type Index struct {
	terms   []term
	glances []glance // by term
	bySound map[string]int
	rarity  []float64 // by name: the sum of its words'
}

// term is a word with the names that have it.
type term struct {
	word   Word
	names  []int32
	rarity float64
}

// glance is enough of a word to rule out most others cheaply.
type glance struct {
	letters uint32
	length  int16
	first   byte
}

func glanceAt(w *Word) glance {
	g := glance{length: int16(min(len(w.Sound), math.MaxInt16)), first: w.Text[0]}
	for i := range len(w.Sound) {
		g.letters |= 1 << (w.Sound[i] % 32)
	}
	return g
}

func (g glance) mayMean(known glance) bool {
	strange := bits.OnesCount32(g.letters &^ known.letters)
	near := g.length <= known.length+2 && known.length <= g.length+2 && bits.OnesCount32(g.letters^known.letters) <= 3
	return near || strange == 0 && g.first == known.first
}

// NewIndex indexes names by their positions.
func NewIndex(names [][]Word) *Index {
	x := &Index{bySound: map[string]int{}, rarity: make([]float64, len(names))}
	for id, name := range names {
		for i, w := range name {
			x.add(w, id)
			if i > 0 && joined(&name[i-1], &w) != "" {
				x.add(Word{Sound: joined(&name[i-1], &w)}, id)
			}
		}
	}
	for i := range x.terms {
		x.terms[i].rarity = math.Log(2 + float64(len(names))/float64(len(x.terms[i].names)))
	}
	for id, name := range names {
		for _, w := range name {
			x.rarity[id] += w.weight() * x.terms[x.bySound[w.Sound]].rarity
		}
	}
	return x
}

// add takes a word without Text for two words joined, which are found only by their exact sound.
func (x *Index) add(w Word, name int) {
	i, known := x.bySound[w.Sound]
	if !known {
		i = len(x.terms)
		x.bySound[w.Sound], x.terms, x.glances = i, append(x.terms, term{}), append(x.glances, glance{})
	}
	t := &x.terms[i]
	if t.word.Text == "" && w.Text != "" {
		t.word = w
		if w.role != numeral && w.role != letter {
			x.glances[i] = glanceAt(&w)
		}
	}
	if len(t.names) == 0 || t.names[len(t.names)-1] != int32(name) {
		t.names = append(t.names, int32(name))
	}
}

// Shortlist returns at most so many names, those whose rare words were typed.
func (x *Index) Shortlist(typed []Word, most int) []int {
	shared := make([]float32, len(x.rarity))
	var touched []int
	for _, hit := range x.hits(typed) {
		t := &x.terms[hit.term]
		for _, name := range t.names {
			if shared[name] == 0 {
				touched = append(touched, int(name))
			}
			shared[name] += float32(hit.likeness * t.word.weight() * t.rarity)
		}
	}
	var best float32
	for _, name := range touched {
		share := min(1, shared[name]/float32(x.rarity[name]))
		shared[name] = share * share * float32(math.Sqrt(float64(shared[name])))
		best = max(best, shared[name])
	}
	touched = slices.DeleteFunc(touched, func(name int) bool { return shared[name] < best/8 })
	slices.SortFunc(touched, func(a, b int) int { return cmp.Or(cmp.Compare(shared[b], shared[a]), cmp.Compare(a, b)) })
	return touched[:min(most, len(touched))]
}

type hit struct {
	term     int
	likeness float64
}

// hits returns the terms that the typed words may mean, each once.
func (x *Index) hits(typed []Word) (hits []hit) {
	exactly := func(sound string) {
		if term, known := x.bySound[sound]; known {
			hits = append(hits, hit{term, 1})
		}
	}
	for i := range typed {
		w := &typed[i]
		exactly(w.Sound)
		if i > 0 {
			exactly(joined(&typed[i-1], w))
		}
		if w.role == letter && w.Number >= 0 {
			exactly(strconv.Itoa(w.Number))
		}
		if w.role == numeral || w.role == letter {
			continue
		}
		g := glanceAt(w)
		for term, known := range x.glances {
			if known.length == 0 || !g.mayMean(known) {
				continue
			}
			if like := likeness(w, &x.terms[term].word); like > 0 {
				hits = append(hits, hit{term, like * like})
			}
		}
	}
	slices.SortFunc(hits, func(a, b hit) int { return cmp.Or(cmp.Compare(a.term, b.term), cmp.Compare(b.likeness, a.likeness)) })
	return slices.CompactFunc(hits, func(a, b hit) bool { return a.term == b.term })
}
