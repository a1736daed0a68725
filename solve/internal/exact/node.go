package exact

import (
	"math"
	"slices"

	"despacho/solve/internal/problem"
)

var (
	wholeEvery    = 5
	slackness     = 0.1
	leewayShare   = 0.03
	rootCutRounds = 20
	nodeCutRounds = 2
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
	out := outcome{undecided: math.Inf(1)}
	w.bound, w.cutoff = n.bound-n.delay, cutoff-n.delay
	w.leeway = leewayShare * w.penalty / penaltyFactor
	w.inherit(n.from, n.branch)
	w.slackness, w.cutGroups = slackness, nil
	used, solved := w.tighten(n)
	if solved && w.bound < w.cutoff && len(w.choices(used)) == 0 {
		w.slackness = 0
		used, solved = w.tighten(n)
	}
	out.groups = w.cutGroups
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
			served := w.visitors()
			cuts = w.visitCuts(served)
			if rounds > 0 {
				for _, v := range slices.Concat(w.capacityCuts(used, w.groups, w.meter), w.partnerCuts(served), w.tripleCuts()) {
					cuts = append(cuts, v.row)
				}
			}
		}
		if len(cuts) == 0 && whole {
			return used, true
		}
		if len(cuts) > 0 {
			rounds--
		}
		whole = len(cuts) == 0 || rounds%wholeEvery == 0
		for _, cut := range cuts {
			w.addRow(cut, 0)
			if cut.purpose == tripsRow {
				w.cutGroups = append(w.cutGroups, cut.some)
			}
		}
	}
	return nil, false
}
