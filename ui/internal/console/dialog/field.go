package dialog

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"despacho/ui/internal/console/zone"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Field is one value of a form. Typing replaces the value that it starts with; an arrow or Backspace edits it.
type Field struct {
	Label, Value string
	Blank        string // shown while it is empty
	Hint         string
	// Choices, if set, are what the arrows step through. Unless Free, nothing else can be typed.
	Choices []string
	Free    bool
	Chosen  func(choice int)
	// Read, if set, takes the value when the form is submitted.
	Read func(text string) (complaint string)

	input   textinput.Model
	editing bool
}

func (f *Field) read() string {
	f.Value = strings.TrimSpace(f.Value)
	if f.Read == nil {
		return ""
	}
	return f.Read(f.Value)
}

func (f *Field) cycle(key string) {
	at := slices.Index(f.Choices, f.Value) + 1
	if key == "left" {
		at = max(0, at-1) - 1 + len(f.Choices)
	}
	at %= len(f.Choices)
	f.Value, f.editing = f.Choices[at], false
	if f.Chosen != nil {
		f.Chosen(at)
	}
}

func (f *Field) take(key tea.KeyMsg) {
	if f.Choices != nil && !f.Free {
		if key.Type == tea.KeySpace {
			f.cycle("right")
		}
		return
	}
	if !f.editing {
		f.input, f.editing = textinput.New(), true
		f.input.Focus()
		if key.Type != tea.KeyRunes && key.Type != tea.KeyDelete {
			f.input.SetValue(f.Value)
		}
	}
	f.input, _ = f.input.Update(key) // its commands only blink a cursor that is not drawn
	f.Value = f.input.Value()
}

func (f *Field) line(pen draw.Pen, labelWidth, width int, focused bool) string {
	label, room := draw.Pad(f.Label, labelWidth)+"  ", width-labelWidth-4
	value := words.Plain(f.Value)
	var blank string
	if value == "" {
		blank = pen.Theme.Muted.Render(f.Blank)
	}
	if !focused {
		return "  " + pen.Theme.Muted.Render(label) + Tail(value, room) + blank
	}
	caret := pen.Theme.Accent.Render("│")
	switch letters := []rune(value); {
	case f.Choices != nil && !f.editing:
		value = zone.Button("left", "‹ ") + zone.Button("right", pen.Theme.Selected.Render(draw.Clip(value, room-4))+blank+" ›")
	case f.editing:
		at := min(f.input.Position(), len(letters))
		value = Tail(string(letters[:at]), room-4) + caret + string(letters[at:]) + blank
	default:
		value = pen.Theme.Selected.Render(Tail(value, room-1)) + caret + blank
	}
	return pen.Theme.Accent.Render(draw.Cursor) + " " + pen.Theme.Strong.Render(label) + value
}

// Tail keeps the end of a long text, which for a path is the part that matters.
func Tail(text string, width int) string {
	if excess := draw.Width(text) - width; excess > 0 {
		return ansi.TruncateLeft(text, excess+1, "…")
	}
	return text
}
