package search

import "math/bits"

// bitset is a set of trucks or routes.
type bitset []uint64

func newBitset(size int) bitset { return make(bitset, (size+63)/64) }

func (b bitset) has(i int) bool { return b[i>>6]&(1<<(i&63)) != 0 }

func (b bitset) set(i int, member bool) {
	if member {
		b[i>>6] |= 1 << (i & 63)
	} else {
		b[i>>6] &^= 1 << (i & 63)
	}
}

// nextCommon returns the first member of all three sets at or after from, going round, or -1.
func nextCommon(a, b, c bitset, from int) int {
	word, mask := from>>6, ^uint64(0)<<(from&63)
	for range len(a) + 1 {
		if word >= len(a) {
			word = 0
		}
		if common := a[word] & b[word] & c[word] & mask; common != 0 {
			return word<<6 + bits.TrailingZeros64(common)
		}
		word, mask = word+1, ^uint64(0)
	}
	return -1
}

// next returns the first member at or after from, going round, or -1.
func (b bitset) next(from int) int { return nextCommon(b, b, b, from) }
