package workbook_test

import (
	"testing"

	"github.com/xuri/excelize/v2"

	"despacho/io/workbook"
)

func TestHeadersOfERPs(t *testing.T) {
	var cases []ordersCase
	for _, headers := range []string{
		"Nº Pedido|Cód. Cliente|Peso dos Itens", "N° Pedido|Código do Cliente|Peso líquido", "Nro Doc.|Recebedor Mercadoria|Peso total",
		"Remessa|Emissor da ordem|Peso bruto (KG)", "NUMPED|CODCLI|TOTPESO", "C5_NUM|C5_CLIENTE|C5_PESOL", "NUNOTA|CODPARC|PESOBRUTO",
		"Nro. Único|Cód. Parceiro|Peso Liq.", "VBELN|KUNNR|NTGEW", "numero_pedido|id_cliente|peso_kg", "orderId|customerId|weightKg",
		"Número|ID contato|Peso Total (Kg)", "Pedido de Venda|Cliente|Kg", "ID|Cliente|Qtde (kg)", "Ordem de venda|Cód.Cli.|Total kg",
		"PEDIDO *|CLIENTE:|PESO\u00a0(KG)", "Order No.|Ship-to|Net weight", "Doc. vendas|Receb.merc.|Peso líq. total", "NF|Destinatário|Quilos",
	} {
		cases = append(cases, ordersCase{headers, headers + "\n1|10|#2900\n2|20|#8000", usualOrders, "", ""})
	}
	runOrders(t, cases)
}

func TestFindingTheOrders(t *testing.T) {
	const head = "Pedido|Cliente|Peso\n"
	runOrders(t, []ordersCase{
		{"banner and margins", "CARTEIRA\nCliente:|todos|Pedido:|todos\n\n||Pedido|Cliente||Peso\n||1|10||#2900\n\n||2|20||#8000", usualOrders, "", ""},
		{"pages", "CARTEIRA\n" + head + "1|10|#2900\nPágina 1 de 2\nCARTEIRA\n" + head + "2|20|#8000\nEmitido por ANA", usualOrders, "", ""},
		{"second page in another order", head + "1|10|#2900\nPeso|Pedido|Cliente\n#8000|2|20", usualOrders, "", ""},
		{"totals", head + "1|10|#2900\nSubtotal||#2900\n2|20|#8000\n|20 Total|#8000\nTotal geral:||#10900", usualOrders, "", ""},
		{"total with a code", "Pedido|Cód. cliente|Nome|Peso\n1|10|Ipê|#2900\n|10|Total|#2900\n2|20|Cedro|#8000", usualOrders, "", ""},
		{"total with a count", head + "1|10|#2900\n2|20|#8000\nTotal|#2|#10900", usualOrders, "", ""},
		{"total with no label", head + "1|10|#2900\n2|20|#8000\n||=SUM(C2:C3)", usualOrders, "", ""},
		{"total that differs", head + "1|10|#2900\n2|20|#8000\nTOTAL||#15000", usualOrders, "", "total_differs@C4"},
		{"weight that is no total", head + "1|10|#2900\n2|20|#8000\n||#500", usualOrders, "missing@A4 missing@B4", ""},
		{"a shop called Total", "Pedido|Cód. cliente|Nome|Peso\n1|10|Total|#2900\n2|20|Total Materiais|#8000", usualOrders, "", "other_name@C2 other_name@C3"},
		{"Total as a value", "Cliente|Peso|Atendido\n10|#2900|Total\n20|#2900|Total", "L2:10:2900 L3:20:2900", "", "no_order_numbers@1 unread_columns@C1"},
		{"note", head + "1|10|#2900\nligar antes de sair\n2|20|#8000", usualOrders, "", "skipped_row@3"},
		{"row without weight", head + "1|10|\n2|20|#8000", "2:20:8000", "missing@C2", ""},
		{"row in words without weight", head + "PV 1|Ipê|\n2|20|#8000", "2:20:8000", "missing@C2", ""},
		{"row of errors", head + "#REF!|#REF!|#REF!\n2|20|#8000", "2:20:8000", "error_cell@A2 error_cell@B2 error_cell@C2", ""},
		{"formulas filled down", head + "1|10|#2900\n2|20|#8000\n|#N/A|#0", usualOrders, "", ""},
		{"units under the header", head + "||(t)\n1|10|#2.9\n2|20|#8", usualOrders, "", ""},
		{"units said twice", "Pedido|Cliente|Peso (kg)\n||kg\n1|10|#2900\n2|20|#8000", usualOrders, "", ""},
		{"header in two rows", "Número|Código|Peso\nPedido|Cliente|Líquido\n1|10|#2900\n2|20|#8000", usualOrders, "", ""},
		{"bare code beside the name", "Pedido|Código|Cliente|Peso\n1|10|Loja Ipê|#2900\n2|20|Loja Cedro|#8000", usualOrders, "", ""},
		{"ship-to before sold-to", "Remessa|Emissor da ordem|Recebedor mercadoria|Peso\n1|30|10|#2900\n2|20|20|#8000", usualOrders, "", "skipped_column@B1"},
		{"net before gross", "Pedido|Cliente|Peso bruto|Peso líquido\n1|10|#2950|#2900\n2|20|#8100|#8000", usualOrders, "", "skipped_column@C1"},
		{"kg before tonnes", "Pedido|Cliente|Peso (t)|Peso (kg)\n1|10|#3|#2900\n2|20|#8|#8000", usualOrders, "", ""},
		{"two weights", "Pedido|Cliente|Peso|Peso\n1|10|#2950|#2900", "", "two_columns@D1", ""},
		{"pounds", "Pedido|Cliente|Peso (lb)\n1|10|#2900", "", "missing_column@1", ""},
		{"money is no weight", "Pedido|Cliente|Total\n1|10|#2900", "", "missing_column@1", ""},
		{"all in one column", "Pedido;Cliente;Peso\n1;10;2.900,0\n2;20;8.000,0", usualOrders, "", ""},
		{"no orders", head, "", "", "nothing_to_ship"},
	})
}

func TestChoosingTheSheet(t *testing.T) {
	const other = "\nPedido|Cliente|Peso\n9|30|#500"
	options := withBook(t)
	read(t, xlsx(t, "Pedidos de ontem"+other, orders), options).expect(t, usualOrders, "", "skipped_sheet")
	read(t, xlsx(t, "Histórico"+other, "Pedidos\nPedido|Cliente\n1|10"), options).expect(t, "", "missing_column@1", "skipped_sheet")
	read(t, xlsx(t, "Rotas"+other), options).expect(t, "9:30:500", "", "")
	read(t, xlsx(t, "Rotas"+other, "Resumo\nVeículo|Capacidade|R$/km\nX|#9|#1", "Pendentes\nPedido|Cliente|Peso"), options).expect(t, "", "", "nothing_to_ship")

	twins := xlsx(t, "Segunda"+other, "Terça\nPedido|Cliente|Peso\n8|10|#700")
	read(t, twins, options).expect(t, "", "two_sheets", "")
	options.Amendments.OrdersSheet = "Terça"
	read(t, twins, options).expect(t, "8:10:700", "", "skipped_sheet")
}

func TestTablesWithoutSheetNames(t *testing.T) {
	rename := func(name, sheet string, old int) string { return name + sheet[old:] }
	file := xlsx(t, rename("A", depot, len("CD")), rename("B", fleet, len("Frota")), rename("C", customers, len("Clientes")), rename("D", orders, len("Pedidos")))
	read(t, file, workbook.Options{Today: tuesday}).expect(t, usualOrders, "", "")

	stacked := "Tudo" + depot[len("CD"):] + "\n\n" + fleet + "\n\n" + customers + "\n\n" + orders
	if got := read(t, xlsx(t, stacked), workbook.Options{Today: tuesday}); got.orders() != usualOrders || len(got.Day.Vehicles) != 3 {
		t.Errorf("tables one under another: orders %q, faults %q", got.orders(), got.refused)
	}
}

func TestWhatTheBookMustSupply(t *testing.T) {
	read(t, xlsx(t, orders), workbook.Options{Today: tuesday}).expect(t, "", "no_depot no_fleet no_customers", "")
	read(t, xlsx(t, customers, fleet, depot), workbook.Options{Today: tuesday}).expect(t, "", "no_orders", "")

	got := read(t, xlsx(t, orders, "Frota\nPlaca|Capacidade|R$/km\nABC1D23|#16|#3"), withBook(t, "Pedidos\nPedido|Cliente|Peso\n9|30|#500"))
	got.expect(t, usualOrders, "", "")
	if len(got.Day.Vehicles) != 1 || len(got.Day.Customers) != 2 || len(got.Idle) != 1 || got.Idle[0].Name != "Peroba" {
		t.Errorf("trucks %v, customers %v, idle %v", got.Day.Vehicles, got.Day.Customers, got.Idle)
	}
}

func TestFlatSheetAsTheBook(t *testing.T) {
	const flat = "Ontem\nPedido|Cliente|Peso|Lat|Lon\n7|10|#500|#-23.5|#-47.4\n8|20|#500|#-23.6|#-47.2\n9|20|#700|#-23.6|#-47.2"
	read(t, xlsx(t, orders), workbook.Options{Book: new(xlsx(t, flat, fleet, depot)), Today: tuesday}).expect(t, usualOrders, "", "")
}

func TestMergedHiddenAndStruckCells(t *testing.T) {
	edited := func(rows string, edit func(*excelize.File) error) outcome {
		book := build(t, "Pedidos\nPedido|Cliente|Produto|Peso\n"+rows)
		must(t, edit(book))
		return read(t, saved(t, "day.xlsx", book), withBook(t))
	}
	merge := func(areas ...string) func(*excelize.File) error {
		return func(book *excelize.File) error {
			for _, area := range areas {
				must(t, book.MergeCell("Pedidos", area[:2], area[3:]))
			}
			return nil
		}
	}
	edited("1|10|Cimento|#2900\n2||Cal|#400", merge("B2:B3")).expect(t, "1:10:2900 2:10:400", "", "")
	edited("1|10|Cimento|#2900\n||Cal|#400", merge("A2:A3", "B2:B3")).expect(t, "1/1:10:2900 1/2:10:400", "", "")
	edited("1|10|Cimento|#2900\n1|10|Cal|", merge("D2:D3")).expect(t, "1:10:2900", "", "")
	edited("1|10|Cimento|#2900\n2|10|Cal|", merge("D2:D3")).expect(t, "", "merged_weight@D2 merged_weight@D3", "")

	const rows = "1|10||#2900\n2|20||#8000"
	edited(rows, func(b *excelize.File) error { return b.SetRowVisible("Pedidos", 3, false) }).expect(t, usualOrders, "", "hidden_rows@3")
	styled := func(style *excelize.Style) func(*excelize.File) error {
		return func(b *excelize.File) error {
			id, err := b.NewStyle(style)
			must(t, err)
			return b.SetCellStyle("Pedidos", "D2", "D2", id)
		}
	}
	edited(rows, styled(&excelize.Style{Font: &excelize.Font{Strike: true}})).expect(t, usualOrders, "", "struck_rows@2")
	edited("1|10||#2.9\n2|20||#8000", styled(&excelize.Style{CustomNumFmt: new(`0.0" t"`)})).expect(t, usualOrders, "", "")
	edited("1|10||#46083\n2|20||#8000", styled(&excelize.Style{NumFmt: 14})).expect(t, "2:20:8000", "not_number@D2", "")
}

func TestTextFiles(t *testing.T) {
	const head, rows = "Pedido;Cliente;Peso\n", "1;10;2900,00\n2;20;8000,00\n3;30;500,00\n"
	options := withBook(t)
	for name, c := range map[string]struct{ text, orders, refused string }{
		"SAP list":            {"-------\n|Remessa|Recebedor|Peso total|\n|------------|\n|1      |0000000010| 2.900,000|\n|2 |0000000020|8.000,000|\n|*||10.900,000|\n-------\n", usualOrders, ""},
		"no last line end":    {head + "1;10;2900\n2;20;8000", usualOrders, ""},
		"cut between fields":  {head + rows + "4;1", "", "cut_short@5"},
		"cut inside a number": {head + rows + "4;10;12", "", "cut_short@5"},
		"bare decimal comma":  {"Pedido,Cliente,Peso (t)\n1,10,2,9\n2,20,8\n", "2:20:8000", "shifted_row@2"},
		"separator in a name": {"Pedido;Nome;Cliente;Peso;Obs\n1;A;30;10;2900;\n2;Cedro;20;8000;\n3;Peroba;30;500;\n", "2:20:8000 3:30:500", "shifted_row@2"},
		"lost field":          {"Pedido;Cliente;Peso;Fone\n1;10;2900;99\n2;20;8000;99\n3;30;999\n", usualOrders, "shifted_row@4"},
		"short rows":          {"Pedido;Cliente;Peso;Obs\n1;10;2900\n2;20;8000;cedo\n", usualOrders, ""},
		"trailing separators": {head + "1;10;2900;\n2;20;8000;\n", usualOrders, ""},
		"no header":           {rows, "", "no_orders"},
	} {
		t.Run(name, func(t *testing.T) { read(t, csv(c.text), options).expect(t, c.orders, c.refused, "") })
	}
}
