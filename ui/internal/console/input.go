package console

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/atotto/clipboard"
	tea "github.com/charmbracelet/bubbletea"

	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/pane"
	"despacho/ui/internal/console/typed"
)

// hold queues a key. Keys typed fast arrive joined, and Esc with the next one looks like Alt.
func (a *app) hold(msg tea.KeyMsg) {
	givesUp := len(a.held) == 0 && (msg.Type == tea.KeyEsc || msg.String() == "q" && a.Scene == nil)
	if id, waiting := a.Jobs.Awaited(); waiting && (givesUp || msg.Type == tea.KeyCtrlC) {
		a.Jobs.Drop(id)
		a.held = nil
		if a.Tell(a.Lang.Say("Cancelado.", "Cancelled.")); msg.Type == tea.KeyEsc {
			return
		}
	}
	if msg.Type == tea.KeyCtrlC && a.leaving == finishing {
		a.leaving = leavingNow
	}
	if altGr := msg.Type == tea.KeyRunes && isSymbol(msg.Runes[0]); msg.Alt && (!altGr || a.typist() == nil) {
		a.held = append(a.held, tea.KeyMsg{Type: tea.KeyEsc})
	}
	if msg.Alt = false; msg.Type != tea.KeyRunes || msg.Paste {
		a.held = append(a.held, msg)
		return
	}
	for _, letter := range msg.Runes {
		a.held = append(a.held, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{letter}})
	}
}

// isSymbol reports whether a character may have been typed with AltGr, which Windows reports as Alt.
func isSymbol(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

// typist returns what takes text just now: a form, or a list's filter.
func (a *app) typist() func(tea.KeyMsg) {
	if !a.Dialogs.Empty() {
		return a.Dialogs.Typist()
	}
	if a.Scene != nil {
		if listed, ok := a.tabs.current().(pane.Listed); ok && listed.List().Typing() {
			return listed.List().Type
		}
	}
	return nil
}

// bindings returns the keys that work just now: those of the place, and those of everywhere.
func (a *app) bindings() (local, global keys.Table) {
	switch typing := a.typist() != nil; {
	case !a.Dialogs.Empty() && typing:
		return a.Dialogs.Keys(a.Lang), nil
	case !a.Dialogs.Empty():
		return a.Dialogs.Keys(a.Lang), keys.Table{a.quitKey()}
	case typing:
		listed, _ := a.tabs.current().(pane.Listed)
		return listed.List().Keys(a.Lang), nil
	}
	return append(a.stopKeys(), a.tabs.keys()...), a.globalKeys()
}

// press acts on a key, or reports that it must wait for a job.
func (a *app) press(key tea.KeyMsg) (done bool) {
	if _, waiting := a.Jobs.Awaited(); waiting {
		return false
	}
	name := key.String()
	if name == " " {
		name = "space"
	}
	binding, bound := slices.Concat(a.bindings()).Find(name)
	if key.Type == tea.KeyCtrlC {
		binding, bound = a.quitKey(), true
	}
	if bound && binding.Settles && a.planner.Running() {
		a.planner.Stop()
		return false
	}
	switch typist := a.typist(); {
	case bound:
		a.Tell("")
		a.keeper.Retry()
		binding.Do(strings.ToLower(name))
	case typist != nil && key.Type == tea.KeyCtrlV:
		a.paste()
	case typist != nil:
		typist(key)
	case !a.Dialogs.Empty():
		a.Dialogs.Stray(key)
	case key.Paste && filepath.IsAbs(typed.Path(string(key.Runes))) && !a.planner.Running(): // a file dropped on the window
		a.intake.Open(typed.Path(string(key.Runes)))
	}
	return true
}

// paste is for the terminals that pass Ctrl-V on instead of pasting.
func (a *app) paste() {
	a.Jobs.Await("paste", func(context.Context, func(func())) func() {
		text, _ := clipboard.ReadAll() // with no clipboard there is nothing to paste
		return func() {
			if typist := a.typist(); typist != nil && text != "" {
				typist(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
			}
		}
	})
}

func (a *app) mouse(msg tea.MouseMsg) {
	switch {
	case msg.Button == tea.MouseButtonWheelUp:
		a.held = append(a.held, tea.KeyMsg{Type: tea.KeyUp})
	case msg.Button == tea.MouseButtonWheelDown:
		a.held = append(a.held, tea.KeyMsg{Type: tea.KeyDown})
	case msg.Action != tea.MouseActionPress:
	case msg.Button == tea.MouseButtonRight && a.typist() != nil: // as in the Windows console
		a.held = append(a.held, tea.KeyMsg{Type: tea.KeyCtrlV})
	case msg.Button == tea.MouseButtonLeft && msg.Y == tabsLine && a.Scene != nil && a.Dialogs.Empty():
		a.clickTab(msg.X)
	}
}
