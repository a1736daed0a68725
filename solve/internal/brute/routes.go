package brute

import (
	"math"
	"math/bits"
	"slices"

	"despacho/domain"
)

// trial tries every way to carry one shipment.
type trial struct {
	day       *domain.Day
	trucks    []*domain.Vehicle
	piles     []pile
	sites     []domain.Site // those that get something
	visitors  []uint        // by site, a bit for each truck that visits it
	tours     map[[2]uint][]tour
	loadings  []loads // for the present visitors, once they are known
	best      domain.Money
	found     bool
	firstOnly bool // any plan will do
}

type tour struct {
	truck *domain.Vehicle
	stops []domain.Site
	cost  domain.Money // with no load
}

func newTrial(day *domain.Day, shipped Shipment) *trial {
	t := &trial{
		day: day, piles: pilesOf(day, shipped), visitors: make([]uint, len(day.Customers)+1),
		tours: map[[2]uint][]tour{}, best: domain.Money(math.Inf(1)),
	}
	for i := range day.Vehicles {
		if v := &day.Vehicles[i]; v.Available && day.EarliestDeparture(v) <= day.Depot.Close {
			t.trucks = append(t.trucks, v)
		}
	}
	for _, pile := range t.piles {
		if !slices.Contains(t.sites, pile.site) {
			t.sites = append(t.sites, pile.site)
		}
	}
	return t
}

func (t *trial) run(firstOnly bool) bool {
	t.firstOnly = firstOnly
	t.assign(t.sites)
	return t.found
}

// assign gives each site every set of trucks that it allows.
func (t *trial) assign(sites []domain.Site) {
	if len(sites) == 0 {
		t.loadings = nil
		t.route(nil, 0)
		return
	}
	customer := &t.day.Customers[sites[0]-1]
	var barred uint
	for k, truck := range t.trucks {
		if !customer.Admits(truck) {
			barred |= 1 << k
		}
	}
	for trucks := uint(1); trucks < 1<<len(t.trucks) && (!t.firstOnly || !t.found); trucks++ {
		if trucks&barred == 0 && bits.OnesCount(trucks) <= t.day.VisitsLeft(customer) {
			t.visitors[sites[0]] = trucks
			t.assign(sites[1:])
		}
	}
}

// route gives each truck every order of its stops. It reports false once the loads turn out not to fit.
func (t *trial) route(chosen []tour, cost domain.Money) bool {
	switch {
	case cost >= t.best:
	case len(chosen) < len(t.trucks):
		for _, next := range t.toursOf(len(chosen)) {
			if !t.route(append(chosen, next), cost+next.cost) {
				return false
			}
		}
	case t.weightMatters():
		if t.loadings == nil {
			t.loadings = t.allLoads()
		}
		if cost := t.cheapest(chosen, t.loadings); cost < t.best && t.onTime(chosen) {
			t.best, t.found = cost, true
		}
		return len(t.loadings) > 0
	case !t.loadsFit():
		return false
	case t.onTime(chosen):
		t.best, t.found = cost, true
	}
	return true
}

// toursOf lists the orders of a truck's stops that are on time when no other truck is about.
func (t *trial) toursOf(k int) []tour {
	var stops []domain.Site
	key := [2]uint{uint(k)}
	for _, site := range t.sites {
		if t.visitors[site]>>k&1 == 1 {
			stops, key[1] = append(stops, site), key[1]|1<<site
		}
	}
	if _, known := t.tours[key]; !known {
		t.tours[key] = nil
		for _, order := range permutations(stops) {
			candidate := tour{truck: t.trucks[k], stops: order}
			candidate.cost = t.price(candidate, 0)
			if t.onTime([]tour{candidate}) {
				t.tours[key] = append(t.tours[key], candidate)
			}
		}
	}
	return t.tours[key]
}

func permutations(sites []domain.Site) [][]domain.Site {
	if len(sites) == 0 {
		return [][]domain.Site{nil}
	}
	var all [][]domain.Site
	for _, rest := range permutations(sites[1:]) {
		for i := range len(rest) + 1 {
			all = append(all, slices.Insert(slices.Clone(rest), i, sites[0]))
		}
	}
	return all
}
