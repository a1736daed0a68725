package problem

import (
	"math"
	"slices"

	"despacho/domain"
)

// Bounds on the search for loads, in cells of the flow's table.
const (
	RepackEffort      = 400_000
	quickRepackEffort = 10_000
)

// repacker finds whole-bag loads by branch and bound on a flow in which bags can be cut. Its sources are the
// piles of the split sites, and its trucks the group's members.
type repacker struct {
	piles     []Pile
	sites     []splitSite
	room      []domain.Kg
	low, high [][]int64 // [pile][truck]
	minPart   domain.Kg
	effort    int
	best      [][]int64 // [pile][truck]; nil until loads are found

	// If prices are set, it goes on to the cheapest loads below cost.
	prices *loadPrices
	cost   domain.Money
}

type splitSite struct {
	site                int
	firstPile, endPiles int
	trucks              []int
}

func (g *loadGroup) packAfresh(effort int) Verdict {
	k := g.newRepacker(effort)
	verdict := k.branch()
	g.adopt(k)
	return verdict
}

// packCheaper betters the weights that the visits have, and reports whether they are then the cheapest.
func (g *loadGroup) packCheaper(effort int) bool {
	k := g.newRepacker(effort)
	k.prices = g.newLoadPrices(k.room)
	for _, r := range g.members {
		k.cost += g.p.Cost(g.routes[r].Truck, g.p.Summary(g.routes[r].Stops))
	}
	verdict := k.branch()
	g.adopt(k)
	return verdict != Undecided
}

func (g *loadGroup) newRepacker(effort int) *repacker {
	k := &repacker{room: make([]domain.Kg, len(g.members)), effort: effort, minPart: g.p.Day.Rules.MinPart}
	for t, r := range g.members {
		k.room[t] = g.p.Trucks[g.routes[r].Truck].Capacity
	}
	for _, site := range g.sites {
		cargo := &g.cargoes[site]
		split := splitSite{site: site, firstPile: len(k.piles), endPiles: len(k.piles) + len(cargo.Piles)}
		for _, v := range g.visits[site] {
			t, _ := slices.BinarySearch(g.members, v.Route)
			split.trucks = append(split.trucks, t)
		}
		if len(split.trucks) > 1 || cargo.Kg == 0 {
			k.addSite(split, cargo)
			continue
		}
		k.room[split.trucks[0]] -= cargo.Kg
		only := g.visits[site][0]
		g.packing[only.Route][only.Stop] = make([]int64, len(cargo.Piles))
		for i, pile := range cargo.Piles {
			g.packing[only.Route][only.Stop][i] = pile.Count
		}
	}
	return k
}

func (k *repacker) addSite(split splitSite, cargo *Cargo) {
	k.sites = append(k.sites, split)
	for _, pile := range cargo.Piles {
		low, high := make([]int64, len(k.room)), make([]int64, len(k.room))
		for _, t := range split.trucks {
			high[t] = pile.Count
			if len(cargo.Piles) == 1 {
				low[t] = int64(cargo.Least / pile.Size)
			}
		}
		k.piles, k.low, k.high = append(k.piles, pile), append(k.low, low), append(k.high, high)
	}
}

// adopt takes the best loads that were found, if any.
func (g *loadGroup) adopt(k *repacker) {
	if k.best == nil {
		return
	}
	for _, split := range k.sites {
		for n, v := range g.visits[split.site] {
			counts := make([]int64, 0, split.endPiles-split.firstPile)
			for _, byTruck := range k.best[split.firstPile:split.endPiles] {
				counts = append(counts, byTruck[split.trucks[n]])
			}
			g.packing[v.Route][v.Stop] = counts
		}
	}
}

// branch returns Possible at the first loads that fit, unless it looks for the cheapest: then Impossible means that
// none are cheaper than best.
func (k *repacker) branch() Verdict {
	k.effort -= 1 + len(k.piles)*len(k.room)
	if k.effort < 0 {
		return Undecided
	}
	kg := k.relax()
	if kg == nil || k.prices != nil && k.prices.of(kg) > k.cost-CostNoise {
		return Impossible
	}
	if pile, t, found := k.cutBag(kg); found {
		return k.either(pile, t, int64(kg[t][pile]/k.piles[pile].Size))
	}
	for _, split := range k.sites {
		for _, t := range split.trucks {
			if lacking := max(1, k.minPart) - sum(kg[t][split.firstPile:split.endPiles]); lacking > 0 {
				return k.topUp(split, t, kg[t], lacking)
			}
		}
	}
	k.record(kg)
	if k.prices != nil {
		k.cost = k.prices.of(kg)
		return Impossible
	}
	return Possible
}

func (k *repacker) record(kg [][]domain.Kg) {
	k.best = make([][]int64, len(k.piles))
	for i, pile := range k.piles {
		for t := range kg {
			k.best[i] = append(k.best[i], int64(kg[t][i]/pile.Size))
		}
	}
}

// cutBag finds the largest piece that the flow cuts.
func (k *repacker) cutBag(kg [][]domain.Kg) (pile, truck int, found bool) {
	for t := range kg {
		for i, part := range kg[t] {
			if part%k.piles[i].Size != 0 && (!found || k.piles[i].Size > k.piles[pile].Size) {
				pile, truck, found = i, t, true
			}
		}
	}
	return pile, truck, found
}

// topUp branches on giving a visit that is too light what it lacks, from the pile that overshoots least.
func (k *repacker) topUp(split splitSite, t int, kg []domain.Kg, lacking domain.Kg) Verdict {
	chosen, pieces := -1, int64(0)
	spare, nearest := domain.Kg(0), domain.Kg(math.MaxInt64)
	for i := split.firstPile; i < split.endPiles; i++ {
		size := k.piles[i].Size
		has := int64(kg[i] / size)
		more := min(k.high[i][t]-has, int64((lacking+size-1)/size))
		spare += size * domain.Kg(k.high[i][t]-has)
		if miss := max(size*domain.Kg(more)-lacking, lacking-size*domain.Kg(more)); more > 0 && miss <= nearest {
			chosen, pieces, nearest = i, has+more, miss
		}
	}
	if spare < lacking {
		return Impossible
	}
	return k.either(chosen, t, pieces-1)
}

// either tries more than count pieces of the pile on the truck, then at most count.
func (k *repacker) either(pile, t int, count int64) Verdict {
	low, high := k.low[pile][t], k.high[pile][t]
	k.low[pile][t] = count + 1
	above := k.branch()
	if above == Possible {
		return Possible
	}
	k.low[pile][t], k.high[pile][t] = low, count
	below := k.branch()
	k.high[pile][t] = high
	if below == Impossible {
		return above
	}
	return below
}

func sum(weights []domain.Kg) domain.Kg {
	var total domain.Kg
	for _, kg := range weights {
		total += kg
	}
	return total
}
