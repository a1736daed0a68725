// Package globe is the geometry of a map: compact points, boxes and lines.
package globe

import (
	"math"

	"despacho/domain"
)

const (
	unitsPerDegree = 1e7
	metresPerUnit  = 6371008.8 * math.Pi / 180 / unitsPerDegree
)

// Point is a place in ten-millionths of a degree, as OpenStreetMap holds it.
type Point struct{ Lat, Lon int32 }

// Nowhere stands for a node that a way names and the file lacks.
var Nowhere = Point{math.MinInt32, math.MinInt32}

// At returns the point for a place in degrees.
func At(p domain.Point) Point {
	return Point{int32(math.Round(p.Lat * unitsPerDegree)), int32(math.Round(p.Lon * unitsPerDegree))}
}

// Degrees is the inverse of At.
func (p Point) Degrees() domain.Point {
	return domain.Point{Lat: float64(p.Lat) / unitsPerDegree, Lon: float64(p.Lon) / unitsPerDegree}
}

// MetresTo returns the distance on a plane that touches the globe between the points, which is exact enough within a region.
func (p Point) MetresTo(q Point) float64 { return PlaneAt(p.Towards(q, 0.5)).Metres(p, q) }

// Towards returns the point at a share of the way to q.
func (p Point) Towards(q Point, share float64) Point {
	between := func(a, b int32) int32 { return int32(math.Round(float64(a) + share*(float64(b)-float64(a)))) }
	return Point{between(p.Lat, q.Lat), between(p.Lon, q.Lon)}
}

// Curve returns the point's position on a Z-order curve. Sorting by it keeps neighbours together.
func (p Point) Curve() uint64 {
	spread := func(v int32) uint64 {
		x := uint64(uint32(v) ^ 1<<31)
		x = (x | x<<16) & 0x0000ffff0000ffff
		x = (x | x<<8) & 0x00ff00ff00ff00ff
		x = (x | x<<4) & 0x0f0f0f0f0f0f0f0f
		x = (x | x<<2) & 0x3333333333333333
		return (x | x<<1) & 0x5555555555555555
	}
	return spread(p.Lat)<<1 | spread(p.Lon)
}

// Cell is a square of a grid over the globe.
type Cell struct{ Row, Column int32 }

// Cell returns the square that holds the point, in a grid whose rows are this many metres high.
func (p Point) Cell(metres float64) Cell {
	side := metres / metresPerUnit
	return Cell{int32(math.Floor(float64(p.Lat) / side)), int32(math.Floor(float64(p.Lon) / side))}
}

// Around returns the cell and its eight neighbours.
func (c Cell) Around() (cells [9]Cell) {
	for i := range int32(len(cells)) {
		cells[i] = Cell{c.Row + (i/3+1)%3 - 1, c.Column + (i+1)%3 - 1}
	}
	return cells
}

// Plane measures distances near one latitude.
type Plane struct{ metresEast float64 }

// PlaneAt returns the plane that touches the globe at p.
func PlaneAt(p Point) Plane {
	return Plane{metresPerUnit * math.Cos(float64(p.Lat)/unitsPerDegree*math.Pi/180)}
}

func (f Plane) offset(from, to Point) (east, north float64) {
	return (float64(to.Lon) - float64(from.Lon)) * f.metresEast, (float64(to.Lat) - float64(from.Lat)) * metresPerUnit
}

// Metres returns the distance between two points.
func (f Plane) Metres(p, q Point) float64 {
	east, north := f.offset(p, q)
	return math.Sqrt(east*east + north*north)
}

// Foot returns the point of the segment from a to b that is nearest to p.
func (f Plane) Foot(p, a, b Point) Point {
	alongEast, alongNorth := f.offset(a, b)
	east, north := f.offset(a, p)
	squared := alongEast*alongEast + alongNorth*alongNorth
	if squared == 0 {
		return a
	}
	return a.Towards(b, min(1, max(0, (east*alongEast+north*alongNorth)/squared)))
}
