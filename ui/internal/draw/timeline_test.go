package draw

import (
	"strings"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/sample"
	"despacho/solve"
)

// workedPlan is the optimum of the worked example, in which V1 waits 59 minutes for the dock of customer 1.
func workedPlan(day *domain.Day) *domain.Plan {
	stop := func(n string, kg domain.Kg) domain.Stop {
		return domain.Stop{Customer: domain.CustomerID("C" + n), Loads: []domain.Load{{Order: domain.OrderID("P" + n), Kg: kg}}}
	}
	return domain.Schedule(day, &domain.Plan{Routes: []domain.Route{
		{Vehicle: "V1", Stops: []domain.Stop{stop("4", 6000), stop("5", 4000), stop("1", 3600)}},
		{Vehicle: "V2", Stops: []domain.Stop{stop("3", 800), stop("1", 14400), stop("2", 800)}},
	}})
}

func TestTheTimelineOfTheWorkedExample(t *testing.T) {
	day := sample.WorkedExample()
	day.Customers[1].Closed = []domain.Period{{From: domain.At(12, 0), To: domain.At(13, 0)}}
	day.Customers[2].Booked = []domain.Period{{From: domain.At(12, 0), To: domain.At(13, 30)}}
	for view, want := range map[View]string{
		ByCustomer: `
               08    09    10    11    12    13    14    15    16    17    18    19
               ┬─────┬─────┬─────┬─────┬─────┬─────┬─────┬─────┬─────┬─────┬─────┬
  Cliente 4    ░░░░░░░░█V1██████░░░░░░░·     ·     ·     ·     ·     ·     ·     ·
  Cliente 5    ░░░░░░░░░░░░░░░░░░█V1███░░░░░░·     ·     ·     ·     ·     ·     ·
  Cliente 1 2× ·     ·     ·     ·     ░░░░░░░░░░█V2 · 14.4 t███▐V1 · 3.6 t████░░·
               ·     ·     ·     ·     ·     ·     ·     ·└─────┘ V1 waits 59 min·
  Cliente 3    ░░░░░░░█V2██████░░░░░░░░▒▒▒▒▒▒▒▒▒░░░·     ·     ·     ·     ·     ·
  Cliente 2    ·     ·     ░░░░░░░░░░░░××××××░░░░░░░░░░░░░░░░░░░░░░█V2███░░·     ·

  █ unloading  ░ window  × break  ▒ other round  └┘ queue`,
		ByTruck: `
     08    09   10    11   12    13   14    15   16    17   18    19   20    21   22
     ┬─────┬────┬─────┬────┬─────┬────┬─────┬────┬─────┬────┬─────┬────┬─────┬────┬
  V1 ├───────█Clien…4▐Cli…5─────────────────░░░░░█Cliente 1████───────────────┤   ·
  V2 ├─────█Client…3────────────────█Cliente 1███───█Cli…2────────────────┤  ·    ·

  █ unloading  ─ driving  ░ waiting`,
	} {
		if got := "\n" + plainPen().Timeline(day, workedPlan(day), view).Print(84); got != want {
			t.Error(got)
		}
	}
}

func TestTheCursorMovesToTheNearestBarAndShowsItsDetails(t *testing.T) {
	day := sample.WorkedExample()
	timeline := plainPen().Timeline(day, workedPlan(day), ByTruck)
	timeline.Select(domain.Visit{Route: 1, Stop: 1})
	timeline.Move(-1, 0)
	frame := timeline.Render(80, 12)
	if visit, _ := timeline.Selected(); visit != (domain.Visit{Route: 0, Stop: 2}) {
		t.Error(visit)
	}
	for _, want := range []string{Cursor + " V1", glyphPicked, "3,600 kg · 2/2", "waits 59 min for the dock"} {
		if !strings.Contains(frame, want) {
			t.Errorf("no %q in\n%s", want, frame)
		}
	}
}

func TestScrollingReachesEveryRow(t *testing.T) {
	day := randomday.New(3, randomday.Shape{Customers: 30, Trucks: 8, Fill: 1.3})
	timeline := plainPen().Timeline(day, planOf(t, day, solve.Options{Iterations: 50}), ByCustomer)
	if len(timeline.rows) != 30 {
		t.Fatal(len(timeline.rows), "rows")
	}
	for _, r := range timeline.rows {
		if frame := timeline.Render(120, 12); !strings.Contains(frame, Cursor+" "+r.name) {
			t.Fatalf("the cursor is not on %s:\n%s", r.name, frame)
		}
		timeline.Move(1, 0)
	}
}
