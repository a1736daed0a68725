package exact

import (
	"math"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// maxTrips keeps the list of trips under about 160 MB.
const maxTrips = 5_000_000

// trip is a set of shops visited by a truck of one class. It costs its cheapest on-time tour with the lightest
// loads, docks aside.
type trip struct {
	shops   set
	class   int32
	unsplit bool // only whole loads need be tried
	cost    float64
	paid    float64 // the kilograms that this cost covers; infinite if the load makes no difference
}

// column is a trip with a kind of truck and a load for each stop.
type column struct {
	trip
	kind  int
	whole set         // the shops that get all of their demand
	loads []domain.Kg // in the order of the shops' numbers
}

func (c *column) load() (kg domain.Kg) {
	for _, part := range c.loads {
		kg += part
	}
	return kg
}

// trips lists every trip that costs less than the ceiling.
func (t *tours) trips(ceiling float64, m *meter, threads int) ([]trip, Obstacle) {
	sets := 0
	for _, l := range t.levels {
		sets += len(l.sets)
	}
	trips := make([]trip, 0, min(maxTrips, sets*len(t.classes)))
	var found [chunksPerWave][]trip
	var meters [chunksPerWave]*meter
	for _, l := range t.levels {
		for first := 0; first < len(l.sets); first += setsPerChunk * chunksPerWave {
			chunks := min(chunksPerWave, (len(l.sets)-first+setsPerChunk-1)/setsPerChunk)
			share(threads, chunks, func(_, n int) {
				meters[n] = m.fork()
				found[n] = t.newRouter(meters[n]).tripsFrom(&l, first+n*setsPerChunk, ceiling, found[n][:0])
			})
			for n := range chunks {
				if !m.spend(int(meters[n].spent())) || meters[n].stopped() {
					m.look()
					return nil, OutOfTime
				}
				if len(trips)+len(found[n]) > maxTrips {
					return nil, TooLarge
				}
				trips = append(trips, found[n]...)
			}
		}
	}
	return trips, ""
}

// tripsFrom adds the trips of the chunk of sets that begins with this one.
func (r *router) tripsFrom(l *level, first int, ceiling float64, trips []trip) []trip {
	for number := first; number < min(len(l.sets), first+setsPerChunk) && r.meter.spend(100+100*len(r.classes)); number++ {
		shops, ready, km := l.sets[number], problem.Never, noWay
		for class := range r.classes {
			if c := &r.classes[class]; c.Ready != ready {
				ready, km = c.Ready, r.shortest(problem.Depot, c.Ready, l.tailsOf(number))
			}
			if km == noWay || !r.takes(class, shops) {
				continue
			}
			if next, possible := r.trip(shops, class, km, ceiling); possible {
				trips = append(trips, next)
			}
		}
	}
	return trips
}

// summary returns a trip's figures with the lightest loads, and no length yet.
func (in *instance) summary(shops set) domain.TripSummary {
	trip := domain.TripSummary{Stops: shops.size()}
	if !in.p.Tariffs {
		return trip
	}
	for i := range shops.all() {
		trip.Load += in.shops[i].lightest
		trip.PerTonne = max(trip.PerTonne, in.shops[i].PerTonne)
	}
	return trip
}

// elastic reports whether a trip's cost depends on how its shops are split.
func (in *instance) elastic(shops set, class int) bool {
	return in.classes[class].ByLoad && shops&in.divisible != 0
}

// perKg returns the price of each kilogram beyond those that a trip's cost covers.
func (in *instance) perKg(t *trip) float64 {
	if math.IsInf(t.paid, 1) {
		return 0
	}
	return float64(in.summary(t.shops).PerTonne.For(1))
}

// costWith returns a lower bound on a trip's cost with this load, which is exact unless a floor is in play.
func (in *instance) costWith(t *trip, load domain.Kg) float64 {
	return t.cost + in.perKg(t)*max(0, float64(load)-t.paid)
}

// dearest returns a cost that no plan exceeds: every visit pays for a full truck of the dearest class and for a further
// stop, at the highest rate by the tonne, and is reached by the longest road.
func (in *instance) dearest() float64 {
	trip := domain.TripSummary{Stops: 2}
	for _, s := range in.shops {
		trip.PerTonne = max(trip.PerTonne, s.PerTonne)
	}
	var total domain.Money
	for _, s := range in.shops {
		trip.LoadedKm = 0
		for from := range in.p.Sites {
			trip.LoadedKm = max(trip.LoadedKm, in.p.Leg(from, s.site).Km)
		}
		trip.Km = trip.LoadedKm + in.p.Leg(s.site, problem.Depot).Km
		var most domain.Money
		for _, c := range in.classes {
			trip.Load = c.Capacity
			most = max(most, in.p.Cost(c.truck, trip))
		}
		total += domain.Money(s.visits) * most
	}
	return float64(total)
}

// tied groups the trips that share shops, directly or through others.
func tied(trips []trip) (groups [][]trip) {
	for left := slices.Clone(trips); len(left) > 0; {
		size, shops := 1, left[0].shops
		for i := 1; i < len(left); i++ {
			if left[i].shops&shops != 0 {
				shops |= left[i].shops
				left[size], left[i] = left[i], left[size]
				i, size = size, size+1
			}
		}
		groups, left = append(groups, left[:size]), left[size:]
	}
	return groups
}

// assignTrucks gives each trip a truck of its class that may enter its shops, by augmenting paths. It returns nil if it cannot.
func (in *instance) assignTrucks(trips []trip) []int {
	trucks, tripOf := make([]int, len(trips)), map[int]int{}
	var seat func(i int, tried map[int]bool) bool
	seat = func(i int, tried map[int]bool) bool {
		for _, k := range in.classes[trips[i].class].kinds {
			for _, truck := range in.kinds[k].trucks {
				if tried[truck] || !in.kinds[k].enters.holds(trips[i].shops) {
					continue
				}
				tried[truck] = true
				if other, taken := tripOf[truck]; !taken || seat(other, tried) {
					trucks[i], tripOf[truck] = truck, i
					return true
				}
			}
		}
		return false
	}
	for i := range trips {
		if !seat(i, map[int]bool{}) {
			return nil
		}
	}
	return trucks
}
