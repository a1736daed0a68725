package problem

import (
	"slices"

	"despacho/domain"
)

// ByTime returns the same problem, but with a route costing the minutes that it drives and unloads, whatever the truck.
// Whether orders can ship is a matter of time, and freight rates would only lead a search astray.
func (p *Problem) ByTime() *Problem {
	// A little distance gives a direction where driving takes no time.
	const minutesPerKm = 0.01
	timed := *p
	timed.Tariffs, timed.ByLoad, timed.FreeKm = false, false, false
	timed.legs = slices.Clone(p.legs)
	for from := range p.Sites {
		for to := range p.Sites {
			if leg := &timed.LegsFrom(from)[to]; from != to {
				unloading := (p.Sites[from].Service + p.Sites[to].Service) / 2
				leg.Km = domain.Km(leg.Drive+unloading) + minutesPerKm*leg.Km
			}
		}
	}
	timed.Trucks = nil
	classes := map[domain.Vehicle]int{}
	for _, truck := range p.Trucks {
		alike := domain.Vehicle{Capacity: truck.Capacity, Rate: 1, Ready: truck.Ready, MaxDuty: truck.Vehicle.MaxDuty}
		if _, known := classes[alike]; !known {
			classes[alike] = len(classes)
		}
		timed.Trucks = append(timed.Trucks, Truck{
			Vehicle: &alike, Capacity: truck.Capacity, Rate: 1, Ready: truck.Ready, Class: classes[alike], Limits: truck.Limits,
			Additive: true, DriverRules: truck.DriverRules,
		})
	}
	return &timed
}
