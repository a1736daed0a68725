package exact

import (
	"math"
	"runtime"

	"despacho/solve/internal/problem"
)

const (
	// tolerance is the saving, in reais, below which a plan does not count as cheaper.
	tolerance = 1e-4
	// alwaysFits is a number of shops for which no forecast of the table's size is needed.
	alwaysFits = 20
	maxBatch   = 32
	// Tables that leave room for so few nodes in a batch are too large for garbage to pile up as high again.
	fewNodes = 12
	// With this many bytes in open nodes the search turns depth first; with twice as many it gives up.
	memoryBudget = 100 << 20
)

func cutoffBelow(s *problem.Solution) float64 { return float64(s.Cost) - tolerance }

// tree is a branch-cut-and-price search for the cheapest plan of one shipment. It explores nodes in batches that do
// not depend on the number of threads, so neither does its result.
type tree struct {
	*instance
	meter   *meter
	threads int
	// firstOnly asks only whether there is a plan.
	firstOnly bool
	improved  func(*problem.Solution)
	assist    func(*problem.Solution, int64) *problem.Solution

	best       *problem.Solution
	cutoff     float64
	open       []*node // the next to explore last
	undecided  float64
	explored   int
	assistedAt int64 // the work spent by then
	groups     []set // those of the latest capacity cuts
	workers    []*worker
}

// run searches until best is proved the cheapest, or if best is nil, until it is proved that there is no plan. Short
// of that it returns an obstacle. The bound holds either way.
func (t *tree) run() (bound float64, obstacle Obstacle) {
	t.cutoff, t.undecided = t.dearest()+1, math.Inf(1)
	if t.best != nil {
		t.cutoff = cutoffBelow(t.best)
	}
	batchLimit, obstacle := t.openRoot()
	for obstacle == "" && len(t.open) > 0 && (!t.firstOnly || t.best == nil) {
		switch held := t.held(); {
		case t.meter.stopped():
			obstacle = OutOfTime
		case held > 2*memoryBudget:
			obstacle = TooLarge
		default:
			t.step(t.nextBatch(min(batchLimit, 2+t.explored/8*2), t.firstOnly || held > memoryBudget))
			if batchLimit <= fewNodes {
				runtime.GC()
			}
		}
	}
	if t.workers == nil {
		return 0, obstacle
	}
	if obstacle == "" && t.undecided < t.cutoff {
		obstacle = Undecided
		if t.meter.stopped() {
			obstacle = OutOfTime
		}
	}
	return t.bound(), obstacle
}

// bound returns the lowest cost that is not ruled out.
func (t *tree) bound() float64 {
	bound := min(t.cutoff, t.undecided)
	for _, n := range t.open {
		bound = min(bound, n.bound)
	}
	return bound
}

// openRoot lists the trips and opens the root. It returns how many nodes memory allows in a batch.
func (t *tree) openRoot() (batchLimit int, obstacle Obstacle) {
	if n := len(t.shops); n > maxShops || n > alwaysFits && t.forecast() >= hopeless {
		return 0, TooLarge
	}
	tours, obstacle := newTours(t.instance, t.meter, t.threads)
	if obstacle != "" {
		return 0, obstacle
	}
	trips, obstacle := tours.trips(t.cutoff, t.meter, t.threads)
	if obstacle != "" {
		return 0, obstacle
	}
	t.needs = t.newNeeds()
	root := &relaxation{program: program{rows: t.baseRows()}, pool: make([]int32, len(trips))}
	for i := range root.pool {
		root.pool[i] = int32(i)
	}
	root.loose, root.duals = make([]bool, len(root.rows)), make([]float64, len(root.rows))
	root.shortlist = root.pool[:min(len(trips), len(t.shops)*len(t.shops)*len(t.classes))] // the shortest trips
	t.open = []*node{{from: root}}

	const workerBytesPerTrip, nodeBytesPerTrip = 20, 5
	batchLimit = max(1, min(maxBatch, memoryBudget/(nodeBytesPerTrip*len(trips)+1)))
	for range max(1, min(t.threads, 2*memoryBudget/(workerBytesPerTrip*len(trips)+1))) {
		m := master{instance: t.instance, trips: trips, penalty: penaltyFactor * t.cutoff, leeway: leewayShare * t.cutoff}
		w := &worker{master: m, router: tours.newRouter(t.meter)}
		w.prices.instance = t.instance
		t.workers = append(t.workers, w)
	}
	return batchLimit, ""
}

// held estimates the bytes that the open nodes keep alive.
func (t *tree) held() int {
	bytes, pools := 0, map[*int32]bool{}
	for _, n := range t.open {
		bytes += 200 + 4*len(n.from.shortlist) + 2*len(n.from.longlist) + 17*len(n.from.rows) + 8*len(n.from.columns) + 100*n.from.basic
		if pool := n.from.pool; len(pool) > 0 && !pools[&pool[0]] {
			bytes, pools[&pool[0]] = bytes+4*len(pool), true
		}
	}
	return bytes
}
