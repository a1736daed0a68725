package search

import (
	"math"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

const (
	// neighbourCount is how far a ruin can reach from its first site.
	neighbourCount = 128
	// tinySites is the size up to which the search can afford to look for visits that only serve as a shortcut.
	tinySites = 13
)

// instance is what all threads know of the problem beyond the problem itself.
type instance struct {
	*problem.Problem
	legsTo     [][]problem.Leg // the matrix by columns
	neighbours [][]int32       // by site, the nearest customers, itself first
	partners   [][]int32       // by site, those that a local move may put next to it
	kms        []float32       // the matrix in a quarter of the memory, for estimates
	admits     []bitset        // by site, the trucks that may enter
	classes    []bitset        // by the problem's classes of truck
	classOf    []int
	tie        domain.Rate // added to every rate
	barred     bool        // some site bars some truck
	mixed      bool        // it can matter which truck drives a route

	splittable   bool // some site may get several visits
	timed        bool // driving or unloading takes time
	reverseOneIn int  // so many local moves turn their stops round

	// charges are set, by truck, if on this day a stop and a kilometre cost the same on any trip.
	charges []charges
	// softDuty allows overtime. It needs a day with no meal and no break, which a route's segment leaves out.
	softDuty bool
	// freightRules means that an insertion needs more than its detour and the stops' times to be judged.
	freightRules bool

	// admitting means that any valid plan is wanted, and not a cheap one.
	admitting bool

	// Scales for prices and temperature.
	tripCost, dearestTrip domain.Money   // of direct trips: the mean over sites and trucks, and the most
	tripTime              domain.Minutes // their mean
	meanLot, overloadBase domain.Kg
	largestTruck          domain.Kg

	// shortcuts is set on a tiny day where a detour can be shorter or faster than the direct road. Pruning then
	// stops, since it assumes that a stop never makes a route cheaper.
	shortcuts bool
}

func newInstance(p *problem.Problem) *instance {
	t := &instance{Problem: p}
	if p.FreeKm {
		t.tie = tieRate
	}
	t.transpose()
	t.findNeighbours()
	t.classifyTrucks()
	t.prepareMoves()
	for _, site := range p.Sites {
		admits := newBitset(len(p.Trucks))
		for truck, admitted := range site.Admits {
			admits.set(truck, admitted)
		}
		t.admits, t.barred = append(t.admits, admits), t.barred || site.Bars > 0
	}
	t.mixed = t.barred || len(t.classes) > 1
	t.findCharges()
	t.softDuty = p.DriverRules && p.Day.Rules.Meal.Length == 0 &&
		!slices.ContainsFunc(p.Sites, func(s problem.SiteRules) bool { return s.Breaks != nil })
	t.freightRules = p.DriverRules || t.charges == nil
	t.measureScales()
	t.shortcuts = len(p.Sites) <= tinySites && t.breaksTriangle()
	return t
}

// newAdmissionInstance is for finding any plan at all. It counts minutes instead of money, and ruins more at a time, since
// making room for one more visit takes changes on several routes at once.
func newAdmissionInstance(p *problem.Problem) *instance {
	t := newInstance(p.ByTime())
	t.admitting = true
	return t
}

// transpose shares each row that equals its column, which halves the memory that a symmetric day runs through.
func (t *instance) transpose() {
	column := make([]problem.Leg, len(t.Sites))
	for to := range t.Sites {
		for from := range column {
			column[from] = t.Leg(from, to)
		}
		if row := t.LegsFrom(to); slices.Equal(row, column) {
			t.legsTo = append(t.legsTo, row)
		} else {
			t.legsTo = append(t.legsTo, slices.Clone(column))
		}
	}
}

func (t *instance) findNeighbours() {
	t.neighbours = make([][]int32, len(t.Sites))
	keys := make([]uint64, 0, len(t.Sites))
	for site := 1; site < len(t.Sites); site++ {
		keys = keys[:0]
		for other := 1; other < len(t.Sites); other++ {
			if km := t.Leg(site, other).Km + t.legsTo[site][other].Km; other != site {
				// Floats of one sign sort as their bits do, and integers sort several times faster.
				keys = append(keys, uint64(math.Float32bits(float32(km)))<<32|uint64(other))
			}
		}
		slices.Sort(keys)
		t.neighbours[site] = append(make([]int32, 0, neighbourCount+1), int32(site))
		for _, key := range keys[:min(len(keys), neighbourCount)] {
			t.neighbours[site] = append(t.neighbours[site], int32(uint32(key)))
		}
	}
}

func (t *instance) classifyTrucks() {
	for i, truck := range t.Trucks {
		if truck.Class == len(t.classes) {
			t.classes = append(t.classes, newBitset(len(t.Trucks)))
		}
		t.classes[truck.Class].set(i, true)
		t.classOf = append(t.classOf, truck.Class)
	}
}

func (t *instance) measureScales() {
	// The floors keep a day whose trips are all free from dividing by zero.
	t.tripCost, t.dearestTrip, t.tripTime, t.largestTruck = 1e-3, 1e-3, 1e-3, 1
	sizes := make([]int, len(t.classes))
	for _, truck := range t.Trucks {
		sizes[truck.Class]++
		t.largestTruck = max(t.largestTruck, truck.Capacity)
	}
	for _, lot := range t.Lots {
		t.meanLot += min(lot.Kg, t.largestTruck)
	}
	t.meanLot = max(1, t.meanLot/domain.Kg(max(1, len(t.Lots))))
	t.overloadBase = domain.Kg(overloadBaseShare * float64(t.meanLot))
	for site := 1; site < len(t.Sites); site++ {
		minutes := t.Leg(problem.Depot, site).Drive + t.Sites[site].Service + t.Leg(site, problem.Depot).Drive
		t.tripTime += minutes / domain.Minutes(len(t.Sites)-1)
		trip := t.Summary([]problem.Stop{{Site: site, Kg: t.meanLot}})
		for class, trucks := range t.classes {
			cost := t.Cost(trucks.next(0), trip)
			t.tripCost += cost * domain.Money(sizes[class]) / domain.Money(len(t.Trucks)*(len(t.Sites)-1))
			t.dearestTrip = max(t.dearestTrip, cost)
		}
	}
}

func (t *instance) breaksTriangle() bool {
	for via := 1; via < len(t.Sites); via++ {
		for from := range t.Sites {
			for to, direct := range t.LegsFrom(from) {
				in, out := t.Leg(from, via), t.Leg(via, to)
				if in.Km+out.Km < direct.Km-domain.Instant || in.Drive+t.Sites[via].Service+out.Drive < direct.Drive-domain.Instant {
					return true
				}
			}
		}
	}
	return false
}

// roundTrip returns the length of a direct trip to the site.
func (t *instance) roundTrip(site int) domain.Km {
	return t.Leg(problem.Depot, site).Km + t.legsTo[problem.Depot][site].Km
}
