package tracking

import (
	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/ordering"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Show opens all that is known of an order, with what she can record of it.
func (t *Tracker) Show(ref domain.OrderRef) {
	t.withBook(func(_ *autosave.Archive, book *orderbook.Book) func() {
		return func() {
			if record := book.Record(ref); record != nil {
				t.showOrder(book, record)
			}
		}
	})
}

func (t *Tracker) showOrder(book *orderbook.Book, r *orderbook.Record) {
	l := t.Lang
	var items []dialog.Item
	add := func(text string, do func()) {
		items = append(items, dialog.Item{Cells: []string{"  " + text}, Stays: true, Do: do})
	}
	for _, f := range t.whereabouts(book, r) {
		for _, line := range draw.Wrap(f.long, factWidth) {
			items = append(items, dialog.Item{Cells: []string{t.Theme.Strong.Render(line)}})
		}
		if d := f.delivery; d != nil {
			if remaining(r, *d) > 0 {
				add(l.Say("Registrar recusa ou devolução…", "Record a refusal or a return…"), func() { t.askReturn(book, d.Trip, d.Stop, r) })
			}
			for _, back := range r.ReturnsOf(*d) {
				add(l.Sayf("Apagar a devolução de %s…", "Erase the return of %s…", l.Kg(back.Kg)), func() { t.askErase(r, back) })
			}
			add(l.Say("Ver a viagem: quebra, troca de caminhão…", "See the trip: breakdown, another truck…"), func() { t.ShowTrip(book, d.Trip) })
		}
	}
	if r.Balance().Closed > 0 {
		add(l.Say("Reabrir o que foi encerrado…", "Reopen what was closed…"), func() { t.reopen(r.Mark.Ref) })
	}
	var entered, listed string
	if !r.Order.Entered.IsZero() {
		entered = l.Say("entrou em ", "entered ") + l.DateTime(r.Order.Entered)
	}
	if kg := r.Mark.Listed.Kg; kg > 0 && kg != r.Kg() {
		listed = l.Sayf("a planilha diz %s", "the sheet says %s", l.Kg(kg))
	}
	menu := &dialog.Menu{
		Title: l.Sayf("Pedido %s", "Order %s", words.Plain(r.Order.ID)),
		Intro: []string{
			draw.Dotted(words.Plain(r.Customer()), words.Plain(r.City), l.Kg(r.Kg()), listed, words.Plain(r.Order.Product), entered, words.Plain(r.Order.Note)),
		},
	}
	t.Dialogs.Open(menu.Fill(items))
}

// factWidth is what fits in a menu on the narrowest usual screen.
const factWidth = 68

// remaining returns how much of a delivery has not come back.
func remaining(r *orderbook.Record, d orderbook.Delivery) domain.Kg {
	kg := d.Kg
	for _, back := range r.ReturnsOf(d) {
		kg -= back.Kg
	}
	return min(kg, r.Balance().Delivered())
}

func (t *Tracker) reopen(ref domain.OrderRef) {
	t.withOrders([]domain.OrderRef{ref}, func(w *domain.Workday) {
		t.Dialogs.CloseAll()
		ordering.Reopen(t.Session, w, w.OrderOf(ref).ID)
	})
}

func (t *Tracker) askErase(r *orderbook.Record, back domain.Return) {
	l, id := t.Lang, words.Plain(r.Order.ID)
	t.Dialogs.Open(&dialog.Text{
		Title: l.Say("Apagar a devolução?", "Erase the return?"), Verb: l.Say("apagar", "erase"),
		Paragraphs: []string{l.Sayf(
			"%s do pedido %s voltam a contar como entregues.",
			"%s of order %s count as delivered again.", l.Kg(back.Kg), id)},
		Do: func() {
			t.changeDay(back.On, session.Return, id, l.Say("Devolução apagada.", "Return erased."), func(w *domain.Workday, _ *orderbook.Book) (*domain.Workday, string) {
				if r.Balance().Delivered()+back.Kg > r.Order.Kg {
					return nil, l.Say(
						"O que voltou já saiu de novo. Cancele antes essa outra viagem.",
						"What came back has left again. Take that other trip back first.")
				}
				return w.EraseReturn(back), ""
			})
		},
	})
}
