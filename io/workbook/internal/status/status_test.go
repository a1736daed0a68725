package status

import (
	"strings"
	"testing"
)

func check(t *testing.T, read func(string) Verdict, cases map[Verdict]string) {
	t.Helper()
	for want, texts := range cases {
		for text := range strings.SplitSeq(texts, "|") {
			if got := read(text); got != want {
				t.Errorf("%q: verdict %d, want %d", text, got, want)
			}
		}
	}
}

func TestRead(t *testing.T) {
	check(t, Read, map[Verdict]string{
		Open: "Liberado|LIBERADO P/ ENTREGA|3 - Liberado|Em aberto|A ser entregue|A entregar|Não entregue|Pendente|Pendente de entrega|" +
			"Entrega pendente|Aguardando entrega|Aguardando carregamento|Ag. faturamento|Faturado|Não faturado|Separação concluída|" +
			"Sem bloqueio|Não bloqueado|Desbloqueado|Crédito aprovado|Liberado pelo Marcos|Aprovado em 02/03|Pronto para ser enviado|" +
			"Pedido de venda em aberto|Pagamento realizado|Sem pendências|OK|Open|To be delivered|Ready to ship|L|Em separação|Reentrega|" +
			"Liberado pelo crédito|Para entrega|Não cancelado|Não atendido|Faturado - a entregar",
		Partial: "Entregue parcialmente|Parcialmente atendido|Parcial|Faturado parcial|Cancelado em parte|Partially shipped",
		Blocked: "Bloqueado|Bloq. crédito|Não liberado|NAO APROVADO|Aguardando crédito|Aguardando liberação|A liberar|Pendente de aprovação|" +
			"Pagamento pendente|Sem estoque|Sem crédito|Falta de estoque|Em análise|Crédito reprovado|Retido|Não entregar|Suspenso|" +
			"Bloqueado - sem limite|Bloqueado (não pagou)|Orçamento|Aguardando|A cancelar|Devolvido|On hold|Pending approval|" +
			"Liberado - aguardando pagamento|Bloqueio parcial|Bloqueado: pedido anterior cancelado|A ser liberado|Não foi liberado",
		Closed: "Cancelado|Cancelado - sem estoque|CANCELADO PELO CLIENTE|Cancelado, não entregar|Entrega cancelada|Entregue|Já entregue|" +
			"Entregue sem canhoto|Faturado e entregue|Entrega realizada|Atendido|Encerrado|Em rota|Em trânsito|Saiu para entrega|" +
			"Cliente retira|Aguardando retirada|Liberado para retirada|Retirado|Excluído|Cliente desistiu|Cancelled|Delivered",
		Unknown: "X9|7|Sim|Fechado|Ver com o Paulo|Liberado só amanhã|Crédito|#N/A|Não|Amarelo|Não retira|Sem entrega",
	})
}

func TestCarriage(t *testing.T) {
	check(t, Carriage, map[Verdict]string{
		Open:    "CIF|C|0 - Por conta do emitente|Entrega|Entregar no cliente|Nosso carro|Frota própria",
		Closed:  "FOB|F|FOB - cliente retira|Retira|RETIRADA NO CD|Balcão|EXW|1 - Por conta do destinatário|Cliente busca",
		Unknown: "Sem frete|CIF/FOB|Terceiros|150|Não retira",
	})
}

func TestForbids(t *testing.T) {
	check(t, func(note string) Verdict { return map[bool]Verdict{true: Blocked, false: Open}[Forbids(note)] }, map[Verdict]string{
		Blocked: "CANCELADO|Cancelado pelo cliente|*** NÃO ENTREGAR ***|Cliente retira|Cliente vai retirar|Segurar - falar com Ana|Aguardar pagamento",
		Open: "Ligar antes|Não entregar depois das 16h|Não entregar no almoço|Substitui o pedido cancelado|Retirar paletes vazios|" +
			"Urgente|Entregar no depósito|Levar boleto|Portão dos fundos",
	})
}
