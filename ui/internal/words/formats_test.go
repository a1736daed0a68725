package words

import (
	"testing"
	"time"

	"despacho/domain"
)

func TestFormats(t *testing.T) {
	pt, en := Portuguese, English
	date := time.Date(2026, 3, 4, 9, 5, 0, 0, time.UTC)
	for _, c := range [][2]string{
		{pt.Money(1234.555), "R$ 1.234,56"}, {en.Money(1234.5), "R$ 1,234.50"}, {pt.Money(-3), "-R$ 3,00"}, {pt.Money(-0.001), "R$ 0,00"},
		{pt.MoneyChange(12), "+R$ 12,00"}, {pt.MoneyChange(0.001), "R$ 0,00"}, {pt.Rate(4.54), "R$ 4,54/km"},
		{pt.Kg(6000), "6.000 kg"}, {pt.Tonnes(100_000), "100 t"}, {pt.Tonnes(13_850), "13,85 t"}, {en.Tonnes(1_000_000), "1,000 t"},
		{pt.Tonnes(0), "0 t"}, {pt.Tonnes(4), "4 kg"}, {pt.Km(1234.56), "1.234,6 km"}, {en.Percent(0.125, 1), "12.5%"},
		{pt.Trucks(1), "1 caminhão"}, {pt.Trucks(0), "0 caminhões"},
		{pt.Clock(509.6), "08:30"}, {pt.Clock(1510), "25:10"}, {pt.Minutes(0.3), "18 s"}, {pt.Minutes(59.7), "1 h"}, {pt.Minutes(65), "1 h 05 min"},
		{pt.DateTime(date), "04/03/2026 09:05"}, {en.Date(date), "2026-03-04"}, {pt.Date(time.Time{}), ""}, {pt.Weekday(date), "quarta"},
		{Plain("a\x1b[2J\r\nb\u009b\u202eç界"), "a�[2J  b��ç界"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestAProofIsNeverOverstated(t *testing.T) {
	for want, plan := range map[string]domain.Plan{
		"optimal":                        {Cost: 100, Optimal: true},
		"":                               {Cost: 100},
		"at most 1.1% above the optimum": {Cost: 101.01, LowerBound: 100},
		"at most 1.0% above the optimum": {Cost: 101, LowerBound: 100},
		"at most 0.1% above the optimum": {Cost: 100, LowerBound: 100},
	} {
		if got := English.Proof(&plan); got != "" {
			t.Errorf("a plan that ships nothing is called %q", got)
		}
		plan.Routes = []domain.Route{{Vehicle: "V1"}}
		if got := English.Proof(&plan); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheSystemsLanguage(t *testing.T) {
	for _, c := range []struct {
		env     map[string]string
		desktop []string
		want    Lang
	}{
		{nil, nil, Portuguese},
		{map[string]string{"LANG": "en_GB.UTF-8"}, []string{"pt-BR"}, English},
		{map[string]string{"LANG": "en_US", "LC_ALL": "pt_BR"}, nil, Portuguese},
		{map[string]string{"LANG": "en_US", "LC_ALL": "C.UTF-8"}, nil, Portuguese},
		{map[string]string{"LANG": "de_DE", "LANGUAGE": "de:en"}, nil, English},
		{nil, []string{"es-AR", "en-US", "pt-BR"}, English},
	} {
		if got := choose(func(name string) string { return c.env[name] }, func() []string { return c.desktop }); got != c.want {
			t.Errorf("%v, %v: got %s", c.env, c.desktop, got)
		}
	}
}
