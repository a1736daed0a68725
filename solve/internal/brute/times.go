package brute

import (
	"slices"

	"despacho/domain"
)

// A driver's choice is the number of the leg on which to eat, or one of these.
const (
	backEarly   = -1 // also where there is no meal
	leavingLate = -2
)

// timing tries every meal and every order at every dock for some tours.
type timing struct {
	day    *domain.Day
	tours  []tour
	meals  []int
	queues [][]domain.Site // by site, the tours that unload there, in order
}

func (t *trial) onTime(tours []tour) bool {
	tours = slices.DeleteFunc(slices.Clone(tours), func(t tour) bool { return len(t.stops) == 0 })
	trying := timing{day: t.day, tours: tours, queues: make([][]domain.Site, len(t.visitors))}
	return trying.chooseQueues(1)
}

func (t *timing) chooseQueues(site domain.Site) bool {
	if int(site) == len(t.queues) || !t.day.Rules.OneTruckAtATime {
		return t.chooseMeals()
	}
	var visitors []domain.Site
	for k, tour := range t.tours {
		if slices.Contains(tour.stops, site) && t.day.Customers[site-1].Service > 0 {
			visitors = append(visitors, domain.Site(k))
		}
	}
	return slices.ContainsFunc(permutations(visitors), func(queue []domain.Site) bool {
		t.queues[site] = queue
		return t.chooseQueues(site + 1)
	})
}

func (t *timing) chooseMeals() bool {
	k := len(t.meals)
	if k == len(t.tours) {
		return t.settles()
	}
	defer func() { t.meals = t.meals[:k] }()
	for choice := leavingLate; choice <= len(t.tours[k].stops); choice++ {
		t.meals = append(t.meals[:k], choice)
		if (choice == backEarly || t.day.Rules.Meal.Length > 0) && t.chooseMeals() {
			return true
		}
	}
	return false
}

// settles drives all tours again and again, each time as early as the last round allows, until nothing moves or one is late.
func (t *timing) settles() bool {
	departures, ends := make([]domain.Clock, len(t.tours)), make([][]domain.Clock, len(t.tours))
	for k, tour := range t.tours {
		departures[k], ends[k] = t.day.EarliestDeparture(tour.truck), make([]domain.Clock, len(t.queues))
		if meal := t.day.Rules.Meal; t.meals[k] == leavingLate {
			departures[k] = max(departures[k], meal.From.Add(meal.Length))
		}
	}
	for moved := true; moved; {
		moved = false
		for k, tour := range t.tours {
			before := slices.Clone(ends[k])
			back, onTime := t.drive(k, departures[k], ends)
			if !onTime {
				return false
			}
			if limit := tour.truck.MaxDuty; limit > 0 && back.Sub(departures[k]) > limit+domain.Instant {
				departures[k], moved = back.Add(-limit), true
			}
			moved = moved || !slices.Equal(before, ends[k])
		}
	}
	return true
}

// drive fills in when tour k's unloadings end, and returns when the truck is back.
func (t *timing) drive(k int, departure domain.Clock, ends [][]domain.Clock) (back domain.Clock, onTime bool) {
	day, meal := t.day, t.day.Rules.Meal
	at, clock := domain.DepotSite, departure
	onTime = departure <= day.Depot.Close+domain.Instant
	for leg, site := range append(slices.Clone(t.tours[k].stops), domain.DepotSite) {
		_, minutes := day.Leg(at, site)
		arrival := clock.Add(minutes)
		if t.meals[k] == leg {
			onTime = onTime && clock <= meal.Until+domain.Instant
			if at != domain.DepotSite {
				arrival = max(arrival, clock.Add(3.0/60-day.Customers[at-1].Service)) // three seconds after the last start
			}
			arrival = max(arrival, meal.From).Add(meal.Length)
		}
		at, clock = site, arrival
		if site == domain.DepotSite {
			break
		}
		if turn := slices.Index(t.queues[site], domain.Site(k)); turn > 0 {
			arrival = max(arrival, ends[t.queues[site][turn-1]][site])
		}
		customer := &day.Customers[site-1]
		start := customer.EarliestStart(arrival)
		onTime = onTime && start <= day.LastStart(customer)+domain.Instant
		clock = start.Add(customer.Service)
		ends[k][site] = clock
	}
	hungry := meal.Length > 0 && t.meals[k] == backEarly && clock > meal.Until+domain.Instant
	shut := day.Rules.ReturnByClose && clock > day.Depot.Close+domain.Instant
	return clock, onTime && !hungry && !shut
}
