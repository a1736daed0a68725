package dayfile

import (
	"slices"
	"strings"
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/limit"
)

// readOrders may borrow customers from the book, unless the file's matrices would then lack them.
func (r *reader) readOrders(list value, mayBorrow bool) {
	book := &domain.Index{}
	if r.book != nil && mayBorrow {
		book = r.book.Index()
	}
	var lines []orderLine
	seen, spoiled := ids{}, map[string]fault.Place{}
	for item := range list.required().items() {
		line := orderLine{item: item}
		line.faults = r.entry(item, func(o *object) { r.readOrder(o, &line, seen, book) })
		line.faults = append(line.faults, r.customers[line.Customer]...)
		if len(line.faults) > 0 && line.Group != "" {
			spoiled[line.Group] = line.faults[0].Place
		}
		lines = append(lines, line)
	}
	for _, l := range lines {
		if sibling, bad := spoiled[l.Group]; bad && len(l.faults) == 0 { // a group ships whole
			l.faults = fault.List{{Kind: fault.BadSibling, Place: l.item.place(), Value: l.Group, Other: sibling}}
		}
		if len(l.faults) == 0 {
			r.day.Orders = append(r.day.Orders, l.Order)
			continue
		}
		r.badRows = append(r.badRows, fault.BadRow{
			Role: column.Orders, Place: l.item.place(), Faults: l.faults, ID: string(l.ID), Customer: string(l.Customer),
			Product: l.Product, Weight: l.weight, Kg: l.Kg, Bag: l.Bag, Entered: l.Entered,
		})
	}
}

type orderLine struct {
	domain.Order
	item   value
	weight string // as written
	faults fault.List
}

func (r *reader) readOrder(o *object, line *orderLine, seen ids, book *domain.Index) {
	customer, kg := o.get("customer").required(), o.get("kg").required()
	line.weight, line.Order = kg.written(), domain.Order{
		ID: domain.OrderID(seen.take(o.get("id"))), Customer: domain.CustomerID(customer.text()),
		Group: o.get("group").text(), Product: o.get("product").text(),
		Kg: domain.Kg(kg.whole(0, 1)), Bag: domain.Kg(o.get("bag_kg").whole(0, 0)),
		Entered: o.get("entered").moment(), Held: o.get("held").flag(false), Urgent: o.get("urgent").flag(false),
		Status: o.get("status").text(), Note: o.get("note").text(), Due: o.get("due").moment().Truncate(24 * time.Hour),
	}
	r.readHold(o.get("hold"), &line.Order)
	if _, known := r.customers[line.Customer]; known || line.Customer == "" {
		return
	}
	if c := book.Customer(line.Customer); c != nil && (c.Point != nil || c.Unlocated()) {
		r.day.Customers, r.customers[c.ID] = append(r.day.Customers, *c), nil
		if c.PerTonne == 0 && paysByTonne(r.day) {
			r.customers[c.ID] = fault.List{o.get("cost_per_t").about(fault.Fault{Kind: fault.Missing})}
		}
	} else {
		customer.report(fault.Fault{Kind: fault.UnknownCustomer})
	}
}

var holdReasons = []string{
	string(domain.HoldCutoff), string(domain.HoldLater), string(domain.HoldStatus), string(domain.HoldUnlisted),
	string(domain.HoldOperator), string(domain.HoldClosed),
}

// readHold holds an order that states a reason, or that is due after the day.
func (r *reader) readHold(hold value, order *domain.Order) {
	reason := hold.text()
	switch {
	case slices.Contains(holdReasons, reason):
		order.Held, order.HeldFor = true, domain.HoldReason(reason)
	case reason != "":
		hold.report(fault.Fault{Kind: fault.NotChoice, Detail: strings.Join(holdReasons, ", ")})
	case !order.Held && !r.day.Date.IsZero() && order.Due.After(r.day.Date):
		order.Held, order.HeldFor = true, domain.HoldLater
	}
}

// dropCustomers takes the bad customers out of the day and its matrices. One that no bad order answers for
// refuses the file.
func (r *reader) dropCustomers() {
	ordering := map[domain.CustomerID]bool{}
	for _, o := range r.day.Orders {
		ordering[o.Customer] = true
	}
	for _, row := range r.badRows {
		ordering[domain.CustomerID(row.Customer)] = row.Customer != ""
	}
	sites, kept := []int{0}, r.day.Customers[:0]
	for i, c := range r.day.Customers {
		switch faults := r.customers[c.ID]; {
		case len(faults) > 0 && !ordering[c.ID]:
			r.file.faults, ordering[c.ID] = append(r.file.faults, faults...), true
		case len(faults) == 0 && (ordering[c.ID] || len(r.customers) <= limit.Customers):
			sites, kept = append(sites, i+1), append(kept, c)
		}
	}
	if len(kept) < len(r.day.Customers) {
		r.day.Customers = kept
		r.day.Roads.Km, r.day.Roads.Minutes = submatrix(r.day.Roads.Km, sites), submatrix(r.day.Roads.Minutes, sites)
	}
}

// orderingCustomers returns the customers that the orders name. It refuses a day of too many before its entries are read.
func orderingCustomers(orders value) (map[string]bool, error) {
	data, customers := orders.file.data, map[string]bool{}
	if !orders.given() || orders.raw()[0] != '[' {
		return customers, nil
	}
	for order := range children(data, orders.from) {
		if data[order.from] != '{' {
			continue
		}
		for name, field := range members(data, order.from) {
			if name == "customer" {
				customers[value{span: field, file: orders.file}.written()] = true
			}
		}
		if len(customers) > limit.Customers {
			return nil, limit.Refusal(fault.TooManyCustomers, limit.Customers, orders.place())
		}
	}
	return customers, nil
}
