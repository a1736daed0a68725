package ordering

import (
	"fmt"
	"reflect"

	"despacho/domain"
	"despacho/io/source"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// heaviestOrder catches a slip of the finger.
const heaviestOrder domain.Kg = 1_000_000

// Correct opens the form of an open order and its customer.
func Correct(sess *session.Session, id domain.OrderID) {
	l, order := sess.Lang, *sess.Scene.Index.Order(id)
	kg, before := order.Kg, *sess.Now().Day.Index().Customer(order.Customer)
	after, lasting := before, false
	note := &dialog.Field{
		Label: l.Say("Nota do pedido", "Order's note"), Value: order.Note,
		Hint: l.Say("Sai na folha do motorista, como \"ligar antes\".", "It goes on the driver's page, such as \"call first\"."),
	}
	fields := append([]*dialog.Field{{
		Label: l.Say("Peso (kg)", "Weight (kg)"), Value: l.Number(float64(kg), 0), Read: typed.Weight(l, &kg, max(kg, heaviestOrder)),
		Hint: l.Say("O que falta enviar. A planilha não é alterada.", "What is still to ship. The sheet is not changed."),
	}}, CustomerFields(sess, &after, &lasting)...)
	sess.Dialogs.Open(&dialog.Form{
		Title: l.Sayf("Corrigir o pedido %s", "Correct order %s", words.Plain(id)), Fields: append(fields, note),
		Intro: []string{draw.Dotted(sess.Scene.Name(before.ID), words.Plain(order.Product))},
		Submit: func() string {
			if after.Close <= after.Open {
				return l.Say("O cliente precisa fechar depois de abrir.", "The customer must close after it opens.")
			}
			w, told := ChangeCustomer(sess, sess.Now(), before, after, lasting)
			if kg == order.Kg && note.Value == order.Note && told == "" {
				return ""
			}
			sess.Do(session.Correct, words.Plain(id), w.CorrectWeight(id, kg).CorrectNote(id, note.Value))
			sess.Tell(l.Sayf(
				"Pedido %s: %s, janela %s. ",
				"Order %s: %s, window %s. ", words.Plain(id), l.Kg(kg), l.Period(after.Open, after.Close)) + told)
			return ""
		},
	})
}

// CustomerFields edit a customer's hours, note and place, and ask for how long the change holds.
func CustomerFields(sess *session.Session, c *domain.Customer, lasting *bool) []*dialog.Field {
	l := sess.Lang
	forAll := l.Say(
		"Vale para todos os pedidos deste cliente: só hoje, a menos que você escolha outro prazo abaixo.",
		"It holds for all of this customer's orders: today only, unless you choose otherwise below.")
	hour := func(label string, into *domain.Clock) *dialog.Field {
		return &dialog.Field{Label: label, Value: l.Clock(*into), Read: typed.Sparing(into, l.Clock(*into), typed.Clock(l, into)), Hint: forAll}
	}
	spans := []string{l.Say("só hoje", "today only"), l.Say("de hoje em diante", "from now on")}
	return []*dialog.Field{
		hour(l.Say("Cliente abre", "Customer opens"), &c.Open), hour(l.Say("Cliente fecha", "Customer closes"), &c.Close),
		{Label: l.Say("Nota do cliente", "Customer's note"), Value: c.Note, Hint: forAll, Read: func(text string) string {
			c.Note = text
			return ""
		}},
		placeField(sess, c),
		{
			Label:   l.Say("No cliente, vale", "For the customer, it holds"),
			Value:   spans[0],
			Choices: spans,
			Chosen:  func(i int) { *lasting = i == 1 },
			Hint: l.Say(
				"Por quanto tempo valem o horário, a nota e o local que você mudou.",
				"For how long the hours, note and place that you changed hold."),
		},
	}
}

func placeField(sess *session.Session, c *domain.Customer) *dialog.Field {
	l, listed := sess.Lang, *c
	field := &dialog.Field{
		Label: l.Say("Local", "Place"),
		Hint:  l.Say("Cole as coordenadas (-23.50, -47.45) ou o link do mapa.", "Paste the coordinates (-23.50, -47.45) or the map's link."),
	}
	if c.Point != nil {
		field.Value = fmt.Sprintf("%.5f, %.5f", c.Point.Lat, c.Point.Lon)
	}
	shown := field.Value
	field.Read = func(text string) string {
		c.Point, c.Precision, c.Radius = listed.Point, listed.Precision, listed.Radius
		if text == shown {
			return ""
		}
		point, err := source.ParsePoint(text, sess.Now().Day.Depot.Point)
		if err != nil {
			return l.FaultCause(source.Faults(err)[0])
		}
		c.Point, c.Precision, c.Radius = &point, "", 0
		return ""
	}
	return field
}

// ChangeCustomer applies a form's changes, and says for how long they hold. If there are none, it says nothing.
func ChangeCustomer(sess *session.Session, w *domain.Workday, before, after domain.Customer, lasting bool) (*domain.Workday, string) {
	l, unchanged := sess.Lang, reflect.DeepEqual(before, after)
	if unchanged && lasting { // she means what she changed earlier today, except for the bars, which the form does not show
		before = w.Usual(after.ID)
		before.Barred, before.Allowed = after.Barred, after.Allowed
	}
	switch {
	case reflect.DeepEqual(before, after):
		return w, ""
	case lasting:
		return w.CorrectCustomer(after).KeepCustomer(before, after), l.Say(
			"A mudança no cliente vale de hoje em diante.",
			"The change to the customer holds from now on.")
	}
	return w.CorrectCustomer(after), l.Say("A mudança no cliente vale só hoje.", "The change to the customer holds today only.")
}

// ShipAgain asks before more of a finished order ships.
func ShipAgain(sess *session.Session, id domain.OrderID) {
	l, w := sess.Lang, sess.Now()
	mark, balance := w.Marks[id], w.Balances()[id]
	kg := min(max(mark.Listed.Kg, 1), balance.Delivered()+balance.Open)
	if mark.Listed.Kg == 0 {
		kg = balance.Delivered()
	}
	sess.Dialogs.Open(&dialog.Form{
		Title: l.Sayf("Enviar de novo o pedido %s?", "Ship order %s again?", words.Plain(id)), Verb: l.Say("enviar de novo", "ship again"),
		Intro: []string{l.Sayf(
			"%s já foram despachados para %s em %s. Confirme só se este é outro pedido com o mesmo número. Se a carga voltou, registre a devolução (v).",
			"%s were dispatched to %s on %s. Confirm only if this is another order with the same number. If the load came back, record the return (v).",
			l.Kg(mark.Gone), sess.Scene.Name(w.Day.Index().Order(id).Customer), l.Date(mark.GoneOn))},
		Fields: []*dialog.Field{{
			Label: l.Say("Peso (kg)", "Weight (kg)"),
			Value: l.Number(float64(kg), 0),
			Read:  typed.Weight(l, &kg, heaviestOrder),
		}},
		Submit: func() string {
			sess.Do(session.ShipAgain, words.Plain(id), sess.Now().CorrectWeight(id, kg).Release(id))
			sess.Tell(l.Sayf("O pedido %s entra no próximo plano.", "Order %s joins the next plan.", words.Plain(id)))
			return ""
		},
	})
}
