package ordering

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// usualBag is what a sack of cement weighs.
const usualBag domain.Kg = 50

// Add asks for an order that no sheet lists yet: first whose it is, then what.
func Add(sess *session.Session, added func(domain.OrderID)) {
	l, day := sess.Lang, sess.Now().Day
	customers, x := slices.Clone(day.Customers), day.Index()
	for _, c := range sess.Idle {
		if x.Customer(c.ID) == nil {
			customers = append(customers, c)
		}
	}
	slices.SortFunc(customers, func(a, b domain.Customer) int { return cmp.Compare(a.Label(), b.Label()) })
	var items []dialog.Item
	for _, c := range customers {
		items = append(items, dialog.Item{
			Cells: []string{words.Plain(c.Label()), words.Plain(c.City), words.Plain(c.ID)}, Do: func() { askOrder(sess, c, added) },
		})
	}
	menu := &dialog.Menu{
		Title: l.Say("Pedido novo: de qual cliente?", "New order: for which customer?"), Columns: draw.Columns{{Min: 15}, {Min: 8, Spare: 1}, {}},
		Intro: []string{l.Say("Digite parte do nome ou do código.", "Type part of the name or the code.")},
	}
	menu.Search = func(text string) []dialog.Item {
		matches := list.Matcher(text)
		found := slices.DeleteFunc(slices.Clone(items), func(item dialog.Item) bool { return !matches(list.Fold(draw.Dotted(item.Cells...))) })
		return append(found, dialog.Item{Cells: []string{l.Say("Cliente novo…", "New customer…")}, Do: func() { askCustomer(sess, text, added) }})
	}
	sess.Dialogs.Open(menu.Refresh())
}

func askCustomer(sess *session.Session, name string, added func(domain.OrderID)) {
	l := sess.Lang
	c := domain.Customer{Open: domain.DefaultOpen, Close: domain.DefaultClose, Service: domain.DefaultService}
	if sess.Now().Day.Date.Weekday() == time.Saturday {
		c.Close = domain.SaturdayClose
	}
	named, town, place := &dialog.Field{
		Label: l.Say("Nome", "Name"),
		Value: name,
	}, &dialog.Field{Label: l.Say("Cidade", "Town")}, placeField(sess, &c)
	code := &dialog.Field{Label: l.Say("Código", "Code"), Blank: l.Say("ainda não tem", "none yet")}
	sess.Dialogs.Open(&dialog.Form{
		Title: l.Say("Cliente novo", "New customer"), Verb: l.Say("continuar", "go on"), Fields: []*dialog.Field{named, place, town, code},
		Submit: func() string {
			c.ID, c.Name, c.City = domain.CustomerID(cmp.Or(code.Value, domain.ProvisionalCode+named.Value)), named.Value, town.Value
			switch {
			case c.Name == "":
				return l.Say("Digite o nome do cliente.", "Type the customer's name.")
			case c.Point == nil:
				return place.Hint
			case sess.Scene.Index.Customer(c.ID) != nil:
				return l.Sayf("Esse já é o cliente %s.", "That is customer %s already.", sess.Scene.Name(c.ID))
			}
			askOrder(sess, c, added)
			return ""
		},
	})
}

func askOrder(sess *session.Session, c domain.Customer, added func(domain.OrderID)) {
	l, date := sess.Lang, sess.Now().Day.Date
	order := domain.Order{Entered: sess.WallClock(), Bag: usualBag, Due: date}
	product := &dialog.Field{Label: l.Say("Produto", "Product"), Choices: products(sess.Now().Day), Free: true}
	note := &dialog.Field{Label: l.Say("Nota", "Note"), Hint: l.Say("Sai na folha do motorista.", "It goes on the driver's page.")}
	number := &dialog.Field{
		Label: l.Say("Número", "Number"), Blank: l.Say("ainda não tem", "none yet"),
		Hint: l.Say(
			"O número no sistema, se já houver. Sem ele, quando a planilha trouxer um pedido deste cliente, você diz se é o mesmo.",
			"The office's number, if there is one. Without it, when a sheet lists an order of this customer, you say whether it is the same."),
	}
	sess.Dialogs.Open(&dialog.Form{
		Title: l.Sayf("Pedido novo de %s", "New order of %s", words.Plain(c.Label())), Verb: l.Say("incluir", "add"),
		Fields: []*dialog.Field{
			{
				Label: l.Say("Peso (kg)", "Weight (kg)"),
				Read:  typed.Weight(l, &order.Kg, heaviestOrder),
				Hint:  l.Say("Como 6000, ou 6 t.", "Such as 6000, or 6 t."),
			},
			product, note,
			{
				Label: l.Say("Saco (kg)", "Bag (kg)"), Value: fmt.Sprint(usualBag), Blank: l.Say("a granel", "in bulk"),
				Read: typed.Optional(&order.Bag, typed.Weight(l, &order.Bag, heaviestOrder)),
			},
			{Label: l.Say("Entregar em", "Deliver on"), Value: l.Date(date), Read: typed.Date(l, &order.Due, date)},
			number,
		},
		Submit: func() string {
			entered := order
			entered.ID, entered.Product, entered.Note = cmp.Or(domain.OrderID(number.Value), freeNumber(sess.Now().Day)), product.Value, note.Value
			if !entered.Due.After(date) {
				entered.Due = time.Time{}
			}
			if sess.Now().Day.Index().Order(entered.ID) != nil {
				return l.Say("Já há um pedido com esse número neste dia.", "This day has an order with that number already.")
			}
			next, ok := sess.Now().AddOrder(entered, c)
			if !ok {
				return l.Say(
					"Não se sabe a distância até esse cliente: ele ou o CD não tem coordenadas.",
					"The distance to that customer is unknown: it or the depot has no coordinates.")
			}
			sess.Do(session.AddOrder, words.Plain(entered.ID), next)
			sess.Tell(l.Sayf(
				"Pedido %s incluído: %s para %s.",
				"Order %s added: %s for %s.", words.Plain(entered.ID), l.Kg(entered.Kg), words.Plain(c.Label())))
			added(entered.ID)
			return ""
		},
	})
}

func products(day *domain.Day) (names []string) {
	for _, order := range day.Orders {
		if order.Product != "" && !slices.Contains(names, order.Product) {
			names = append(names, order.Product)
		}
	}
	return names
}

// freeNumber numbers a typed order by its day, as in TEL-0303-1.
func freeNumber(day *domain.Day) domain.OrderID {
	x := day.Index()
	for n := 1; ; n++ {
		if id := domain.OrderID(fmt.Sprintf("TEL-%s-%d", day.Date.Format("0201"), n)); x.Order(id) == nil {
			return id
		}
	}
}
