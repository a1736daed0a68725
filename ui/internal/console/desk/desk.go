// Package desk is what the console's tabs and dialogs share: the workday with its undo history, and the means to
// change it, to open a dialog, to start slow work and to tell the operator something.
package desk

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

// Desk is used only on the console's goroutine.
type Desk struct {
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
func (d *Desk) Tell(text string) { d.Notice = Notice{Text: text} }

// Refuse says why a key did nothing.
func (d *Desk) Refuse(text string) { d.Notice = Notice{Text: text, Bad: true} }

// Journal returns the workday with its steps to undo and redo.
func (d *Desk) Journal() domain.Journal { return d.journal }

// Now returns the workday.
func (d *Desk) Now() *domain.Workday { return d.journal.Now }

// Resume puts another journal on the desk.
func (d *Desk) Resume(journal domain.Journal) {
	d.journal = journal
	d.Theme.Meet(journal.Now.Day.Vehicles)
	d.Scene = newScene(journal.Now, d.Scene)
}

// Do makes next the workday, as a step that can be undone.
func (d *Desk) Do(deed Deed, subject string, next *domain.Workday) {
	d.Resume(d.journal.Do(domain.Deed{Kind: string(deed), Subject: subject}, next))
}

// Amend makes next the workday without a step, for what follows from the settings rather than from a key.
func (d *Desk) Amend(next *domain.Workday) {
	journal := d.journal
	journal.Now = next
	d.Resume(journal)
}

// Undo goes one step back.
func (d *Desk) Undo() {
	journal, deed, ok := d.journal.Undo()
	if !ok {
		d.Refuse(d.Lang.Say("Não há nada para desfazer.", "There is nothing to undo."))
		return
	}
	d.Resume(journal)
	d.Tell(d.Lang.Sayf("Desfeito: %s. A tecla y refaz.", "Undone: %s. Press y to redo.", describe(d.Lang, deed)))
}

// Redo goes one step forward.
func (d *Desk) Redo() {
	journal, deed, ok := d.journal.Redo()
	if !ok {
		d.Refuse(d.Lang.Say("Não há nada para refazer.", "There is nothing to redo."))
		return
	}
	d.Resume(journal)
	d.Tell(d.Lang.Sayf("Refeito: %s.", "Redone: %s.", describe(d.Lang, deed)))
}

// Inform opens a text that only needs reading.
func (d *Desk) Inform(title string, paragraphs ...string) {
	d.Dialogs.Open(&dialog.Text{Title: title, Paragraphs: paragraphs})
}
