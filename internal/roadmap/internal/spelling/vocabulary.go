package spelling

import (
	"cmp"
	"strings"
)

// byAbbreviation reads "word: its abbreviations" entries. An underscore joins the words of one meaning.
func byAbbreviation(entries ...string) map[string]string {
	table := map[string]string{}
	for entry := range strings.SplitSeq(strings.Join(entries, ","), ",") {
		full, short, _ := strings.Cut(strings.TrimSpace(entry), ":")
		full = strings.ReplaceAll(full, "_", " ")
		table[full] = full
		for abbreviation := range strings.FieldsSeq(short) {
			table[abbreviation] = full
		}
	}
	return table
}

var streetKinds = byAbbreviation(
	"rua: r ru, avenida: av ave aven avn avd avda, travessa: tv trv trav tr trva, alameda: al alam, beco: bc bco",
	"estrada: est estr etr estd, rodovia: rod rdv rodov, praca: pc pca pr prc pra prca, largo: lg lgo larg, viela: vla vie ve",
	"acesso: ac aces, passagem: psg pas pass pg, servidao: serv srv, ladeira: ld lad, viaduto: vd viad vdto, via, caminho: cam",
	"corredor, passeio, escadaria, calcadao, esplanada, marginal: marg, ramal, linha: ln, rotatoria, boulevard: blvd bulevar",
)

var titles = byAbbreviation(
	"doutor: dr dra doutora dout, professor: prof profa professora prf, engenheiro: eng engo enga engenheira, arquiteto: arq",
	"general: gen gal gral, marechal: mal mch, coronel: cel, major: maj mj, capitao: cap cpt, tenente: ten tte",
	"sargento: sgt sgto sarg, cabo, soldado: sd sold, almirante: alm almte, brigadeiro: brig, comandante: cmte cmt cte comte comand",
	"expedicionario: exp exped, aviador, presidente: pres pdte presid, governador: gov, prefeito: pref, vereador: ver vereadora",
	"deputado: dep deputada, senador: sen, ministro: min, desembargador: des desemb, embaixador: emb, conselheiro: cons",
	"comendador: com comend, intendente: int, juiz, promotor, delegado, jornalista: jorn, maestro, poeta, escritor, pintor, mestre",
	"padre: pe pde pd, frei: fr, monsenhor: mons, conego: con cgo, bispo, arcebispo, cardeal: card, papa, pastor, reverendo: rev",
	"irmao, irma, madre, dom, dona: dna, barao, baronesa, visconde: visc vde, conde: cde, condessa, marques: marq mq",
	"duque: dq, princesa: princ, imperador, imperatriz, municipal: mun, estadual, federal: fed",
)

var saints = byAbbreviation("sao, santo: sto, santa: sta, nossa: nsa, senhora: sra, nossa_senhora: ns nsra, senhor: sr")

var otherAbbreviations = byAbbreviation(
	"junior: jr, filho: fo fh, neto: nt, sobrinho: sobr, francisco: fco franc, antonio: ant anto, joaquim: joaq jm, maria: ma",
	"vila: vl, jardim: jd jdm jard, parque: pq prq pque, conjunto: cj conj cjto, residencial: res resid, loteamento: lot loteam",
	"chacara: ch chac, fazenda: faz, sitio, distrito: dist distr, industrial: ind indl, cidade: cid, bairro: bro, nucleo: nuc",
	"condominio: cond, povoado: pov, porto: pto, ponte: pte, rs: ers rsc rst vrs",
)

func writtenOut(text string) string {
	return cmp.Or(saints[text], titles[text], otherAbbreviations[text], text)
}

var roles = func() map[string]role {
	roles := map[string]role{}
	for _, full := range titles {
		roles[full] = title
	}
	for _, full := range saints {
		roles[full] = saint
	}
	return roles
}()

// Kind is a kind of street, written out: "rua", "avenida".
type Kind string

// KindOf returns the kind of street that a word names, or "".
func KindOf(w Word) Kind { return Kind(streetKinds[w.Text]) }

// IsSquare reports whether the kind is an open space, which clerks seldom confuse with a street.
func (k Kind) IsSquare() bool { return k == "praca" || k == "largo" || k == "esplanada" }

// StreetName splits the kind off a street's name. A name of one word keeps it.
func StreetName(words []Word) (Kind, []Word) {
	if len(words) < 2 || KindOf(words[0]) == "" {
		return "", words
	}
	return KindOf(words[0]), words[1:]
}

// Set is a set of words, in any of their spellings.
type Set map[string]bool

// SetOf returns the set of the words in a text.
func SetOf(text string) Set {
	set := Set{}
	for _, w := range Words(text) {
		set[w.Sound] = true
	}
	return set
}

// Has reports whether the word is in the set.
func (s Set) Has(w Word) bool { return s[w.Sound] }
