package domain

import (
	"math"
	"slices"
)

// TruckType is one line of the fleet's profile: the trucks of one type, capacity, tariff and duty limit.
type TruckType struct {
	Name             string
	Capacity         Kg
	Rate             Rate
	Count, Available int
	Tariff           Tariff
	Axles            int
	MaxDuty          Minutes
}

// Truck returns an available truck of this type.
func (t TruckType) Truck(id VehicleID) Vehicle {
	return Vehicle{
		ID: id, Type: t.Name, Capacity: t.Capacity, Available: true,
		Rate: t.Rate, Tariff: t.Tariff, Axles: t.Axles, MaxDuty: t.MaxDuty,
	}
}

// Profile counts the fleet by type, in the order in which the types first appear.
func (d *Day) Profile() []TruckType {
	var profile []TruckType
	position := map[TruckType]int{}
	for _, v := range d.Vehicles {
		kind := TruckType{Name: v.Type, Capacity: v.Capacity, Rate: v.Rate, Tariff: v.Tariff, Axles: v.Axles, MaxDuty: v.MaxDuty}
		if _, known := position[kind]; !known {
			position[kind] = len(profile)
			profile = append(profile, kind)
		}
		profile[position[kind]].Count++
		if v.Available {
			profile[position[kind]].Available++
		}
	}
	return profile
}

// PutVehicle replaces the truck of the same id, or adds the truck at the end of the queue.
func (w *Workday) PutVehicle(v Vehicle) *Workday {
	return w.changeDay(func(day *Day) {
		if known := day.Index().Vehicle(v.ID); known != nil {
			*known = v
		} else {
			day.Vehicles = append(day.Vehicles, v)
		}
	})
}

// RemoveVehicle takes a truck off the list.
func (w *Workday) RemoveVehicle(id VehicleID) *Workday {
	return w.changeDay(func(day *Day) {
		day.Vehicles = slices.DeleteFunc(day.Vehicles, func(v Vehicle) bool { return v.ID == id })
	})
}

// SetAvailable ticks or unticks a truck. Ticking one that is away brings it back, ready when its route ends.
func (w *Workday) SetAvailable(id VehicleID, available bool) *Workday {
	return w.change(func(next *Workday) {
		next.Day = w.Day.Clone()
		v := next.Day.Index().Vehicle(id)
		if v == nil {
			return
		}
		v.Available = available
		if trip := w.Trip(id); trip != nil && available {
			v.Ready = min(LastClock, max(v.Ready, Clock(math.Ceil(float64(trip.Return)-Instant))))
			next.Away = withMember(w.Away, id, false)
		}
	})
}

// MoveInQueue moves a truck by some places in the drivers' queue: towards the front if places is negative.
func (w *Workday) MoveInQueue(id VehicleID, places int) *Workday {
	return w.changeDay(func(day *Day) {
		if from := slices.IndexFunc(day.Vehicles, func(v Vehicle) bool { return v.ID == id }); from >= 0 {
			v, to := day.Vehicles[from], min(max(from+places, 0), len(day.Vehicles)-1)
			day.Vehicles = slices.Insert(slices.Delete(day.Vehicles, from, from+1), to, v)
		}
	})
}

// StandardFleet is a fleet that the operator saved for later days, with the sheet's fleet of that moment, so that
// what changes in the sheet afterwards still comes through.
type StandardFleet struct{ Sheet, Saved []Vehicle }

// AsStandard returns today's fleet as a standard. The ready times of trucks that made a round are today's alone.
func (w *Workday) AsStandard() StandardFleet {
	day, sheet := w.Day.Clone(), w.Sheet.Index()
	for i := range day.Vehicles {
		v := &day.Vehicles[i]
		if slices.ContainsFunc(w.Rounds, func(r Round) bool { return r.Plan.RouteOf(v.ID) != nil }) {
			v.Ready = sheet.vehicleOrBlank(v.ID).Ready
		}
	}
	return StandardFleet{Sheet: w.Sheet.Vehicles, Saved: day.Vehicles}
}

// WithStandard returns the workday with the standard fleet. The zero standard is the sheet's own fleet.
func (w *Workday) WithStandard(standard StandardFleet) *Workday {
	return w.changeDay(func(day *Day) {
		var m merger
		day.Vehicles = m.fleet(standard.Sheet, standard.Saved, w.Sheet.Vehicles)
		x := day.Index()
		for _, round := range w.Rounds {
			for _, route := range round.Plan.Routes {
				if v, before := x.Vehicle(route.Vehicle), w.Day.Index().Vehicle(route.Vehicle); v != nil && before != nil {
					v.Ready = before.Ready // a truck cannot leave again before it is back
				}
			}
		}
	})
}
