package problem

import (
	"math"

	"despacho/domain"
)

// Cost prices a truck's trip. All methods ask here.
func (p *Problem) Cost(truck int, trip domain.TripSummary) domain.Money {
	return p.Day.Rules.Freight(p.Trucks[truck].Vehicle, trip).Cost
}

// Summary measures a route.
func (p *Problem) Summary(visits []Stop) domain.TripSummary {
	trip, at := domain.TripSummary{Stops: len(visits)}, Depot
	for _, visit := range visits {
		trip.LoadedKm += p.Leg(at, visit.Site).Km
		trip.Load += visit.Kg
		trip.PerTonne = max(trip.PerTonne, p.Sites[visit.Site].PerTonne)
		at = visit.Site
	}
	trip.Km = trip.LoadedKm + p.Leg(at, Depot).Km
	return trip
}

// PaidUpTo returns the load, in kilograms, up to which a trip costs what it costs now, whatever is added. Each further
// tonne costs the trip's rate. It is infinite where the load makes no difference.
func (p *Problem) PaidUpTo(truck int, trip domain.TripSummary) float64 {
	if !p.Trucks[truck].ByLoad || trip.PerTonne == 0 {
		return math.Inf(1)
	}
	f := p.Day.Rules.Freight(p.Trucks[truck].Vehicle, trip)
	return float64(f.PaidKg) + float64((f.Cost-f.Agreed)/trip.PerTonne.For(1))
}

// FreeRoom is PaidUpTo as the whole kilograms that could be added, capacity aside.
func (p *Problem) FreeRoom(truck int, trip domain.TripSummary) domain.Kg {
	const plenty = 1 << 50
	return domain.Kg(min(plenty, p.PaidUpTo(truck, trip))) - trip.Load
}
