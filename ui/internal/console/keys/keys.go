// Package keys describes what keys do. One table feeds the handlers, the footer and the help.
package keys

import (
	"slices"
	"strings"

	"despacho/ui/internal/console/zone"
	"despacho/ui/internal/draw"
)

// Binding is one thing that the keyboard can do.
type Binding struct {
	Keys  string // as bubbletea names them, apart by spaces; "space" is the space bar
	Label string // the keys as shown; defaults to the first
	Short string // for the footer; empty keeps it out
	Long  string // for the help; empty keeps it out
	// Settles means that it needs a plan that stands still: any planning is stopped first, and its best plan kept.
	Settles bool
	Do      func(key string)
}

// Table is the bindings of one place, the most wanted first.
type Table []Binding

// Just adapts a handler that has no use for the key.
func Just(do func()) func(string) { return func(string) { do() } }

// Find returns the first binding of a key. Caps Lock makes no difference.
func (t Table) Find(key string) (Binding, bool) {
	for _, b := range t {
		if slices.Contains(strings.Fields(b.Keys), strings.ToLower(key)) {
			return b, true
		}
	}
	return Binding{}, false
}

// Has reports whether a key does anything.
func (t Table) Has(key string) bool {
	_, bound := t.Find(key)
	return bound
}

// Name returns the keys as shown.
func (b Binding) Name(pen draw.Pen) string {
	if b.Label != "" {
		return b.Label
	}
	switch first, _, _ := strings.Cut(b.Keys, " "); first {
	case "space":
		return pen.Lang.Say("Espaço", "Space")
	case "enter", "esc", "tab":
		return strings.ToUpper(first[:1]) + first[1:]
	default:
		return first
	}
}

// hint shows the keys and what they do, as a button. Of a pair such as "← →", each half is a button of its own.
func (b Binding) hint(pen draw.Pen) string {
	names, labels := strings.Fields(b.Keys), strings.Fields(b.Name(pen))
	text := " " + pen.Theme.Muted.Render(b.Short)
	if len(labels) == 2 && len(names) > 1 {
		return zone.Button(names[0], pen.Theme.Accent.Render(labels[0])) + " " + zone.Button(names[1], pen.Theme.Accent.Render(labels[1])+text)
	}
	return zone.Button(names[0], pen.Theme.Accent.Render(b.Name(pen))+text)
}

// Footer returns one line with as many of the table's keys as fit, and the last ones whatever happens.
func (t Table) Footer(pen draw.Pen, width int, last ...Binding) string {
	const gap = "  "
	hint := func(b Binding) string {
		return gap + b.hint(pen)
	}
	var line, tail string
	for _, b := range last {
		tail += hint(b)
	}
	for _, b := range t {
		if b.Short != "" && draw.Width(line+hint(b)+tail) <= width+1 {
			line += hint(b)
		}
	}
	return draw.Clip(strings.TrimPrefix(line+tail, " "), width)
}

// Sideways returns -1 for the left arrow, and 1 for the right.
func Sideways(key string) int {
	if key == "left" {
		return -1
	}
	return 1
}
