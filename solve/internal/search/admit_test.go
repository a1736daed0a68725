package search

import (
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve/internal/problem"
	"despacho/solve/internal/squeeze"
)

// Each of these lots fits only after much of the day is rearranged, and older doubts that never fit compete for the effort.
func TestALotThatIsHardToPlaceShips(t *testing.T) {
	for _, c := range []struct {
		day uint64
		lot int
	}{{29, 56}, {97, 93}, {185, 90}} {
		p := problem.New(randomday.Short(c.day), domain.Locks{})
		s := New(p, 1, 2)
		s.admit(t.Context(), Budget{Iterations: 200_000})
		if _, err := p.Plan(s.Best(), domain.Search); err != nil {
			t.Fatalf("day %d: %v", c.day, err)
		}
		if s.Best().Shipped[c.lot] < p.Lots[c.lot].Kg {
			t.Errorf("day %d: lot %d waits", c.day, c.lot)
		}
	}
}

func TestADoubtThatKeepsMeetingOneConflictYieldsItsTurn(t *testing.T) {
	s := New(problem.New(randomday.Short(1), domain.Locks{}), 1, 1)
	settled := &doubt{lot: 1, spent: 8000, Outcome: squeeze.Outcome{Closest: 0.001, Faulty: 1.01}}
	open := &doubt{lot: 2, spent: 8000, Outcome: squeeze.Outcome{Closest: 0.02, Faulty: 3}}
	if picked, _ := s.mostPromising([]*doubt{settled, open}, 1); picked[0] != open {
		t.Errorf("lot %d is heard first", picked[0].lot)
	}
}
