package network

import (
	"cmp"
	"math"
	"slices"

	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/truck"
)

// fanOut is how many edges, or smaller boxes, a box holds.
const fanOut = 8

// box is a node of a packed R-tree over the edges. The leaves come first and the root last.
type box struct {
	globe.Box
	first, end uint32 // its children: edges for a leaf, else boxes
	class      uint32 // the most important within
}

func (n *Network) leaves() uint32 { return uint32((len(n.edges) + fanOut - 1) / fanOut) }

func (n *Network) root() uint32 { return uint32(len(n.boxes) - 1) }

func (n *Network) indexEdges() {
	group := func(first, end uint32, child func(i uint32) box) {
		for ; first < end; first += fanOut {
			parent := box{globe.EmptyBox, first, min(first+fanOut, end), math.MaxUint32}
			for i := parent.first; i < parent.end; i++ {
				c := child(i)
				parent.Box, parent.class = parent.Join(c.Box), min(parent.class, c.class)
			}
			n.boxes = append(n.boxes, parent)
		}
	}
	var line globe.Line
	group(0, uint32(len(n.edges)), func(e uint32) box {
		line = n.line(e, line)
		return box{Box: globe.BoxOf(line), class: uint32(n.edges[e].class)}
	})
	for first := uint32(0); len(n.boxes)-int(first) > 1; {
		end := uint32(len(n.boxes))
		group(first, end, func(i uint32) box { return n.boxes[i] })
		first = end
	}
}

// Bounds returns the box around all roads.
func (n *Network) Bounds() globe.Box { return n.boxes[n.root()].Box }

// near visits the edges that may lie within reach of a point, the nearer first. Each visit returns the reach from then on.
func (n *Network) near(p globe.Point, visit func(edge uint32) (reach float64)) {
	type child struct {
		box    uint32
		metres float64
	}
	plane, reach := globe.PlaneAt(p), math.Inf(1)
	var descend func(b uint32)
	descend = func(b uint32) {
		children := make([]child, 0, fanOut)
		for i := n.boxes[b].first; i < n.boxes[b].end; i++ {
			if b < n.leaves() {
				reach = visit(i)
			} else {
				children = append(children, child{i, plane.Metres(p, n.boxes[i].Nearest(p))})
			}
		}
		slices.SortFunc(children, func(a, b child) int { return cmp.Compare(a.metres, b.metres) })
		for _, c := range children {
			if c.metres <= reach {
				descend(c.box)
			}
		}
	}
	descend(n.root())
}

// Lines visits the roads of one class that cross a box, until visit returns false. The line is reused after each call.
func (n *Network) Lines(within globe.Box, class truck.Class, visit func(line globe.Line) bool) {
	var line globe.Line
	var descend func(b uint32) bool
	descend = func(b uint32) bool {
		if n.boxes[b].class > uint32(class) || !n.boxes[b].Meets(within) {
			return true
		}
		for i := n.boxes[b].first; i < n.boxes[b].end; i++ {
			more := true
			if b >= n.leaves() {
				more = descend(i)
			} else if n.edges[i].class == class {
				line = n.line(i, line)
				more = !globe.BoxOf(line).Meets(within) || visit(line)
			}
			if !more {
				return false
			}
		}
		return true
	}
	descend(n.root())
}
