package search

import (
	"cmp"
	"context"
	"math"
	"slices"

	"despacho/solve/internal/problem"
	"despacho/solve/internal/squeeze"
)

// doubt is a lot that waits although there is room for it by weight, with the attempts that were made to ship it.
type doubt struct {
	lot   int
	spent int // iterations
	// Closest is that of any attempt, and Faulty that of the last.
	squeeze.Outcome
}

func (d *doubt) record(effort int, outcome squeeze.Outcome) {
	if d.spent > 0 {
		outcome.Closest = min(outcome.Closest, d.Closest)
	}
	d.Outcome = outcome
	d.spent += effort
}

// handicap is how many times an iteration on this doubt counts. It grows with how far the attempts stayed from a plan,
// and with the older doubts that could undo a success. It also grows where a single route stays at fault: the search
// then has room for all else and keeps meeting the same conflict, which more effort seldom mends.
func (d *doubt) handicap(older int) float64 {
	unsettled := max(0, min(1, (d.Faulty-1)/unsettledRoutes))
	return math.Pow(1+d.Closest/nearMiss, missPower) * (1 + youthHandicap*float64(older)) / (unsettled + 1/settledHandicap)
}

// doubts returns those of the best solution, oldest first. A lot's attempts count for as long as the same older lots ship.
func (s *Search) doubts() []*doubt {
	shipped := s.best.Shipped
	if shipped.Compare(s.byWeight) >= 0 {
		return nil
	}
	if slices.Equal(shipped, s.doubted) {
		return s.inDoubt
	}
	same := 0
	for same < len(s.doubted) && s.doubted[same] == shipped[same] {
		same++
	}
	s.doubted, s.inDoubt = shipped, slices.DeleteFunc(s.inDoubt, func(d *doubt) bool { return d.lot >= same })
	fleetRoom := s.instance.NewFleetRoom()
	for lot, kg := range shipped {
		if lot >= same && kg < s.instance.Lots[lot].Kg && kg < fleetRoom.Room(lot) {
			s.inDoubt = append(s.inDoubt, &doubt{lot: lot})
		}
		fleetRoom.Add(lot, kg)
	}
	return s.inDoubt
}

// hear gives the most promising doubts one more attempt each, a lane for each. It reports false if none deserves one.
func (s *Search) hear(ctx context.Context, doubts []*doubt, budget Budget) bool {
	heard, effort := s.mostPromising(doubts, s.lanes(budget))
	if len(heard) == 0 {
		return false
	}
	from, outcomes := s.best, make([]squeeze.Outcome, len(heard))
	found := s.inParallel(ctx, &s.byTime, len(heard), budget, func(n int, a *annealer, allowance *allowance) *problem.Solution {
		lot, shipped := heard[n].lot, slices.Clone(from.Shipped)
		shipped[lot] = a.Next(lot, shipped[lot])
		clear(shipped[lot+1:])
		fits := a.fit(from, shipped, effort, allowance)
		outcomes[n] = a.outcome
		if !fits {
			return nil
		}
		return a.admitInTurn(a.solution(a.best.routes), lot, quickEffort, allowance)
	})
	for n, d := range heard {
		d.record(effort, outcomes[n])
	}
	s.submitAdmitted(found)
	return true
}

// mostPromising picks a doubt for each lane, some perhaps twice, and the effort to give them. Those come first that have
// had the least, counted with their handicap.
func (s *Search) mostPromising(doubts []*doubt, lanes int) (picked []*doubt, effort int) {
	type claim struct {
		*doubt
		handicap, promised float64
	}
	var claims []claim
	sites := len(s.instance.Sites)
	for rank, d := range doubts {
		handicap := d.handicap(rank)
		if float64(d.spent)*handicap < float64(finalEffort*sites*sites) {
			claims = append(claims, claim{d, handicap, float64(d.spent)})
		}
	}
	for len(claims) > 0 && len(picked) < lanes {
		slices.SortStableFunc(claims, func(x, y claim) int { return cmp.Compare(x.promised*x.handicap, y.promised*y.handicap) })
		if len(picked) == 0 {
			effort = max(leastHearing, int(hearingGrowth*float64(claims[0].spent)))
		}
		picked = append(picked, claims[0].doubt)
		claims[0].promised += float64(effort)
	}
	return picked, effort
}
