package exact

import (
	"math"

	"despacho/solve/internal/problem"
)

const (
	rootCutRounds = 40
	nodeCutRounds = 1
)

// node is the plans that obey a chain of branches.
type node struct {
	from   *relaxation
	branch *row
	bound  float64
	depth  int
	// forced lists the trips that branches have put in all of the node's plans, and delay is what the docks add to their cost.
	forced []trip
	delay  float64
}

// outcome is what became of a node.
type outcome struct {
	children []*node // the more promising first
	found    *problem.Solution
	// undecided is a bound on plans that are neither ruled out nor left to the children; it is infinite if there are none.
	undecided float64
}

// worker explores nodes on one thread.
type worker struct {
	master
	router  *router
	penalty float64
}

// explore looks in a node for plans that cost less than the cutoff.
func (w *worker) explore(n *node, cutoff float64) outcome {
	out := outcome{undecided: math.Inf(1)}
	w.bound, w.cutoff = n.bound-n.delay, cutoff-n.delay
	w.inherit(n.from, n.branch, w.penalty)
	used, solved := w.tighten(n)
	switch {
	case w.bound >= w.cutoff:
	case !solved:
		out.undecided = w.bound + n.delay
	default:
		child := node{from: w.forChildren(n.from), bound: w.bound + n.delay, depth: n.depth + 1, forced: n.forced, delay: n.delay}
		if choices := w.choices(used); len(choices) > 0 {
			for _, side := range w.strongest(choices) {
				out.children = append(out.children, child.with(side))
			}
			break
		}
		w.settle(child, used, cutoff, &out)
		if w.meter.stopped() {
			out.children, out.undecided = nil, child.bound
		}
	}
	return out
}

func (n node) with(branch *row) *node {
	n.branch = branch
	return &n
}

// tighten solves the node's program and adds cuts. It prices the whole pool only when the shortlist gives no more cuts.
func (w *worker) tighten(n *node) (used []usage, solved bool) {
	rounds := nodeCutRounds
	if n.depth == 0 {
		rounds = rootCutRounds
	}
	for whole := false; w.solve(whole); {
		if w.bound >= w.cutoff {
			return nil, true
		}
		used = w.usages()
		var cuts []*row
		if w.lp.Objective() < w.cutoff {
			cuts = w.visitCuts(used)
			if rounds > 0 {
				cuts = append(cuts, w.capacityCuts(used, w.meter)...)
			}
		}
		if len(cuts) == 0 && whole {
			return used, true
		}
		whole = len(cuts) == 0
		if !whole {
			rounds--
		}
		for _, cut := range cuts {
			w.addRow(cut)
		}
	}
	return nil, false
}
