package workbook_test

import (
	"testing"

	"despacho/io/workbook"
)

func TestLinesThatAreNoCargo(t *testing.T) {
	const weighed, counted = "Pedido|Cliente|Produto|Peso (kg)\n1|10|CP II|#2900\n", "Pedido|Cliente|Produto|Qtd (sc)\n1|10|CP II 50 kg|#58\n"
	runOrders(t, []ordersCase{
		{"freight with a weight", weighed + "1|10|FRETE|#350", "1:10:2900", "", "not_cargo@C3"},
		{"charges with none", weighed + "1|10|9001 - Taxa de descarga|\n1|10|Desconto|#-50", "1:10:2900", "", "not_cargo@C3"},
		{"a return", counted + "1|10|Devolução CP II 50 kg|#40", "1:10:2900", "", "not_cargo@C3"},
		{"counted pallets", counted + "1|10|Palete PBR|#2", "1:10:2900", "", "not_cargo@C3"},
		{"weighed pallets", weighed + "1|10|Palete PBR|#60", "1/1:10:2900 1/2:10:60", "", ""},
		{"goods that mention freight", weighed + "1|10|CP V com frete|#500", "1/1:10:2900 1/2:10:500", "", ""},
		{"alone, with a weight", weighed + "2|20|Frete|#8000", usualOrders, "", "held_by_status@C3"},
		{"alone, with none", weighed + "2|20|Frete|#0", "1:10:2900", "", "closed_by_status@C3"},
		{"the total of one line", weighed + "1|10|Tot. pedido|#2900", "1:10:2900", "", "total_line@D3"},
		{"perhaps a second load", weighed + "1|10||#2900", "1/1:10:2900 1/2:10:2900", "", "same_weights@D2"},
		{"a sum in other words", weighed + "1|10|CP V|#100\n1|10|*** SOMA ***|#3000", "1/1:10:2900 1/2:10:100", "", "total_line@D4"},
	})
}

func TestWeightsThatAreNotTheLoad(t *testing.T) {
	runOrders(t, []ordersCase{
		{"a unit weight", "Pedido|Cliente|Qtde|Peso unit.\n1|10|#58|#50\n2|20|#160|#50", usualOrders, "", ""},
		{
			"one bag, beside volumes", "Pedido|Cliente|Volumes|Peso (kg)\n1|10|#58|#50\n2|20|#160|#50\n3|30|#7|#50",
			usualOrders + " 3:30:350", "", "weight_per_bag@D2",
		},
		{
			"one bag, and no count", "Pedido|Cliente|Peso (kg)\n1|10|#50\n2|20|#50\n3|30|#50",
			"1:10:50 2:20:50 3:30:50", "", "light_orders@C2",
		},
		{"tonnes among kilograms", "Pedido|Cliente|Peso (kg)\n1|10|#2900\n2|20|#8000\n3|30|#25", usualOrders + " 3:30:25", "", "light_orders@C4"},
		{"bags under kg", "Pedido|Cliente|Produto|Peso (kg)|Unidade\n1|10|CP II 50 kg|#120|SC", "1:10:120", "", "light_orders@D2"},
		{"a percentage", twoOrders("% atendido", "#0", "#60"), usualOrders, "", "doubtful_columns@D1"},
		{
			"the name, before the code", "Pedido|Cliente|Material|Denominação|Qtd (sc)\n1|10|#77|CP II 50KG|#58",
			"1:10:2900", "", "unread_columns@C1",
		},
	})
}

func TestColumnsOfOtherOffices(t *testing.T) {
	options := withBook(t)
	for _, c := range []struct{ headers, first, second, holds, warned string }{
		{"Entregar até", "10/03/2026", "12/03/2026", "ships ships", "doubtful_columns@D1"},
		{"Entregar em", "o mesmo", "Sítio do sogro, km 12", "ships status", "other_address@D3"},
		{"Tipo de pedido", "Venda", "Devolução de venda", "ships status", "held_by_status@D3"},
		{"Operação", "Venda", "Venda p/ entrega futura", "ships ships", "doubtful_columns@D1"},
		{"Status da nota", "Liberada", "Denegada", "ships ships", "doubtful_columns@D1"},
		{"Endereço de entrega", "Rua A, 10", "Obra do Açude", "ships status", "other_address@D3"},
		{"Endereço de entrega", "Obra da Rua A, 10", "Obra do Açude", "ships ships", ""},
		{"Situação", "Aberto", "Agendado p/ 17/3", "ships later", "held_until_due@D3"},
		{"Obs", "ligar antes", "entrega na obra nova", "ships ships", "rule_in_note@D3"},
		{"A faturar", "#2900", "#3000", "ships ships", "doubtful_columns@D1"},
		{"Cond. pagamento", "28 dias", "CANCELADO", "ships ships", "doubtful_columns@D1"},
		{"Origem", "Telefone", "Orçamento", "ships ships", "doubtful_columns@D1"},
		{"C6_BLQ", "N", "S", "ships status", "held_by_status@D3"},
		{"C5_MSBLQL", "2", "1", "ships status", "held_by_status@D3"},
	} {
		got := read(t, xlsx(t, "Pedidos\n"+twoOrders(c.headers, c.first, c.second)), options)
		got.expect(t, usualOrders, "", c.warned)
		if got.holds() != c.holds {
			t.Errorf("%s: %s, want %s", c.headers, got.holds(), c.holds)
		}
	}
}

func TestABlockedCustomerHoldsItsOrders(t *testing.T) {
	for _, c := range []struct{ header, cell, holds, warned string }{
		{"Bloqueado", "Sim", "status ships", "held_by_status@D2"},
		{"Bloqueado", "Não", "ships ships", ""},
		{"Situação", "Cancelado", "status ships", "held_by_status@D2"},
		{"Situação", "Ativo", "ships ships", ""},
		{"Status", "Ouro", "ships ships", "doubtful_columns@D1"},
		{"Ativo", "N", "status ships", "held_by_status@D2"},
		{"Ativo", "S", "ships ships", ""},
		{"A1_MSBLQL", "1", "status ships", "held_by_status@D2"},
		{"A1_MSBLQL", "2", "ships ships", ""},
	} {
		got := readSheets(t, shopWith(c.header, c.cell))
		got.expect(t, usualOrders, "", c.warned)
		if got.holds() != c.holds {
			t.Errorf("%s %s: %s, want %s", c.header, c.cell, got.holds(), c.holds)
		}
	}
}

func TestReleasingACustomerReleasesNoBlockedOrder(t *testing.T) {
	file := xlsx(t, "Pedidos\n"+twoOrders("Situação", "", "Bloqueado"), shopWith("Situação", "Bloqueado"), fleet, depot)
	options := workbook.Options{Today: tuesday}
	for _, warning := range read(t, file, options).Warnings {
		if warning.Place.Sheet == "Clientes" {
			options.Amendments.AnswerStatus(warning, "")
		}
	}
	if got := read(t, file, options).holds(); got != "ships status" {
		t.Error(got)
	}
}

func TestANoteThatGroundsATruckIsDoubtful(t *testing.T) {
	readSheets(t, "Frota\nVeículo|Capacidade (t)|R$/km|Obs\nV01|#14|#4.5|na oficina").expect(t, usualOrders, "", "doubtful_columns@D1")
}

func TestAnotherDistrictHoldsTheOrder(t *testing.T) {
	for district, holds := range map[string]string{"JD. EUROPA II": "ships ships", "Jardim Cajuru": "status ships"} {
		if got := readSheets(t, "Pedidos\n"+twoOrders("Bairro", district, ""), shopWith("Bairro", "Jardim Europa")); got.holds() != holds {
			t.Errorf("%s: %s, want %s", district, got.holds(), holds)
		}
	}
}

func TestCustomersColumnsThatAreNoRule(t *testing.T) {
	readSheets(t, shopWith("Descarga", "150,00")).expect(t, usualOrders, "", "read_as@D1")
	for _, c := range [][2]string{{"Descarga", "150,50"}, {"Descarga", "2 ajudantes"}, {"Tipo", "só toco"}} {
		got := readSheets(t, shopWith(c[0], c[1]))
		got.expect(t, usualOrders, "", "doubtful_columns@D1")
		if got.customer(t, "10").Service != 90 {
			t.Errorf("%s: unloading takes %v", c, got.customer(t, "10").Service)
		}
	}
}
