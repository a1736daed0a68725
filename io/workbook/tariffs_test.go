package workbook_test

import (
	"testing"

	"despacho/domain"
)

func TestTariffs(t *testing.T) {
	const head = "Frota\nVeículo|Capacidade|R$/km|R$/viagem|R$/parada|Frete mínimo|Eixos|Jornada\n"
	got := readSheets(t, head+"A|#14|#3|R$ 260,00|#40|#500|#8|10:30\nB|#14||#700||||\nC|#14|#3|||||sem limite", depot+"\nJornada (h)|#9")
	got.expect(t, usualOrders, "", "")
	want := domain.Tariff{PerTrip: 260, PerStop: 40, Minimum: 500, Floor: domain.Floor{PerTrip: 831.66, PerKm: 8.2727}}
	if v := got.Day.Vehicles; v[0].Tariff != want || v[0].MaxDuty != 630 || v[1].Rate != 0 || v[1].MaxDuty != 540 || v[2].MaxDuty != 0 {
		t.Errorf("%+v", v)
	}
	for cells, refused := range map[string]string{
		"#3|#-5": "not_positive@D3", "#3|||#900000": "too_big@F3", "#3||||#1": "too_small@G3", "#3||||#2.5": "not_whole@G3",
		"#3|||||#30": "too_small@H3", "||||#3": "no_tariff@C3", "#3|muito": "not_number@D3",
	} {
		readSheets(t, head+"A|#14|#3|#100|||#3|#10\nB|#14|"+cells+"\nC|#14|#3||||#3|#10").expect(t, usualOrders, refused, "")
	}
}

func TestTheDepotsOwnFloors(t *testing.T) {
	const trucks = "Frota\nVeículo|Capacidade|R$/km|Eixos\nA|#14|#3|#4"
	got := readSheets(t, trucks, "Piso ANTT\nEixos|R$/km (CCD)|R$/viagem (CC)|Vigência\n#3|5,3000|#550|20/01/2027\n#5|#7|#660")
	got.expect(t, usualOrders, "", "")
	if got.Day.Vehicles[0].Tariff.Floor != (domain.Floor{PerTrip: 550, PerKm: 5.3}) || got.Day.Floors.Since.Year() != 2027 {
		t.Errorf("%+v", got.Day)
	}
	readSheets(t, trucks, "Piso\nEixos|CCD|CC\n#5|#7|#660").expect(t, usualOrders, "no_axle_floor@D2", "")
}

func TestRatesPerTonne(t *testing.T) {
	const (
		byTonne = "Frota\nVeículo|Capacidade|Peso pago\nA|#14|Sim\nB|#22|#20"
		towns   = "Clientes\nCódigo|Lat|Lon|Cidade\n10|#-23.5|#-47.4|Itu\n20|#-23.6|#-47.2|Salto" // 7 and 28 km away
	)
	for rows, want := range map[string][2]domain.TonneRate{
		"Cód. cliente|Cidade|Até km|R$/t\n||#100|#30\n|ITU - SP||#40\n|Salto||#45\n20|||#50": {40, 50},
		"De km|Até km|R$/t\n#0|#6|#20\n#7|#20|#30\n#21||#44":                                 {30, 44},
		"Faixa|Frete (R$/t)\naté 10 km|31,50\n11 a 25|#35\nacima de 25|#60":                  {31.5, 60},
	} {
		got := readSheets(t, byTonne, towns, "Fretes\n"+rows)
		got.expect(t, usualOrders, "", "")
		if [2]domain.TonneRate{got.customer(t, "10").PerTonne, got.customer(t, "20").PerTonne} != want {
			t.Errorf("%q: %+v", rows, got.Day.Customers)
		}
		if v := got.Day.Vehicles; v[0].Tariff != (domain.Tariff{ByTonne: true, PaidKg: 14000}) || v[1].Tariff.PaidKg != 20000 {
			t.Errorf("%+v", v)
		}
	}
	const itu = "Fretes\nCidade|R$/t\nItu|#40"
	readSheets(t, byTonne, towns, itu).expect(t, "1:10:2900", "no_tonne_rate@A3", "")
	readSheets(t, byTonne, towns, itu+"\nSalto|#45\nitu|#41").expect(t, "", "contradiction@B4", "")
	readSheets(t, towns, itu).expect(t, usualOrders, "", "unused_rates")
	readSheets(t, "Frota\nVeículo|Capacidade|Peso pago\nA|#14|#16").expect(t, usualOrders, "too_big@C2", "")
}

func TestTheDriversDay(t *testing.T) {
	got := readSheets(t, depot+"\nRefeição (min)|#60\nRefeição até|13h30\nParte mínima|1 t\nPagar o piso|Sim\nMenor espera|Sim")
	want := domain.DefaultRules()
	want.Meal, want.MinPart, want.PayFloor, want.LeastWaiting = domain.Meal{Length: 60, From: 660, Until: 810}, 1000, true, true
	got.expect(t, usualOrders, "", "")
	if got.Day.Rules != want {
		t.Errorf("%+v", got.Day.Rules)
	}
	for rows, refused := range map[string]string{
		"Refeição|#1": "no_unit@B4", "Refeição (min)|#-60": "too_small@B4", "Refeição|1 h\nRefeição até|10:00": "closes_first@B5",
		"Refeição|1 h\nAbre|15h": "meal_before_opening@B4", "Refeição|3 h\nJornada|2 h": "too_big@B4", "Parte mínima (kg)|#30000": "too_big@B4",
	} {
		readSheets(t, depot+"\n"+rows).expect(t, "", refused, "")
	}
}
