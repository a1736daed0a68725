package solve_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve"
	"despacho/solve/internal/problem"
)

// BenchmarkShortDays holds the default run to its promises on days where orders must wait. It goes by the clock, as the
// operator's run does, and takes most of an hour.
func BenchmarkShortDays(b *testing.B) {
	for seed := range uint64(100) {
		b.Run(fmt.Sprintf("day%02d", seed), func(b *testing.B) {
			day := randomday.Short(seed)
			plan := planOf(b, day, solve.Options{})
			wantNoOlderOrderWithMoreTime(b, day, plan)
			wantCuresToWork(b, day, plan)
		})
	}
}

func wantNoOlderOrderWithMoreTime(b *testing.B, day *domain.Day, plan *domain.Plan) {
	p := problem.New(day, domain.Locks{})
	shipped := shippedBy(p, plan)
	if shipped.Compare(p.ShippableByWeight()) >= 0 {
		return // no plan can ship more
	}
	// The end of a run only lowers the cost.
	limit := 10 * solve.DefaultTime(day)
	ctx, stop := context.WithTimeout(b.Context(), limit*8/10)
	defer stop()
	longer, err := solve.Solve(ctx, day, solve.Options{Time: limit})
	if err != nil {
		b.Fatal(err)
	}
	b.ReportMetric(1, "in-doubt")
	if shippedBy(p, longer.Plan).Compare(shipped) > 0 {
		b.Errorf("with ten times the time %v wait, and not %v", waitingOrders(longer.Plan), waitingOrders(plan))
	}
}

// wantCuresToWork follows the first and the last cure, and plans from nothing. The console would start from the plan.
func wantCuresToWork(b *testing.B, day *domain.Day, plan *domain.Plan) {
	offered := slices.DeleteFunc(waitingOrders(plan), func(id domain.OrderID) bool { return plan.Advice[id].Cure == domain.Cure{} })
	if len(offered) == 0 {
		return
	}
	followed := slices.Compact([]domain.OrderID{offered[0], offered[len(offered)-1]})
	b.ReportMetric(float64(len(followed)), "cures")
	for _, id := range followed {
		cure := plan.Advice[id].Cure
		waiting := waitingOrders(planOf(b, cure.Apply(day, day.Index().Order(id).Customer), solve.Options{}))
		if slices.Contains(waiting, id) {
			b.Errorf("%s still waits after %+v: %v, before it %v", id, cure, waiting, waitingOrders(plan))
		}
	}
}

func waitingOrders(plan *domain.Plan) (ids []domain.OrderID) {
	for _, waiting := range plan.Waiting {
		ids = append(ids, waiting.Order)
	}
	return ids
}

// shippedBy returns how much of each lot a plan ships.
func shippedBy(p *problem.Problem, plan *domain.Plan) problem.Selection {
	waits := map[domain.OrderID]domain.Kg{}
	for _, waiting := range plan.Waiting {
		waits[waiting.Order] += waiting.Kg
	}
	shipped := make(problem.Selection, len(p.Lots))
	for l, lot := range p.Lots {
		shipped[l] = lot.Kg
		for _, line := range lot.Lines {
			shipped[l] -= waits[p.Day.Orders[line].ID]
		}
	}
	return shipped
}
