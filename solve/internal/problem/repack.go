package problem

import (
	"slices"

	"despacho/domain"
)

// repackEffort bounds the search for loads, in cells of the flow's table.
const repackEffort = 400_000

// repacker finds whole-bag loads by branch and bound on a flow in which bags can be cut. Its sources are the
// piles of the split sites, and its trucks the group's members.
type repacker struct {
	piles     []Pile
	sites     []splitSite
	room      []domain.Kg
	low, high [][]int64 // [pile][truck]
	effort    int
}

type splitSite struct {
	site      int
	firstPile int
	piles     int
	trucks    []int
}

func (g *loadGroup) packAfresh(effort int) Verdict {
	k := repacker{room: make([]domain.Kg, len(g.members)), effort: effort}
	for t, r := range g.members {
		k.room[t] = g.p.Trucks[g.routes[r].Truck].Capacity
	}
	for _, site := range g.sites {
		cargo := &g.cargoes[site]
		split := splitSite{site: site, firstPile: len(k.piles), piles: len(cargo.Piles)}
		for _, v := range g.visits[site] {
			t, _ := slices.BinarySearch(g.members, v.Route)
			split.trucks = append(split.trucks, t)
			g.packing[v.Route][v.Stop] = make([]int64, len(cargo.Piles))
		}
		if v := g.visits[site][0]; len(split.trucks) == 1 && cargo.Kg > 0 {
			k.room[split.trucks[0]] -= cargo.Kg
			for i, pile := range cargo.Piles {
				g.packing[v.Route][v.Stop][i] = pile.Count
			}
			continue
		}
		k.addSite(split, cargo)
	}
	verdict := k.branch()
	for _, split := range k.sites {
		for n, v := range g.visits[split.site] {
			for i := range split.piles {
				g.packing[v.Route][v.Stop][i] = k.low[split.firstPile+i][split.trucks[n]]
			}
		}
	}
	return verdict
}

func (k *repacker) addSite(split splitSite, cargo *Cargo) {
	k.sites = append(k.sites, split)
	for _, pile := range cargo.Piles {
		low, high := make([]int64, len(k.room)), make([]int64, len(k.room))
		for _, t := range split.trucks {
			high[t] = pile.Count
			if len(cargo.Piles) == 1 {
				low[t] = 1
			}
		}
		k.piles, k.low, k.high = append(k.piles, pile), append(k.low, low), append(k.high, high)
	}
}

// branch leaves the answer in low when it returns Possible.
func (k *repacker) branch() Verdict {
	if k.effort -= 1 + len(k.piles)*len(k.room); k.effort < 0 {
		return Undecided
	}
	flow := k.relax()
	if flow == nil {
		return Impossible
	}
	if pile, t, found := k.cutBag(flow); found {
		return k.either(pile, t, k.low[pile][t]+int64(flow[t][pile]/k.piles[pile].Size))
	}
	for _, split := range k.sites {
		for _, t := range split.trucks {
			open, loaded := -1, false
			for pile := split.firstPile; pile < split.firstPile+split.piles; pile++ {
				loaded = loaded || k.low[pile][t] > 0 || flow[t][pile] > 0
				if k.high[pile][t] > 0 {
					open = pile
				}
			}
			if !loaded && open < 0 {
				return Impossible
			} else if !loaded {
				return k.either(open, t, 0)
			}
		}
	}
	for pile := range k.piles {
		for t := range k.room {
			k.low[pile][t] += int64(flow[t][pile] / k.piles[pile].Size)
		}
	}
	return Possible
}

// cutBag finds the largest piece that the flow cuts.
func (k *repacker) cutBag(flow [][]domain.Kg) (pile, truck int, found bool) {
	for t := range flow {
		for i, kg := range flow[t] {
			if kg%k.piles[i].Size != 0 && (!found || k.piles[i].Size > k.piles[pile].Size) {
				pile, truck, found = i, t, true
			}
		}
	}
	return pile, truck, found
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

// relax returns a flow of what the lower bounds leave, or nil if there is none.
func (k *repacker) relax() [][]domain.Kg {
	room := slices.Clone(k.room)
	for t := range room {
		var grain domain.Kg
		for i, pile := range k.piles {
			room[t] -= pile.Size * domain.Kg(k.low[i][t])
			if k.high[i][t] > k.low[i][t] {
				grain = gcd(grain, pile.Size)
			}
		}
		if room[t] < 0 {
			return nil
		}
		room[t] -= room[t] % max(1, grain)
	}
	flow := newTransport(len(k.piles), room, func(pile, t int) domain.Kg {
		return k.piles[pile].Size * domain.Kg(k.high[pile][t]-k.low[pile][t])
	})
	for i, pile := range k.piles {
		for _, count := range k.low[i] {
			pile.Count -= count
		}
		if kg := pile.Size * domain.Kg(pile.Count); kg < 0 || flow.send(i, kg) < kg {
			return nil
		}
	}
	return flow.flow
}
