package tune

import (
	"cmp"
	"math"
	"slices"
)

// The normal quantiles of a test at the 5% level, on one side and on both.
const (
	oneSided = 1.644854
	twoSided = 1.959964
)

// friedman sorts the field by its ranks on the days, and says how many to keep: all, unless Friedman's test finds a
// difference, and then those that Conover's test cannot tell from the leader.
func friedman(field []*candidate, days []int) (sorted []*candidate, keep int) {
	sums, squares := rankSums(field, days)
	sorted = slices.Clone(field)
	slices.SortStableFunc(sorted, func(a, b *candidate) int { return cmp.Compare(sums[a], sums[b]) })

	n, k := float64(len(days)), float64(len(field))
	var between float64
	for _, c := range field {
		deviation := sums[c] - n*(k+1)/2
		between += deviation * deviation
	}
	within := squares - n*k*(k+1)*(k+1)/4
	if n < 2 || within <= 0 || (k-1)*between/within <= chiSquareQuantile(k-1) {
		return sorted, len(sorted)
	}
	freedom := (n - 1) * (k - 1)
	margin := studentQuantile(freedom) * math.Sqrt(2*max(0, n*within-between)/freedom)
	for keep < len(sorted) && sums[sorted[keep]]-sums[sorted[0]] <= margin {
		keep++
	}
	return sorted, keep
}

// rankSums returns each candidate's ranks summed over the days, and the sum of all ranks squared. Ties share their mean rank.
func rankSums(field []*candidate, days []int) (sums map[*candidate]float64, squares float64) {
	sums, field = make(map[*candidate]float64, len(field)), slices.Clone(field)
	for _, day := range days {
		slices.SortFunc(field, func(a, b *candidate) int { return byMerit(a.plans[day], b.plans[day]) })
		for first, end := 0, 0; first < len(field); first = end {
			for end < len(field) && byMerit(field[first].plans[day], field[end].plans[day]) == 0 {
				end++
			}
			rank := float64(first+1+end) / 2
			for _, c := range field[first:end] {
				sums[c], squares = sums[c]+rank, squares+rank*rank
			}
		}
	}
	return sums, squares
}

// chiSquareQuantile is Wilson and Hilferty's approximation.
func chiSquareQuantile(freedom float64) float64 {
	variance := 2 / (9 * freedom)
	return freedom * math.Pow(1-variance+oneSided*math.Sqrt(variance), 3)
}

// studentQuantile is the Cornish-Fisher expansion.
func studentQuantile(freedom float64) float64 {
	const z, z3, z5 = twoSided, twoSided * twoSided * twoSided, twoSided * twoSided * twoSided * twoSided * twoSided
	return z + (z3+z)/(4*freedom) + (5*z5+16*z3+3*z)/(96*freedom*freedom)
}
