package exact

import (
	"math"

	"despacho/solve/internal/problem"
)

const (
	rootCutRounds  = 20
	nodeCutRounds  = 2
	roundsPerBound = 5
	// slackness is the share of the gap by which a node's bound may stay below its program's optimum. The last
	// columns take the longest to find.
	slackness = 0.1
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
	groups   []set   // of its capacity cuts
	found    *problem.Solution
	// undecided is a bound on plans that are neither ruled out nor left to the children; it is infinite if there are none.
	undecided float64
}

// worker explores nodes on one thread.
type worker struct {
	master
	router *router
	// groups holds groups of shops that gave cuts in other nodes, and cutGroups those that did in this one.
	groups, cutGroups []set
}

// explore looks in a node for plans that cost less than the cutoff.
func (w *worker) explore(n *node, cutoff float64) outcome {
	w.bound, w.cutoff = n.bound-n.delay, cutoff-n.delay
	w.inherit(n.from, n.branch)
	w.slackness, w.cutGroups = slackness, nil
	used, choices, solved := w.tighten(n)
	if solved && w.bound < w.cutoff && len(choices) == 0 {
		// Whole trips are worth settling only if they are the program's very optimum.
		w.slackness = 0
		used, choices, solved = w.tighten(n)
	}
	out := outcome{undecided: math.Inf(1), groups: w.cutGroups}
	switch {
	case w.bound >= w.cutoff:
	case !solved:
		out.undecided = w.bound + n.delay
	default:
		child := node{from: w.forChildren(n.from), bound: w.bound + n.delay, depth: n.depth + 1, forced: n.forced, delay: n.delay}
		if len(choices) > 0 {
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

// tighten solves the node's program and adds cuts, and returns its solution with the ways to branch on it. It prices the
// whole pool when the shortlist gives no more cuts, and now and then before, so that an early end still has a bound.
func (w *worker) tighten(n *node) (used []usage, choices []choice, solved bool) {
	rounds := nodeCutRounds
	if n.depth == 0 {
		rounds = rootCutRounds
	}
	for whole := false; w.solve(whole); {
		if w.bound >= w.cutoff {
			return nil, nil, true
		}
		used = w.usages()
		cuts := w.separate(used, rounds > 0)
		if len(cuts) == 0 && whole {
			return used, w.choices(used), true
		}
		if len(cuts) > 0 {
			rounds--
		}
		whole = len(cuts) == 0 || rounds%roundsPerBound == 0
		for _, cut := range cuts {
			w.addRow(cut, 0)
		}
	}
	return nil, nil, false
}

// separate returns the visit limits that the solution breaks, and perhaps capacity cuts.
func (w *worker) separate(used []usage, capacity bool) (cuts []*row) {
	if w.lp.Objective() >= w.cutoff {
		return nil
	}
	if capacity {
		cuts = w.capacityCuts(used, w.groups, w.meter)
	}
	for _, cut := range cuts {
		w.cutGroups = append(w.cutGroups, cut.some)
	}
	return append(cuts, w.visitCuts()...)
}
