package brute

import "despacho/domain"

// progress is how far a truck has come.
type progress struct {
	at    domain.Site
	clock domain.Clock
	left  []domain.Site
}

func (t *trial) onTime(tours []tour) bool {
	trucks := make([]progress, len(tours))
	for k, tour := range tours {
		trucks[k] = progress{clock: t.day.EarliestDeparture(tour.truck), left: tour.stops}
	}
	return t.unloadNext(trucks, make([]domain.Clock, len(t.crews)))
}

// unloadNext lets each truck in turn make the next unloading, which tries every order at every dock.
func (t *trial) unloadNext(trucks []progress, dockFree []domain.Clock) bool {
	finished := true
	for k, truck := range trucks {
		if len(truck.left) == 0 {
			continue
		}
		finished = false
		site := truck.left[0]
		customer, wasFree := &t.day.Customers[site-1], dockFree[site]
		_, drive := t.day.Leg(truck.at, site)
		_, back := t.day.Leg(site, domain.DepotSite)
		start := customer.EarliestStart(max(truck.clock.Add(drive), wasFree))
		end := start.Add(customer.Service)
		if start > t.day.LastStart(customer)+domain.Instant ||
			len(truck.left) == 1 && t.day.Rules.ReturnByClose && end.Add(back) > t.day.Depot.Close+domain.Instant {
			return false // letting the others go first cannot make this truck earlier
		}
		trucks[k] = progress{site, end, truck.left[1:]}
		if t.day.Rules.OneTruckAtATime {
			dockFree[site] = end
		}
		if t.unloadNext(trucks, dockFree) {
			return true
		}
		trucks[k], dockFree[site] = truck, wasFree
	}
	return finished
}
