// Package pane has the console's tabs.
package pane

import (
	"slices"
	"strings"

	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/tracking"
	"despacho/ui/internal/draw"
)

// Pane is one tab.
type Pane interface {
	Title() string
	// Refresh prepares the tab for the session's scene. It is called before the other methods whenever that has changed.
	Refresh()
	// Home puts the cursor on the first row.
	Home()
	Keys() keys.Table
	// View returns at most height lines.
	View(width, height int) []string
}

// Listed is a pane that is a list, whose filter may be taking the keys.
type Listed interface{ List() *list.List }

// The tabs, in the order of their keys.
const (
	OrdersTab = iota
	FleetTab
	AccessTab
	RoutesTab
	TimelineTab
	MapTab
	CustomersTab
)

// All returns the tabs.
func All(sess *session.Session, standard Standard, tracker *tracking.Tracker) []Pane {
	return []Pane{
		&orders{Session: sess, tracker: tracker}, &fleet{Session: sess, standard: standard}, &access{Session: sess, list: list.List{Grid: true}},
		&routes{Session: sess}, &timeline{Session: sess}, &chart{Session: sess}, &customers{Session: sess},
	}
}

// wideScreen is the width from which a tab has room for a side panel.
const wideScreen = 140

// stack sets a body between a head and a foot, which give way on a low screen.
func stack(height int, head []string, body func(height int) []string, foot []string) []string {
	const leastBody = 4
	if len(head)+len(foot)+leastBody > height {
		foot = nil
	}
	head = head[:min(len(head), max(0, height-leastBody))]
	room := height - len(head) - len(foot)
	return slices.Concat(head, append(body(room), make([]string, room)...)[:room], foot)
}

// beside sets a side panel to the right of lines of the given width.
func beside(pen draw.Pen, main []string, width int, side []string) []string {
	rule := " " + pen.Theme.Faint.Render("│") + " "
	for i := range main {
		main[i] = draw.Pad(main[i], width) + rule
		if i < len(side) {
			main[i] += side[i]
		}
		if i == len(main)-1 && len(side) > len(main) {
			main[i] = draw.Pad(main[i], width) + rule + "…"
		}
	}
	return main
}

// details returns a rule and two lines about the selected row.
func details(pen draw.Pen, width int, texts ...string) []string {
	lines := indented(width, texts...)
	if len(lines) > 2 {
		lines[1] += " …"
	}
	return append([]string{pen.Theme.Faint.Render(strings.Repeat("─", width))}, append(lines, "", "")[:2]...)
}

// indented wraps texts in line with a list's rows.
func indented(width int, texts ...string) []string {
	var lines []string
	for _, text := range texts {
		for _, line := range draw.Wrap(text, width-4) {
			lines = append(lines, "  "+line)
		}
	}
	return lines
}

// when returns the text if the condition holds.
func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

// unplanned is what a tab shows in place of a plan.
func unplanned(sess *session.Session, width int) []string {
	l, p := sess.Lang, sess.Theme.Accent.Render("p")
	switch rounds := len(sess.Now().Rounds); {
	case rounds > 0 && len(sess.Scene.Day.Orders) == 0:
		return indented(width, "", l.Say("Todos os pedidos foram despachados. A tecla r relê a planilha; h mostra as rodadas.",
			"Every order has been dispatched. Press r to read the sheet again, or h to see the rounds."))
	case rounds > 0:
		return indented(width, "", l.Sayf("A rodada %d ainda não tem plano. Em Frota (2), marque os caminhões que voltaram; depois aperte %s.",
			"Round %d has no plan yet. In Fleet (2), tick the trucks that are back; then press %s.", rounds+1, p))
	}
	return indented(width, "",
		l.Sayf(
			"Ainda não há plano. Confira a frota (2) e aperte %s para planejar.",
			"There is no plan yet. Check the fleet (2) and press %s to plan.", p))
}

// warning returns a line if the plan on screen is not one to send as it is.
func warning(sess *session.Session, width int) []string {
	var lines []string
	if sess.Scene.Outdated {
		lines = append(lines, sess.Theme.Warn.Render(draw.Clip(sess.Lang.Say("  ! Plano desatualizado: o dia mudou. Aperte p para planejar de novo.",
			"  ! The plan is out of date: the day has changed. Press p to plan again."), width)))
	}
	if broken := sess.Scene.Broken; len(broken) > 0 {
		text := sess.Lang.Violation(sess.Scene.Index, broken[0])
		more := when(len(broken) > 1, sess.Lang.Sayf(" (mais %d: tecla n)", " (%d more: press n)", len(broken)-1))
		lines = append(lines, sess.Theme.Bad.Render(draw.Clip("  ! "+text, width-draw.Width(more))+more))
	}
	return lines
}
