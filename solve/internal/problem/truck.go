package problem

import "despacho/domain"

// Truck is a vehicle that is free to be planned.
type Truck struct {
	Vehicle  *domain.Vehicle
	Capacity domain.Kg
	Rate     domain.Rate
	Ready    domain.Clock // its earliest departure, the depot's opening included
	// Class numbers the trucks that are alike in capacity, cost and hours, from 0 in the order of the queue.
	Class  int
	Limits domain.Itinerary // without calls

	// Additive means that a trip costs the sum of the tariff's terms: there is no least charge and no floor to pay.
	Additive bool
	// ByLoad means that a heavier load can cost more.
	ByLoad bool
	// PaysFloor means that the distance to the last stop matters, as well as the whole.
	PaysFloor bool
	// DriverRules means that a meal or a duty limit may bind.
	DriverRules bool
}

func (p *Problem) addTrucks() {
	classes := map[domain.Vehicle]int{}
	for i := range p.Day.Vehicles {
		v := &p.Day.Vehicles[i]
		limits := p.Day.Itinerary(v)
		if !v.Available || limits.Ready > limits.LeaveBy || p.isLocked(v.ID) {
			continue
		}
		tariff := v.Tariff
		if !p.Day.Rules.PayFloor {
			tariff.Floor = domain.Floor{}
		}
		alike := domain.Vehicle{Capacity: v.Capacity, Rate: v.Rate, Tariff: tariff, Ready: limits.Ready, MaxDuty: v.MaxDuty}
		if _, known := classes[alike]; !known {
			classes[alike] = len(classes)
		}
		additive := tariff.Minimum == 0 && tariff.Floor == domain.Floor{}
		truck := Truck{
			Vehicle: v, Capacity: v.Capacity, Rate: v.Rate, Ready: limits.Ready, Class: classes[alike], Limits: limits,
			Additive:    additive,
			ByLoad:      tariff.ByTonne && tariff.PaidKg < v.Capacity,
			PaysFloor:   tariff.Floor.PerKm > 0,
			DriverRules: limits.Meal.Length > 0 || limits.MaxDuty < limits.ReturnBy.Sub(limits.Ready),
		}
		p.Trucks = append(p.Trucks, truck)
		p.Tariffs = p.Tariffs || tariff != domain.Tariff{}
		p.ByLoad = p.ByLoad || truck.ByLoad
		p.DriverRules = p.DriverRules || truck.DriverRules
		p.FreeKm = p.FreeKm || !additive || v.Rate == 0
	}
}

// MayTakeOver reports whether the customers of another truck's route let this one make its visits.
func (p *Problem) MayTakeOver(truck int, route Route) bool {
	for _, visit := range route.Stops {
		if site := &p.Sites[visit.Site]; !site.Admits[truck] || site.Pin == route.Truck {
			return false
		}
	}
	return true
}

// CanStandIn reports whether a truck could drive another's route at the same cost and times, whatever the loads.
func (p *Problem) CanStandIn(truck int, route Route) bool {
	a, b := &p.Trucks[truck], &p.Trucks[route.Truck]
	alike := a.Capacity == b.Capacity && a.Rate == b.Rate && a.Vehicle.Tariff == b.Vehicle.Tariff
	asFree := a.Ready <= b.Ready && a.Limits.MaxDuty >= b.Limits.MaxDuty
	return (a.Class == b.Class || alike && asFree) && p.MayTakeOver(truck, route)
}
