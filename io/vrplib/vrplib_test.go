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
	got := fmt.Sprintln(day.Rules, day.Vehicles[1].Capacity, day.Vehicles[1].Rate, day.Depot.Close, day.Customers[0].Open, day.Customers[0].Service, day.Roads.Minutes[0][1])
	if want := "{1 start_by false true 40 1} 30 1.7 15:00:00 00:05:00 9 5\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][3]string{
		{"EUC_2D", "EXPLICIT", "unsupported 4"}, {"CAPACITY : 10", "DISTANCE : 10", "unsupported 5"}, {"1\n-1", "2\n-1", "unsupported 15"},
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
	f.Fuzz(func(t *testing.T, data []byte) {
		if day, err := vrplib.Decode(data, vrplib.Trunc1); err == nil && day.Validate() != nil {
			t.Fatal(day.Validate())
		}
	})
}
