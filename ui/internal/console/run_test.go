package console

import (
	"bytes"
	"context"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
)

func TestTheRealLoopSavesBeforeItEnds(t *testing.T) {
	s := newStory(t)
	s.options.File = s.workbook("day.xlsx", smallDay())
	s.must(newApp(t.Context(), s.options, s.around).run(false, tea.WithInput(strings.NewReader("2 pe\rq")), tea.WithOutput(&bytes.Buffer{})))
	s.open(s.options.File).see("16 t of 22 t", "R$")
	if len(s.exports()) != 1 {
		t.Errorf("exports: %v", s.exports())
	}
}

func TestAPanicInAJobRestoresTheTerminal(t *testing.T) {
	s := newStory(t)
	var terminal bytes.Buffer
	a := newApp(t.Context(), s.options, s.around)
	a.Jobs.Start("broken", func(context.Context, func(func())) func() { panic("on purpose, to test the recovery") })
	err := a.run(false, tea.WithInput(nil), tea.WithOutput(&terminal), tea.WithAltScreen())
	if err == nil || !strings.Contains(err.Error(), "internal error") || !strings.Contains(terminal.String(), ansi.ResetModeAltScreenSaveCursor) {
		t.Errorf("ended with %v, after %q", err, terminal.String())
	}
}
