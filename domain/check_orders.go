package domain

func (c *checker) checkLoads(vehicle VehicleID, stop *Stop) {
	if len(stop.Loads) == 0 {
		c.report(Violation{Kind: EmptyVisit, Vehicle: vehicle, Customer: stop.Customer})
	}
	for _, load := range stop.Loads {
		where := Violation{Vehicle: vehicle, Customer: stop.Customer, Order: load.Order}
		switch order := c.index.Order(load.Order); {
		case order == nil:
			where.Kind = UnknownOrder
		case order.Customer != stop.Customer:
			where.Kind = WrongCustomer
		case load.Kg <= 0:
			where.Kind = EmptyVisit
		case order.Held:
			where.Kind = ShipsHeld
		}
		if where.Kind != "" {
			c.report(where)
		}
		c.parts[load.Order] = append(c.parts[load.Order], load.Kg)
	}
}

// checkLeastParts checks one customer's visits.
func (c *checker) checkLeastParts(plan *Plan, visits []Visit) {
	if len(visits) < 2 {
		return
	}
	for _, visit := range visits {
		stop := plan.At(visit)
		if short := c.day.Rules.MinPart - stop.Kg(); c.day.Rules.MinPart > 0 && short > 0 {
			c.report(Violation{Kind: SmallPart, Vehicle: plan.Routes[visit.Route].Vehicle, Customer: stop.Customer, Kg: short})
		}
	}
}

// checkOrders accounts for every kilogram.
func (c *checker) checkOrders(plan *Plan) {
	waiting := map[OrderID]Kg{}
	for _, w := range plan.Waiting {
		switch {
		case c.index.Order(w.Order) == nil:
			c.report(Violation{Kind: UnknownOrder, Order: w.Order})
		case !w.Reason.Known():
			c.report(Violation{Kind: UnknownReason, Order: w.Order})
		}
		waiting[w.Order] += max(0, w.Kg)
	}
	for _, consignment := range c.day.Consignments() {
		var left Kg
		for _, line := range consignment.Lines {
			order := &c.day.Orders[line]
			c.checkParts(order, append(c.parts[order.ID], waiting[order.ID]))
			left += waiting[order.ID]
		}
		if short := c.day.Rules.MinPart - (consignment.Kg - left); left > 0 && left < consignment.Kg && short > 0 {
			c.report(Violation{Kind: SmallPart, Customer: consignment.Customer, Order: c.day.Orders[consignment.Lines[0]].ID, Kg: short})
		}
		customer := c.index.Customer(consignment.Customer)
		if left > 0 && left < consignment.Kg && customer != nil &&
			consignment.Kg <= c.day.MostDeliverable(customer, consignment.LargestBag) {
			first := c.day.Orders[consignment.Lines[0]].ID
			c.report(Violation{Kind: ShipsInPart, Customer: customer.ID, Order: first, Kg: left})
		}
	}
}

func (c *checker) checkParts(order *Order, parts []Kg) {
	missing, odd := order.Kg, 0
	for _, kg := range parts {
		missing -= kg
		if order.Bag > 0 && kg%order.Bag != 0 {
			odd++
		}
	}
	if missing != 0 {
		c.report(Violation{Kind: Unaccounted, Customer: order.Customer, Order: order.ID, Kg: missing})
	}
	if odd > 1 {
		c.report(Violation{Kind: CutInsideBag, Customer: order.Customer, Order: order.ID})
	}
}
