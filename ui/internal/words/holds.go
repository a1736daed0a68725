package words

import (
	"despacho/domain"
)

// HoldReason names why an order is held, in a word or two. No hold gives "".
func (l Lang) HoldReason(reason domain.HoldReason) string {
	//exhaustive:enforce
	switch reason {
	case domain.HoldCutoff:
		return l.Say("após o corte", "after cut-off")
	case domain.HoldLater:
		return l.Say("agendado", "due later")
	case domain.HoldStatus:
		return l.Say("situação", "status")
	case domain.HoldUnlisted:
		return l.Say("fora da planilha", "unlisted")
	case domain.HoldOperator:
		return l.Say("pela expedição", "by the operator")
	case domain.HoldClosed:
		return l.Say("encerrado", "closed")
	}
	return Plain(reason)
}

// HoldState says in a few words how a held order stands: "held: Bloqueado".
func (l Lang) HoldState(order *domain.Order) string {
	held := l.Say("retido", "held")
	switch reason := order.Hold(); {
	case reason == domain.HoldClosed:
		return l.HoldReason(reason)
	case reason == domain.HoldLater && !order.Due.IsZero():
		return l.Say("para ", "due ") + l.Date(order.Due)
	case reason == domain.HoldStatus && order.Status != "":
		return held + ": " + Plain(order.Status)
	case reason == domain.HoldCutoff || reason == domain.HoldUnlisted:
		return held + ": " + l.HoldReason(reason)
	}
	return held
}

// Hold says in a sentence why an order is held, and what ends that.
func (l Lang) Hold(order *domain.Order) string {
	var status string
	if order.Status != "" {
		status = " (" + Plain(order.Status) + ")"
	}
	switch order.Hold() {
	case domain.HoldCutoff:
		return l.Say(
			"O pedido entrou depois do corte, e está retido até o dia seguinte.",
			"The order came after the cut-off, and is held until the next day.")
	case domain.HoldLater:
		return l.Sayf("O pedido é para %s, e está retido até lá.", "The order is due on %s, and is held until then.", l.Date(order.Due))
	case domain.HoldStatus:
		return l.Sayf("O pedido está retido pela situação na planilha%s.", "The order is held by its status in the sheet%s.", status)
	case domain.HoldUnlisted:
		return l.Say("O pedido está retido, pois a planilha mais recente não o traz.", "The order is held, since the latest sheet does not list it.")
	case domain.HoldClosed:
		return l.Sayf("O pedido está encerrado%s, e não vai.", "The order is closed%s, and does not ship.", status)
	}
	return l.Say("O pedido está retido. Libere-o e planeje de novo.", "The order is held. Release it and plan again.")
}

// Doubt says why the program holds an order for the operator to decide. It follows the order's name.
func (l Lang) Doubt(kind domain.NewsKind) string {
	switch kind {
	case domain.OrderMissing:
		return l.Say("fora da planilha mais recente; pode ter havido cancelamento.", "not in the latest sheet, and so perhaps cancelled.")
	case domain.OrderUnreadable:
		return l.Say(
			"a linha dele na planilha tem um erro; fica retido até ser corrigida.",
			"its row in the sheet has an error; it is held until that is mended.")
	case domain.OrderRevived:
		return l.Say("uma planilha o encerrou, e outra o traz em aberto.", "one sheet closed it, and another lists it as open.")
	case domain.OrderTwin:
		return l.Say("pode ser um pedido que você já digitou.", "it may be an order that you have typed in.")
	case domain.OrderUnsent:
		return l.Say("estava em um plano que não foi despachado, e pode ter saído.", "on a plan that was not dispatched, so it may have left.")
	case domain.OrderStale:
		return l.Say("de uma planilha antiga; pode não valer mais.", "from an old sheet, and so perhaps no longer wanted.")
	case domain.OrderMoved:
		return l.Say("a planilha traz o mesmo número e peso para outro cliente.", "the sheet has the same number and weight for another customer.")
	case domain.OrderExcess:
		return l.Say("já saiu mais do que a planilha agora diz.", "more has left than the sheet now says.")
	case domain.OrderRaised:
		return l.Say("a planilha agora diz mais do que faltava enviar.", "the sheet now says more than was still to ship.")
	}
	return Plain(kind)
}

// Trip names a trip: "V01, Ana, 03/03/2026, rodada 1".
func (l Lang) Trip(trip domain.TripID, driver string) string {
	who := Plain(trip.Vehicle)
	if driver != "" {
		who += ", " + Plain(driver)
	}
	return l.Sayf("%s, %s, rodada %d", "%s, %s, round %d", who, l.Date(trip.Date), trip.Round)
}

// ReturnCause names why a load came back.
func (l Lang) ReturnCause(cause domain.ReturnCause) string {
	//exhaustive:enforce
	switch cause {
	case domain.CustomerRefused:
		return l.Say("o cliente recusou", "the customer refused")
	case domain.CustomerShut:
		return l.Say("o cliente estava fechado", "the customer was shut")
	case domain.OtherCause:
		return l.Say("outro motivo", "another reason")
	}
	return Plain(cause)
}
