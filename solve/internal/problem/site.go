package problem

import (
	"math"

	"despacho/domain"
)

// Never is a time after all others.
var Never = domain.Clock(math.Inf(1))

// SiteRules are what the depot or a customer allows.
type SiteRules struct {
	Customer     *domain.Customer // nil for the depot
	domain.Hours                  // its breaks include the unloadings of locked routes
	PerTonne     domain.TonneRate
	// LeastVisit is the least weight of even a single visit, since a locked route makes another.
	LeastVisit domain.Kg
	Visits     int    // how many it may still get
	Dock       bool   // its unloadings must not overlap
	Admits     []bool // by truck
	Bars       int    // how many trucks it does not admit
	Pin        int    // a truck that must be among its visitors, or NoTruck
}

func (p *Problem) newSite(c *domain.Customer) SiteRules {
	s := SiteRules{
		Customer: c, Hours: p.Day.Hours(c), PerTonne: c.PerTonne, Visits: p.Day.VisitsLeft(c),
		Dock: p.Day.Rules.OneTruckAtATime && c.Service > 0, Admits: make([]bool, len(p.Trucks)), Pin: NoTruck,
	}
	for t := range p.Trucks {
		s.Admits[t] = c.Admits(p.Trucks[t].Vehicle)
		if !s.Admits[t] {
			s.Bars++
		}
	}
	for _, route := range p.locked {
		for _, stop := range route.Stops {
			if stop.Customer != c.ID {
				continue
			}
			s.Visits = max(0, s.Visits-1)
			s.LeastVisit = p.Day.Rules.MinPart
			if stop.Kg() < s.LeastVisit {
				s.Visits = 0
			}
			s.Occupy(stop.Start)
		}
	}
	return s
}

// Occupy keeps other trucks from the dock during an unloading that starts at this time.
func (s *SiteRules) Occupy(start domain.Clock) {
	if s.Dock {
		s.Hours = s.Without(domain.Period{From: start, To: start.Add(s.Service)})
	}
}

// AdmitOnly bars all trucks but one.
func (s *SiteRules) AdmitOnly(truck int) {
	s.Admits, s.Bars = make([]bool, len(s.Admits)), len(s.Admits)-1
	s.Admits[truck] = true
}

// OnTime reports whether a time is no later than a limit, rounding error aside.
func OnTime(time, limit domain.Clock) bool { return time <= limit+domain.Instant }

// quickest returns a lower bound on the minutes between the depot and each site, outward or homeward. Unloading on
// the way is counted, and a detour can still be faster than the direct road.
func (p *Problem) quickest(outward bool) []domain.Minutes {
	n := len(p.Sites)
	minutes, done := make([]domain.Minutes, n), make([]bool, n)
	for i := 1; i < n; i++ {
		minutes[i] = domain.Minutes(Never)
	}
	for at := Depot; at >= 0; {
		done[at] = true
		next := -1
		for i := range n {
			if done[i] {
				continue
			}
			leg := p.Leg(at, i)
			if !outward {
				leg = p.Leg(i, at)
			}
			minutes[i] = min(minutes[i], minutes[at]+p.Sites[at].Service+leg.Drive)
			if next < 0 || minutes[i] < minutes[next] {
				next = i
			}
		}
		at = next
	}
	return minutes
}
