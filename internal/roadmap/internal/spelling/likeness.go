package spelling

import "strings"

// likeness says, from 0 to 1, how surely a typed word means a word of a known name.
func likeness(typed, known *Word) float64 {
	switch {
	case typed.Sound == known.Sound:
		return 1
	case typed.role == numeral || known.role == numeral:
		if typed.Number == known.Number { // the letters I, V and X
			return 0.95
		}
		return misspeltNumber(typed, known)
	case typed.role == letter:
		return initial(typed, known)
	case known.role == letter:
		return 0.8 * initial(known, typed)
	}
	return max(shortened(typed, known), mistyped(typed.Sound, known.Sound), mistyped(typed.Text, known.Text))
}

func initial(short, full *Word) float64 {
	switch {
	case full.role == letter || short.Text[0] != full.Text[0] && short.Sound[0] != full.Sound[0]:
		return 0
	case full.role != plain:
		return 0.97
	}
	return 0.85
}

// shortened judges an abbreviation that no list has: the word's beginning, or some of its letters with the first and last.
func shortened(typed, known *Word) float64 {
	short, full := typed.Text, known.Text
	if len(short) >= len(full) || short[0] != full[0] {
		return 0
	}
	prefix := strings.HasPrefix(full, short) || strings.HasPrefix(known.Sound, typed.Sound)
	const longestContraction = 5
	contraction := len(short) <= longestContraction && short[len(short)-1] == full[len(full)-1] && isSubsequence(short, full)
	switch {
	case !prefix && !contraction:
		return 0
	case typed.dotted || known.role != plain:
		return 0.92
	case prefix:
		return 0.78 // Brasil may be Brasília cut short, or itself
	}
	return 0.6
}

func isSubsequence(short, full string) bool {
	for i := 0; i < len(full) && short != ""; i++ {
		if full[i] == short[0] {
			short = short[1:]
		}
	}
	return short == ""
}

func mistyped(a, b string) float64 {
	length := max(len(a), len(b))
	allowed := min(2, length/4)
	if length-min(len(a), len(b)) > allowed || allowed == 0 {
		return 0
	}
	count := slips(a, b)
	if count > allowed {
		return 0
	}
	return 1 - float64(count)/float64(length)
}

func (w *Word) weight() float64 {
	switch w.role {
	case title:
		return 0.3
	case saint:
		return 0.7
	}
	return 1
}

// omission is the price of a known name's word that was not typed. Clerks drop middle names, and what follows a surname.
func omission(known []Word, i int) float64 {
	switch w := &known[i]; {
	case w.role == numeral:
		return 1.5
	case w.role != title && i > 0 && i < len(known)-1, i > 1 && w.role == plain && lineage.Has(*w):
		return 0.4
	case i > 1 && w.role == plain:
		return 0.8
	}
	return known[i].weight()
}

var lineage = SetOf("filho junior neto sobrinho")

// surplus is the price of a typed word that the known name lacks.
func surplus(typed []Word, i int) float64 {
	switch w := &typed[i]; {
	case w.role == numeral:
		return 1.5
	case w.role == letter && len(typed) > 1:
		return 0.4
	case w.role == plain && i > 0 && i < len(typed)-1:
		return 0.8
	}
	return typed[i].weight()
}

// Match is how a typed name fits a known one.
type Match struct {
	agreed, total float64
	firm          bool // some word agrees that is more than a title or an initial
}

// Score runs from 0 to 1, for the same name.
func (m Match) Score() float64 {
	if !m.firm {
		return 0
	}
	return m.agreed / m.total
}

// WithSurplus returns the match with more typed words that fit nothing.
func (m Match) WithSurplus(words []Word) Match {
	for i := range words {
		m.total += 0.7 * words[i].weight()
	}
	return m
}

func (m Match) plus(weight, likeness float64, firm bool) Match {
	return Match{m.agreed + weight*likeness, m.total + weight, m.firm || firm}
}

func (m Match) loss() float64 { return m.total - m.agreed }

// Prefixes aligns the words in order. It returns, for each n, how the first n typed words fit the whole known name.
func Prefixes(typed, known []Word) []Match {
	width := len(known) + 1
	table, matches := make([]Match, (len(typed)+1)*width), make([]Match, len(typed)+1)
	onlyTitles := true
	for j := range known {
		onlyTitles = onlyTitles && known[j].role != plain && known[j].role != numeral && known[j].role != letter
		table[j+1] = table[j].plus(omission(known, j), 0, false)
	}
	for i := 1; i <= len(typed); i++ {
		t, row := &typed[i-1], i*width
		table[row] = table[row-width].plus(surplus(typed, i-1), 0, false)
		for j := 1; j <= len(known); j++ {
			k := &known[j-1]
			best := table[row-width+j].plus(surplus(typed, i-1), 0, false)
			consider := func(m Match) {
				if m.loss() < best.loss() {
					best = m
				}
			}
			consider(table[row+j-1].plus(omission(known, j-1), 0, false))
			if like := likeness(t, k); like > 0 {
				firm := (t.role == letter) == (k.role == letter) && (k.role != title && k.role != saint || onlyTitles || j == len(known))
				consider(table[row-width+j-1].plus(2*k.weight(), like, firm))
			}
			if i > 1 && joins(&typed[i-2], t, k) {
				consider(table[row-2*width+j-1].plus(2, 0.98, true))
			}
			if j > 1 && joins(&known[j-2], k, t) {
				consider(table[row-width+j-2].plus(2, 0.98, true))
			}
			table[row+j] = best
		}
		matches[i] = table[row+len(known)]
	}
	return matches
}

// joins reports whether two words are a third written apart: Vila Nova and Villanova.
func joins(first, second, whole *Word) bool {
	length := len(first.Sound) + len(second.Sound)
	return length >= len(whole.Sound) && length <= len(whole.Sound)+2 && first.Text[0] == whole.Text[0] && joined(first, second) == whole.Sound
}

func joined(first, second *Word) string {
	if first.role == numeral || second.role == numeral {
		return ""
	}
	return sound(first.Text + second.Text)
}

// Similarity says how surely the typed words are the known name, from 0 to 1.
func Similarity(typed, known []Word) float64 { return Prefixes(typed, known)[len(typed)].Score() }

// IsGeneric reports whether a name is only letters and numbers, as many streets of one town are.
func IsGeneric(name []Word) bool {
	for _, w := range name {
		if w.role != letter && w.role != numeral {
			return false
		}
	}
	return true
}
