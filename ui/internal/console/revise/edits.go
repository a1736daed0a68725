package revise

import (
	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/words"
)

func (r reviser) moveOf(kg domain.Kg, to domain.VehicleID) domain.Move {
	return domain.Move{Customer: r.Customer, From: r.Vehicle, Order: r.Order, To: to, Kg: kg}
}

func (r reviser) move() {
	title := r.Lang.Sayf("Mover %s para onde?", "Move %s where?", r.subject())
	if r.Order != "" {
		title = r.Lang.Sayf("Pôr %s em qual rota?", "Put %s on which route?", r.subject())
	}
	r.offer(title, func(draft *domain.Draft, to domain.VehicleID) (domain.Outcome, bool) {
		if to == r.Vehicle && len(draft.Plan.RouteOf(to).Stops) == 1 {
			return domain.Outcome{}, false
		}
		return draft.Place(r.moveOf(0, to)), true
	})
}

func (r reviser) join() {
	r.offer(r.Lang.Sayf("Juntar %s com qual entrega?", "Join %s with which delivery?", r.subject()),
		func(draft *domain.Draft, to domain.VehicleID) (domain.Outcome, bool) {
			if to == r.Vehicle || draft.Plan.StopOf(to, r.Customer) == nil {
				return domain.Outcome{}, false
			}
			return draft.Place(r.moveOf(0, to)), true
		})
}

func (r reviser) swap() {
	r.offer(r.Lang.Sayf("Trocar %s com qual caminhão?", "Swap %s with which truck?", words.Plain(r.Vehicle)),
		func(draft *domain.Draft, with domain.VehicleID) (domain.Outcome, bool) {
			return draft.Try(domain.Swap{A: r.Vehicle, B: with}), with != r.Vehicle
		})
}

// delivery returns the target's stop, or a waiting order as if it were one.
func (r reviser) delivery() *domain.Stop {
	for _, waiting := range r.Scene.Plan.Waiting {
		if waiting.Order == r.Order {
			return &domain.Stop{Loads: []domain.Load{{Order: waiting.Order, Kg: waiting.Kg}}}
		}
	}
	return r.Scene.Plan.StopOf(r.Vehicle, r.Customer)
}

func (r reviser) split() {
	l, stop, x := r.Lang, r.delivery(), r.Scene.PlanDay.Index()
	bag := stop.Kg()
	for _, load := range stop.Loads {
		bag = min(bag, load.Kg, max(1, x.Order(load.Order).Bag))
	}
	if stop.Kg() <= bag {
		r.Refuse(l.Say("Esta entrega tem um só saco.", "This delivery is a single bag."))
		return
	}
	kg := max(bag, stop.Kg()/2/bag*bag)
	r.Dialogs.Open(&dialog.Form{
		Title: l.Sayf("Dividir %s", "Split %s", r.subject()), Verb: l.Say("escolher o caminhão", "choose the truck"),
		Intro: []string{l.Sayf(
			"São %s. Quanto vai no caminhão que você escolher a seguir?",
			"There are %s. How much goes on the truck that you choose next?", l.Kg(stop.Kg()))},
		Fields: []*dialog.Field{{
			Label: l.Say("Peso (kg)", "Weight (kg)"), Value: l.Number(float64(kg), 0), Read: typed.Weight(l, &kg, stop.Kg()-1),
			Hint: l.Say("Só passam sacos inteiros.", "Only whole bags move."),
		}},
		Submit: func() string {
			if kg < bag {
				return l.Sayf("O menor saco tem %s.", "The smallest bag is %s.", l.Kg(bag))
			}
			r.offer(l.Sayf("Passar %s de %s para onde?", "Move %s of %s where?", l.Kg(kg), r.subject()),
				func(draft *domain.Draft, to domain.VehicleID) (domain.Outcome, bool) {
					return draft.Place(r.moveOf(kg, to)), to != r.Vehicle
				})
			return ""
		},
	})
}

func (r reviser) takeOff() {
	draft, l := r.Now().Draft(), r.Lang
	if !r.stands(draft) {
		return
	}
	outcome := draft.Try(domain.TakeOff{Customer: r.Customer, From: r.Vehicle})
	text := []string{
		l.Sayf("%s ficam pendentes. Um pedido que sai inteiro fica retido, até você liberá-lo ou pô-lo em uma rota.",
			"%s will wait. An order that comes off whole is held, until you release it or put it on a route.",
			l.Kg(draft.Plan.StopOf(r.Vehicle, r.Customer).Kg())),
		l.Say("O custo muda em ", "The cost changes by ") + r.Theme.Strong.Render(l.MoneyChange(outcome.Change)) + ".",
	}
	for _, sentence := range l.Violations(draft.Day, outcome.Breaks) {
		text = append(text, r.Theme.Bad.Render("! ")+sentence)
	}
	r.Dialogs.Open(&dialog.Text{
		Title: l.Sayf("Tirar %s do plano?", "Take %s off the plan?", r.subject()), Paragraphs: append(r.caveat(), text...),
		Verb: l.Say("tirar", "take off"), Do: func() { r.apply(outcome.Edit, outcome.Change) },
	})
}

func (r reviser) refit() {
	l := r.Lang
	if !r.Scene.Outdated {
		r.Refuse(l.Say("Não há plano desatualizado para ajustar.", "There is no plan out of date to fit."))
		return
	}
	r.Do(session.Edit, "", r.Now().Refit())
	r.Tell(l.Sayf(
		"Plano ajustado ao dia: %s. O que não tem caminhão ficou pendente.",
		"Plan fitted to the day: %s. Whatever has no truck waits.", l.Money(r.Scene.Plan.Cost)))
}

// stands reports whether the target is still there once a plan that is out of date has been fitted to the day.
func (r reviser) stands(draft *domain.Draft) bool {
	gone := r.Order != "" && draft.Day.Index().Order(r.Order) == nil || r.Vehicle != "" && draft.Plan.RouteOf(r.Vehicle) == nil ||
		r.isStop() && draft.Plan.StopOf(r.Vehicle, r.Customer) == nil
	if gone {
		r.Refuse(r.Lang.Say("Esta linha não vale mais depois das últimas mudanças. Aperte p para planejar de novo.",
			"This row no longer holds after the latest changes. Press p to plan again."))
	}
	return !gone
}

func (r reviser) caveat() []string {
	if !r.Scene.Outdated {
		return nil
	}
	return []string{r.Lang.Say("O plano está desatualizado: ao confirmar, ele é ajustado às mudanças do dia.",
		"The plan is out of date: confirming fits it to the day's changes.")}
}
