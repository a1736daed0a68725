package pane

import (
	"fmt"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

func editTruck(sess *session.Session, before domain.Vehicle) {
	v, id := before, words.Plain(before.ID)
	fields, terms := truckFields(sess, &v)
	sess.Dialogs.Open(&dialog.Form{
		Title:  sess.Lang.Sayf("Caminhão %s", "Truck %s", id),
		Fields: slices.Concat(fields[len(fields)-1:], fields[:len(fields)-1], terms.further()), // the ready time is what changes most
		Submit: func() string {
			if v == before {
				return ""
			}
			if complaint := terms.check(); complaint != "" {
				return complaint
			}
			sess.Do(session.Truck, id, sess.Now().PutVehicle(v))
			sess.Tell(sess.Lang.Sayf("%s alterado.", "%s changed.", id))
			return ""
		},
	})
}

func addTruck(sess *session.Session, kind domain.TruckType, added func(domain.VehicleID)) {
	l, v := sess.Lang, kind.Truck("")
	taken := func(name string) bool {
		return slices.ContainsFunc(sess.Scene.Day.Vehicles, func(v domain.Vehicle) bool { return strings.EqualFold(string(v.ID), name) })
	}
	for n := len(sess.Scene.Day.Vehicles) + 1; v.ID == "" || taken(string(v.ID)); n++ {
		v.ID = domain.VehicleID(fmt.Sprintf("V%02d", n))
	}
	name := &dialog.Field{Label: l.Say("Placa ou nome", "Plate or name"), Value: string(v.ID), Read: func(text string) string {
		v.ID = domain.VehicleID(text)
		if text == "" || taken(text) {
			return l.Say("Digite uma placa ou um nome que ainda não esteja na frota.", "Type a plate or a name that is not in the fleet yet.")
		}
		return ""
	}}
	fields, terms := truckFields(sess, &v)
	sess.Dialogs.Open(&dialog.Form{
		Title: l.Say("Novo caminhão", "New truck"), Verb: l.Say("adicionar", "add"),
		Fields: slices.Concat([]*dialog.Field{name}, fields, terms.further()),
		Submit: func() string {
			if complaint := terms.check(); complaint != "" {
				return complaint
			}
			sess.Do(session.Truck, words.Plain(v.ID), sess.Now().PutVehicle(v))
			sess.Tell(l.Sayf("%s entrou no fim da fila.", "%s joined the end of the queue.", words.Plain(v.ID)))
			added(v.ID)
			showRestricted(sess, &v)
			return ""
		},
	})
}

// truckFields returns the fields of every truck, the ready time last, and the terms that only some have.
func truckFields(sess *session.Session, v *domain.Vehicle) ([]*dialog.Field, *termsForm) {
	l, terms := sess.Lang, newTermsForm(sess, v)
	var kinds []domain.TruckType
	kind := &dialog.Field{
		Label: l.Say("Tipo", "Type"), Value: v.Type, Free: true,
		Hint: l.Say(
			"As setas ← → trazem os tipos da frota, com capacidade e preço. Ou digite outro.",
			"The arrows ← → bring the fleet's types, with capacity and rate. Or type another."),
		Chosen: func(i int) { terms.show(kinds[i].Truck("")) },
	}
	for _, known := range sess.Scene.Day.Profile() {
		if known.Name != "" && !slices.Contains(kind.Choices, known.Name) {
			kinds, kind.Choices = append(kinds, known), append(kind.Choices, known.Name)
		}
	}
	kind.Read = func(text string) string {
		v.Type = text
		if i := slices.IndexFunc(kind.Choices, func(name string) bool { return strings.EqualFold(name, text) }); i >= 0 {
			v.Type = kind.Choices[i] // as the customers' bars spell it
		}
		return ""
	}
	ready := &dialog.Field{
		Label: l.Say("Pronto às", "Ready at"), Value: when(v.Ready > 0, l.Clock(v.Ready)), Blank: l.Say("desde o início", "from the start"),
		Hint: l.Say("Para quem chega mais tarde, como 10:30.", "For one who comes late, such as 10:30."),
		Read: typed.Optional(&v.Ready, typed.Clock(l, &v.Ready)),
	}
	ready.Read = typed.Sparing(&v.Ready, ready.Value, ready.Read)
	driver := &dialog.Field{Label: l.Say("Motorista", "Driver"), Value: v.Driver, Read: func(text string) string { v.Driver = text; return "" }}
	return []*dialog.Field{kind, terms.capacity, terms.rate, driver, ready}, terms
}

// showRestricted asks about the customers that keep some trucks out, since no sheet knows the new one.
func showRestricted(sess *session.Session, v *domain.Vehicle) {
	l, id := sess.Lang, words.Plain(v.ID)
	var restricted []domain.CustomerID
	for i := range sess.Scene.Day.Customers {
		if c := &sess.Scene.Day.Customers[i]; c.Restricted() {
			restricted = append(restricted, c.ID)
		}
	}
	if len(restricted) == 0 {
		return
	}
	menu := &dialog.Menu{
		Title:   l.Sayf("Onde %s pode entrar?", "Where may %s enter?", id),
		Verb:    l.Say("pronto", "done"),
		Columns: draw.Columns{{}, {Min: 15}, {Min: 10}},
		Intro: []string{l.Say(
			"Estes clientes barram alguns caminhões. Confira se este entra. Vale só para hoje; a tecla s, em Acesso, guarda para os próximos dias.",
			"These customers keep some trucks out. Check whether this one gets in. This holds today only; s in Access keeps it for the days to come.")},
	}
	fill := func() *dialog.Menu {
		items := make([]dialog.Item, len(restricted))
		for i, customer := range restricted {
			c := sess.Scene.Index.Customer(customer)
			verdict := l.Say("[x] entra", "[x] enters")
			if !c.Admits(v) {
				verdict = sess.Theme.Bad.Render(l.Say("[ ] barrado", "[ ] barred"))
			}
			items[i] = dialog.Item{
				Key:   string(c.ID),
				Cells: []string{verdict, words.Plain(c.Label()), sess.Theme.Muted.Render(restrictions(l, c))},
				Do:    func() {},
			}
		}
		return menu.Fill(items)
	}
	menu.More = keys.Table{{Keys: "space", Short: l.Say("barrar ou liberar", "bar or admit"), Do: keys.Just(func() {
		if i, ok := menu.Selected(); ok {
			toggleAccess(sess, sess.Scene.Index.Customer(restricted[i]), v)
			fill()
		}
	})}}
	sess.Dialogs.Open(fill())
}
