package console

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"despacho/ui/internal/draw"
)

func (s *story) clickAt(x, y, times int) *story {
	s.terminal.last.when = time.Time{}
	s.terminal.now = s.around.clock
	for range times {
		s.send(tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress})
		s.send(tea.MouseMsg{X: x, Y: y, Action: tea.MouseActionRelease})
		s.settle()
	}
	return s
}

// locate returns where a text first stands on the screen.
func (s *story) locate(text string) (x, y int) {
	s.Helper()
	for y, line := range strings.Split(s.screen(), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return draw.Width(before), y
		}
	}
	s.Fatalf("%q is not on the screen:\n%s", text, s.screen())
	return 0, 0
}

func (s *story) click(text string) *story {
	s.Helper()
	x, y := s.locate(text)
	return s.clickAt(x, y, 1)
}

func (s *story) doubleClick(text string) *story {
	s.Helper()
	x, y := s.locate(text)
	return s.clickAt(x, y, 2)
}

func TestAMorningWithTheMouseAlone(t *testing.T) {
	s := newStory(t).open("").doubleClick("Sample day").see("Depósito Sabiá")
	s.click("2 Fleet").click("V03").see("› [x] V03")
	_, y := s.locate("V02")
	x, _ := s.locate("[x]")
	s.clickAt(x+1, y, 1).see("› [ ] V02").click("p plan").see("[4 Routes]", "R$")
	s.click("d dispatch").click("[ cancel ]").seeNo("Dispatch round").click("d dispatch").click("[ dispatch ]").see("Round 1 dispatched")
}

func TestADoubleClickOnAKeyPressesItOnce(t *testing.T) {
	s := begin(t, smallDay()).press("p").doubleClick("d dispatch").see("Dispatch round 1")
	if len(s.Now().Rounds) > 0 {
		t.Error("the second click confirmed the dialog")
	}
}

func TestClicksInAGridAFormAndTheTimeline(t *testing.T) {
	s := begin(t, smallDay()).press("3")
	x, _ := s.locate("V2")
	_, y := s.locate("Bravo")
	s.clickAt(x, y, 1).see("V2 may not enter Bravo")
	s.press("p 5").click("Charlie").see("› Charlie").doubleClick("Bravo")
	if s.Dialogs.Empty() {
		t.Errorf("a double click is not Enter:\n%s", s.screen())
	}
	s.press("esc e").click("Format").click("workbook and PDF").see("only the PDF").click("‹").see("workbook and PDF")
}

func TestRandomClicksNeverBreakTheConsole(t *testing.T) {
	t.Setenv("PATH", "") // no MILP solver
	s, random := newStory(t), rand.New(rand.NewPCG(1, 2))
	s.around.limits.Iterations = 20
	s.open(s.workbook("day.xlsx", smallDay())).press("p")
	for range 600 {
		s.clickAt(random.IntN(82)-1, random.IntN(26)-1, 1+random.IntN(2))
		if strings.Contains(s.View(), "\x1b_") {
			t.Fatalf("a mark reached the terminal: %q", s.View())
		}
		if !s.Dialogs.Empty() && s.Dialogs.TakesPaths() { // stay in the story's folder
			s.Dialogs.CloseAll()
		}
		s.leaving = staying
	}
}

func TestHelpOpensOnEveryScreen(t *testing.T) {
	s := newStory(t).open("").press("?").see("Keys", "drag the file").press("?").see("Sample day").seeNo("Filter")
	s.open(s.workbook("day.xlsx", smallDay())).press("p")
	for _, way := range []string{"1", "6", "1 /", "m", "c", "e", "d", "n", "o"} {
		before := s.press(way).screen()
		if after := s.press("?").see("Keys").press("esc").screen(); after != before {
			t.Errorf("after %s, the help left\n%s\nof\n%s", way, after, before)
		}
		s.press("esc")
	}
	s.press("e why?").see("why?", "F1 help")
}
