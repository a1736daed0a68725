package hierarchy

import (
	"context"
	"slices"
)

// Limits on the work of contraction. They change its speed and that of queries, never an answer.
const (
	densestCore   = 24  // mean arcs to a node at which contraction stops
	longestDetour = 200 // nodes that one search for a witness may settle
	glance        = 10  // and that it may settle only to estimate a priority
)

// The terms of a priority, and by how much a node may fall behind the next and still go first.
const perLevel, perArcRatio, leeway = 100, 1000, 200

// contraction is the graph of the nodes that are left. A contracted node keeps its links to those above it.
type contraction struct {
	out, in   [][]link
	arcs      int
	level     []uint16 // how many contracted nodes lie below
	witness   *search
	wanted    []Weight // for the heads of the node in hand, what a witness may weigh at most, plus one
	shortcuts []Arc    // those that the node in hand needs
	cutShort  bool     // a longer search might need fewer
}

// Contract builds the hierarchy of a graph.
func Contract(ctx context.Context, nodes int, arcs []Arc, progress func(done float64)) (*Hierarchy, error) {
	c := newContraction(nodes, arcs)
	var waiting queue
	for n := range Node(nodes) {
		if n%4096 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		waiting.push(entry{c.priority(n), n})
	}
	order := make([]Node, 0, nodes)
	for step := 0; len(waiting) > 0 && c.arcs <= densestCore*len(waiting); step++ {
		if step%256 == 0 {
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			// The last nodes take the longest, as the graph grows dense.
			progress((float64(len(order))/float64(nodes) + float64(c.arcs)/float64(densestCore*len(waiting))) / 2)
		}
		// A priority is brought up to date only when its node comes first.
		n := waiting.pop().node
		priority := c.priority(n)
		if len(waiting) > 0 && priority > waiting[0].key+leeway {
			waiting.push(entry{priority, n})
			continue
		}
		if c.cutShort {
			c.findShortcuts(n, longestDetour)
		}
		c.remove(n)
		order = append(order, n)
	}
	contracted := len(order)
	for _, e := range waiting {
		order = append(order, e.node)
		c.in[e.node] = nil
	}
	slices.Sort(order[contracted:])
	return c.ranked(order), nil
}

func newContraction(nodes int, arcs []Arc) *contraction {
	c := &contraction{
		out: make([][]link, nodes), in: make([][]link, nodes), level: make([]uint16, nodes),
		witness: newSearch(nodes), wanted: make([]Weight, nodes),
	}
	for _, a := range arcs {
		if a.Tail != a.Head {
			c.add(a)
		}
	}
	return c
}

// add keeps the lighter of parallel arcs.
func (c *contraction) add(a Arc) {
	i := indexOf(c.out[a.Tail], a.Head)
	switch {
	case i < 0:
		c.out[a.Tail] = append(c.out[a.Tail], link{a.Weight, a.Head, a.Label})
		c.in[a.Head] = append(c.in[a.Head], link{a.Weight, a.Tail, a.Label})
		c.arcs++
	case a.Weight < c.out[a.Tail][i].weight:
		c.out[a.Tail][i] = link{a.Weight, a.Head, a.Label}
		c.in[a.Head][indexOf(c.in[a.Head], a.Tail)] = link{a.Weight, a.Tail, a.Label}
	}
}

func indexOf(links []link, other Node) int {
	for i := range links {
		if links[i].other == other {
			return i
		}
	}
	return -1
}

func without(links []link, other Node) []link {
	links[indexOf(links, other)] = links[len(links)-1]
	return links[:len(links)-1]
}

// priority is low for a node whose removal adds few arcs, and that has few levels below it.
func (c *contraction) priority(n Node) Weight {
	c.findShortcuts(n, glance)
	removed := max(1, len(c.in[n])+len(c.out[n]))
	return Weight(perLevel*int(c.level[n]) + perArcRatio*len(c.shortcuts)/removed)
}

// remove contracts the node whose shortcuts were found last.
func (c *contraction) remove(n Node) {
	for _, to := range c.out[n] {
		c.in[to.other] = without(c.in[to.other], n)
		c.level[to.other] = max(c.level[to.other], c.level[n]+1)
	}
	for _, from := range c.in[n] {
		c.out[from.other] = without(c.out[from.other], n)
		c.level[from.other] = max(c.level[from.other], c.level[n]+1)
	}
	c.arcs -= len(c.out[n]) + len(c.in[n])
	for _, a := range c.shortcuts {
		c.add(a)
	}
}

// ranked renumbers the nodes in their order, which keeps the much-visited top ones together in memory.
func (c *contraction) ranked(order []Node) *Hierarchy {
	h := &Hierarchy{rank: make([]Node, len(order))}
	for rank, n := range order {
		h.rank[n] = Node(rank)
	}
	flatten := func(lists [][]link) side {
		total := 0
		for _, links := range lists {
			total += len(links)
		}
		s := side{make([]uint32, 1, len(order)+1), make([]link, 0, total)}
		for _, n := range order {
			for _, l := range lists[n] {
				l.other = h.rank[l.other]
				if l.via >= shortcut {
					l.via = shortcut | uint32(h.rank[l.via-shortcut])
				}
				s.links = append(s.links, l)
			}
			s.first = append(s.first, uint32(len(s.links)))
			lists[n] = nil
		}
		return s
	}
	h.up = flatten(c.out)
	h.down = flatten(c.in)
	return h
}
