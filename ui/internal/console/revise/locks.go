package revise

import (
	"slices"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

func lockHelp(l words.Lang) string {
	return l.Say("trava a rota para o próximo plano, ou a destrava", "locks the route for the next plan, or unlocks it")
}

func (r reviser) lockVerb() string {
	switch {
	case r.Vehicle == "":
		return ""
	case slices.Contains(r.Now().Locked, r.Vehicle):
		return r.Lang.Say("destravar", "unlock")
	}
	return r.Lang.Say("travar", "lock")
}

func (r reviser) lock() {
	if r.Vehicle == "" {
		return
	}
	locked, truck := !slices.Contains(r.Now().Locked, r.Vehicle), words.Plain(r.Vehicle)
	r.Do(session.Lock, truck, r.Now().Lock(r.Vehicle, locked))
	if locked {
		r.Tell(r.Lang.Sayf("Rota de %s travada: o próximo plano (p) não mexe nela.", "Route of %s locked: the next plan (p) leaves it alone.", truck))
	} else {
		r.Tell(r.Lang.Sayf("Rota de %s destravada.", "Route of %s unlocked.", truck))
	}
}

// Pin asks which truck a customer is tied to, starting on the proposed one, or on freeing it if it is pinned.
func Pin(sess *session.Session, customer domain.CustomerID, proposed domain.VehicleID) {
	l, name, c := sess.Lang, sess.Scene.Name(customer), sess.Scene.Index.Customer(customer)
	pinTo := func(truck domain.VehicleID, notice string) func() {
		return func() {
			sess.Do(session.Pin, name, sess.Now().Pin(customer, truck))
			sess.Tell(notice)
		}
	}
	var items []dialog.Item
	if sess.Now().Pins[customer] != "" {
		proposed = ""
		items = append(items, dialog.Item{
			Cells: []string{l.Say("Soltar: qualquer caminhão serve", "Free it: any truck will do")},
			Do:    pinTo("", l.Sayf("%s pode ir em qualquer caminhão.", "%s may go on any truck.", name)),
		})
	}
	for _, v := range sess.Scene.Day.Vehicles {
		if id := words.Plain(v.ID); v.Available && c != nil && c.Admits(&v) {
			items = append(items, dialog.Item{
				Key: string(v.ID), Cells: []string{sess.Theme.Truck(v.ID).Render(id), l.Tonnes(v.Capacity), words.Plain(v.Type)},
				Do: pinTo(v.ID,
					l.Sayf("%s fixado em %s: o próximo plano (p) respeita isso.", "%s pinned to %s: the next plan (p) keeps to that.", name, id)),
			})
		}
	}
	if len(items) == 0 {
		sess.Refuse(l.Sayf("Nenhum caminhão disponível pode entrar em %s.", "No available truck may enter %s.", name))
		return
	}
	menu := &dialog.Menu{
		Title:   l.Sayf("Fixar %s em qual caminhão?", "Pin %s to which truck?", name),
		Columns: draw.Columns{{Min: 8}, {Right: true}, {Min: 8}},
	}
	sess.Dialogs.Open(menu.Fill(items).At(string(proposed)))
}
