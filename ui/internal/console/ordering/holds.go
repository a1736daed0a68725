// Package ordering has the dialogs in which the operator types an order in, corrects it, and settles its holds.
package ordering

import (
	"cmp"
	"time"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// DoubtOf says why the program holds an order for her to decide on a day, or gives "".
func DoubtOf(mark domain.Mark, date time.Time) domain.NewsKind {
	switch holds := mark.Holds; {
	case holds.Twin != "":
		return domain.OrderTwin
	case holds.Unlisted.After(date):
		return ""
	case !holds.Unlisted.IsZero() && holds.Sheet == "" && holds.Operator == "":
		return cmp.Or(holds.Doubt, domain.OrderMissing)
	case holds.Unlisted.IsZero():
		return holds.Doubt
	}
	return ""
}

// subject names one order, or counts several.
func subject(l words.Lang, ids []domain.OrderID) string {
	if len(ids) == 1 {
		return words.Plain(ids[0])
	}
	return "(" + l.Orders(len(ids)) + ")"
}

// Release ends every hold on the orders.
func Release(sess *session.Session, ids ...domain.OrderID) {
	l := sess.Lang
	sess.Do(session.Hold, subject(l, ids), sess.Now().Release(ids...))
	if len(ids) == 1 {
		sess.Tell(l.Sayf("Pedido %s liberado.", "Order %s released.", subject(l, ids)))
	} else {
		sess.Tell(l.Sayf("%s liberados.", "%s released.", l.Orders(len(ids))))
	}
}

// Close asks why the orders will not ship, and closes what is left of them.
func Close(sess *session.Session, ids ...domain.OrderID) {
	l, balances := sess.Lang, sess.Now().Balances()
	var kg domain.Kg
	for _, id := range ids {
		kg += balances[id].Open
	}
	reasons := []string{
		l.Say("Cancelado", "Cancelled"), l.Say("Retirado pelo cliente", "Collected by the customer"),
		l.Say("Entregue por outro meio", "Delivered by other means"),
	}
	why := &dialog.Field{
		Label: l.Say("Motivo", "Reason"), Value: reasons[0], Choices: reasons, Free: true,
		Hint: l.Say("Escolha com as setas, ou digite outro.", "Choose with the arrows, or type another."),
	}
	title := l.Sayf("Encerrar %s", "Close %s", l.Orders(len(ids)))
	if len(ids) == 1 {
		title = l.Sayf("Encerrar o pedido %s", "Close order %s", subject(l, ids))
	}
	sess.Dialogs.Open(&dialog.Form{
		Title: title, Verb: l.Say("encerrar", "close it"), Fields: []*dialog.Field{why},
		Intro: []string{l.Sayf(
			"%s deixam de estar em aberto, e não voltam amanhã. Espaço, em Pedidos, reabre; nos outros dias, a busca (b).",
			"%s will no longer be open, and will not come back tomorrow. Space, in Orders, reopens; on other days, the search (b) does.", l.Kg(kg))},
		Submit: func() string {
			sess.Do(session.Close, subject(l, ids), sess.Now().CloseOrders(why.Value, ids...))
			sess.Tell(l.Sayf("Encerrado: %s. A tecla u desfaz.", "Closed: %s. Press u to undo.", l.Kg(kg)))
			return ""
		},
	})
}

// Reopen asks before a closed order ships after all. The workday is the session's, or that with the order brought in.
func Reopen(sess *session.Session, w *domain.Workday, id domain.OrderID) {
	l, asked := sess.Lang, sess.Now()
	order, kg := w.Day.Index().Order(id), w.Balances()[id].Closed
	sess.Dialogs.Open(&dialog.Text{
		Title: l.Sayf("Reabrir o pedido %s?", "Reopen order %s?", words.Plain(id)), Verb: l.Say("reabrir", "reopen"),
		Paragraphs: []string{
			draw.Dotted(words.Plain(w.Day.Index().Customer(order.Customer).Label()), l.Kg(kg), ClosedBecause(l, order, w.Marks[id])),
			l.Say("Reaberto, ele entra no próximo plano.", "Once reopened, it joins the next plan."),
		},
		Do: func() {
			if w == asked { // road distances may have arrived meanwhile
				w = sess.Now()
			}
			sess.Do(session.Reopen, words.Plain(id), w.Reopen(id))
			sess.Tell(l.Sayf("Pedido %s reaberto: %s.", "Order %s reopened: %s.", words.Plain(id), l.Kg(kg)))
		},
	})
}

// ClosedBecause says who closed an order, or its returned part, and why.
func ClosedBecause(l words.Lang, order *domain.Order, mark domain.Mark) string {
	switch {
	case mark.Holds.Operator == domain.HoldClosed:
		return draw.Dotted(l.Say("encerrado pela expedição", "closed by the operator"), words.Plain(mark.Why))
	case mark.Holds.Sheet == domain.HoldClosed:
		return draw.Dotted(l.Say("encerrado na planilha", "closed in the sheet"), words.Plain(order.Status))
	}
	return l.Say("voltou, e foi encerrado", "came back, and was closed")
}

// AskTwin asks whether an order of the sheet is one that she typed in.
func AskTwin(sess *session.Session, id domain.OrderID) {
	l, w := sess.Lang, sess.Now()
	listed, typed := w.Day.Index().Order(id), w.OrderOf(w.Marks[id].Holds.Twin)
	if listed == nil || typed == nil {
		Release(sess, id)
		return
	}
	describe := func(label string, order *domain.Order, remark string) string {
		return label + draw.Dotted(words.Plain(order.ID), sess.Scene.Name(order.Customer), l.Kg(order.Kg), words.Plain(order.Product), remark)
	}
	var left string
	if kg := w.Balances()[typed.ID].Delivered(); kg > 0 {
		left = l.Sayf("%s já saíram", "%s have left", l.Kg(kg))
	}
	answer := func(same bool, text, told string) dialog.Item {
		return dialog.Item{Cells: []string{text}, Do: func() {
			sess.Do(session.Twin, words.Plain(id), sess.Now().AnswerTwin(id, same))
			sess.Tell(told)
		}}
	}
	menu := &dialog.Menu{
		Title: l.Say("É o mesmo pedido?", "Is it the same order?"),
		Intro: []string{
			describe(l.Say("Você digitou: ", "You typed: "), typed, left),
			describe(l.Say("A planilha traz: ", "The sheet lists: "), listed, words.Plain(listed.Status)),
			l.Say("Até você responder, o da planilha fica retido.", "Until you answer, the sheet's is held."),
		},
	}
	sess.Dialogs.Open(menu.Fill([]dialog.Item{
		answer(true, l.Say("Sim, é o mesmo: vai uma vez só", "Yes, the same: it ships only once"),
			l.Sayf("O pedido digitado agora é o %s.", "The typed order is now %s.", words.Plain(id))),
		answer(false, l.Say("Não, é outro: vão os dois", "No, another: both ship"), l.Say("São dois pedidos.", "They are two orders.")),
	}))
}
