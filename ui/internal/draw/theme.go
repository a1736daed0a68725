package draw

import (
	"strings"
	"sync"

	"github.com/charmbracelet/lipgloss"

	"despacho/domain"
)

// truckColours tell neighbours in the fleet apart. Each pair is for a light and for a dark background.
var truckColours = [...]lipgloss.AdaptiveColor{
	{Light: "26", Dark: "75"},   // blue
	{Light: "166", Dark: "215"}, // orange
	{Light: "28", Dark: "114"},  // green
	{Light: "162", Dark: "211"}, // pink
	{Light: "30", Dark: "80"},   // teal
	{Light: "92", Dark: "141"},  // violet
	{Light: "136", Dark: "221"}, // yellow
	{Light: "94", Dark: "137"},  // brown
	{Light: "24", Dark: "153"},  // steel
	{Light: "64", Dark: "149"},  // lime
	{Light: "89", Dark: "176"},  // orchid
	{Light: "124", Dark: "167"}, // brick
}

// Theme holds the styles for one terminal: light, dark or, under NO_COLOR or in a pipe, none at all.
type Theme struct {
	Plain, Strong, Muted, Faint lipgloss.Style // from ordinary text to rules and backgrounds
	Accent, Good, Warn, Bad     lipgloss.Style
	Selected                    lipgloss.Style // lost under NO_COLOR: show Cursor as well

	strong, muted, faint, warn, bad ink
	bands                           [2]ink // of neighbouring rows' windows
	picked                          livery
	liveries                        [len(truckColours)]livery

	mutex sync.Mutex
	fleet map[domain.VehicleID]*livery
}

// Cursor marks the selected row.
const Cursor = "›"

// livery is a truck's colour as text, and as the ground of a label.
type livery struct {
	style       lipgloss.Style
	line, label ink
}

// NewTheme returns the theme for the renderer's terminal. It asks the terminal for its background, so call it
// before anything else reads the keyboard.
func NewTheme(r *lipgloss.Renderer) *Theme {
	colour := func(light, dark string) lipgloss.Style {
		return r.NewStyle().Foreground(lipgloss.AdaptiveColor{Light: light, Dark: dark})
	}
	paint := func(c lipgloss.AdaptiveColor) livery {
		style := r.NewStyle().Foreground(c)
		return livery{style, inkOf(style), inkOf(colour("231", "16").Background(c).Bold(true))}
	}
	t := &Theme{
		Plain: r.NewStyle(), Strong: r.NewStyle().Bold(true), Muted: colour("242", "246"), Faint: colour("250", "240"),
		Accent: colour("26", "75").Bold(true), Good: colour("28", "114"), Warn: colour("130", "214"),
		Bad: colour("160", "203").Bold(true), Selected: r.NewStyle().Reverse(true),
		picked: paint(lipgloss.AdaptiveColor{Light: "16", Dark: "231"}),
		fleet:  map[domain.VehicleID]*livery{},
	}
	t.strong, t.muted, t.faint, t.warn, t.bad = inkOf(t.Strong), inkOf(t.Muted), inkOf(t.Faint), inkOf(t.Warn), inkOf(t.Bad)
	t.bands = [...]ink{inkOf(colour("249", "241")), inkOf(colour("245", "245"))}
	for i, c := range truckColours {
		t.liveries[i] = paint(c)
	}
	return t
}

// Meet gives the next colours to the trucks that have none yet. A truck then keeps its colour, however the fleet
// is reordered or grows.
func (t *Theme) Meet(fleet []domain.Vehicle) {
	for i := range fleet {
		t.livery(fleet[i].ID)
	}
}

// Truck returns the style of a truck's text.
func (t *Theme) Truck(id domain.VehicleID) lipgloss.Style { return t.livery(id).style }

func (t *Theme) livery(id domain.VehicleID) *livery {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.fleet[id] == nil {
		t.fleet[id] = &t.liveries[len(t.fleet)%len(t.liveries)]
	}
	return t.fleet[id]
}

// ink is a style reduced to its escape codes, since lipgloss is too slow to call for each cell of a picture.
type ink struct{ on, off string }

func inkOf(style lipgloss.Style) ink {
	on, off, _ := strings.Cut(style.Render("x"), "x")
	return ink{on, off}
}

func (i ink) paint(text string) string { return i.on + text + i.off }
