package workbook_test

import (
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"despacho/io/workbook"
)

func TestWeights(t *testing.T) {
	column := func(header, first, second string) string {
		return "Pedido|Cliente|" + header + "\n1|10|" + first + "\n2|20|" + second
	}
	const second = "2:20:8000"
	runOrders(t, []ordersCase{
		{"decimal comma", column("Peso", "2.900,00", "8.000"), usualOrders, "", ""},
		{"decimal point", column("Peso", "2,900.00", "8,000"), usualOrders, "", ""},
		{"only thousands make sense", column("Peso (kg)", "2.900", "8.000"), usualOrders, "", ""},
		{"only decimals make sense", column("Peso (t)", "2.900", "8,000"), usualOrders, "", ""},
		{"another cell decides", column("Peso (kg)", "2.900", "20.000"), "1:10:2900 2:20:20000", "", ""},
		{"both make sense", column("Peso (kg)", "20.000", "#8000"), second, "ambiguous_number@C2", ""},
		{"against its column", column("Peso (kg)", "2,900", "8.000,00"), second, "ambiguous_number@C2", ""},
		{"units in cells", column("Peso", "2,9 t", "8 000 kg"), usualOrders, "", ""},
		{"bags in cells", column("Qtde", "58 sc de 50 kg", "8 toneladas"), usualOrders, "", ""},
		{"bags in the header", column("Sacos de 50 kg", "#58", "#160"), usualOrders, "", ""},
		{"bags of a product", column("Qtd. sacos|Produto", "#58|CP II 50KG", "#400|Argamassa 20 kg"), usualOrders, "", ""},
		{"bags of what", column("Qtde|UM", "#58|SC", "#8|TO"), second, "no_bag_weight@C2", ""},
		{"half a bag", column("Qtde|UM|Saco", "#58.5|SC|#50", "#8|TO"), second, "not_whole@C2", ""},
		{"pallets", column("Qtde|UM", "#2|PAL", "#8|TO"), second, "unknown_unit@D2", ""},
		{"blank unit", column("Qtde|UM", "#58|", "#8|TO"), second, "no_unit@C2", ""},
		{"no unit at all", column("Quantidade", "#58", "#160"), "", "no_unit@C1", ""},
		{"tonnes unsaid", column("Peso", "#2.9", "#8"), "", "no_unit@C1", ""},
		{"tonnes called kg", column("Peso (kg)", "#2.9", "#8") + "\n3|30|#22", "", "too_light@C2 too_light@C3 too_light@C4", ""},
		{"kg called tonnes", column("Peso (t)", "#2900", "#8"), second, "too_big@C2", ""},
		{"one in tonnes", column("Peso", "#3", "#8000"), second, "too_light@C2", ""},
		{"truly light", column("Peso", "3 kg", "#8000"), "1:10:3 " + second, "", ""},
		{"unit of the weight", column("Qtd.remessa|UM|Peso total|Un.", "#58|SC|#2.9|TO", "#160|SC|#8000|KG"), usualOrders, "", ""},
		{"unit of the quantity", column("Qtde|UM|Peso", "#2.9|TO|#2900", "#160|SC|#8000"), usualOrders, "", ""},
		{"quantity where weight is blank", column("Qtde|UM|Peso", "#2.9|TO|", "#160|SC|#8000"), usualOrders, "", ""},
		{"unit of sale", column("Peso (kg)|Unid.", "#2900|SC", "#8000|PAL"), usualOrders, "", ""},
		{"unit of sale, perhaps", column("Peso|Unid.|Saco", "#2900|SC|#50", "#8000|KG"), second, "unit_clash@C2", ""},
		{"two units", column("Peso (kg)|Unid.", "#30|TO", "#8000|KG"), second, "unit_clash@C2", ""},
		{"a branch is no unit", column("Peso|Unidade", "#2900|Sorocaba", "#8000|Sorocaba"), usualOrders, "", "unread_columns@D1"},
		{"weight of one bag", column("Peso (kg)|Qtde|Produto", "#50|#58|Cimento 50 kg", "#8000|#160"), second, "weight_of_one@C2", ""},
		{"fraction", column("Peso", "#2899.7", "#8000"), usualOrders, "", "rounded_weight@C2"},
		{"negative", column("Peso", "2.900,000-", "#8000"), second, "not_positive@C2", ""},
		{"zero", column("Peso", "#0", "#8000"), second, "not_positive@C2", ""},
		{"sum as text", column("Peso", "2000+900", "#8000"), second, "unknown_unit@C2", ""},
		{"formula", column("Peso", "=58*50", "=C2+5100"), usualOrders, "", ""},
		{"broken formula", column("Peso", "=NOSUCH(1)", "#8000"), second, "bad_formula@C2", ""},
	})
}

func TestOrderNumbersAndCustomers(t *testing.T) {
	const head = "Pedido|Cliente|Produto|Peso\n"
	runOrders(t, []ordersCase{
		{"lines", head + "1|10|Cimento|#2900\n2|20||#8000\n1||Cal|#400", "1/1:10:2900 2:20:8000 1/2:10:400", "", ""},
		{"lines of one product", head + "1|10|Cal|#2900\n1|10|Cal|#400", "1/1:10:2900 1/2:10:400", "", "joined_lines@A3"},
		{"a copied row", head + "1|10|Cal|#400\n1|10|Cal|#400", "1:10:400", "twin@A3", ""},
		{"equal items", "Pedido|Item|Cliente|Peso\n1|10|10|#400\n1|20|10|#400", "1/1:10:400 1/2:10:400", "", ""},
		{"the order's weight on each line", "Pedido|Cliente|Produto|Peso total\n1|10|A|#400\n1|10|B|#400", "1/1:10:400 1/2:10:400", "", "same_weights@D2"},
		{"one number, two customers", head + "1|10|Cal|#400\n01|20|Cimento|#500", "1:10:400", "twin@A3", ""},
		{"an id that a line would take", head + "1|10|A|#400\n1|10|B|#500\n1/1|20|C|#600", "1/2:10:400 1/3:10:500 1/1:20:600", "", ""},
		{"a bad line holds its order", head + "1|10|Cal|#400\n1|10|Cimento|x", "", "bad_sibling@2 not_number@D3", ""},
		{"codes", head + "#1|'0010||#2900\n2,00|20.0||#8000", usualOrders, "", ""},
		{"a code that Excel shortened", head + "4,5E+09|10||#2900", "", "mangled_code@A2", ""},
		{"code with name", head + "1|10 - Ipê||#2900\n2|Cedro Ltda (20)||#8000", usualOrders, "", ""},
		{"names alone", "Pedido|Cliente|Peso\n1|IPE|#2900\n2|cedro|#8000", usualOrders, "", ""},
		{"another's name", "Pedido|Cód. cliente|Nome|Peso\n1|10|Peroba|#2900\n2|20|CEDRO MAT|#8000", usualOrders, "", "other_name@C2"},
		{"blank customer", head + "1|10||#2900\n2|||#8000", "1:10:2900", "missing@B3", ""},
		{"first store", "Pedido|A1_COD|A1_LOJA|Peso\n1|10|01|#2900\n2|20|03|#8000", usualOrders, "", "unlisted_store@C3"},
		{"two stores, one address", "Pedido|A1_COD|A1_LOJA|Peso\n1|10|01|#2900\n2|10|02|#8000", "1:10:2900", "unknown_customer@B3", ""},
	})
}

func TestStores(t *testing.T) {
	options := withBook(t, "Clientes\nA1_COD|A1_LOJA|A1_NOME|Lat|Lon\n10|01|Ipê|#-23.5|#-47.4\n10|02|Ipê|#-23.6|#-47.4\n20|01|Cedro|#-23.7|#-47.4")
	read(t, csv("C5_NUM;C5_CLIENTE;C5_LOJACLI;Peso\n1;10;2;500\n2;20;01;600\n3;10;03;700\n"), options).
		expect(t, "1:10-02:500 2:20:600", "unknown_customer@B4", "")
	read(t, csv("Pedido;Cliente;Peso\n1;10-02;500\n2;1001;600\n3;10;700\n4;20;800\n"), options).
		expect(t, "1:10-02:500 2:10-01:600 4:20:800", "which_customer@B4", "")
}

func TestGroupsAreKept(t *testing.T) {
	got := read(t, csv("Pedido;Cliente;Produto;Peso\n7/1;10;A;500\n7/2;10;B;600\n8;20;A;700\n8;20;B;800\n9/1;30;A;900\n"), withBook(t))
	for i, want := range []string{"7", "7", "8", "8", ""} {
		if got.Day.Orders[i].Group != want {
			t.Errorf("order %s has group %q, want %q", got.Day.Orders[i].ID, got.Day.Orders[i].Group, want)
		}
	}
}

func TestEntryTimes(t *testing.T) {
	options := withBook(t)
	for _, c := range []struct{ headers, cells, want, warned string }{
		{"Entrada", "02/03/2026 09:14", "2026-03-02 09:14:00", ""},
		{"Entrada", "#46083.38472222222", "2026-03-02 09:14:00", ""},
		{"Data|Hora", "2/3/26|9h14", "2026-03-02 09:14:00", ""},
		{"Data|Entrada", "#46083|09:14", "2026-03-02 09:14:00", ""},
		{"C5_EMISSAO|Horário", "20260302|09:14:00", "2026-03-02 09:14:00", ""},
		{"Data de entrega|Dt. Emissão", "03/03/2026|02/03", "2026-03-02 00:00:00", ""},
		{"Hora", "01/03/2026 09:14", "2026-03-01 09:14:00", ""},
		{"Horário", "09:14", "2026-03-02 09:14:00", "read_as@D1"},
		{"Hora", "09:14", "2026-03-02 09:14:00", ""},
		{"Entrada", "2/27/2026 4:25 PM", "2026-02-27 16:25:00", "month_first@D2"},
		{"Entrada", "02/04/2026", "2026-04-02 00:00:00", "future_entry@D2"},
		{"Entrada", "03/02/2026", "2026-02-03 00:00:00", "maybe_month_first@D2"},
		{"Criado em", "00.00.0000", "0001-01-01 00:00:00", ""},
	} {
		got := read(t, xlsx(t, "Pedidos\nPedido|Cliente|Peso|"+c.headers+"\n1|10|#500|"+c.cells), options)
		got.expect(t, "1:10:500", "", c.warned)
		if got.orders() != "" && got.Day.Orders[0].Entered.Format(time.DateTime) != c.want {
			t.Errorf("%s: entered %v, want %s", c.cells, got.Day.Orders[0].Entered, c.want)
		}
	}
	read(t, csv("Pedido;Cliente;Peso;Data\n1;10;500;02/03/2026\n2;10;500;02/13/2026\n3;10;500;30/02/2026\n"), options).
		expect(t, "1:10:500", "not_date@D3 not_date@D4", "")

	book := build(t, "Pedidos\nPedido|Cliente|Peso|Entrada\n1|10|#500|#44621")
	must(t, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: new(true)}))
	if got := read(t, saved(t, "mac.xlsx", book), options).Day.Orders[0].Entered; !got.Equal(tuesday.AddDate(0, 0, -1)) {
		t.Errorf("counted from 1904: %v", got)
	}
}

func TestHeldOrders(t *testing.T) {
	file := csv("Pedido;Cliente;Peso;Entrada;Situação\n1;10;500;02/03/2026 21:00;Liberado\n2;10;500;02/03/2026 21:01;Não entregue\n3;10;500;01/03/2026;Bloqueado\n")
	held := func(options workbook.Options) (flags [3]bool) {
		for i, order := range read(t, file, options).Day.Orders {
			flags[i] = order.Held
		}
		return flags
	}
	options := withBook(t, depot+"\nCorte|21h")
	if got := held(options); got != [3]bool{false, true, true} {
		t.Errorf("held %v", got)
	}
	options.Date = tuesday.AddDate(0, 0, 1)
	if held(options) != [3]bool{false, false, true} || held(withBook(t)) != held(options) {
		t.Error("a day later, or with no cut-off, only the blocked order is held")
	}
}
