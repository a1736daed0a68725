package console

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"despacho/ui/internal/console/edge"
)

// onWindows makes the story's terminal that of Windows 10.
func (s *story) onWindows() *story {
	s.terminal.keyboard.Windows, s.terminal.glyphs = true, edge.Simple
	return s
}

// burst sends keys with no pause between them, and then falls quiet.
func (s *story) burst(keys ...tea.KeyMsg) *story {
	for _, key := range keys {
		s.send(key)
	}
	s.send(quietMsg(s.terminal.keysSeen))
	return s.settle()
}

func character(r rune) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}} }

// keyIn types at a person's pace. A zero stands for Ctrl, Caps Lock or a dead key.
func (s *story) keyIn(text string) *story {
	for _, r := range text {
		s.burst(character(r))
	}
	return s
}

// drop sends a text as Windows pastes it.
func (s *story) drop(text string) *story {
	var keys []tea.KeyMsg
	for _, r := range text {
		keys = append(keys, character(r))
	}
	return s.burst(keys...)
}

func TestWindowsCtrlVInThePicker(t *testing.T) {
	s := newStory(t)
	s.desktop.clipboard = `"` + s.workbook("São João.xlsx", smallDay()) + "\"\r\n"
	s.open("").onWindows().keyIn("\x00").seeNo("Filter").burst(tea.KeyMsg{Type: tea.KeyCtrlV}).see("16 t of 32 t")
}

func TestWindowsModifiersAreNoKeys(t *testing.T) {
	s := begin(t, smallDay()).onWindows().keyIn("pe").see("plan-2026-03-03-round-1")
	s.keyIn("\x00").burst(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{0}, Alt: true}).see("Export round 1", "plan-2026-03-03-round-1")
}

func TestWindowsDeadKeys(t *testing.T) {
	day := smallDay()
	day.Customers[1].Name = "São Bento"
	begin(t, day).onWindows().keyIn("/S\x00ão B").see("São Bento", "1 row")
}

func TestWindowsPasteRunsNoKeys(t *testing.T) {
	s := begin(t, smallDay()).onWindows().keyIn("p")
	s.drop(`D:\pedidos\dia.xlsx`).seeNo("Dispatch round").press("esc").drop("despachar pedido").see("not a file's path")
	if len(s.Now().Rounds) > 0 || len(s.exports()) > 0 {
		t.Errorf("a paste ran as keys:\n%s", s.screen())
	}
	next := smallDay()
	next.Date, next.Depot.Name = next.Date.AddDate(0, 0, 1), "Other yard"
	s.drop(`"` + s.workbook("next day.xlsx", next) + `"`).see("2026-03-04")
}

func TestTheMapSuitsTheTerminalUnlessSheSaysOtherwise(t *testing.T) {
	s := begin(t, smallDay()).onWindows().keyIn("p6")
	hasBraille := func() bool {
		return strings.ContainsFunc(s.terminal.View(), func(r rune) bool { return r>>8 == 0x28 })
	}
	if hasBraille() || !strings.Contains(s.terminal.View(), "|") {
		t.Error(s.terminal.View())
	}
	s.keyIn("c").click("Map lines").press("left enter")
	s.open(s.options.File).onWindows().keyIn("6")
	if !hasBraille() {
		t.Error(s.terminal.View())
	}
}

func TestANameThatWindowsRefuses(t *testing.T) {
	if filepath.Separator != '\\' {
		t.Skip("other systems take the name")
	}
	s := begin(t, smallDay()).press("p e plan-8:30 enter").see("Windows takes no name")
	if _, err := os.Stat(filepath.Join(s.dir, "plan-8")); err == nil {
		t.Error("it was written as a hidden stream")
	}
}
