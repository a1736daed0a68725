package pane

import (
	"despacho/domain"
	"despacho/ui/internal/console/desk"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/revise"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// heaviestOrder catches a slip of the finger.
const heaviestOrder domain.Kg = 1_000_000

func (o *orders) Keys() keys.Table {
	l, row := o.Lang, o.selected()
	hold, open := l.Say("reter", "hold"), row != nil && !row.done
	if open && row.Held {
		hold = l.Say("liberar", "release")
	}
	on := func(key, short, long string, do func(*orderRow)) keys.Binding {
		return keys.Binding{Keys: key, Short: when(open, short), Long: long, Settles: true, Do: keys.Just(func() {
			if open {
				do(row)
			} else if row != nil {
				o.explainDone(row)
			}
		})}
	}
	again := keys.Binding{
		Keys: "g", Short: when(row != nil && row.mark.Gone > 0, l.Say("enviar de novo", "ship again")), Settles: true,
		Long: l.Say("envia de novo um pedido que já saiu em outro dia", "ships again an order that left on another day"),
		Do: keys.Just(func() {
			if row != nil && row.mark.Gone > 0 {
				o.shipAgain(row)
			}
		}),
	}
	return append(keys.Table{
		on("space", hold, l.Say("retém o pedido, ou o libera", "holds the order, or releases it"), o.hold),
		on("enter", l.Say("corrigir", "correct"), l.Say("corrige o peso ou a janela", "corrects the weight or the window"), o.correct),
		again,
		on("!", l.Say("urgente", "urgent"), l.Say("marca como urgente: passa à frente dos mais antigos", "marks it urgent: it goes before older ones"), o.urge),
		on("f", l.Say("fixar", "pin"), l.Say("fixa o cliente em um caminhão, ou o solta", "pins the customer to a truck, or frees it"),
			func(row *orderRow) { revise.Pin(o.Desk, row.Customer, "") }),
	}, o.table.Keys(l)...)
}

func (o *orders) explainDone(row *orderRow) {
	if row.mark.Gone > 0 {
		o.shipAgain(row)
		return
	}
	o.Refuse(o.Lang.Say("Este pedido já foi despachado. Para cancelar o despacho, aperte h.", "This order has been dispatched. To take the dispatch back, press h."))
}

func (o *orders) hold(row *orderRow) {
	id := words.Plain(row.ID)
	if o.Do(desk.Hold, id, o.Now().Hold(row.ID, !row.Held)); row.Held {
		o.Tell(o.Lang.Sayf("Pedido %s liberado.", "Order %s released.", id))
	} else {
		o.Tell(o.Lang.Sayf("Pedido %s retido: fica fora do plano.", "Order %s held: it stays out of the plan.", id))
	}
}

func (o *orders) urge(row *orderRow) {
	id := words.Plain(row.ID)
	if o.Do(desk.Urge, id, o.Now().MarkUrgent(row.ID, !row.Urgent)); row.Urgent {
		o.Tell(o.Lang.Sayf("Pedido %s de volta à sua vez.", "Order %s is back in its turn.", id))
	} else {
		o.Tell(o.Lang.Sayf("Pedido %s urgente: entra no plano antes dos outros.", "Order %s is urgent: it is admitted before the others.", id))
	}
}

func (o *orders) shipAgain(row *orderRow) {
	l, id := o.Lang, words.Plain(row.ID)
	o.Dialogs.Open(&dialog.Text{
		Title: l.Sayf("Enviar de novo o pedido %s?", "Ship order %s again?", id), Verb: l.Say("enviar de novo", "ship again"),
		Paragraphs: []string{l.Sayf("%s já foram despachados para %s em %s. Confirme só se essa entrega não aconteceu, ou se este é outro pedido.",
			"%s were dispatched to %s on %s. Confirm only if that delivery did not happen, or this is another order.",
			l.Kg(row.mark.Gone), o.Scene.Name(row.Customer), l.Date(row.mark.GoneOn))},
		Do: func() {
			o.Do(desk.ShipAgain, id, o.Now().ShipAgain(row.ID))
			o.Tell(l.Sayf("O pedido %s entra no próximo plano.", "Order %s joins the next plan.", id))
		},
	})
}

func (o *orders) correct(row *orderRow) {
	l, c, id := o.Lang, o.Scene.Index.Customer(row.Customer), words.Plain(row.ID)
	kg, window := row.Kg, domain.Period{From: c.Open, To: c.Close}
	hour := func(label string, into *domain.Clock) *dialog.Field {
		return &dialog.Field{
			Label: label, Value: l.Clock(*into), Read: typed.Sparing(into, l.Clock(*into), typed.Clock(l, into)),
			Hint: l.Say("Vale hoje para todos os pedidos deste cliente.", "It holds today for all of this customer's orders."),
		}
	}
	o.Dialogs.Open(&dialog.Form{
		Title: l.Sayf("Corrigir o pedido %s", "Correct order %s", id), Intro: []string{draw.Dotted(o.Scene.Name(c.ID), words.Plain(row.Product))},
		Fields: []*dialog.Field{
			{
				Label: l.Say("Peso (kg)", "Weight (kg)"), Value: l.Number(float64(kg), 0), Read: typed.Weight(l, &kg, max(kg, heaviestOrder)),
				Hint: l.Say("A planilha não é alterada.", "The sheet is not changed."),
			},
			hour(l.Say("Cliente abre", "Customer opens"), &window.From), hour(l.Say("Cliente fecha", "Customer closes"), &window.To),
		},
		Submit: func() string {
			if window.To <= window.From {
				return l.Say("O cliente precisa fechar depois de abrir.", "The customer must close after it opens.")
			}
			if kg != row.Kg || window != (domain.Period{From: c.Open, To: c.Close}) {
				o.Do(desk.Correct, id, o.Now().CorrectWeight(row.ID, kg).CorrectWindow(c.ID, window))
				o.Tell(l.Sayf("Pedido %s: %s, janela %s.", "Order %s: %s, window %s.", id, l.Kg(kg), l.Period(window.From, window.To)))
			}
			return ""
		},
	})
}
