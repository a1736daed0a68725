package tracking

import (
	"slices"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

var returnCauses = []domain.ReturnCause{domain.CustomerRefused, domain.CustomerShut, domain.OtherCause}

// returnedLoad is one load of a stop in the form of a return.
type returnedLoad struct {
	record   *orderbook.Record
	kg, most domain.Kg
	field    *dialog.Field
}

// askReturn asks how much of each load of a stop came back. If she came from one order, that alone is filled in.
func (t *Tracker) askReturn(book *orderbook.Book, trip *orderbook.Trip, stop *orderbook.Stop, chosen *orderbook.Record) {
	l := t.Lang
	loads := t.returnable(book, trip, stop, chosen)
	if len(loads) == 0 {
		t.Refuse(l.Say("Tudo dessa parada já consta como devolvido.", "All of that stop is recorded as returned already."))
		return
	}
	var fields []*dialog.Field
	for _, load := range loads {
		fields = append(fields, load.field)
	}
	cause, closed := returnCauses[0], false
	var causes []string
	for _, c := range returnCauses {
		causes = append(causes, l.ReturnCause(c))
	}
	fates := []string{l.Say("fica em aberto, para ir de novo", "is open, to ship again"), l.Say(
		"é encerrado: não vai mais",
		"is closed: it will not ship")}
	fields = append(fields,
		&dialog.Field{Label: l.Say("Motivo", "Cause"), Value: causes[0], Choices: causes, Chosen: func(i int) {
			cause = returnCauses[i]
			for _, load := range loads {
				if cause == domain.CustomerShut && load.field.Value == "" {
					load.field.Value = l.Number(float64(load.most), 0)
				}
			}
		}},
		&dialog.Field{
			Label: l.Say("O que voltou", "What came back"), Value: fates[0], Choices: fates, Chosen: func(i int) { closed = i == 1 },
			Hint: l.Say(
				"Em aberto, mantém a data do pedido, e por isso vai antes dos mais novos.",
				"If open, it keeps the order's age, and so goes before younger ones."),
		})
	t.Dialogs.Open(&dialog.Form{
		Title: l.Say("Recusa ou devolução", "Refusal or return"), Verb: l.Say("registrar", "record"), Fields: fields,
		Intro: []string{draw.Dotted(stopName(stop), l.Trip(trip.TripID, trip.Driver))},
		Submit: func() string {
			var returns []domain.Return
			for _, load := range loads {
				if load.kg > 0 {
					returns = append(returns, domain.Return{
						Trip:   trip.TripID,
						Order:  load.record.Mark.Ref,
						Kg:     load.kg,
						Cause:  cause,
						Closed: closed,
					})
				}
			}
			if len(returns) == 0 {
				return l.Say("Digite o peso que voltou.", "Type the weight that came back.")
			}
			t.recordReturns(stop, returns)
			return ""
		},
	})
}

func (t *Tracker) returnable(book *orderbook.Book, trip *orderbook.Trip, stop *orderbook.Stop, chosen *orderbook.Record) (loads []*returnedLoad) {
	l := t.Lang
	for _, part := range stop.Loads {
		record := book.Record(part.Order)
		load := &returnedLoad{record: record, most: remaining(record, orderbook.Delivery{Trip: trip, Stop: stop, Kg: part.Kg})}
		if load.most <= 0 {
			continue
		}
		load.field = &dialog.Field{
			Label: l.Sayf("Voltou de %s (kg)", "Back of %s (kg)", words.Plain(record.Order.ID)), Blank: l.Say("nada", "nothing"),
			Read: typed.Optional(&load.kg, typed.Weight(l, &load.kg, load.most)),
			Hint: draw.Dotted(l.Sayf("Saíram %s", "%s left", l.Kg(load.most)), words.Plain(record.Order.Product)),
		}
		if likely := load.most; chosen == nil || chosen == record {
			if listed := record.Mark.Listed.Kg; 0 < listed && listed < likely && record.Mark.Listed.On.After(trip.Date) {
				likely = listed // a later sheet lists what is still owed
			}
			load.field.Value = l.Number(float64(likely), 0)
		}
		if chosen == record {
			loads = slices.Insert(loads, 0, load)
		} else {
			loads = append(loads, load)
		}
	}
	return loads
}

func (t *Tracker) recordReturns(stop *orderbook.Stop, returns []domain.Return) {
	l := t.Lang
	var refs []domain.OrderRef
	var kg domain.Kg
	for _, r := range returns {
		refs, kg = append(refs, r.Order), kg+r.Kg
	}
	t.withOrders(refs, func(w *domain.Workday) {
		for _, r := range returns {
			w = w.RecordReturn(r)
		}
		t.Dialogs.CloseAll()
		t.Do(session.Return, stopName(stop), w)
		if returns[0].Closed || w.OrderOf(refs[0]).Hold() == domain.HoldClosed {
			t.Tell(l.Sayf("%s voltaram de %s, e estão encerrados.", "%s came back from %s, and are closed.", l.Kg(kg), stopName(stop)))
		} else {
			t.Tell(l.Sayf("%s voltaram de %s, e estão de novo em aberto.", "%s came back from %s, and are open again.", l.Kg(kg), stopName(stop)))
		}
	})
}

func stopName(stop *orderbook.Stop) string {
	if stop.Name == "" {
		return words.Plain(stop.Customer)
	}
	return words.Plain(stop.Name)
}
