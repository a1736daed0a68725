package address

import (
	"despacho/internal/roadmap/internal/spelling"
)

// reading is one guess at where the street's name starts among the typed words.
type reading struct {
	kind       spelling.Kind
	start, end int // the name is some of these words, from the first on
	doubt      float64
	secondary  bool // another street was named first, and the number is that one's
}

// readings returns the address's start, and each later place where a street or a part of the address starts.
func (t *typed) readings() (all []reading) {
	const afterOtherWords, afterOtherStreet = 0.03, 0.13
	named := false
	for i, w := range t.words {
		afterKind := i > 0 && t.startsStreet(i-1)
		afterCorner := i > 0 && isCorner(t.words[i-1])
		r := reading{start: i, secondary: named && !afterKind || afterCorner}
		switch {
		case t.startsStreet(i):
			r.kind, r.start = spelling.KindOf(w), i+1
		case i == 0, afterCorner, t.isHighway(i) && !afterKind:
		case i == 1 && t.words[0].Digits:
		default:
			continue
		}
		switch {
		case r.secondary && !t.isHighway(i):
			r.doubt = afterOtherStreet
		case i > 0 && !afterKind:
			r.doubt = afterOtherWords
		}
		r.end = r.start + 1
		for r.end < len(t.words) && t.words[r.end].Gap < spelling.Comma {
			r.end++
		}
		all, named = append(all, r), named || r.kind != ""
		if i == 0 && r.kind != "" && len(w.Text) > 1 { // what looks like a kind may be a name's first word, or a title
			all = append(all, reading{start: 0, end: r.end, doubt: afterOtherWords})
		}
	}
	return all
}
