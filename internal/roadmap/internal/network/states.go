package network

import (
	"slices"

	"despacho/internal/roadmap/internal/hierarchy"
)

// states is an automaton over arcs, as Aho and Corasick's is over letters. The first states are the junctions. Each
// later one remembers the last arcs driven: the beginning of a forbidden run, or one arc after which a move may
// earn a penalty.
type states struct {
	*layout
	memories  []memory
	after     []hierarchy.Node // by arc: the state at its head, for a truck that remembers nothing earlier
	longer    map[step]hierarchy.Node
	forbidden map[step]bool
}

// step is an arc taken in a state.
type step struct {
	from hierarchy.Node
	arc  arc
}

// memory is the step that leads to a state. One that remembers a single arc starts at that arc's junction.
type memory = step

func newStates(l *layout) *states {
	s := &states{layout: l, after: make([]hierarchy.Node, 2*len(l.stretches)), longer: map[step]hierarchy.Node{}, forbidden: map[step]bool{}}
	for _, a := range l.exits {
		s.after[a] = hierarchy.Node(l.head(a))
		if l.road(a).Destination {
			s.remember(a)
		}
	}
	var approaches []arc
	for _, run := range l.forbiddenRuns() {
		last := len(run) - 1
		state := s.remember(run[0])
		for _, a := range run[1:last] {
			state = s.lengthen(step{state, a})
		}
		s.forbidden[step{state, run[last]}] = true
		approaches = append(approaches, run[last-1])
	}
	slices.Sort(approaches)
	s.rememberBeyond(slices.Compact(approaches))
	return s
}

func (s *states) count() int { return len(s.gated) + len(s.memories) }

func (s *states) memoryOf(state hierarchy.Node) (m memory, remembers bool) {
	if int(state) < len(s.gated) {
		return memory{}, false
	}
	return s.memories[int(state)-len(s.gated)], true
}

func (s *states) add(m memory) hierarchy.Node {
	s.memories = append(s.memories, m)
	return hierarchy.Node(s.count() - 1)
}

func (s *states) remember(a arc) hierarchy.Node {
	if _, remembers := s.memoryOf(s.after[a]); !remembers {
		s.after[a] = s.add(memory{hierarchy.Node(s.tail(a)), a})
	}
	return s.after[a]
}

func (s *states) lengthen(next step) hierarchy.Node {
	if _, known := s.longer[next]; !known {
		s.longer[next] = s.add(next)
	}
	return s.longer[next]
}

// rememberBeyond keeps a truck from dodging a restriction by turning round at a junction just past it. Turning round
// gains nothing anywhere else, so the rest of the map can do without the states, which would triple its size.
func (s *states) rememberBeyond(approaches []arc) {
	const fewest, most, inAll = 16, 96, 200_000
	reach := min(most, max(fewest, inAll/max(1, len(approaches))))
	var near []arc
	for _, approach := range approaches {
		near = append(near[:0], approach)
		for i := 0; i < len(near) && len(near) < reach; i++ {
			for _, next := range s.exitsOf(s.head(near[i])) {
				if next != near[i].reverse() && !slices.Contains(near, next) {
					near = append(near, next)
				}
			}
		}
		for _, a := range near {
			if s.speed(a.reverse()) > 0 {
				s.remember(a)
			}
		}
	}
}

// take returns the state after an arc, and whether the arc is allowed.
func (s *states) take(state hierarchy.Node, a arc) (next hierarchy.Node, allowed bool) {
	m, remembers := s.memoryOf(state)
	if !remembers {
		return s.after[a], true
	}
	next, allowed = s.take(s.shorter(m), a)
	if longer, known := s.longer[step{state, a}]; known {
		next = longer
	}
	return next, allowed && !s.forbidden[step{state, a}]
}

// shorter returns the state that has forgotten as few as it can of a memory's oldest arcs, but at least one.
func (s *states) shorter(m memory) hierarchy.Node {
	earlier, remembers := s.memoryOf(m.from)
	if !remembers {
		return hierarchy.Node(s.head(m.arc))
	}
	state, _ := s.take(s.shorter(earlier), m.arc)
	return state
}

// arcMove is a move with its arc.
type arcMove struct {
	move
	arc arc
}

// moves returns all lawful moves, and where each state's start.
func (s *states) moves() (first []uint32, moves []arcMove) {
	first, moves = make([]uint32, 1, s.count()+1), make([]arcMove, 0, len(s.exits)+3*len(s.memories))
	for state := range hierarchy.Node(s.count()) {
		m, remembers := s.memoryOf(state)
		at := junction(state)
		if remembers {
			at = s.head(m.arc)
		}
		start, goesOn := len(moves), false
		for _, a := range s.exitsOf(at) {
			next, allowed := s.take(state, a)
			if !allowed {
				continue
			}
			var penalty uint32
			inside := remembers && s.road(m.arc).Destination
			if !inside && (s.road(a).Destination || s.gated[at]) {
				penalty = entryPenalty
			}
			goesOn = goesOn || penalty == 0 && a != m.arc.reverse()
			moves = append(moves, arcMove{move{state, next, penalty}, a})
		}
		for i := start; i < len(moves); i++ {
			if remembers && goesOn && moves[i].arc == m.arc.reverse() {
				moves[i].penalty += uTurnPenalty
			}
		}
		first = append(first, uint32(len(moves)))
	}
	return first, moves
}
