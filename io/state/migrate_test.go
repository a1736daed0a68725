package state

import (
	"io/fs"
	"os"
	"reflect"
	"testing"
	"time"

	"despacho/domain"
	"despacho/internal/orderbook"
)

// firstWeek was saved by the console of the first format. On Monday P1 and P2 left, and she held P4. On Tuesday 10 t
// of P3 left, and a second file with F1 made that release lose P5. Wednesday's sheet has P6, P7 cancelled and P8
// entered after the cut-off; it was planned and not dispatched.
const (
	firstWeek      = "testdata/v1-week"
	firstWeekDepot = Depot("depot-1b06b12b75")
)

type standing struct {
	kg domain.Kg
	domain.Balance
	hold domain.HoldReason
}

func standings(pages []*orderbook.Page) map[domain.OrderID][]standing {
	all := map[domain.OrderID][]standing{}
	for _, order := range orderbook.NewReport(time.Time{}, time.Time{}, orderbook.Open(pages)).Orders {
		all[order.Order.ID] = append(all[order.Order.ID], standing{order.Kg(), order.Balance, order.Hold})
	}
	return all
}

func contents(t *testing.T, dir string) map[string]string {
	files := map[string]string{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(os.DirFS(dir), path)
		files[path] = string(data)
		return err
	}))
	return files
}

func TestTheFirstFormatMigratesWholeAndStaysOnTheDisk(t *testing.T) {
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS(firstWeek)))
	before := contents(t, dir)
	want := map[domain.OrderID][]standing{
		"P1": {{8000, domain.Balance{Shipped: 8000}, ""}},
		"P2": {{2000, domain.Balance{Shipped: 2000}, ""}},
		"P3": {{14000, domain.Balance{Shipped: 10000, Open: 4000}, ""}},
		"P4": {{700, domain.Balance{Open: 700}, domain.HoldOperator}},
		"P5": {{9000, domain.Balance{Open: 9000}, domain.HoldUnlisted}},
		"F1": {{500, domain.Balance{Open: 500}, ""}},
		"P6": {{1000, domain.Balance{Open: 1000}, ""}},
		"P7": {{3000, domain.Balance{Open: 3000}, domain.HoldStatus}},
		"P8": {{600, domain.Balance{Open: 600}, domain.HoldCutoff}},
	}
	pages, migrated, damage := View(dir).Pages(firstWeekDepot)
	if got := standings(pages); !reflect.DeepEqual(got, want) || damage != nil || len(migrated) != 3 {
		t.Fatalf("got %+v, %d days and damage %v", got, len(migrated), damage)
	}
	if !reflect.DeepEqual(contents(t, dir), before) {
		t.Fatal("viewing wrote to the folder")
	}

	s := openStore(t, dir)
	for i, day := range migrated {
		old, _ := s.LoadDay(firstWeekDepot, day.Now.Day.Date)
		wantSameWork(t, old.Journal, day.Journal)
		for range 3 {
			must(t, s.SaveDay(firstWeekDepot, day))
		}
		// A migration that is cut short goes on at the next start.
		if again, left, _ := s.Pages(firstWeekDepot); !reflect.DeepEqual(standings(again), want) || len(left) != len(migrated)-i-1 {
			t.Fatalf("after day %d: %+v, with %d days left", i, standings(again), len(left))
		}
	}
	settings, _ := s.LoadSettings()
	fleet, _ := s.LoadFleet(firstWeekDepot)
	for range 3 {
		must(t, s.SaveSettings(settings))
		must(t, s.SaveFleet(firstWeekDepot, fleet))
	}
	after := contents(t, dir)
	for path, content := range before {
		if after[path] != content {
			t.Errorf("%s was changed or removed", path)
		}
	}
}

// wantSameWork compares two journals in all that the operator sees: what is to ship, the plans, and the steps.
func wantSameWork(t *testing.T, old, migrated domain.Journal) {
	t.Helper()
	seen := func(j domain.Journal) (all []domain.Workday) {
		for _, step := range append(append(j.Past, domain.Step{Workday: j.Now}), j.Future...) {
			w := step.Workday
			round := w.Current()
			for i := range round.Orders {
				round.Orders[i].HeldFor = ""
			}
			all = append(all, domain.Workday{Day: round, Rounds: w.Rounds, Plan: w.Plan, Outdated: w.Outdated, Locked: w.Locked, Pins: w.Pins})
		}
		return all
	}
	if !reflect.DeepEqual(seen(old), seen(migrated)) {
		t.Errorf("%v is no longer as it was", old.Now.Day.Date)
	}
}

func TestAnyDayOfTheFirstFormatKeepsItsWork(t *testing.T) {
	_, migrated, _ := View("testdata/v1").Pages("depot-52e600fc52")
	old, _ := View("testdata/v1").LoadDay("depot-52e600fc52", migrated[0].Now.Day.Date)
	wantSameWork(t, old.Journal, migrated[0].Journal)
}
