package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Text is something to read, and perhaps to agree to.
type Text struct {
	Title      string
	Paragraphs []string
	// Lines, if set, lays the text out for a width, in place of the Paragraphs.
	Lines func(width int) []string
	Width int    // defaults to a paragraph's
	Verb  string // what Enter does, if it does more than close
	Do    func()
	Help  bool       // it is the help, which the key that opened it closes
	More  keys.Table // other answers, which close it as Enter does

	top, height, length int
}

func (t *Text) size() (string, int)      { return t.Title, max(t.Width, usualWidth) }
func (t *Text) typist() func(tea.KeyMsg) { return nil }

func (t *Text) body(pen draw.Pen, width, height int) []string {
	lines := paragraphs(t.Paragraphs, width)
	if t.Lines != nil {
		lines = t.Lines(width)
	}
	t.length, t.height = len(lines), len(lines)
	if len(lines) <= height {
		return lines
	}
	t.height = max(1, height-1)
	t.top = min(t.top, t.length-t.height)
	position := pen.Lang.Sayf("↑ ↓  linhas %d–%d de %d", "↑ ↓  lines %d–%d of %d", t.top+1, t.top+t.height, t.length)
	return append(lines[t.top:t.top+t.height], draw.PadLeft(pen.Theme.Muted.Render(position), width))
}

func (t *Text) keys(l words.Lang, closeIt func()) keys.Table {
	scroll := list.Scrolling(l, t.height, func(down int) { t.top = max(0, min(t.length-t.height, t.top+down)) })
	if t.Help {
		return keys.Table{{Keys: "esc enter ? f1", Short: l.Say("fechar", "close"), Do: keys.Just(closeIt)}, scroll}
	}
	if t.Do == nil {
		return keys.Table{{Keys: "esc enter", Short: l.Say("fechar", "close"), Do: keys.Just(closeIt)}, scroll}
	}
	table := append(keys.Table{{Keys: "enter", Short: t.Verb, Do: keys.Just(t.Do)}}, t.More...)
	for i, answer := range table {
		table[i].Do = func(key string) {
			closeIt()
			answer.Do(key)
		}
	}
	return append(table, keys.Binding{Keys: "esc", Short: l.Say("cancelar", "cancel"), Do: keys.Just(closeIt)}, scroll)
}
