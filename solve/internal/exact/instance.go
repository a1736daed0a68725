package exact

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// instance is the task of carrying one shipment.
type instance struct {
	p         *problem.Problem
	shipped   problem.Selection
	cargoes   []problem.Cargo
	shops     []shop
	everyone  set
	divisible set // the shops that may be split
	skippable set // those whose visits a route can do without
	classes   []class
	kinds     []kind
	clusters  []cluster
	sizes     []domain.Kg // of trucks, smallest first
	needs     needs       // empty until a tree needs them
}

// shop is a site that gets something.
type shop struct {
	*problem.SiteRules
	site   int
	demand domain.Kg
	grain  domain.Kg // divides every load
	visits int
	// lightest and heaviest bound one visit's load if the demand is split.
	lightest, heaviest domain.Kg
}

// class stands for the trucks of one capacity, cost and hours.
type class struct {
	problem.Truck
	truck int // any of them
	size  int // the first of the instance's sizes that holds its capacity
	kinds []int
}

// kind stands for the trucks of one class that may enter the same shops.
type kind struct {
	class  int
	enters set
	trucks []int
}

func newInstance(p *problem.Problem, shipped problem.Selection) *instance {
	in := &instance{p: p, shipped: shipped, cargoes: p.Cargoes(shipped)}
	for site := range in.cargoes {
		if in.cargoes[site].Kg > 0 {
			in.shops = append(in.shops, in.newShop(site))
		}
	}
	if len(in.shops) <= maxShops {
		in.everyone = only(len(in.shops)) - 1
		for i := range in.shops {
			if in.shops[i].visits > 1 {
				in.divisible |= only(i)
			}
		}
		for t := range p.Trucks {
			in.addTruck(t)
		}
		in.sortBySize()
		in.clusters, in.skippable = in.newClusters(), in.dispensable()
	}
	return in
}

func (in *instance) newShop(site int) shop {
	cargo := &in.cargoes[site]
	s := shop{SiteRules: &in.p.Sites[site], site: site, demand: cargo.Kg, grain: cargo.Grain}
	var sizes []domain.Kg
	for t, admitted := range s.Admits {
		if admitted {
			sizes = append(sizes, in.p.Trucks[t].Capacity/cargo.Grain*cargo.Grain)
		}
	}
	slices.Sort(sizes)
	var pieces int64
	for _, pile := range cargo.Piles {
		pieces += pile.Count
	}
	s.visits = int(min(int64(min(s.Visits, len(sizes))), pieces))
	if s.Dock {
		turns := 0
		for start := s.Earliest(s.Open); turns < s.visits && problem.OnTime(start, s.Last); turns++ {
			start = s.Earliest(start.Add(s.Service))
		}
		s.visits = turns
	}
	rest := s.demand
	for _, size := range sizes[len(sizes)-max(0, s.visits-1):] {
		rest -= size
	}
	s.lightest, s.heaviest = max(cargo.Least, rest), s.demand-cargo.Least
	if s.lightest > s.heaviest {
		s.visits, s.lightest = min(s.visits, 1), s.demand
	}
	return s
}

func (in *instance) addTruck(t int) {
	truck := in.p.Trucks[t]
	var enters set
	for i := range in.shops {
		if s := &in.shops[i]; s.Admits[t] && s.visits > 0 && s.lightest <= truck.Capacity {
			enters |= only(i)
		}
	}
	if enters == 0 {
		return
	}
	c := slices.IndexFunc(in.classes, func(c class) bool { return c.Class == truck.Class })
	if c < 0 {
		c, in.classes = len(in.classes), append(in.classes, class{Truck: truck, truck: t})
	}
	for _, k := range in.classes[c].kinds {
		if in.kinds[k].enters == enters {
			in.kinds[k].trucks = append(in.kinds[k].trucks, t)
			return
		}
	}
	in.classes[c].kinds = append(in.classes[c].kinds, len(in.kinds))
	in.kinds = append(in.kinds, kind{class: c, enters: enters, trucks: []int{t}})
}

// fleet returns the number of trucks in a class.
func (in *instance) fleet(class int) int {
	count := 0
	for _, k := range in.classes[class].kinds {
		count += len(in.kinds[k].trucks)
	}
	return count
}

// takes reports whether a truck of the class may enter all these shops and can carry the least that they need.
func (in *instance) takes(class int, shops set) bool {
	c := &in.classes[class]
	room := c.Capacity
	for i := range shops.all() {
		room -= in.shops[i].lightest
	}
	return room >= 0 && slices.ContainsFunc(c.kinds, func(k int) bool { return in.kinds[k].enters.holds(shops) })
}

func (in *instance) anyTakes(shops set) bool {
	for class := range in.classes {
		if in.takes(class, shops) {
			return true
		}
	}
	return false
}

func (in *instance) firstReady() domain.Clock {
	ready := problem.Never
	for _, c := range in.classes {
		ready = min(ready, c.Ready)
	}
	return ready
}

// longestDuty returns the most that any driver may work.
func (in *instance) longestDuty() domain.Minutes {
	var duty domain.Minutes
	for _, c := range in.classes {
		if !c.DriverRules {
			return domain.Minutes(problem.Never)
		}
		duty = max(duty, c.Limits.MaxDuty)
	}
	return duty
}

func (in *instance) demand(shops set) domain.Kg {
	var kg domain.Kg
	for i := range shops.all() {
		kg += in.shops[i].demand
	}
	return kg
}
