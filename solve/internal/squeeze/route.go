package squeeze

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// A truck that comes too late is taken back in time to the last start, and the minutes are counted as its lateness: the
// time warp of Nagata, Bräysy and Dullaert (2010). A route joined from the ends of others is then priced in constant time.

// stop is a visit, or the depot at either end of a route.
type stop struct {
	site       int32
	turn       int16 // its place among the site's visits
	split      bool
	kg         domain.Kg
	open, last domain.Clock // between which it may start; the visits to one dock each have a share of its hours
	service    domain.Minutes

	// From the depot up to and with this stop.
	leave      domain.Clock
	lateBefore domain.Minutes
	work       domain.Minutes
	load       domain.Kg
	weight     faults
	// From this stop on.
	latest    domain.Clock
	lateAfter domain.Minutes
}

type route struct {
	stops    []stop
	truck    int
	capacity domain.Kg
	excess   domain.Minutes // lateness, overtime and overload
	faults   faults         // the excess by kind, each with a base
	price    float64
}

func (r *route) faulty() bool    { return r.faults != faults{} }
func (r *route) visits() int     { return len(r.stops) - 2 }
func (r *route) end() *stop      { return &r.stops[len(r.stops)-1] }
func (r *route) room() domain.Kg { return r.capacity - r.end().load }

// find returns the position of a site that the route visits.
func (r *route) find(site int32) int {
	i := 1
	for r.stops[i].site != site {
		i++
	}
	return i
}

func (r *route) appendVisits(visits []problem.Stop) []problem.Stop {
	for i := 1; i <= r.visits(); i++ {
		v := &r.stops[i]
		visits = append(visits, problem.Stop{Site: int(v.site), Kg: v.kg, Start: v.leave.Add(-v.service)})
	}
	return visits
}

func (s *Squeezer) newStop(site int32, kg domain.Kg) stop {
	hours := &s.p.Sites[site].Hours
	return stop{site: site, kg: kg, open: hours.Open, last: hours.Last, service: hours.Service}
}

func (s *Squeezer) stopAt(truck, site int32) *stop {
	r := &s.routes[truck]
	return &r.stops[r.find(site)]
}

func (s *Squeezer) drive(from, to int32) domain.Minutes { return s.p.Leg(int(from), int(to)).Drive }

// start returns when an unloading can start, which may be too late.
func (s *Squeezer) start(v *stop, arrival domain.Clock) domain.Clock {
	if arrival < v.open {
		arrival = v.open
	}
	if s.breaks {
		return s.p.Sites[v.site].Earliest(arrival)
	}
	return arrival
}

// measure works out a route's figures from its stops.
func (s *Squeezer) measure(r *route) {
	s.forward(r.stops)
	s.backward(r.stops)
	late, over := r.end().lateBefore+s.overtime(r, r.end().work), -r.room()
	if late <= onTime && s.p.Trucks[r.truck].DriverRules && r.visits() > 0 {
		s.calls = r.appendVisits(s.calls[:0])
		if !s.timer.OnTime(problem.Route{Truck: r.truck, Stops: s.calls}) {
			late = unknownFault * s.scale.Trip
		}
	}
	r.excess, r.faults = late+s.perKg*domain.Minutes(max(0, over)), s.faultOf(late, over)
	s.weigh(r)
}

func (s *Squeezer) forward(stops []stop) {
	for i := 1; i < len(stops); i++ {
		before, v := &stops[i-1], &stops[i]
		drive := s.drive(before.site, v.site)
		start := s.start(v, before.leave.Add(drive))
		v.lateBefore = before.lateBefore
		if start > v.last {
			start, v.lateBefore = v.last, v.lateBefore+start.Sub(v.last)
		}
		v.leave, v.work, v.load = start.Add(v.service), before.work+drive+v.service, before.load+v.kg
	}
}

func (s *Squeezer) backward(stops []stop) {
	for i := len(stops) - 2; i > 0; i-- {
		v, after := &stops[i], &stops[i+1]
		v.latest, v.lateAfter = after.latest.Add(-s.drive(v.site, after.site)-v.service), after.lateAfter
		if v.latest > v.last {
			v.latest = v.last
		}
		if s.breaks {
			v.latest = s.p.Sites[v.site].Latest(v.latest)
		}
		if v.latest < v.open {
			v.latest, v.lateAfter = v.open, v.lateAfter+v.open.Sub(v.latest)
		}
	}
}

// weigh prices a route by the weights of its sites.
func (s *Squeezer) weigh(r *route) {
	for i := 1; i < len(r.stops); i++ {
		r.stops[i].weight = r.stops[i-1].weight.plus(s.weights[r.stops[i].site])
	}
	r.price = s.weighed(r.faults, r.end().weight) + workPrice*float64(r.end().work)
}

// remeasure is measure for one of the routes in use.
func (s *Squeezer) remeasure(r *route) {
	s.measure(r)
	s.file(r)
}

// file enters a route among the faulty ones, or strikes it.
func (s *Squeezer) file(r *route) {
	switch i := slices.Index(s.faulty, r.truck); {
	case i < 0 && r.faulty():
		s.faulty = append(s.faulty, r.truck)
	case i >= 0 && !r.faulty():
		s.faulty = slices.Delete(s.faulty, i, i+1)
	}
}

// overtime returns by how much a route's work alone passes the duty limit.
func (s *Squeezer) overtime(r *route, work domain.Minutes) domain.Minutes {
	if !s.p.DriverRules {
		return 0
	}
	return max(0, work-s.p.Trucks[r.truck].Limits.MaxDuty)
}

// onTime is the lateness that is only rounding error.
const onTime = domain.Instant / 2

func (s *Squeezer) faultOf(late domain.Minutes, over domain.Kg) (f faults) {
	if late > onTime {
		f.time = timeBase*float64(s.scale.Trip) + float64(late)
	}
	if over > 0 {
		f.load = loadBase*float64(s.scale.Trip) + float64(s.perKg)*float64(over)
	}
	return f
}

// priceOf estimates the price of own's stops before a position, then the middle, then other's stops from a position on.
// It leaves out meals and waiting on duty.
func (s *Squeezer) priceOf(own *route, before int, middle []stop, other *route, from int) float64 {
	head, skipped, tail, end := &own.stops[before-1], &other.stops[from-1], &other.stops[from], other.end()
	at, clock, late := head.site, head.leave, head.lateBefore+tail.lateAfter
	work, load, weight := head.work+end.work-tail.work+tail.service, head.load+end.load-skipped.load, head.weight.plus(end.weight).minus(skipped.weight)
	for i := range middle {
		v := &middle[i]
		drive := s.drive(at, v.site)
		start := s.start(v, clock.Add(drive))
		if start > v.last {
			start, late = v.last, late+start.Sub(v.last)
		}
		at, clock = v.site, start.Add(v.service)
		work, load, weight = work+drive+v.service, load+v.kg, weight.plus(s.weights[v.site])
	}
	drive := s.drive(at, tail.site)
	if arrival := clock.Add(drive); arrival > tail.latest {
		late += arrival.Sub(tail.latest)
	}
	work += drive
	return s.weighed(s.faultOf(late+s.overtime(own, work), load-own.capacity), weight) + workPrice*float64(work)
}
