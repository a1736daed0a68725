package manifest

import (
	"strings"
	"testing"

	"despacho/domain"
)

func TestBags(t *testing.T) {
	for order, want := range map[domain.Order]float64{
		{Product: "CP II-E 32 50kg"}:           60,
		{Product: "ARGAMASSA AC-III 20 KG"}:    150,
		{Product: "CP II-E 32 50kg", Bag: 25}:  120,
		{Product: "Cimento a granel"}:          0,
		{Product: "Rejunte 10x1kg"}:            0,
		{Product: "Cimento 42,5 kg"}:           0,
		{Product: "Kit cal 20kg + areia 25kg"}: 0,
	} {
		if got := Bags(&order, 3000); got != want {
			t.Errorf("%s: %v bags, want %v", order.Product, got, want)
		}
	}
}

func TestNavigationLink(t *testing.T) {
	point := &domain.Point{Lat: -23.501674, Lon: -47.4}
	for want, c := range map[string]domain.Customer{
		"-23.50167%2C-47.40000":                  {Point: point, Address: "Rua A, 1"},
		"Rua+S%C3%A3o+Jo%C3%A3o+%26+B%231+-+Itu": {Address: "Rua São João\n& B#1", City: "Itu"},
		"Rua+A%2C+1":                             {Point: point, Precision: domain.ToTown, Address: "Rua A, 1"},
		strings.Repeat("%C3%A7", longestAddress): {Address: strings.Repeat("ç", 5000)},
	} {
		want = "https://www.google.com/maps/dir/?api=1&destination=" + want + "&travelmode=driving&dir_action=navigate"
		if got := NavigationLink(&c); got != want {
			t.Errorf("got %s\nwant %s", got, want)
		}
	}
	if got := NavigationLink(&domain.Customer{City: "Itu"}); got != "" {
		t.Errorf("a town alone gives %s", got)
	}
}
