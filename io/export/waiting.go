package export

import (
	"cmp"

	"despacho/domain"
)

// orderColumns are those of the input's sheet of orders.
func orderColumns() []name {
	return []name{orderColumn, {"Entrada", "Entered"}, customerColumn, {"Produto", "Product"}, weightColumn, {"Saco (kg)", "Bag (kg)"}}
}

// orderCells gives each line of a group the group's number, as the company's sheet does.
func (b *book) orderCells(order *domain.Order, kg domain.Kg) []entry {
	return []entry{
		code(cmp.Or(order.Group, string(order.ID))), b.date(order.Entered, " hh:mm"), code(order.Customer), text(order.Product),
		number(kg, asWhole), optional(order.Bag, asWhole),
	}
}

// waiting writes nothing but its table, so that the sheet imports as tomorrow's orders.
func (w *planWriter) waiting() {
	t := table{header: append(orderColumns(), name{"Nome", "Name"}, name{"Motivo", "Reason"}, name{"Explicação", "Explanation"}, reasonColumn)}
	for i, sentence := range w.Reasons(w.Day, w.Plan) {
		left := w.Plan.Waiting[i]
		order := w.order(left.Order)
		t.rows = append(t.rows, append(w.orderCells(order, left.Kg),
			text(w.customer(order.Customer).Name), text(w.Reason(left.Reason)), text(sentence), text(left.Reason).with(noteLook)))
	}
	s := w.addPage(waitingSheet, landscape)
	s.fit(t)
	s.addList(t)
}
