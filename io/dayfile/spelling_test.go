package dayfile_test

import (
	"strings"
	"testing"
	"time"

	"despacho/domain"
	"despacho/io/dayfile"
)

func TestTimesAndDatesAreSpeltAsInSheets(t *testing.T) {
	const file = `{"format": "despacho-day/1", "date": "DATE", "depot": {"lat": -23.4, "lon": -47.4, "open": "OPEN"},
		"vehicles": [{"id": "V", "capacity_kg": 9000, "cost_per_km": 3}], "orders": []}`
	read := func(date, opens string) (*domain.Day, error) {
		return dayfile.Decode([]byte(strings.NewReplacer("DATE", date, "OPEN", opens).Replace(file)))
	}
	day, err := read("17/03/2026", "8h30")
	if err != nil || day.Date.Format(time.DateOnly) != "2026-03-17" || day.Depot.Open != domain.At(8, 30) {
		t.Errorf("%+v, %v", day, err)
	}
	for _, doubtful := range [][2]string{{"04/03/2026", "08:30"}, {"17/03", "08:30"}, {"2026-03-17", "510"}} {
		if _, err := read(doubtful[0], doubtful[1]); err == nil {
			t.Errorf("%v was guessed", doubtful)
		}
	}
}
