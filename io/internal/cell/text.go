// Package cell reads the values in cells as Brazilians type them and ERPs export them: codes, numbers with units,
// times, dates, yes and no.
package cell

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"despacho/io/internal/grid"
)

// Fold returns the text in lower case, without accents, and with single spaces.
func Fold(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		text = strings.Map(func(r rune) rune {
			if unicode.Is(unicode.Mn, r) {
				return -1
			}
			return r
		}, norm.NFKD.String(text))
	}
	text = strings.ToLower(text)
	if !strings.ContainsFunc(text, unicode.IsSpace) {
		return text
	}
	return strings.Join(strings.Fields(text), " ")
}

// Words returns the folded text's runs of letters and digits.
func Words(text string) []string {
	return strings.FieldsFunc(Fold(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// Key returns the folded text's letters and digits alone, so that "ABC-1234" and "abc 1234" are one name.
func Key(text string) string { return strings.Join(Words(text), "") }

var (
	wholeWithDecimals = regexp.MustCompile(`^(\d[\d., ]*)[.,]00?$`)
	groupedDigits     = regexp.MustCompile(`^[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:,\d{3})+|(?: \d{3})+)$`)
	scientific        = regexp.MustCompile(`^(\d)(?:[.,](\d+))?[eE]\+(\d+)$`)
)

// Code returns a cell as an id, without the separators and decimals that a number format gave it. It returns false
// if Excel has destroyed the id by taking it for a date or for a number too long to show.
func Code(c grid.Cell) (string, bool) {
	code := strings.TrimPrefix(c.Text, "'")
	if !strings.ContainsAny(code, "., +") {
		return code, c.Look != grid.AsDate
	}
	if parts := scientific.FindStringSubmatch(code); parts != nil {
		return parts[1] + parts[2], len(parts[2]) == whole(parts[3])
	}
	digits := code
	if parts := wholeWithDecimals.FindStringSubmatch(code); parts != nil {
		digits = parts[1]
	}
	if groupedDigits.MatchString(digits) || digits != code && !strings.ContainsAny(digits, "., ") {
		return Key(digits), true
	}
	return code, true
}

// CodeKey returns what is left of a code without its case and leading zeros.
func CodeKey(code string) string {
	code = Fold(code)
	if code == "" {
		return ""
	}
	return strings.TrimLeft(code[:len(code)-1], "0") + code[len(code)-1:]
}

// Hints reports whether a text has any of these lower-case pieces, in any case. It spares most cells a slow pattern.
func Hints(text string, pieces ...string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc(pieces, func(piece string) bool { return strings.Contains(text, piece) })
}

func set(words string) map[string]bool {
	members := map[string]bool{}
	for word := range strings.SplitSeq(words, ",") {
		members[strings.TrimSpace(word)] = true
	}
	return members
}

var (
	placeholders = set("-, --, ---, —, –, null, (null), nulo, none, nan, n/a, n/d, n/i, nao informado, (vazio), vazio, / /, :, ., //")
	yes          = set(`sim, s, x, 1, y, yes, true, verdadeiro, verdade, v, t, ok, ativo, ativa, active, disponivel, disp, available, livre,
		liberado, liberada, presente, confirmado, no patio, em operacao, operando, pode, permitido, allowed, on, .t., ✓, ✔, ☑, ✅`)
	no = set(`nao, n, 0, no, false, falso, f, inativo, inativa, inactive, indisponivel, nao disponivel, unavailable, ocupado, bloqueado,
		bloqueada, ausente, faltou, folga, ferias, manutencao, em manutencao, oficina, na oficina, quebrado, parado, em viagem, em rota,
		baixado, vendido, nao pode, proibido, barred, off, .f., ✗, ✘, ☐, ❌`)
)

// Blank reports whether the cell is empty, or holds only what people and databases write for "nothing".
func Blank(c grid.Cell) bool {
	if c.Kind != grid.Text {
		return c.Kind == grid.Empty
	}
	return len(c.Text) < 16 && !unicode.IsDigit(rune(c.Text[0])) && placeholders[Fold(c.Text)]
}

// YesNo reads yes or no in their many spellings.
func YesNo(c grid.Cell) (answer, ok bool) {
	text := Fold(c.Text)
	if _, label, coded := strings.Cut(strings.ReplaceAll(text, "=", "-"), "-"); coded && len(text)-len(label) <= 3 && len(label) > 2 {
		text = strings.TrimSpace(label) // as in "1-Sim"
	}
	return yes[text], yes[text] || no[text]
}
