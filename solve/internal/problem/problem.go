// Package problem is a day as the methods see it: numbered sites and trucks, flat matrices, and orders in the
// order of admission. It also turns a method's solution back into a plan.
package problem

import (
	"slices"
	"sync"

	"despacho/domain"
)

// Depot is the number of the depot among the sites.
const Depot = 0

// NoTruck stands for no truck, as in a site without a pin.
const NoTruck = -1

// Problem is read-only once built, so all threads share it.
type Problem struct {
	Day    *domain.Day
	Sites  []SiteRules // the depot, then the customers with something to plan, in file order
	Trucks []Truck     // those that can leave and are not locked, in queue order
	Lots   []Lot       // in the order of admission
	// ReturnBy is the latest return to the depot; it is infinite where trucks may come back after closing.
	ReturnBy domain.Clock
	// Tariffs means that some truck is paid by more than the kilometre.
	Tariffs bool
	// ByLoad and DriverRules say that some truck is so.
	ByLoad, DriverRules bool
	// FreeKm means that a longer route can cost the same, so that kilometres must break ties.
	FreeKm bool

	legs     []Leg
	locked   []domain.Route
	seen     []Route     // of the plan to keep
	left     []domain.Kg // of each order, what the locked routes do not carry
	pinned   bool
	byWeight func() Selection // worked out once, since every method asks
}

// Leg is the road from one site to another.
type Leg struct {
	Km    domain.Km
	Drive domain.Minutes
}

// New prepares a valid day for planning around the locks.
func New(day *domain.Day, locks domain.Locks) *Problem {
	p := &Problem{Day: day, ReturnBy: Never}
	if day.Rules.ReturnByClose {
		p.ReturnBy = day.Depot.Close
	}
	index := day.Index()
	p.takeLocked(index, locks.Routes)
	p.addTrucks()
	consignments := day.Consignments()
	siteOf := p.addSites(index, consignments)
	p.addLots(index, consignments, siteOf, locks.Pins)
	p.byWeight = sync.OnceValue(p.fillByWeight)
	return p
}

// addSites numbers the customers that have something to plan and measures the roads between them.
func (p *Problem) addSites(index *domain.Index, consignments []domain.Consignment) map[domain.CustomerID]int {
	places := []domain.Site{domain.DepotSite}
	for i := range consignments {
		if c := &consignments[i]; !c.Held && p.leftOf(c.Lines) > 0 {
			places = append(places, index.Site(c.Customer))
		}
	}
	slices.Sort(places)
	places = slices.Compact(places)

	siteOf := make(map[domain.CustomerID]int, len(places))
	p.Sites = []SiteRules{{Hours: domain.Hours{Open: p.Day.Depot.Open, Last: p.ReturnBy}, Pin: NoTruck}}
	for _, place := range places[1:] {
		customer := &p.Day.Customers[place-1]
		siteOf[customer.ID] = len(p.Sites)
		p.Sites = append(p.Sites, p.newSite(customer))
	}
	n, symmetric := len(places), p.Day.Roads.Km == nil && p.Day.Roads.Minutes == nil
	p.legs = make([]Leg, n*n)
	for i, from := range places {
		for j, to := range places {
			if leg := &p.legs[i*n+j]; symmetric && j < i {
				*leg = p.legs[j*n+i]
			} else if i != j {
				leg.Km, leg.Drive = p.Day.Leg(from, to)
			}
		}
	}
	return siteOf
}

// Leg returns the road between two sites. From a site to itself it is zero.
func (p *Problem) Leg(from, to int) Leg { return p.legs[from*len(p.Sites)+to] }

// LegsFrom returns the roads from one site to all.
func (p *Problem) LegsFrom(from int) []Leg {
	n := len(p.Sites)
	return p.legs[from*n : (from+1)*n]
}

// HasLocks reports whether a locked route or a pin narrows the choice of plans.
func (p *Problem) HasLocks() bool { return len(p.locked) > 0 || p.pinned }
