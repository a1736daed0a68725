// Package dialog has the boxes that open over the tabs: forms, menus and texts.
package dialog

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/zone"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Dialog is a Form, a Menu or a Text.
type Dialog interface {
	// size returns its title and the width that its body would like.
	size() (title string, width int)
	// body returns at most height lines.
	body(pen draw.Pen, width, height int) []string
	keys(l words.Lang, closeIt func()) keys.Table
	// typist returns what takes the keys that are not in its table, or nil if it takes no text just now.
	typist() func(tea.KeyMsg)
}

// Stack holds the open dialogs. The last one has the keyboard.
type Stack struct{ open []Dialog }

// Open puts a dialog on top.
func (s *Stack) Open(d Dialog) { s.open = append(s.open, d) }

// CloseAll goes back to the tabs.
func (s *Stack) CloseAll() { s.open = nil }

// Empty reports whether no dialog is open.
func (s *Stack) Empty() bool { return len(s.open) == 0 }

func (s *Stack) top() Dialog { return s.open[len(s.open)-1] }

// Keys returns the keys of the dialog on top.
func (s *Stack) Keys(l words.Lang) keys.Table {
	top := s.top()
	return top.keys(l, func() { s.open = slices.DeleteFunc(s.open, func(d Dialog) bool { return d == top }) })
}

// Typist returns what takes text in the dialog on top, or nil.
func (s *Stack) Typist() func(tea.KeyMsg) { return s.top().typist() }

// List returns the list of the dialog on top, or nil if that is no menu.
func (s *Stack) List() *list.List {
	if menu, ok := s.top().(*Menu); ok {
		return &menu.table.List
	}
	return nil
}

// Focus goes to a field of the form on top.
func (s *Stack) Focus(field int) {
	if form, ok := s.top().(*Form); ok && form.at != field {
		form.focus(field)
	}
}

// Editing reports whether she has begun to type in a field.
func (s *Stack) Editing() bool {
	if s.Empty() {
		return false
	}
	form, ok := s.top().(*Form)
	return ok && form.Fields[form.at].editing
}

// Helping reports whether the help is on top.
func (s *Stack) Helping() bool {
	text, ok := s.top().(*Text)
	return ok && text.Help
}

// Title returns that of the dialog on top.
func (s *Stack) Title() string {
	title, _ := s.top().size()
	return title
}

// TakesPaths reports whether the dialog on top is a menu that a typed or pasted path answers.
func (s *Stack) TakesPaths() bool {
	menu, ok := s.top().(*Menu)
	return ok && menu.Unmatched != nil
}

// Over draws the dialog on top over the lines of a screen, which fade.
func (s *Stack) Over(pen draw.Pen, screen []string, width int) []string {
	const frame = 4
	title, wanted := s.top().size()
	inner := max(1, min(width-frame, max(wanted, draw.Width(title)+4)))
	margin := strings.Repeat(" ", max(0, width-inner-frame)/2)
	edge, title := pen.Theme.Accent.UnsetBold().Render, draw.Clip(" "+title+" ", inner)
	box := []string{margin + edge("┌─") + pen.Theme.Strong.Render(title) + edge(strings.Repeat("─", inner-draw.Width(title)+1)+"┐")}
	body := s.top().body(pen, inner, max(1, len(screen)-2))
	if len(body)+4 <= len(screen) {
		body = slices.Concat([]string{""}, body, []string{""})
	}
	for _, line := range body {
		box = append(box, margin+edge("│")+" "+draw.Pad(line, inner)+" "+edge("│"))
	}
	buttons := s.buttons(pen, inner)
	box = append(box, margin+edge("└"+strings.Repeat("─", inner+1-draw.Width(buttons)))+buttons+edge("─┘"))

	from := min(2, max(0, len(screen)-len(box))/2) // near the top, so that it stays put as its body grows
	lines := make([]string, len(screen))
	for i := range lines {
		switch at := i - from; {
		case 0 <= at && at < len(box):
			lines[i] = box[at]
		case at > len(box):
			lines[i] = pen.Theme.Faint.Render(ansi.Strip(screen[i])) // and with its marks gone, takes no click
		}
	}
	return lines
}

// buttons returns what Enter and Esc do in the dialog on top, for the mouse.
func (s *Stack) buttons(pen draw.Pen, width int) string {
	var row string
	for _, key := range [...]string{"enter", "esc"} {
		b, _ := s.Keys(pen.Lang).Find(key)
		button := " " + zone.Button(key, pen.Theme.Accent.Render("[ "+b.Short+" ]"))
		if b.Short != "" && strings.HasPrefix(b.Keys, key) && draw.Width(row+button) < width {
			row += button
		}
	}
	if row == "" {
		return ""
	}
	return row + " "
}

// usualWidth suits a paragraph, and fits in 80 columns.
const usualWidth = 72

// paragraphs wraps each text. Lines after the first of an indented text keep its indent.
func paragraphs(texts []string, width int) []string {
	var lines []string
	for _, text := range texts {
		body := strings.TrimLeft(text, " ")
		indent := text[:len(text)-len(body)]
		for _, line := range draw.Wrap(body, width-len(indent)) {
			lines = append(lines, indent+line)
		}
	}
	return lines
}

// atMost cuts lines to a height, and marks the cut.
func atMost(lines []string, height int) []string {
	if len(lines) <= height {
		return lines
	}
	lines = slices.Clone(lines[:max(0, height)])
	if height > 0 {
		lines[height-1] += " …"
	}
	return lines
}

// TypeAhead hands text that no key has claimed to a menu that takes text in place of a choice: typing starts its
// filter, and pasting answers it.
func (s *Stack) TypeAhead(key tea.KeyMsg) {
	switch menu, ok := s.top().(*Menu); {
	case !ok || menu.Unmatched == nil || key.Type != tea.KeyRunes:
	case key.Paste:
		menu.Unmatched(string(key.Runes))
	default:
		menu.table.Type(key)
	}
}
