package search

import (
	"math"

	"despacho/solve/internal/problem"
)

// removal is a site that waits to be put back, with the key that decides when.
type removal struct {
	site int32
	lost bool // it was absent, so its neighbours are known to have no place for it
	key  float64
}

// ruin removes strings of stops from a few routes near one site, as in SISR (Christiaens and Vanden Berghe,
// 2020). A split site loses all its visits. It reports whether what is left is on time.
func (s *state) ruin() bool {
	s.scratch.removed = s.scratch.removed[:0]
	seed := s.pickSeed()
	for n := 0; n < absentTries && len(s.absent) > 0; n++ {
		last, i := len(s.absent)-1, s.below(len(s.absent))
		s.scratch.removed = append(s.scratch.removed, removal{site: s.absent[i], lost: true})
		s.absent[i] = s.absent[last]
		s.absent = s.absent[:last]
	}
	if s.used == 0 {
		return true
	}
	if len(s.Trucks) > 1 && s.mixed && s.chance(exchangeChance) {
		s.exchangeNear(seed)
	} else if s.stops > tailStops*s.used && s.chance(tailChance) && !s.swapTails(seed) {
		return false
	}
	longest := min(longestString, float64(s.stops)/float64(max(1, s.used)))
	removed := meanRemoved + removedPerStop*longest
	if s.admitting {
		removed += admissionRemoved
	}
	strings := 1 + int(s.unit()*(4*removed/(1+longest)-1))
	s.scratch.seen.reset()
	for _, site := range s.neighbours[seed] {
		visitors := s.visitors[site]
		if len(visitors) == 0 {
			continue
		}
		if r := int(visitors[s.below(len(visitors))]); s.scratch.seen.add(r) {
			s.removeString(r, site, longest)
			strings--
			if strings == 0 {
				break
			}
		}
	}
	return s.retimeTouched()
}

// pickSeed returns a random site, or often one where the state is not yet valid.
func (s *state) pickSeed() int32 {
	if !s.valid() && s.chance(focusChance) {
		if len(s.absent) > 0 && (s.excess == 0 && s.overtime == 0 || s.chance(0.5)) {
			return s.absent[s.below(len(s.absent))]
		}
		route := &s.routes[s.over.next(s.below(len(s.routes)))]
		return route.stops[1+s.below(route.visits())].site
	}
	return int32(1 + s.below(len(s.Sites)-1))
}

// removeString removes consecutive stops around a site, at times sparing some in their middle.
func (s *state) removeString(r int, site int32, longest float64) {
	route := &s.routes[r]
	visits := route.visits()
	length := min(visits, 1+int(s.unit()*min(longest, float64(visits))))
	if s.chance(wholeRouteChance) && visits <= wholeRouteLongest {
		length = visits
	}
	spared := 0
	if length > 1 && length < visits && s.chance(spareChance) {
		for spared = 1; length+spared < visits && !s.chance(spareEnd); {
			spared++
		}
	}
	span, position := length+spared, route.find(site)
	lowest, highest := max(1, position-span+1), min(position, visits-span+1)
	first := lowest + s.below(highest-lowest+1)
	gap := first + 1 + s.below(max(1, length-1))
	for i := first + span - 1; i >= first; i-- {
		if i < gap || i >= gap+spared {
			s.remove(route.stops[i].site)
		}
	}
}

func (s *state) remove(site int32) {
	s.dropSite(site)
	s.scratch.removed = append(s.scratch.removed, removal{site: site})
}

// sortRemoved picks an order in which to put the sites back. The weights are SISR's, with one order added.
func (s *state) sortRemoved() {
	const random, heaviest, farthest, nearest, fussiest = 4, 4, 2, 1, 2
	removed, draw := s.scratch.removed, s.below(random+heaviest+farthest+nearest+fussiest)
	for i := range removed {
		next := removed[i]
		site := int(next.site)
		switch rules := &s.Sites[site]; {
		case rules.Pin != problem.NoTruck && draw%2 == 0:
			next.key = math.Inf(-1)
		case draw < random:
			next.key = s.unit()
		case draw < random+heaviest:
			next.key = -float64(s.cargoes[site].Kg) + s.unit()
		case draw < random+heaviest+farthest:
			next.key = -float64(s.roundTrip(site))
		case draw < random+heaviest+farthest+nearest:
			next.key = float64(s.roundTrip(site))
		default:
			next.key = float64(rules.Last-rules.Open)*float64(len(s.Trucks)-rules.Bars) + s.unit()
		}
		j := i
		for ; j > 0 && removed[j-1].key > next.key; j-- {
			removed[j] = removed[j-1]
		}
		removed[j] = next
	}
}
