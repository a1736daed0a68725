package typed

import (
	"testing"
	"time"

	"despacho/domain"
	"despacho/ui/internal/words"
)

// check reads each text. A zero value stands for a complaint.
func check[T comparable](t *testing.T, reader func(into *T) Reader, cases map[string]T) {
	t.Helper()
	for text, want := range cases {
		var got, zero T
		if complaint := reader(&got)(text); got != want || (complaint != "") != (want == zero) {
			t.Errorf("%q reads as %v with the complaint %q, want %v", text, got, complaint, want)
		}
	}
}

func TestWeights(t *testing.T) {
	check(t, func(into *domain.Kg) Reader { return Weight(words.Portuguese, into, 100_000) }, map[string]domain.Kg{
		"6000": 6000, "6.000": 6000, "6,000": 6000, "6000 KG": 6000, "6,5 t": 6500, "6.125t": 6125,
		"6,5": 0, "0": 0, "-5": 0, "": 0, "1e3": 1000, "NaN": 0, "600 t": 0, "6 sacos": 0,
	})
	check(t, func(into *domain.Kg) Reader { return Capacity(words.English, into) }, map[string]domain.Kg{
		"14": 14000, "14,5": 14500, "14.000": 14000, "14000": 14000, "900 kg": 900, "140": 0, "14000 t": 0, "0": 0,
	})
}

func TestTimesAndDates(t *testing.T) {
	check(t, func(into *domain.Clock) Reader { return Clock(words.Portuguese, into) }, map[string]domain.Clock{
		"8":     480,
		"10":    600,
		"8h":    480,
		"8H30":  510,
		"830":   510,
		"1730":  1050,
		"08:30": 510,
		"8.30":  510,
		"8.50":  0,
		"2 pm":  840,
		"8:3":   0,
		"8:75":  0,
		"99":    0,
		"":      0,
	})
	date := time.Date(2026, 3, 7, 0, 0, 0, 0, time.UTC)
	check(t, func(into *time.Time) Reader { return Date(words.English, into, date) }, map[string]time.Time{
		"7/3": date, "07/03/26": date, "07/03/2026": date, "2026-03-07": date, "07032026": date, "31/2": {}, "3/13/2026": {}, "": {},
	})
}
