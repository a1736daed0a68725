// Package rounds sends a plan out: it exports it, dispatches it, and lists the rounds that have left.
package rounds

import (
	"fmt"

	"despacho/domain"
	"despacho/ui/internal/console/desk"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keeper"
	"despacho/ui/internal/console/typed"
)

// Rounds opens the dialogs of exporting, dispatching and the history.
type Rounds struct {
	*desk.Desk
	keeper *keeper.Keeper
	// inputs returns the day's file, beside which exports go, and any other that must not be written to.
	inputs   func() []string
	exported *domain.Plan // the last one
	exports  int          // ever started
	writing  int
}

// New returns the rounds of the desk's day.
func New(d *desk.Desk, k *keeper.Keeper, inputs func() []string) *Rounds {
	return &Rounds{Desk: d, keeper: k, inputs: inputs}
}

// hasPlan reports whether there is an up-to-date plan, and otherwise says what to do.
func (r *Rounds) hasPlan() bool {
	l := r.Lang
	switch w := r.Now(); {
	case w.Plan == nil:
		r.Inform(l.Say("Ainda não há plano", "There is no plan yet"), l.Say("Feche este aviso e aperte p para planejar.", "Close this message and press p to plan."))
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
		lines = append(lines, r.Theme.Bad.Render(l.Sayf("! O plano quebra %s, e sai marcado assim.", "! The plan breaks %s, and is marked so.", rules)))
	}
	if leftOut > 0 {
		rows := l.Count(leftOut, "linha", "linhas", "row", "rows")
		lines = append(lines, r.Theme.Bad.Render(l.Sayf("! De fora por erro na planilha: %s.", "! Left out for an error in the sheet: %s.", rows)))
	}
	return lines
}

// Dispatch asks for the next round's start and freezes this one.
func (r *Rounds) Dispatch() {
	l, w := r.Lang, r.Now()
	title := l.Sayf("Despachar a rodada %d", "Dispatch round %d", len(w.Rounds)+1)
	switch {
	case !r.hasPlan():
		return
	case r.keeper.Second():
		r.Inform(title, l.Say("Aqui nada é salvo, e os mesmos pedidos poderiam sair duas vezes. Despache pelo outro console.",
			"Nothing is saved here, so the same orders could ship twice. Dispatch from the other console."))
		return
	case !w.CanDispatch():
		r.Inform(title, l.Say("O plano não tem nenhuma rota.", "The plan has no route."))
		return
	}
	next := max(w.Start, w.Day.Depot.Open)
	if now := r.Clock(); w.Day.Date.Equal(r.Today()) {
		next = domain.At(now.Hour(), now.Minute())
	}
	r.Dialogs.Open(&dialog.Form{
		Title: title, Verb: l.Say("despachar", "dispatch"),
		Intro: append(r.summary(w.PlanDay, w.Plan, len(r.LeftOut)),
			l.Say("Estes pedidos saem da lista, e estes caminhões ficam em rota até você marcar que voltaram.", "These orders leave the list, and these trucks are away until you tick them back.")),
		Fields: []*dialog.Field{{
			Label: l.Say("A próxima rodada começa às", "The next round starts at"), Value: l.Clock(next), Read: typed.Sparing(&next, l.Clock(next), typed.Clock(l, &next)),
			Hint: l.Say("Nenhum caminhão da próxima rodada sai antes disso.", "No truck of the next round leaves before then."),
		}},
		Submit: func() string {
			if r.hasPlan() {
				r.dispatch(next)
			}
			return ""
		},
	})
}

func (r *Rounds) dispatch(next domain.Clock) {
	l, w := r.Lang, r.Now()
	number := len(w.Rounds) + 1
	r.Do(desk.Dispatch, fmt.Sprint(number), w.Dispatch(next))
	text := l.Sayf("Rodada %d despachada: %s.", "Round %d dispatched: %s.", number, l.Trucks(len(w.Plan.Routes)))
	if r.exported != w.Plan {
		text += l.Say(" Falta exportá-la: aperte e.", " It is not exported yet: press e.")
	}
	r.Tell(text + l.Say(" A tecla u desfaz.", " Press u to undo."))
}

func (r *Rounds) recall() {
	l, number := r.Lang, len(r.Now().Rounds)
	r.Dialogs.Open(&dialog.Text{
		Title: l.Sayf("Cancelar o despacho da rodada %d?", "Take back the dispatch of round %d?", number), Verb: l.Say("confirmar", "confirm"),
		Paragraphs: []string{l.Say("Os pedidos e os caminhões dela voltam, e o plano dela volta a ser o plano em uso. O que você mudou no dia desde então fica.",
			"Its orders and trucks come back, and its plan is the plan in hand again. What you have changed in the day since then stays.")},
		Do: func() {
			r.Do(desk.Recall, fmt.Sprint(number), r.Now().Recall())
			r.Tell(l.Sayf("Despacho da rodada %d cancelado.", "Dispatch of round %d taken back.", number))
		},
	})
}
