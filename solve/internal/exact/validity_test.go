package exact

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve/internal/brute"
	"despacho/solve/internal/problem"
)

func instanceOf(day *domain.Day) *instance {
	p := problem.New(day, domain.Locks{})
	return newInstance(p, p.ShippableByWeight())
}

func TestEveryFleetThatHoldsAWeightMeetsItsNeeds(t *testing.T) {
	exactlyMet := 0
	for seed := range uint64(12) {
		in := instanceOf(randomday.New(seed, randomday.Shape{Customers: 12, Trucks: 10, Fill: 1, Wild: seed%2 == 0}))
		in.needs = in.newNeeds()
		var trucks []class
		for n, c := range in.classes {
			trucks = append(trucks, slices.Repeat([]class{c}, in.fleet(n))...)
		}
		for chosen := set(1); chosen < only(len(trucks)); chosen++ {
			var holds domain.Kg
			entering := make([]float64, len(in.sizes))
			for n := range chosen.all() {
				holds += trucks[n].Capacity
				entering[trucks[n].size]++
			}
			short := in.shortageOf(min(holds, in.demand(in.everyone)), entering).by
			if short > 1e-9 {
				t.Fatalf("seed %d: trucks %b hold %d kg, but are said to be %v short", seed, chosen, holds, short)
			}
			exactlyMet += int(oneIf(short > -1e-9))
		}
	}
	if exactlyMet < 1000 {
		t.Errorf("only %d fleets met a need exactly", exactlyMet)
	}
}

// randomRows returns rows of every purpose, and some bans.
func randomRows(in *instance, random *rand.Rand) (rows, bans []*row) {
	rows = in.baseRows()
	for i := range in.shops {
		rows = append(rows, &row{purpose: visitsRow, subject: i, rhs: -1})
		rows = append(rows, in.atLeast(touching(set(random.Uint64())&in.everyone), 1))
		rows = append(rows, in.atMost(tally{pattern{all: only(i) | 1, some: 1}, anyClass}, 1))
		if random.IntN(8) == 0 {
			bans = append(bans, &row{purpose: noWholeRow + purpose(random.IntN(2)), subject: i})
		}
	}
	return rows, bans
}

// eachLoading calls back with every way to load the trip's remaining shops.
func eachLoading(in *instance, c column, left set, room domain.Kg, visit func(*column)) {
	if left == 0 {
		visit(&c)
		return
	}
	i := left.first()
	s := &in.shops[i]
	for kg := s.grain; kg <= min(room, s.demand); kg += s.grain {
		if kg < s.demand && (c.unsplit || s.visits == 1 || kg < s.lightest || kg > s.heaviest) {
			continue
		}
		next := c
		next.loads = append(slices.Clip(c.loads), kg)
		eachLoading(in, next, left&^only(i), room-kg, visit)
	}
}

// The bound is true if the rows are, and if pricing never overstates a trip's reduced cost.
func TestPricingAgreesWithTryingEveryLoading(t *testing.T) {
	var compared, equal, split int
	for seed := range uint64(150) {
		day := randomday.New(seed, randomday.Shape{Customers: 5, Trucks: 3, Fill: 1, Wild: seed%3 == 0, Freight: seed%2 == 0})
		for i := range day.Orders {
			day.Orders[i].Bag, day.Orders[i].Kg = 1500, 1500*(1+day.Orders[i].Kg/1500)
		}
		in, random := instanceOf(day), rand.New(rand.NewPCG(seed, 2))
		tours, _ := newTours(in, newMeter(t.Context(), 0), 1)
		trips, _ := tours.trips(math.Inf(1), newMeter(t.Context(), 0), 1)
		rows, bans := randomRows(in, random)
		duals := make([]float64, len(rows))
		for n, r := range rows {
			duals[n] = 100 * random.Float64() * (4*oneIf(r.purpose <= loadRow) + oneIf(random.IntN(3) == 0))
		}
		m := master{instance: in, bans: bans}
		l := loader{prices: &prices{instance: in}}
		l.read(rows, bans, func(n int) float64 { return duals[n] })
		for _, trip := range trips {
			reduced := func(c *column) float64 {
				cost := in.costWith(&c.trip, c.load())
				for n, r := range rows {
					cost -= duals[n] * in.coefficient(r, c)
				}
				return cost
			}
			want := math.Inf(1)
			eachLoading(in, column{trip: trip, kind: l.cheapestTruck(&trip).kind}, trip.shops, in.classes[trip.class].Capacity, func(c *column) {
				if !m.banned(c) {
					want = min(want, reduced(c))
				}
			})
			for _, threshold := range []float64{0, want - 20, want + 20} {
				if got := l.reducedCost(&trip, min(threshold, 1e6)); got > want+1e-6 {
					t.Fatalf("seed %d, %+v: %v under %v, but a loading costs %v", seed, trip, got, threshold, want)
				}
			}
			if !math.IsInf(want, 1) {
				c := l.column(&trip)
				compared++
				equal += int(oneIf(math.Abs(reduced(c)-want) < 1e-6))
				split += int(oneIf(c.whole != c.shops))
			}
		}
	}
	t.Logf("%d trips: %d priced exactly, %d with parts", compared, equal, split)
	if equal < compared*99/100 || split < compared/4 {
		t.Error("pricing is too loose, or the trips too easy")
	}
}

// crowdedDay is a tiny day of full trucks, on which the cuts have work to do.
func crowdedDay(seed uint64) *domain.Day {
	if seed%4 == 3 {
		return brute.TinyFreightDay(seed/4*28 + 21)
	}
	return randomday.New(seed, randomday.Shape{Customers: 5, Trucks: 3, Fill: 0.85, Wild: seed%4 == 0})
}

// It explores node by node, to count the days on which each device took part in a bound.
func TestEveryCutAndShortcutIsHeldAgainstTheBruteForce(t *testing.T) {
	names := map[purpose]string{visitsRow: "visits", tripsRow: "capacity"}
	took := map[string]int{}
	for seed := range *Days / 8 {
		day := crowdedDay(seed)
		shipped, want := brute.Solve(day)
		p := problem.New(day, domain.Locks{})
		selection := make(problem.Selection, len(p.Lots))
		for n, lot := range p.Lots {
			for _, line := range lot.Lines {
				selection[n] += shipped[line]
			}
		}
		// With a cutoff just above the optimum, dropping trips by their reduced costs is as bold as it can be.
		tr := tree{instance: newInstance(p, selection), meter: newMeter(t.Context(), 0), improved: func(*problem.Solution) {}}
		tr.cutoff, tr.undecided = float64(want)+0.01, math.Inf(1)
		tr.openRoot()
		w, seen := tr.workers[0], map[string]bool{}
		for len(tr.open) > 0 && tr.best == nil {
			tr.step(tr.nextBatch(1, false))
			for n, r := range w.rows {
				if r.cut && w.lp.Dual(n) > 0 {
					seen[names[r.purpose]] = true
				}
			}
		}
		if tr.best == nil && tr.undecided > float64(want)+1e-3 {
			t.Fatalf("seed %d: the plan of %v was ruled out", seed, want)
		}
		seen["unsplit"] = slices.ContainsFunc(w.trips, func(t trip) bool { return t.unsplit && t.shops&tr.divisible != 0 })
		seen["short cut"] = tr.skippable != tr.everyone
		for name, did := range seen {
			took[name] += int(oneIf(did))
		}
	}
	t.Log(took)
	for _, name := range []string{"visits", "capacity", "unsplit", "short cut"} {
		if took[name] < int(*Days/400) {
			t.Errorf("%q took part on only %d days", name, took[name])
		}
	}
}
