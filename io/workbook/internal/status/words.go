package status

import (
	"strings"
	"sync"
)

// class is the part that a word plays in a status.
type class int

const (
	other     class = iota
	filler          // says nothing
	agent           // starts the name of who did it
	negation        // "não", "sem"
	awaiting        // "aguardando", "a ser"
	partly          // "parcial"
	gone            // it has left: "entregue"
	finished        // "concluído"
	cancelled       // "cancelado"
	collected       // "retira"
	blocked         // "bloqueado"
	approved        // "liberado"
	condition       // what an order may lack: "crédito"
	pending         // "pendente"
	order           // an instruction: "entregar"
	delivery        // "entrega"
	step            // on the way to the truck: "separação"
	ready           // "faturado"
)

const (
	collectedStems = "fob exw fca retira* retiro balcao coleta busca buscar pickup pick collect*"
	deliveredStems = "cif cip cpt cfr dap ddp entreg* deliver* remetente emitente nosso nossa frota carreto pago incluso posto gratis"
)

// classWords lists each class's words, folded. A word that ends in * is a stem, and one in @ takes -o, -a, -os or -as.
var classWords = map[class]string{
	filler: "o os as de do da dos das e em no na com ao ja foi esta sera sendo ainda pedido pedidos item itens venda ordem nota nf nfe " +
		"cliente total totalmente integral integralmente status situacao hoje dia data mercadoria material produto comercial " +
		"automatic@ automaticamente manual manualmente sucesso todo tudo vai vem ira favor of in on for by the order customer fully is yet",
	agent:    "por pelo pela",
	negation: "nao n sem not nunca without",
	awaiting: "a ser para p pra aguard* ag esperando espera falta faltando necessita requer depende awaiting waiting to be",
	partly:   "parcial parcialmente parciais parc parte partial partially partly saldo",
	gone: "entregue entregues expedid@ despachad@ enviad@ embarcad@ remetid@ transito saiu viagem " +
		"delivered shipped dispatched sent transit",
	finished:  "atendid@ concluid@ finalizad@ encerrad@ baixad@ realizad@ efetuad@ liquidad@ completed fulfilled done finished",
	cancelled: "cancel* canc excluid@ eliminad@ anulad@ estornad@ deletad@ desist* duplicad@ void voided deleted",
	collected: "retira retirar retirad@ fob balcao coletad@ buscar pickup collected",
	blocked: "bloq* block* retid@ reter retencao held hold segurar segura segurad@ susp suspens* suspend* recus* reprovad@ rejeitad@ negad@ " +
		"denegad@ devolvid@ devolucao travad@ parad@ pausad@ adiad@ inadimpl* pendencia pendencias restricao restricoes analise " +
		"avaliacao revisao orcamento cotacao proposta rascunho digitacao inativ@ indisponivel excedid@ estourad@ insuficiente " +
		"vencid@ expirad@ standby rejected refused denied returned draft quote backorder backordered review",
	approved: "liberad@ lib aprovad@ autorizad@ confirmad@ pag@ aceit@ validad@ desbloquead@ disponivel ok apt@ " +
		"released approved confirmed paid authorized authorised accepted unblocked available",
	condition: "credito cred limite pagamento pagto pgto financeir@ estoque producao liberacao aprovacao autorizacao confirmacao " +
		"liberar aprovar autorizar confirmar agendamento agendar deposito pix boleto comprovante cadastro documentacao preco " +
		"retorno credit payment stock approval release confirmation",
	pending:  "pendente pendentes pend pending",
	order:    "entregar carregar enviar expedir despachar embarcar faturar separar mandar sair roteirizar programar atender ship deliver load",
	delivery: "entrega reentrega envio delivery shipment shipping",
	step: "separacao faturamento carregamento expedicao embarque despacho conferencia roteirizacao programacao transporte coleta " +
		"carga caminhao veiculo montagem preparacao processamento atendimento picking loading dispatch",
	ready: "abert@ ativ@ nov@ normal pront@ faturad@ separad@ conferid@ reservad@ programad@ agendad@ reagendad@ reprogramad@ " +
		"roteirizad@ montad@ emitid@ impress@ incluid@ lancad@ digitad@ cadastrad@ registrad@ iniciad@ andamento carteira fila " +
		"atrasad@ atraso prazo urgente prioridade prioritari@ regular firme pode cif livre " +
		"open new active ready invoiced picked packed scheduled processing progress undelivered unshipped",
}

// phrases are whole statuses that their words alone do not explain.
var phrases = map[string]Verdict{
	"l": Open, "b": Blocked, "emdia": Open, "emrota": Closed, "emrotadeentrega": Closed, "acaminho": Closed, "outfordelivery": Closed,
	"aguardando": Blocked, "aguardar": Blocked, "emespera": Blocked, "aguardandocliente": Blocked, "standby": Blocked, "onhold": Blocked,
	"emproducao": Blocked, "emaprovacao": Blocked, "emliberacao": Blocked, "prevenda": Blocked, "emestoque": Open,
}

// carriageCodes are Protheus's letters and the NF-e's digits.
var carriageCodes = map[string]Verdict{"c": Open, "f": Closed, "0": Open, "1": Closed, "3": Open, "4": Closed, "normal": Open}

type vocabulary struct{ words, stems map[string]class }

var known = sync.OnceValue(func() vocabulary {
	v := vocabulary{map[string]class{}, map[string]class{}}
	for class, words := range classWords {
		for word := range strings.FieldsSeq(words) {
			switch stem := word[:len(word)-1]; word[len(word)-1] {
			case '*':
				v.stems[stem] = class
			case '@':
				for _, ending := range [...]string{"o", "a", "os", "as"} {
					v.words[stem+ending] = class
				}
			default:
				v.words[word] = class
			}
		}
	}
	return v
})

func classOf(word string) class {
	if class, ok := known().words[word]; ok {
		return class
	}
	for end := len(word); end > 0; end-- {
		if class, ok := known().stems[word[:end]]; ok {
			return class
		}
	}
	return other
}

func hasStem(stems, word string) bool {
	for entry := range strings.FieldsSeq(stems) {
		if stem, isStem := strings.CutSuffix(entry, "*"); word == stem || isStem && strings.HasPrefix(word, stem) {
			return true
		}
	}
	return false
}
