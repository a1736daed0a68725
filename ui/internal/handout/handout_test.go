package handout

import (
	"encoding/csv"
	"strconv"
	"strings"
	"testing"
	"time"

	"despacho/domain"
	"despacho/io/export"
	"despacho/ui/internal/words"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// oneRoute is a truck with two stops and a meal between them.
func oneRoute() export.Report {
	shop := func(id domain.CustomerID, name string, lat float64) domain.Customer {
		return domain.Customer{ID: id, Name: name, Point: &domain.Point{Lat: lat, Lon: -47}, Open: 480, Close: 1080, Service: 90}
	}
	day := &domain.Day{
		Date: time.Date(2026, 3, 3, 0, 0, 0, 0, time.UTC), Rules: domain.DefaultRules(),
		Depot:     domain.Depot{Name: "CD Itu", Point: &domain.Point{Lat: -23, Lon: -47}, Open: 480, Close: 1080},
		Vehicles:  []domain.Vehicle{{ID: "V1", Driver: "Zé", Capacity: 14000, Rate: 4.5, Available: true}},
		Customers: []domain.Customer{shop("007", "Depósito Ipê", -23.1), shop("8", "=1+1; \"Cedro\"", -23.2)},
		Orders: []domain.Order{
			{ID: "4500101", Customer: "007", Product: "CP II-E 32 50kg", Kg: 3000, Note: "ligar\nantes"},
			{ID: "4500102", Customer: "8", Product: "Granel", Kg: 1250},
		},
		Roads: domain.Roads{Km: [][]domain.Km{{0, 20, 40}, {20, 0, 20}, {40, 20, 0}}},
	}
	day.Rules.Meal = domain.Meal{Length: 60, From: 660, Until: 840}
	day.Customers[0].Address, day.Customers[0].Note, day.Customers[1].Open = "Rua A, 1", "portão dos fundos", 782
	plan := &domain.Plan{Method: domain.Manual, Km: 80, Cost: 360, Routes: []domain.Route{{
		Vehicle: "V1", Depart: 480, Return: 932, Km: 80, Cost: 360, Meal: domain.Period{From: 660, To: 720},
		Stops: []domain.Stop{
			{Customer: "007", Arrive: 510, Start: 510, End: 600, Loads: []domain.Load{{Order: "4500101", Kg: 3000}}},
			{Customer: "8", Arrive: 630, Start: 782, End: 872, Loads: []domain.Load{{Order: "4500102", Kg: 1250}}},
		},
	}}}
	return export.Report{Day: day, Plan: plan}
}

func TestCSVSuitsABrazilianExcel(t *testing.T) {
	report := oneRoute()
	report.Day.Vehicles[0].Rate, report.Plan.Cost, report.Plan.Routes[0].Cost = 15.43125, 1234.5, 1234.5
	for _, l := range []words.Lang{words.Portuguese, words.English} {
		header, rows, _ := strings.Cut(string(must(CSV.Encode(report, l, nil))), "\r\n")
		want := `03/03/2026;1;V1;Zé;1;"=""007""";Depósito Ipê;;4500101;4500101;CP II-E 32 50kg;3000;60;;08:00;08:30;08:30;10:00;15:32;` +
			"80;1234,5;portão dos fundos / ligar antes;\r\n" +
			`03/03/2026;1;V1;Zé;2;8;"'=1+1; ""Cedro""";;4500102;4500102;Granel;1250;;;08:00;10:30;13:02;14:32;15:32;;;;` + "\r\n"
		if !strings.HasPrefix(header, "\ufeffDat") || strings.Count(header, ";") != 22 || rows != want {
			t.Errorf("%s\n%s", header, rows)
		}
	}
}

func TestCSVHoldsEveryKilogram(t *testing.T) {
	report := randomReport(t, 3, 25, true)
	reader := csv.NewReader(strings.NewReader(string(must(CSV.Encode(report, words.English, nil)))))
	reader.Comma = ';'
	total := 0
	for _, row := range must(reader.ReadAll())[1:] {
		total += must(strconv.Atoi(row[11]))
	}
	if total == 0 || domain.Kg(total) != report.Plan.Shipped() {
		t.Errorf("%d kg of %d", total, report.Plan.Shipped())
	}
}

func TestTextStaysTextInExcel(t *testing.T) {
	for _, text := range []string{"100037", "4500101/2", "ABC1D23", "ABC-1234", "3 Marias Ltda", "Maria", "0"} {
		if got := asText(text); got != text {
			t.Errorf("%s became %s", text, got)
		}
	}
	for _, text := range []string{"000123", "123456789012345678", "12/3", "1-2", "1E5", "1.500", "8:30", "MAR-2020", "5 set", "R$ 5", "FALSO"} {
		if got := asText(text); got != `="`+text+`"` {
			t.Errorf("%s became %s", text, got)
		}
	}
	for _, text := range []string{"=A1", "+55 11", "-2+3", "@SUM(1)", "\t=A1"} {
		if got := asText(text); got != "'"+strings.TrimSpace(text) {
			t.Errorf("%s became %s", text, got)
		}
	}
}

func TestMessages(t *testing.T) {
	const route = `*V1 · Zé · 03/03/2026*
Saída às 08:00, com 4,25 t

*1. Depósito Ipê*
08:30–10:00 · 3.000 kg (60 sacos)
Rua A, 1
Obs.: portão dos fundos
Obs.: ligar antes
https://www.google.com/maps/dir/?api=1&destination=-23.10000%2C-47.00000&travelmode=driving&dir_action=navigate

Refeição 11:00–12:00

*2. =1+1; "Cedro"*
13:02–14:32 · 1.250 kg
https://www.google.com/maps/dir/?api=1&destination=-23.20000%2C-47.00000&travelmode=driving&dir_action=navigate

Volta prevista às 15:32`
	if got := DriverMessage(oneRoute(), words.Portuguese, 0); got != route {
		t.Error(got)
	}
	const hour = `Olá, Depósito Ipê!
Sua entrega do dia 03/03/2026 deve chegar por volta das *08:30*.
3.000 kg (60 sacos) · caminhão V1 · Zé
CD Itu`
	if got := CustomerMessage(oneRoute(), words.Portuguese, "007"); got != hour {
		t.Error(got)
	}
	if got := CustomerMessage(oneRoute(), words.English, "8"); !strings.Contains(got, "at about *13:00*") {
		t.Error(got)
	}
}
