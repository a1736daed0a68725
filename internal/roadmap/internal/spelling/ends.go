package spelling

import (
	"slices"
	"strings"
)

// Whole says of each name whether it is unlikely to be the start of a longer one. José and Silva start many of a
// town's names; Capivari starts none.
func Whole(names [][]Word) []bool {
	continued := map[string]int{}
	for _, name := range names {
		for i := 0; i+1 < len(name); i++ {
			if name[i+1].role == plain {
				continued[name[i].Sound]++
			}
		}
	}
	whole := make([]bool, len(names))
	for i, name := range names {
		if len(name) == 0 {
			continue
		}
		last := name[len(name)-1]
		several := slices.ContainsFunc(name[:len(name)-1], func(w Word) bool { return w.role != title && w.role != letter })
		const shortestAlone = 4
		whole[i] = last.role == plain && (several || len(last.Text) >= shortestAlone && continued[last.Sound] == 0)
	}
	return whole
}

// Beginning says how surely the typed words are a known name that was cut off, perhaps within a word.
func Beginning(typed, known []Word) (best float64) {
	last := len(typed) - 1
	if last < 1 {
		return 0
	}
	stump := typed[last].Text
	particle := slices.Contains([]string{"d", "da", "de", "do", "das", "dos", "e"}, stump)
	for kept := 1; kept < len(known); kept++ {
		switch {
		case strings.HasPrefix(known[kept].Text, stump):
			best = max(best, Similarity(append(slices.Clone(typed[:last]), known[kept]), known[:kept+1]))
		case particle:
			best = max(best, Similarity(typed[:last], known[:kept]))
		case typed[last].Sound == known[kept].Sound:
			best = max(best, Similarity(typed, known[:kept+1]))
		}
	}
	return best
}

// IsTitle reports whether the word is one such as Doutor or General.
func (w Word) IsTitle() bool { return w.role == title }
