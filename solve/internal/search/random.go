package search

import "math/rand/v2"

// random draws from a PCG directly: rand.Rand would cost an interface call in the inner loop.
type random struct{ pcg rand.PCG }

// below returns a number in [0, n).
func (r *random) below(n int) int { return int(r.pcg.Uint64() >> 32 * uint64(n) >> 32) }

// unit returns a number in [0, 1).
func (r *random) unit() float64 { return float64(r.pcg.Uint64()>>11) / (1 << 53) }

func (r *random) chance(probability float64) bool { return r.unit() < probability }
