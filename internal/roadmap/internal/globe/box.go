package globe

import "math"

// Box is a rectangle of latitudes and longitudes, edges included.
type Box struct{ Min, Max Point }

// EmptyBox holds no point, and grows from the first one.
var EmptyBox = Box{Point{math.MaxInt32, math.MaxInt32}, Point{math.MinInt32, math.MinInt32}}

// BoxOf returns the smallest box that holds the points.
func BoxOf(points []Point) Box {
	box := EmptyBox
	for _, p := range points {
		box = box.Join(Box{p, p})
	}
	return box
}

// Join returns the smallest box that holds both.
func (b Box) Join(other Box) Box {
	return Box{
		Point{min(b.Min.Lat, other.Min.Lat), min(b.Min.Lon, other.Min.Lon)},
		Point{max(b.Max.Lat, other.Max.Lat), max(b.Max.Lon, other.Max.Lon)},
	}
}

// Meets reports whether the boxes share a point.
func (b Box) Meets(other Box) bool {
	return b.Min.Lat <= other.Max.Lat && other.Min.Lat <= b.Max.Lat && b.Min.Lon <= other.Max.Lon && other.Min.Lon <= b.Max.Lon
}

// Holds reports whether the point lies in the box.
func (b Box) Holds(p Point) bool { return b.Meets(Box{p, p}) }

// Nearest returns the point of the box that is nearest to p.
func (b Box) Nearest(p Point) Point {
	return Point{min(b.Max.Lat, max(b.Min.Lat, p.Lat)), min(b.Max.Lon, max(b.Min.Lon, p.Lon))}
}

// Centre returns the middle of the box.
func (b Box) Centre() Point { return b.Min.Towards(b.Max, 0.5) }

// Circle is the ground within a distance of a point.
type Circle struct {
	Centre Point
	Metres float64
}

// Holds reports whether the point lies in the circle.
func (c Circle) Holds(p Point) bool {
	north := math.Abs(float64(p.Lat)-float64(c.Centre.Lat)) * metresPerUnit
	return north <= c.Metres && c.Centre.MetresTo(p) <= c.Metres
}
