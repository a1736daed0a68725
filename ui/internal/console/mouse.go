package console

import (
	"image"
	"regexp"

	"github.com/charmbracelet/x/ansi"

	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/pane"
	"despacho/ui/internal/console/zone"
	"despacho/ui/internal/draw"
)

// effect is what a click came to.
type effect struct {
	picked bool   // the cursor went to a row
	key    string // what is left to do, as a key
}

// click moves the cursor to what lies at a cell of the screen. Unlike a key it is not kept for later, when something
// else would be there.
func (a *app) click(at image.Point) effect {
	_, waiting := a.Jobs.Awaited()
	lines, body := a.frame()
	a.planner.KeepTime()
	if waiting || len(a.held) > 0 || at.Y < 0 || at.Y >= len(lines) {
		return effect{}
	}
	hit := zone.At(lines[at.Y], at.X)
	row, onRow := hit.Number(zone.Row)
	field, onField := hit.Number(zone.Field)
	switch {
	case onField:
		a.Dialogs.Focus(field)
		return effect{key: hit[zone.Key]}
	case hit[zone.Key] != "":
		return effect{key: hit[zone.Key]}
	case onRow && a.listInUse() != nil:
		if !a.listInUse().Pick(row) {
			return effect{}
		}
		return effect{picked: true, key: a.tick(hit, lines[at.Y], at.X)}
	case a.Scene == nil || !a.Dialogs.Empty():
	case at.Y == tabsLine:
		a.clickTab(at.X)
	case at.In(body):
		picture, ok := a.tabs.current().(pane.Picture)
		return effect{picked: ok && picture.PickAt(at.Sub(body.Min), body.Size())}
	}
	return effect{}
}

func (a *app) listInUse() *list.List {
	if !a.Dialogs.Empty() {
		return a.Dialogs.List()
	}
	if listed, ok := a.tabs.current().(pane.Listed); ok {
		return listed.List()
	}
	return nil
}

var tickBox = regexp.MustCompile(`\[[x ]\]`)

// tick returns the key that toggles the box or the grid's cell under the pointer, if there is one.
func (a *app) tick(hit zone.Hit, line string, x int) (key string) {
	if column, onCell := hit.Number(zone.Column); onCell {
		if grid, ok := a.tabs.current().(pane.Grid); ok {
			grid.PickColumn(column)
			return "space"
		}
	}
	line = ansi.Strip(line)
	box := tickBox.FindStringIndex(line)
	if box == nil || x < draw.Width(line[:box[0]]) || x >= draw.Width(line[:box[1]]) {
		return ""
	}
	if local, _ := a.bindings(); !local.Has("space") {
		return "enter"
	}
	return "space"
}
