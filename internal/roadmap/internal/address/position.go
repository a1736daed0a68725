package address

import (
	"math"
	"slices"

	"despacho/domain"
	"despacho/internal/roadmap/internal/globe"
)

// spot is a point, with how it was found and how far off it may be.
type spot struct {
	globe.Circle
	precision domain.Precision
}

// Least radii, in metres.
const doorRadius, cornerRadius, streetRadius, localityRadius = 25, 80, 60, 2000

// covering returns the smallest circle around the points that is centred on one of them, or nearly the smallest.
func covering(points []globe.Point, margin float64) globe.Circle {
	centre := nearestTo(globe.BoxOf(points).Centre(), points)
	plane, farthest := globe.PlaneAt(centre), 0.0
	for _, p := range points {
		farthest = max(farthest, plane.Metres(centre, p))
	}
	return globe.Circle{Centre: centre, Metres: farthest + margin}
}

// atDoors returns the spot of houses that should be one, if they lie together.
func atDoors(houses []house) (spot, bool) {
	if len(houses) == 0 {
		return spot{}, false
	}
	const together = 200
	circle := covering(pointsOf(houses), doorRadius)
	return spot{circle, domain.ToNumber}, circle.Metres <= together
}

// clues are what an address says of where on its street it lies.
type clues struct {
	number, metres uint32
	cep            cep
	shops          []house
	corner         []globe.Point
	districts      []*district
}

// position returns the best spot that the clues give on the street.
func (s *site) position(c clues) spot {
	if s.rough {
		return spot{covering(s.points, localityRadius), domain.ToDistrict}
	}
	doors := s.housesWhere(func(h house) bool { return c.number != 0 && h.number == c.number && h.kind <= unordered })
	doors = narrowed(doors, func(h house) bool { return slices.Contains(c.shops, h) })
	doors = narrowed(doors, func(h house) bool { return h.cep == c.cep })
	doors = narrowed(doors, func(h house) bool { return h.kind == ordered })
	for _, houses := range [...][]house{doors, c.shops} {
		if found, ok := atDoors(houses); ok {
			return found
		}
	}
	number, kind := c.number, ordered
	if c.metres != 0 {
		number, kind = c.metres, kilometre
	}
	known := s.housesWhere(func(h house) bool { return number != 0 && h.number != 0 && h.kind == kind })
	between, bracketed := s.between(known, number)
	switch {
	case bracketed && (between.precision == domain.ToNumber || c.corner == nil):
		return between
	case c.corner != nil:
		return spot{covering(c.corner, cornerRadius), domain.ToStreet}
	}
	return spot{covering(s.stretch(c, known, number), streetRadius), domain.ToStreet}
}

// narrowed keeps the items that pass a test, unless none does.
func narrowed[T any](items []T, keep func(T) bool) []T {
	if !slices.ContainsFunc(items, keep) {
		return items
	}
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}

// between places a number between the nearest known ones, those of its own side if they are as good.
func (s *site) between(known []house, number uint32) (spot, bool) {
	below, above, found := neighbours(known, number)
	if !found {
		return spot{}, false
	}
	const aBlock = 150
	sameSide := narrowed(known, func(h house) bool { return h.number%2 == number%2 })
	if low, high, ok := neighbours(sameSide, number); ok && low.at.MetresTo(high.at) <= below.at.MetresTo(above.at)+aBlock {
		below, above = low, high
	}
	share := float64(number-below.number) / float64(max(1, above.number-below.number))
	gap := below.at.MetresTo(above.at)
	at := below.at.Towards(above.at, share)
	if gap > aBlock { // the street may bend
		at = s.onStreet(at, gap)
	}
	// Where numbers count metres, as most in Brazil do, the error is a small share of the gap.
	spread := max(share, 1-share)
	if counted := float64(above.number - below.number); gap > 0.6*counted && gap < 1.3*counted {
		spread = min(share, 1-share)/2 + 0.05
	}
	const vague = 400
	result := spot{globe.Circle{Centre: at, Metres: 2*doorRadius + spread*gap}, domain.ToNumber}
	if result.Metres > vague {
		result.precision = domain.ToStreet
	}
	return result, true
}

func neighbours(known []house, number uint32) (below, above house, found bool) {
	i, exact := slices.BinarySearchFunc(known, number, func(h house, n uint32) int { return int(h.number) - int(n) })
	switch {
	case exact && known[i].kind == kilometre:
		return known[i], known[i], true
	case exact || i == 0 || i == len(known): // an exact number here stands in two places
		return below, above, false
	}
	return known[i-1], known[i], true
}

// stretch returns the part of the street that the clues leave open.
func (s *site) stretch(c clues, known []house, number uint32) []globe.Point {
	points, plane := s.points, globe.PlaneAt(s.points[0])
	if len(known) > 0 {
		nearest, farthest := known[0], known[len(known)-1]
		if number > nearest.number {
			nearest, farthest = farthest, nearest
		}
		const slack, metresANumber = 150, 12 // where houses are counted rather than measured
		steps := math.Abs(float64(number) - float64(nearest.number))
		least, most := 0.5*steps-slack, max(1.3*steps, min(steps, 50)*metresANumber)+slack
		points = narrowed(points, func(p globe.Point) bool {
			metres := plane.Metres(p, nearest.at)
			return metres >= least && metres <= most && metres <= plane.Metres(p, farthest.at)+sampleStep
		})
	}
	if sameCEP := s.housesWhere(func(h house) bool { return c.cep != 0 && h.cep == c.cep && h.kind != rough }); sameCEP != nil {
		const beyondLastHouse = 200
		part := covering(pointsOf(sameCEP), beyondLastHouse)
		points = narrowed(points, func(p globe.Point) bool { return plane.Metres(p, part.Centre) <= part.Metres })
	}
	// Clerks stretch a district's borders, so it narrows only a street that runs well beyond it.
	const leeway = 500
	return narrowed(points, func(p globe.Point) bool {
		return slices.ContainsFunc(c.districts, func(d *district) bool { return d.beyond(p) <= leeway })
	})
}
