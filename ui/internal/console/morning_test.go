package console

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/io/dayfile"
	"despacho/io/export"
	"despacho/sample"
)

// exportedText returns every cell of the only export.
func (s *story) exportedText() string {
	s.Helper()
	if len(s.exports()) != 1 {
		s.Fatalf("exports: %v\n%s", s.exports(), s.screen())
	}
	book, err := excelize.OpenFile(s.exports()[0])
	s.must(err)
	defer func() { s.must(book.Close()) }()
	var text strings.Builder
	for _, sheet := range book.GetSheetList() {
		rows, err := book.GetRows(sheet)
		s.must(err)
		for _, row := range rows {
			text.WriteString(strings.Join(row, "|") + "\n")
		}
	}
	return text.String()
}

func (s *story) dayFile(day *domain.Day) string {
	data, err := dayfile.Encode(day)
	s.must(err)
	return s.file("day.json", string(data))
}

func TestUntickPlanReadExport(t *testing.T) {
	s := begin(t, smallDay()).see("4 orders", "16 t of 32 t", "no plan").seeNo("not today")
	s.press("2 space").see("[ ] V1", "16 t of 22 t", "T10 1 of 2")
	s.press("p").see("[4 Routes]", "V2", "V3", "Search R$", "H_cp R$", "H_sp R$", "than H_").seeNo("V1")
	s.press("5").see("Alfa", "█V3", "window").press("/ delta").see("› Delta").press("esc space").see("driving")
	s.press("6").see("V2 (1 of 2)").press("right").see("V3 (2 of 2)")
	s.press("e enter").see("Exported:")
	if text := s.exportedText(); strings.Contains(text, "V1") || !strings.Contains(text, "V2") {
		t.Errorf("the unticked truck is in the workbook, or a ticked one is not:\n%s", text)
	}
	data, err := os.ReadFile(s.exports()[0])
	s.must(err)
	read, err := export.ReadPlan(data, s.Scene.Day)
	s.must(err)
	if read.Plan.Cost.Rounded() != s.Now().Plan.Cost.Rounded() || len(domain.Check(s.Scene.Day, read.Plan)) > 0 {
		t.Errorf("the workbook holds %+v", read.Plan)
	}
	s.press("q")
	if !s.ended {
		t.Error("q does not quit")
	}
}

func TestKeysTypedAheadAreNotLost(t *testing.T) {
	s := begin(t, smallDay()).rush("2 space pe enter d enter q")
	s.until(func() bool { return s.ended })
	if len(s.Now().Rounds) != 1 || strings.Contains(s.exportedText(), "V1") {
		t.Errorf("rounds: %+v", s.Now().Rounds)
	}
}

func TestAPlanOutOfDateIsNeverSent(t *testing.T) {
	s := begin(t, smallDay()).press("e").see("no plan yet").press("enter p 1 space").see("plan out of date")
	s.press("e").see("cannot be exported").press("enter d enter")
	if len(s.exports())+len(s.Now().Rounds) > 0 {
		t.Fatal("it was sent")
	}
	s.press("u").seeNo("out of date").press("e enter").see("Exported:")
}

func TestExportNeverOverwritesUnasked(t *testing.T) {
	s := begin(t, smallDay())
	input, _ := os.ReadFile(s.options.File)
	s.press("p e day enter").see("input file").press("esc e nowhere/plan enter").see("folder does not exist").press("esc")
	if after, _ := os.ReadFile(s.options.File); !bytes.Equal(input, after) {
		t.Fatal("the input was written to")
	}
	s.press("e enter e enter")
	if len(s.exports()) != 2 {
		t.Fatalf("exports: %v", s.exports())
	}
	s.press("e " + filepath.Base(s.exports()[0]) + " enter").see("Replace the file?").press("enter").see("Exported:")
}

func TestPlanningShowsItsBestAndEscKeepsIt(t *testing.T) {
	s := newStory(t)
	s.around.limits.Iterations = 1 << 40
	s.open(s.dayFile(randomday.New(1, randomday.Shape{Customers: 60, Trucks: 25})))
	s.rush("p").until(func() bool { return s.Scene.Live }).see("Search ░", "R$", "stop and keep the best").rush("5").see("unloading")
	shown := s.Scene.Plan
	s.rush("esc").until(func() bool { return !s.planner.Running() }).see("The best plan so far stays")
	if kept := s.Now().Plan; kept.Shipped() < shown.Shipped() || kept.Shipped() == shown.Shipped() && kept.Cost > shown.Cost {
		t.Errorf("kept %v after showing %v", kept.Cost, shown.Cost)
	}
}

func TestMethodsAndProof(t *testing.T) {
	s := newStory(t)
	s.open(s.dayFile(sample.WorkedExample())).press("m").pick("exact").press("enter p").see("R$ 2,267.81 · optimal")
	s.press("6").see("no coordinates")
	s.press("m").pick("H_sp").press("enter 4 p").see("H_sp R$", "Search ships").seeNo("optimal")
	t.Setenv("PATH", "")
	s.press("m").pick("milp").press("enter p").see("needs CBC or HiGHS")
}

func TestEditingOrders(t *testing.T) {
	s := begin(t, smallDay()).press("2 space down down space 1") // one truck is left, for two orders
	s.press("p").wantTrucks("CA", "V2").wantTrucks("CB", "V2").wantTrucks("CD")
	s.press("1").see("waiting").pick("delta").see("one more truck").press("! p").wantTrucks("CD", "V2").wantTrucks("CB")
	s.press("1").see("› PD", "urgent").pick("alfa").press("space p").wantTrucks("CA").wantTrucks("CB", "V2")
	s.press("1 / bravo enter").seeNo("Charlie").press("enter heavy enter").see("Type the weight")
	s.press("2,5t tab 14h tab 9 enter").see("must close after").press("esc enter 2,5t tab 14h tab 1730 enter").see("2,500 50 14:00–17:30")
	if stop := s.press("p").Now().Plan.StopOf("V2", "CB"); stop.Kg() != 2500 || stop.Start < domain.At(14, 0) {
		t.Errorf("the stop is %+v", stop)
	}
}

func TestEditingTheFleet(t *testing.T) {
	s := begin(t, smallDay()).press("2 down + 1 space down space p").wantTrucks("CD", "V2") // V2 is now first in the queue
	s.press("2 enter 10:30 enter").see("10:30").press("down space down space p")
	if depart := s.Now().Plan.Routes[0].Depart; depart != domain.At(10, 30) {
		t.Errorf("it leaves at %v", depart)
	}
	s.press("2 a v1 enter").see("not in the fleet yet").press("ABC1D23 tab right tab 9,5 tab 0,5 enter").see("Where may ABC1D23 enter?", "[x] enters Delta")
	s.press("space").see("[ ] barred Delta").press("enter p").wantTrucks("CD", "V2")
	want := domain.Vehicle{ID: "ABC1D23", Type: "T12", Capacity: 9500, Rate: 0.5, Available: true}
	if got := s.Scene.Day.Vehicles[3]; got != want {
		t.Errorf("added %+v", got)
	}
	s.press("3").see("› Delta [yes] yes NO NO").press("a").see("[NO ] NO NO NO").press("end").see("no restrictions")
	s.press("3 right right right space p").wantTrucks("CD", "ABC1D23")
}

func TestTheStandardFleetStartsTheNextDay(t *testing.T) {
	s := begin(t, smallDay()).press("2 a V9 enter enter s enter")
	tomorrow := smallDay()
	tomorrow.Date = tomorrow.Date.AddDate(0, 0, 1)
	s.open(s.workbook("day.xlsx", tomorrow)).press("2").see("[x] V9").press("end x up space").seeNo("V9").see("[ ] V2")
	s.press("s down enter").see("[x] V9", "[x] V2").press("s end enter").seeNo("V9")
}

func TestWhatOneMoreTruckWouldDo(t *testing.T) {
	s := begin(t, smallDay()).press("2 space down down space p w").see("› PC", "fleet full", "What one more truck would do")
	s.see("10 t · T10 +8 t +2 orders +R$", "12 t · T12 +8 t +2 orders +R$")
	s.press("down down enter").see("New truck").press("enter enter p").seeNo("Waiting")
}

func TestHostileTextStaysText(t *testing.T) {
	day := smallDay()
	day.Depot.Name, day.Customers[0].Name, day.Vehicles[0].Type, day.Orders[0].Product = "\x1b[2J", "A\x1b[2J\n水泥", "\x1b[2J", "\x1b[2J"
	s := newStory(t)
	s.open(s.dayFile(day))
	for _, key := range strings.Fields("enter esc 2 enter esc 3 p down v esc 5 6 1 f esc") {
		if view := s.press(key).View(); strings.Contains(view, "\x1b[2J") || strings.Count(view, "\n") != 23 {
			t.Fatalf("after %s:\n%q", key, view)
		}
	}
}
