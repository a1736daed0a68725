package exact

import (
	"cmp"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// radialBound is a weak bound that needs no table. A route is at least as long as the round trip to any of its shops, so
// each kilogram costs its share of a full truck's round trip. At best the farthest ride in the trucks cheapest by weight.
func (in *instance) radialBound() float64 {
	out := in.shortestPaths(func(from, to int) domain.Km { return in.p.Leg(from, to).Km })
	back := in.shortestPaths(func(from, to int) domain.Km { return in.p.Leg(to, from).Km })
	shops, trucks := slices.Clone(in.shops), slices.Clone(in.p.Trucks)
	perKg := func(t problem.Truck) float64 { return float64(t.Rate) / float64(t.Capacity) }
	roundTrip := func(s shop) float64 { return float64(out[s.site] + back[s.site]) }
	slices.SortFunc(shops, func(a, b shop) int { return cmp.Compare(roundTrip(b), roundTrip(a)) })
	slices.SortFunc(trucks, func(a, b problem.Truck) int { return cmp.Compare(perKg(a), perKg(b)) })
	var bound float64
	for _, truck := range trucks {
		for room := truck.Capacity; room > 0 && len(shops) > 0; {
			kg := min(room, shops[0].demand)
			bound, room = bound+float64(kg)*perKg(truck)*roundTrip(shops[0]), room-kg
			if shops[0].demand -= kg; shops[0].demand == 0 {
				shops = shops[1:]
			}
		}
	}
	return bound
}

// shortestPaths returns each site's distance from the depot, by Dijkstra's method.
func (in *instance) shortestPaths(length func(from, to int) domain.Km) []domain.Km {
	km, left := slices.Repeat([]domain.Km{noWay}, len(in.p.Sites)), make([]int, len(in.shops))
	for i, s := range in.shops {
		left[i] = s.site
	}
	km[problem.Depot] = 0
	for at := problem.Depot; len(left) > 0; {
		nearest := 0
		for i, site := range left {
			if km[site] = min(km[site], km[at]+length(at, site)); km[site] < km[left[nearest]] {
				nearest = i
			}
		}
		at = left[nearest]
		left = slices.Delete(left, nearest, nearest+1)
	}
	return km
}
