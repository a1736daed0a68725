// Package rounds sends a plan out: it exports it, dispatches it, and lists the rounds that have left.
package rounds

import (
	"fmt"

	"despacho/domain"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/tracking"
)

// Files are the day's input files.
type Files interface {
	// Inputs returns the day's file, beside which exports go, and any other that must not be written to.
	Inputs() []string
	// Verify runs goOn unless a file has changed on the disk. If she then has it read again, it runs again.
	Verify(goOn, again func())
}

// Rounds opens the dialogs of exporting, dispatching and the history.
type Rounds struct {
	*session.Session
	saver    *autosave.Saver
	tracker  *tracking.Tracker
	files    Files
	exported *domain.Plan // the last one
	exports  int          // ever started
	writing  int
	printable
}

// New returns the rounds of the session's day.
func New(sess *session.Session, saver *autosave.Saver, t *tracking.Tracker, files Files) *Rounds {
	return &Rounds{Session: sess, saver: saver, tracker: t, files: files}
}

// hasPlan reports whether there is an up-to-date plan, and otherwise says what to do.
func (r *Rounds) hasPlan() bool {
	l := r.Lang
	switch w := r.Now(); {
	case w.Plan == nil:
		r.Inform(l.Say("Ainda não há plano", "There is no plan yet"),
			l.Say("Feche este aviso e aperte p para planejar.", "Close this message and press p to plan."))
	case w.Outdated:
		r.Inform(l.Say("O plano está desatualizado", "The plan is out of date"), l.Say(
			"O dia mudou depois deste plano, por isso ele não pode ser exportado nem despachado. Feche este aviso e aperte p para planejar de novo; ou, em Rotas (4), aperte a para ajustar este plano à mudança.",
			"The day has changed since this plan, so it cannot be exported or dispatched. Close this message and press p to plan again; or, in Routes (4), press a to fit this plan to the change."))
	default:
		return true
	}
	return false
}

// summary describes a plan that is about to leave, with whatever she should know first.
func (r *Rounds) summary(day *domain.Day, plan *domain.Plan, leftOut int) []string {
	l := r.Lang
	lines := []string{r.Theme.Strong.Render(fmt.Sprintf("%s · %s · %s", l.Trucks(len(plan.Routes)), l.Tonnes(plan.Shipped()), l.Money(plan.Cost)))}
	if len(plan.Waiting) > 0 {
		lines[0] += " · " + r.Theme.Warn.Render(l.Count(len(plan.Waiting), "pedido pendente", "pedidos pendentes", "order waits", "orders wait"))
	}
	if broken := len(domain.Check(day, plan)); broken > 0 {
		rules := l.Count(broken, "regra", "regras", "rule", "rules")
		lines = append(lines, r.Theme.Bad.Render(l.Sayf(
			"! O plano quebra %s, e sai marcado assim.",
			"! The plan breaks %s, and is marked so.", rules)))
	}
	if leftOut > 0 {
		rows := l.Count(leftOut, "linha", "linhas", "row", "rows")
		lines = append(lines, r.Theme.Bad.Render(l.Sayf("! De fora por erro na planilha: %s.", "! Left out for an error in the sheet: %s.", rows)))
	}
	return lines
}
