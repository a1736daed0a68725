package workbook_test

import (
	"fmt"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/io/workbook"
)

// shopWith returns a list of customers in which the first has further columns.
func shopWith(headers, cells string) string {
	return "Clientes\nCódigo|Lat|Lon|" + headers + "\n10|#-23.5|#-47.4|" + cells + "\n20|#-23.6|#-47.2"
}

func hours(c *domain.Customer) string {
	text := c.Open.String()[:5] + "-" + c.Close.String()[:5]
	for _, p := range c.Closed {
		text += " not " + p.From.String()[:5] + "-" + p.To.String()[:5]
	}
	return text
}

func TestHours(t *testing.T) {
	for _, c := range []struct{ headers, cells, tuesday, saturday string }{
		{"Abre|Fecha", "|", "08:00-18:00", "08:00-13:00"},
		{"Início Ent.|Fim Ent.", "7h30|#0.5", "07:30-12:00", "07:30-12:00"},
		{"janela_inicio|janela_fim", "#830|17.30", "08:30-17:30", "08:30-13:00"},
		{"De|Até", "#14|00:00", "14:00-24:00", "14:00-14:00"},
		{"Horário de recebimento", "das 7h às 11h e das 13h às 17h", "07:00-17:00 not 11:00-13:00", "07:00-13:00 not 11:00-13:00"},
		{"Janela", "até 12h", "08:00-12:00", "08:00-12:00"},
		{"Intervalo|Fecha sábado", "12:00-13:00|16h", "08:00-18:00 not 12:00-13:00", "08:00-16:00 not 12:00-13:00"},
		{"Início almoço|Fim almoço|Sábado", "11:30|13:00|fechado", "08:00-18:00 not 11:30-13:00", "08:00-08:00 not 11:30-13:00"},
		{"Almoço|Horário sábado", "não|9 às 11", "08:00-18:00", "09:00-11:00"},
	} {
		options := withBook(t, shopWith(c.headers, c.cells))
		weekday := hours(read(t, xlsx(t, orders), options).customer(t, "10"))
		options.Date = saturday
		if weekend := hours(read(t, xlsx(t, orders), options).customer(t, "10")); weekday != c.tuesday || weekend != c.saturday {
			t.Errorf("%s: %s, and on Saturday %s; want %s and %s", c.cells, weekday, weekend, c.tuesday, c.saturday)
		}
	}
}

func TestServiceTimes(t *testing.T) {
	for _, c := range [][2]string{
		{"Descarga (min)", "#75"}, {"Tempo de serviço", "01:15"}, {"Descarga (h)", "1,25"}, {"Tempo de descarga", "1h15"}, {"Descarga", "75 min"},
	} {
		if got := readSheets(t, shopWith(c[0], c[1])).customer(t, "10").Service; got != 75 {
			t.Errorf("%v: %v minutes", c, got)
		}
	}
}

func TestBadCustomers(t *testing.T) {
	at := func(cells string) string { return "Clientes\nCódigo|Lat|Lon\n10|" + cells + "\n20|#-23.6|#-47.2" }
	for sheet, refused := range map[string]string{
		shopWith("Abre|Fecha", "14:00|9:00"):        "closes_first@E2",
		shopWith("Abre|Fecha", "19:00|"):            "closes_first@D2",
		shopWith("Abre|Fecha", "8.50|cedo"):         "not_time@D2 not_time@E2",
		shopWith("Intervalo", "13:00-12:00"):        "closes_first@D2",
		shopWith("Intervalo", "12:00"):              "not_period@D2",
		shopWith("Descarga", "#1.5"):                "no_unit@D2",
		shopWith("Descarga (min)", "#-5"):           "too_small@D2",
		shopWith("Proibidos", "#N/A"):               "error_cell@D2",
		at("#-47.4|#-23.5"):                         "swapped_place@B2",
		at("#0|#0"):                                 "zero_place@B2",
		at("#-23.5|#47.4"):                          "far_place@C2",
		at("#-3.1|#-60"):                            "far_place@B2",
		at("-23.529.490|#-47.4"):                    "not_place@B2",
		at("|#-47.4"):                               "missing@B2",
		at("|"):                                     "missing@B2 missing@C2",
		at("#-23.5|#-47.4") + "\n010|#-23.1|#-47.4": "twin@A4",
	} {
		readSheets(t, sheet).expect(t, "2:20:8000", refused, "")
	}
	readSheets(t, customers+"\n40|Sem ponto\n20|Cedro|#-23.6|#-47.2").expect(t, usualOrders, "", "idle_bad_rows@C5")
	readSheets(t, at("#-22.9|#-43.2")).expect(t, usualOrders, "", "far_place@C2")
	readSheets(t, at("#-23.6|#-47.2")+"\n30|#-23.6|#-47.2").expect(t, usualOrders, "", "shared_place@B2")
	readSheets(t, shopWith("Portão sobe", "07:00")).expect(t, usualOrders, "", "doubtful_columns@D1")
}

func TestCoordinates(t *testing.T) {
	for _, cells := range []string{
		"Latitude (y)|Longitude (x)\n10|-23,500|-47.400", "LAT|LNG\n10|23°30'00\"S|47°24'O", "Coordenadas\n10|-23.5, -47.4",
		"Localização\n10|https://www.google.com/maps/@-23.5,-47.4,17z",
	} {
		got := readSheets(t, "Clientes\nCódigo|"+cells).customer(t, "10").Point
		if got.DistanceTo(domain.Point{Lat: -23.5, Lon: -47.4}) > 1e-6 {
			t.Errorf("%q: %v", cells, got)
		}
	}
}

func TestCustomersInTheRowsOfOrders(t *testing.T) {
	const head = "Pedidos\nPedido|Cliente|Nome|Peso|Lat|Lon|Fecha\n"
	got := read(t, xlsx(t, head+"1|10|IPE MAT|#500|||12h\n2|77|Nova|#600|#-23.2|#-47.2\n3|77|Nova|#700||"), withBook(t))
	got.expect(t, "1:10:500 2:77:600 3:77:700", "", "")
	if known, added := got.customer(t, "10"), got.customer(t, "77"); known.Name != "Ipê" || hours(known) != "08:00-12:00" || added.Name != "Nova" {
		t.Errorf("%+v, %+v", known, added)
	}
	flat := func(rows string) outcome {
		return read(t, xlsx(t, head+rows, fleet, depot), workbook.Options{Today: tuesday})
	}
	flat("1|7|A|#500|#-23.2|#-47.2|12h\n2|7|A|#600|-23,2|#-47.2|12:00").expect(t, "1:7:500 2:7:600", "", "")
	flat("1|7|A|#500|#-23.2|#-47.2|12h\n2|7|A|#600|#-23.2|#-47.2|17h").expect(t, "", "contradiction@G3", "")
	flat("1|7|A|#500|#-23.2|#-47.2\n2|7|A|#600|#-23.2|#-47.5").expect(t, "", "contradiction@F3", "")
}

func admitted(o outcome, c *domain.Customer) string {
	var ids []string
	for i, v := range o.Day.Vehicles {
		if c.Admits(&o.Day.Vehicles[i]) {
			ids = append(ids, string(v.ID))
		}
	}
	return strings.Join(ids, " ")
}

func TestListsOfTrucks(t *testing.T) {
	for _, c := range []struct{ headers, cells, want, warned string }{
		{"Veículos proibidos", "v01,V3", "V02", ""},
		{"Veículos proibidos", "V01 e V02", "V03", ""},
		{"Veículos proibidos", "V01/V03", "V02", ""},
		{"Restrição de veículo", "BITRUCK 3/4; joao", "V02", ""},
		{"Veículos proibidos", "nenhum", "V01 V02 V03", ""},
		{"Veículos proibidos", "V02, V99", "V01 V03", "unknown_truck@D2"},
		{"Tipos proibidos|Motoristas proibidos", "|João", "V02 V03", ""},
		{"Restrição", "só truck", "V01 V02", ""},
		{"Restrição", "não entra bitruck", "V01 V02", ""},
		{"Veículos proibidos", "só V01", "V02 V03", ""},
		{"Veículos permitidos", "todos menos V01", "V02 V03", ""},
		{"Veículos permitidos", "truck", "V01 V02", ""},
		{"Veículos permitidos", "Todos", "V01 V02 V03", ""},
	} {
		got := readSheets(t, shopWith(c.headers, c.cells))
		got.expect(t, usualOrders, "", c.warned)
		if admitted(got, got.customer(t, "10")) != c.want {
			t.Errorf("%s: admits %s, want %s", c.cells, admitted(got, got.customer(t, "10")), c.want)
		}
	}
}

func TestAccessMatrix(t *testing.T) {
	for _, c := range []struct{ rows, want, warned string }{
		{"Cliente|V01|V02|V03\n10|#1|#0|#1", "V01 V03", ""},
		{"Matriz R\n|Nome|v01|v02|v03\n010|Ipê|x||x", "V01 V03", ""},
		{"Cliente|V01|V02|V03\n10||não|", "V01 V03", ""},
		{"Cliente|Truck|V02\n10|#0|#1", "V02 V03", "no_access_column"},
		{"Cliente|Truck|Bitruck 3/4|V09\n10|#0|#1|#1", "V03", "unknown_truck@D1"},
	} {
		got := readSheets(t, "Acesso\n"+c.rows)
		got.expect(t, usualOrders, "", c.warned)
		if admitted(got, got.customer(t, "10")) != c.want {
			t.Errorf("%q: admits %s, want %s", c.rows, admitted(got, got.customer(t, "10")), c.want)
		}
	}
	readSheets(t, "Acesso\nCliente|V01|V02|V03\n10|#1||#0\n20|#1|#1|talvez").expect(t, "", "missing@C2 not_yes_no@D3", "")
	readSheets(t, "Acesso\nVeículo|10|20\nV01|#1|#0\nV02|#1|#0").expect(t, "", "bad_matrix", "")
}

func TestMatrices(t *testing.T) {
	const bare = "Clientes\nCódigo|Nome\n10|Ipê\n20|Cedro"
	got := readSheets(t, bare, "CD\nNome|Base", "Distâncias\nkm|20|30|CD|10\n10|#5|#9|#11|\nCD|12,5|#9|#0|#10\n20|-|#9|#13|#6", "Tempos\n|CD|10|20\nCD\n10|0:15\n20|#20|#7")
	got.expect(t, usualOrders, "", "")
	if text := fmt.Sprint(got.Day.Roads); text != "{[[0 10 12.5] [11 0 5] [13 6 0]] [[0 15 20] [15 0 7] [20 7 0]] false false}" {
		t.Error(text)
	}
	const partial = "Distâncias\n|CD|10\nCD|#0|#10\n10|#11|#0"
	readSheets(t, partial).expect(t, "1:10:2900", "not_in_matrix@B3", "")
	readSheets(t, "Distâncias\n|CD|10|20\nCD|#0|#10|x\n10|#11|#0|#-1\n20|#1|#1|#0").expect(t, "1:10:2900", "not_number@D2 too_small@D3", "")
	readSheets(t, "Distâncias\n|10|20\n10|#0|#1\n20|#1|#0").expect(t, "", "bad_matrix", "")

	options := withBook(t, partial)
	options.Amendments.Customers = []workbook.NewCustomer{{ID: "77", Lat: -23.54, Lon: -47.41}}
	got = read(t, csv("Pedido;Cliente;Peso\n1;10;500\n2;77;600\n"), options)
	got.expect(t, "1:10:500 2:77:600", "", "estimated_roads@B3")
	if fmt.Sprintf("%.1f", got.Day.Roads.Km[0]) != "[0.0 10.0 11.1]" {
		t.Error(got.Day.Roads.Km)
	}
}
