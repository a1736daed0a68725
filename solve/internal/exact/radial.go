package exact

import (
	"cmp"
	"math"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// radialBound is a weak bound that needs no table. A route is at least as long as the round trip to any of its shops, so
// each kilogram costs its share of a full truck's round trip. At best the farthest ride in the trucks cheapest by weight.
func (in *instance) radialBound() float64 {
	out := in.shortestPaths(func(from, to int) float64 { return float64(in.p.Leg(from, to).Km) })
	back := in.shortestPaths(func(from, to int) float64 { return float64(in.p.Leg(to, from).Km) })
	shops, trucks := slices.Clone(in.shops), slices.Clone(in.p.Trucks)
	perKg := func(t problem.Truck) float64 { return float64(t.Rate) / float64(t.Capacity) }
	roundTrip := func(s shop) float64 { return out[s.site] + back[s.site] }
	slices.SortFunc(shops, func(a, b shop) int { return cmp.Compare(roundTrip(b), roundTrip(a)) })
	slices.SortFunc(trucks, func(a, b problem.Truck) int { return cmp.Compare(perKg(a), perKg(b)) })
	bound := in.standingBound()
	for _, truck := range trucks {
		for room := truck.Capacity; room > 0 && len(shops) > 0; {
			kg := min(room, shops[0].demand)
			bound, room = bound+float64(kg)*perKg(truck)*roundTrip(shops[0]), room-kg
			shops[0].demand -= kg
			if shops[0].demand == 0 {
				shops = shops[1:]
			}
		}
	}
	return bound
}

// standingBound bounds the charges by the trip and by the tonne: each kilogram pays its share of a full truck's.
func (in *instance) standingBound() float64 {
	var bound float64
	for _, s := range in.shops {
		perKg := math.Inf(1)
		for t, truck := range in.p.Trucks {
			f := in.p.Day.Rules.Freight(truck.Vehicle, domain.TripSummary{Stops: 1, Load: truck.Capacity, PerTonne: s.PerTonne})
			if s.Admits[t] {
				perKg = min(perKg, float64(f.Trip+f.Tonnes)/float64(max(truck.Capacity, f.PaidKg)))
			}
		}
		bound += perKg * float64(s.demand)
	}
	return bound
}

// shortestPaths returns each site's distance from the depot, by Dijkstra's method.
func (in *instance) shortestPaths(length func(from, to int) float64) []float64 {
	km, left := slices.Repeat([]float64{math.Inf(1)}, len(in.p.Sites)), make([]int, len(in.shops))
	for i, s := range in.shops {
		left[i] = s.site
	}
	km[problem.Depot] = 0
	for at := problem.Depot; len(left) > 0; {
		nearest := 0
		for i, site := range left {
			km[site] = min(km[site], km[at]+length(at, site))
			if km[site] < km[left[nearest]] {
				nearest = i
			}
		}
		at = left[nearest]
		left = slices.Delete(left, nearest, nearest+1)
	}
	return km
}
