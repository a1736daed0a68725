package hierarchy

// entry is a node in a queue.
type entry struct {
	key  Weight
	node Node
}

// queue is a heap with four children to a parent. container/heap would cost a call and an allocation a step.
type queue []entry

func (q *queue) push(e entry) {
	heap := append(*q, e)
	i := len(heap) - 1
	for i > 0 && heap[(i-1)/4].key > e.key {
		heap[i] = heap[(i-1)/4]
		i = (i - 1) / 4
	}
	heap[i] = e
	*q = heap
}

func (q *queue) pop() entry {
	heap := *q
	top, last := heap[0], heap[len(heap)-1]
	heap = heap[:len(heap)-1]
	*q = heap
	i := 0
	for child := 1; child < len(heap); child = 4*i + 1 {
		least := child
		for sibling := child + 1; sibling < min(child+4, len(heap)); sibling++ {
			if heap[sibling].key < heap[least].key {
				least = sibling
			}
		}
		if heap[least].key >= last.key {
			break
		}
		heap[i] = heap[least]
		i = least
	}
	if len(heap) > 0 {
		heap[i] = last
	}
	return top
}

// search is the state of Dijkstra's search, which is cleared in the time that it took.
type search struct {
	weight  []Weight
	reached []Node
	queue   queue
}

func newSearch(nodes int) *search {
	s := &search{weight: make([]Weight, nodes)}
	for i := range s.weight {
		s.weight[i] = Unreached
	}
	return s
}

func (s *search) clear() {
	for _, n := range s.reached {
		s.weight[n] = Unreached
	}
	s.reached, s.queue = s.reached[:0], s.queue[:0]
}

// reach records a better way to a node.
func (s *search) reach(n Node, weight Weight) {
	if s.weight[n] == Unreached {
		s.reached = append(s.reached, n)
	}
	s.weight[n] = weight
	s.queue.push(entry{weight, n})
}

// settle returns the nearest node that is not settled yet.
func (s *search) settle() (nearest entry, found bool) {
	for len(s.queue) > 0 {
		nearest = s.queue.pop()
		if nearest.key == s.weight[nearest.node] {
			return nearest, true
		}
	}
	return entry{}, false
}
