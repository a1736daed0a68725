package exact

import "slices"

// purpose is what a row of the linear program says.
type purpose uint8

const (
	coverRow   purpose = iota // a shop gets one visit with everything, or two or more with parts
	loadRow                   // a shop gets its demand
	fleetRow                  // no more trucks of a kind leave than there are
	noWholeRow                // a branch: the shop's demand is split
	noPartRow                 // a branch: the shop's demand is not split
	branchRow                 // a branch: a limit on the number of trips of some description
	cutRow                    // a limit on trips that every plan obeys; it is dropped when it does not bind
)

// row says that its coefficients, summed over a plan's columns, are at least rhs. It never changes once made.
type row struct {
	purpose purpose
	subject int // the shop or kind, where the purpose has one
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

// forbids reports whether the row rules out every column in which it has a coefficient.
func (r *row) forbids() bool { return r.purpose >= noWholeRow && r.rhs == 0 }

func (in *instance) coefficient(r *row, c *column) float64 {
	i := r.subject
	switch {
	case r.purpose >= branchRow:
		return r.onTrip(&c.trip)
	case r.purpose == fleetRow:
		if c.kind == i {
			return -1
		}
	case !c.shops.has(i):
	case r.purpose == loadRow:
		return float64(c.loads[c.shops.position(i)]) / float64(in.shops[i].demand)
	case r.purpose == coverRow:
		if c.whole.has(i) {
			return 1
		}
		return 0.5
	case (r.purpose == noWholeRow) == c.whole.has(i):
		return -1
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
	return t.matches(trip.shops) && (t.class == anyClass || t.class == trip.class)
}

func touching(shops set) tally { return tally{pattern{some: shops}, anyClass} }

func exactly(t trip) tally {
	return tally{pattern{all: t.shops, none: ^t.shops, some: t.shops}, t.class}
}

func (in *instance) atLeast(t tally, count int) *row { return in.limit(t, 1, count) }
func (in *instance) atMost(t tally, count int) *row  { return in.limit(t, -1, count) }

func (in *instance) limit(t tally, sign float64, count int) *row {
	weights := slices.Repeat([]float64{sign}, len(in.classes))
	if t.class != anyClass {
		clear(weights)
		weights[t.class] = sign
	}
	return &row{purpose: branchRow, rhs: sign * float64(count), pattern: t.pattern, weights: weights}
}
