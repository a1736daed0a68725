package exact

import (
	"slices"

	"despacho/domain"
)

// purpose is what a row of the linear program says.
type purpose uint8

const (
	// The rows about one shop.
	coverRow   purpose = iota // it gets one visit with everything, or two or more with parts
	loadRow                   // it gets its demand
	visitsRow                 // it gets no more visits than it may
	noWholeRow                // a branch: its demand is split
	noPartRow                 // a branch: its demand is not split

	fleetRow // no more trucks of a kind leave than there are
	tripsRow // a limit on the number of trips of some description
)

// row says that its coefficients, summed over a plan's columns, are at least rhs. It never changes once made.
type row struct {
	purpose purpose
	cut     bool // every plan obeys it, so it is dropped when it does not bind
	subject int  // the shop or kind, where the purpose has one
	rhs     float64
	// A trip that matches counts with its class's weight.
	pattern
	weights []float64
}

// pattern describes trips by their shops.
type pattern struct {
	all, none set
	some      set // at least one of these
}

func (p *pattern) matches(shops set) bool { return shops&(p.all|p.none) == p.all && shops&p.some != 0 }

func (r *row) onTrip(t *trip) float64 {
	if r.matches(t.shops) {
		return r.weights[t.class]
	}
	return 0
}

func (r *row) aboutShop() bool { return r.purpose < fleetRow }

// forbids reports whether the row rules out every column in which it has a coefficient.
func (r *row) forbids() bool {
	return r.purpose == noWholeRow || r.purpose == noPartRow || r.purpose == tripsRow && r.rhs == 0
}

func (in *instance) coefficient(r *row, c *column) float64 {
	switch i := r.subject; {
	case r.purpose == tripsRow:
		return r.onTrip(&c.trip)
	case r.purpose == fleetRow:
		return -oneIf(c.kind == i)
	case c.shops.has(i):
		return r.onVisit(&in.shops[i], c.loads[c.shops.position(i)])
	}
	return 0
}

// onVisit returns the coefficient that a row about a shop gives a visit to it.
func (r *row) onVisit(s *shop, kg domain.Kg) float64 {
	whole := oneIf(kg == s.demand)
	switch r.purpose {
	case coverRow:
		return max(whole, 0.5)
	case loadRow:
		return float64(kg) / float64(s.demand)
	case visitsRow:
		return -max(whole, 1/float64(s.visits))
	case noWholeRow:
		return -whole
	default:
		return whole - 1
	}
}

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

// baseRows returns the rows that every node has.
func (in *instance) baseRows() []*row {
	var rows []*row
	for i, s := range in.shops {
		rows = append(rows, &row{purpose: coverRow, subject: i, rhs: 1})
		if s.visits > 1 {
			rows = append(rows, &row{purpose: loadRow, subject: i, rhs: 1})
		}
	}
	for k, kind := range in.kinds {
		rows = append(rows, &row{purpose: fleetRow, subject: k, rhs: -float64(len(kind.trucks))})
	}
	return rows
}

const anyClass = -1

// tally describes the trips to count.
type tally struct {
	pattern
	class int
}

func (t *tally) counts(trip *trip) bool {
	return t.matches(trip.shops) && (t.class == anyClass || t.class == int(trip.class))
}

func touching(shops set) tally { return tally{pattern{some: shops}, anyClass} }

func exactly(t trip) tally {
	return tally{pattern{all: t.shops, none: ^t.shops, some: t.shops}, int(t.class)}
}

func (in *instance) atLeast(t tally, count int) *row { return in.limit(t, 1, count) }
func (in *instance) atMost(t tally, count int) *row  { return in.limit(t, -1, count) }

func (in *instance) limit(t tally, sign float64, count int) *row {
	weights := slices.Repeat([]float64{sign}, len(in.classes))
	if t.class != anyClass {
		clear(weights)
		weights[t.class] = sign
	}
	return &row{purpose: tripsRow, rhs: sign * float64(count), pattern: t.pattern, weights: weights}
}
