package dialog

import (
	"cmp"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// searchPage is how many rows PgUp and PgDn move in a search box.
const searchPage = 10

// Menu is a list to choose from.
type Menu struct {
	Title   string
	Intro   []string
	Heading []string
	Columns draw.Columns // defaults to one column
	Verb    string       // what Enter does; defaults to "choose"
	More    keys.Table   // its other keys
	// Detail is how many lines are kept for the selected item's details.
	Detail int
	// Unmatched, if set, gets the filter's text when Enter finds no item under it.
	Unmatched func(text string)
	// Cancel, if set, runs when Esc closes it.
	Cancel func()
	// Search, if set, makes the menu a search box: it takes text at once, and has its items from what was typed.
	Search func(text string) []Item
	// Prompt, if set, names the search box, which then shows even while it is empty.
	Prompt string

	items []Item
	table list.Table
}

// Item is one choice, or with no Do and no Details a heading.
type Item struct {
	Key     string
	Find    string // more text for the filter to look in
	Cells   []string
	Details []string
	Do      func()
	Stays   bool // the menu stays open after Do
}

// Fill replaces the items and returns the menu.
func (m *Menu) Fill(items []Item) *Menu {
	m.items = items
	lines := make([]list.Line, len(items))
	for i, item := range items {
		lines[i] = list.Line{Row: list.Row{Key: item.Key, Text: item.Find, Inert: item.Do == nil && item.Details == nil}, Cells: item.Cells}
	}
	if m.Columns == nil {
		m.Columns = draw.Columns{{Min: 10}}
	}
	m.table.Prompt = m.Prompt
	m.table.Fill(m.Columns, m.Heading, lines)
	return m
}

// At puts the cursor on the item with this key and returns the menu.
func (m *Menu) At(key string) *Menu {
	m.table.Find(key)
	return m
}

// Selected returns the index of the item under the cursor.
func (m *Menu) Selected() (int, bool) { return m.table.Selected() }

func (m *Menu) size() (string, int) {
	return m.Title, min(2*usualWidth, max(usualWidth, m.table.Width()))
}

func (m *Menu) typist() func(tea.KeyMsg) {
	switch {
	case m.Search != nil:
		return m.search
	case m.table.Typing():
		return m.table.Type
	}
	return nil
}

func (m *Menu) search(key tea.KeyMsg) {
	m.table.Type(key)
	m.Refresh()
	m.table.Home()
}

// Refresh has a search box look again for what was typed, and returns the menu.
func (m *Menu) Refresh() *Menu {
	items := m.Search(m.table.Filter())
	for i := range items {
		items[i].Find = m.table.Filter() // the search has chosen them, so the filter lets them all through
	}
	return m.Fill(items)
}

func (m *Menu) body(pen draw.Pen, width, height int) []string {
	intro := atMost(paragraphs(m.Intro, width), height/3)
	if len(intro) > 0 {
		intro = append(intro, "")
	}
	var details []string
	if room := min(m.Detail, height/3); room > 0 {
		if i, ok := m.Selected(); ok {
			details = atMost(paragraphs(m.items[i].Details, width), room)
		}
		details = slices.Concat([]string{""}, details, make([]string, room-len(details)))
	}
	return slices.Concat(intro, m.table.Render(pen, width, height-len(intro)-len(details)), details)
}

func (m *Menu) keys(l words.Lang, closeIt func()) keys.Table {
	choose := keys.Binding{Keys: "enter", Short: cmp.Or(m.Verb, l.Say("escolher", "choose")), Do: keys.Just(func() { m.choose(closeIt) })}
	i, selected := m.Selected()
	if selected && m.items[i].Do == nil {
		choose.Short = ""
	}
	if m.table.Typing() && m.Search == nil {
		return append(keys.Table{choose}, m.table.Keys(l)[1:]...)
	}
	cancel := keys.Binding{Keys: "esc", Short: l.Say("voltar", "back"), Do: keys.Just(func() {
		closeIt()
		if m.Cancel != nil {
			m.Cancel()
		}
	})}
	if m.Search != nil {
		return keys.Table{choose, cancel, list.Scrolling(l, searchPage, m.table.Move)}
	}
	return slices.Concat(keys.Table{choose}, m.More, m.table.Keys(l), keys.Table{cancel})
}

func (m *Menu) choose(closeIt func()) {
	i, ok := m.Selected()
	text := m.table.Filter()
	if m.Search == nil {
		m.table.ClearFilter()
	}
	switch {
	case !ok && m.Unmatched != nil && text != "":
		m.Unmatched(text)
	case !ok || m.items[i].Do == nil:
	case m.items[i].Stays:
		m.items[i].Do()
	default:
		closeIt()
		m.items[i].Do()
	}
}
