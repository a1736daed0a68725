package source

import (
	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/geo"
)

// ParsePoint reads pasted coordinates, in decimals or in degrees, minutes and seconds, or a link of Google Maps,
// OpenStreetMap, Waze, Apple or Bing, or a geo: address. It asks nothing of the network, so a shortened link is
// refused. Given the depot, it also refuses a point that is zero, swapped or far from it. Its error is a fault.List.
func ParsePoint(text string, depot *domain.Point) (domain.Point, error) {
	point, kind := geo.Point(text)
	problem := fault.Fault{Kind: kind}
	if kind == "" && depot != nil {
		problem, _ = geo.Doubt(point, *depot)
	}
	if problem.Kind == "" {
		return point, nil
	}
	problem.Field, problem.Value = column.Location, text
	return domain.Point{}, fault.List{problem}
}
