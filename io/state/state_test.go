package state

import (
	"bytes"
	"errors"
	"flag"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/io/fault"
	"despacho/io/workbook"
)

var newFixture = flag.String("fixture", "", "write a fixture of the current format into this folder")

// busyDay uses every field of the format: a wild day, edits, locks, a round, marks, and steps to undo and redo.
func busyDay(sheet *domain.Day) Day {
	first, last, trucks := sheet.Orders[0], sheet.Orders[len(sheet.Orders)-1], sheet.Vehicles
	earlier := domain.Shipment{
		Date:     sheet.Date.AddDate(0, 0, -1),
		Order:    last.ID,
		Group:    last.Group,
		Customer: last.Customer,
		Product:  last.Product,
		Left:     100,
	}
	j := domain.Journal{Now: domain.NewWorkday(sheet).SetAvailable(trucks[0].ID, true).SetAvailable(trucks[1].ID, true)}
	excluded, _ := j.Now.Assume(domain.Assumptions{SpeedKmh: 35.5}).Exclude([]domain.Shipment{earlier})
	j = j.Do(domain.Deed{Kind: "reload"}, excluded)
	j = j.Do(domain.Deed{
		Kind:    "move",
		Subject: "ç",
	}, j.Now.Apply(domain.Move{Customer: first.Customer, Order: first.ID, To: trucks[0].ID}).Lock(trucks[0].ID, true))
	j = j.Do(domain.Deed{Kind: "dispatch"}, j.Now.Dispatch(domain.At(10, 30)))
	j = j.Do(domain.Deed{Kind: "move"}, j.Now.Apply(domain.Move{
		Customer: last.Customer,
		Order:    last.ID,
		To:       trucks[1].ID,
	}).Pin(last.Customer, trucks[1].ID))
	j = j.Do(domain.Deed{Kind: "urgent"}, j.Now.MarkUrgent(last.ID, !last.Urgent))
	j, _, _ = j.Undo()
	return Day{j, []Stamp{{"orders.xlsx", 12, 34}}, 7}
}

func wildDay(seed uint64) Day {
	return busyDay(randomday.New(seed, randomday.Shape{Customers: 6, Trucks: 3, Wild: true}))
}

func openStore(t *testing.T, dir string) *Store {
	t.Helper()
	s, err := Open(dir)
	must(t, err)
	t.Cleanup(func() { must(t, s.Close()) })
	return s
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestADayComesBackExactly(t *testing.T) {
	s := openStore(t, t.TempDir())
	for seed := range uint64(30) {
		want := wildDay(seed)
		must(t, s.SaveDay("d", want))
		if got, damage := s.LoadDay("d", want.Now.Day.Date); !reflect.DeepEqual(got, want) || damage != nil {
			t.Fatalf("seed %d: got %+v and %v, want %+v", seed, got.Now, damage, want.Now)
		}
		if history, _ := s.History("d"); !reflect.DeepEqual(history, []Summary{Summarise(want.Now)}) || len(history[0].Shipments) == 0 {
			t.Fatalf("seed %d: history %+v", seed, history)
		}
	}
	if files := generations(s.dayFolder("d", wildDay(0).Now.Day.Date)); !slices.Equal(files, []int{30, 29}) {
		t.Errorf("files left: %v", files)
	}
}

func TestABadFileIsKeptReportedAndPassedOver(t *testing.T) {
	replace := func(old, by string) func([]byte) []byte {
		return func(data []byte) []byte { return bytes.Replace(data, []byte(old), []byte(by), 1) }
	}
	for name, spoil := range map[string]func([]byte) []byte{
		"cut":      func(data []byte) []byte { return data[:len(data)/2] },
		"empty":    func([]byte) []byte { return nil },
		"zeros":    func(data []byte) []byte { return make([]byte, len(data)) },
		"dangling": replace(`"now":{"sheet":1`, `"now":{"sheet":99`),
		"nonsense": replace(`"capacity_kg":`, `"capacity_kg":-`),
		"newer":    replace("despacho-state/2", "despacho-state/3"),
	} {
		s, good := openStore(t, t.TempDir()), wildDay(1)
		date := good.Now.Day.Date
		must(t, s.SaveDay("d", good))
		must(t, s.SaveDay("d", wildDay(2)))
		path := filepath.Join(s.dayFolder("d", date), fileName(2))
		data, err := os.ReadFile(path)
		must(t, err)
		must(t, os.WriteFile(path, spoil(data), 0o600))

		got, damage := s.LoadDay("d", date)
		if !reflect.DeepEqual(got, good) || !slices.Equal(damage, []Damage{{path, name == "newer"}}) {
			t.Errorf("%s: reported %v, and the last good copy came back: %v", name, damage, reflect.DeepEqual(got, good))
		}
		for range 4 {
			must(t, s.SaveDay("d", good))
			s.LoadDay("d", date)
		}
		if kept, err := os.ReadFile(path); err != nil || !bytes.Equal(kept, spoil(data)) {
			t.Errorf("%s: the file was not kept: %v", name, err)
		}
	}
}

func TestASecondConsoleReadsButNeverSaves(t *testing.T) {
	first := openStore(t, t.TempDir())
	must(t, first.SaveSettings(Settings{Lang: "en"}))
	second, err := Open(first.Dir())
	if settings, _ := second.LoadSettings(); !errors.Is(err, ErrInUse) || settings.Lang != "en" {
		t.Errorf("opened with %v and read %+v", err, settings)
	}
	must(t, first.Close())
	err = second.SaveSettings(Settings{})
	if !errors.Is(err, ErrInUse) {
		t.Errorf("saved with %v", err)
	}
	openStore(t, first.Dir())
}

// The fixture is never written again: every later release must still read it.
func TestReadsTheFirstFormat(t *testing.T) {
	settings := Settings{
		Lang: "pt", DepotBook: "cadastro.xlsx", OSRM: "http://localhost:5000", TruckFactor: 1.3, SpeedKmh: 45, RoadFactor: 1.25, Service: 60,
		PlanSeconds: 2.5, WeightsFile: "pesos.json", Method: domain.HCP, LastFile: "orders.xlsx",
		Amendments: workbook.Amendments{
			Cells:     map[fault.CellKey]string{"key": "6000"},
			Customers: []workbook.NewCustomer{{ID: "9", Lat: -23, Lon: -47}},
		},
	}
	if *newFixture != "" {
		s, day := openStore(t, *newFixture), wildDay(4)
		must(t, errors.Join(s.SaveDay(DepotOf(day.Now.Day), day), s.SaveFleet(DepotOf(day.Now.Day), day.Now.AsStandard()), s.SaveSettings(settings)))
	}
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS("testdata/v1")))
	s := openStore(t, dir)
	depot := DepotOf(&domain.Day{Depot: domain.Depot{Name: "CD", Point: &domain.Point{Lat: -23.45, Lon: -47.4}}})
	history, _ := s.History(depot)
	if len(history) != 1 {
		t.Fatalf("history: %+v", history)
	}
	day, damage := s.LoadDay(depot, history[0].Date)
	if damage != nil || len(day.Past) != 4 || len(day.Future) != 1 || !reflect.DeepEqual(Summarise(day.Now), history[0]) {
		t.Fatalf("day: %+v, %v", day, damage)
	}
	if w := day.Now; w.Start != domain.At(10, 30) || len(w.Rounds[0].Locked) != 1 || len(w.Pins) != 1 || len(w.Marks) == 0 ||
		!reflect.DeepEqual(w.Current(), w.PlanDay) {
		t.Errorf("workday: %+v", w)
	}
	if fleet, _ := s.LoadFleet(depot); len(fleet.Saved) != 3 || len(fleet.Sheet) != 3 {
		t.Errorf("fleet: %+v", fleet)
	}
	if got, _ := s.LoadSettings(); !reflect.DeepEqual(got, settings) {
		t.Errorf("settings: %+v", got)
	}
}
