package revise

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// choice is an edit's outcome for one truck.
type choice struct {
	domain.Outcome
	truck   domain.Vehicle
	route   domain.Route // the truck's, after the edit
	freight domain.Freight
}

func newChoice(x *domain.Index, truck domain.Vehicle, outcome domain.Outcome) choice {
	c := choice{Outcome: outcome, truck: truck}
	if route := outcome.Plan.RouteOf(truck.ID); route != nil {
		c.route, c.freight = *route, x.Freight(route)
	}
	c.Plan = nil // hundreds of trucks would each hold a copy
	return c
}

// offer prices an edit for every available truck, and opens the choices: valid ones first, cheapest first.
func (r reviser) offer(title string, try func(*domain.Draft, domain.VehicleID) (domain.Outcome, bool)) {
	draft := r.Now().Draft()
	if !r.stands(draft) {
		return
	}
	r.Tell(r.Lang.Say("Calculando as opções…", "Pricing the choices…"))
	r.Jobs.Await("choices", func(ctx context.Context, _ func(func())) func() {
		var choices []choice
		x := draft.Day.Index()
		for _, truck := range draft.Day.Vehicles {
			if !truck.Available || ctx.Err() != nil {
				continue
			}
			if outcome, ok := try(draft.Around(r.Customer, r.Vehicle, truck.ID), truck.ID); ok {
				choices = append(choices, newChoice(x, truck, outcome))
			}
		}
		slices.SortStableFunc(choices, func(a, b choice) int {
			return cmp.Or(len(a.Breaks)-len(b.Breaks), cmp.Compare(a.Change.Rounded(), b.Change.Rounded()))
		})
		return func() { r.show(title, draft, choices) }
	})
}

func (r reviser) show(title string, draft *domain.Draft, choices []choice) {
	l := r.Lang
	r.Tell("")
	if len(choices) == 0 {
		r.Refuse(l.Say("Não há outro caminhão disponível.", "No other truck is available."))
		return
	}
	menu := &dialog.Menu{
		Title: title, Intro: r.caveat(), Verb: l.Say("confirmar", "confirm"), Detail: 4,
		Heading: []string{l.Say("Caminhão", "Truck"), l.Say("Carga", "Load"), l.Say("Parada", "Stop"), l.Say("Custo", "Cost"), l.Say("Regras", "Rules")},
		Columns: draw.Columns{{Min: 8}, {Right: true, Spare: 1}, {}, {Right: true}, {Min: 12}},
	}
	items := make([]dialog.Item, len(choices))
	for i, c := range choices {
		items[i] = r.item(c)
	}
	if _, moves := choices[0].Edit.(domain.Move); moves {
		menu.More = keys.Table{{Keys: "left right", Label: "← →", Short: l.Say("antes ou depois", "earlier or later"), Do: func(key string) {
			if i, ok := menu.Selected(); ok {
				move := choices[i].Edit.(domain.Move)
				move.Position = max(0, min(len(choices[i].route.Stops)-1, move.Position+keys.Sideways(key)))
				choices[i] = newChoice(draft.Day.Index(), choices[i].truck, draft.Try(move))
				items[i] = r.item(choices[i])
				menu.Fill(items)
			}
		}}}
	} else {
		menu.Heading[2] = l.Say("Paradas", "Stops")
	}
	r.Dialogs.Open(menu.Fill(items))
}

func (r reviser) item(c choice) dialog.Item {
	l := r.Lang
	stops := make([]string, len(c.route.Stops))
	for i, stop := range c.route.Stops {
		stops[i] = r.Scene.Name(stop.Customer)
		if stop.Customer == r.Customer {
			stops[i] = r.Theme.Strong.Render("[" + stops[i] + " " + l.Clock(stop.Start) + "]")
		}
	}
	place, verdict := l.Number(float64(len(stops)), 0), r.Theme.Good.Render("ok")
	if move, ok := c.Edit.(domain.Move); ok {
		place = l.Sayf("%dª de %d", "%d of %d", move.Position+1, len(stops))
	}
	var details []string
	for _, v := range c.Breaks {
		details = append(details, r.Theme.Bad.Render("! ")+l.Violation(r.Scene.Index, v))
	}
	if len(c.Breaks) > 0 {
		verdict = breach(l, c.Breaks[0])
		if culprit := c.Breaks[0].Vehicle; culprit != "" && culprit != c.truck.ID {
			verdict = words.Plain(culprit) + " " + verdict
		}
		verdict = r.Theme.Bad.Render("! " + verdict)
	}
	details = append(details, strings.Join(stops, " → "))
	if text := draw.Dotted(l.Freight(c.freight), l.BelowFloor(c.freight)); text != "" {
		details = append(details, text)
	}
	return dialog.Item{
		Key: string(c.truck.ID), Details: details, Do: func() { r.apply(c.Edit, c.Change) },
		Cells: []string{
			r.Theme.Truck(c.truck.ID).Render(words.Plain(c.truck.ID)), l.Tonnes(c.route.Kg()) + " / " + l.Tonnes(c.truck.Capacity),
			place, l.MoneyChange(c.Change), verdict,
		},
	}
}

// breach names a broken rule in a few words. Its full sentence is among the details.
func breach(l words.Lang, v domain.Violation) string {
	switch v.Kind {
	case domain.Overloaded:
		return l.Sayf("excede %s", "%s too much", l.Tonnes(v.Kg))
	case domain.Barred:
		return l.Say("não pode entrar", "may not enter")
	case domain.AfterClosing, domain.LeavesLate, domain.ReturnsLate:
		return l.Sayf("atrasa %s", "%s late", l.Minutes(v.Minutes))
	case domain.ShipsInPart:
		return l.Sayf("ficam %s", "%s stay behind", l.Tonnes(v.Kg))
	case domain.TooManyVisits:
		return l.Say("visitas demais", "too many visits")
	case domain.OverDuty:
		return l.Sayf("jornada +%s", "duty +%s", l.Minutes(v.Minutes))
	case domain.NoMeal, domain.MealOutOfHours, domain.MealWhileBusy:
		return l.Say("sem refeição", "no meal")
	case domain.SmallPart:
		return l.Say("parte pequena demais", "part too small")
	}
	return l.Say("quebra uma regra", "breaks a rule")
}

func (r reviser) apply(edit domain.Edit, change domain.Money) {
	l := r.Lang
	r.Do(session.Edit, "– "+r.subject(), r.Now().Apply(edit))
	if len(r.Scene.Broken) > 0 {
		r.Refuse(l.Sayf(
			"Feito (%s), mas o plano quebra regras. A tecla u desfaz.",
			"Done (%s), but the plan breaks rules. Press u to undo.", l.MoneyChange(change)))
		return
	}
	r.Tell(l.Sayf(
		"Feito (%s). Trave a rota (Espaço) para mantê-la no próximo plano.",
		"Done (%s). Lock the route (Space) to keep it in the next plan.", l.MoneyChange(change)))
}
