package vrplib_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/vrplib"
)

const (
	head  = "NAME : tiny\nTYPE : CVRP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE : EUC_2D\n"
	nodes = "NODE_COORD_SECTION\n1 0 0\n2 3 4\n3\t-2\t3\nDEMAND_SECTION\n1 0\n2 25\n3 0\nDEPOT_SECTION\n1\n-1\n"
	plain = head + "CAPACITY : 10\n" + nodes + "EOF\n"
	mixed = head + "SERVICE_TIME : 9\n" + nodes + "TIME_WINDOW_SECTION\n1 0 900\n2 5 50\n3 0 70\n" +
		"CAPACITY_SECTION\n1 20\n2 30\nVEHICLES_UNIT_DISTANCE_COST_SECTION\n1 59\n2 170\n"
)

func decode(t *testing.T, text string, rounding vrplib.Rounding) *domain.Day {
	t.Helper()
	day, err := vrplib.Decode([]byte(text), rounding)
	if err != nil {
		t.Fatal(err)
	}
	return day
}

func TestRoundings(t *testing.T) {
	for rounding, want := range map[vrplib.Rounding]domain.Km{"": 3.605551275463989, vrplib.Round3: 3.606, vrplib.Nint: 4, vrplib.Trunc1: 3.6} {
		if km := decode(t, plain, rounding).Roads.Km; km[0][2] != want || km[1][0] != 5 {
			t.Errorf("%q: %v", rounding, km)
		}
	}
}

func TestFileWithoutFleetOrWindows(t *testing.T) {
	day := decode(t, strings.ReplaceAll(strings.Replace(plain, "CVRP", "SDVRP", 1), "\n", "\r\n"), vrplib.Exact)
	if len(day.Vehicles) != 8 || len(day.Customers) != 2 || len(day.Orders) != 1 || day.Rules.MaxVisits != 0 || day.Roads.Minutes[0][1] != 0 {
		t.Errorf("%+v", day)
	}
}

func TestMixedFleetWithWindows(t *testing.T) {
	day := decode(t, mixed, vrplib.Exact)
	rules, truck, customer := day.Rules, day.Vehicles[1], day.Customers[0]
	got := fmt.Sprintln(rules.MaxVisits, rules.Window, rules.OneTruckAtATime, rules.ReturnByClose,
		truck.Capacity, truck.Rate, day.Depot.Close, customer.Open, customer.Service, day.Roads.Minutes[0][1])
	if want := "1 start_by false true 30 1.7 15:00:00 00:05:00 9 5\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

const restricted = "VEHICLES_MAX_DURATION: 500\nVEHICLES_FIXED_COST_SECTION\n1 14600\n2 0\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1\n2 2\n"

func TestFixedCostsDutyAndAccess(t *testing.T) {
	day := decode(t, mixed+restricted, vrplib.Exact)
	first, second := &day.Vehicles[0], &day.Vehicles[1]
	if first.Tariff.PerTrip != 146 || second.Tariff.PerTrip != 0 || second.MaxDuty != 500 {
		t.Errorf("%+v", day.Vehicles)
	}
	if c := day.Customers; c[0].Admits(first) || !c[0].Admits(second) || c[1].Admits(first) || c[1].Admits(second) {
		t.Errorf("%+v", c)
	}
}

func explicit(format, cells string) string {
	return "EDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : " + format + "\nCAPACITY : 10\nEDGE_WEIGHT_SECTION\n" + cells +
		"\nDEMAND_SECTION\n1 0\n2 5\n3 5\n"
}

func TestExplicitMatrices(t *testing.T) {
	const symmetric = "[[0 1 2] [1 0 3] [2 3 0]]"
	for _, c := range [][3]string{
		{"FULL_MATRIX", "0 1 2 4\n0 3\n5 6 9999", "[[0 1 2] [4 0 3] [5 6 0]]"},
		{"LOWER_ROW", "1\n2 3", symmetric},
		{"UPPER_ROW", "1 2 3", symmetric},
		{"LOWER_DIAG_ROW", "0 1 0 2 3 0", symmetric},
		{"UPPER_DIAG_ROW", "0 1 2 0 3 0", symmetric},
	} {
		if got := fmt.Sprint(decode(t, explicit(c[0], c[1]), vrplib.Exact).Roads.Km); got != c[2] {
			t.Errorf("%s gives %s, want %s", c[0], got, c[2])
		}
	}
}

func TestAFileWithoutAFleetHasTrucksForEveryOrder(t *testing.T) {
	text := "CAPACITY : 10\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n"
	demands := "DEMAND_SECTION\n"
	for node := 1; node <= 41; node++ {
		text, demands = text+fmt.Sprintln(node, node, 0), demands+fmt.Sprintln(node, 6*min(1, node-1))
	}
	if trucks := len(decode(t, text+demands, vrplib.Exact).Vehicles); trucks < 40 {
		t.Errorf("%d trucks for 40 orders, no two of which fit in one", trucks)
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][3]string{
		{"EUC_2D", "GEO", "unsupported 4"}, {"EUC_2D", "EXPLICIT", "missing 0"},
		{"EOF", "EDGE_WEIGHT_SECTION\n1 2", "cut_short 17"}, {"EOF", "VEHICLES : 1\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 4", "too_big 19"},
		{"CAPACITY : 10", "DISTANCE : 10", "unsupported 5"}, {"1\n-1", "2\n-1", "unsupported 15"},
		{"3 0\nDEPOT", "DEPOT", "cut_short 10"}, {"2 25", "2 x", "wrong_type 12"}, {"2 25", "2 2.5", "not_whole 12"}, {"2 3 4", "\n5 3 4", "syntax 9"},
		{"CAPACITY : 10\n", "", "missing 0"}, {"2 25", "2 25000", "too_many_trucks 0"}, {"DIMENSION: 3", "DIMENSION: 2002", "too_many_customers 0"},
	} {
		_, err := vrplib.Decode([]byte(strings.Replace(plain, c[0], c[1], 1)), vrplib.Exact)
		if faults, _ := errors.AsType[fault.List](err); len(faults) != 1 || fmt.Sprint(faults[0].Kind, " ", faults[0].Place.Line) != c[2] {
			t.Errorf("%q: %+v, want %s", c[1], []fault.Fault(faults), c[2])
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte(plain))
	f.Add([]byte(mixed))
	f.Add([]byte(mixed + restricted))
	f.Add([]byte(explicit("LOWER_ROW", "1 2 3")))
	f.Fuzz(func(t *testing.T, data []byte) {
		if day, err := vrplib.Decode(data, vrplib.Trunc1); err == nil && day.Validate() != nil {
			t.Fatal(day.Validate())
		}
	})
}
