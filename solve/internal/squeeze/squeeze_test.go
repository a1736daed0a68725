package squeeze

import (
	"math"
	"math/rand/v2"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve/internal/problem"
)

// started returns a squeezer that holds all that could ship by weight, or nil if there is nothing to move.
func started(day *domain.Day, seed uint64) *Squeezer {
	p := problem.New(day, domain.Locks{})
	everyone := make([]int32, len(p.Sites)-1)
	for i := range everyone {
		everyone[i] = int32(i + 1)
	}
	neighbours := make([][]int32, len(p.Sites))
	for site := range neighbours {
		neighbours[site] = everyone
	}
	s := New(p, neighbours, Scale{Trip: 180, Lot: 4000}, rand.New(rand.NewPCG(seed, 1)))
	if !s.Start(nil, p.Cargoes(p.ShippableByWeight())) || len(s.sites) == 0 {
		return nil
	}
	return s
}

func TestFaultlessRoutesKeepEveryRule(t *testing.T) {
	solved, split := 0, 0
	for seed := range uint64(120) {
		n := 4 + int(seed%20)
		day := randomday.New(seed, randomday.Shape{Customers: n, Trucks: 1 + n/3, Fill: 1.05, Wild: true})
		for i := range day.Orders {
			day.Orders[i].Bag = 0 // whole bags are the caller's to check
		}
		s := started(day, seed)
		if s == nil || !s.Run(600) {
			continue
		}
		routes := s.Routes()
		if _, err := s.p.Plan(s.p.NewSolution(s.p.ShippableByWeight(), routes), domain.Search); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		solved++
		if len(s.p.Sharing(routes)) < len(routes) {
			split++
		}
	}
	if solved < 50 || split < 20 {
		t.Errorf("%d days were solved, %d of them with a split", solved, split)
	}
}

func TestEveryDriverCanDriveAFaultlessRoute(t *testing.T) {
	checked := 0
	for seed := range uint64(60) {
		s := started(randomday.New(seed, randomday.Shape{Customers: 16, Trucks: 6, Fill: 0.5, Freight: true}), seed)
		if s == nil || !s.p.DriverRules || !s.Run(600) {
			continue
		}
		for _, route := range s.Routes() {
			checked++
			if !s.p.NewTimer().OnTime(route) {
				t.Fatalf("seed %d: truck %d breaks its driver's rules", seed, route.Truck)
			}
		}
	}
	if checked < 50 {
		t.Errorf("only %d routes were checked", checked)
	}
}

func TestTheEstimateOfATradeIsItsPrice(t *testing.T) {
	for seed := range uint64(8) {
		s := started(randomday.Short(seed), seed)
		s.Run(50)
		anyRun := func(r *route) run {
			from := 1 + s.dice.IntN(r.visits()+1)
			return run{from, from + s.dice.IntN(r.visits()+2-from)}
		}
		for range 500 {
			a, b := &s.routes[s.dice.IntN(len(s.routes))], &s.routes[s.dice.IntN(len(s.routes))]
			gone, come := anyRun(a), anyRun(b)
			s.draft(0, a, gone, b.stops[come.from:come.to]...)
			s.measure(&s.drafts[0])
			if got, want := s.priceWith(a, gone, b, come), s.drafts[0].price; math.Abs(got-want) > 1e-6*(1+want) {
				t.Fatalf("seed %d: estimated %v, measured %v", seed, got, want)
			}
		}
	}
}
