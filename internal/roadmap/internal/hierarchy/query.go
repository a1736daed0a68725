package hierarchy

import (
	"context"
	"runtime"
	"slices"
	"sync"
)

// climb searches upwards from the ends along one side, and visits each node that may lie on a shortest path, nearest
// first, until visit returns false. If it is given parents, it notes there how each node was reached.
func (h *Hierarchy) climb(ends []End, along, against *side, parents map[Node]link, visit func(Node, Weight) bool) {
	s, pooled := h.searches.Get().(*search)
	if !pooled {
		s = newSearch(len(h.rank))
	}
	defer h.searches.Put(s)
	s.clear()
	for _, end := range ends {
		if end.Weight < s.weight[h.rank[end.Node]] {
			s.reach(h.rank[end.Node], end.Weight)
		}
	}
	for {
		at, found := s.settle()
		if !found {
			return
		}
		// A node that is nearer from above is on no shortest path ("stall on demand").
		if slices.ContainsFunc(against.of(at.node), func(l link) bool { return s.weight[l.other]+l.weight < at.key }) {
			continue
		}
		if !visit(at.node, at.key) {
			return
		}
		for _, l := range along.of(at.node) {
			if at.key+l.weight >= s.weight[l.other] {
				continue
			}
			s.reach(l.other, at.key+l.weight)
			if parents != nil {
				parents[l.other] = link{l.weight, at.node, l.via}
			}
		}
	}
}

// bucketed is a target's weight from the node in whose bucket it lies.
type bucketed struct {
	weight Weight
	target int
}

// Table returns the weight of the lightest path from each source to each target.
func (h *Hierarchy) Table(ctx context.Context, sources, targets [][]End, progress func(done float64)) ([][]Weight, error) {
	buckets, bucketOf := [][]bucketed{nil}, make([]uint32, len(h.rank))
	for target, ends := range targets {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		h.climb(ends, &h.down, &h.up, nil, func(n Node, weight Weight) bool {
			if bucketOf[n] == 0 {
				bucketOf[n] = uint32(len(buckets))
				buckets = append(buckets, nil)
			}
			buckets[bucketOf[n]] = append(buckets[bucketOf[n]], bucketed{weight, target})
			return true
		})
	}
	table := make([][]Weight, len(sources))
	fillRow := func(source int) {
		row := slices.Repeat([]Weight{Unreached}, len(targets))
		h.climb(sources[source], &h.up, &h.down, nil, func(n Node, weight Weight) bool {
			for _, b := range buckets[bucketOf[n]] {
				row[b.target] = min(row[b.target], weight+b.weight)
			}
			return true
		})
		table[source] = row
	}
	due := make(chan int)
	var workers sync.WaitGroup
	for range min(4, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for source := range due {
				fillRow(source)
			}
		})
	}
	for source := 0; source < len(sources) && ctx.Err() == nil; source++ {
		due <- source
		progress(float64(source+1) / float64(len(sources)))
	}
	close(due)
	workers.Wait()
	return table, ctx.Err()
}

// Path is a lightest path between two sets of ends.
type Path struct {
	Weight      Weight // Unreached if there is none
	First, Last Node
	Labels      []uint32 // of its arcs
}

// Path returns the lightest path from any of the sources to any of the targets.
func (h *Hierarchy) Path(sources, targets []End) Path {
	toTarget, before, after := map[Node]Weight{}, map[Node]link{}, map[Node]link{}
	h.climb(targets, &h.down, &h.up, after, func(n Node, weight Weight) bool {
		toTarget[n] = weight
		return true
	})
	path, top := Path{Weight: Unreached}, Node(0)
	h.climb(sources, &h.up, &h.down, before, func(n Node, weight Weight) bool {
		rest, met := toTarget[n]
		if met && weight+rest < path.Weight {
			path.Weight, top = weight+rest, n
		}
		return weight < path.Weight
	})
	if path.Weight == Unreached {
		return path
	}
	rising, falling := trace(top, before), trace(top, after)
	for i := len(rising) - 1; i > 0; i-- {
		path.Labels = h.unpack(path.Labels, rising[i], rising[i-1], before[rising[i-1]].via)
	}
	for i := 1; i < len(falling); i++ {
		path.Labels = h.unpack(path.Labels, falling[i-1], falling[i], after[falling[i-1]].via)
	}
	path.First, path.Last = h.endRanked(sources, rising[len(rising)-1]), h.endRanked(targets, falling[len(falling)-1])
	return path
}

// trace returns the nodes from n back to where its search began.
func trace(n Node, parents map[Node]link) []Node {
	nodes := []Node{n}
	for {
		parent, has := parents[nodes[len(nodes)-1]]
		if !has {
			return nodes
		}
		nodes = append(nodes, parent.other)
	}
}

func (h *Hierarchy) endRanked(ends []End, rank Node) Node {
	return ends[slices.IndexFunc(ends, func(e End) bool { return h.rank[e.Node] == rank })].Node
}

func (h *Hierarchy) unpack(labels []uint32, tail, head Node, via uint32) []uint32 {
	if via < shortcut {
		return append(labels, via)
	}
	middle := Node(via - shortcut)
	in, out := h.down.of(middle), h.up.of(middle)
	labels = h.unpack(labels, tail, middle, in[indexOf(in, tail)].via)
	return h.unpack(labels, middle, head, out[indexOf(out, head)].via)
}
