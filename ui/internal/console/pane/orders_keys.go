package pane

import (
	"despacho/domain"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/ordering"
	"despacho/ui/internal/console/revise"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/words"
)

func (o *orders) Keys() keys.Table {
	l, row := o.Lang, o.selected()
	open, closed, gone := row != nil && !row.done, row != nil && row.done && row.Closed > 0, row != nil && row.mark.Gone > 0
	hold := when(open, l.Say("reter", "hold"))
	switch {
	case open && row.Held:
		hold = l.Say("liberar", "release")
	case closed:
		hold = l.Say("reabrir", "reopen")
	}
	on := func(key, short, long string, do func(*orderRow)) keys.Binding {
		return keys.Binding{Keys: key, Short: short, Long: long, Settles: true, Do: keys.Just(func() {
			if row != nil {
				do(row)
			}
		})}
	}
	ifOpen := func(key, short, long string, do func(*orderRow)) keys.Binding {
		if !open {
			return on(key, "", long, o.track)
		}
		return on(key, short, long, do)
	}
	return append(keys.Table{
		on("space", hold, l.Say("retém o pedido, ou o libera; reabre um encerrado", "holds the order, or releases it; reopens a closed one"), o.hold),
		ifOpen("enter", l.Say("corrigir", "correct"),
			l.Say("corrige o peso, a janela, o local ou a nota", "corrects the weight, the window, the place or the note"),
			func(row *orderRow) { ordering.Correct(o.Session, row.ID) }),
		on("v", when(row != nil && row.Shipped > 0, l.Say("entregas", "deliveries")),
			l.Say(
				"mostra as entregas do pedido; registra recusa ou devolução",
				"shows the order's deliveries; records a refusal or a return"), o.track),
		{
			Keys:    "a",
			Short:   l.Say("adicionar", "add"),
			Long:    l.Say("digita um pedido que veio por telefone", "types in an order that came by phone"),
			Settles: true, Do: keys.Just(o.add),
		},
		ifOpen("!", l.Say("urgente", "urgent"),
			l.Say("marca como urgente: passa à frente dos mais antigos", "marks it urgent: it goes before older ones"), o.urge),
		ifOpen("x delete", l.Say("encerrar", "close"), l.Say("encerra o pedido: cancelado, retirado…", "closes the order: cancelled, collected…"),
			func(row *orderRow) { ordering.Close(o.Session, row.ID) }),
		ifOpen("f", l.Say("fixar", "pin"), l.Say("fixa o cliente em um caminhão, ou o solta", "pins the customer to a truck, or frees it"),
			func(row *orderRow) { revise.Pin(o.Session, row.Customer, "") }),
		on("g", when(gone && !open, l.Say("enviar de novo", "ship again")),
			l.Say("envia de novo um pedido que já saiu em outro dia", "ships again an order that left on another day"), func(row *orderRow) {
				if gone {
					ordering.ShipAgain(o.Session, row.ID)
				}
			}),
	}, o.table.Keys(l)...)
}

func (o *orders) track(row *orderRow) { o.tracker.Show(row.mark.Ref) }

func (o *orders) add() {
	ordering.Add(o.Session, func(id domain.OrderID) {
		o.Refresh()
		o.table.ClearFilter()
		o.table.Find(string(id))
	})
}

func (o *orders) hold(row *orderRow) {
	switch id := words.Plain(row.ID); {
	case row.done && row.Closed > 0:
		ordering.Reopen(o.Session, o.Now(), row.ID)
	case row.done && len(row.rounds) == 0:
		ordering.ShipAgain(o.Session, row.ID)
	case row.done:
		o.track(row)
	case row.mark.Holds.Twin != "":
		ordering.AskTwin(o.Session, row.ID)
	case row.Held:
		ordering.Release(o.Session, row.ID)
	default:
		o.Do(session.Hold, id, o.Now().Hold(row.ID, true))
		o.Tell(o.Lang.Sayf(
			"Pedido %s retido: fica fora do plano até você o liberar.",
			"Order %s held: it stays out of the plan until you release it.", id))
	}
}

func (o *orders) urge(row *orderRow) {
	id := words.Plain(row.ID)
	o.Do(session.Urge, id, o.Now().MarkUrgent(row.ID, !row.Urgent))
	if row.Urgent {
		o.Tell(o.Lang.Sayf("Pedido %s de volta à sua vez.", "Order %s is back in its turn.", id))
	} else {
		o.Tell(o.Lang.Sayf("Pedido %s urgente: entra no plano antes dos outros.", "Order %s is urgent: it is admitted before the others.", id))
	}
}
