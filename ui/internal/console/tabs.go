package console

import (
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/pane"
	"despacho/ui/internal/console/session"
)

// tabs holds the panes, and refreshes only the one on screen.
type tabs struct {
	session *session.Session
	panes   []pane.Pane
	shown   map[int]*session.Scene
	at      int
}

func (t *tabs) pane(i int) pane.Pane {
	if t.shown[i] != t.session.Scene {
		t.shown[i] = t.session.Scene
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
	if t.session.Scene == nil {
		return nil
	}
	return t.current().Keys()
}
