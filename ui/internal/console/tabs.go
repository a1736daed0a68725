package console

import (
	"despacho/ui/internal/console/desk"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/pane"
)

// tabs holds the panes, and refreshes only the one on screen.
type tabs struct {
	desk  *desk.Desk
	panes []pane.Pane
	shown map[int]*desk.Scene
	at    int
}

func (t *tabs) pane(i int) pane.Pane {
	if t.shown[i] != t.desk.Scene {
		t.shown[i] = t.desk.Scene
		t.panes[i].Refresh()
	}
	return t.panes[i]
}

func (t *tabs) current() pane.Pane { return t.pane(t.at) }

func (t *tabs) open(i int) {
	t.at = i
	t.current().Home()
}

func (t *tabs) keys() keys.Table {
	if t.desk.Scene == nil {
		return nil
	}
	return t.current().Keys()
}
