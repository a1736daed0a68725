package console

import (
	"cmp"
	"slices"
	"strconv"

	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/draw"
)

// helpKey opens the help from a dialog or a filter. Once she is typing in a field, ? is a character.
func (a *app) helpKey() keys.Binding {
	key := keys.Binding{Keys: "? f1", Short: a.Lang.Say("ajuda", "help"), Do: keys.Just(a.help)}
	if a.Dialogs.Editing() {
		key.Keys, key.Label = "f1", "F1"
	}
	return key
}

// helpSection is the keys of one place.
type helpSection struct {
	title string
	table keys.Table
}

const helpKeyWidth, helpColumnWidth = 8, 72

// help lists the keys of the open dialog, then those of everywhere, then those of each tab, the open one first.
func (a *app) help() {
	l := a.Lang
	var sections []helpSection
	if !a.Dialogs.Empty() {
		sections = append(sections, a.dialogHelp())
	}
	everywhere := l.Say("Em toda parte", "Everywhere")
	if !a.Dialogs.Empty() {
		everywhere = l.Say("Fora desta caixa", "Outside this box")
	}
	sections = append(sections, helpSection{everywhere, a.globalKeys()})
	for i := 0; a.Scene != nil && i < len(a.tabs.panes); i++ {
		at := (a.tabs.at + i) % len(a.tabs.panes)
		sections = append(sections, helpSection{strconv.Itoa(at+1) + " " + a.tabs.panes[at].Title(), a.tabs.pane(at).Keys()})
	}
	sections = append(sections, helpSection{"Mouse", keys.Table{
		{
			Label: l.Say("Clique", "Click"),
			Long:  l.Say("escolhe a linha, a aba, o botão ou a tecla; marca a caixa", "picks a row, a tab, a button or a key; ticks a box"),
		},
		{Label: l.Say("Duplo", "Double"), Long: l.Say("em uma linha, faz o mesmo que Enter", "on a row, does what Enter does")},
		{Label: l.Say("Direito", "Right"), Long: l.Say("cola, como Ctrl+V", "pastes, as Ctrl+V does")},
	}})
	text := &dialog.Text{Title: l.Say("Teclas", "Keys"), Help: true, Lines: func(width int) []string { return a.layOutHelp(sections, width) }}
	if a.width >= 2*helpColumnWidth+8 && a.Scene != nil {
		text.Width = 2*helpColumnWidth + 4
	}
	a.Dialogs.Open(text)
}

func (a *app) dialogHelp() helpSection {
	l, table := a.Lang, a.Dialogs.Keys(a.Lang)
	for i, b := range table {
		table[i].Long = cmp.Or(b.Long, b.Short)
	}
	if a.Dialogs.TakesPaths() {
		table = append(table,
			keys.Binding{Label: "a … z", Long: l.Say("digite parte de um nome para achá-lo", "type part of a name to find it")},
			keys.Binding{
				Label: "Ctrl+V",
				Long:  l.Say("cola um caminho; você também pode arrastar o arquivo para cá", "pastes a path; you can also drag the file here"),
			})
	}
	return helpSection{a.Dialogs.Title(), table}
}

// layOutHelp uses two columns where they fit, and breaks between sections.
func (a *app) layOutHelp(sections []helpSection, width int) (lines []string) {
	columns := max(1, min(2, width/helpColumnWidth))
	each := width / columns
	for _, s := range sections {
		lines = append(lines, a.Theme.Strong.Render(s.title))
		for _, b := range slices.DeleteFunc(slices.Clone(s.table), func(b keys.Binding) bool { return b.Long == "" }) {
			name := a.Theme.Accent.Render(b.Name(a.Pen))
			for _, line := range draw.Wrap(b.Long, each-helpKeyWidth-1) {
				lines, name = append(lines, draw.Pad(name, helpKeyWidth)+" "+line), ""
			}
		}
		lines = append(lines, "")
	}
	lines = lines[:len(lines)-1]
	if columns == 1 {
		return lines
	}
	half := len(lines)/2 + max(0, slices.Index(lines[len(lines)/2:], ""))
	for i, line := range lines[half+1:] {
		lines[i] = draw.Pad(lines[i], each) + line
	}
	return lines[:half]
}
