// Package share copies a short text for WhatsApp. It sends nothing: she pastes the text where she likes.
package share

import (
	"context"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/export"
	"despacho/ui/internal/console/desk"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/handout"
	"despacho/ui/internal/words"
)

// Key copies the customer's expected hour if a customer is given, and else the truck's route.
func Key(d *desk.Desk, truck domain.VehicleID, customer domain.CustomerID) keys.Binding {
	l := d.Lang
	key := keys.Binding{
		Keys: "z", Settles: true, Do: keys.Just(func() { fromPlan(d, truck, customer) }),
		Long: l.Say(
			"copia, para colar no WhatsApp, a rota do motorista ou a hora prevista do cliente",
			"copies the driver's route or the customer's expected hour, to paste into WhatsApp"),
	}
	if truck != "" {
		key.Short = "WhatsApp"
	}
	return key
}

func fromPlan(d *desk.Desk, truck domain.VehicleID, customer domain.CustomerID) {
	l, s := d.Lang, d.Scene
	switch {
	case s.Plan == nil:
		d.Refuse(l.Say("Ainda não há plano. Aperte p para planejar.", "There is no plan yet. Press p to plan."))
	case s.Outdated:
		d.Refuse(l.Say("O plano está desatualizado. Aperte p antes de avisar alguém.", "The plan is out of date. Press p before telling anyone."))
	default:
		Copy(d, export.Report{Day: s.PlanDay, Plan: s.Plan}, truck, customer)
	}
}

// Copy is Key's work, for any round's plan.
func Copy(d *desk.Desk, report export.Report, truck domain.VehicleID, customer domain.CustomerID) {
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
