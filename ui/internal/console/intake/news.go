package intake

import (
	"slices"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/words"
)

// announce says what has been opened. Only a reading that she asked for may open a dialog.
func (in *Intake) announce(read *reading) {
	l, name := in.Lang, in.nameOf(read.file)
	if read.mending { // that the mended orders have joined is no news to her
		read.news = slices.DeleteFunc(read.news, func(n domain.News) bool { return n.Kind == domain.OrderJoined })
	}
	changes := in.newsSentences(read.news)
	switch {
	case read.mending && len(read.BadRows) > 0:
		in.Tell(l.Say("Correção anotada. Ainda há linhas de fora.", "Correction noted. Some rows are still left out."))
		in.Notices()
		return
	case read.mending:
		in.Tell(l.Sayf("Todas as linhas entraram: %s.", "Every row is in: %s.", l.Orders(len(in.Scene.Day.Orders))))
	case read.asked && read.resumed && len(changes) > 0:
		in.Tell("")
		in.Inform(l.Sayf("O que mudou em %s", "What changed in %s", name), changes...)
		return
	case read.asked && read.resumed && read.newDate.IsZero():
		in.Tell(l.Sayf("Nada mudou em %s.", "Nothing has changed in %s.", name))
	case read.resumed:
		in.Tell(l.Sayf("Dia %s retomado de onde você parou.", "%s resumed where you left it.", l.Date(read.Day.Date)))
	default:
		in.Tell(l.Say("Confira os pedidos (1) e a frota (2), e aperte p para planejar.", "Check the orders (1) and the fleet (2), and press p to plan."))
	}
	if summary := in.newsSummary(read.news); summary != "" && !read.mending {
		in.Notice.Text = summary + l.Say(". A tecla n mostra quais.", ". Press n to see which.")
	} else if len(read.Warnings) > 0 && !read.resumed {
		in.Notice.Text += l.Say(" Aviso: ", " Warning: ") + l.Fault(read.Warnings[0])
	}
}

func (in *Intake) newsSummary(news []domain.News) string {
	l, count := in.Lang, map[domain.NewsKind]int{}
	for _, item := range news {
		count[item.Kind]++
	}
	var parts []string
	add := func(n int, um, varios, one, many string) {
		if n > 0 {
			parts = append(parts, l.Count(n, um, varios, one, many))
		}
	}
	add(count[domain.OrderGone], "pedido já saiu em outro dia", "pedidos já saíram em outro dia", "order left on another day", "orders left on another day")
	add(count[domain.OrderCarried], "pedido ficou de outro dia", "pedidos ficaram de outro dia", "order waits from an earlier day", "orders wait from an earlier day")
	add(count[domain.OrderJoined], "pedido novo", "pedidos novos", "new order", "new orders")
	add(len(news)-count[domain.OrderGone]-count[domain.OrderCarried]-count[domain.OrderJoined], "mudança", "mudanças", "change", "changes")
	return strings.Join(parts, "; ")
}

func (in *Intake) newsSentences(news []domain.News) []string {
	sentences := make([]string, len(news))
	for i, item := range news {
		if sentences[i] = in.newsSentence(item); item.Overruled {
			sentences[i] += in.Lang.Say(" Vale a sua correção.", " Your correction stands.")
		}
	}
	return sentences
}

func (in *Intake) newsSentence(n domain.News) string {
	l, truck, customer := in.Lang, words.Plain(n.Vehicle), in.Scene.Name(n.Customer)
	order := l.Sayf("Pedido %s (%s, %s)", "Order %s (%s, %s)", words.Plain(n.Order), customer, l.Kg(n.Kg))
	//exhaustive:enforce
	switch n.Kind {
	case domain.OrderJoined:
		return order + l.Say(": novo.", ": new.")
	case domain.OrderChanged:
		if n.Was != n.Kg {
			return order + l.Sayf(": mudou de peso; eram %s.", ": its weight changed from %s.", l.Kg(n.Was))
		}
		return order + l.Say(": mudou na planilha.", ": changed in the sheet.")
	case domain.OrderMissing:
		return order + l.Say(": saiu da planilha, e ficou retido.", ": no longer in the sheet, and so held.")
	case domain.OrderCarried:
		return order + l.Say(": ficou de outro dia, e vai antes dos mais novos.", ": waits from an earlier day, and goes before younger ones.")
	case domain.OrderGone:
		return order + l.Sayf(": já despachado em %s; não vai de novo.", ": dispatched on %s; it does not ship again.", l.Date(in.Now().Marks[n.Order].GoneOn))
	case domain.OrderDropped:
		return order + l.Say(": fica de fora, pois a tabela de distâncias não tem o cliente.", ": left out, since the table of distances lacks its customer.")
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
