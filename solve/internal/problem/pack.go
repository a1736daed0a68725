package problem

import (
	"slices"

	"despacho/domain"
)

// Verdict is the answer of a search that may give up.
type Verdict int

// The verdicts.
const (
	Possible Verdict = iota
	Impossible
	Undecided
)

// Packing says how many pieces of each pile every visit unloads: [route][visit][pile].
type Packing [][][]int64

// Pack loads the routes: whole bags, at least the least part at every visit, no truck over its capacity. The routes must
// hold all visits of their sites. The visits' weights are kept where they work, and may be left at zero.
func (p *Problem) Pack(cargoes []Cargo, routes []Route) (Packing, Verdict) {
	return p.PackWithin(RepackEffort, cargoes, routes)
}

// PackWithin is Pack for a caller in a hurry: it gives up after an effort of at most this many cells of a flow's table.
// Whatever it packs, Pack does too.
func (p *Problem) PackWithin(effort int, cargoes []Cargo, routes []Route) (Packing, Verdict) {
	packing, groups := p.loadGroups(cargoes, routes)
	for _, group := range groups {
		if verdict := group.pack(min(effort, RepackEffort)); verdict != Possible {
			return nil, verdict
		}
	}
	return packing, Possible
}

// Weigh is Pack, but writes the weights into the visits, and spends some effort on making them cheap where weight costs
// money. It also reports whether no other weights are cheaper.
func (p *Problem) Weigh(effort int, cargoes []Cargo, routes []Route) (verdict Verdict, cheapest bool) {
	_, groups := p.loadGroups(cargoes, routes)
	cheapest = true
	for _, group := range groups {
		if verdict := group.pack(RepackEffort); verdict != Possible {
			return verdict, false
		}
		group.writeWeights()
		if p.ByLoad && len(group.members) > 1 {
			cheapest = group.packCheaper(effort) && cheapest
			group.writeWeights()
		}
	}
	return Possible, cheapest
}

func (p *Problem) loadGroups(cargoes []Cargo, routes []Route) (Packing, []loadGroup) {
	packing := make(Packing, len(routes))
	visits := map[int][]domain.Visit{}
	for r, route := range routes {
		packing[r] = make([][]int64, len(route.Stops))
		for v, visit := range route.Stops {
			visits[visit.Site] = append(visits[visit.Site], domain.Visit{Route: r, Stop: v})
		}
	}
	var groups []loadGroup
	seen := make([]bool, len(routes))
	for first := range routes {
		if !seen[first] {
			group := loadGroup{p: p, cargoes: cargoes, routes: routes, visits: visits, packing: packing}
			group.gather(first, seen)
			groups = append(groups, group)
		}
	}
	return packing, groups
}

// loadGroup is a set of routes that can pass weight to each other through split sites.
type loadGroup struct {
	p       *Problem
	cargoes []Cargo
	routes  []Route
	visits  map[int][]domain.Visit
	packing Packing
	members []int
	sites   []int
}

func (g *loadGroup) gather(first int, seen []bool) {
	g.members, seen[first] = []int{first}, true
	for i := 0; i < len(g.members); i++ {
		for _, visit := range g.routes[g.members[i]].Stops {
			for n, other := range g.visits[visit.Site] {
				if n == 0 && other.Route == g.members[i] {
					g.sites = append(g.sites, visit.Site)
				}
				if !seen[other.Route] {
					seen[other.Route] = true
					g.members = append(g.members, other.Route)
				}
			}
		}
	}
	slices.Sort(g.members)
	slices.Sort(g.sites)
}

func (g *loadGroup) pack(effort int) Verdict {
	for _, site := range g.sites {
		if g.cargoes[site].Kg < g.p.Sites[site].LeastVisit {
			return Impossible
		}
	}
	if g.packAsWeighed() {
		return Possible
	}
	return g.packAfresh(effort)
}

func (g *loadGroup) writeWeights() {
	for _, r := range g.members {
		for v := range g.routes[r].Stops {
			visit := &g.routes[r].Stops[v]
			visit.Kg = 0
			for pile, count := range g.packing[r][v] {
				visit.Kg += g.cargoes[visit.Site].Piles[pile].Size * domain.Kg(count)
			}
		}
	}
}

// packAsWeighed cuts each cargo into the weights that its visits name.
func (g *loadGroup) packAsWeighed() bool {
	for _, r := range g.members {
		if g.routes[r].Kg() > g.p.Trucks[g.routes[r].Truck].Capacity {
			return false
		}
	}
	var cutter Cutter
	for _, site := range g.sites {
		cutter.Start(&g.cargoes[site])
		left := g.cargoes[site].Kg
		for _, v := range g.visits[site] {
			kg := g.routes[v.Route].Stops[v.Stop].Kg
			if kg <= 0 || len(g.visits[site]) > 1 && kg < g.cargoes[site].Least || cutter.Take(kg) != kg {
				return false
			}
			g.packing[v.Route][v.Stop] = slices.Clone(cutter.taken)
			left -= kg
		}
		if left != 0 {
			return false
		}
	}
	return true
}
