package intake

import (
	"strings"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/ui/internal/words"
)

// newsWriter words news, for the workday that it led to.
type newsWriter struct {
	words.Lang
	w    *domain.Workday
	book *orderbook.Book
}

func (in *Intake) newsWriter(j *joining, w *domain.Workday) newsWriter {
	return newsWriter{in.Lang, w, j.book}
}

// routine counts the news that needs no action.
func (l newsWriter) routine(news []domain.News) (parts []string) {
	count := map[domain.NewsKind]int{}
	for _, item := range news {
		count[item.Kind]++
	}
	add := func(kind domain.NewsKind, um, varios, one, many string) {
		if count[kind] > 0 {
			parts = append(parts, l.Count(count[kind], um, varios, one, many))
		}
	}
	add(domain.OrderGone, "pedido já saiu em outro dia", "pedidos já saíram em outro dia", "order left on another day", "orders left on another day")
	add(domain.OrderCarried, "pedido ficou de outro dia", "pedidos ficaram de outro dia", "order waits from an earlier day", "orders wait from an earlier day")
	add(domain.OrderCameClosed, "veio encerrado", "vieram encerrados", "came closed", "came closed")
	return parts
}

// sentences has one for each piece of news, and one for all that is routine.
func (l newsWriter) sentences(news []domain.News) (sentences []string) {
	x := l.w.Day.Index()
	for _, item := range news {
		if !isRoutine(item) {
			sentences = append(sentences, l.sentence(x, item))
		}
	}
	if routine := l.routine(news); len(routine) > 0 {
		sentences = append(sentences, strings.Join(routine, "; ")+".")
	}
	return sentences
}

func (l newsWriter) sentence(x *domain.Index, n domain.News) string {
	if n.Overruled {
		return l.fact(x, n) + l.Say(" Vale a sua correção.", " Your correction stands.")
	}
	return l.fact(x, n)
}

func (l newsWriter) fact(x *domain.Index, n domain.News) string {
	truck, customer, status := words.Plain(n.Vehicle), words.Plain(n.Customer), ""
	if c := x.Customer(n.Customer); c != nil {
		customer = words.Plain(c.Label())
	}
	if o := x.Order(n.Order); o != nil && o.Status != "" {
		status = " (" + words.Plain(o.Status) + ")"
	}
	order := l.Sayf("Pedido %s (%s, %s): ", "Order %s (%s, %s): ", words.Plain(n.Order), customer, l.Kg(n.Kg))
	bare := l.Sayf("Pedido %s (%s): ", "Order %s (%s): ", words.Plain(n.Order), customer)
	//exhaustive:enforce
	switch n.Kind {
	case domain.OrderJoined:
		return order + l.Say("novo.", "new.")
	case domain.OrderChanged:
		if n.Was != n.Kg && n.Was > 0 {
			return order + l.Sayf("mudou de peso; eram %s.", "its weight changed from %s.", l.Kg(n.Was))
		}
		return order + l.Say("mudou na planilha.", "changed in the sheet.")
	case domain.OrderMissing:
		return order + l.Say("saiu da planilha, e ficou retido.", "no longer in the sheet, and so held.")
	case domain.OrderCarried:
		if x.Order(n.Order) != nil && x.Order(n.Order).Held {
			return order + l.Say("ficou de outro dia, e está ", "waits from an earlier day, and is ") + l.HoldState(x.Order(n.Order)) + "."
		}
		return order + l.Say("ficou de outro dia, e vai antes dos mais novos.", "waits from an earlier day, and goes before younger ones.")
	case domain.OrderGone:
		return order + l.Sayf("já despachado em %s; não vai de novo.", "dispatched on %s; it does not ship again.", l.Date(l.w.Marks[n.Order].GoneOn))
	case domain.OrderDropped:
		return order + l.Say(
			"continua em aberto, mas fica fora deste dia, pois não se sabe onde fica o cliente.",
			"still open, but left out of this day, since its customer's place is unknown.")
	case domain.OrderClosed, domain.OrderCameClosed:
		return order + l.Sayf("encerrado na planilha%s; não vai.", "closed in the sheet%s; it does not ship.", status)
	case domain.OrderHeld:
		return order + l.Sayf("retido pela planilha%s.", "held by the sheet%s.", status)
	case domain.OrderReleased:
		return order + l.Say("liberado na planilha.", "released in the sheet.")
	case domain.OrderExcess, domain.OrderRaised, domain.OrderMoved:
		return bare + l.afterDispatch(n, status)
	case domain.OrderRevived, domain.OrderTwin, domain.OrderUnsent, domain.OrderStale, domain.OrderUnreadable:
		return order + l.Doubt(n.Kind)
	case domain.RoadsEstimated:
		return l.Sayf(
			"Cliente %s: a tabela de distâncias não o tem; parte das distâncias dele é estimada.",
			"Customer %s: the table of distances lacks it, so some of its distances are estimated.", customer)
	case domain.CustomerChanged:
		return l.Sayf("Cliente %s: mudou no cadastro.", "Customer %s: its details changed.", customer)
	case domain.VehicleJoined:
		return l.Sayf("Caminhão %s: novo.", "Truck %s: new.", truck)
	case domain.VehicleChanged:
		return l.Sayf("Caminhão %s: mudou na planilha.", "Truck %s: changed in the sheet.", truck)
	case domain.VehicleLeft:
		return l.Sayf("Caminhão %s: saiu da planilha.", "Truck %s: no longer in the sheet.", truck)
	case domain.DepotChanged:
		return l.Say("O local, os horários, as regras ou as distâncias do CD mudaram.", "The depot's place, hours, rules or distances changed.")
	}
	return string(n.Kind)
}

// afterDispatch words a change to an order that has left, and says which trucks took it.
func (l newsWriter) afterDispatch(n domain.News, status string) string {
	left := l.Sayf("%s saíram", "%s left", l.Kg(n.Was)) + l.trips(n.Order)
	switch {
	case n.Kind == domain.OrderMoved:
		return left + l.Say(" para outro cliente; a planilha trocou o cliente.", " for another customer; the sheet has changed the customer.")
	case n.Kind == domain.OrderRaised:
		return left + l.Sayf(
			", e a planilha agora diz %s. Confira antes de enviar mais.",
			", and the sheet now says %s. Check before you ship more.", l.Kg(n.Kg))
	case n.Kg == 0:
		return l.Sayf("encerrado na planilha%s, mas ", "closed in the sheet%s, but ", status) + left + "."
	}
	return left + l.Sayf(
		", e a planilha agora diz %[1]s: são %[2]s a mais. Se %[1]s voltaram, registre a devolução (n, e Enter).",
		", and the sheet now says %[1]s: that is %[2]s too much. If %[1]s came back, record the return (n, then Enter).", l.Kg(n.Kg), l.Kg(n.Was-n.Kg))
}

func (l newsWriter) trips(id domain.OrderID) string {
	var trips []string
	if record := l.book.Record(l.w.Marks[id].Ref); record != nil {
		for _, delivery := range record.Deliveries {
			trips = append(trips, l.Trip(delivery.Trip.TripID, delivery.Trip.Driver))
		}
	}
	if len(trips) == 0 {
		return ""
	}
	return " (" + strings.Join(trips, "; ") + ")"
}
