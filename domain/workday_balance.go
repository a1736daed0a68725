package domain

// Balance says where every kilogram of an order is: its weight is Shipped − Returned + Open + Closed.
type Balance struct{ Shipped, Returned, Open, Closed Kg }

// Delivered returns what left and did not come back.
func (b Balance) Delivered() Kg { return b.Shipped - b.Returned }

// Balance divides an order's weight, given what has left and what has come back.
func (m Mark) Balance(order *Order, shipped, returned Kg) Balance {
	b := Balance{Shipped: shipped, Returned: min(returned, shipped)}
	rest := max(0, order.Kg-b.Delivered())
	b.Closed = min(m.Refused, b.Returned, rest)
	if order.Hold() == HoldClosed {
		b.Closed = rest
	}
	b.Open = rest - b.Closed
	return b
}

// Balances returns the balance of each of the day's orders, over all days.
func (w *Workday) Balances() map[OrderID]Balance {
	dispatched, returned := w.Dispatched(), returnedOf(w.Returns)
	balances := make(map[OrderID]Balance, len(w.Day.Orders))
	for i := range w.Day.Orders {
		order := &w.Day.Orders[i]
		mark := w.Marks[order.ID]
		balances[order.ID] = mark.Balance(order, mark.Gone+dispatched[order.ID], returned[mark.Ref])
	}
	return balances
}

func returnedOf(returns []Return) map[OrderRef]Kg {
	returned := map[OrderRef]Kg{}
	for _, r := range returns {
		returned[r.Order] += r.Kg
	}
	return returned
}
