package problem

import (
	"cmp"
	"slices"

	"despacho/domain"
)

// relax returns the cheapest weights within the bounds if bags could be cut, as [truck][pile], or nil if there are none.
func (k *repacker) relax() [][]domain.Kg {
	room, left := k.aboveLowerBounds()
	if room == nil || !k.leastPartsFit(room, left) {
		return nil
	}
	flow := newTransport(len(k.piles), slices.Clone(room), func(pile, t int) domain.Kg {
		return k.piles[pile].Size * domain.Kg(k.high[pile][t]-k.low[pile][t])
	})
	send := func() {
		for i := range left {
			left[i] -= flow.send(i, left[i])
		}
	}
	// A flow never takes weight off a truck again, so opening the cheapest room first gives the cheapest loads.
	var dear []int
	if k.prices != nil {
		dear = k.prices.byRate
		for t := range room {
			flow.room[t] = min(room[t], max(0, k.prices.free[t]-k.lowWeight(0, len(k.piles), t)))
			room[t] -= flow.room[t]
		}
	}
	send()
	for _, t := range dear {
		flow.room[t] += room[t]
		send()
	}
	if sum(left) > 0 {
		return nil
	}
	for t := range flow.flow {
		for i, pile := range k.piles {
			flow.flow[t][i] += pile.Size * domain.Kg(k.low[i][t])
		}
	}
	return flow.flow
}

// aboveLowerBounds returns the room on each truck and the weight of each pile that the lower bounds leave, or nil if they ask too much.
func (k *repacker) aboveLowerBounds() (room, left []domain.Kg) {
	room = slices.Clone(k.room)
	for t := range room {
		var grain domain.Kg
		for i, pile := range k.piles {
			if k.high[i][t] > k.low[i][t] {
				grain = gcd(grain, pile.Size)
			}
		}
		room[t] -= k.lowWeight(0, len(k.piles), t)
		if room[t] < 0 {
			return nil, nil
		}
		room[t] -= room[t] % max(1, grain)
	}
	for i, pile := range k.piles {
		for _, count := range k.low[i] {
			pile.Count -= count
		}
		if pile.Count < 0 {
			return nil, nil
		}
		left = append(left, pile.Size*domain.Kg(pile.Count))
	}
	return room, left
}

// leastPartsFit reports whether each truck has the room, and each site the weight, to bring every visit up to the least part.
func (k *repacker) leastPartsFit(room, left []domain.Kg) bool {
	if k.minPart == 0 {
		return true
	}
	room = slices.Clone(room)
	for _, split := range k.sites {
		spare := sum(left[split.firstPile:split.endPiles])
		for _, t := range split.trucks {
			lacking := max(0, k.minPart-k.lowWeight(split.firstPile, split.endPiles, t))
			room[t], spare = room[t]-lacking, spare-lacking
			if room[t] < 0 || spare < 0 {
				return false
			}
		}
	}
	return true
}

func (k *repacker) lowWeight(firstPile, endPiles, t int) domain.Kg {
	var kg domain.Kg
	for i := firstPile; i < endPiles; i++ {
		kg += k.piles[i].Size * domain.Kg(k.low[i][t])
	}
	return kg
}

// loadPrices says what the weight of split sites costs on each of a group's trucks.
type loadPrices struct {
	p      *Problem
	trucks []int
	trips  []domain.TripSummary // without that weight
	free   []domain.Kg          // how much of it costs nothing
	byRate []int                // the members, the lowest rate for the rest first
}

func (g *loadGroup) newLoadPrices(room []domain.Kg) *loadPrices {
	prices := &loadPrices{p: g.p}
	for t, r := range g.members {
		truck, trip := g.routes[r].Truck, g.p.Summary(g.routes[r].Stops)
		trip.Load = g.p.Trucks[truck].Capacity - room[t]
		prices.trucks, prices.trips = append(prices.trucks, truck), append(prices.trips, trip)
		prices.free, prices.byRate = append(prices.free, g.p.FreeRoom(truck, trip)), append(prices.byRate, t)
	}
	slices.SortStableFunc(prices.byRate, func(a, b int) int { return cmp.Compare(prices.trips[a].PerTonne, prices.trips[b].PerTonne) })
	return prices
}

// of returns the group's cost with these weights, given as [truck][pile].
func (l *loadPrices) of(kg [][]domain.Kg) domain.Money {
	var cost domain.Money
	for t, trip := range l.trips {
		trip.Load += sum(kg[t])
		cost += l.p.Cost(l.trucks[t], trip)
	}
	return cost
}
