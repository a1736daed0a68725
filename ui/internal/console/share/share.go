// Package share copies a short text for WhatsApp. It sends nothing: she pastes the text where she likes.
package share

import (
	"context"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/export"
	"despacho/ui/internal/console/desk"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/handout"
	"despacho/ui/internal/words"
)

// Key copies the customer's expected hour if a customer is given, and else the truck's route. After a dispatch, when
// no plan is in hand, it offers those that have left.
func Key(d *desk.Desk, truck domain.VehicleID, customer domain.CustomerID) keys.Binding {
	l := d.Lang
	key := keys.Binding{
		Keys: "z", Settles: true, Do: keys.Just(func() { fromPlan(d, truck, customer) }),
		Long: l.Say(
			"copia, para colar no WhatsApp, a rota do motorista ou a hora prevista do cliente",
			"copies the driver's route or the customer's expected hour, to paste into WhatsApp"),
	}
	if truck != "" || d.Scene.Plan == nil && len(d.Now().Rounds) > 0 {
		key.Short = "WhatsApp"
	}
	return key
}

func fromPlan(d *desk.Desk, truck domain.VehicleID, customer domain.CustomerID) {
	l, s := d.Lang, d.Scene
	switch {
	case s.Plan == nil && len(d.Now().Rounds) > 0:
		offerDispatched(d)
	case s.Plan == nil:
		d.Refuse(l.Say("Ainda não há plano. Aperte p para planejar.", "There is no plan yet. Press p to plan."))
	case s.Outdated:
		d.Refuse(l.Say("O plano está desatualizado. Aperte p antes de avisar alguém.", "The plan is out of date. Press p before telling anyone."))
	default:
		copyMessage(d, export.Report{Day: s.PlanDay, Plan: s.Plan}, truck, customer)
	}
}

// offerDispatched stays open, since she has several people to tell.
func offerDispatched(d *desk.Desk) {
	l := d.Lang
	var items []dialog.Item
	for n, round := range slices.Backward(d.Now().Rounds) {
		report, index := export.Report{Day: round.Day, Plan: round.Plan, Round: n + 1}, round.Day.Index()
		add := func(name, about string, truck domain.VehicleID, customer domain.CustomerID) {
			items = append(items, dialog.Item{Cells: []string{name, about}, Stays: true, Do: func() { copyMessage(d, report, truck, customer) }})
		}
		for _, route := range round.Plan.Routes {
			name := string(route.Vehicle)
			if v := index.Vehicle(route.Vehicle); v != nil {
				name = draw.Dotted(name, v.Driver)
			}
			add(words.Plain(name), l.Sayf("rota da rodada %d", "route of round %d", n+1), route.Vehicle, "")
			for _, stop := range route.Stops {
				if c := index.Customer(stop.Customer); c != nil {
					add("  "+words.Plain(c.Label()), l.Clock(stop.Start), route.Vehicle, c.ID)
				}
			}
		}
	}
	menu := &dialog.Menu{Title: l.Say("Avisar pelo WhatsApp", "Tell by WhatsApp"), Verb: l.Say("copiar", "copy"), Columns: draw.Columns{{Min: 20}, {}}}
	d.Dialogs.Open(menu.Fill(items))
}

func copyMessage(d *desk.Desk, report export.Report, truck domain.VehicleID, customer domain.CustomerID) {
	l := d.Lang
	var text, done string
	route := slices.IndexFunc(report.Plan.Routes, func(r domain.Route) bool { return r.Vehicle == truck })
	if c := report.Day.Index().Customer(customer); c != nil {
		text = handout.CustomerMessage(report, l, customer)
		done = l.Sayf("Previsão de %s copiada.", "Copied the expected hour of %s.", words.Plain(c.Label()))
	} else if route >= 0 {
		text = handout.DriverMessage(report, l, route)
		done = l.Sayf("Rota de %s copiada.", "Copied the route of %s.", words.Plain(truck))
	}
	if text == "" {
		d.Refuse(l.Say("Escolha um caminhão ou um cliente que esteja no plano.", "Pick a truck or a customer that is in the plan."))
		return
	}
	d.Jobs.Await("copy", func(context.Context, func(func())) func() {
		err := d.Desktop.Copy(text)
		return func() {
			if err == nil {
				d.Tell(done + l.Say(" Cole no WhatsApp com Ctrl+V.", " Paste it into WhatsApp with Ctrl+V."))
				return
			}
			advice := l.Say(
				"Não há área de transferência (no Linux, instale xclip ou wl-clipboard). Selecione o texto com Shift e o mouse:",
				"There is no clipboard (on Linux, install xclip or wl-clipboard). Select the text with Shift and the mouse:")
			d.Inform("WhatsApp", append([]string{advice, ""}, strings.Split(text, "\n")...)...)
		}
	})
}
