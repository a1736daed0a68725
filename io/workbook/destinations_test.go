package workbook_test

import (
	"testing"

	"despacho/domain"
	"despacho/io/workbook"
)

const addressed = "Clientes\nCódigo|Lat|Lon|Endereço|Nº|Cidade\n10|#-23.5|#-47.4|Avenida General Osório|#1200|Itu\n20|#-23.6|#-47.2|Rua 7 de Setembro|#35|Salto"

func TestAnotherAddressHoldsTheOrder(t *testing.T) {
	options := withBook(t, addressed)
	for written, holds := range map[string]string{
		"AV. GAL OSORIO, Nº 1.200 - Centro|ITU/SP": "ships ships", "o mesmo|": "ships ships", "|": "ships ships", "Av Osorio|3523909": "ships ships",
		"Av. General Osório, 88|": "status ships", "Obra do Lago, km 12|": "status ships", "|Campinas": "status ships",
	} {
		got := read(t, xlsx(t, "Pedidos\n"+twoOrders("Endereço de entrega|Cidade", written, "R. 7 de setembro 35|Salto")), options)
		if got.holds() != holds || (got.warned == "") != (holds == "ships ships") || got.customer(t, "10").Address != "Avenida General Osório, 1200" {
			t.Errorf("%s: %s, warnings %q", written, got.holds(), got.warned)
		}
	}
	file := xlsx(t, "Pedidos\n"+twoOrders("Local de entrega", "Galpão novo", ""))
	got := read(t, file, options)
	if got.Day.Orders[0].Status != "Local de entrega: Galpão novo" {
		t.Error(got.Day.Orders[0].Status)
	}
	options.Amendments.AnswerStatus(got.Warnings[0], "")
	read(t, file, options).expect(t, usualOrders, "", "")
}

func TestAddressesWhereTheListHasNone(t *testing.T) {
	const head = "Pedido;Cliente;Peso;Endereço de entrega\n"
	for rows, holds := range map[string]string{
		"1;10;500;Rua A, 1\n2;10;600;Sítio Alegre\n3;10;700;Rua A, 1\n": "ships status ships",
		"1;10;500;\n2;20;600;Sítio Alegre\n3;30;700;\n":                 "ships status ships",
		"1;10;500;Rua A, 1\n2;20;600;Sítio Alegre\n":                    "ships ships",
	} {
		if got := read(t, csv(head+rows), withBook(t)); got.holds() != holds {
			t.Errorf("%q: %s", rows, got.holds())
		}
	}
}

func TestAnOrderWithItsOwnCoordinatesGoesThere(t *testing.T) {
	const head = "Pedido;Cliente;Peso;Endereço;Lat;Lon\n"
	got := read(t, csv(head+"1;10;500;;;\n2;10;600;Sítio Alegre;-23.2;-47.3\n"), withBook(t, addressed))
	got.expect(t, "1:10:500 2:10 (Sítio Alegre):600", "", "")
	if shop, site := got.customer(t, "10"), got.customer(t, "10 (Sítio Alegre)"); shop.Point.Lat != -23.5 || site.Point.Lat != -23.2 {
		t.Errorf("%v, %v", shop.Point, site.Point)
	}
	got = read(t, csv(head+"2;10;600;Sítio Alegre;-23.2;-47.3\n"), withBook(t, addressed))
	if c := got.customer(t, "10"); c.Point.Lat != -23.2 || c.Address != "Sítio Alegre" {
		t.Errorf("%+v", c)
	}
}

func TestAnOrdersOwnHour(t *testing.T) {
	options := withBook(t)
	for _, c := range []struct{ headers, rows, hours, warned string }{
		{"Hora de entrega", "15:00", "15:00-17:00", "read_as@D1"},
		{"Horário de entrega", "9h30", "09:30-11:30", "read_as@D1"},
		{"Horário", "15:00\n2|20|#500", "15:00-17:00", "read_as@D1"},
		{"Período", "manhã", "08:00-12:00", "read_as@D1"},
		{"Turno", "comercial", "08:00-18:00", "doubtful_columns@D1"},
		{"Data de entrega|Hora", "03/03/2026|10:00", "10:00-12:00", "read_as@E1"},
		{"Data de entrega", "03/03/2026 10:00\n2|20|#500|03/03/2026", "10:00-12:00", "read_as@D1"},
		{"Data de entrega", "03/03/2026 10:00\n2|20|#500|03/03/2026 10:00", "08:00-18:00", ""},
		{"Hora de entrega", "19:00", "08:00-18:00", "hour_outside@D2"},
		{"Hora de entrega", "9:00\n2|10|#600|15:00", "08:00-18:00", "read_as@D1 clashing_hours@D3"},
		{"Hora de entrega", "cedo", "08:00-18:00", "rule_in_note@D2"},
		{"Janela|Data de entrega", "até 10h|17/03\n2|10|#600", "08:00-18:00", "held_until_due@E2"},
	} {
		got := read(t, xlsx(t, "Pedidos\nPedido|Cliente|Peso|"+c.headers+"\n1|10|#500|"+c.rows), options)
		if hours(got.customer(t, "10")) != c.hours || got.warned != c.warned {
			t.Errorf("%s %q: %s, warnings %q", c.headers, c.rows, hours(got.customer(t, "10")), got.warned)
		}
	}
}

func TestHoursAgainstTheDepots(t *testing.T) {
	readSheets(t, shopWith("Horário", "2 às 5")).expect(t, "2:20:8000", "night_hours@D2", "")
	readSheets(t, shopWith("Abre|Fecha", "#2|#5")).expect(t, "2:20:8000", "night_hours@E2", "")
	readSheets(t, shopWith("Horário", "02:00-05:00")).expect(t, usualOrders, "", "odd_hours@D2")
	readSheets(t, shopWith("Horário", "19h às 23h")).expect(t, usualOrders, "", "odd_hours@D2")
	readSheets(t, shopWith("Almoço", "1 às 2")).expect(t, usualOrders, "", "odd_hours@D2")
	readSheets(t, shopWith("Horário", "5h às 11h")).expect(t, usualOrders, "", "")
}

func TestAFeeIsNoUnloadingTime(t *testing.T) {
	for _, written := range []string{"R$ 150,00", "Empilhadeira", "Sim"} {
		got := readSheets(t, shopWith("Descarga", written))
		got.expect(t, usualOrders, "", "doubtful_columns@D1")
		if got.customer(t, "10").Service != domain.DefaultService {
			t.Error(written)
		}
	}
}

func TestSizesOfTrucks(t *testing.T) {
	const sizes = "Frota\nVeículo|Tipo|Capacidade|R$/km\nA|Toco|#8|#3\nB|VC-TRUCK 14|#14|#4\nC|Carreta LS|#30|#6\nD||#38|#7"
	for _, c := range []struct{ headers, cells, want, warned string }{
		{"Aceita carreta", "Não", "A B", "read_as@D1"},
		{"Aceita carreta", "Sim", "A B C D", ""},
		{"Truck proibido", "x", "A", "read_as@D1"},
		{"Toco|Truck|Carreta", "S|S|N", "A B", "read_as@F1"},
		{"Maior veículo", "truck", "A B", "read_as@D1"},
		{"Maior veículo", "bitruck", "A B", "read_as@D1"},
		{"Capacidade máxima (t)", "#10", "A", "read_as@D1"},
		{"Maior veículo", "pequeno", "A B C D", "unknown_truck@D2"},
		{"Veículos proibidos", "carreta", "A B D", ""},
	} {
		got := readSheets(t, sizes, shopWith(c.headers, c.cells))
		got.expect(t, usualOrders, "", c.warned)
		if admitted(got, got.customer(t, "10")) != c.want {
			t.Errorf("%s %s: admits %s, want %s", c.headers, c.cells, admitted(got, got.customer(t, "10")), c.want)
		}
	}
}

func TestCustomersToLocate(t *testing.T) {
	const list = "Cód. cliente;Endereço;Nº;Bairro;CEP;Cidade;Estado\n10;Rua A;12;Centro;1310100;Itu;SP\n20;;;;;Salto;SP\n"
	found, warnings, err := workbook.ReadCustomers(csv(list), workbook.Options{Today: tuesday})
	must(t, err)
	if len(found) != 2 || len(warnings) > 0 || found[0].FullAddress() != "Rua A, 12 - Centro - Itu/SP - 01310100" || !found[1].Unlocated() {
		t.Fatalf("%+v, %v", found, warnings)
	}
	options := withBook(t)
	options.Locate = true
	got := read(t, csv("Pedido;Cliente;Peso;Endereço;Lat;Lon\n1;10;500;;;\n2;77;600;Rua B, 5;0;0\n3;88;700;;;\n"), options)
	got.expect(t, "1:10:500 2:77:600", "unknown_customer@B4", "")
	if !got.customer(t, "77").Unlocated() || got.customer(t, "10").Unlocated() {
		t.Errorf("%+v", got.Day.Customers)
	}
	got = readSheets(t, "Clientes\nCódigo|Lat|Lon|Precisão|Raio (m)\n10|#-23.5|#-47.4|town|#4000\n20|||none")
	if c := got.customer(t, "10"); c.Precision != domain.ToTown || c.Radius != 4000 || !got.customer(t, "20").Unlocated() {
		t.Errorf("%+v", got.Day.Customers)
	}
}
