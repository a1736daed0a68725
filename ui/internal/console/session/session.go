// Package session is what the console's tabs and dialogs share: the workday with its undo history, and the means to
// change it, to open a dialog, to start slow work and to tell the operator something.
package session

import (
	"time"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/io/fault"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/edge"
	"despacho/ui/internal/console/jobs"
	"despacho/ui/internal/draw"
)

// Session is used only on the console's goroutine.
type Session struct {
	draw.Pen
	Jobs    *jobs.Pool
	Dialogs dialog.Stack
	Notice  Notice
	// Scene is nil until a day is open. It is replaced, never changed, so a tab can tell when to draw afresh.
	Scene *Scene
	// LeftOut are the rows of the sheet that could not be read.
	LeftOut []fault.BadRow
	// Idle are the customers of the depot book that have no order in the sheet.
	Idle []domain.Customer
	// Locations are the map's answers for the customers that it was asked about.
	Locations roadmap.Locations
	// Clock tells the time of day.
	Clock func() time.Time
	// Desktop is the clipboard, and the programs that open files.
	Desktop edge.Desktop

	journal domain.Journal
}

// Notice is the answer to the last key. It stays until the next.
type Notice struct {
	Text string
	Bad  bool
}

// Tell shows a notice.
func (sess *Session) Tell(text string) { sess.Notice = Notice{Text: text} }

// Refuse says why a key did nothing.
func (sess *Session) Refuse(text string) { sess.Notice = Notice{Text: text, Bad: true} }

// Journal returns the workday with its steps to undo and redo.
func (sess *Session) Journal() domain.Journal { return sess.journal }

// Now returns the workday.
func (sess *Session) Now() *domain.Workday { return sess.journal.Now }

// Resume puts another journal in the session.
func (sess *Session) Resume(journal domain.Journal) {
	sess.journal = journal
	sess.Theme.Meet(journal.Now.Day.Vehicles)
	sess.Scene = newScene(journal.Now, sess.Scene)
}

// Do makes next the workday, as a step that can be undone.
func (sess *Session) Do(action Action, subject string, next *domain.Workday) {
	sess.Resume(sess.journal.Do(domain.Deed{Kind: string(action), Subject: subject}, next))
}

// Amend makes next the workday without a step, for what follows from the settings rather than from a key.
func (sess *Session) Amend(next *domain.Workday) {
	journal := sess.journal
	journal.Now = next
	sess.Resume(journal)
}

// Undo goes one step back.
func (sess *Session) Undo() {
	journal, action, ok := sess.journal.Undo()
	if !ok {
		sess.Refuse(sess.Lang.Say("Não há nada para desfazer.", "There is nothing to undo."))
		return
	}
	sess.Resume(journal)
	sess.Tell(sess.Lang.Sayf("Desfeito: %s. A tecla y refaz.", "Undone: %s. Press y to redo.", describe(sess.Lang, action)))
}

// Redo goes one step forward.
func (sess *Session) Redo() {
	journal, action, ok := sess.journal.Redo()
	if !ok {
		sess.Refuse(sess.Lang.Say("Não há nada para refazer.", "There is nothing to redo."))
		return
	}
	sess.Resume(journal)
	sess.Tell(sess.Lang.Sayf("Refeito: %s.", "Redone: %s.", describe(sess.Lang, action)))
}

// Inform opens a text that only needs reading.
func (sess *Session) Inform(title string, paragraphs ...string) {
	sess.Dialogs.Open(&dialog.Text{Title: title, Paragraphs: paragraphs})
}
