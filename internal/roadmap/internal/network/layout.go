package network

import (
	"cmp"
	"slices"

	"despacho/internal/roadmap/internal/extract"
	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/truck"
)

// junction numbers the places where edges meet.
type junction uint32

// layout is a region's roads cut at their junctions.
type layout struct {
	*extract.Region
	stretches []stretch // by edge, neighbours together
	junctions map[extract.Node]junction
	gated     []bool   // by junction
	firstExit []uint32 // by junction
	exits     []arc
}

// stretch is an edge as a part of its road.
type stretch struct {
	road        uint32
	first, last uint32 // among the road's nodes
	ends        [2]junction
	curve       uint64
}

func newLayout(region *extract.Region) *layout {
	l := &layout{Region: region}
	l.cut()
	slices.SortFunc(l.stretches, func(a, b stretch) int {
		return cmp.Or(cmp.Compare(a.curve, b.curve), cmp.Compare(a.road, b.road), cmp.Compare(a.first, b.first))
	})
	l.numberJunctions()
	l.listExits()
	return l
}

// cut ends an edge where roads meet, at a barrier, and before a node that the file lacks.
func (l *layout) cut() {
	const many = 2
	uses := make([]uint8, len(l.Points))
	for _, road := range l.Roads {
		for _, n := range l.Nodes(road.Run) {
			uses[n] = min(many, uses[n]+1)
		}
	}
	for n := range l.Passages {
		uses[n] = many
	}
	for r, road := range l.Roads {
		nodes, first := l.Nodes(road.Run), 0
		missing := func(i int) bool { return i == len(nodes) || l.Points[nodes[i]] == globe.Nowhere }
		for i := 1; i < len(nodes); i++ {
			switch {
			case missing(first) || i == first+1 && nodes[i] == nodes[first]:
				first = i
			case missing(i):
				first = i
			case uses[nodes[i]] == many || missing(i+1):
				middle := l.Points[nodes[(first+i)/2]]
				l.stretches = append(l.stretches, stretch{road: uint32(r), first: uint32(first), last: uint32(i), curve: middle.Curve()})
				first = i
			}
		}
	}
}

func (l *layout) numberJunctions() {
	l.junctions = make(map[extract.Node]junction, len(l.stretches)/2)
	for i := range l.stretches {
		nodes := l.nodesOf(uint32(i))
		for end, n := range [...]extract.Node{nodes[0], nodes[len(nodes)-1]} {
			j, known := l.junctions[n]
			// At a barrier each edge ends in a junction of its own.
			if !known || l.Passages[n] == truck.Blocked {
				j = junction(len(l.gated))
				l.junctions[n], l.gated = j, append(l.gated, l.Passages[n] == truck.Gated)
			}
			l.stretches[i].ends[end] = j
		}
	}
}

func (l *layout) listExits() {
	var open []arc
	for a := range arc(2 * len(l.stretches)) {
		if l.speed(a) > 0 {
			open = append(open, a)
		}
	}
	l.firstExit, l.exits = grouped(open, len(l.gated), func(a arc) uint32 { return uint32(l.tail(a)) })
}

// grouped sorts items by a key below size, and returns where each key's items start.
func grouped[T any](items []T, size int, key func(T) uint32) (first []uint32, sorted []T) {
	first, sorted = make([]uint32, size+1), make([]T, len(items))
	for _, item := range items {
		first[key(item)]++
	}
	for k := range size {
		first[k+1] += first[k]
	}
	for _, item := range slices.Backward(items) {
		first[key(item)]--
		sorted[first[key(item)]] = item
	}
	return first, sorted
}

func (l *layout) nodesOf(edge uint32) []extract.Node {
	s := &l.stretches[edge]
	return l.Nodes(l.Roads[s.road].Run)[s.first : s.last+1]
}

func (l *layout) lineOf(edge uint32, buffer globe.Line) globe.Line {
	line := buffer[:0]
	for _, n := range l.nodesOf(edge) {
		line = append(line, l.Points[n])
	}
	return line
}

func (l *layout) road(a arc) *extract.Road { return &l.Roads[l.stretches[a.edge()].road] }

func (l *layout) speed(a arc) truck.Kmh {
	if a.backward() {
		return l.road(a).Backward
	}
	return l.road(a).Forward
}

func (l *layout) tail(a arc) junction { return l.stretches[a.edge()].ends[a%2] }

func (l *layout) head(a arc) junction { return l.tail(a.reverse()) }

func (l *layout) exitsOf(j junction) []arc { return l.exits[l.firstExit[j]:l.firstExit[j+1]] }
