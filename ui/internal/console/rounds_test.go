package console

import (
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"syscall"
	"testing"
	"time"

	"despacho/domain"
)

// halfDispatched has sent V1 to Alfa and Bravo. The other trucks had not come.
func halfDispatched(t *testing.T) *story {
	return begin(t, smallDay()).press("2 down space down space p d").see("starts at 06:10").press("13:00 enter").see("round 2 at 13:00")
}

func TestTheNextRoundKeepsTheDaysRules(t *testing.T) {
	s := halfDispatched(t).press("1").see("2 orders", "2 dispatched").press("2").see("[ ] V1", "away until")
	later := smallDay()
	later.Orders = append(later.Orders, domain.Order{ID: "PE", Customer: "CA", Kg: 15000, Bag: 50})
	s.workbook("day.xlsx", later)
	s.press("r").see("Order PE (Alfa, 15,000 kg): new").press("esc 2 space").see("V1 is back").press("down space p")
	// Alfa has one visit left, so it gets one truckload.
	if plan := s.Now().Plan; len(plan.Visits()["CA"]) != 1 || plan.Shipped() != 18000 || plan.Routes[0].Depart < domain.At(13, 0) {
		t.Errorf("the second round is %+v", plan)
	}
	s.see("visit limit").press("5").see("other round")
}

func TestAnotherDaysNextRoundStartsWithThisOne(t *testing.T) {
	day := smallDay()
	day.Date = day.Date.AddDate(0, 0, 1)
	begin(t, day).see("not today").press("p d").see("starts at 08:00")
}

func TestADispatchIsTakenBack(t *testing.T) {
	s := halfDispatched(t).press("1 space h x enter").see("round 1", "plan out of date", "held")
	s.press("2").see("[x] V1").press("u u u").see("round 1").seeNo("out of date").wantTrucks("CA", "V1")
}

func TestALaterExportJoinsTheDay(t *testing.T) {
	s := halfDispatched(t).press("1 enter 3500 enter")
	later := smallDay()
	later.Orders[2].Kg, later.Orders[3].ID = 5000, "PF"
	s.workbook("later.xlsx", later)
	s.press("o later enter").see("It lacks 1 order").press("down enter").see("its weight changed from 4,000 kg. Your correction stands", "PF (Delta, 4,000 kg): new", "PD (Delta, 4,000 kg): no longer in the sheet")
	s.press("esc").see("7.5 t of", "2 dispatched", "1 held")
	// Opening the morning's file again goes on from the later one.
	s.open(s.options.File).see("7.5 t of", "resumed")
}

func TestWhatLeftStaysGoneAndWhatWaitedGoesFirst(t *testing.T) {
	s := halfDispatched(t)
	tomorrow := smallDay()
	tomorrow.Date = tomorrow.Date.AddDate(0, 0, 1)
	tomorrow.Orders = []domain.Order{tomorrow.Orders[0], {ID: "PN", Customer: "CB", Kg: 9000, Entered: tomorrow.Date.Add(-8 * time.Hour)}}
	s.open(s.workbook("day.xlsx", tomorrow)).see("1 order left on another day; 2 orders wait from an earlier day", "› PC", "2 days old", "gone before")
	s.press("2 down space down space p").wantTrucks("CC", "V1").wantTrucks("CD", "V1").wantTrucks("CB").wantTrucks("CA")
	s.press("2 down space down space p").wantTrucks("CA").press("1 end space").see("Ship order PA again?").press("enter p")
	if len(s.trucksOf("CA")) == 0 {
		t.Error("it does not ship on her say")
	}
}

func TestACarriedOrderGetsTodaysHours(t *testing.T) {
	s := halfDispatched(t)
	saturday := smallDay()
	saturday.Date, saturday.Orders = saturday.Date.AddDate(0, 0, 4), []domain.Order{{ID: "PN", Customer: "CB", Kg: 500}}
	s.open(s.workbook("day.xlsx", saturday)).see("Charlie 4,000 80 08:00–13:00")
}

func TestOrdersWithoutNumbersAreKnownByTheirContent(t *testing.T) {
	s := newStory(t)
	s.options.Source.Depot = s.workbook("book.xlsx", smallDay())
	s.open(s.file("orders.csv", "Cód. cliente;Peso (kg)\nCA;4000\nCB;1000\n")).press("p d enter")
	s.file("orders.csv", "Cód. cliente;Peso (kg)\nCC;3000\nCB;500\nCA;4000\n")
	s.press("r esc 1").see("2 orders · 2 customers · 3.5 t · 2 dispatched")
	s.options.Source.Date = smallDay().Date.AddDate(0, 0, 1)
	s.open(s.file("orders.csv", "Cód. cliente;Peso (kg)\nCA;4000\n")).see("3 orders · 3 customers · 7.5 t").seeNo("gone")
}

func TestHistoryListsAndExportsPastRounds(t *testing.T) {
	s := halfDispatched(t)
	cost := s.Now().Rounds[0].Plan.Cost
	s.options.Source.Date = smallDay().Date.AddDate(0, 0, 2)
	s.open(s.options.File).press("h").see("2026-03-03 Tuesday 1 8 t " + s.Lang.Money(cost) + " " + s.Lang.Money(cost/8))
	s.press("v").see("Bravo").press("esc enter enter")
	if text := s.exportedText(); !strings.Contains(text, "Bravo") || !strings.Contains(s.exports()[0], "2026-03-03") {
		t.Errorf("%s holds:\n%s", s.exports()[0], text)
	}
}

func TestChangingTheDateKeepsHerWork(t *testing.T) {
	s := begin(t, smallDay()).press("2 space t 7/3 enter").see("Saturday 2026-03-07", "[ ] V1").press("1").see("08:00–13:00")
	s.press("r").see("2026-03-07").open(s.options.File).see("2026-03-07", "16 t of 22 t")
}

func TestOpeningAgainResumesAndStillUndoes(t *testing.T) {
	s := halfDispatched(t).press("2 down space p 4 space")
	before := s.Now()
	s.open(s.options.File).see("resumed")
	if !reflect.DeepEqual(s.Now(), before) || !s.Dialogs.Empty() {
		t.Fatalf("resumed as %+v, want %+v", s.Now(), before)
	}
	s.press("u u u u").see("Undone: dispatch of round 1").press("o").pick("over").press("enter enter").see("16 t of 32 t", "no plan")
}

func TestADamagedStateIsReportedAndTheLastGoodOneUsed(t *testing.T) {
	s := begin(t, smallDay()).press("2 space down space")
	saved, err := filepath.Glob(filepath.Join(s.options.StateDir, "*", "2026-03-03", "*.json"))
	s.must(err)
	s.must(os.Truncate(saved[len(saved)-1], 2000))
	s.open(s.options.File).see("A saved file is damaged").press("2").see("[ ] V1", "[x] V2").press("n").see("Damaged file").press("esc").seeNo("damaged")
}

func TestASecondConsoleIsToldAndCannotDispatch(t *testing.T) {
	first := begin(t, smallDay()).press("2 space")
	second := newStory(t)
	second.options = first.options
	second.open(first.options.File).see("Another console", "16 t of 22 t").press("p d").see("Dispatch from the other console").press("enter q")
	if !second.ended || first.open(first.options.File).Now().Plan != nil {
		t.Error("the second console did not quit, or saved its plan")
	}
}

func TestWorkGoesOnWhenTheDiskRefuses(t *testing.T) {
	s := begin(t, smallDay())
	folders, err := filepath.Glob(filepath.Join(s.options.StateDir, "*", "2026-03-03"))
	s.must(err)
	s.must(os.RemoveAll(folders[0]))
	s.must(os.WriteFile(folders[0], nil, 0o600)) // a file in the folder's place refuses even the administrator
	s.press("2 space p r").see("Nothing is being saved", "16 t of 22 t", "R$").press("q").see("Quit without saving?").press("esc")
	s.saver.Failure = &fs.PathError{Op: "save", Path: folders[0], Err: syscall.ENOSPC}
	s.see("Nothing is being saved. The disk is full.")
	s.must(os.Remove(folders[0]))
	s.press("1").seeNo("Nothing is being saved").open(s.options.File).see("16 t of 22 t", "R$")
}
