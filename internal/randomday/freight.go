package randomday

import "despacho/domain"

// addFreight brings in the tariffs, the driver's day and the least part, each on some days.
func (m *maker) addFreight() {
	rules := &m.day.Rules
	rules.PayFloor, rules.LeastWaiting = m.oneIn(3), m.oneIn(4)
	if m.oneIn(2) {
		rules.MinPart = pick[domain.Kg](m, 1000, 1500, 2500, 4000)
	}
	if m.oneIn(2) {
		from := domain.At(pick(m, 10, 11, 11, 12), 0)
		rules.Meal = domain.Meal{Length: pick[domain.Minutes](m, 30, 60, 90), From: from, Until: from + pick[domain.Clock](m, 0, 60, 120, 180)}
	}
	for i := range m.day.Customers {
		m.day.Customers[i].PerTonne = pick[domain.TonneRate](m, 20, 28, 35, 35, 50)
	}
	terms := map[string]domain.Vehicle{}
	for i := range m.day.Vehicles {
		v := &m.day.Vehicles[i]
		if _, known := terms[v.Type]; !known || m.wildly(4) {
			terms[v.Type] = m.withTerms(*v)
		}
		like := terms[v.Type]
		v.Rate, v.Tariff, v.MaxDuty = like.Rate, like.Tariff, like.MaxDuty
		v.Tariff.PaidKg = min(v.Tariff.PaidKg, v.Capacity)
	}
}

func (m *maker) withTerms(v domain.Vehicle) domain.Vehicle {
	tariff := &v.Tariff
	if m.oneIn(2) {
		tariff.PerTrip, tariff.PerStop = pick[domain.Money](m, 0, 150, 2000), pick[domain.Money](m, 0, 45)
	}
	if m.oneIn(4) {
		tariff.Minimum = pick[domain.Money](m, 250, 520)
	}
	if m.oneIn(2) {
		tariff.Floor = domain.Floor{PerTrip: pick[domain.Money](m, 0, 200, 541.86), PerKm: 5.2177}
	}
	if m.oneIn(2) {
		tariff.ByTonne, tariff.PaidKg = true, v.Capacity*pick[domain.Kg](m, 0, 7, 10, 10)/10
		v.Rate = pick(m, 0, 0, v.Rate)
	}
	if m.oneIn(2) {
		v.MaxDuty = pick[domain.Minutes](m, 180, 240, 330, 420, 480, 600)
	}
	return v
}
