package draw

import (
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/sample"
	"despacho/solve"
	"despacho/ui/internal/words"
)

func penFor(profile termenv.Profile, dark bool) Pen {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(profile)
	renderer.SetHasDarkBackground(dark)
	return Pen{Theme: NewTheme(renderer), Lang: words.English}
}

func plainPen() Pen { return penFor(termenv.Ascii, true) }

func planOf(tb testing.TB, day *domain.Day, options solve.Options) *domain.Plan {
	result, err := solve.Solve(tb.Context(), day, options)
	if err != nil {
		tb.Fatal(err)
	}
	return result.Plan
}

// pictures returns everything that can be drawn of a plan. The first four fill the height.
func pictures(pen Pen, day *domain.Day, plan *domain.Plan, width, height int) []string {
	byCustomer, byTruck, plot := pen.Timeline(day, plan, ByCustomer), pen.Timeline(day, plan, ByTruck), pen.Map(day, plan)
	byCustomer.Move(height, 1)
	return []string{
		byCustomer.Render(width, height), byTruck.Render(width, height), plot.Render(width, height, -1), plot.Render(width, height, 0),
		byCustomer.Print(width), pen.Routes(day, plan).Print(width), pen.Summary(day, plan, width),
	}
}

func TestEveryPictureKeepsItsSizeAndNeedsNoColour(t *testing.T) {
	names := []string{"建材店 山田 建材店 山田", "Depo\u0301sito 👷‍♀️ São João", "\x1b[2J\x1b]0;x\a\r\nbell", strings.Repeat("long ", 40)}
	for seed := range uint64(40) {
		day := randomday.New(seed, randomday.Shape{Customers: int(seed % 14), Trucks: int(seed % 5), Wild: seed%4 > 0})
		for i := range day.Customers {
			day.Customers[i].Name, day.Customers[i].City = names[i%len(names)], names[(i+1)%len(names)]
		}
		plan := planOf(t, day, solve.Options{Method: domain.HSP})
		for _, size := range [][2]int{{1, 1}, {7, 2}, {20, 5}, {41 + int(seed), 8}, {80, 20}, {200, 46}} {
			coloured := pictures(penFor(termenv.ANSI256, seed%2 == 0), day, plan, size[0], size[1])
			for i, picture := range pictures(plainPen(), day, plan, size[0], size[1]) {
				lines := strings.Split(picture, "\n")
				if i < 4 && len(lines) != size[1] || slices.ContainsFunc(lines, func(line string) bool { return Width(line) > size[0] }) {
					t.Fatalf("seed %d, picture %d does not fit %v:\n%s", seed, i, size, picture)
				}
				if strings.ContainsAny(picture, "\x1b\a\r") || !slices.Equal(strings.Fields(ansi.Strip(coloured[i])), strings.Fields(picture)) {
					t.Fatalf("seed %d, picture %d at %v:\n%s\nin colour:\n%s", seed, i, size, picture, coloured[i])
				}
			}
		}
	}
}

func TestAPlanOfUnknownIdsCanBeDrawn(t *testing.T) {
	plan := &domain.Plan{
		Routes:  []domain.Route{{Vehicle: "ghost", Stops: []domain.Stop{{Customer: "nobody", Start: 600, End: 600}}}, {Vehicle: "V01"}},
		Waiting: []domain.Waiting{{Order: "none", Reason: "whim"}},
	}
	all := strings.Join(pictures(plainPen(), sample.Day(), plan, 80, 20), "\n")
	for _, want := range []string{"ghost", "nobody", "whim"} {
		if !strings.Contains(all, want) {
			t.Errorf("%s is not shown", want)
		}
	}
}

func TestATruckKeepsItsColour(t *testing.T) {
	theme, fleet := penFor(termenv.ANSI256, true).Theme, sample.Day().Vehicles
	theme.Meet(fleet)
	before := theme.Truck("V02").Render("x")
	slices.Reverse(fleet)
	theme.Meet(append([]domain.Vehicle{{ID: "new"}}, fleet...))
	if after := theme.Truck("V02").Render("x"); after != before || after == theme.Truck("V03").Render("x") {
		t.Errorf("%q, then %q", before, after)
	}
}

func TestColumnsGiveWayInOrder(t *testing.T) {
	cells := []string{"Depósito Sabiá", "Americana", "900"}
	columns := Columns{{Min: 6}, {Spare: 1}, {Width: 5, Right: true}}
	columns.Widen(cells...)
	for width, want := range map[int]string{40: "Depósito Sabiá  Americana    900", 26: "Depósit…  Americana    900", 21: "Depósito Sabiá    900"} {
		if got := columns.Within(width).Row(cells...); got != want {
			t.Errorf("at %d: %q", width, got)
		}
	}
}

func TestANameKeepsItsTellingEnd(t *testing.T) {
	for name, want := range map[string]string{
		"Ipê": "Ipê", "Depósito do Sabiá": "…Sabiá", "Construtora Cedro 1": "Cedro 1", "Cliente 14": "Clie…14", "Casa Quero-quero": "Quero-…",
	} {
		if got := abridge(name, 7); got != want {
			t.Errorf("%s: %q", name, got)
		}
	}
}

func TestTheMapIsToScaleWithNorthUp(t *testing.T) {
	depot := domain.Point{Lat: -60} // where a degree of longitude is half as long
	day := &domain.Day{
		Depot:     domain.Depot{Point: &depot},
		Customers: []domain.Customer{{ID: "north", Point: &domain.Point{Lat: -59}}, {ID: "east", Point: &domain.Point{Lat: -60, Lon: 2}}},
		Orders:    []domain.Order{{Customer: "north"}, {Customer: "east"}},
	}
	plan := &domain.Plan{Routes: []domain.Route{{Vehicle: "V", Stops: []domain.Stop{{Customer: "north"}, {Customer: "east"}}}}}
	picture := plainPen().Map(day, plan).Render(80, 22, 0)
	find := func(mark string) (x, y int) {
		before, _, _ := strings.Cut(picture, mark)
		return Width(before[strings.LastIndex(before, "\n")+1:]), strings.Count(before, "\n")
	}
	depotX, depotY := find("■")
	northX, northY := find("1")
	eastX, eastY := find("2")
	if northX != depotX || eastY != depotY || depotY-northY != 20 || eastX-depotX < 39 || eastX-depotX > 41 {
		t.Errorf("equal distances are not 20 rows up and 40 columns right:\n%s", picture)
	}
	if got := plainPen().Map(sample.WorkedExample(), nil).Render(80, 5, -1); !strings.Contains(got, "no coordinates") {
		t.Error(got)
	}
}

func BenchmarkFrame(b *testing.B) {
	day := randomday.New(1, randomday.Shape{Customers: 1000, Trucks: 400})
	plan, pen := planOf(b, day, solve.Options{Iterations: 10}), penFor(termenv.ANSI256, true)
	timeline, plot := pen.Timeline(day, plan, ByCustomer), pen.Map(day, plan)
	for i, frame := range []func(){
		func() { timeline.Render(200, 46) },
		func() { plot.Render(200, 46, 3) },
		func() { pen.Timeline(day, plan, ByCustomer) },
		func() { pen.Routes(day, plan) },
	} {
		b.Run([]string{"timeline", "map", "prepare timeline", "prepare routes"}[i], func(b *testing.B) {
			for b.Loop() {
				frame()
			}
		})
	}
}
