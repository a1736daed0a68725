package exact

import (
	"math"
	"slices"

	"despacho/solve/internal/problem"
)

// cluster is a group of neighbouring shops, such as a town.
type cluster struct {
	shops      set
	remoteness float64 // about what one more truck sent there adds, in kilometres
}

// newClusters joins the two nearest groups of shops, by their mean distance, until one is left.
func (in *instance) newClusters() (all []cluster) {
	var groups []set
	for i := range in.shops {
		groups = append(groups, only(i))
	}
	for len(groups) > 2 {
		first, second, nearest := 0, 1, math.Inf(1)
		for b := range groups {
			for a := range b {
				if km := in.meanKm(groups[a], groups[b]); km < nearest {
					first, second, nearest = a, b, km
				}
			}
		}
		groups[first] |= groups[second]
		joined := cluster{groups[first], math.Inf(1)}
		for i := range joined.shops.all() {
			joined.remoteness = min(joined.remoteness, in.remoteness(i))
		}
		groups, all = slices.Delete(groups, second, second+1), append(all, joined)
	}
	return all
}

func (in *instance) meanKm(from, to set) float64 {
	var km float64
	for i := range from.all() {
		for j := range to.all() {
			km += float64(in.p.Leg(in.shops[i].site, in.shops[j].site).Km)
		}
	}
	return km / float64(from.size()*to.size())
}

func (in *instance) remoteness(shop int) float64 {
	return 1 + float64(in.p.Leg(problem.Depot, in.shops[shop].site).Km)
}
