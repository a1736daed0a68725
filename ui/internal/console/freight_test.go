package console

import (
	"strings"
	"testing"

	"despacho/domain"
)

func hiredDay() *domain.Day {
	day := smallDay()
	day.Rules.Meal = domain.Meal{Length: 60, From: domain.At(11, 0), Until: domain.At(12, 0)}
	for i := range day.Vehicles {
		v := &day.Vehicles[i]
		v.Axles, v.Tariff.PerTrip = 3, 100
		v.Tariff.Floor, _ = day.FloorTable().For(3)
	}
	return day
}

func TestATripShowsItsFreightItsFloorAndItsMeal(t *testing.T) {
	s := begin(t, hiredDay()).press("p").see("▼ 2 below the floor", "R$ 100.00 trip + R$", "below the floor of R$", "Floor by the table of", "meal")
	s.press("5 space").see("≡ meal").press("e enter")
	for _, want := range []string{"How the freight adds up", "below the floor of", "Meal", "≡ meal"} {
		if !strings.Contains(s.exportedText(), want) {
			t.Errorf("the export lacks %q", want)
		}
	}
}

func TestATrucksTermsAreTypedAndKept(t *testing.T) {
	s := begin(t, hiredDay()).press("2").see("V1 · R$ 100.00/trip + R$ 2.00/km · 3 axles")
	s.press("enter tab tab tab delete tab tab delete enter").see("Give the truck a price")
	s.press("-5 enter").see("Type a sum in reais").press("300 tab tab tab 20 enter").see("cannot exceed the capacity")
	s.press("10 enter").see("no rate per tonne for Alfa and 3 more").press("tab up delete tab 6 tab 1h enter").see("longer than the meal")
	s.press("tab up 9 enter").see("V1 · R$ 300.00/trip · 6 axles · duty 9")
	want := domain.Tariff{PerTrip: 300, Floor: domain.Floor{PerTrip: 671.93, PerKm: 7.5347}}

	// A truck like it takes its terms, and the standard fleet brings both to the next day.
	s.press("a enter esc s enter")
	s.options.Source.Date = smallDay().Date.AddDate(0, 0, 1)
	fleet := s.open(s.options.File).Now().Day.Vehicles
	for _, v := range []domain.Vehicle{fleet[0], fleet[len(fleet)-1]} {
		if v.Tariff != want || v.Rate != 0 || v.Axles != 6 || v.MaxDuty != 540 || len(fleet) != 4 {
			t.Errorf("%+v", v)
		}
	}
}

func TestNoPlanServesACustomerForNothing(t *testing.T) {
	day := smallDay()
	day.Vehicles[0].Tariff.ByTonne, day.Vehicles[0].Available = true, false
	if s := begin(t, day).press("2 space p").see("no rate per tonne for Alfa"); s.Now().Plan != nil {
		t.Error("it was planned")
	}
}
