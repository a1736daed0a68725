// Package revise has the dialogs that change a plan by hand. Each choice shows what it would cost, or the rule that
// it would break, before it is confirmed.
package revise

import (
	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Target is what the cursor is on: a route, one of its stops, or a waiting order.
type Target struct {
	Vehicle  domain.VehicleID
	Customer domain.CustomerID
	Order    domain.OrderID
}

func (t Target) isStop() bool { return t.Vehicle != "" && t.Customer != "" }

// reviser offers the edits of one target.
type reviser struct {
	*session.Session
	Target
}

type action struct {
	key, short, long string
	applies          bool
	do               func()
}

func (r reviser) actions() []action {
	l := r.Lang
	split := r.isStop() && len(r.Scene.Plan.Visits()[r.Customer]) > 1
	return []action{
		{"v", l.Say("mover", "move"), l.Say(
			"move a parada para outro caminhão ou posição",
			"moves the stop to another truck or position"), r.isStop(), r.move},
		{"v", l.Say("pôr na rota", "put on"), l.Say("põe o pedido pendente em uma rota", "puts the waiting order on a route"), r.Order != "", r.move},
		{"s", l.Say("dividir", "split"), l.Say(
			"divide a entrega entre dois caminhões",
			"splits the delivery between two trucks"), r.isStop(), r.split},
		{"s", l.Say("pôr uma parte", "put on a part"), l.Say(
			"põe só uma parte dele em uma rota",
			"puts only a part of it on a route"), r.Order != "", r.split},
		{"j", l.Say("juntar", "join"), l.Say("junta as partes de uma entrega dividida", "joins the parts of a split delivery"), split, r.join},
		{"x", l.Say("tirar", "take off"), l.Say(
			"tira a parada do plano e retém seus pedidos",
			"takes the stop off the plan and holds its orders"), r.isStop(), r.takeOff},
		{"k", l.Say("trocar caminhão", "swap truck"), l.Say(
			"troca o caminhão da rota com outro",
			"swaps the route's truck with another"), r.Vehicle != "", r.swap},
		{"f", l.Say("fixar", "pin"), l.Say(
			"fixa o cliente em um caminhão, ou o solta",
			"pins the customer to a truck, or frees it"), r.Customer != "", func() { Pin(r.Session, r.Customer, r.Vehicle) }},
	}
}

// Keys returns the keys that edit the target.
func Keys(sess *session.Session, target Target) keys.Table {
	r, l := reviser{sess, target}, sess.Lang
	table := keys.Table{
		{Keys: "space", Short: r.lockVerb(), Long: lockHelp(l), Settles: true, Do: keys.Just(r.lock)},
		Menu(sess, target),
	}
	refit := keys.Binding{
		Keys: "a", Settles: true, Do: keys.Just(r.refit),
		Long: l.Say("mantém um plano desatualizado, ajustado às mudanças do dia", "keeps a plan that is out of date, fitted to the day's changes"),
	}
	if sess.Scene.Outdated {
		refit.Short = l.Say("ajustar ao dia", "fit to the day")
	}
	table = append(table, refit)
	var idle keys.Table
	for _, a := range r.actions() {
		if a.applies {
			table = append(table, keys.Binding{Keys: a.key, Short: a.short, Long: a.long, Settles: true, Do: keys.Just(a.do)})
		} else {
			idle = append(idle, keys.Binding{Keys: a.key, Long: a.long, Do: keys.Just(r.notHere)})
		}
	}
	return append(table, idle...)
}

// Menu returns the key that lists the target's edits.
func Menu(sess *session.Session, target Target) keys.Binding {
	b := keys.Binding{
		Keys: "enter", Long: sess.Lang.Say("mostra o que se pode alterar na seleção", "shows what can be changed in the selection"),
		Settles: true, Do: keys.Just(reviser{sess, target}.menu),
	}
	if target != (Target{}) {
		b.Short = sess.Lang.Say("alterar", "change")
	}
	return b
}

func (r reviser) notHere() {
	r.Refuse(r.Lang.Say(
		"Essa tecla não vale nesta linha. Enter mostra o que se pode fazer.",
		"That key does not apply to this row. Enter shows what can be done."))
}

func (r reviser) menu() {
	var items []dialog.Item
	var direct keys.Table
	for _, a := range r.actions() {
		if a.applies {
			items = append(items, dialog.Item{Cells: []string{r.Theme.Accent.Render(a.key), a.short, r.Theme.Muted.Render(a.long)}, Do: a.do})
			direct = append(direct, keys.Binding{Keys: a.key, Do: keys.Just(func() { r.Dialogs.CloseAll(); a.do() })})
		}
	}
	if r.Vehicle != "" {
		items = append(items, dialog.Item{Cells: []string{"", r.lockVerb(), r.Theme.Muted.Render(lockHelp(r.Lang))}, Do: r.lock})
	}
	if len(items) > 0 {
		r.Dialogs.Open((&dialog.Menu{Title: r.subject(), Columns: draw.Columns{{}, {}, {Min: 10}}, More: direct}).Fill(items))
	}
}

func (r reviser) subject() string {
	switch {
	case r.isStop():
		return r.Scene.Name(r.Customer) + " (" + words.Plain(r.Vehicle) + ")"
	case r.Order != "":
		return r.Scene.Name(r.Customer) + " (" + words.Plain(r.Order) + ")"
	}
	return words.Plain(r.Vehicle)
}
