package problem

import "despacho/domain"

// Segment sums up the times of a route from the depot to some point, as the duration segments of Vidal et al. do. It
// leaves out breaks, docks and the meal, so it tells quickly what the Timer would refuse, and all of it where there are none.
type Segment struct {
	Work domain.Minutes // driving and unloading
	// Leaving the depot before noWait means waiting somewhere, and after lastDeparture being late.
	noWait, lastDeparture domain.Clock
}

// Departure returns the segment of a truck that has not yet left.
func (t *Truck) Departure() Segment { return Segment{noWait: t.Ready, lastDeparture: t.Limits.LeaveBy} }

// Then returns the segment with a drive and an unloading added.
func (s Segment) Then(drive domain.Minutes, hours *domain.Hours) Segment {
	s.Work += drive
	if open := hours.Open.Add(-s.Work); open > s.noWait {
		s.noWait = open
	}
	if last := hours.Last.Add(-s.Work); last < s.lastDeparture {
		s.lastDeparture = last
	}
	s.Work += hours.Service
	return s
}

// Duty returns the shortest day for a segment that is on time and ends at the depot.
func (s Segment) Duty() domain.Minutes { return s.Work + max(0, s.noWait.Sub(s.lastDeparture)) }
