package console

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"despacho/ui/internal/console/edge"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/pane"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// hold queues a key.
func (a *app) hold(msg tea.KeyMsg) {
	a.planner.KeepTime()
	givesUp := len(a.held) == 0 && (msg.Type == tea.KeyEsc || msg.String() == "q" && a.Scene == nil)
	if id, waiting := a.Jobs.Awaited(); waiting && (givesUp || msg.Type == tea.KeyCtrlC) {
		a.Jobs.Drop(id)
		a.held = nil
		a.Tell(a.Lang.Say("Cancelado.", "Cancelled."))
		if msg.Type == tea.KeyEsc {
			return
		}
	}
	if msg.Type == tea.KeyCtrlC && a.leaving == finishing {
		a.leaving = leavingNow
	}
	a.held = append(a.held, msg)
}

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
		return a.Dialogs.Keys(a.Lang), keys.Table{a.helpKey()}
	case !a.Dialogs.Empty() && a.Dialogs.Helping():
		return a.Dialogs.Keys(a.Lang), keys.Table{a.quitKey()}
	case !a.Dialogs.Empty():
		return a.Dialogs.Keys(a.Lang), keys.Table{a.helpKey(), a.quitKey()}
	case typing:
		listed, _ := a.tabs.current().(pane.Listed)
		return listed.List().Keys(a.Lang), keys.Table{a.helpKey()}
	}
	return append(a.stopKeys(), a.tabs.keys()...), a.globalKeys()
}

// press acts on a key, or reports that it must wait for a job.
func (a *app) press(key tea.KeyMsg) (done bool) {
	if _, waiting := a.Jobs.Awaited(); waiting {
		return false
	}
	if key.Paste {
		return a.takePaste(key)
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
		a.saver.Retry()
		binding.Do(strings.ToLower(name))
	case key.Type == tea.KeyCtrlV:
		a.paste()
	case typist != nil:
		typist(key)
	case !a.Dialogs.Empty():
		a.Dialogs.TypeAhead(key)
	}
	return true
}

// takePaste gives a pasted text to what takes text. Elsewhere it opens the file, if it names one, as when a file is
// dropped on the window.
func (a *app) takePaste(key tea.KeyMsg) (done bool) {
	path := typed.Path(string(key.Runes))
	answersMenu := filepath.IsAbs(path) && !a.Dialogs.Empty() && a.Dialogs.TakesPaths()
	switch typist := a.typist(); {
	case typist != nil && !answersMenu:
		typist(key)
	case !a.Dialogs.Empty():
		a.Dialogs.TypeAhead(key)
	case !filepath.IsAbs(path):
		a.Refuse(a.Lang.Sayf(
			`O texto colado, "%s", não é o caminho de um arquivo. Para procurá-lo na lista, aperte / e cole de novo.`,
			`The pasted text, "%s", is not a file's path. To look for it in the list, press / and paste again.`,
			draw.Clip(words.Plain(path), 40)))
	case a.planner.Running():
		a.planner.Stop()
		return false
	default:
		a.intake.Open(path)
	}
	return true
}

// paste is for the terminals that pass Ctrl-V on instead of pasting.
func (a *app) paste() {
	a.Jobs.Await("paste", func(context.Context, func(func())) func() {
		text, _ := a.Desktop.Paste() // with no clipboard there is nothing to paste
		return func() {
			if text != "" {
				a.held = slices.Insert(a.held, 0, edge.Paste(text))
			}
		}
	})
}
