package domain

// TonneRate is a freight rate in reais per tonne.
type TonneRate float64

// For returns the cost of carrying a weight at this rate.
func (r TonneRate) For(load Kg) Money { return Money(float64(r) * load.Tonnes()) }

// Tariff is what a truck's trip costs besides its rate per kilometre. The zero value adds nothing.
type Tariff struct {
	PerTrip Money
	PerStop Money // for each stop after the first
	Minimum Money // no trip costs less
	ByTonne bool  // the truck is paid the highest rate per tonne among its customers
	PaidKg  Kg    // with ByTonne, a lighter load is paid as this weight (frete morto)
	Floor   Floor
}

// Floor is the legal minimum freight of a trip.
type Floor struct {
	PerTrip Money
	PerKm   Rate // from the depot to the last stop
}

// TripSummary is all that a trip's cost depends on.
type TripSummary struct {
	Km       Km // there and back
	LoadedKm Km // up to the last stop
	Stops    int
	Load     Kg
	PerTonne TonneRate // the highest among its customers
}

// Freight shows how a trip's cost adds up.
type Freight struct {
	// The terms of the tariff, and their sum.
	Trip, Distance, Stops, Tonnes Money
	Agreed                        Money
	// PaidKg is the weight that Tonnes pays for.
	PaidKg Kg
	// Minimum is the truck's least charge, and Floor the legal one. Either is 0 if the truck has none.
	Minimum, Floor Money
	// Cost is the greatest of Agreed, Minimum and, under the rule PayFloor, Floor.
	Cost Money
}

// BelowFloor reports whether the trip pays less than the legal floor, by a centavo or more.
func (f Freight) BelowFloor() bool { return f.Cost.Rounded() < f.Floor.Rounded() }

// Freight prices a trip. Every cost in the program comes from here. A trip without stops costs nothing, and no
// figure of the summary lowers the cost by growing.
func (r *Rules) Freight(v *Vehicle, trip TripSummary) Freight {
	if trip.Stops == 0 {
		return Freight{}
	}
	tariff := &v.Tariff
	f := Freight{
		Trip:     tariff.PerTrip,
		Distance: v.Rate.Over(trip.Km),
		Stops:    tariff.PerStop * Money(trip.Stops-1),
		Minimum:  tariff.Minimum,
		Floor:    tariff.Floor.PerTrip + tariff.Floor.PerKm.Over(trip.LoadedKm),
	}
	if tariff.ByTonne {
		f.PaidKg = max(trip.Load, tariff.PaidKg)
		f.Tonnes = trip.PerTonne.For(f.PaidKg)
	}
	f.Agreed = f.Trip + f.Distance + f.Stops + f.Tonnes
	f.Cost = max(f.Agreed, f.Minimum)
	if r.PayFloor {
		f.Cost = max(f.Cost, f.Floor)
	}
	return f
}

// Summary measures a route from its stops and loads.
func (x *Index) Summary(route *Route) TripSummary {
	trip := TripSummary{Stops: len(route.Stops), Load: route.Kg()}
	if trip.Stops == 0 {
		return trip
	}
	at := DepotSite
	for i := range route.Stops {
		id := route.Stops[i].Customer
		leg, _ := x.day.Leg(at, x.Site(id))
		at = x.Site(id)
		trip.LoadedKm += leg
		trip.PerTonne = max(trip.PerTonne, x.customerOrBlank(id).PerTonne)
	}
	back, _ := x.day.Leg(at, DepotSite)
	trip.Km = trip.LoadedKm + back
	return trip
}

// Freight prices a route from its truck, stops and loads, whatever the route says of itself.
func (x *Index) Freight(route *Route) Freight {
	return x.day.Rules.Freight(x.vehicleOrBlank(route.Vehicle), x.Summary(route))
}

// Price returns the true cost and length of the plan's routes, whatever the plan says of itself.
func Price(day *Day, plan *Plan) (cost Money, length Km) {
	x := day.Index()
	for i := range plan.Routes {
		route := &plan.Routes[i]
		trip := x.Summary(route)
		cost += day.Rules.Freight(x.vehicleOrBlank(route.Vehicle), trip).Cost
		length += trip.Km
	}
	return cost, length
}

// Unrated returns the customers with an order to ship and no rate per tonne, if an available truck is paid by the
// tonne. That truck would seem to serve them for nothing.
func (d *Day) Unrated() []CustomerID {
	byTonne := false
	for i := range d.Vehicles {
		byTonne = byTonne || d.Vehicles[i].Available && d.Vehicles[i].Tariff.ByTonne
	}
	if !byTonne {
		return nil
	}
	ordering := map[CustomerID]bool{}
	for i := range d.Orders {
		if !d.Orders[i].Held {
			ordering[d.Orders[i].Customer] = true
		}
	}
	var unrated []CustomerID
	for i := range d.Customers {
		if c := &d.Customers[i]; c.PerTonne == 0 && ordering[c.ID] {
			unrated = append(unrated, c.ID)
		}
	}
	return unrated
}
