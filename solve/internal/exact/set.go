package exact

import (
	"iter"
	"math/bits"
)

// maxShops is the width of a set.
const maxShops = 64

// set holds shops by their numbers.
type set uint64

func only(shop int) set { return 1 << shop }

func (s set) has(shop int) bool     { return s>>shop&1 != 0 }
func (s set) holds(other set) bool  { return s&other == other }
func (s set) size() int             { return bits.OnesCount64(uint64(s)) }
func (s set) first() int            { return bits.TrailingZeros64(uint64(s)) }
func (s set) position(shop int) int { return (s & (only(shop) - 1)).size() }

func (s set) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for ; s != 0 && yield(s.first()); s &= s - 1 {
		}
	}
}
