package address

import (
	"slices"

	"despacho/internal/roadmap/internal/globe"
)

// site is the ground of one street, or of the parts of one that differ a little in name.
type site struct {
	lines  []globe.Line
	houses []house       // by number
	points []globe.Point // all along it
	rough  bool          // it is known only by points of its locality
}

// sampleStep is the distance, in metres, between the points that stand for a street.
const sampleStep = 30

func (g *Gazetteer) siteOf(streets ...*street) *site {
	s := &site{}
	for _, part := range streets {
		s.lines, s.houses = append(s.lines, g.linesOf(part)...), append(s.houses, g.housesOf(part)...)
	}
	if len(streets) > 1 {
		slices.SortStableFunc(s.houses, func(a, b house) int { return int(a.number) - int(b.number) })
	}
	for _, line := range s.lines {
		s.points = line.AppendSamples(s.points, sampleStep)
	}
	s.points = append(s.points, pointsOf(s.housesWhere(func(h house) bool { return h.kind != rough }))...)
	if len(s.points) == 0 {
		s.points, s.rough = pointsOf(s.houses), true
	}
	return s
}

func (s *site) housesWhere(keep func(house) bool) (kept []house) {
	for _, h := range s.houses {
		if keep(h) {
			kept = append(kept, h)
		}
	}
	return kept
}

func pointsOf(houses []house) []globe.Point {
	points := make([]globe.Point, len(houses))
	for i, h := range houses {
		points[i] = h.at
	}
	return points
}

// meeting returns the site's points that lie within some metres of another's.
func (s *site) meeting(other *site, metres float64) (met []globe.Point) {
	plane, box := globe.PlaneAt(s.points[0]), globe.BoxOf(other.points)
	for _, p := range s.points {
		near := func(q globe.Point) bool { return plane.Metres(p, q) <= metres }
		if near(box.Nearest(p)) && slices.ContainsFunc(other.points, near) {
			met = append(met, p)
		}
	}
	return met
}

// onStreet moves a point onto the street's line, if one is near.
func (s *site) onStreet(p globe.Point, within float64) globe.Point {
	best := globe.Foot{Point: p, Off: within}
	for _, line := range s.lines {
		if foot := line.Foot(p); foot.Off < best.Off {
			best = foot
		}
	}
	return best.Point
}
