package domain

import (
	"cmp"
	"math"
)

const earthRadius Km = 6371.0088

// Site is a row or column of a day's matrices: the depot, then the customers in their order.
type Site int

// DepotSite is the depot's row and column.
const DepotSite Site = 0

// Point is a place on the globe, in degrees.
type Point struct{ Lat, Lon float64 }

// DistanceTo returns the great-circle distance between two points.
func (p Point) DistanceTo(q Point) Km {
	const radians = math.Pi / 180
	north := math.Sin((q.Lat - p.Lat) * radians / 2)
	east := math.Sin((q.Lon - p.Lon) * radians / 2)
	haversine := north*north + math.Cos(p.Lat*radians)*math.Cos(q.Lat*radians)*east*east
	return 2 * earthRadius * Km(math.Asin(math.Sqrt(min(1, haversine))))
}

// RoadSource says where a day's distances come from.
type RoadSource string

// The sources of distances.
const (
	StraightLines RoadSource = "straight"
	FileMatrix    RoadSource = "matrix"
	RoadServer    RoadSource = "osrm"
	RoadMap       RoadSource = "map"
)

// Roads are a day's optional matrices, indexed [from][to] by Site. They may be asymmetric and may break the
// triangle inequality.
type Roads struct {
	Km         [][]Km
	Minutes    [][]Minutes
	FromServer bool // they were asked of a road server
	FromMap    bool // they were worked out on a map file
}

// Computed reports whether a server or a map gave the matrices, so that they can be had again for other places.
func (r Roads) Computed() bool { return r.FromServer || r.FromMap }

// Source says where the distances come from.
func (r Roads) Source() RoadSource {
	switch {
	case r.Km == nil:
		return StraightLines
	case r.FromServer:
		return RoadServer
	case r.FromMap:
		return RoadMap
	}
	return FileMatrix
}

// PointOf returns the site's coordinates, or nil if it has none.
func (d *Day) PointOf(site Site) *Point {
	if site == DepotSite {
		return d.Depot.Point
	}
	return d.Customers[site-1].Point
}

// pointOrDepot lets a customer that was not located stand at the depot: no truck goes there, and it opens no short cut.
func (d *Day) pointOrDepot(site Site) Point { return *cmp.Or(d.PointOf(site), d.Depot.Point) }

// Leg returns the distance and the driving time from one site to another.
func (d *Day) Leg(from, to Site) (Km, Minutes) {
	var distance Km
	if d.Roads.Km != nil {
		distance = d.Roads.Km[from][to]
	} else {
		distance = d.pointOrDepot(from).DistanceTo(d.pointOrDepot(to)) * Km(d.Rules.RoadFactor)
	}
	if d.Roads.Minutes != nil {
		return distance, d.Roads.Minutes[from][to]
	}
	return distance, Minutes(float64(distance) * 60 / d.Rules.SpeedKmh)
}

// Precision says how a customer's point was found. The zero value means that it was given.
type Precision string

// The precisions, from the best to the worst.
const (
	AsGiven    Precision = "given"
	ToNumber   Precision = "number"
	ToStreet   Precision = "street"
	ToCEP      Precision = "cep"
	ToDistrict Precision = "district"
	ToTown     Precision = "town"
	NotLocated Precision = "none" // there is no point, and the customer's orders wait
)

// Known reports whether p is one of the precisions above.
func (p Precision) Known() bool {
	return p == AsGiven || p == NotLocated || p.FromMap()
}

// FromMap reports whether the point was found from an address.
func (p Precision) FromMap() bool { return p == ToNumber || p == ToStreet || p.Rough() }

// Rough reports whether the point marks only an area, so that the driver must go by the address.
func (p Precision) Rough() bool { return p == ToCEP || p == ToDistrict || p == ToTown }

// Metres is a short distance.
type Metres float64
