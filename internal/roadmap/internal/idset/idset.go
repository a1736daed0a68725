// Package idset holds tens of millions of OpenStreetMap's ids, in two bytes each.
package idset

import "slices"

// Set is filled with Add, sealed, and then asked. It is for one goroutine. The zero value is empty.
type Set struct {
	pages map[int64]*page
	last  *page // ids come in runs
	size  int
}

// page holds the ids that differ only in their last 16 bits.
type page struct {
	key   int64
	first int // how many ids come before it
	low   []uint16
}

func (s *Set) page(id int64) *page {
	if s.last == nil || s.last.key != id>>16 {
		s.last = s.pages[id>>16]
	}
	return s.last
}

// Add puts an id in the set.
func (s *Set) Add(id int64) {
	p := s.page(id)
	if p == nil {
		if s.pages == nil {
			s.pages = map[int64]*page{}
		}
		p = &page{key: id >> 16}
		s.pages[p.key] = p
	}
	p.low = append(p.low, uint16(id))
}

// Seal ends the adding, and numbers the ids in ascending order.
func (s *Set) Seal() {
	keys := make([]int64, 0, len(s.pages))
	for key := range s.pages {
		keys = append(keys, key)
	}
	slices.Sort(keys)
	for _, key := range keys {
		p := s.pages[key]
		slices.Sort(p.low)
		p.low, p.first = slices.Clone(slices.Compact(p.low)), s.size
		s.size += len(p.low)
	}
}

// Len returns how many ids a sealed set holds.
func (s *Set) Len() int { return s.size }

// Index returns an id's number, from 0 to Len.
func (s *Set) Index(id int64) (index int, found bool) {
	p := s.page(id)
	if p == nil {
		return 0, false
	}
	index, found = slices.BinarySearch(p.low, uint16(id))
	return p.first + index, found
}

// Has reports whether a sealed set holds the id.
func (s *Set) Has(id int64) bool {
	_, found := s.Index(id)
	return found
}
