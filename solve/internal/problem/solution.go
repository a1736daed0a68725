package problem

import (
	"slices"

	"despacho/domain"
)

// CostNoise is the difference below which two costs count as one.
const CostNoise = 1e-6

// KmNoise is the same for lengths.
const KmNoise = 1e-6

// Solution is a method's answer, in the problem's numbers. Once shared it is never changed.
type Solution struct {
	Shipped Selection
	Routes  []Route // only those with visits
	Cost    domain.Money
	Km      domain.Km
}

// Route is a truck's visits in order.
type Route struct {
	Truck int
	Stops []Stop
}

// Stop is one unloading. Its weight and start guide the plan's loads, dock orders and meals; zero leaves them open.
type Stop struct {
	Site  int
	Kg    domain.Kg
	Start domain.Clock
}

// Kg returns the route's load.
func (r *Route) Kg() domain.Kg {
	var total domain.Kg
	for _, visit := range r.Stops {
		total += visit.Kg
	}
	return total
}

// NewSolution prices routes whose loads fit. Where weight costs money, it first gives their visits cheap loads.
func (p *Problem) NewSolution(shipped Selection, routes []Route) *Solution {
	if p.ByLoad {
		p.Weigh(quickRepackEffort, p.Cargoes(shipped), routes)
	}
	s := &Solution{Shipped: slices.Clone(shipped), Routes: routes}
	for _, route := range routes {
		trip := p.Summary(route.Stops)
		s.Cost += p.Cost(route.Truck, trip)
		s.Km += trip.Km
	}
	return s
}

// Empty returns the solution that ships nothing.
func (p *Problem) Empty() *Solution { return &Solution{Shipped: make(Selection, len(p.Lots))} }

// LeavesWaiting reports whether something that is not held does not ship.
func (p *Problem) LeavesWaiting(s *Solution) bool {
	for l, lot := range p.Lots {
		if s.Shipped[l] < lot.Kg && lot.Barrier != domain.Held {
			return true
		}
	}
	return false
}

// Beats reports whether s is better than other, which may be nil: by which orders ship, then by cost, then by
// fewer kilometres, then by earlier unloadings.
func (s *Solution) Beats(other *Solution) bool {
	if other == nil {
		return true
	}
	if order := s.Shipped.Compare(other.Shipped); order != 0 {
		return order > 0
	}
	if saving := other.Cost - s.Cost; saving > CostNoise || saving < -CostNoise {
		return saving > 0
	}
	if shorter := other.Km - s.Km; shorter > KmNoise || shorter < -KmNoise {
		return shorter > 0
	}
	return s.starts() < other.starts()-domain.Instant
}

func (s *Solution) starts() domain.Clock {
	var sum domain.Clock
	for _, route := range s.Routes {
		for _, visit := range route.Stops {
			sum += visit.Start
		}
	}
	return sum
}
