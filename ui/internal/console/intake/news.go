package intake

import (
	"slices"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/console/ordering"
	"despacho/ui/internal/console/session"
)

// announce says what has been opened. Only a reading that she asked for may open a dialog, or a new doubt.
func (in *Intake) announce(read *reading, j *joining) {
	l, name := in.Lang, in.nameOf(read.file)
	if read.mending { // that the mended orders have joined is no news to her
		j.news = slices.DeleteFunc(j.news, func(n domain.News) bool { return n.Kind == domain.OrderJoined })
	}
	writer := in.newsWriter(j, in.Now())
	twins := slices.DeleteFunc(slices.Clone(j.news), func(n domain.News) bool { return n.Kind != domain.OrderTwin })
	if len(twins) > 0 { // the others wait among the notices, since this answer may settle them
		ordering.AskTwin(in.Session, twins[0].Order)
	}
	switch changes := writer.sentences(j.news); {
	case read.then != nil && in.Now().Outdated:
		in.Refuse(l.Sayf(
			"%s foi relido, e o plano ficou desatualizado. Aperte p para planejar de novo.",
			"%s was read again, and the plan is now out of date. Press p to plan again.", name))
		return
	case read.then != nil:
		in.Tell("")
		if in.Dialogs.Empty() {
			read.then()
		}
		return
	case read.mending && len(read.BadRows) > 0:
		in.Tell(l.Say("Correção anotada. Ainda há linhas de fora.", "Correction noted. Some rows are still left out."))
		in.Notices()
		return
	case read.mending:
		in.Tell(l.Sayf("Todas as linhas entraram: %s.", "Every row is in: %s.", l.Orders(len(in.Scene.Day.Orders))))
	case read.role == adds && !slices.ContainsFunc(j.news, func(n domain.News) bool { return n.Kind != domain.OrderJoined }):
		in.Tell(l.Sayf("%s somou %s ao dia.", "%s added %s to the day.", name, l.Orders(len(j.news))))
		return
	case read.asked && j.resumed && len(changes) == 1 && len(twins) == 1:
		in.Tell("")
		return
	case read.asked && j.resumed && len(changes) > 0:
		in.Tell("")
		in.Inform(l.Sayf("O que mudou em %s", "What changed in %s", name), changes...)
		return
	case read.asked && j.resumed && read.newDate.IsZero():
		in.Tell(l.Sayf("Nada mudou em %s.", "Nothing has changed in %s.", name))
	case j.resumed:
		in.Tell(l.Sayf("Dia %s retomado de onde você parou.", "%s resumed where you left it.", l.Date(read.Day.Date)))
	default:
		in.Tell(l.Say(
			"Confira os pedidos (1) e a frota (2), e aperte p para planejar.",
			"Check the orders (1) and the fleet (2), and press p to plan."))
	}
	if summary := in.newsSummary(j); summary != "" && !read.mending {
		in.Notice = in.summaryNotice(summary, j)
	} else if warnings := in.countedWarnings(); len(warnings) > 0 && !j.resumed {
		in.Notice.Text += l.Say(" Aviso: ", " Warning: ") + l.Fault(warnings[0])
	}
}

// summaryNotice leads on to the plan when the news is only routine, and to the notices when it is not.
func (in *Intake) summaryNotice(summary string, j *joining) session.Notice {
	l := in.Lang
	if len(in.decisions()) == 0 && !slices.ContainsFunc(j.news, func(n domain.News) bool { return !isRoutine(n) }) {
		return session.Notice{Text: summary + l.Say(
			". Confira a frota (2), e aperte p para planejar.",
			". Check the fleet (2), and press p to plan.")}
	}
	return session.Notice{
		Text: summary + l.Say(". A tecla n mostra quais.", ". Press n to see which."),
		Bad:  slices.ContainsFunc(j.news, isAfterDispatch),
	}
}

func isAfterDispatch(n domain.News) bool {
	return n.Kind == domain.OrderExcess || n.Kind == domain.OrderRaised || n.Kind == domain.OrderMoved
}

func (in *Intake) newsSummary(j *joining) string {
	l := in.Lang
	parts := in.newsWriter(j, in.Now()).routine(j.news)
	var joined, late, changes int
	for _, n := range in.changes() {
		switch {
		case n.Kind == domain.OrderJoined:
			joined++
		case isAfterDispatch(n):
			late++
		default:
			changes++
		}
	}
	if joined > 0 {
		parts = append(parts, l.Count(joined, "pedido novo", "pedidos novos", "new order", "new orders"))
	}
	if late > 0 {
		parts = append(parts, l.Count(late, "mudou depois de sair", "mudaram depois de sair", "changed after it left", "changed after they left"))
	}
	if changes > 0 {
		parts = append(parts, l.Count(changes, "mudança", "mudanças", "change", "changes"))
	}
	held := 0
	for _, d := range in.decisions() {
		held += len(d.orders)
	}
	if held > 0 && len(j.news) > 0 {
		parts = append(parts, l.Count(held, "retido espera a sua decisão", "retidos esperam a sua decisão", "is held for you to decide", "are held for you to decide"))
	}
	return strings.Join(parts, "; ")
}

// isRoutine reports whether news comes with every ordinary morning, and needs no action.
func isRoutine(n domain.News) bool {
	return n.Kind == domain.OrderGone || n.Kind == domain.OrderCarried || n.Kind == domain.OrderCameClosed
}

// isDecision reports whether news is of a hold that stays among the notices until she settles it.
func isDecision(n domain.News) bool {
	return slices.Contains([]domain.NewsKind{domain.OrderMissing, domain.OrderUnreadable, domain.OrderTwin, domain.OrderRevived}, n.Kind)
}
