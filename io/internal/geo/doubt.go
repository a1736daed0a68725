// Package geo reads coordinates as people paste them, and tells a believable place from a bad geocode.
package geo

import (
	"despacho/domain"
	"despacho/io/fault"
)

// Reach is the farthest that a customer can believably lie from the depot.
const Reach domain.Km = 500

// Doubt returns what is wrong with a customer's coordinates, if anything.
func Doubt(point, depot domain.Point) (fault.Fault, bool) {
	switch distance := point.DistanceTo(depot); {
	case distance <= Reach:
		return fault.Fault{}, false
	case point.Lat == 0 || point.Lon == 0:
		return fault.Fault{Kind: fault.ZeroPlace}, true
	case Swapped(point).DistanceTo(depot) <= Reach:
		return fault.Fault{Kind: fault.SwappedPlace}, true
	default:
		return fault.Fault{Kind: fault.FarPlace, Amount: float64(distance)}, true
	}
}

// Swapped returns the point with latitude and longitude exchanged.
func Swapped(p domain.Point) domain.Point { return domain.Point{Lat: p.Lon, Lon: p.Lat} }

// InBrazil reports whether the point lies in the box around Brazil.
func InBrazil(p domain.Point) bool { return p.Lat > -34 && p.Lat < 5.5 && p.Lon > -74 && p.Lon < -32 }
