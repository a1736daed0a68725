// Package roadmap gives a depot its roads and addresses from one OpenStreetMap extract, offline.
//
// Open reads an extract, or a map built from one. The Map then locates customers, works out a day's distances for a
// loaded truck, and hands out the lines to draw.
package roadmap

import (
	"despacho/domain"
	"despacho/internal/roadmap/internal/address"
	"despacho/internal/roadmap/internal/network"
)

// Credit must be shown wherever a map's roads are drawn.
const Credit = "© OpenStreetMap"

// Map never changes, and is safe for concurrent use.
type Map struct {
	// File is the path that it was opened from.
	File string
	// FromExtract says that it was built just now, so that saving it would spare the wait next time.
	FromExtract bool
	// AddressFiles say what came of each file of addresses, if it was built just now.
	AddressFiles []AddressFile

	roads *network.Network
	names *address.Gazetteer
}

// AddressFile is the outcome of reading one CNEFE file.
type AddressFile struct {
	File       string
	Kept       int
	Unreadable int  // rows without a usable point
	Elsewhere  bool // none of its addresses lies near the map's roads
}

// Summary is the size of a map.
type Summary struct {
	Roads                  domain.Km
	Towns, Streets, Houses int
}

// Summary counts what the map holds.
func (m *Map) Summary() Summary {
	s := Summary{Roads: domain.Km(m.roads.Metres() / 1000)}
	s.Towns, s.Streets, s.Houses = m.names.Counts()
	return s
}

// Stage is a step of long work.
type Stage string

// The stages.
const (
	ReadingExtract   Stage = "extract"
	ReadingAddresses Stage = "addresses"
	IndexingNames    Stage = "names"
	IndexingRoads    Stage = "roads"
	Locating         Stage = "locating"
	Measuring        Stage = "measuring"
)

// Progress hears, on the caller's goroutine, the stage and how much of the whole call is done, from 0 to 1. It may be nil.
type Progress func(stage Stage, done float64)

// within returns the reporter for a stage that takes the call from one share to another.
func (p Progress) within(stage Stage, from, to float64) func(done float64) {
	last := -1.0
	report := func(done float64) {
		const step = 0.002
		done = from + (to-from)*min(1, done)
		if p != nil && done >= last+step {
			last = done
			p(stage, done)
		}
	}
	report(0)
	return report
}
