package workbook_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/workbook"
)

func TestUnreadColumnsAreNamedOnce(t *testing.T) {
	options := withBook(t)
	for _, c := range []struct{ headers, first, second, warned, value string }{
		{"Vendedor|Vazia|Valor total", "Ana||#1500", "Rui||#900", "unread_columns@D1", "Vendedor\nValor total"},
		{"Vendedor|Vencimento", "Ana|02/04/2026", "Rui|02/04/2026", "unread_columns@D1", "Vendedor\nVencimento"},
		{"Vendedor|Peso 2 (kg)", "Ana|#600", "Rui|", "doubtful_columns@E1", "Peso 2 (kg)"},
		{"Combinado", "17/03/2026", "", "doubtful_columns@D1", "Combinado"},
		{"Portão", "14h", "", "doubtful_columns@D1", "Portão"},
		{"Fila", "sem estoque", "", "doubtful_columns@D1", "Fila"},
		{"Altura máx.", "#4.2", "", "doubtful_columns@D1", "Altura máx."},
		{"Rota", "A|fundos", "B", "unread_columns@D1", "Rota\n(E)"},
		{"Peso bruto|Rota", "#2950|A", "#8100|B", "doubtful_columns@D1", "Peso bruto"},
	} {
		file := xlsx(t, "Pedidos\n"+twoOrders(c.headers, c.first, c.second))
		got := read(t, file, options)
		got.expect(t, usualOrders, "", c.warned)
		if got.warned != c.warned || got.Warnings[0].Value != c.value {
			t.Fatalf("%s: %v", c.headers, got.Warnings)
		}
		reviewed := options
		reviewed.Amendments.Review(got.Tables[0].Signature)
		reviewed.Amendments = stored(t, reviewed.Amendments)
		read(t, file, reviewed).expect(t, usualOrders, "", "")
	}
}

func TestThirtySpareColumnsGiveOneLine(t *testing.T) {
	const spare = "Filial|Vendedor|Cód. vendedor|Supervisor|CNPJ|IE|Cond. pagto|Forma de cobrança|Tabela|Preço unit.|Valor total|Desconto|ICMS|IPI|" +
		"CFOP|NCM|Série|Usuário|Rota|Região|Segmento|Canal|Margem|Comissão|Centro de custo|Lote|Marca|Grupo|Data faturamento|Pedido do cliente"
	cells := strings.Repeat("#7|", 29) + "x9"
	got := read(t, xlsx(t, "Pedidos\n"+twoOrders(spare, cells, cells)), withBook(t))
	got.expect(t, usualOrders, "", "unread_columns@D1")
	if got.Warnings[0].Value != strings.ReplaceAll(spare, "|", "\n") {
		t.Error(got.Warnings)
	}
}

func TestSavingAMappingUnchangedChangesNothing(t *testing.T) {
	options, file := withBook(t), xlsx(t, "Pedidos\n"+twoOrders("Peso bruto|Bloqueado|Cancelado", "#2950|S|N", "#8100|N|N"))
	first := read(t, file, options)
	first.Tables[0].Mapping.Reviewed = true
	options.Amendments.Mappings = map[column.Signature]column.Mapping{first.Tables[0].Signature: first.Tables[0].Mapping}
	read(t, file, options).expect(t, usualOrders, "", "held_by_status@E2")
}

func TestUnreadSheetsAndDismissal(t *testing.T) {
	options, file := withBook(t), xlsx(t, orders, "Devoluções\nNota|Motivo\n#7|avaria", "Instruções\nleia\ncom calma")
	got := read(t, file, options)
	got.expect(t, usualOrders, "", "unread_sheets")
	if got.Warnings[0].Value != "Devoluções" {
		t.Fatal(got.Warnings)
	}
	options.Amendments.Dismiss(got.Warnings[0])
	read(t, file, options).expect(t, usualOrders, "", "")
}

func TestAStopInAnUnknownColumnHolds(t *testing.T) {
	got := read(t, xlsx(t, "Pedidos\n"+twoOrders("Ocorrência", "ok|", "|CANCELADO")), withBook(t))
	got.expect(t, usualOrders, "", "held_by_status@E3 unread_columns@D1")
	if got.holds() != "ships status" {
		t.Error(got.holds())
	}
}

func TestWeightsAreCrossChecked(t *testing.T) {
	const (
		head  = "Pedido|Cliente|Produto|Peso (kg)|Qtde\n"
		plain = "Pedido|Cliente|Produto|Peso (kg)\n"
		two   = "1/1:10:2000 1/2:10:900"
	)
	runOrders(t, []ordersCase{
		{"a bag's weight", head + "1|10|CP II|#50|#58\n2|20|Argamassa|#20|#400", usualOrders, "", "weight_per_bag@D2"},
		{"one bag of each", head + "1|10|CP II|#50|#1\n2|20|Cal|#20|#1", "1:10:50 2:20:20", "", ""},
		{"a bag's weight once", head + "1|10|CP II|#50|#58\n2|20|CP V|#8000|#160", "2:20:8000", "weight_of_one@D2", ""},
		{"a lost zero", head + "1|10|CP 50 kg|#290|#58\n2|20|CP 50 kg|#8000|#160", "2:20:8000", "weight_differs@D2", ""},
		{"a zero too many", head + "1|10|CP 50 kg|#29000|#58\n2|20|CP 50 kg|#8000|#160", "2:20:8000", "weight_differs@D2", ""},
		{"big bags", head + "1|10|Big bag CP II|#1000|#8\n2|20|Big bag CP V|#8000|#8", "2:20:8000", "weight_of_one@D2", ""},
		{"pallets of one weight", head + "1|10|CP II|#2000|#4\n2|20|CP II|#2000|#12", "", "weight_of_one@D2 weight_of_one@D3", ""},
		{"against the product's other rows", head + "1|10|A|#2900|#58\n2|20|A|#8000|#160\n3|30|A|#500|#100", usualOrders, "weight_differs@D4", ""},
		{"total on each line, in bags unsaid", head + "1|10|A|#2900|#40\n1|10|B|#2900|#18", two, "", "shared_total@D2"},
		{"gross", head + "1|10|CP 50 kg|#2950|#58", "1:10:2950", "", ""},
		{"pallets", head + "1|10|CP 50 kg|#4000|#2\n2|20|CP 50 kg|#8000|#4", "1:10:4000 2:20:8000", "", ""},
		{"under one bag", plain + "1|10|CP 50 kg|#25\n2|20|CP 50 kg|#8000", "2:20:8000", "too_light@D2", ""},
		{"light, as the header says", plain + "1|10|Rejunte|#5\n2|20|Prego|#12\n3|30|Cal|#40", "1:10:5 2:20:12 3:30:40", "", "light_orders@D2"},
		{"money", plain + "1|10||R$ 2.900,00", "", "not_number@D2", ""},
		{"total of the order", plain + "2|20|A|#8000\n1|10|A|#2000\n1|10|B|#900\n1|10|Total do pedido|#2900\nTotal|||#10900", "2:20:8000 " + two, "", ""},
		{"total above its lines", plain + "1|10|TOTAL|#2900\n1|10|A|#2000\n1|10|B|#900", two, "", ""},
		{"total of one line", plain + "1|10|A|#2900\n1|10|Subtotal|#2900", "1:10:2900", "", ""},
		{"total that differs", plain + "1|10|A|#2000\n1|10|B|#900\n1|10|Total|#3900", two, "", "total_differs@D4"},
		{"total alone", plain + "1|10|Total do pedido|#2900", "1:10:2900", "", ""},
		{"total with no label", plain + "1|10|A|#2000\n1|10|B|#900\n1|10||#2900", two, "", "total_line@D4"},
		{"a sum by chance", plain + "1|10|A|#2000\n1|10|B|#900\n1|10|C|#2900", two + " 1/3:10:2900", "", ""},
		{"total on each line", head + "1|10|A 50 kg|#2900|#40\n1|10|B 20 kg|#2900|#45", two, "", "shared_total@D2"},
		{"equal lines", head + "1|10|A 50 kg|#2000|#40\n1|10|B 20 kg|#2000|#100", "1/1:10:2000 1/2:10:2000", "", ""},
		{"the order's weight", "Pedido|Cliente|Produto|Peso do pedido\n1|10|A|#2900\n1|10|B|#2900", "", "repeated_total@D2 repeated_total@D3", ""},
		{"the order's and the line's", "Pedido|Cliente|Produto|Peso do pedido|Peso\n1|10|A|#2900|#2000\n1|10|B|#2900|#900", two, "", "skipped_column@D1"},
		{"a second product", "Pedido|Cliente|Produto 1|Peso 1 (kg)|Produto 2|Peso 2 (kg)\n1|10|A|#2000|B|#900\n2|20|A|#8000", two + " 2:20:8000", "", "read_as@F1"},
		{"a further weight", "Pedido|Cliente|Peso (t)|Peso complemento\n1|10|#2|#0.9", two, "", "read_as@D1"},
	})
}

func TestACorrectedWeightStands(t *testing.T) {
	options, file := withBook(t), csv("Pedido;Cliente;Produto;Peso;Qtde (sc)\n1;10;CP 50 kg;500;58\n")
	options.Amendments.Cells = map[fault.CellKey]string{read(t, file, options).faults[0].Place.Key: "500 kg"}
	read(t, file, options).expect(t, "1:10:500", "", "")
}

func TestUnitsInNumberFormats(t *testing.T) {
	for _, c := range []struct{ format, value, orders, refused string }{
		{`0" sc"`, "#58", "1:10:2900", ""}, {`#,##0 "sacos"`, "#58", "1:10:2900", ""}, {`0.0" toneladas"`, "#2.9", "1:10:2900", ""},
		{`0" pal"`, "#2", "", "unknown_unit@D2"}, {`"R$" 0.00`, "#2900", "", "not_number@D2"}, {`0%`, "#2900", "", "unknown_unit@D2"},
	} {
		book := build(t, "Pedidos\nPedido|Cliente|Produto|Peso\n1|10|CP II 50 kg|"+c.value)
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &c.format})
		must(t, err)
		must(t, book.SetCellStyle("Pedidos", "D2", "D2", style))
		read(t, saved(t, "day.xlsx", book), withBook(t)).expect(t, c.orders, c.refused, "")
	}
}

func TestCodesAgainstNames(t *testing.T) {
	const head = "Pedido|Cód. cliente|Nome|Peso\n"
	runOrders(t, []ordersCase{
		{"a name that starts with a number", "Pedido|Cliente|Peso\n1|10 Irmãos Ferragens|#2900\n2|20 Cedro|#8000", "2:20:8000", "unknown_customer@B2", ""},
		{"a code with another name", "Pedido|Cliente|Peso\n1|10 - Vidraçaria Sol|#2900\n2|20-Cedro|#8000", usualOrders, "", "other_name@B2"},
		{"a place apart", "Pedido|Cliente|Peso\n1|00010 (Sítio Alegre)|#2900", "", "unknown_customer@B2", ""},
		{"cut and completed", head + "1|10|DEP. IPE MAT. CONSTR. LTDA|#2900\n2|20|CEDR|#8000", usualOrders, "", ""},
		{"unknown name", head + "1|10|Marmoraria Sol|#2900\n2|20|Cedro|#8000", usualOrders, "", "other_name@C2"},
	})
}

func TestOrdersUnderHeadings(t *testing.T) {
	const head = "Pedido|Produto|Peso\n"
	runOrders(t, []ordersCase{
		{"labelled", head + "Cliente: 10 - Ipê\n1|A|#2900\nTotal do cliente||#2900\n\nCliente: 20 - Cedro\n2|A|#8000", usualOrders, "", ""},
		{"in several cells", head + "Cliente:|#10|Ipê\n1|A|#2900\nCliente:|Cedro|Cidade:|Itu\n2|A|#8000", usualOrders, "", ""},
		{"above each header", "CARTEIRA\nCliente: Ipê\n" + head + "1|A|#2900\nCliente: Cedro\n" + head + "2|A|#8000", usualOrders, "", ""},
		{"bare", head + "10 - Ipê\n1|A|#2900\nCedro\n2|A|#8000", usualOrders, "", ""},
		{"code and name", head + "#10|Ipê\n1|A|#2900\n#20|Cedro\n2|A|#8000", usualOrders, "", ""},
		{"in its own column", "Cliente|Pedido|Peso\n10\n|1|#2900\n20\n|2|#8000", usualOrders, "", ""},
		{"with a note", head + "Cliente: 10\nligar antes\n1|A|#2900", "1:10:2900", "", "skipped_row@3"},
		{"unknown", head + "Cliente: 10\n1|A|#2900\nCliente: 99 - Nova\n2|A|#8000", "1:10:2900", "unknown_customer@A4", ""},
		{"none", "Cliente: todos\n" + head + "1|A|#2900", "", "missing_column@2", ""},
	})
}

func TestARefusalNamesTheMissingColumn(t *testing.T) {
	for _, rows := range []string{"Cliente|Cidade|Valor\n10|Itu|#900", "Pedido|Cliente|Lat|Lon|Volume\n1|10|#-23.5|#-47.4|#9"} {
		got := read(t, xlsx(t, "Plan1\n"+rows), withBook(t))
		if got.refused != "missing_column@1" || got.faults[0].Field != column.Weight {
			t.Errorf("%q: %v", rows, got.faults)
		}
	}
}

func TestSeparateFiles(t *testing.T) {
	text := func(name, content string) workbook.File { return workbook.File{Name: name, Data: []byte(content)} }
	options := workbook.Options{Today: tuesday, Books: []workbook.File{
		text("a.csv", "Placa;Capacidade\nABC1D23;14\n"), text("b.csv", "Código;Lat;Lon\n10;-23,5;-47,4\n20;-23,6;-47,2\n"),
		text("cd.csv", "Nome;Latitude;Longitude\nBase;-23,44;-47,41\n"), text("distâncias.csv", ";CD;10;20\nCD;0;9;30\n10;9;0;27\n20;30;27;0\n"),
	}}
	got := read(t, xlsx(t, orders), options)
	got.expect(t, usualOrders, "", "no_rates@1")
	if !got.Unpriced || got.Day.Vehicles[0].Rate != 1 || fmt.Sprint(got.Day.Roads.Km[0]) != "[0 9 30]" {
		t.Errorf("%+v", got.Day)
	}
	options.Books = append(options.Books, xlsx(t, fleet))
	read(t, xlsx(t, orders), options).expect(t, usualOrders, "", "skipped_sheet no_rates@1")
}

func TestMatricesAreCrossChecked(t *testing.T) {
	const hours = "|CD|10|20\nCD|#0|#0.25|#0.75\n10|#0.25|#0|#0.5\n20|#0.75|#0.5|#0"
	readSheets(t, "Tempos\n"+hours).expect(t, "", "matrix_speed", "")
	readSheets(t, "Tempos\n|CD|10|20\nCD\n10|#900\n20|#2700|#1800").expect(t, "", "matrix_speed", "")
	for _, sheet := range []string{"Tempos (h)\n" + hours, "Tempos\nhoras" + hours} {
		if got := readSheets(t, sheet); got.Day == nil || got.Day.Roads.Minutes[0][2] != 45 {
			t.Errorf("%q: %v", sheet, got.faults)
		}
	}
	readSheets(t, "Tempos\n|CD|10|20\nCD\n10|#15\n20|#4|#30").expect(t, usualOrders, "", "fast_leg")
	readSheets(t, "Distâncias\n|CD|10|20\nCD\n10|#90\n20|#300|#270").expect(t, usualOrders, "", "odd_distances")
}
