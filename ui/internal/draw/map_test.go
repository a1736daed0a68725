package draw

import (
	"io"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"

	"despacho/domain"
	"despacho/internal/osmtest"
	"despacho/internal/roadmap"
	"despacho/ui/internal/words"
)

// twoTowns has a route from Vale Alto to Porto Baixo, whose highway bends 1.5 km to the south.
func twoTowns(t *testing.T) *Map {
	atlas, err := roadmap.Open(t.Context(), osmtest.Towns().Write(t), roadmap.Options{})
	if err != nil {
		t.Fatal(err)
	}
	day := &domain.Day{
		Depot:     domain.Depot{Point: new(osmtest.At(0, 0))},
		Vehicles:  []domain.Vehicle{{ID: "V1"}},
		Customers: []domain.Customer{{ID: "C1", Name: "Cais", Point: new(osmtest.At(10_300, 0)), Precision: domain.ToDistrict}},
		Orders:    []domain.Order{{ID: "P1", Customer: "C1"}},
	}
	plan := &domain.Plan{Routes: []domain.Route{{Vehicle: "V1", Stops: []domain.Stop{{Customer: "C1"}}}}}
	return Pen{Theme: NewTheme(lipgloss.NewRenderer(io.Discard)), Lang: words.English, Ground: NewGround(atlas)}.Map(day, plan)
}

func TestAMapHasRoadsNamesAndItsCredit(t *testing.T) {
	m := twoTowns(t)
	picture := m.Render(80, 20, 0)
	for _, text := range []string{"Vale Alto", "Porto Baixo", "≈Cais", roadmap.Credit} {
		if !strings.Contains(picture, text) {
			t.Errorf("no %s in\n%s", text, picture)
		}
	}
	if _, to := cornersOf(m.path(0)); to.south < 1.45 {
		t.Errorf("the route reaches %.2f km south, and the highway 1.5", to.south)
	}
}

func TestZoomingAndPanningKeepToTheSheet(t *testing.T) {
	m := twoTowns(t)
	m.Render(80, 20, 0)
	view := m.Zoom(Viewport{}, 3)
	if picture := m.RenderView(80, 20, 0, view); strings.Contains(picture, "Cais") || strings.Contains(picture, "Depot") {
		t.Errorf("the ends are in a view of the middle:\n%s", picture)
	}
	if picture := m.RenderView(80, 20, 0, m.Pan(view, -10, 0)); !strings.Contains(picture, "Depot") {
		t.Errorf("the depot is not to the west:\n%s", picture)
	}
	for _, factor := range []float64{1e-9, 0.1, 1, 1e9} {
		for _, steps := range []int{-1000, 0, 3} {
			for _, size := range [][2]int{{1, 1}, {30, 4}, {200, 50}} {
				lines := strings.Split(m.RenderView(size[0], size[1], 0, m.Pan(m.Zoom(Viewport{}, factor), steps, steps)), "\n")
				if len(lines) != size[1] || Width(lines[0]) > size[0] || Width(lines[len(lines)-1]) > size[0] {
					t.Errorf("zoom %v and %d steps do not fit %v", factor, steps, size)
				}
			}
		}
	}
}
