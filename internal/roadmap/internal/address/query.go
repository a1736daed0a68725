package address

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/spelling"
)

// Query is an address as a clerk typed it. Any part may be blank, or stand in Address with the street.
type Query struct {
	Address, District, CEP, Town, State string
	Company                             string        // the shop's name
	Near                                *globe.Point  // the depot, which tells towns of one name apart
	Neighbours                          []globe.Point // places known to share its district or CEP, which tell streets of one name apart
}

// typed is a query taken apart.
type typed struct {
	words          []spelling.Word // the street and whatever follows it
	district, town []spelling.Word
	company        []spelling.Word
	state          string
	cep            cep
	metres         uint32 // along a highway, from "km 12"; 0 if not given
	near           *globe.Point
	neighbours     []disc
}

// These are matched in folded text.
var (
	cepPattern       = regexp.MustCompile(`\bcep\W*(\d{2}\.?\d{3}[- .]?\d{3}|\d{7})\b|\b(\d{2}\.?\d{3}-\d{3}|\d{8})\b`)
	kilometrePattern = regexp.MustCompile(`\b(?:km|quilometro)\W*(\d{1,4})(?:[.,](\d{1,3})\b|\s*\+\s*(\d{1,3}))?`)
	noNumberPattern  = regexp.MustCompile(`\b(?:s\s*/\s*n(?:o|r|um|umero)?|s\.?n[or]?|sem\s+n(?:o|um|umero)?)\b|\bs\.? n\.?\s*(?:$|[,-])`)
	cornerPattern    = regexp.MustCompile(`\b(?:esq(?:uina)?\b\.?(?:\s*(?:com\b|c\s*/|c\b))?|c\s*/|cruzamento(?: com)?\b)(?:\s*a\s+(r|av)\b)?`)
	phonePattern     = regexp.MustCompile(`\b(?:tel|fone|telefone)\b[\d\s().:-]{8,}|\(\d\d\)\s*\d{4,5}-?\d{4}`)
)

// mostWords is more than any address has, and bounds the work on a cell of prose.
const mostWords = 32

func firstWords(text string) []spelling.Word {
	words := spelling.Words(text)
	return words[:min(len(words), mostWords)]
}

func (g *Gazetteer) parse(q Query) *typed {
	t := &typed{
		district: firstWords(q.District), town: firstWords(q.Town), company: firstWords(q.Company),
		state: stateNamed(q.State), cep: cepOf(q.CEP), near: q.Near,
	}
	for _, p := range q.Neighbours {
		const walk = 300 // metres
		t.neighbours = append(t.neighbours, disc{p, walk})
	}
	text := phonePattern.ReplaceAllString(spelling.Fold(q.Address), ",")
	if found := cepPattern.FindStringSubmatch(text); found != nil {
		t.cep = cmp.Or(t.cep, cepOf(found[1]+found[2]))
		text = strings.Replace(text, found[0], ",", 1)
	}
	if found := kilometrePattern.FindStringSubmatch(text); found != nil {
		kilometres, _ := strconv.ParseFloat(found[1]+"."+found[2]+"0", 64)
		more, _ := strconv.Atoi(found[3])
		t.metres = max(1, uint32(1000*kilometres)+uint32(more))
		text = strings.Replace(text, found[0], ",", 1)
	}
	text = noNumberPattern.ReplaceAllString(text, ",")
	t.words = firstWords(cornerPattern.ReplaceAllString(text, ", esquina $1"))
	if n := len(t.town); n > 1 && isState(t.town[n-1]) {
		t.town, t.state = t.town[:n-1], cmp.Or(t.state, stateNamed(t.town[n-1].Text))
	}
	t.takeTown(g.townNames())
	return t
}

func isState(w spelling.Word) bool { return !w.Digits && len(w.Text) == 2 && stateNamed(w.Text) != "" }

// takeTown moves the town and the state from the end of an address that holds everything.
func (t *typed) takeTown(names *townNames) {
	words, state := t.words, ""
	if n := len(words); n > 2 && words[n-1].Gap > spelling.Space && (words[n-1].Text == "brasil" || words[n-1].Text == "brazil") {
		words = words[:n-1]
	}
	if n := len(words); n > 1 && isState(words[n-1]) {
		words, state = words[:n-1], stateNamed(words[n-1].Text)
	}
	for start := range words {
		// In Rua São Paulo the town's name is the street's, so something must have ended the street.
		ended := start > 0 && (words[start].Gap > spelling.Hyphen || slices.ContainsFunc(words[1:start], endsStreet))
		alone := start == 0 && len(t.town) == 0
		key := spelling.Key(words[start:])
		known := len(t.town) == 0 && slices.ContainsFunc(names.byKey[key], func(n townName) bool { return n.village == nil || state != "" })
		if (ended || alone || state != "" && start > 1) && (known || len(t.town) > 0 && key == spelling.Key(t.town)) {
			t.words, t.town, t.state = words[:start], words[start:], cmp.Or(t.state, state)
			return
		}
	}
	if state == "" || t.words[len(words)].Gap == spelling.Space && !slices.ContainsFunc(words, endsStreet) {
		return
	}
	t.words, t.state = words, cmp.Or(t.state, state)
	// What stands before a state is a town, even one that the map lacks.
	for start := len(words) - 1; start > 0 && len(t.town) == 0 && !words[start].Digits; start-- {
		if words[start].Gap > spelling.Hyphen || words[start-1].Digits {
			t.words, t.town = words[:start], words[start:]
		}
	}
}

func endsStreet(w spelling.Word) bool { return w.Digits || w.Gap > spelling.Hyphen }

var (
	// complements take the number after them, which is then not the house's.
	complements = spelling.SetOf("loja lj sala sl apto apt ap bloco bl quadra qd q lote lt casa cs box galpao pavilhao andar cx caixa postal " +
		"fundos fds frente terreo anexo modulo unidade portao")
	landmarks     = spelling.SetOf("proximo prox perto lado defronte atras junto ao em altura entre ref referencia")
	districtWords = spelling.SetOf("vila jardim parque bairro conjunto residencial loteamento chacara " +
		"distrito nucleo condominio povoado centro zona")
	numberMarks = spelling.SetOf("n no nr nro num numero")
)

func isCorner(w spelling.Word) bool { return w.Text == "esquina" }

// isHighway reports whether the words at i are a code such as BR 116.
func (t *typed) isHighway(i int) bool {
	w := t.words[i]
	return i+1 < len(t.words) && t.words[i+1].Digits && t.words[i+1].Gap < spelling.Comma && (w.Text == "br" || isState(w))
}

// startsStreet reports whether the word at i is a kind of street that a name follows.
func (t *typed) startsStreet(i int) bool {
	return i+1 < len(t.words) && spelling.KindOf(t.words[i]) != "" && (i == 0 || len(t.words[i].Text) > 1 || !t.words[i+1].Digits)
}

// number returns the house's number among the words that follow the street, or 0.
func (t *typed) number(from int) uint32 {
	var first uint32
	for i := from; i < len(t.words); i++ {
		w := t.words[i]
		if !w.Digits {
			continue
		}
		if i > from && w.Gap < spelling.Dash {
			before := t.words[i-1]
			if complements.Has(before) || t.isHighway(i-1) || spelling.KindOf(before) != "" || isCorner(before) {
				continue
			}
		}
		if w.Gap == spelling.Comma || i == from {
			return uint32(w.Number)
		}
		first = cmp.Or(first, uint32(w.Number))
	}
	if first == 0 && from > 1 && t.words[0].Digits && spelling.KindOf(t.words[1]) != "" {
		return uint32(t.words[0].Number) // 123, Rua das Flores
	}
	return first
}
