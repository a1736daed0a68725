package edge

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// typed returns a text as a Windows console sends it: a key a character, with Enter and Tab by name.
func typed(text string) (keys []tea.KeyMsg) {
	for _, r := range text {
		key := tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
		if r == '\r' || r == '\t' {
			key = tea.KeyMsg{Type: tea.KeyType(r)}
		}
		keys = append(keys, key)
	}
	return keys
}

func withAlt(r rune) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: true} }

// mended spells what comes of keys that arrive together. A paste stands in brackets.
func mended(k Keyboard, keys []tea.KeyMsg) string {
	var out []tea.KeyMsg
	for _, key := range keys {
		out = append(out, k.Take(key)...)
	}
	var names []string
	for _, key := range append(out, k.Flush()...) {
		names = append(names, key.String())
	}
	return strings.Join(names, ",")
}

func TestWindowsKeys(t *testing.T) {
	halves := []tea.KeyMsg{{Type: tea.KeyRunes, Runes: []rune{0xD83D}}, {Type: tea.KeyRunes, Runes: []rune{0xDE9A}}}
	for want, keys := range map[string][]tea.KeyMsg{
		"":                        {typed("\x00")[0], withAlt(0), withAlt('q'), {Type: tea.KeyEnter, Alt: true}},
		"S,ã,o":                   typed("S\x00ão"),
		"?,ç":                     {withAlt('?'), withAlt('ç')},
		"🚚":                       halves,
		"e,enter":                 typed("e\r"),
		"+,+,+,+,+,+":             typed("++++++"),
		"/,c,e,d,r,o,enter":       typed("/cedro\r"),
		`[D:\pedidos\dia.xlsx]`:   typed(`D:\pedidos\dia.xlsx`),
		`["C:\São João\dia.xls"]`: typed(`"C:\São João\dia.xls"`),
		`[d:\]`:                   typed(`d:\`),
		"[pedido 12]":             typed("pedido\t12\r"),
	} {
		if got := mended(Keyboard{Windows: true}, keys); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestOtherTerminalsKeepNothingBack(t *testing.T) {
	var k Keyboard
	keys := k.Take(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("2 pedq"), Alt: true})
	if len(keys) != 7 || keys[0].Type != tea.KeyEsc || keys[2].Type != tea.KeySpace || k.Patience() != 0 {
		t.Error(keys, k.Patience())
	}
}

func TestGlyphs(t *testing.T) {
	for _, c := range []struct {
		system, variable string
		want             Glyphs
	}{
		{"windows", "", Simple}, {"windows", "WT_SESSION=1", Full}, {"linux", "TERM=xterm", Full}, {"linux", "TERM=linux", Simple},
	} {
		name, value, _ := strings.Cut(c.variable, "=")
		if got := Detect(c.system, func(asked string) string { return map[string]string{name: value}[asked] }); got != c.want {
			t.Errorf("%v: %s", c, got)
		}
	}
	if got := Simple.Fit("⠉⠒⣀⡇⢣⡜⠁⡀⣿ São █"); got != `¯-_|\/'.+ São █` {
		t.Error(got)
	}
}
