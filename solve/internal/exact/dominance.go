package exact

import "despacho/solve/internal/problem"

// dispensable returns the shops at which any route can skip its visit without getting longer or later. If a truck at
// such a shop has room for the rest of its demand, taking that and skipping the other visits gives a plan as good.
func (in *instance) dispensable() (shops set) {
	sites := []int{problem.Depot}
	for _, s := range in.shops {
		sites = append(sites, s.site)
	}
	for i := range in.shops {
		if !in.isShortCut(&in.shops[i], sites) {
			shops |= only(i)
		}
	}
	return shops
}

func (in *instance) isShortCut(s *shop, sites []int) bool {
	const roundingError = 1e-11
	for _, from := range sites {
		for _, to := range sites {
			there, on, direct := in.p.Leg(from, s.site), in.p.Leg(s.site, to), in.p.Leg(from, to)
			if there.Km+on.Km < direct.Km-roundingError || there.Drive+s.Service+on.Drive < direct.Drive-roundingError {
				return true
			}
		}
	}
	return false
}

// neverSplits reports whether some cheapest plan, the one with the fewest visits, has only whole loads on such a trip.
func (in *instance) neverSplits(shops set, class int) bool {
	c := &in.classes[class]
	splittable := shops & in.divisible
	return (splittable == 0 || !c.ByLoad && in.skippable.holds(splittable)) && in.demand(shops) <= c.Capacity
}
