package exact

import "math/bits"

// numbering numbers sets in the order in which they come. It is a hash table with open addressing, which takes a third
// of the time and memory of a map.
type numbering struct {
	sets  []set
	slots []int32 // a set's number plus one, or zero
}

func (n *numbering) slot(shops set) *int32 {
	const golden = 0x9e3779b97f4a7c15
	mask := uint64(len(n.slots) - 1)
	at := uint64(shops) * golden >> bits.LeadingZeros64(mask)
	for n.slots[at] != 0 && n.sets[n.slots[at]-1] != shops {
		at = (at + 1) & mask
	}
	return &n.slots[at]
}

// find returns a set's number, or -1.
func (n *numbering) find(shops set) int { return int(*n.slot(shops)) - 1 }

// add returns a set's number, which may be new.
func (n *numbering) add(shops set) int32 {
	if 2*len(n.sets) >= len(n.slots) {
		n.slots = make([]int32, max(64, 4*len(n.slots)))
		for number, known := range n.sets {
			*n.slot(known) = int32(number + 1)
		}
	}
	slot := n.slot(shops)
	if *slot == 0 {
		n.sets = append(n.sets, shops)
		*slot = int32(len(n.sets))
	}
	return *slot - 1
}
