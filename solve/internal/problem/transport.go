package problem

import "despacho/domain"

// transport is a maximum flow of weight from sources into trucks.
type transport struct {
	room  []domain.Kg
	flow  [][]domain.Kg // [truck][source]
	limit func(source, truck int) domain.Kg

	viaSource []int // by truck, the source from which the path reached it
	viaTruck  []int // by source, the truck that it would leave
	queue     []int
}

const unreached = -2

func newTransport(sources int, room []domain.Kg, limit func(source, truck int) domain.Kg) *transport {
	t := &transport{
		room: room, flow: make([][]domain.Kg, len(room)), limit: limit,
		viaSource: make([]int, len(room)), viaTruck: make([]int, sources),
	}
	cells := make([]domain.Kg, sources*len(room))
	for truck := range t.flow {
		t.flow[truck] = cells[truck*sources : (truck+1)*sources]
	}
	return t
}

// send places up to kg more of a source, moving other sources aside, and returns how much it placed.
func (t *transport) send(source int, kg domain.Kg) domain.Kg {
	var sent domain.Kg
	for sent < kg {
		end := t.findPath(source)
		if end == NoTruck {
			break
		}
		amount := min(kg-sent, t.room[end])
		for truck := end; truck != NoTruck; truck = t.viaTruck[t.viaSource[truck]] {
			s := t.viaSource[truck]
			amount = min(amount, t.limit(s, truck)-t.flow[truck][s])
			if from := t.viaTruck[s]; from != NoTruck {
				amount = min(amount, t.flow[from][s])
			}
		}
		for truck := end; truck != NoTruck; truck = t.viaTruck[t.viaSource[truck]] {
			s := t.viaSource[truck]
			t.flow[truck][s] += amount
			if from := t.viaTruck[s]; from != NoTruck {
				t.flow[from][s] -= amount
			}
		}
		t.room[end] -= amount
		sent += amount
	}
	return sent
}

// withdraw takes kg of a source out again.
func (t *transport) withdraw(source int, kg domain.Kg) {
	for truck := 0; kg > 0; truck++ {
		amount := min(kg, t.flow[truck][source])
		t.flow[truck][source] -= amount
		t.room[truck] += amount
		kg -= amount
	}
}

// findPath searches breadth first for a truck with room, and returns it or NoTruck.
func (t *transport) findPath(source int) int {
	for i := range t.viaSource {
		t.viaSource[i] = unreached
	}
	for i := range t.viaTruck {
		t.viaTruck[i] = unreached
	}
	t.viaTruck[source] = NoTruck
	t.queue = t.queue[:0]
	end := t.reachFrom(source)
	for next := 0; end == NoTruck && next < len(t.queue); next++ {
		truck := t.queue[next]
		for s, kg := range t.flow[truck] {
			if kg > 0 && t.viaTruck[s] == unreached && end == NoTruck && len(t.queue) < len(t.room) {
				t.viaTruck[s] = truck
				end = t.reachFrom(s)
			}
		}
	}
	return end
}

func (t *transport) reachFrom(source int) int {
	for truck, via := range t.viaSource {
		if via == unreached && t.flow[truck][source] < t.limit(source, truck) {
			t.viaSource[truck] = source
			if t.room[truck] > 0 {
				return truck
			}
			t.queue = append(t.queue, truck)
		}
	}
	return NoTruck
}
