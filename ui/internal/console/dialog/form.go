package dialog

import (
	"cmp"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/zone"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Form asks for a few values. Enter accepts them all from any field, as on a desktop.
type Form struct {
	Title  string
	Intro  []string
	Fields []*Field
	Verb   string // what Enter does; defaults to "save"
	// Submit runs once every field has been read. A complaint keeps the form open.
	Submit func() (complaint string)

	at        int
	complaint string
}

// Complain shows a complaint that came after the form was submitted, and returns the form to be opened again.
func (f *Form) Complain(complaint string) *Form {
	f.complaint = complaint
	return f
}

func (f *Form) size() (string, int) { return f.Title, usualWidth }

func (f *Form) typist() func(tea.KeyMsg) {
	return func(key tea.KeyMsg) {
		f.complaint = ""
		f.Fields[f.at].take(key)
	}
}

func (f *Form) keys(l words.Lang, closeIt func()) keys.Table {
	table := keys.Table{{Keys: "enter", Short: cmp.Or(f.Verb, l.Say("salvar", "save")), Do: keys.Just(func() { f.submit(closeIt) })}}
	if len(f.Fields) > 1 {
		table = append(table,
			keys.Binding{Keys: "tab down", Short: l.Say("próximo campo", "next field"), Do: keys.Just(func() { f.focus(f.at + 1) })},
			keys.Binding{Keys: "shift+tab up", Do: keys.Just(func() { f.focus(f.at - 1) })})
	}
	if field := f.Fields[f.at]; field.Choices != nil {
		table = append(table, keys.Binding{Keys: "left right", Label: "← →", Short: l.Say("opções", "choices"), Do: field.cycle})
	}
	return append(table, keys.Binding{Keys: "esc", Short: l.Say("cancelar", "cancel"), Do: keys.Just(closeIt)})
}

func (f *Form) focus(at int) {
	f.at = (at + len(f.Fields)) % len(f.Fields)
	f.Fields[f.at].editing = false
}

func (f *Form) submit(closeIt func()) {
	for i, field := range f.Fields {
		f.complaint = field.read()
		if f.complaint != "" {
			f.focus(i)
			return
		}
	}
	f.complaint = f.Submit()
	if f.complaint == "" {
		closeIt()
	}
}

func (f *Form) body(pen draw.Pen, width, height int) []string {
	const noteLines = 2
	note := paragraphs([]string{f.Fields[f.at].Hint}, width)
	style := pen.Theme.Muted
	if f.complaint != "" {
		note, style = paragraphs([]string{"! " + f.complaint}, width), pen.Theme.Bad
	}
	note = atMost(note, max(1, height/3))
	for i := range note {
		note[i] = style.Render(note[i])
	}
	note = slices.Concat([]string{""}, note, make([]string, max(0, noteLines-len(note))))

	labels := 0
	for _, field := range f.Fields {
		labels = max(labels, draw.Width(field.Label))
	}
	room := max(1, min(len(f.Fields), height-len(note)))
	from := max(0, f.at-room+1)
	var fields []string
	for i, field := range f.Fields[from : from+room] {
		line := field.line(pen, min(labels, width/2), width, from+i == f.at)
		fields = append(fields, zone.Numbered(zone.Field, from+i, draw.Pad(line, width)))
	}
	intro := atMost(paragraphs(f.Intro, width), height-len(fields)-len(note)-1)
	if len(intro) > 0 {
		intro = append(intro, "")
	}
	return slices.Concat(intro, fields, note)
}
