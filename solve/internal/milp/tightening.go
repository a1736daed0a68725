package milp

import (
	"cmp"
	"slices"

	"despacho/domain"
)

const largestCluster = 5

// tightening adds rows that change no optimum and spare the solver much branching.
func (m *model) tightening() {
	m.flows()
	m.clusters()
	for v := range m.trucks {
		for j := range m.customers {
			m.row(name("leaves", j, v), total(m.departures(0, v)...).plus(-1, m.departures(j, v)...), ">=", 0)
		}
	}
}

// flows makes the load on board follow the arcs driven. g_i_j_v is what truck v carries from i to j.
func (m *model) flows() {
	for v := range m.trucks {
		for j := range m.customers {
			var balance sum
			for i := range m.nodes {
				if i == j {
					continue
				}
				g := name("g", i, j, v)
				m.row(name("aboard", i, j, v), total(g).plus(-float64(m.truck(v).Capacity), x(i, j, v)), "<=", 0)
				balance = balance.plus(1, g)
				if i > 0 {
					balance = balance.plus(-1, name("g", j, i, v))
				}
			}
			m.row(name("unload", j, v), balance.plus(-float64(m.cargo(j).Kg), f(j, v)), "=", 0)
		}
	}
}

// clusters makes enough trucks enter each customer, alone and with its nearest neighbours, to hold their demand.
func (m *model) clusters() {
	everyone, seen := slices.Collect(m.customers), map[string]bool{}
	m.enter("enter_all", everyone)
	for j := range m.customers {
		near := slices.DeleteFunc(slices.Clone(everyone), func(i int) bool { return i == j })
		slices.SortStableFunc(near, func(a, b int) int { return cmp.Compare(m.leg(j, a).Km, m.leg(j, b).Km) })
		for size := range min(len(near), largestCluster) {
			cluster := slices.Sorted(slices.Values(append([]int{j}, near[:size]...)))
			if label := name("enter", cluster...); !seen[label] {
				seen[label] = true
				m.enter(label, cluster)
			}
		}
	}
}

func (m *model) enter(label string, cluster []int) {
	demand, largest := domain.Kg(0), domain.Kg(1)
	var entries sum
	for _, j := range cluster {
		demand += m.cargo(j).Kg
	}
	for v := range m.trucks {
		for _, j := range cluster {
			if !m.site(j).Admits[v-1] {
				continue
			}
			largest = max(largest, m.truck(v).Capacity)
			for i := range m.nodes {
				if !slices.Contains(cluster, i) {
					entries = entries.plus(1, x(i, j, v))
				}
			}
		}
	}
	m.row(label, entries, ">=", float64((demand+largest-1)/largest))
}
