// Package share copies a short text for WhatsApp. It sends nothing: she pastes the text where she likes.
package share

import (
	"context"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/export"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/handout"
	"despacho/ui/internal/words"
)

// Key copies the customer's expected hour if a customer is given, and else the truck's route. After a dispatch, when
// no plan is in hand, it offers those that have left.
func Key(sess *session.Session, truck domain.VehicleID, customer domain.CustomerID) keys.Binding {
	l := sess.Lang
	key := keys.Binding{
		Keys: "z", Settles: true, Do: keys.Just(func() { fromPlan(sess, truck, customer) }),
		Long: l.Say(
			"copia, para colar no WhatsApp, a rota do motorista ou a hora prevista do cliente",
			"copies the driver's route or the customer's expected hour, to paste into WhatsApp"),
	}
	if truck != "" || sess.Scene.Plan == nil && len(sess.Now().Rounds) > 0 {
		key.Short = "WhatsApp"
	}
	return key
}

func fromPlan(sess *session.Session, truck domain.VehicleID, customer domain.CustomerID) {
	l, s := sess.Lang, sess.Scene
	switch {
	case s.Plan == nil && len(sess.Now().Rounds) > 0:
		offerDispatched(sess)
	case s.Plan == nil:
		sess.Refuse(l.Say("Ainda não há plano. Aperte p para planejar.", "There is no plan yet. Press p to plan."))
	case s.Outdated:
		sess.Refuse(l.Say("O plano está desatualizado. Aperte p antes de avisar alguém.", "The plan is out of date. Press p before telling anyone."))
	default:
		copyMessage(sess, export.Report{Day: s.PlanDay, Plan: s.Plan}, truck, customer)
	}
}

// offerDispatched stays open, since she has several people to tell.
func offerDispatched(sess *session.Session) {
	l := sess.Lang
	var items []dialog.Item
	for n, round := range slices.Backward(sess.Now().Rounds) {
		report, index := export.Report{Day: round.Day, Plan: round.Plan, Round: n + 1}, round.Day.Index()
		add := func(name, about string, truck domain.VehicleID, customer domain.CustomerID) {
			items = append(items, dialog.Item{Cells: []string{name, about}, Stays: true, Do: func() { copyMessage(sess, report, truck, customer) }})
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
	menu := &dialog.Menu{
		Title:   l.Say("Avisar pelo WhatsApp", "Tell by WhatsApp"),
		Verb:    l.Say("copiar", "copy"),
		Columns: draw.Columns{{Min: 20}, {}},
	}
	sess.Dialogs.Open(menu.Fill(items))
}

func copyMessage(sess *session.Session, report export.Report, truck domain.VehicleID, customer domain.CustomerID) {
	l := sess.Lang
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
		sess.Refuse(l.Say("Escolha um caminhão ou um cliente que esteja no plano.", "Pick a truck or a customer that is in the plan."))
		return
	}
	sess.Jobs.Await("copy", func(context.Context, func(func())) func() {
		err := sess.Desktop.Copy(text)
		return func() {
			if err == nil {
				sess.Tell(done + l.Say(" Cole no WhatsApp com Ctrl+V.", " Paste it into WhatsApp with Ctrl+V."))
				return
			}
			advice := l.Say(
				"Não há área de transferência (no Linux, instale xclip ou wl-clipboard). Selecione o texto com Shift e o mouse:",
				"There is no clipboard (on Linux, install xclip or wl-clipboard). Select the text with Shift and the mouse:")
			sess.Inform("WhatsApp", append([]string{advice, ""}, strings.Split(text, "\n")...)...)
		}
	})
}
