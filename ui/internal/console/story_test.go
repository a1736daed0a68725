package console

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"despacho/domain"
	"despacho/io/export"
	"despacho/solve"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// story drives the console as an operator would. It waits for the jobs to end, never for the clock.
type story struct {
	testing.TB
	*app
	dir     string
	options Options
	around  surroundings
	ended   bool

	terminal *terminal
	desktop  *fakeDesktop
}

var namedKeys = map[string]tea.KeyType{
	"space": tea.KeySpace, "enter": tea.KeyEnter, "esc": tea.KeyEsc, "tab": tea.KeyTab, "delete": tea.KeyDelete,
	"up": tea.KeyUp, "down": tea.KeyDown, "left": tea.KeyLeft, "right": tea.KeyRight, "end": tea.KeyEnd,
}

func theme(profile termenv.Profile, dark bool) *draw.Theme {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(profile)
	renderer.SetHasDarkBackground(dark)
	return draw.NewTheme(renderer)
}

// newStory is set at 06:10 on the day of the deliveries, in English, with nothing open yet.
func newStory(t testing.TB) *story {
	dir, desktop := t.TempDir(), &fakeDesktop{}
	return &story{
		TB:      t,
		dir:     dir,
		desktop: desktop,
		options: Options{Lang: words.English, StateDir: filepath.Join(dir, "state")},
		around: surroundings{
			theme: theme(termenv.ANSI256, true), limits: solve.Options{Iterations: 2000, Threads: 1}, desktop: desktop,
			clock: func() time.Time { return time.Date(2026, 3, 3, 6, 10, 0, 0, time.UTC) },
		},
	}
}

// smallDay has two shops to the north and two to the south. The cheap trucks V1 and V2 take a pair each.
func smallDay() *domain.Day {
	day := &domain.Day{
		Date: time.Date(2026, 3, 3, 0, 0, 0, 0, time.UTC), Rules: domain.DefaultRules(),
		Depot: domain.Depot{Name: "Yard", Point: &domain.Point{Lat: -23, Lon: -47}, Open: domain.DefaultOpen, Close: domain.DefaultClose},
		Vehicles: []domain.Vehicle{
			{ID: "V1", Type: "T10", Capacity: 10000, Rate: 2, Available: true},
			{ID: "V2", Type: "T10", Capacity: 10000, Rate: 2, Available: true},
			{ID: "V3", Type: "T12", Capacity: 12000, Rate: 5, Available: true},
		},
	}
	for i, shop := range []struct {
		name     string
		lat, lon float64
	}{{"Alfa", -22.9, -47}, {"Bravo", -22.8, -47.05}, {"Charlie", -23.1, -47}, {"Delta", -23.25, -46.95}} {
		id := shop.name[:1]
		day.Customers = append(day.Customers, domain.Customer{
			ID: domain.CustomerID("C" + id), Name: shop.name, Point: &domain.Point{Lat: shop.lat, Lon: shop.lon},
			Open: domain.DefaultOpen, Close: domain.DefaultClose, Service: domain.DefaultService,
		})
		day.Orders = append(day.Orders, domain.Order{
			ID:       domain.OrderID("P" + id),
			Customer: domain.CustomerID("C" + id),
			Kg:       4000,
			Bag:      50,
			Entered:  day.Date.Add(time.Duration(i-14) * time.Hour),
		})
	}
	day.Customers[3].Barred = []string{"V3"}
	return day
}

// begin opens the console on a day saved as a workbook.
func begin(t testing.TB, day *domain.Day) *story {
	s := newStory(t)
	return s.open(s.workbook("day.xlsx", day))
}

func (s *story) must(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s *story) file(name, content string) string {
	path := filepath.Join(s.dir, name)
	s.must(os.WriteFile(path, []byte(content), 0o600))
	return path
}

func (s *story) workbook(name string, day *domain.Day) string {
	data, err := export.Template(day, words.Portuguese)
	s.must(err)
	return s.file(name, string(data))
}

// open starts the program, after closing the one before.
func (s *story) open(file string) *story {
	if s.app != nil {
		s.must(s.saver.Close())
	}
	s.options.File, s.ended = file, false
	a := newApp(s.Context(), s.options, s.around)
	s.Cleanup(func() { _ = a.saver.Close() }) // some stories end with a disk that refuses
	s.app, s.terminal = a, &terminal{app: a, now: time.Now}
	s.send(tea.WindowSizeMsg{Width: 80, Height: 24})
	return s.settle()
}

func (s *story) send(msg tea.Msg) {
	s.terminal.Update(msg)
	s.ended = s.leaving == leavingNow
}

// until hands the jobs' news to the console until the condition holds.
func (s *story) until(condition func() bool) *story {
	for !condition() {
		s.send(s.listen())
	}
	return s
}

func (s *story) settle() *story { return s.until(s.Jobs.Idle) }

// rush types keys, apart by spaces, without waiting for anything. A word that names no key is typed letter by letter.
func (s *story) rush(keys string) *story {
	for _, key := range strings.Fields(keys) {
		if kind, named := namedKeys[key]; key == "space" {
			s.send(tea.KeyMsg{Type: kind, Runes: []rune(" ")})
		} else if named {
			s.send(tea.KeyMsg{Type: kind})
		} else {
			s.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(key)})
		}
	}
	return s
}

// press is rush with a wait after each key.
func (s *story) press(keys string) *story {
	for _, key := range strings.Fields(keys) {
		s.rush(key).settle()
	}
	return s
}

func (s *story) pasteText(text string) *story {
	s.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
	return s.settle()
}

// pick puts the cursor on the first row that has the text.
func (s *story) pick(text string) *story {
	s.press("/ " + text)
	if s.Dialogs.Empty() {
		return s.press("esc")
	}
	return s
}

func (s *story) screen() string { return ansi.Strip(s.View()) }

// flat is the screen as one line, so that a text is found wherever it wraps.
func (s *story) flat() string {
	return strings.Join(strings.Fields(strings.ReplaceAll(s.screen(), "│", " ")), " ")
}

func (s *story) see(texts ...string) *story {
	s.Helper()
	for _, text := range texts {
		if !strings.Contains(s.flat(), text) {
			s.Fatalf("%q is not on the screen:\n%s", text, s.screen())
		}
	}
	return s
}

func (s *story) seeNo(text string) *story {
	s.Helper()
	if strings.Contains(s.flat(), text) {
		s.Fatalf("%q is on the screen:\n%s", text, s.screen())
	}
	return s
}

// trucksOf returns who takes a customer's load in the plan in hand.
func (s *story) trucksOf(customer domain.CustomerID) (trucks []domain.VehicleID) {
	for _, visit := range s.Now().Plan.Visits()[customer] {
		trucks = append(trucks, s.Now().Plan.Routes[visit.Route].Vehicle)
	}
	slices.Sort(trucks)
	return trucks
}

func (s *story) wantTrucks(customer domain.CustomerID, want ...domain.VehicleID) *story {
	s.Helper()
	if got := s.trucksOf(customer); !slices.Equal(got, want) {
		s.Fatalf("%s goes on %v, want %v:\n%s", customer, got, want, s.screen())
	}
	return s
}

func (s *story) exports() []string {
	paths, err := filepath.Glob(filepath.Join(s.dir, "plan*.xlsx"))
	s.must(err)
	return paths
}
