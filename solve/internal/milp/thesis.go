package milp

// routing writes constraints 2 to 5.
func (m *model) routing() {
	for v := range m.trucks {
		m.row(name("c2", v), total(m.departures(0, v)...), "<=", 1)
	}
	for j := range m.customers {
		var visits sum
		for v := range m.trucks {
			var admitted float64
			if m.site(j).Admits[v-1] {
				admitted = 1
			}
			m.row(name("c3", j, v), total(m.arrivals(j, v)...), "<=", admitted)
			visits = visits.plus(1, m.arrivals(j, v)...)
		}
		m.row(name("c4", j), visits, "<=", float64(m.site(j).Visits))
	}
	for p := range m.nodes {
		for v := range m.trucks {
			m.row(name("c5", p, v), total(m.arrivals(p, v)...).plus(-1, m.departures(p, v)...), "=", 0)
		}
	}
}

// loads writes constraints 6 to 8.
func (m *model) loads() {
	for v := range m.trucks {
		var load sum
		for j := range m.customers {
			load = load.plus(float64(m.cargo(j).Kg), f(j, v))
		}
		m.row(name("c6", v), load, "<=", float64(m.truck(v).Capacity))
	}
	for j := range m.customers {
		var shares sum
		for v := range m.trucks {
			shares = shares.plus(1, f(j, v))
			m.row(name("c8", j, v), total(m.arrivals(j, v)...).plus(-1, f(j, v)), ">=", 0)
		}
		m.row(name("c7", j), shares, "=", 1)
	}
}

// times writes constraints 9 to 13. Each big M is the most that its left side can reach when the arc is not driven,
// since b is 0 where a truck does not go.
func (m *model) times() {
	for v := range m.trucks {
		closing := float64(m.p.Day.Depot.Close)
		m.row(name("c11", v), total(b(0, v)), "<=", closing)
		for j := range m.customers {
			for i := range m.customers {
				if latest := max(0, float64(m.site(i).Last)); i != j {
					m.follow(name("c9", i, j, v), i, j, v, latest)
				}
			}
			m.follow(name("c10", j, v), 0, j, v, closing)
			m.row(name("c12", j, v), total(b(j, v)).plus(-float64(m.site(j).Open), m.arrivals(j, v)...), ">=", 0)
			m.row(name("c13", j, v), total(b(j, v)).plus(-float64(m.site(j).Last), m.arrivals(j, v)...), "<=", 0)
		}
	}
}

func (m *model) follow(label string, i, j, v int, latest float64) {
	m.row(label, total(b(i, v)).plus(-1, b(j, v)).plus(latest+m.step(i, j), x(i, j, v)), "<=", latest)
}

// step returns the minutes from starting at i to arriving at j.
func (m *model) step(i, j int) float64 { return float64(m.site(i).Service + m.leg(i, j).Drive) }

// docks writes constraints 14 to 17, for the customers at which two trucks could meet.
func (m *model) docks() {
	for j := range m.customers {
		s := m.site(j)
		others := float64(min(s.Visits, len(m.p.Trucks)) - 1)
		if !s.Dock || others < 1 {
			continue
		}
		for v := range m.trucks {
			var ahead, behind sum
			for k := range m.trucks {
				if k == v {
					continue
				}
				ahead, behind, m.binaries = ahead.plus(1, y(j, v, k)), behind.plus(1, y(j, k, v)), append(m.binaries, y(j, v, k))
				wait := total(b(j, k)).plus(-1, b(j, v)).plus(float64(s.Last.Add(s.Service)), y(j, k, v))
				m.row(name("c14", j, k, v), wait, "<=", float64(s.Last))
				if v < k {
					ordered := total(y(j, v, k), y(j, k, v)).plus(-1, m.arrivals(j, v)...).plus(-1, m.arrivals(j, k)...)
					m.row(name("c17", j, v, k), ordered, ">=", -1)
				}
			}
			m.row(name("c15", j, v), ahead.plus(-others, m.arrivals(j, v)...), "<=", 0)
			m.row(name("c16", j, v), behind.plus(-others, m.arrivals(j, v)...), "<=", 0)
		}
	}
}
