package workbook_test

import (
	"fmt"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/io/workbook"
)

func TestFleet(t *testing.T) {
	const head = "Veículo|Capacidade|R$/km|Disponível\n"
	for _, c := range []struct{ rows, want, refused, warned string }{
		{"Placa|Descrição Veículo|Capac. Kg|Custo por km\nABC-1234|Truck|14.000|R$ 4,54", "ABC-1234 14000 4.54 true", "", ""},
		{"Veículo|Placa|Carga máx. (t)|Valor/km|Status\nTruck|AAA1|14,5|4.540|Ativo\nTruck|BBB2|#16|#3|Manutenção", "AAA1 14500 4.54 true; BBB2 16000 3 false", "", ""},
		{"Tipo|Qtde|Capacidade|Tarifa\nToco|#2|#6|#5", "Toco #1 6000 5 true; Toco #2 6000 5 true", "", ""},
		{head + "A|#14000|#3|x\nB|14 t|3,00/km|", "A 14000 3 true; B 14000 3 false", "", "blank_absent@D3"},
		{head + "A|#14|#3|Não\nB|#14|#3|", "A 14000 3 false; B 14000 3 true", "", "blank_available@D3"},
		{head + "A|#14||Não\nB|#14||Sim\nC|#14|#3|Sim", "C 14000 3 true", "missing@C3", "idle_bad_rows@C2"},
		{head + "A|#14|#0\nB|#14|#454\nC|#280|#3\nD|#14|#3|talvez", "", "not_positive@C2 too_big@C3 unknown_unit@B4 not_yes_no@D5", "blank_available@D2"},
		{head + "V01|#14|#3\nv01|#16|#3", "V01 14000 3 true", "twin@A3", ""},
		{"Veículo|Capacidade (t)|R$/km\nA|#14000|#3", "", "too_big@B2", ""},
	} {
		got := readSheets(t, "Frota\n"+c.rows)
		got.expect(t, usualOrders, c.refused, c.warned)
		var trucks []string
		for _, v := range got.Day.Vehicles {
			trucks = append(trucks, fmt.Sprint(v.ID, " ", v.Capacity, v.Rate, v.Available))
		}
		if text := strings.Join(trucks, "; "); text != c.want {
			t.Errorf("%q: %s, want %s", c.rows, text, c.want)
		}
	}
	readSheets(t, "Frota\nVeículo|R$/km\nA|#4").expect(t, "", "missing_column@1", "")
}

func TestDepotSheet(t *testing.T) {
	got := readSheets(t, "CD\nCampo|Valor|Ajuda\nNome do CD:|Base\nLatitude|-23,44|Longitude|-47,41\nAbertura|6h\nCorte||opcional\n"+
		"Máximo de visitas|#3\nRegra da janela|start_by\nUm caminhão por vez|Não\nVoltar até fechar|Sim\nVelocidade (km/h)|#50\n"+
		"Fator de estrada|1,300\nDescarga (min)|#60\nCor|azul")
	got.expect(t, usualOrders, "", "unknown_field@A13")
	want := domain.Rules{MaxVisits: 3, Window: domain.StartBy, ReturnByClose: true, SpeedKmh: 50, RoadFactor: 1.3}
	if d := got.Day; d.Rules != want || d.Depot.Name != "Base" || d.Depot.Open != domain.At(6, 0) || d.Depot.Point.Lon != -47.41 || d.Customers[0].Service != 60 {
		t.Errorf("%+v", d)
	}
	if across := readSheets(t, "CD\nNome|Lat|Lon|Fecha\nBase|#-23.44|#-47.41|17h"); across.Day == nil || across.Day.Depot.Close != domain.At(17, 0) {
		t.Errorf("labels along a row: %v", across.faults)
	}
	for rows, refused := range map[string]string{
		"Latitude|#-47.41\nLongitude|#-23.44":           "swapped_place@B1",
		"Latitude|#0\nLongitude|#0":                     "zero_place@B1",
		"Latitude|#23.44\nLongitude|#-47.41":            "far_depot@B1",
		"Latitude|#-23.44":                              "missing@1",
		"Coordenadas|-23.44, -47.41\nFecha|7h":          "closes_first@B2",
		"Coordenadas|-23.44, -47.41\nAbre|7h\nAbre|9h":  "twin@B3",
		"Coordenadas|-23.44, -47.41\nVelocidade|rápida": "not_number@B2",
	} {
		readSheets(t, "CD\n"+rows).expect(t, "", refused, "")
	}
}

func TestDate(t *testing.T) {
	options := withBook(t, depot+"\nData|01/01/2026\nFecha sábado|12:00")
	dated := xlsx(t, orders, "CD\nData|07/03/2026")
	if got := read(t, xlsx(t, orders), options).Day; !got.Date.Equal(tuesday) {
		t.Errorf("the book's date was taken: %v", got.Date)
	}
	if got := read(t, dated, options).Day; !got.Date.Equal(saturday) || got.Depot.Close != domain.At(12, 0) || got.Customers[0].Close != domain.SaturdayClose {
		t.Errorf("the file's own Saturday: %+v", got)
	}
	options.Date = saturday.AddDate(0, 0, 1)
	read(t, dated, options).expect(t, usualOrders, "", "sunday")
}

func TestLimitsOnCustomersAndTrucks(t *testing.T) {
	rows := func(count int, format string) string {
		var text strings.Builder
		for i := range count {
			fmt.Fprintf(&text, format, i+1)
		}
		return text.String()
	}
	options := withBook(t)
	for count, refused := range map[int]string{2000: "", 2001: "too_many_customers"} {
		if got := read(t, csv("Pedido;Cliente;Peso;Lat;Lon\n"+rows(count, "%[1]d;C%[1]d;500;-23.5;-47.4\n")), options); got.refused != refused {
			t.Errorf("%d customers: %q", count, got.refused)
		}
	}
	for count, refused := range map[int]string{1000: "", 1001: "too_many_trucks"} {
		if got := read(t, csv("Pedido;Cliente;Peso\n1;10;500\nVeículo;Capacidade;R$/km\n"+rows(count, "T%d;14;3\n")), options); got.refused != refused {
			t.Errorf("%d trucks: %q", count, got.refused)
		}
	}
	big := workbook.Options{Book: new(csv("Código;Lat;Lon\n" + rows(5000, "%[1]d;-23.%[1]d;-47.4\n"))), Today: tuesday}
	if got := read(t, xlsx(t, orders, fleet, depot), big); got.orders() != usualOrders || len(got.Day.Customers) != 2 || len(got.Idle) != 4998 {
		t.Errorf("a large book: %q, %q", got.orders(), got.refused)
	}
}
