package milp

import (
	"slices"

	"despacho/domain"
)

// The thesis pays by the kilometre. Under any other tariff the objective sums z_v, the cost of truck v's trip.
func z(v int) string { return name("z", v) }

// tariffs holds z_v at or above the agreed freight, the least charge and any floor that is paid.
func (m *model) tariffs() {
	if !m.p.Tariffs {
		return
	}
	for v := range m.trucks {
		vehicle := m.truck(v).Vehicle
		tariff := vehicle.Tariff
		agreed := total(z(v))
		if tariff.ByTonne {
			agreed = agreed.plus(-1, name("t", v))
			m.tonnes(v)
		}
		m.row(name("agreed", v), m.lessArcs(agreed, v, tariff.PerTrip, tariff.PerStop, vehicle.Rate, vehicle.Rate), ">=", 0)
		if tariff.Minimum > 0 {
			m.row(name("minimum", v), m.lessArcs(total(z(v)), v, tariff.Minimum, 0, 0, 0), ">=", 0)
		}
		if m.p.Day.Rules.PayFloor {
			m.row(name("floor", v), m.lessArcs(total(z(v)), v, tariff.Floor.PerTrip, 0, tariff.Floor.PerKm, 0), ">=", 0)
		}
	}
}

// lessArcs subtracts charges on truck v's arcs: for leaving the depot, for each further stop, and by the kilometre while
// loaded and on the way home.
func (m *model) lessArcs(s sum, v int, perTrip, perStop domain.Money, loaded, home domain.Rate) sum {
	for i := range m.nodes {
		for j := range m.nodes {
			switch km := m.leg(i, j).Km; {
			case i == j:
			case j == 0:
				s = s.plus(-float64(home.Over(km)), x(i, j, v))
			case i == 0:
				s = s.plus(-float64(perTrip+loaded.Over(km)), x(i, j, v))
			default:
				s = s.plus(-float64(perStop+loaded.Over(km)), x(i, j, v))
			}
		}
	}
	return s
}

// tonnes holds t_v at or above each visited customer's rate on the truck's load, and on the weight that it is paid for anyway.
func (m *model) tonnes(v int) {
	truck := m.truck(v)
	for j := range m.customers {
		rate, t := m.site(j).PerTonne, name("t", v)
		m.row(name("paid", j, v), total(t).plus(-float64(rate.For(truck.Vehicle.Tariff.PaidKg)), m.arrivals(j, v)...), ">=", 0)
		if !truck.ByLoad {
			continue
		}
		full := float64(rate.For(truck.Capacity))
		carried := total(t).plus(-full, m.arrivals(j, v)...)
		for i := range m.customers {
			carried = carried.plus(-float64(rate.For(m.cargo(i).Kg)), f(i, v))
		}
		m.row(name("tonnes", j, v), carried, ">=", -full)
	}
}

// leastParts makes each visit bring the least part or, where the whole cargo is lighter than that, all of it.
func (m *model) leastParts() {
	if m.p.Day.Rules.MinPart == 0 {
		return
	}
	for j := range m.customers {
		kg := m.cargo(j).Kg
		for v := range m.trucks {
			part := sum(nil).plus(float64(kg), f(j, v)).plus(-float64(min(kg, m.p.Day.Rules.MinPart)), m.arrivals(j, v)...)
			m.row(name("part", j, v), part, ">=", 0)
		}
	}
}

// drivers writes the duty limits and meals. r_v is when truck v is back.
func (m *model) drivers() {
	for v := range m.trucks {
		truck, r := m.truck(v), name("r", v)
		if !truck.DriverRules {
			continue
		}
		for j := range m.customers {
			latest := max(0, float64(m.site(j).Last))
			m.row(name("back", j, v), total(b(j, v)).plus(-1, r).plus(latest+m.step(j, 0), x(j, 0, v)), "<=", latest)
		}
		if truck.Vehicle.MaxDuty > 0 {
			m.row(name("duty", v), total(r).plus(-1, b(0, v)), "<=", float64(truck.Vehicle.MaxDuty))
		}
		if m.p.Day.Rules.ReturnByClose {
			m.row(name("home", v), total(r), "<=", float64(m.p.ReturnBy))
		}
		if m.p.Day.Rules.Meal.Length > 0 {
			m.meal(v)
		}
	}
}

// meal makes truck v eat on one arc (m_i_j_v), or leave after a meal's time (late_v), or be back before it (early_v).
func (m *model) meal(v int) {
	meal := m.p.Day.Rules.Meal
	length, fed, until := float64(meal.Length), float64(meal.From.Add(meal.Length)), float64(meal.Until)
	late, early, back := name("late", v), name("early", v), name("r", v)
	choices, horizon := []string{late, early}, fed
	for i := range m.nodes {
		latest := m.latestStart(i)
		for j := range m.nodes {
			if i == j {
				continue
			}
			eats, next := name("m", i, j, v), b(j, v)
			if j == 0 {
				next = back
			}
			choices, horizon = append(choices, eats), max(horizon, latest+m.step(i, j)+length)
			m.row(name("mealarc", i, j, v), total(eats).plus(-1, x(i, j, v)), "<=", 0)
			m.row(name("mealtime", i, j, v), total(b(i, v)).plus(-1, next).plus(latest+m.step(i, j)+length, eats), "<=", latest)
			m.row(name("mealfrom", i, j, v), total(next).plus(-fed, eats), ">=", 0)
			m.row(name("mealuntil", i, j, v), total(b(i, v)).plus(latest+float64(m.site(i).Service)-until, eats), "<=", latest)
		}
	}
	m.binaries = slices.Concat(m.binaries, choices)
	m.row(name("meal", v), total(choices...).plus(-1, m.departures(0, v)...), "=", 0)
	m.row(name("mealafter", v), total(b(0, v)).plus(-fed, late), ">=", 0)
	m.row(name("mealbefore", v), total(back).plus(horizon-until, early), "<=", horizon)
}

// latestStart is the most that b can be at a node.
func (m *model) latestStart(i int) float64 {
	if i == 0 {
		return float64(m.p.Day.Depot.Close)
	}
	return max(0, float64(m.site(i).Last))
}
