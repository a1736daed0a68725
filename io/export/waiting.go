package export

import (
	"cmp"
	"regexp"
	"slices"

	"despacho/domain"
)

// orderColumns are those of the input's sheet of orders.
func orderColumns() []name {
	return []name{orderColumn, {"Entrada", "Entered"}, customerColumn, {"Produto", "Product"}, weightColumn, {"Saco (kg)", "Bag (kg)"}}
}

// setApart ends the group of lines that wait apart from the rest of their order.
var setApart = regexp.MustCompile(` \((?:-|\d\d/\d\d)\)$`)

// orderCells gives each line of a group the order's number, as the company's sheet does.
func (b *book) orderCells(order *domain.Order, kg domain.Kg) []entry {
	orderNumber := cmp.Or(setApart.ReplaceAllString(order.Group, ""), string(order.ID))
	return []entry{
		code(orderNumber), b.date(order.Entered, " hh:mm"), code(order.Customer), text(order.Product),
		number(kg, asWhole), optional(order.Bag, asWhole),
	}
}

// waiting writes nothing but its table, so that the sheet imports as tomorrow's orders.
func (w *planWriter) waiting() {
	t := table{header: append(orderColumns(), name{"Nome", "Name"}, name{"Motivo", "Reason"}, name{"Explicação", "Explanation"}, reasonColumn)}
	var orders []*domain.Order
	for i, sentence := range w.Reasons(w.Day, w.Plan) {
		left := w.Plan.Waiting[i]
		order := w.order(left.Order)
		orders = append(orders, order)
		customer, reason := w.customer(order.Customer), w.Reason(left.Reason)
		if left.Reason == domain.NoAccess && customer.Unlocated() {
			reason = w.Say("não localizado", "not located")
		}
		t.rows = append(t.rows, append(w.orderCells(order, left.Kg),
			text(customer.Name), text(reason), text(sentence), text(left.Reason).with(noteLook)))
	}
	w.addParticulars(&t, orders)
	s := w.addPage(waitingSheet, landscape)
	s.fit(t)
	s.addList(t)
}

// addParticulars adds the columns that only some days need, each if any of the table's orders fills it.
func (b *book) addParticulars(t *table, orders []*domain.Order) {
	add := func(heading name, cellOf func(*domain.Order) entry) {
		filled := func(o *domain.Order) bool { return cellOf(o).text != "" || cellOf(o).isNumber }
		if slices.ContainsFunc(orders, filled) {
			t.header = append(t.header, heading)
			for i, order := range orders {
				t.rows[i] = append(t.rows[i], cellOf(order))
			}
		}
	}
	add(name{"Retido", "Held"}, func(o *domain.Order) entry { return text(o.Hold()).with(noteLook) })
	add(name{"Situação", "Status"}, func(o *domain.Order) entry {
		if !o.Held { // she released it, whatever the sheet said
			return entry{}
		}
		return text(o.Status)
	})
	add(name{"Data de entrega", "Delivery date"}, func(o *domain.Order) entry { return b.date(o.Due, "") })
	add(name{"Urgente", "Urgent"}, func(o *domain.Order) entry {
		if !o.Urgent {
			return entry{}
		}
		return b.yesOrNo(true)
	})
	add(name{"Observação", "Note"}, func(o *domain.Order) entry { return text(o.Note) })
}
