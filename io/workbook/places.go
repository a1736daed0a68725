package workbook

import (
	"math"
	"slices"
	"strconv"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/geo"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/table"
)

var placeFields = []column.Field{column.Latitude, column.Longitude, column.Location}

// readPoint returns a row's coordinates, or nil if they are bad. A pair or a link may stand in either's cell.
func readPoint(row table.Row) *domain.Point {
	for _, field := range placeFields[:2] {
		if c := row.Cell(field); c.Kind == grid.Text && len(c.Text) > len("-23.5,-47.5") {
			if point, kind := geo.Point(c.Text); kind == "" {
				return &point
			} else if kind == fault.ShortLink {
				row.Fail(field, kind)
				return nil
			}
		}
	}
	if row.Has(column.Location) && !row.Gives(column.Latitude, column.Longitude) {
		point, kind := geo.Point(row.Cell(column.Location).Text)
		if !row.Gives(column.Location) {
			kind = fault.Missing
		}
		if kind != "" {
			row.Fail(column.Location, kind)
			return nil
		}
		return &point
	}
	lat, latOK := readAngle(row, column.Latitude, 90)
	lon, lonOK := readAngle(row, column.Longitude, 180)
	if !latOK || !lonOK {
		return nil
	}
	return &domain.Point{Lat: lat, Lon: lon}
}

func readAngle(row table.Row, field column.Field, most float64) (float64, bool) {
	c := row.Cell(field)
	degrees, ok := c.Float(), c.Kind == grid.Number
	if n, isNumber := cell.ParseNumber(c); !ok && isNumber && n.Suffix == "" {
		// No angle has thousands, so of two readings the smaller counts.
		degrees, ok = slices.MinFunc([]float64{n.With(cell.Comma), n.With(cell.Point)}, func(a, b float64) int {
			return int(math.Copysign(1, math.Abs(a)-math.Abs(b)))
		}), true
	} else if !ok {
		degrees, _, ok = geo.Angle(c.Text)
	}
	ok = ok && math.Abs(degrees) <= most
	if !row.Gives(field) {
		row.Fail(field, fault.Missing)
	} else if !ok {
		row.Fail(field, fault.NotPlace)
	}
	return degrees, ok
}

// reportPlace blames the coordinate that is farther from where the point should be.
func reportPlace(row table.Row, point, near domain.Point, f fault.Fault) {
	field := column.Latitude
	switch {
	case !row.Gives(column.Latitude, column.Longitude):
		field = column.Location
	case f.Kind == fault.ZeroPlace && point.Lat != 0,
		f.Kind != fault.ZeroPlace && f.Kind != fault.SwappedPlace && math.Abs(point.Lon-near.Lon) > 2*math.Abs(point.Lat-near.Lat):
		field = column.Longitude
	}
	f = row.About(field, f)
	f.Field, f.Value = column.Location, written(point)
	*row.Problems = append(*row.Problems, f)
}

func written(p domain.Point) string {
	return strconv.FormatFloat(p.Lat, 'f', -1, 64) + ", " + strconv.FormatFloat(p.Lon, 'f', -1, 64)
}

// checkPlaces holds each customer's coordinates against the depot's. If the customers agree among themselves and
// not with the depot, it is the depot that is wrong.
func (m *importer) checkPlaces(shops []*shop, d depot) {
	home := m.day.Depot.Point
	if home == nil {
		return
	}
	placed := slices.DeleteFunc(slices.Clone(shops), func(s *shop) bool { return s.Point == nil })
	if row, given := d.rows.Giving(placeFields...); given && len(placed) > 2 {
		centre := middle(placed)
		doubt, _ := geo.Doubt(centre, *home)
		if doubt.Kind == fault.FarPlace && (geo.InBrazil(centre) || !geo.InBrazil(*home)) && allFar(placed, *home) {
			reportPlace(row, *home, centre, fault.Fault{Kind: fault.FarDepot, Amount: doubt.Amount})
			return
		}
	}
	for _, s := range placed {
		row, given := s.rows().Into(&s.faults).Giving(placeFields...)
		if doubt, doubtful := geo.Doubt(*s.Point, *home); doubtful && given {
			reportPlace(row, *s.Point, *home, doubt)
		} else if distance := s.Point.DistanceTo(*home); given && s.ordering && distance > geo.Reach/2 {
			reportPlace(row.Into(&m.warnings), *s.Point, *home, fault.Fault{Kind: fault.FarPlace, Amount: float64(distance)})
		}
	}
	m.warnOfPlaceholders(placed)
}

func allFar(shops []*shop, home domain.Point) bool {
	return !slices.ContainsFunc(shops, func(s *shop) bool { return s.Point.DistanceTo(home) <= geo.Reach })
}

// middle returns the median latitude and longitude.
func middle(shops []*shop) domain.Point {
	lats, lons := make([]float64, len(shops)), make([]float64, len(shops))
	for i, s := range shops {
		lats[i], lons[i] = s.Point.Lat, s.Point.Lon
	}
	slices.Sort(lats)
	slices.Sort(lons)
	return domain.Point{Lat: lats[len(lats)/2], Lon: lons[len(lons)/2]}
}

// crowd is how many customers at one point suggest a geocoder's default. Two may well share a yard.
const crowd = 3

func (m *importer) warnOfPlaceholders(shops []*shop) {
	count := map[domain.Point]int{}
	for _, s := range shops {
		count[*s.Point]++
	}
	for _, s := range shops {
		row, given := s.rows().Into(&m.warnings).Giving(placeFields...)
		if given && s.ordering && len(s.faults) == 0 && count[*s.Point] >= crowd {
			reportPlace(row, *s.Point, *s.Point, fault.Fault{Kind: fault.SharedPlace, Amount: float64(count[*s.Point])})
			delete(count, *s.Point)
		}
	}
}
