package exact

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// maxTrips keeps the list of trips under about 120 MB.
const maxTrips = 5_000_000

// trip is a set of shops visited by a truck of one class. It costs its shortest on-time tour, docks aside.
type trip struct {
	shops set
	class int
	cost  float64
}

// column is a trip with a kind of truck and a load for each stop.
type column struct {
	trip
	kind  int
	whole set         // the shops that get all of their demand
	loads []domain.Kg // in the order of the shops' numbers
}

// trips lists every trip that costs less than the ceiling.
func (t *tours) trips(ceiling float64, m *meter) ([]trip, Obstacle) {
	sets := 0
	for _, l := range t.levels {
		sets += len(l.sets)
	}
	trips := make([]trip, 0, min(maxTrips, sets*len(t.classes)))
	for _, l := range t.levels {
		for number, shops := range l.sets {
			ready, km := problem.Never, noWay
			for class, c := range t.classes {
				if c.Ready != ready {
					ready, km = c.Ready, t.shortest(problem.Depot, c.Ready, l.tailsOf(number))
				}
				if cost := float64(c.Rate.Over(km)); km != noWay && cost < ceiling && t.takes(class, shops) {
					if len(trips) == maxTrips {
						return nil, TooLarge
					}
					trips = append(trips, trip{shops, class, cost})
				}
			}
			if !m.spend(50 + 30*len(t.classes)) {
				return nil, OutOfTime
			}
		}
	}
	return trips, ""
}

// dearest returns a cost that no plan exceeds: every visit is reached by the longest road, at the highest rate.
func (in *instance) dearest() float64 {
	var rate domain.Rate
	for _, c := range in.classes {
		rate = max(rate, c.Rate)
	}
	var km domain.Km
	for _, s := range in.shops {
		var longest domain.Km
		for from := range in.p.Sites {
			longest = max(longest, in.p.Leg(from, s.site).Km)
		}
		km += domain.Km(s.visits) * (longest + in.p.Leg(s.site, problem.Depot).Km)
	}
	return float64(rate.Over(km))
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

// crew gives each trip a truck of its class that may enter its shops, by augmenting paths. It returns nil if it cannot.
func (in *instance) crew(trips []trip) []int {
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
