package exact

import (
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

const (
	forecastProbes = 40
	// timePerStop is about what two cores need to reach a first good bound, for each stop of each possible trip.
	timePerStop = 250 * time.Nanosecond
	// hopeless is the number of such stops at which the table of tours is sure to outgrow its memory.
	hopeless = 4 * maxTails
)

// Worthwhile reports whether Prove is likely to give a proof or a useful bound in this time.
func Worthwhile(p *problem.Problem, limit time.Duration) bool {
	return len(p.Sites)-1 <= maxShops && newInstance(p, p.ShippableByWeight()).forecast() <= min(maxTails, float64(limit/timePerStop))
}

// forecast estimates the summed sizes of all sets of shops that a truck can visit, by Knuth's method: grow a route at
// random, and multiply the numbers of choices on the way.
func (in *instance) forecast() float64 {
	random := rand.New(rand.NewPCG(1, 1))
	var stops float64
	for range forecastProbes {
		var route []int
		for sets, visited := 1.0, set(0); stops < hopeless; {
			var choices [][2]int
			for i := range (in.everyone &^ visited).all() {
				if place := in.quickestPlace(route, i); place >= 0 && in.anyTakes(visited|only(i)) {
					choices = append(choices, [2]int{i, place})
				}
			}
			if len(choices) == 0 {
				break
			}
			chosen := choices[random.IntN(len(choices))]
			route, visited = slices.Insert(route, chosen[1], chosen[0]), visited|only(chosen[0])
			stops += sets * float64(len(choices)) / forecastProbes
			sets *= float64(len(choices)) / float64(len(route))
		}
	}
	return stops
}

// quickestPlace returns where in the route a shop lets it end soonest, or -1 if it would be late anywhere.
func (in *instance) quickestPlace(route []int, shop int) int {
	best, soonest := -1, domain.Clock(math.MaxFloat64)
	longer := append([]int{shop}, route...)
	for place := range longer {
		if place > 0 {
			longer[place-1], longer[place] = longer[place], shop
		}
		at, clock, work := problem.Depot, in.firstReady(), domain.Minutes(0)
		for _, i := range longer {
			s := &in.shops[i]
			start := s.Earliest(clock.Add(in.p.Leg(at, s.site).Drive))
			work += in.p.Leg(at, s.site).Drive + s.Service
			at, clock = s.site, start.Add(s.Service)
			if !problem.OnTime(start, s.Last) {
				clock = problem.Never
				break
			}
		}
		home := in.p.Leg(at, problem.Depot).Drive
		if clock < soonest && problem.OnTime(clock.Add(home), in.p.ReturnBy) && work+home <= in.longestDuty() {
			best, soonest = place, clock
		}
	}
	return best
}
