package exact

import (
	"cmp"
	"slices"

	"despacho/solve/internal/problem"
)

const (
	// maxGroups is how many groups of shops are remembered for other nodes' cuts.
	maxGroups = 300
	// After this much work the search assists, with one part in assistShare of the work.
	firstAssist, assistShare = 1000 * WorkPerMillisecond, 6
)

// nextBatch takes the nodes of lowest bound, or the deepest. The last node opened always goes along: following it down
// finds plans early.
func (t *tree) nextBatch(size int, deepest bool) []*node {
	slices.SortStableFunc(t.open[:len(t.open)-1], func(a, b *node) int {
		if deepest {
			return a.depth - b.depth
		}
		return cmp.Compare(b.bound, a.bound)
	})
	rest := max(0, len(t.open)-size)
	batch := slices.Clone(t.open[rest:])
	t.open = slices.Delete(t.open, rest, len(t.open))
	return batch
}

func (t *tree) step(batch []*node) {
	outcomes, spent := make([]outcome, len(batch)), make([]int64, len(batch))
	share(len(t.workers), len(batch), func(thread, i int) {
		w := t.workers[thread]
		w.meter, w.groups, w.helpers = t.meter.fork(), t.groups, 0
		if !w.meter.spend(0) {
			outcomes[i].undecided = batch[i].bound
			return
		}
		if batch[i].depth == 0 {
			w.helpers = max(1, t.threads)
		}
		outcomes[i] = w.explore(batch[i], t.cutoff)
		w.account()
		spent[i] = w.meter.spent()
	})
	for i, out := range outcomes {
		t.meter.spend(int(spent[i]))
		t.explored, t.undecided = t.explored+1, min(t.undecided, out.undecided)
		t.accept(out.found)
		t.remember(out.groups)
		slices.Reverse(out.children)
		t.open = append(t.open, out.children...)
	}
	t.seekAssistance()
	t.meter.look()
	t.open = slices.DeleteFunc(t.open, func(n *node) bool { return n.bound >= t.cutoff })
}

// remember keeps the groups that most recently gave cuts.
func (t *tree) remember(groups []set) {
	t.groups = slices.DeleteFunc(t.groups, func(g set) bool { return slices.Contains(groups, g) })
	t.groups = append(t.groups, groups...)
	t.groups = t.groups[max(0, len(t.groups)-maxGroups):]
}

// seekAssistance lets the caller look for a cheaper plan each time that the work has doubled.
func (t *tree) seekAssistance() {
	spent := t.meter.spent()
	if t.assist == nil || len(t.open) == 0 || t.meter.stopped() || spent < max(firstAssist, 2*t.assistedAt) {
		return
	}
	work := (spent - t.assistedAt) / assistShare
	found := t.assist(t.best, work)
	t.meter.spend(int(work))
	t.assistedAt = spent
	if slices.Equal(found.Shipped, t.shipped) {
		t.accept(found)
	}
}

// accept keeps a plan if it is cheaper than the best.
func (t *tree) accept(found *problem.Solution) {
	if found != nil && float64(found.Cost) < t.cutoff {
		t.best, t.cutoff = found, cutoffBelow(found)
		t.improved(t.best)
	}
}
