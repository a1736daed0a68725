package rounds

import (
	"fmt"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/typed"
)

// grace is how late a departure may be before the plan's times are doubted.
const grace domain.Minutes = 15

// Dispatch asks for the next round's start and freezes this one.
func (r *Rounds) Dispatch() {
	l, w := r.Lang, r.Now()
	title := l.Sayf("Despachar a rodada %d", "Dispatch round %d", len(w.Rounds)+1)
	switch {
	case !r.hasPlan():
	case r.saver.Second():
		r.Inform(title, l.Say(
			"Aqui nada é salvo, e os mesmos pedidos poderiam sair duas vezes. Despache pelo outro console.",
			"Nothing is saved here, so the same orders could ship twice. Dispatch from the other console."))
	case !w.CanDispatch():
		r.Inform(title, l.Say("O plano não tem nenhuma rota.", "The plan has no route."))
	default:
		r.files.Verify(func() { r.askDispatch(title) }, r.Dispatch)
	}
}

func (r *Rounds) askDispatch(title string) {
	if !r.hasPlan() {
		return
	}
	l, w := r.Lang, r.Now()
	next := max(w.Start, w.Day.Depot.Open)
	if w.Day.Date.Equal(r.Today()) {
		next = r.TimeOfDay()
	}
	proposed, retime := next, false
	form := &dialog.Form{
		Title: title, Verb: l.Say("despachar", "dispatch"), Intro: r.summary(w.PlanDay, w.Plan, len(r.LeftOut)),
		Fields: []*dialog.Field{{
			Label: l.Say("A próxima rodada começa às", "The next round starts at"), Value: l.Clock(next),
			Read: typed.Sparing(&next, l.Clock(next), typed.Clock(l, &next)),
			Hint: l.Say("Nenhum caminhão da próxima rodada sai antes disso.", "No truck of the next round leaves before then."),
		}},
	}
	if first := firstDeparture(w.Plan); r.FollowsClock() && r.TimeOfDay().Sub(first) > grace {
		form.Intro = append(form.Intro, r.Theme.Warn.Render(l.Sayf(
			"! O plano tem saída às %s, e já são %s. Se os caminhões ainda estão no pátio, aperte → para refazer os horários.",
			"! The plan has a departure at %s, and it is %s. If the trucks are still in the yard, press → to time it again.",
			l.Clock(first), l.Clock(r.TimeOfDay()))))
		choices := []string{l.Say("manter: já saíram", "keep: they have left"), l.Say("refazer a partir de agora", "time it again from now")}
		times := &dialog.Field{Label: l.Say("Horários", "Times"), Value: choices[0], Choices: choices, Chosen: func(i int) {
			retime = i == 1
			form.Verb = []string{l.Say("despachar", "dispatch"), l.Say("refazer os horários", "time it again")}[i]
		}}
		form.Fields = append([]*dialog.Field{times}, form.Fields...)
	} else {
		form.Intro = append(form.Intro, l.Say(
			"Estes pedidos saem da lista, e estes caminhões ficam em rota até você marcar que voltaram.",
			"These orders leave the list, and these trucks are away until you tick them back."))
	}
	form.Submit = func() string {
		if retime {
			r.retime()
		} else {
			r.files.Verify(func() { r.dispatch(next, next != proposed) }, r.Dispatch)
		}
		return ""
	}
	r.Dialogs.Open(form)
}

func firstDeparture(plan *domain.Plan) domain.Clock {
	first := domain.LastClock
	for _, route := range plan.Routes {
		first = min(first, route.Depart)
	}
	return first
}

// retime keeps the routes and starts them now. She reads the new times before they leave.
func (r *Rounds) retime() {
	l := r.Lang
	r.Do(session.Retime, "", r.FromNow().Refit())
	if len(r.Scene.Broken) > 0 {
		r.Refuse(l.Say(
			"Saindo agora, estas rotas quebram regras. Aperte p para planejar de novo.",
			"Leaving now, these routes break rules. Press p to plan again."))
		return
	}
	r.Tell(l.Say("Horários refeitos. Exporte de novo (e) e despache (d).", "Timed again. Export again (e) and dispatch (d)."))
}

func (r *Rounds) dispatch(next domain.Clock, chosen bool) {
	if !r.hasPlan() {
		return
	}
	l, w := r.Lang, r.Now()
	number, dispatched := len(w.Rounds)+1, w.Dispatch(next)
	if chosen {
		dispatched = r.StartingAt(w.Day.Date, next)(dispatched)
	}
	r.Do(session.Dispatch, fmt.Sprint(number), dispatched)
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
		Paragraphs: []string{l.Say(
			"Os pedidos e os caminhões dela voltam, e o plano dela volta a ser o plano em uso. O que você mudou no dia desde então fica.",
			"Its orders and trucks come back, and its plan is the plan in hand again. What you have changed in the day since then stays.")},
		Do: func() {
			r.Do(session.Recall, fmt.Sprint(number), r.Now().Recall())
			r.Tell(l.Sayf("Despacho da rodada %d cancelado.", "Dispatch of round %d taken back.", number))
		},
	})
}
