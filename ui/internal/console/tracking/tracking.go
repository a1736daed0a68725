// Package tracking answers "where is my order?" over all days, and records what happened after a truck left: a
// refusal, a breakdown, another truck.
package tracking

import (
	"context"
	"time"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/words"
)

// Tracker opens the dialogs of the order book.
type Tracker struct {
	*session.Session
	saver *autosave.Saver
}

// New returns a tracker for the session's depot.
func New(sess *session.Session, saver *autosave.Saver) *Tracker {
	return &Tracker{Session: sess, saver: saver}
}

// withBook reads the order book, does more slow work on it, and finishes on the console's goroutine.
func (t *Tracker) withBook(work func(*autosave.Archive, *orderbook.Book) (finish func())) {
	archive, depot := t.saver.Archive(), t.saver.Depot()
	t.Jobs.Await("book", func(context.Context, func(func())) func() {
		finish := work(archive, archive.Book(depot))
		return func() {
			t.saver.Report(archive)
			finish()
		}
	})
}

// withOrders brings orders of other days into the open one, and then hands that over to be changed.
func (t *Tracker) withOrders(refs []domain.OrderRef, change func(*domain.Workday)) {
	w, depot, opening, idle := t.Now(), t.saver.Depot(), t.saver.Opening(), t.Idle
	t.withBook(func(archive *autosave.Archive, book *orderbook.Book) func() {
		ledger := archive.Ledger(depot, book, w.Day.Date, opening)
		ledger.Idle = idle
		with := w.Recollect(ledger, refs...)
		return func() {
			for _, ref := range refs {
				if with.OrderOf(ref) == nil {
					t.refuseDamaged()
					return
				}
			}
			change(with)
		}
	})
}

func (t *Tracker) refuseDamaged() {
	t.Refuse(t.Lang.Say("Não foi possível ler esse dia: o arquivo salvo está danificado.", "That day could not be read: its saved file is damaged."))
}

// dayChange changes a day, or says why it cannot. It may run away from the console's goroutine.
type dayChange func(w *domain.Workday, book *orderbook.Book) (next *domain.Workday, complaint string)

// changeDay changes the open day, or another saved one, which the open day then follows.
func (t *Tracker) changeDay(date time.Time, action session.Action, subject, told string, change dayChange) {
	journal, depot, opening, idle := t.Journal(), t.saver.Depot(), t.saver.Opening(), t.Idle
	today := journal.Now.Day.Date
	if t.saver.Second() {
		t.Refuse(t.Lang.Say("Aqui nada é salvo. Registre isso pelo outro console.", "Nothing is saved here. Record that in the other console."))
		return
	}
	t.withBook(func(archive *autosave.Archive, book *orderbook.Book) func() {
		day := archive.Day(depot, date)
		if day.Now == nil {
			return t.refuseDamaged
		}
		next, complaint := change(day.Now, book)
		switch {
		case complaint != "":
			return func() { t.Refuse(complaint) }
		case date.Equal(today):
			return func() {
				t.Dialogs.CloseAll()
				t.Do(action, subject, next)
				t.Tell(told + t.Lang.Say(" A tecla u desfaz.", " Press u to undo."))
			}
		}
		day.Journal = day.Do(domain.Deed{Kind: string(action), Subject: subject}, next)
		archive.Put(depot, day)
		ledger := archive.Ledger(depot, archive.Book(depot), today, opening)
		ledger.Idle = idle
		followed, _ := autosave.Follow(journal, ledger)
		return func() {
			t.Dialogs.CloseAll()
			t.saver.Save(day)
			t.Resume(followed)
			t.Tell(told)
		}
	})
}

// DispatchAfterwards records that an earlier day's last plan did leave.
func (t *Tracker) DispatchAfterwards(date time.Time) {
	l := t.Lang
	told := l.Sayf("Despacho de %s registrado.", "Dispatch of %s recorded.", l.Date(date))
	t.changeDay(date, session.Dispatch, "", told, func(w *domain.Workday, book *orderbook.Book) (*domain.Workday, string) {
		if w.Plan == nil || len(w.Plan.Routes) == 0 {
			return nil, l.Say("Esse dia não tem mais esse plano.", "That day no longer has that plan.")
		}
		current := *w
		current.Outdated = false // whatever changed afterwards, this is the plan that she says left
		next := current.Dispatch(w.Start)
		before := w.Dispatched()
		for id, kg := range next.Dispatched() {
			record := book.Record(w.Marks[id].Ref)
			if kg > before[id] && (record == nil || kg-before[id] > record.Order.Kg-record.Balance().Delivered()) {
				return nil, l.Sayf(
					"O pedido %s desse plano já saiu em outro dia, ou diminuiu. Libere ou encerre os pedidos retidos.",
					"Order %s of that plan has left on another day, or was cut. Release or close the held orders.", words.Plain(id))
			}
		}
		return next, ""
	})
}
