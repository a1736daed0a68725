package domain

import (
	"slices"
	"strconv"
)

// Advice is what planning found out about a waiting order, beyond its Reason.
type Advice struct {
	Cause Cause
	Cure  Cure // zero if none was found
}

// Cause narrows a Reason down.
type Cause string

// The causes. Most reasons need none.
const (
	// NoneFound means that no place for it was found, and that it is not proved that there is none.
	NoneFound Cause = "none_found"
	// OutweighsFleet means that the trucks that may enter could not carry it even if they were empty.
	OutweighsFleet Cause = "outweighs_fleet"
	// DriverHours means that a direct trip would be on time, were it not for the duty limit or the meal.
	DriverHours Cause = "driver_hours"
)

// Cure is a change to the day that was tried: after it, a plan was found that ships all of the order together with the
// older ones. Fields that play no part are zero.
type Cure struct {
	// Trucks more trucks like this one of the fleet, which may enter and are ready by LeaveBy.
	Trucks  int
	Like    VehicleID
	LeaveBy Clock
	// WithOlder means that older waiting orders would take their share of those trucks first, and are counted in.
	WithOlder bool

	Admit      VehicleID // a truck that the customer would have to let in
	Close      Clock     // the customer's closing time
	DepotClose Clock
	Visits     int     // more visits a day for every customer
	MaxDuty    Minutes // the least duty limit of any truck that has one
}

// Apply returns the day with the cure for an order of this customer. New trucks join the end of the queue.
func (c Cure) Apply(day *Day, id CustomerID) *Day {
	day = day.Clone()
	x := day.Index()
	customer := x.Customer(id)
	customer.Close = max(customer.Close, c.Close)
	day.Depot.Close = max(day.Depot.Close, c.DepotClose)
	if day.Rules.MaxVisits > 0 {
		day.Rules.MaxVisits += c.Visits
	}
	if c.Admit != "" {
		customer.letIn(x.vehicleOrBlank(c.Admit), day.Vehicles)
	}
	truck := *x.vehicleOrBlank(c.Like)
	truck.Driver, truck.Available, truck.Ready = "", true, c.LeaveBy
	if slices.Contains(customer.Barred, truck.Type) {
		truck.Type = ""
	}
	for n, added := 1, 0; added < c.Trucks; n++ {
		truck.ID = VehicleID("+" + strconv.Itoa(n))
		if x.Vehicle(truck.ID) == nil {
			customer.letIn(&truck, day.Vehicles)
			day.Vehicles = append(day.Vehicles, truck)
			added++
		}
	}
	for i := range day.Vehicles {
		if v := &day.Vehicles[i]; v.MaxDuty > 0 {
			v.MaxDuty = max(v.MaxDuty, c.MaxDuty)
		}
	}
	return day
}

// letIn admits a truck, and no other of the fleet that was barred with it.
func (c *Customer) letIn(truck *Vehicle, fleet []Vehicle) {
	barred := slices.DeleteFunc(slices.Clone(c.Barred), truck.AnswersTo)
	for i := 0; i < len(fleet) && len(barred) < len(c.Barred); i++ {
		if other := &fleet[i]; other.ID != truck.ID && slices.ContainsFunc(c.Barred, other.AnswersTo) {
			barred = append(barred, string(other.ID))
		}
	}
	c.Barred = barred
	if len(c.Allowed) > 0 {
		c.Allowed = append(slices.Clip(c.Allowed), string(truck.ID))
	}
}
