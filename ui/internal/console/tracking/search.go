package tracking

import (
	"slices"
	"strings"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/ordering"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// mostFound is more than anybody scrolls through.
const mostFound = 200

// Search finds an order by any part of its number or its customer's name or code, over all days.
func (t *Tracker) Search() {
	l := t.Lang
	t.withBook(func(_ *autosave.Archive, book *orderbook.Book) func() {
		texts := searchTexts(book)
		return func() {
			menu := &dialog.Menu{
				Title: l.Say("Onde está o pedido?", "Where is the order?"), Verb: l.Say("ver", "view"), Detail: 3,
				Intro: []string{l.Say(
					"Digite parte do número do pedido, ou do nome do cliente.",
					"Type part of the order's number, or of the customer's name.")},
				Columns: draw.Columns{{Min: 8}, {Min: 12}, {Right: true}, {Min: 22}},
			}
			menu.Search = func(text string) (items []dialog.Item) {
				matches := list.Matcher(text)
				for i := len(texts) - 1; i >= 0 && len(items) < mostFound; i-- {
					if matches(texts[i]) {
						items = append(items, t.found(book, book.Records[i]))
					}
				}
				return items
			}
			t.Dialogs.Open(menu.Refresh())
		}
	})
}

// searchTexts folds each customer's name once, since a depot has few customers and many orders.
func searchTexts(book *orderbook.Book) []string {
	texts, names := make([]string, len(book.Records)), map[string]string{}
	for i, r := range book.Records {
		if _, known := names[r.Name]; !known {
			names[r.Name] = list.Fold(r.Name)
		}
		texts[i] = list.Fold(string(r.Order.ID)+" "+r.Order.Group+" "+string(r.Order.Customer)) + " " + names[r.Name]
	}
	return texts
}

func (t *Tracker) found(book *orderbook.Book, r *orderbook.Record) dialog.Item {
	facts := t.whereabouts(book, r)
	return dialog.Item{
		Cells:   []string{words.Plain(r.Order.ID), words.Plain(r.Customer()), t.Lang.Kg(r.Kg()), facts[0].short},
		Details: []string{strings.Join(longs(facts), " ")}, Stays: true, Do: func() { t.Show(r.Mark.Ref) },
	}
}

// fact is where some of an order is, in a few words and in a sentence.
type fact struct {
	short, long string
	delivery    *orderbook.Delivery
}

func longs(facts []fact) (sentences []string) {
	for _, f := range facts {
		sentences = append(sentences, f.long)
	}
	return sentences
}

// whereabouts accounts for all of an order: what is open, what is closed, and its deliveries, the latest first.
func (t *Tracker) whereabouts(book *orderbook.Book, r *orderbook.Record) (facts []fact) {
	l, balance := t.Lang, r.Balance()
	if balance.Open > 0 {
		facts = append(facts, t.openPart(book, r, balance.Open))
	}
	if balance.Closed > 0 {
		why := ordering.ClosedBecause(l, &r.Order, r.Mark)
		facts = append(facts, fact{short: why, long: l.Kg(balance.Closed) + ": " + why + "."})
	}
	for i, d := range slices.Backward(r.Deliveries) {
		outcome := t.outcome(r, d)
		facts = append(facts, fact{
			short: draw.Dotted(words.Plain(d.Trip.Vehicle), l.Date(d.Trip.Date)+" "+l.Clock(d.Stop.Start)),
			long: l.Sayf("%s no %s, com descarga prevista às %s: %s.", "%s on %s, due to unload at %s: %s.",
				l.Kg(d.Kg), l.Trip(d.Trip.TripID, d.Trip.Driver), l.Clock(d.Stop.Start), outcome),
			delivery: &r.Deliveries[i],
		})
	}
	if len(facts) == 0 {
		facts = []fact{{short: "—", long: "—"}}
	}
	return facts
}

func (t *Tracker) outcome(r *orderbook.Record, d orderbook.Delivery) string {
	l := t.Lang
	var outcomes []string
	for _, back := range r.ReturnsOf(d) {
		outcomes = append(outcomes, l.Sayf("%s voltaram, %s", "%s came back, %s", l.Kg(back.Kg), l.ReturnCause(back.Cause)))
	}
	switch today := t.Today(); {
	case len(outcomes) > 0:
		return strings.Join(outcomes, "; ")
	case d.Trip.Date.After(today) || d.Trip.Date.Equal(today) && t.TimeOfDay() < d.Stop.Start:
		return l.Say("a caminho", "on its way")
	}
	return l.Say("conta como entregue", "counts as delivered")
}

func (t *Tracker) openPart(book *orderbook.Book, r *orderbook.Record, kg domain.Kg) fact {
	l, w := t.Lang, t.Now()
	order := r.Order
	order.HeldFor = book.Hold(r, w.Day.Date)
	order.Held = order.HeldFor != ""
	if order.Held {
		return fact{short: l.HoldState(&order), long: l.Sayf("%s em aberto. ", "%s open. ", l.Kg(kg)) + l.Hold(&order)}
	}
	var trucks []string
	if inDay := w.OrderOf(r.Mark.Ref); inDay != nil && w.Plan != nil && !w.Outdated {
		for _, visit := range w.Plan.Visits()[inDay.Customer] {
			stop := w.Plan.At(visit)
			if slices.ContainsFunc(stop.Loads, func(load domain.Load) bool { return load.Order == inDay.ID }) {
				trucks = append(trucks, words.Plain(w.Plan.Routes[visit.Route].Vehicle)+" "+l.Clock(stop.Start))
			}
		}
	}
	if len(trucks) == 0 {
		return fact{short: l.Say("em aberto", "open"), long: l.Sayf("%s em aberto, ainda sem caminhão.", "%s open, with no truck yet.", l.Kg(kg))}
	}
	planned := strings.Join(trucks, ", ")
	return fact{
		short: l.Say("no plano: ", "planned: ") + planned,
		long: l.Sayf(
			"%s em aberto, no plano que ainda não foi despachado: %s.",
			"%s open, on the plan that is not dispatched yet: %s.", l.Kg(kg), planned),
	}
}
