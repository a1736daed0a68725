package console

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"despacho/domain"
	"despacho/io/dayfile"
)

// exportStyle is how the office lists its orders.
type exportStyle int

const (
	newOnly      exportStyle = iota // the day's new orders, and those that it has changed
	cumulative                      // all of the last days, whole, and all that are open
	openBalances                    // the same, with what is left of each
)

// officeRow is an order as the office has it.
type officeRow struct {
	order   domain.Order
	changed int  // the day on which it last did
	aside   bool // it came in a second file, and the first lists it only from the next day on
}

// weight is new each time, so that the office's balances and corrections cannot be mistaken for each other by chance.
func (l *life) weight() domain.Kg {
	l.numbers++
	return domain.Kg(50*(20+l.random.IntN(120)) + l.numbers%47 + 1)
}

func (l *life) newOrder(aside bool) {
	kg := l.weight()
	if l.random.IntN(12) == 0 {
		kg += 24000 // more than two visits can bring
	}
	order := domain.Order{
		ID: domain.OrderID(fmt.Sprintf("N%04dX", l.numbers)), Customer: domain.CustomerID("C" + string(rune('A'+l.random.IntN(4)))),
		Kg: kg, Entered: l.date(l.day).Add(-8 * time.Hour),
	}
	plain := plainOrder{customer: order.Customer, kg: kg}
	switch l.random.IntN(10) {
	case 0:
		order.HeldFor, plain.notBefore = domain.HoldCutoff, l.day+1
	case 1:
		order.HeldFor, order.Due, plain.notBefore = domain.HoldLater, l.date(l.day+3), l.day+3
	case 2:
		order.HeldFor, order.Status, plain.blocked = domain.HoldStatus, "Bloqueado", true
	}
	l.rows[order.ID], l.ledger.orders[order.ID] = officeRow{order, l.day, aside}, plain
	l.note("new %+v", order)
}

// officeWork cancels, blocks, releases or corrects an open order.
func (l *life) officeWork() {
	id := l.one(func(o plainOrder) bool { return o.open() > 0 && o.typedOn == 0 && o.notBefore <= l.day })
	row, plain := l.rows[id], l.ledger.orders[id]
	if row.order.ID == "" || row.aside && row.changed == l.day {
		return
	}
	switch kind := l.random.IntN(4); {
	case kind == 0:
		row.order.HeldFor, row.order.Status, plain.cancelled = domain.HoldClosed, "Cancelado", true
	case row.order.HeldFor == domain.HoldStatus:
		row.order.HeldFor, row.order.Status, plain.blocked = "", "", false
	case kind == 1:
		row.order.HeldFor, row.order.Status, plain.blocked = domain.HoldStatus, "Bloqueado", true
	case plain.shipped == 0:
		plain.kg = l.weight()
		row.order.Kg = plain.kg
	}
	row.changed, row.aside = l.day, false
	l.rows[id], l.ledger.orders[id] = row, plain
	l.note("office changes %+v", row.order)
}

// export writes the day's first file, or its second.
func (l *life) export(name string, aside bool) string {
	day := smallDay()
	day.Date, day.Orders, day.Customers[3].Barred = l.date(l.day), nil, nil
	for _, id := range slices.Sorted(maps.Keys(l.rows)) {
		row, plain := l.rows[id], l.ledger.orders[id]
		stopped := row.order.HeldFor == domain.HoldClosed
		listed := row.changed == l.day || l.style != newOnly && !stopped && (plain.open() > 0 || l.day-row.changed < 5)
		if !listed || aside != (row.aside && row.changed == l.day) {
			continue
		}
		order := row.order
		if plain.notBefore <= l.day && (order.HeldFor == domain.HoldCutoff || order.HeldFor == domain.HoldLater) {
			order.HeldFor = ""
		}
		if left := plain.kg - plain.shipped + plain.returned; l.style == openBalances && left > 0 {
			order.Kg = left
		}
		order.Held = order.HeldFor != ""
		day.Orders = append(day.Orders, order)
		if plain.unlisted {
			l.ledger.edit(id, func(o *plainOrder) { o.unlisted = false })
		}
	}
	data, err := dayfile.Encode(day)
	l.must(err)
	return l.save(name, string(data))
}
