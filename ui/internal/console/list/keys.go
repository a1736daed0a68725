package list

import (
	"math"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Scrolling returns the keys that go up and down anything with pages of the given height.
func Scrolling(l words.Lang, page int, move func(down int)) keys.Binding {
	steps := map[string]int{"up": -1, "down": 1, "pgup": -page, "pgdown": page, "home": math.MinInt32, "end": math.MaxInt32 / 2}
	return keys.Binding{
		Keys: "up down pgup pgdown home end", Label: "↑ ↓",
		Long: l.Say("sobe e desce; também PgUp, PgDn, Home, End e a roda do mouse", "up and down; also PgUp, PgDn, Home, End and the mouse wheel"),
		Do:   func(key string) { move(steps[key]) },
	}
}

// Keys returns the keys that move the cursor and filter the rows.
func (l *List) Keys(lang words.Lang) keys.Table {
	table := keys.Table{
		Scrolling(lang, max(1, l.height-1), l.Move),
		{
			Keys:  "/",
			Short: lang.Say("filtrar", "filter"),
			Long:  lang.Say("filtra a lista; Esc tira o filtro", "filters the list; Esc clears the filter"),
			Do:    keys.Just(func() { l.typing = true }),
		},
	}
	clearing := keys.Binding{Keys: "esc", Short: lang.Say("tirar o filtro", "clear the filter"), Do: keys.Just(l.ClearFilter)}
	switch {
	case l.typing:
		return keys.Table{{Keys: "enter", Short: lang.Say("pronto", "done"), Do: keys.Just(func() { l.typing = false })}, clearing, table[0]}
	case l.filter != "":
		return append(keys.Table{clearing}, table...)
	}
	return table
}

// Typing reports whether keys go to the filter.
func (l *List) Typing() bool { return l.typing }

// Filter returns what was typed into the filter.
func (l *List) Filter() string { return l.filter }

// ClearFilter shows all rows again, with the cursor on the row that it was on.
func (l *List) ClearFilter() {
	l.filter, l.typing = "", false
	l.SetRows(l.rows)
}

// Type edits the filter.
func (l *List) Type(key tea.KeyMsg) {
	if letters := []rune(l.filter); key.Type == tea.KeyBackspace || key.Type == tea.KeyCtrlH {
		l.filter = string(letters[:max(0, len(letters)-1)])
	} else {
		l.filter += words.Plain(string(key.Runes))
	}
	l.typing = true
	l.sift()
	l.Home()
}

// FilterLines returns the line that shows the filter, if there is one.
func (l *List) FilterLines(pen draw.Pen, width int) []string {
	if l.Prompt != "" {
		label := "  " + l.Prompt + ": "
		typed := ansi.TruncateLeft(l.filter, draw.Width(label+l.filter)+2-width, "…")
		return []string{draw.Clip(label+pen.Theme.Strong.Render(typed)+pen.Theme.Accent.Render("│"), width), ""}
	}
	if !l.typing && l.filter == "" {
		return nil
	}
	text := pen.Lang.Say("  Filtro: ", "  Filter: ") + pen.Theme.Strong.Render(l.filter)
	if l.typing {
		text += pen.Theme.Accent.Render("│")
	}
	found := pen.Lang.Count(len(l.shown), "linha", "linhas", "row", "rows")
	return []string{draw.Clip(text+"  "+pen.Theme.Muted.Render(found), width)}
}
