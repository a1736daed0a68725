package workbook_test

import (
	"cmp"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/io/workbook"
)

// holds spells why each consignment waits, or "ships".
func (o outcome) holds() string {
	var texts []string
	for _, c := range o.Day.Consignments() {
		hold := domain.HoldReason("")
		for _, line := range c.Lines {
			hold = cmp.Or(hold, o.Day.Orders[line].Hold())
		}
		texts = append(texts, cmp.Or(string(hold), "ships"))
	}
	return strings.Join(texts, " ")
}

// twoOrders is the usual sheet of orders with further columns.
func twoOrders(headers, first, second string) string {
	return "Pedido|Cliente|Peso (kg)|" + headers + "\n1|10|#2900|" + first + "\n2|20|#8000|" + second
}

func TestWhatHoldsAnOrder(t *testing.T) {
	options := withBook(t)
	for _, c := range []struct{ headers, first, second, holds, warned string }{
		{"Situação", "Liberado", "A ser entregue", "ships ships", ""},
		{"Situação", "", "Cancelado - sem estoque", "ships closed", "closed_by_status@D3"},
		{"Status", "Não liberado", "Z9", "status status", "held_by_status@D2 unknown_status@D3"},
		{"Status", "#N/A", "Aberto", "status ships", "unknown_status@D2"},
		{"Status", "Entregue parcial", "Agendado 17/03", "ships later", "partly_delivered@D2 held_until_due@D3"},
		{"Status|Status do crédito", "Aberto|Pendente", "Aberto|Aprovado", "status ships", "held_by_status@E2"},
		{"Bloqueado|Cancelado", "Sim|Não", "S|S", "status closed", "held_by_status@D2 closed_by_status@E3 held_by_status@D3"},
		{"Bloqueio", "Bloqueado", "Liberado", "status ships", "held_by_status@D2"},
		{"Retido", "x", "", "status ships", "held_by_status@D2"},
		{"Liberado", "x", "", "ships status", "held_by_status@D3"},
		{"Liberado", "", "", "ships ships", ""},
		{"Data cancelamento", "01/03/2026", "00/00/0000", "closed ships", "closed_by_status@D2"},
		{"Frete", "CIF", "FOB", "ships closed", "closed_by_status@D3"},
		{"Frete", "CIF", "CIF", "ships ships", ""},
		{"Entrega", "Retira", "Entregar", "closed ships", "closed_by_status@D2"},
		{"Data de entrega", "03/03/2026", "27/02/2026", "ships ships", ""},
		{"Entrega", "04/03/2026", "imediata", "later ships", "held_until_due@D2"},
		{"Previsão de entrega", "#46098", "a combinar", "later status", "held_until_due@D2 unknown_status@D3"},
		{"Situação|Dt. entrega", "Bloqueado|17/03", "Cancelado|17/03", "status closed", "held_by_status@D2 held_until_due@E2 closed_by_status@D3"},
		{"Dia de entrega", "terça-feira", "quinta", "ships later", "held_until_due@D3"},
		{"Entregar a partir de", "", "10/03/2026", "ships later", "held_until_due@D3"},
		{"Entregar?", "Sim", "Não", "ships status", "held_by_status@D3"},
		{"Produto", "Cimento", "Cimento (CANCELADO)", "ships status", "held_by_status@D3"},
		{"Pago", "Sim", "Não", "ships ships", "doubtful_columns@D1"},
		{"% entregue", "0%", "50%", "ships ships", "doubtful_columns@D1"},
		{"Obs", "ligar antes", "portão azul", "ships ships", ""},
		{"Obs", "CANCELADO pelo cliente", "só até 10h", "status ships", "held_by_status@D2 rule_in_note@D3"},
	} {
		t.Run(c.headers+" "+c.first, func(t *testing.T) {
			got := read(t, xlsx(t, "Pedidos\n"+twoOrders(c.headers, c.first, c.second)), options)
			got.expect(t, usualOrders, "", c.warned)
			if got.holds() != c.holds {
				t.Errorf("%s, want %s", got.holds(), c.holds)
			}
		})
	}
}

func TestAHoldKeepsItsWordsDateAndNote(t *testing.T) {
	got := read(t, xlsx(t, "Pedidos\n"+twoOrders("Situação|Bloqueado|Data de entrega|Obs|Instruções", "Em análise|Sim|05/03/2026|ligar|fundos", "")),
		withBook(t, "Clientes\nCódigo|Lat|Lon|Observação\n10|#-23.5|#-47.4|cão bravo\n20|#-23.6|#-47.2"))
	order := got.Day.Orders[0]
	if order.Status != "Em análise; Bloqueado: Sim" || !order.Due.Equal(tuesday.AddDate(0, 0, 2)) || order.Note != "ligar; fundos" {
		t.Errorf("%+v", order)
	}
	if note := got.customer(t, "10").Note; note != "cão bravo" {
		t.Errorf("the customer's note is %q", note)
	}
}

func TestLinesThatWaitApart(t *testing.T) {
	const head = "Pedido;Cliente;Produto;Peso;Situação;Data de entrega\n"
	got := read(t, csv(head+"1;10;A;500;Cancelado;\n1;10;A;500;;\n1;10;B;600;;17/03/2026\n2;20;A;700;Bloqueado;\n2;20;B;800;;\n"), withBook(t))
	if got.holds() != "closed ships later status" || got.refused != "" {
		t.Errorf("%s, faults %q", got.holds(), got.refused)
	}
	got = read(t, csv(head+"1;10;A;0;Cancelado;\n1;10;B;500;;\n2;99;A;700;Entregue;\n3;;;;Cancelado;\n"), withBook(t))
	got.expect(t, "1/2:10:500", "", "closed_by_status@E2 closed_by_status@E4")
	if len(got.Closed) != 3 || got.Closed[1].ID != "2" || got.Closed[1].Status != "Entregue" {
		t.Errorf("closed %+v", got.Closed)
	}
}

func TestAnsweringAStatus(t *testing.T) {
	options, file := withBook(t), xlsx(t, "Pedidos\n"+twoOrders("Status", "Verde", "Roxo"))
	asked := read(t, file, options).Warnings
	options.Amendments.AnswerStatus(asked[0], "")
	options.Amendments.AnswerStatus(asked[1], domain.HoldClosed)
	options.Amendments = stored(t, options.Amendments)
	got := read(t, xlsx(t, "Pedidos\n"+twoOrders("STATUS", "roxo", "VERDE")), options)
	got.expect(t, usualOrders, "", "closed_by_status@D2")
	if got.holds() != "closed ships" {
		t.Error(got.holds())
	}
}

func TestBalances(t *testing.T) {
	const head = "Pedido|Cliente|"
	runOrders(t, []ordersCase{
		{"balance", head + "Peso (kg)|Entregue (kg)|Saldo (kg)\n1|10|#5000|#2100|#2900\n2|20|#8000|#0|#8000", usualOrders, "", "balance_ships@E2"},
		{"nothing delivered", head + "Peso (kg)|Saldo\n1|10|#2900|#2900\n2|20|#8000|#8000", usualOrders, "", ""},
		{"delivered alone", head + "Peso (t)|Entregue\n1|10|#5.9|#3\n2|20|#8|", usualOrders, "", "balance_ships@D2"},
		{"in bags", head + "Qtde|Peso|Qtde pendente\n1|10|#100|#5000|#58\n2|20|#160|#8000|#160", usualOrders, "", "balance_ships@E2"},
		{"bare, in bags", head + "Qtde|Peso|Saldo\n1|10|#100|#5000|#58\n2|20|#160|#8000|#160", usualOrders, "", "balance_ships@E2"},
		{"as text", head + "Peso|Peso a entregar\n1|10|5.000|2.900\n2|20|8.000|8.000", usualOrders, "", "balance_ships@D2"},
		{"alone", head + "Saldo (t)\n1|10|#2.9\n2|20|#8\n3|30|#0", usualOrders, "", "closed_by_status@C4"},
		{"none left", head + "Peso|Saldo (kg)\n1|10|#2900|#0\n2|20|#8000|#8000", usualOrders, "", "closed_by_status@D2"},
		{"more than ordered", head + "Peso|Saldo (kg)\n1|10|#2900|#3000\n2|20|#8000|", "", "too_big@D2 missing@D3", ""},
	})
	if !read(t, csv("Pedido;Cliente;Saldo (kg)\n1;10;500\n"), withBook(t)).Balance || readSheets(t).Balance {
		t.Error("only a balance is called one")
	}
}

func TestDeliveredIsToldFromCancelled(t *testing.T) {
	for want, texts := range map[bool]string{
		true:  "Entregue|Em rota|Faturado e entregue|Entregue: Sim|Saldo: 0|Qtde pendente: 0|Data baixa: 02/03/2026|Em análise; Expedido: S",
		false: "Cancelado - sem estoque|Entrega cancelada|Frete: FOB|Frete: F|Cliente retira|Cancelado; Saldo: 0|Motivo recusa: Z1|Status: Roxo|A ser entregue|",
	} {
		for text := range strings.SplitSeq(texts, "|") {
			if workbook.SaysDelivered(text) != want {
				t.Errorf("%q says delivered: %t", text, !want)
			}
		}
	}
}

func TestASectionOfStoppedOrders(t *testing.T) {
	got := read(t, csv("Pedido;Cliente;Peso\n1;10;500\nPEDIDOS BLOQUEADOS\n2;20;600\n3;20;700\nLiberados à tarde\n4;30;800\n"), withBook(t))
	if got.holds() != "ships status status ships" || got.warned != "skipped_row@6 held_by_status@A3" {
		t.Errorf("%s, warnings %q", got.holds(), got.warned)
	}
}
