package problem

import (
	"cmp"
	"math"
	"slices"

	"despacho/domain"
)

// Never is a time after all others.
var Never = domain.Clock(math.Inf(1))

// Site is the depot or a customer.
type Site struct {
	Customer   *domain.Customer // nil for the depot
	Open, Last domain.Clock     // an unloading starts between these
	Service    domain.Minutes
	// Breaks are the stretches, sorted and apart, strictly inside which no unloading may start. They stand for
	// closed and booked periods and for the unloadings of locked routes.
	Breaks []domain.Period
	Visits int    // how many it may still get
	Dock   bool   // its unloadings must not overlap
	Admits []bool // by truck
	Bars   int    // how many trucks it does not admit
	Pin    int    // a truck that must be among its visitors, or NoTruck
}

func (p *Problem) newSite(c *domain.Customer) Site {
	s := Site{
		Customer: c, Open: c.Open, Last: p.Day.LastStart(c), Service: c.Service, Visits: p.Day.VisitsLeft(c),
		Dock: p.Day.Rules.OneTruckAtATime && c.Service > 0, Admits: make([]bool, len(p.Trucks)), Pin: NoTruck,
	}
	for t := range p.Trucks {
		if s.Admits[t] = c.Admits(p.Trucks[t].Vehicle); !s.Admits[t] {
			s.Bars++
		}
	}
	busy := slices.Concat(c.Closed, c.Booked)
	for _, route := range p.locked {
		for _, stop := range route.Stops {
			if stop.Customer != c.ID {
				continue
			}
			s.Visits = max(0, s.Visits-1)
			if s.Dock {
				busy = append(busy, domain.Period{From: stop.Start, To: stop.Start.Add(c.Service)})
			}
		}
	}
	for _, period := range busy {
		s.Breaks = s.With(period)
	}
	return s
}

// With returns the site's breaks if it were also busy in the given period.
func (s *Site) With(busy domain.Period) []domain.Period {
	all := append(slices.Clone(s.Breaks), domain.Period{From: busy.From.Add(-s.Service), To: busy.To})
	slices.SortFunc(all, func(a, b domain.Period) int { return cmp.Compare(a.From, b.From) })
	merged := all[:1]
	for _, next := range all[1:] {
		if last := &merged[len(merged)-1]; next.From < last.To-domain.Instant {
			last.To = max(last.To, next.To)
		} else {
			merged = append(merged, next)
		}
	}
	return merged
}

// AdmitOnly bars all trucks but one.
func (s *Site) AdmitOnly(truck int) {
	s.Admits, s.Bars = make([]bool, len(s.Admits)), len(s.Admits)-1
	s.Admits[truck] = true
}

// Earliest returns the first possible start at or after the arrival. It may lie after Last.
func (s *Site) Earliest(arrival domain.Clock) domain.Clock {
	if arrival < s.Open {
		arrival = s.Open
	}
	for _, b := range s.Breaks {
		if arrival > b.From+domain.Instant && arrival < b.To {
			arrival = b.To
		}
	}
	return arrival
}

// Latest returns the last possible start at or before the deadline. It may lie before Open.
func (s *Site) Latest(deadline domain.Clock) domain.Clock {
	if deadline > s.Last {
		deadline = s.Last
	}
	for i := len(s.Breaks) - 1; i >= 0; i-- {
		if b := s.Breaks[i]; deadline > b.From && deadline < b.To-domain.Instant {
			deadline = b.From
		}
	}
	return deadline
}

// OnTime reports whether a time is no later than a limit, rounding error aside.
func OnTime(time, limit domain.Clock) bool { return time <= limit+domain.Instant }

func (p *Problem) tripFits(site int, arrival domain.Clock, back domain.Minutes) bool {
	s := &p.Sites[site]
	start := s.Earliest(arrival)
	return OnTime(start, s.Last) && OnTime(start.Add(s.Service+back), p.ReturnBy)
}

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
