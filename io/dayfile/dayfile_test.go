package dayfile_test

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/io/dayfile"
	"despacho/io/fault"
)

const tiny = `{"format": "despacho-day/1",
"depot": {"open": 0, "close": "26:00"},
"vehicles": [{"id": "V1", "capacity_kg": 200, "cost_per_km": 1}],
"customers": [{"id": 7, "service_min": 0, "closed": [["12:00", 780.5]]},
  {"id": "B"}],
"km": [[0, 1.5, 2],
  [1e0, 0, 3],
  [2, 3, 0]],
"orders": [{"id": "P1", "customer": 7, "kg": 1, "entered": "2026-03-02T09:14:00-03:00"},
  {"id": "P2", "customer": "B", "kg": 2.0}]}`

func spelt(faults fault.List) string {
	var texts []string
	for _, f := range faults {
		texts = append(texts, strings.TrimSpace(fmt.Sprint(f.Kind, " ", f.Place.Line, " ", f.Place.Path)))
	}
	return strings.Join(texts, "; ")
}

func encoded(t testing.TB, day *domain.Day) []byte {
	t.Helper()
	data, err := dayfile.Encode(day)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestDefaultsAndSpellings(t *testing.T) {
	day, err := dayfile.Decode([]byte("\ufeff" + tiny))
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprintln(day.Rules == domain.DefaultRules(), day.Depot.Close, day.Vehicles[0].Available, day.Customers[0].Closed,
		day.Customers[1].Open, day.Customers[1].Service, day.Orders[0].Customer, day.Orders[0].Entered, day.Roads.Km)
	if want := "true 26:00:00 true [{12:00:00 13:00:30}] 08:00:00 90 7 2026-03-02 09:14:00 +0000 UTC [[0 1.5 2] [1 0 3] [2 3 0]]\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

func TestRandomDaysComeBackExactly(t *testing.T) {
	for seed := range uint64(200) {
		day := randomday.New(seed, randomday.Shape{Customers: 1 + int(seed%9), Trucks: 1 + int(seed%4), Wild: true})
		day.Roads.FromServer = day.Roads.Km != nil && seed%2 == 0
		day.Customers[0].Address, day.Customers[0].Phone, day.Customers[0].Open = "Rua \"A\" <1>\n", "15 3", day.Customers[0].Open-math.Pi
		if back, err := dayfile.Decode(encoded(t, day)); err != nil || !reflect.DeepEqual(back, day) {
			t.Fatalf("seed %d: %v\n got %+v\nwant %+v", seed, err, back, day)
		}
	}
}

func TestFaultsNameTheirPlace(t *testing.T) {
	for _, c := range [][3]string{
		{`day/1`, `day/2`, "newer_format 1 format"},
		{`despacho-day`, `despacho-plan`, "not_day_file 1 format"},
		{`"kg": 2.0}]}`, `"kg": 2`, "cut_short 0"},
		{`2.0}`, `2.0,}`, "syntax 10"},
		{`"kg": 2.0`, `"kg": 2.5`, "not_whole 10 orders[1].kg"},
		{`"kg": 2.0`, `"kg": -2`, "not_positive 10 orders[1].kg"},
		{`"kg": 2.0`, `"kg": 1e999`, "too_big 10 orders[1].kg"},
		{`"kg": 2.0`, `"kg": "2"`, "wrong_type 10 orders[1].kg"},
		{`"kg": 2.0`, `"kg": 2, "kg": 3`, "repeated 10 orders[1].kg"},
		{`"P2", "customer": "B"`, `"P1", "customer": "C"`, "twin 10 orders[1].id; unknown_customer 10 orders[1].customer"},
		{`, "cost_per_km": 1`, ``, "missing 3 vehicles[0].cost_per_km"},
		{`{"id": "B"}`, `{"id": "B", "bared": ["V1"]}`, "misspelt 5 customers[1].bared"},
		{`{"id": "B"}`, `{"id": "B", "Service": 5}`, "misspelt 5 customers[1].Service"},
		{`{"id": "B"}`, `{"id": "B", "open": "19:00"}`, "closes_first 5 customers[1].close"},
		{`"26:00"`, `"8.50"`, "not_time 2 depot.close"},
		{`[1e0, 0, 3]`, `[1, 0]`, "wrong_matrix_size 6 km[1]"},
		{`[1e0, 0, 3]`, `[1, 0, -3]`, "too_small 7 km[1][2]"},
		{`[1e0, 0, 3]`, `[1, null, 3]`, "missing 7 km[1][1]"},
		{`"depot": {`, `"rules": {"window": "x", "speed_kmh": 0}, "depot": {`, "not_positive 2 rules.speed_kmh; not_choice 2 rules.window"},
	} {
		_, err := dayfile.Decode([]byte(strings.Replace(tiny, c[0], c[1], 1)))
		if faults, _ := errors.AsType[fault.List](err); spelt(faults) != c[2] {
			t.Errorf("%s: %q, want %q", c[1], spelt(faults), c[2])
		}
	}
}

func TestWarnings(t *testing.T) {
	result, err := dayfile.Read([]byte(strings.Replace(tiny, `{"id": "B"}`, `{"id": "B", "colour": 1, "barred": ["V9"]}`, 1)), nil)
	if got := spelt(result.Warnings); err != nil || got != "unknown_truck 5 customers[1].barred; unknown_field 5 customers[1].colour" {
		t.Error(got, err)
	}
}

func TestBadCustomerLeavesWithItsOrdersAndLegs(t *testing.T) {
	result, err := dayfile.Read([]byte(strings.Replace(tiny, `"service_min": 0`, `"service_min": -1`, 1)), nil)
	if err != nil || len(result.BadRows) != 1 || result.BadRows[0].ID != "P1" || fmt.Sprint(result.Day.Roads.Km) != "[[0 2] [2 0]]" {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestBadLineLeavesWithItsGroup(t *testing.T) {
	text := strings.NewReplacer(`"kg": 1,`, `"kg": 1, "group": "P",`, `"B", "kg": 2.0`, `7, "kg": 0, "group": "P"`).Replace(tiny)
	result, err := dayfile.Read([]byte(text), nil)
	if got := spelt(fault.Causes(result.BadRows)); err != nil || got != "bad_sibling 9 orders[0]; not_positive 10 orders[1].kg" {
		t.Error(got, err)
	}
}

func TestBookWithoutCoordinatesCannotPlaceTheDepot(t *testing.T) {
	_, err := dayfile.Read([]byte(`{"format": "despacho-day/1", "orders": []}`), &domain.Day{Rules: domain.DefaultRules()})
	if faults, _ := errors.AsType[fault.List](err); spelt(faults) != "missing 1 depot.lat; missing 1 depot.lon" {
		t.Error(err)
	}
}

func TestLimits(t *testing.T) {
	for want, shape := range map[fault.Kind]randomday.Shape{
		"":                     {Customers: 2000, Trucks: 1000},
		fault.TooManyCustomers: {Customers: 2001, Trucks: 1000},
		fault.TooManyTrucks:    {Customers: 10, Trucks: 1001},
	} {
		_, err := dayfile.Decode(encoded(t, randomday.New(1, shape)))
		if faults, _ := errors.AsType[fault.List](err); (err != nil || want != "") && !faults.Has(want) {
			t.Errorf("%+v: %v", shape, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(tiny))
	f.Add(encoded(f, randomday.New(1, randomday.Shape{Customers: 2, Trucks: 1, Wild: true})))
	f.Fuzz(func(t *testing.T, data []byte) {
		result, err := dayfile.Read(data, nil)
		if err != nil {
			return
		}
		if err := result.Day.Validate(); err != nil {
			t.Fatal(err)
		}
		first := encoded(t, result.Day)
		if back, err := dayfile.Decode(first); err != nil || !bytes.Equal(encoded(t, back), first) {
			t.Fatalf("what was read does not come back: %v\n%s", err, first)
		}
	})
}

func BenchmarkDecodeThousandCustomers(b *testing.B) {
	day := randomday.New(1, randomday.Shape{Customers: 1000, Trucks: 250})
	var roads domain.Roads
	for from := range domain.Site(1001) {
		kms, minutes := make([]domain.Km, 1001), make([]domain.Minutes, 1001)
		for to := range domain.Site(1001) {
			km, drive := day.Leg(from, to)
			kms[to], minutes[to] = domain.Km(math.Round(float64(km)*10)/10), domain.Minutes(math.Round(float64(drive)*10)/10)
		}
		roads.Km, roads.Minutes = append(roads.Km, kms), append(roads.Minutes, minutes)
	}
	day.Roads = roads
	data := encoded(b, day)
	b.SetBytes(int64(len(data)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := dayfile.Decode(data); err != nil {
			b.Fatal(err)
		}
	}
}

func TestHoldsHaveReasons(t *testing.T) {
	const file = `{"format": "despacho-day/1", "date": "2026-03-03", "depot": {"lat": -23.4, "lon": -47.4},
		"vehicles": [{"id": "V", "capacity_kg": 9000, "cost_per_km": 3}], "customers": [{"id": "C", "lat": -23.3, "lon": -47.3}],
		"orders": [{"id": "1", "customer": "C", "kg": 50, "hold": "closed", "status": "Cancelado"},
			{"id": "2", "customer": "C", "kg": 50, "held": true}, {"id": "3", "customer": "C", "kg": 50, "due": "2026-03-04"},
			{"id": "4", "customer": "C", "kg": 50, "due": "2026-03-03", "note": "ligar antes"}]}`
	day, err := dayfile.Decode([]byte(file))
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []domain.HoldReason{domain.HoldClosed, domain.HoldOperator, domain.HoldLater, ""} {
		if got := day.Orders[i].Hold(); got != want {
			t.Errorf("order %d is held for %q, want %q", i+1, got, want)
		}
	}
	again, err := dayfile.Decode(encoded(t, day))
	if err != nil || !reflect.DeepEqual(again.Orders, day.Orders) || again.Orders[3].Note != "ligar antes" {
		t.Errorf("the orders came back as %+v, %v", again, err)
	}
	if _, err := dayfile.Decode([]byte(strings.Replace(file, "closed", "whim", 1))); err == nil {
		t.Error("an unknown reason was taken")
	}
}
