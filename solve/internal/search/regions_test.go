package search

import (
	"reflect"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve/internal/problem"
)

func TestRegionsGiveACheaperValidPlanOnAnyNumberOfThreads(t *testing.T) {
	for seed := range uint64(4) {
		day := randomday.New(seed, randomday.Shape{Customers: 60, Trucks: 40, Fill: 0.5, Wild: true, Freight: seed%2 == 1})
		pinned := domain.Locks{Pins: map[domain.CustomerID]domain.VehicleID{"C5": "V20"}}
		p := problem.New(day, pinned)
		alone, together := New(p, seed, 1), New(p, seed, 3)
		first := alone.best
		for _, s := range []*Search{alone, together} {
			s.annealInRegions(t.Context(), 3, 4, Budget{Iterations: 2000})
		}
		if _, err := p.Plan(alone.best, domain.Search); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if alone.best.Cost >= first.Cost || !reflect.DeepEqual(alone.best, together.best) {
			t.Errorf("seed %d: from %v to %v on one thread and %v on three", seed, first.Cost, alone.best.Cost, together.best.Cost)
		}
	}
}
