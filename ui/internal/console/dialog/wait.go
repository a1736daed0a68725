package dialog

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Wait shows long work, which Esc stops. Whoever does the work moves it on, and closes it.
type Wait struct {
	Title, Text string
	Step        string
	Done        float64 // from 0 to 1
	Stop        func()
}

// Close takes a dialog away, wherever it is in the stack.
func (s *Stack) Close(d Dialog) {
	s.open = slices.DeleteFunc(s.open, func(open Dialog) bool { return open == d })
}

func (w *Wait) size() (string, int)      { return w.Title, usualWidth }
func (w *Wait) typist() func(tea.KeyMsg) { return nil }

func (w *Wait) body(pen draw.Pen, width, height int) []string {
	bar := pen.Theme.Accent.Render(draw.Meter(w.Done, width/2)) + " " + pen.Lang.Percent(w.Done, 0) + "  " + w.Step
	return atMost(append([]string{bar, ""}, paragraphs([]string{w.Text}, width)...), height)
}

func (w *Wait) keys(l words.Lang, closeIt func()) keys.Table {
	return keys.Table{{Keys: "esc", Short: l.Say("parar", "stop"), Do: keys.Just(func() {
		closeIt()
		w.Stop()
	})}}
}
