// Package hierarchy finds shortest paths in a directed graph with a contraction hierarchy (Geisberger and others,
// 2008), and tables of them with buckets (Knopp and others, 2007).
//
// Contraction stops where the rest of the graph has grown dense, as it does on a city grid with no main roads.
// That rest, the core, is crossed by Dijkstra's search, so the answers are exact either way.
package hierarchy

import (
	"math"
	"sync"

	"despacho/internal/roadmap/internal/section"
)

// Node numbers the graph's nodes from zero.
type Node uint32

// Weight is what is minimised along a path.
type Weight uint64

// Unreached is the weight where there is no path. It can be added to another without overflow.
const Unreached Weight = math.MaxUint64 / 4

// Arc leads from one node to another. Its Label, below 1<<31, names it in paths.
type Arc struct {
	Weight     Weight
	Tail, Head Node
	Label      uint32
}

// End is a node where a path may start or end, at a price.
type End struct {
	Node   Node
	Weight Weight
}

// link is an arc or a shortcut as one of its nodes holds it.
type link struct {
	weight Weight
	other  Node
	via    uint32 // an arc's label, or shortcut plus the node that is passed
}

const shortcut = 1 << 31

// side holds each node's links to the nodes above it.
type side struct {
	first []uint32
	links []link
}

func (s *side) of(n Node) []link { return s.links[s.first[n]:s.first[n+1]] }

// Hierarchy answers queries from any number of goroutines. Inside, nodes are numbered by rank, the core last.
type Hierarchy struct {
	rank     []Node
	up, down side // arcs that leave a node, and arcs that enter it; all of the core's are in up
	searches sync.Pool
}

// Sections returns what is stored of the hierarchy.
func (h *Hierarchy) Sections() []section.List {
	return []section.List{
		section.Of(&h.rank), section.Of(&h.up.first), section.Of(&h.up.links), section.Of(&h.down.first), section.Of(&h.down.links),
	}
}
