package search

import (
	"math"
	"math/bits"
	"math/rand/v2"
)

// random draws from a PCG directly: rand.Rand would cost an interface call in the inner loop.
type random struct{ pcg rand.PCG }

// below returns a number in [0, n).
func (r *random) below(n int) int { return int(r.pcg.Uint64() >> 32 * uint64(n) >> 32) }

// unit returns a number in [0, 1).
func (r *random) unit() float64 { return float64(r.pcg.Uint64()>>11) / (1 << 53) }

func (r *random) chance(probability float64) bool { return r.unit() < probability }

// choices hands out several small random numbers from one draw.
type choices uint64

// below returns a number in [0, n). The product of all n taken from one draw must stay below 2^64.
func (c *choices) below(n int) int {
	picked, rest := bits.Mul64(uint64(*c), uint64(n))
	*c = choices(rest)
	return int(picked)
}

// exponential returns an exponentially distributed number, from a table that spares it the logarithm.
func (c *choices) exponential() float64 {
	return exponentialQuantiles[c.below(len(exponentialQuantiles))]
}

var exponentialQuantiles = func() (quantiles [1024]float64) {
	for i := range quantiles {
		quantiles[i] = -math.Log((float64(i) + 0.5) / float64(len(quantiles)))
	}
	return quantiles
}()
