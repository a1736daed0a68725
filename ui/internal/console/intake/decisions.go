package intake

import (
	"slices"
	"time"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/ordering"
	"despacho/ui/internal/words"
)

// decision is orders that the program holds for one reason, and that only she or a sheet can settle.
type decision struct {
	kind   domain.NewsKind
	day    time.Time // of the plan that was never dispatched
	orders []domain.OrderID
	kg     domain.Kg
}

func (in *Intake) decisions() (decisions []decision) {
	w := in.Now()
	for _, order := range in.Scene.Day.Orders {
		mark := w.Marks[order.ID]
		d := decision{kind: ordering.DoubtOf(mark, w.Day.Date)}
		if d.kind == "" {
			continue
		}
		if d.kind == domain.OrderUnsent {
			d.day = mark.Holds.Unlisted.AddDate(0, 0, -1)
		}
		at := slices.IndexFunc(decisions, func(other decision) bool { return other.kind == d.kind && other.day.Equal(d.day) })
		if together := d.kind == domain.OrderUnsent || d.kind == domain.OrderMissing || d.kind == domain.OrderStale; at < 0 || !together {
			at, decisions = len(decisions), append(decisions, d)
		}
		decisions[at].orders, decisions[at].kg = append(decisions[at].orders, order.ID), decisions[at].kg+order.Kg
	}
	return decisions
}

func (in *Intake) decisionItems() (items []dialog.Item) {
	for _, d := range in.decisions() {
		item := remarks([]string{in.decisionSentence(d)})[0]
		item.Do = func() { in.decide(d) }
		items = append(items, item)
	}
	return items
}

func (in *Intake) decisionSentence(d decision) string {
	l, first := in.Lang, in.Scene.Index.Order(d.orders[0])
	subject := l.Orders(len(d.orders)) + " (" + l.Tonnes(d.kg) + "): "
	if len(d.orders) == 1 {
		subject = l.Sayf("Pedido %s (%s, %s): ", "Order %s (%s, %s): ", words.Plain(first.ID), in.Scene.Name(first.Customer), l.Kg(d.kg))
	}
	if d.kind == domain.OrderUnsent {
		return subject + l.Sayf(
			"no plano de %s, que não foi despachado. Ele saiu?",
			"on the plan of %s, which was not dispatched. Did it leave?", l.Date(d.day))
	}
	return subject + l.Doubt(d.kind)
}

func (in *Intake) decide(d decision) {
	l := in.Lang
	if d.kind == domain.OrderTwin {
		ordering.AskTwin(in.Session, d.orders[0])
		return
	}
	var items []dialog.Item
	add := func(text string, do func()) { items = append(items, dialog.Item{Cells: []string{text}, Do: do}) }
	if d.kind == domain.OrderUnsent {
		add(l.Sayf("O plano saiu: registrar o despacho de %s", "The plan left: record the dispatch of %s", l.Date(d.day)),
			func() { in.tracker.DispatchAfterwards(d.day) })
	}
	if len(d.orders) == 1 {
		add(l.Say("Ver o pedido e as entregas dele", "See the order and its deliveries"), func() { in.tracker.Show(in.Now().Marks[d.orders[0]].Ref) })
	}
	add(l.Say("Liberar: ainda é para entregar", "Release: still to be delivered"), func() { ordering.Release(in.Session, d.orders...) })
	add(l.Say("Encerrar: não vai mais…", "Close: it will not ship…"), func() { ordering.Close(in.Session, d.orders...) })
	menu := &dialog.Menu{Title: l.Say("O que fazer?", "What is to be done?"), Intro: []string{in.decisionSentence(d)}}
	if len(d.orders) > 1 {
		menu.Intro = append(menu.Intro,
			l.Say("Para decidir um por um, use Espaço e x em Pedidos (1).", "To decide one by one, use Space and x in Orders (1)."))
	}
	in.Dialogs.Open(menu.Fill(items))
}

// changes returns the last reading's news that is neither routine nor a decision. An excess goes once she has
// recorded that some of the order came back.
func (in *Intake) changes() (changes []domain.News) {
	var balances map[domain.OrderID]domain.Balance
	for _, n := range in.joined.news {
		if isAfterDispatch(n) && balances == nil {
			balances = in.Now().Balances()
		}
		if settled := isAfterDispatch(n) && balances[n.Order].Delivered() < n.Was; !settled && !isRoutine(n) && !isDecision(n) {
			changes = append(changes, n)
		}
	}
	return changes
}

// changeItems lists the last reading's news. All that needs no action is one line, which opens to show the rest.
func (in *Intake) changeItems() (items []dialog.Item) {
	writer, x := in.newsWriter(in.joined, in.Now()), in.Now().Day.Index()
	item := func(n domain.News) dialog.Item {
		item := remarks([]string{writer.sentence(x, n)})[0]
		if ref := in.Now().Marks[n.Order].Ref; ref != "" {
			item.Stays, item.Do = true, func() { in.tracker.Show(ref) }
		}
		return item
	}
	for _, n := range in.changes() {
		items = append(items, item(n))
	}
	routine := slices.DeleteFunc(slices.Clone(in.joined.news), func(n domain.News) bool { return !isRoutine(n) })
	for _, line := range remarks(writer.sentences(routine)) {
		line.Stays, line.Do = true, func() {
			each := make([]dialog.Item, len(routine))
			for i, n := range routine {
				each[i] = item(n)
			}
			in.Dialogs.Open((&dialog.Menu{
				Title:  in.Lang.Say("Sem nada a fazer", "Nothing to do"),
				Verb:   in.Lang.Say("ver", "view"),
				Detail: 2,
			}).Fill(each))
		}
		items = append(items, line)
	}
	return items
}
