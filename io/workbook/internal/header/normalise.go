package header

import (
	"slices"
	"strings"
	"sync"

	"despacho/io/column"
	"despacho/io/internal/cell"
)

// abbreviations gives each whole word, then its short forms and its twins in gender, spelling or English.
const abbreviations = `
codigo: cod cd cdg code id; numero: n no nr nro num nu nmr number; cliente: cli clie clien client customer cust;
pedido: ped pedid order; produto: prod product; descricao: desc descr descri ds description; nome: nom nm name;
quantidade: qt qtd qtde qtdade qde quant qty quantity; total: tot tt; liquido: liq liquid net; bruto: brut bru gross;
peso: pes ps weight; unidade: und unid un; unitario: unit; medida: med; data: dt dta dat date; hora: hr; emissao: emis emiss;
entrega: ent entr entreg delivery; endereco: end ender endr address; municipio: mun munic; cidade: cid city town;
telefone: tel fone phone telephone; celular: cel; latitude: lat latit; longitude: lon long lng longit; inicio: ini inic inicial start;
fim: final termino; veiculo: veic vei vehicle; caminhao: caminhoes truck; capacidade: cap capac capacity; maximo: max maxima maximum;
motorista: mot motor motori driver; disponivel: disp dispon available; situacao: sit situac; documento: doc docto; parceiro: parc;
destinatario: dest destin; sequencia: seq; valor: vl vlr val; reais: r rs brl; sabado: sab saturday sat; tipo: tp type;
recebedor: receb; mercadoria: merc; remessa: rem; embalagem: emb embal; atendimento: atend; fantasia: fant; razao: raz;
social: soc; item: itens items; material: materiais mat; proibido: proibida barred banned forbidden; permitido: permitida allowed permitted;
restricao: restricoes restr restriction; coordenada: coord coordinate; abre: open opening; fecha: close closing; servico: serv service;
janela: window; intervalo: interv break; almoco: lunch; descarga: descarregamento unloading; custo: cost; km: quilometro;
vendido: vendida ven; inclusao: incl; medio: media average; horario: horarios hours; negociacao: neg; saco: bag; loja: store;
minimo: minima minimum; viagem: trip; parada: stop; eixo: axle; refeicao: meal; piso: floor; parte: part; complemento: compl`

var littleWords = []string{"de", "do", "da", "dos", "das", "em", "o", "a", "os", "as", "e", "p", "para", "por", "ao", "na", "que", "of", "the", "per", "in", "at", "to"}

// wholeWords maps every word of the vocabulary, and every abbreviation, to its whole word.
var wholeWords = sync.OnceValue(func() map[string]string {
	known := map[string]string{"kg": "kg", "ton": "ton", "min": "min", "sacos": "sacos"}
	for _, e := range slices.Concat(orderWords, customerWords, customerListWords, siteWords, fleetWords, depotWords, tonneRateWords, floorWords, sheetWords) {
		for word := range strings.FieldsFuncSeq(strings.Join(e.ranks, " "), func(r rune) bool { return strings.ContainsRune(" ,|?\n\t", r) }) {
			known[word] = word
		}
	}
	for line := range strings.SplitSeq(abbreviations, ";") {
		word, shorts, _ := strings.Cut(strings.TrimSpace(line), ":")
		for short := range strings.FieldsSeq(shorts) {
			known[short] = word
		}
	}
	return known
})

// normalise returns a header's whole words. Little words are dropped, unless the header is only "De" or "To".
func normalise(text string) []string {
	written := cell.Words(text)
	var words []string
	for i, word := range written {
		lastUnit := i == len(written)-1 && word == "to" && Mentions(strings.Join(written[:i], " "), "peso", "quantidade", "capacidade")
		if len(written) == 1 || lastUnit || !slices.Contains(littleWords, word) {
			words = append(words, spellOut(word)...)
		}
	}
	return words
}

func spellOut(word string) []string {
	known := wholeWords()
	if whole, ok := known[word]; ok {
		return []string{whole}
	}
	if cell.UnitNamed(word) != column.Unstated {
		return []string{word}
	}
	if whole, ok := known[strings.TrimSuffix(word, "s")]; ok {
		return []string{whole}
	}
	if parts := part(word); parts != nil {
		return parts
	}
	return []string{word}
}

// part cuts run-together words, such as "totpeso", into the fewest known ones. It returns nil if it cannot.
func part(word string) []string {
	best := make([][]string, len(word)+1) // for each prefix
	best[0] = []string{}
	for end := 2; end <= len(word); end++ {
		for start := range end - 1 {
			whole, known := wholeWords()[word[start:end]]
			if known && best[start] != nil && (best[end] == nil || len(best[start])+1 < len(best[end])) {
				best[end] = append(slices.Clip(best[start]), whole)
			}
		}
	}
	return slices.DeleteFunc(best[len(word)], func(w string) bool { return slices.Contains(littleWords, w) })
}
