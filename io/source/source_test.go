package source_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/internal/limit"
	"despacho/io/source"
)

const (
	orders = "Pedido;Cliente;Peso\n1;10;2900\n2;99;500\n"
	book   = "Latitude;-23,44\nLongitude;-47,41\nVeículo;Capacidade;R$/km\nV1;14;4,54\nCódigo;Lat;Lon\n10;-23,5;-47,4\n"
	day    = `{"format": "despacho-day/1", "date": "2026-03-03", "depot": {"lat": -23.44, "lon": -47.41}, "orders": [],
		"vehicles": [{"id": "V1", "capacity_kg": 14000, "cost_per_km": 4.54}], "customers": [{"id": "10", "lat": -23.5, "lon": -47.4}]}`
	benchmark = "NAME : x\nCAPACITY : 9\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nDEMAND_SECTION\n1 0\n2 5\n"
)

func write(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestContentDecidesTheFormat(t *testing.T) {
	for content, want := range map[string]source.Format{
		day:                            source.DayFile,
		benchmark:                      source.VRPLIB,
		book + "Pedido;Cliente;Peso\n": source.Spreadsheet,
	} {
		if result, err := source.Open(write(t, "dia.xls", content), source.Options{}); err != nil || result.Format != want {
			t.Errorf("format %v, want %v: %v", result.Format, want, err)
		}
	}
}

func TestEitherKindOfBookServesEitherKindOfFile(t *testing.T) {
	const ordersFile = `{"format": "despacho-day/1", "orders": [{"id": "1", "customer": "10", "kg": 2900}, {"id": "2", "customer": "99", "kg": 500}]}`
	for _, file := range []string{orders, ordersFile} {
		for _, depot := range []string{book, day} {
			path, options := write(t, "pedidos", file), source.Options{Depot: write(t, "cd", depot)}
			result, err := source.Open(path, options)
			if faults := source.Faults(err); result.Day != nil || len(faults) != 1 || faults[0].Kind != fault.UnknownCustomer || faults[0].Place.File != path {
				t.Fatalf("a bad row must refuse the file: %v", err)
			}
			options.SkipBadRows = true
			result, err = source.Open(path, options)
			if err != nil || result.Day.Demand() != 2900 || result.Day.Validate() != nil || result.BadRows[0].Kg != 500 {
				t.Errorf("skipping: %+v, %v", result, err)
			}
		}
	}
}

func TestDates(t *testing.T) {
	lateSaturday := time.Date(2026, time.March, 7, 23, 0, 0, 0, time.FixedZone("BRT", -3*3600))
	sheet, err := source.Open(write(t, "p.csv", orders), source.Options{Depot: write(t, "cd", day), Today: lateSaturday, SkipBadRows: true})
	if err != nil || sheet.Day.Date.Day() != 7 || sheet.Day.Depot.Close != domain.SaturdayClose {
		t.Errorf("a spreadsheet takes today's date and hours: %+v, %v", sheet.Day, err)
	}
	file, err := source.Open(write(t, "d.json", day), source.Options{Date: lateSaturday})
	if err != nil || file.Day.Date.Day() != 7 || file.Day.Depot.Close != domain.DefaultClose {
		t.Errorf("a day file's hours are final: %+v, %v", file.Day, err)
	}
}

func TestFilesThatCannotBeRead(t *testing.T) {
	huge := write(t, "huge.csv", "")
	if err := os.Truncate(huge, limit.FileBytes+1); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]fault.Kind{huge: fault.TooLarge, huge + "x": fault.NotFound, t.TempDir(): fault.Unreadable} {
		_, asFile := source.Open(path, source.Options{})
		_, asBook := source.Open(write(t, "p.csv", orders), source.Options{Depot: path})
		for _, faults := range []fault.List{source.Faults(asFile), source.Faults(asBook)} {
			if len(faults) != 1 || faults[0].Kind != want || faults[0].Place.File != path || source.NeedsDepotBook(faults) {
				t.Errorf("%v, want %s", faults, want)
			}
		}
	}
	if _, err := source.Open(write(t, "p.csv", orders), source.Options{}); !source.NeedsDepotBook(err) {
		t.Errorf("orders alone: %v", err)
	}
}

func TestParsePointHoldsItAgainstTheDepot(t *testing.T) {
	depot := &domain.Point{Lat: -23.44, Lon: -47.41}
	for text, want := range map[string]fault.Kind{"-47.4, -23.5": fault.SwappedPlace, "23.5, 47.4": fault.FarPlace, "perto": fault.NotPlace} {
		if _, err := source.ParsePoint(text, depot); err == nil || !strings.HasPrefix(err.Error(), string(want)) {
			t.Errorf("%s: %v", text, err)
		}
	}
	if point, err := source.ParsePoint(" -23,5; -47,4 ", depot); err != nil || point != (domain.Point{Lat: -23.5, Lon: -47.4}) {
		t.Error(point, err)
	}
}
