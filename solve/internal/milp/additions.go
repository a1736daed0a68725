package milp

import "despacho/solve/internal/problem"

// instantStep is the time between stops below which a solver's tolerances could let constraint 9 pass a subtour.
const instantStep = 0.1

// bags makes every visit deliver something, in whole pieces. n_j_s_v counts truck v's pieces of s kg for customer j.
func (m *model) bags() {
	for j := range m.customers {
		cargo := m.cargo(j)
		dealt := make([]sum, len(cargo.Piles))
		for v := range m.trucks {
			var weight, pieces sum
			for i, pile := range cargo.Piles {
				n := name("n", j, int(pile.Size), v)
				weight, pieces, dealt[i] = weight.plus(float64(pile.Size), n), pieces.plus(1, n), dealt[i].plus(1, n)
				// Once the bags are placed, loose kilograms are a flow, which has a whole solution if it has any.
				if pile.Size > 1 {
					m.integers = append(m.integers, n)
				}
			}
			m.row(name("weight", j, v), weight.plus(-float64(cargo.Kg), f(j, v)), "=", 0)
			m.row(name("nonempty", j, v), pieces.plus(-1, m.arrivals(j, v)...), ">=", 0)
		}
		for i := 0; i < len(dealt) && len(dealt) > 1; i++ {
			m.row(name("bags", j, int(cargo.Piles[i].Size)), dealt[i], "=", float64(cargo.Piles[i].Count))
		}
	}
}

// breaks keeps unloadings out of closed and booked periods. w_j_n_v says that truck v comes after j's n-th break.
func (m *model) breaks() {
	for j := range m.customers {
		for n, period := range m.site(j).Breaks {
			for v := range m.trucks {
				w := name("w", j, n+1, v)
				m.binaries = append(m.binaries, w)
				before := total(b(j, v)).plus(-float64(period.From), m.arrivals(j, v)...).plus(float64(period.From-m.site(j).Last), w)
				m.row(name("before", j, n+1, v), before, "<=", 0)
				m.row(name("after", j, n+1, v), total(b(j, v)).plus(-float64(period.To), w), ">=", 0)
			}
		}
	}
}

func (m *model) returns() {
	if m.p.ReturnBy == problem.Never {
		return
	}
	for j := range m.customers {
		for v := range m.trucks {
			m.row(name("return", j, v), total(b(j, v)).plus(m.step(j, 0), x(j, 0, v)), "<=", float64(m.p.ReturnBy))
		}
	}
}

// sequence rules out subtours that take no time. u_j_v is customer j's place in truck v's route.
func (m *model) sequence() {
	stops := float64(len(m.sites) - 1)
	for i := range m.customers {
		for j := range m.customers {
			if i == j || m.step(i, j) >= instantStep {
				continue
			}
			for v := range m.trucks {
				m.row(name("sequence", i, j, v), total(name("u", i, v)).plus(-1, name("u", j, v)).plus(stops, x(i, j, v)), "<=", stops-1)
			}
		}
	}
}
