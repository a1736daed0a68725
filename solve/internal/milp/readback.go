package milp

import (
	"math"
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// solution reads the routes out of the variables' values. It returns nil unless they make a plan that passes the checker.
func (m *model) solution(values map[string]float64) *problem.Solution {
	var routes []problem.Route
	served := map[int]bool{}
	for v := range m.trucks {
		route := problem.Route{Truck: v - 1}
		for j := m.next(values, 0, v); j != 0 && len(route.Stops) < len(m.sites); j = m.next(values, j, v) {
			kg := domain.Kg(math.Round(values[f(j, v)] * float64(m.cargo(j).Kg)))
			route.Stops = append(route.Stops, problem.Stop{Site: m.sites[j], Kg: kg, Start: domain.Clock(values[b(j, v)])})
			served[j] = true
		}
		if len(route.Stops) > 0 {
			routes = append(routes, route)
		}
	}
	if len(served) < len(m.sites)-1 || slices.ContainsFunc(routes, func(r problem.Route) bool { return len(r.Stops) == len(m.sites) }) {
		return nil
	}
	s := m.p.NewSolution(m.shipped, routes)
	if _, err := m.p.Plan(s, domain.MILP); err != nil {
		return nil
	}
	return s
}

// next returns where truck v drives from node i: the depot, if nowhere else.
func (m *model) next(values map[string]float64, i, v int) int {
	for j := range m.customers {
		if values[x(i, j, v)] > 0.5 {
			return j
		}
	}
	return 0
}
