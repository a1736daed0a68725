package domain

import "math"

// writtenTimeSlack forgives two times that were each rounded to the second.
const writtenTimeSlack = 1.01 / 60

// Check returns every rule that the plan breaks, taking its departures and start times as written. It is the
// only judge of a plan: no violations means valid.
func Check(day *Day, plan *Plan) []Violation {
	c := checker{day: day, index: day.Index(), parts: map[OrderID][]Kg{}}
	used := map[VehicleID]bool{}
	for i := range plan.Routes {
		route := &plan.Routes[i]
		if used[route.Vehicle] {
			c.report(Violation{Kind: VehicleReused, Vehicle: route.Vehicle})
		}
		used[route.Vehicle] = true
		c.checkRoute(route)
	}
	c.checkDocks(plan)
	c.checkOrders(plan)
	cost, _ := Price(day, plan)
	tolerance := 0.01*float64(1+len(plan.Routes)) + 1e-5*float64(cost)
	if agrees := math.Abs(float64(cost-plan.Cost)) <= tolerance; !agrees && !c.unpriced {
		c.report(Violation{Kind: WrongCost, Cost: cost})
	}
	return c.found
}

type checker struct {
	day      *Day
	index    *Index
	parts    map[OrderID][]Kg // the shipped parts of each order
	unpriced bool             // an unknown id leaves the true cost open
	found    []Violation
}

func (c *checker) report(v Violation) { c.found = append(c.found, v) }

// reportExcess reports where, as the given kind, if the excess is more than rounding explains.
func (c *checker) reportExcess(kind Breach, where Violation, excess Minutes) {
	if within := excess <= writtenTimeSlack; !within {
		where.Kind, where.Minutes = kind, excess
		c.report(where)
	}
}

func (c *checker) checkRoute(route *Route) {
	where := Violation{Vehicle: route.Vehicle}
	vehicle := c.index.Vehicle(route.Vehicle)
	switch {
	case vehicle == nil:
		c.report(Violation{Kind: UnknownVehicle, Vehicle: route.Vehicle})
		c.unpriced = true
	case !vehicle.Available:
		c.report(Violation{Kind: VehicleUnavailable, Vehicle: route.Vehicle})
	}
	if vehicle != nil && route.Kg() > vehicle.Capacity {
		c.report(Violation{Kind: Overloaded, Vehicle: route.Vehicle, Kg: route.Kg() - vehicle.Capacity})
	}
	c.reportExcess(LeavesEarly, where, c.day.EarliestDeparture(c.index.vehicleOrBlank(route.Vehicle)).Sub(route.Depart))
	c.reportExcess(LeavesLate, where, route.Depart.Sub(c.day.Depot.Close))

	at, clock := DepotSite, route.Depart
	visited := map[CustomerID]bool{}
	for i := range route.Stops {
		stop := &route.Stops[i]
		c.checkLoads(route.Vehicle, stop)
		customer, site := c.index.Customer(stop.Customer), c.index.Site(stop.Customer)
		if customer == nil {
			c.report(Violation{Kind: UnknownCustomer, Vehicle: route.Vehicle, Customer: stop.Customer})
			c.unpriced = true
			continue
		}
		if visited[stop.Customer] {
			c.report(Violation{Kind: RepeatedVisit, Vehicle: route.Vehicle, Customer: stop.Customer})
		}
		visited[stop.Customer] = true
		if vehicle != nil && !customer.Admits(vehicle) {
			c.report(Violation{Kind: Barred, Vehicle: route.Vehicle, Customer: stop.Customer})
		}
		_, drive := c.day.Leg(at, site)
		c.checkStart(route.Vehicle, customer, clock.Add(drive), stop.Start)
		at, clock = site, stop.Start.Add(customer.Service)
	}
	c.checkDriver(route)
}

func (c *checker) checkStart(vehicle VehicleID, customer *Customer, arrival, start Clock) {
	where := Violation{Vehicle: vehicle, Customer: customer.ID}
	c.reportExcess(BeforeArrival, where, arrival.Sub(start))
	c.reportExcess(BeforeOpening, where, customer.Open.Sub(start))
	c.reportExcess(AfterClosing, where, start.Sub(c.day.LastStart(customer)))
	avoid := func(kind Breach, periods []Period) {
		for _, period := range periods {
			if period.overlapsBeyond(Period{start, start.Add(customer.Service)}, writtenTimeSlack) {
				c.report(Violation{Kind: kind, Vehicle: vehicle, Customer: customer.ID})
				return
			}
		}
	}
	avoid(DuringClosed, customer.Closed)
	avoid(DuringBooked, customer.Booked)
}

func (c *checker) checkDocks(plan *Plan) {
	byCustomer := plan.Visits()
	for i := range c.day.Customers {
		customer := &c.day.Customers[i]
		visits := byCustomer[customer.ID]
		if c.day.Rules.MaxVisits > 0 && len(visits) > c.day.VisitsLeft(customer) {
			c.report(Violation{Kind: TooManyVisits, Customer: customer.ID})
		}
		c.checkLeastParts(plan, visits)
		for n := 1; n < len(visits) && c.day.Rules.OneTruckAtATime; n++ {
			first, second := visits[n-1], visits[n]
			where := Violation{
				Vehicle: plan.Routes[second.Route].Vehicle, Other: plan.Routes[first.Route].Vehicle, Customer: customer.ID,
			}
			c.reportExcess(DockClash, where, plan.At(first).Start.Add(customer.Service).Sub(plan.At(second).Start))
		}
	}
}
