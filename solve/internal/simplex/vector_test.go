package simplex

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAddTimesGivesTheSameBitsOnEveryProcessor(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for n := range 40 {
		got, from := make([]float64, n+9), make([]float64, n+9)
		for i := range got {
			got[i], from[i] = random.NormFloat64(), random.NormFloat64()
		}
		want, factor := slices.Clone(got), random.NormFloat64()
		addTimes(got[1:1+n], factor, from)
		addTimesPlainly(want[1:1+n], factor, from)
		if !slices.Equal(got, want) {
			t.Fatalf("length %d: got %v, want %v", n, got, want)
		}
	}
}
