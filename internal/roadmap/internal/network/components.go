package network

import "despacho/internal/roadmap/internal/hierarchy"

// components numbers, from 1, the sets of states that can all reach each other. It is Tarjan's algorithm with a
// stack of its own, since a region's roads run a million deep.
func components(first []uint32, moves []arcMove) (component []uint32, count uint32) {
	type frame struct {
		state hierarchy.Node
		next  uint32 // the move to try
	}
	size := len(first) - 1
	component = make([]uint32, size)
	order, lowest := make([]uint32, size), make([]uint32, size)
	var path []frame
	var open []hierarchy.Node
	var visited uint32
	enter := func(state hierarchy.Node) {
		visited++
		order[state], lowest[state] = visited, visited
		path, open = append(path, frame{state, first[state]}), append(open, state)
	}
	for root := range hierarchy.Node(size) {
		if order[root] == 0 {
			enter(root)
		}
		for len(path) > 0 {
			top := &path[len(path)-1]
			state := top.state
			if top.next < first[state+1] {
				to := moves[top.next].to
				if order[to] == 0 {
					enter(to) // the move is looked at again on the way back
					continue
				}
				if component[to] == 0 {
					lowest[state] = min(lowest[state], lowest[to])
				}
				top.next++
				continue
			}
			path = path[:len(path)-1]
			if lowest[state] == order[state] {
				count++
				for component[state] == 0 {
					component[open[len(open)-1]] = count
					open = open[:len(open)-1]
				}
			}
		}
	}
	return component, count
}
