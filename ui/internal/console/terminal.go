package console

import (
	"image"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/edge"
	"despacho/ui/internal/words"
)

// terminal is the model that bubbletea runs. It stands between the real terminal and the app: keys and clicks are
// mended on the way in, and glyphs on the way out.
type terminal struct {
	app      *app
	keyboard edge.Keyboard
	glyphs   edge.Glyphs // as detected; her setting overrules them
	now      func() time.Time

	keysSeen int
	last     click
}

// quietMsg says that no key has come for a while since the one with this number.
type quietMsg int

// click is a press of the left button.
type click struct {
	at     image.Point
	when   time.Time
	effect effect
}

// doubleClick is Windows' own default.
const doubleClick = 500 * time.Millisecond

func (t *terminal) Init() tea.Cmd { return t.app.Init() }

func (t *terminal) View() string {
	if chosen := edge.Glyphs(t.app.saver.Settings().Glyphs); chosen != "" {
		return chosen.Fit(t.app.View())
	}
	return t.glyphs.Fit(t.app.View())
}

func (t *terminal) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var keys []tea.KeyMsg
	var wait tea.Cmd
	switch msg := msg.(type) {
	case tea.KeyMsg:
		t.keysSeen++
		keys, wait = t.keyboard.Take(msg), t.awaitQuiet()
	case quietMsg:
		if int(msg) == t.keysSeen {
			keys = t.keyboard.Flush()
		}
	case tea.MouseMsg:
		keys = t.mouse(msg)
	}
	for _, key := range keys {
		t.app.hold(key)
	}
	_, next := t.app.Update(msg)
	return t, tea.Batch(next, wait)
}

func (t *terminal) awaitQuiet() tea.Cmd {
	patience, seen := t.keyboard.Patience(), quietMsg(t.keysSeen)
	if patience == 0 {
		return nil
	}
	return tea.Tick(patience, func(time.Time) tea.Msg { return seen })
}

// mouse returns the keys that stand for what the mouse did.
func (t *terminal) mouse(msg tea.MouseMsg) []tea.KeyMsg {
	var key string
	switch {
	case msg.Button == tea.MouseButtonWheelUp:
		key = "up"
	case msg.Button == tea.MouseButtonWheelDown:
		key = "down"
	case msg.Action != tea.MouseActionPress:
	case msg.Button == tea.MouseButtonRight: // as in the Windows console
		key = "ctrl+v"
	case msg.Button == tea.MouseButtonLeft:
		key = t.click(image.Pt(msg.X, msg.Y))
	}
	if key == "" {
		return nil
	}
	return append(t.keyboard.Flush(), edge.Named(key))
}

// click goes by what the first click of a pair did, since that may have changed what lies under the pointer.
func (t *terminal) click(at image.Point) (key string) {
	first, moved := t.last, at.Sub(t.last.at)
	if moved.Y != 0 || max(moved.X, -moved.X) > 1 || t.now().Sub(first.when) > doubleClick {
		t.last = click{at, t.now(), t.app.click(at)}
		return t.last.effect.key
	}
	if first.effect.picked && first.effect.key == "" {
		t.last.effect = effect{}
		return "enter"
	}
	return ""
}

// glyphsField is the setting that overrules what was detected.
func glyphsField(l words.Lang, setting *string) *dialog.Field {
	sets := []edge.Glyphs{"", edge.Simple, edge.Full}
	names := []string{l.Say("automático", "automatic"), l.Say("simples", "simple"), l.Say("fino (braille)", "fine (braille)")}
	return &dialog.Field{
		Label: l.Say("Traço do mapa", "Map lines"), Value: names[max(0, slices.Index(sets, edge.Glyphs(*setting)))], Choices: names,
		Chosen: func(i int) { *setting = string(sets[i]) },
		Hint: l.Say(
			"Se o mapa mostra quadradinhos ou interrogações, escolha simples.",
			"If the map shows little boxes or question marks, choose simple."),
	}
}
