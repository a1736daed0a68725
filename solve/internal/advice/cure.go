package advice

import (
	"context"
	"math"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// longestDay is how late a closing, and how long a duty, is worth suggesting.
const longestDay = 24 * 60

// patient is a waiting lot for which cures are tried.
type patient struct {
	*adviser
	ctx      context.Context
	lot      int
	site     int
	customer *domain.Customer
	remedy   domain.Remedy // figures from which to guess
}

// cure returns the smallest change that it finds to work. The simple ones come first: a lifted bar, then more trucks.
// Failing those, it changes everything that could matter and takes back what proves needless.
func (a *adviser) cure(ctx context.Context, lot int) domain.Cure {
	site := a.p.Lots[lot].Site
	p := patient{adviser: a, ctx: ctx, lot: lot, site: site, customer: a.p.Sites[site].Customer}
	p.remedy = domain.Remedies(a.p.Day, &domain.Plan{Waiting: []domain.Waiting{a.entry(lot)}})[0]
	if cure := (domain.Cure{Admit: p.barredTruck()}); cure.Admit != "" && p.works(cure) {
		return cure
	}
	like, needed := p.truckToAdd()
	if like == nil {
		return domain.Cure{}
	}
	cure := domain.Cure{Like: like.ID, Trucks: a.trucks + needed, WithOlder: a.trucks > 0}
	if p.works(cure) {
		cure = p.withFewestTrucks(cure)
		a.trucksHelp[lot], a.trucks = true, cure.Trucks
		return p.withLatestDeparture(cure)
	}
	cure = p.withEverything(cure, needed)
	if !p.works(cure) {
		return domain.Cure{}
	}
	return p.withLatestDeparture(p.trimmed(cure))
}

// works reports whether the lot ships after a cure, beside the older lots that ship and those that the cure may let in first.
func (p *patient) works(cure domain.Cure) bool {
	if p.ctx.Err() != nil {
		return false
	}
	t := p.on(cure.Apply(p.p.Day, p.customer.ID))
	forAll := cure.Visits > 0 || cure.MaxDuty > 0 || cure.DepotClose > 0
	shipped, room := p.older(p.lot), t.changed.NewFleetRoom()
	for l, lot := range p.p.Lots[:p.lot] {
		if shipped[l] < lot.Kg && (forAll || lot.Site == p.site || cure.Trucks > 0 && (p.trucksHelp[l] || lot.Divisible)) {
			shipped[l] = room.Room(l)
		}
		room.Add(l, shipped[l])
	}
	shipped[p.lot] = p.p.Lots[p.lot].Kg
	return t.ships(p.ctx, shipped, trialEffort)
}

// barredTruck returns the truck with the most room among those that the customer bars, or "".
func (p *patient) barredTruck() domain.VehicleID {
	room := make([]domain.Kg, len(p.p.Trucks))
	for t, truck := range p.p.Trucks {
		if !p.customer.Admits(truck.Vehicle) {
			room[t] = truck.Capacity
		}
	}
	for _, route := range p.best.Routes {
		room[route.Truck] -= route.Kg()
	}
	if len(room) == 0 || slices.Max(room) < p.p.Lots[p.lot].Kg-p.best.Shipped[p.lot] {
		return ""
	}
	return p.p.Trucks[slices.Index(room, slices.Max(room))].Vehicle.ID
}

// truckToAdd picks a model from the fleet, and how many of it would carry the lot alone. It prefers types that may enter, then
// the fewest trucks, then the smallest, unless older lots need room as well.
func (p *patient) truckToAdd() (like *domain.Vehicle, needed int) {
	kg, bag := p.p.Lots[p.lot].Kg-p.best.Shipped[p.lot], domain.Kg(1)
	for _, line := range p.p.Lots[p.lot].Lines {
		bag = max(bag, min(kg, p.p.Day.Orders[line].Bag))
	}
	var best []int
	for i := range p.p.Day.Vehicles {
		v := &p.p.Day.Vehicles[i]
		load := v.Capacity / bag * bag
		if load == 0 {
			continue
		}
		rank := []int{0, int((kg + load - 1) / load), int(v.Capacity)}
		if !p.customer.Admits(v) && !p.customer.Admits(&domain.Vehicle{Type: v.Type}) {
			rank[0] = 1
		}
		if p.trucks > 0 {
			rank[2] = -rank[2]
		}
		if like == nil || slices.Compare(rank, best) < 0 {
			like, needed, best = v, rank[1], rank
		}
	}
	return like, needed
}

func (p *patient) withFewestTrucks(cure domain.Cure) domain.Cure {
	for fewer := cure; fewer.Trucks > max(1, p.trucks); cure = fewer {
		fewer.Trucks--
		if !p.works(fewer) {
			break
		}
	}
	return cure
}

// withLatestDeparture says by when new trucks must leave: as late as a direct trip could, or else sooner.
func (p *patient) withLatestDeparture(cure domain.Cure) domain.Cure {
	if cure.Trucks == 0 {
		return cure
	}
	late, opening := cure, p.p.Day.Depot.Open
	late.LeaveBy = domain.Clock(math.Floor(float64(p.remedy.LeaveBy) + domain.Instant))
	cure.LeaveBy = opening
	if late.LeaveBy > opening && !cure.WithOlder && p.works(late) {
		return late
	}
	return cure
}

func (p *patient) withEverything(cure domain.Cure, needed int) domain.Cure {
	day := p.p.Day
	if day.Rules.MaxVisits > 0 {
		cure.Visits = needed + max(0, len(p.customer.Booked)-day.Rules.MaxVisits)
	}
	if p.customer.Close < longestDay {
		cure.Close = longestDay
	}
	if day.Rules.ReturnByClose && day.Depot.Close < longestDay {
		cure.DepotClose = longestDay
	}
	if slices.ContainsFunc(day.Vehicles, func(v domain.Vehicle) bool { return v.MaxDuty > 0 }) {
		cure.MaxDuty = longestDay
	}
	return cure
}

// trimmed takes back each part of a cure that works without it, the hardest to get first, and then shortens the hours.
func (p *patient) trimmed(cure domain.Cure) domain.Cure {
	for _, without := range []func(*domain.Cure){
		func(c *domain.Cure) { c.MaxDuty = 0 },
		func(c *domain.Cure) { c.DepotClose = 0 },
		func(c *domain.Cure) { c.Visits = 0 },
		func(c *domain.Cure) { c.Trucks, c.Like, c.WithOlder = 0, "", false },
		func(c *domain.Cure) { c.Close = 0 },
	} {
		less := cure
		without(&less)
		if less != cure && less != (domain.Cure{}) && p.works(less) {
			cure = less
		}
	}
	cure = p.withFewestTrucks(cure)
	cure = p.least(cure, 0, cure.Visits, func(c *domain.Cure, n int) { c.Visits = n })
	cure = p.least(cure, int(p.customer.Close), int(cure.Close), func(c *domain.Cure, n int) { c.Close = domain.Clock(n) })
	cure = p.least(cure, int(p.p.Day.Depot.Close), int(cure.DepotClose), func(c *domain.Cure, n int) { c.DepotClose = domain.Clock(n) })
	return p.least(cure, int(shortestDuty(p.p.Trucks)), int(cure.MaxDuty), func(c *domain.Cure, n int) { c.MaxDuty = domain.Minutes(n) })
}

// least bisects one figure of a cure between a value that fails and the one that works.
func (p *patient) least(cure domain.Cure, fails, works int, set func(*domain.Cure, int)) domain.Cure {
	for works-fails > 1 {
		less, middle := cure, (fails+works)/2
		set(&less, middle)
		if p.works(less) {
			cure, works = less, middle
		} else {
			fails = middle
		}
	}
	return cure
}

func shortestDuty(trucks []problem.Truck) domain.Minutes {
	duty := domain.Minutes(longestDay)
	for _, truck := range trucks {
		duty = min(duty, truck.Limits.MaxDuty)
	}
	return duty
}
