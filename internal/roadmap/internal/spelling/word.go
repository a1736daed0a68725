// Package spelling reads the names of Brazilian streets and towns as clerks type them, and says how alike two are.
package spelling

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Gap is what stands before a word.
type Gap uint8

// The gaps, by how surely they end a name.
const (
	Space Gap = iota
	Hyphen
	Dash // with spaces around it, or a bracket or a slash
	Comma
)

// Word is one word, or one number however many words spell it.
type Word struct {
	Text   string // in small letters, without accents
	Sound  string // the same for all usual spellings and abbreviations
	Gap    Gap
	Digits bool // it was typed in figures
	Number int  // its value as a number, or -1
	// Start and End count the characters before it, and up to its end.
	Start, End int

	dotted bool
	role   role
}

type role uint8

const (
	plain role = iota
	title      // often left out: Doutor, General
	saint      // seldom left out: São, Nossa Senhora
	numeral
	letter
)

// Fold returns the text in small letters and without accents. The marks of ordinals become spaces.
func Fold(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case r == 'º' || r == 'ª' || r == '°':
			return ' '
		}
		return unicode.ToLower(r)
	}, strings.ReplaceAll(norm.NFD.String(text), "ß", "ss"))
}

// Words returns the words of a text, without particles such as "de".
func Words(text string) []Word {
	typed := split(Fold(text))
	words := make([]Word, 0, len(typed))
	gap := Space
	for i := 0; i < len(typed); i++ {
		w := typed[i]
		gap = max(gap, w.Gap)
		if isParticle(typed, i) {
			continue
		}
		w.Gap, gap = gap, Space
		value, length := spelledNumber(typed[i:])
		if length > 0 {
			w.Number, w.Sound, w.role = value, strconv.Itoa(value), numeral
			words = append(words, w)
			i += length - 1
			continue
		}
		for part := range strings.SplitSeq(writtenOut(w.Text), " ") {
			words = append(words, w.meaning(part))
			w.Gap = Space
		}
	}
	return words
}

func (w Word) meaning(full string) Word {
	w.Sound, w.Number, w.role = sound(full), romanNumbers[w.Text]-1, roles[full]
	switch {
	case len(full) == 1:
		w.Sound, w.role = full, letter
	case w.Number >= 0:
		w.Sound, w.role = strconv.Itoa(w.Number), numeral
	}
	return w
}

func isParticle(typed []Word, i int) bool {
	last := i == len(typed)-1 || typed[i+1].Gap != Space
	switch typed[i].Text {
	case "de", "da", "do", "das", "dos":
		return !last
	case "e": // but Rua E is a name
		return !last && i > 0 && KindOf(typed[i-1]) == "" && !typed[i+1].Digits
	}
	return false
}

// split cuts folded text at everything but letters and figures, and between the two.
func split(text string) (words []Word) {
	runes, gap := []rune(text), Space
	at := func(i int) rune {
		if i < 0 || i >= len(runes) {
			return ' '
		}
		return runes[i]
	}
	isFigure := func(i int) bool { return at(i) >= '0' && at(i) <= '9' }
	for i := 0; i < len(runes); {
		start, w := i, Word{Gap: gap, Digits: isFigure(i)}
		switch {
		case w.Digits:
			for isFigure(i) || at(i) == '.' && isFigure(i+1) && isFigure(i+2) && isFigure(i+3) && !isFigure(i+4) {
				i++
			}
			w.Text = strings.ReplaceAll(string(runes[start:i]), ".", "")
			if at(i) == 'o' && !unicode.IsLetter(at(i+1)) { // 1o de Maio
				i++
			}
		case unicode.IsLetter(at(i)):
			for unicode.IsLetter(at(i)) || isApostrophe(at(i)) && unicode.IsLetter(at(i+1)) {
				i++
			}
			w.Text, w.dotted = strings.Join(strings.FieldsFunc(string(runes[start:i]), isApostrophe), ""), at(i) == '.'
		default:
			gap = max(gap, gapOf(at(i), at(i-1) == ' ' || at(i+1) == ' '))
			i++
			continue
		}
		w.Start, w.End = start, i
		words, gap = append(words, w), Space
	}
	return words
}

func isApostrophe(r rune) bool { return strings.ContainsRune("'’`´", r) }

func gapOf(r rune, spaced bool) Gap {
	switch {
	case strings.ContainsRune(",;|\n", r):
		return Comma
	case r == '-' && !spaced:
		return Hyphen
	case strings.ContainsRune("-–—()[]/:", r):
		return Dash
	}
	return Space
}

// Key is the same for texts that differ only in spelling and abbreviation.
func Key(words []Word) string {
	var key strings.Builder
	for _, w := range words {
		key.WriteString(w.Sound)
		if w.role == numeral || w.role == letter {
			key.WriteByte(' ')
		}
	}
	return key.String()
}
