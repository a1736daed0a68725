package address

import (
	"cmp"
	"math"
	"slices"

	"despacho/internal/roadmap/internal/globe"
)

// finishAreas turns the dots of districts, CEPs and mentioned towns into discs.
func (b *Builder) finishAreas() {
	const leastDistrict, leastCEP, leastTown = 500, 300, 2000
	g := b.g
	mapped := map[draftKey]int{}
	for i, d := range g.districts {
		mapped[draftKey{d.town, b.keyOf(d.name)}] = i
	}
	for _, key := range sortedKeys(b.districtDots) {
		const enough = 20 // addresses tell a district's extent better than its one node
		d := b.districtDots[key]
		i, known := mapped[key]
		switch {
		case !known:
			g.districts = append(g.districts, district{disc: discAround(d.points, leastDistrict), name: d.name, town: key.town})
		case len(d.points) >= enough:
			g.districts[i].disc = discAround(d.points, leastDistrict)
		}
	}
	for key, d := range b.cepDots {
		g.ceps = append(g.ceps, cepArea{discAround(d.points, leastCEP), key.cep, key.town})
	}
	slices.SortFunc(g.ceps, func(a, b cepArea) int { return cmp.Or(cmp.Compare(a.cep, b.cep), cmp.Compare(a.town, b.town)) })
	for _, key := range sortedKeys(b.mentions) {
		d := b.mentions[key]
		g.towns = append(g.towns, town{disc: discAround(d.points, leastTown), name: d.name, source: byMention})
	}
}

// discAround centres on the point nearest to the median, and leaves out the farthest twentieth, which are often mistakes.
func discAround(points []globe.Point, least float64) disc {
	lats, lons := make([]int32, len(points)), make([]int32, len(points))
	for i, p := range points {
		lats[i], lons[i] = p.Lat, p.Lon
	}
	slices.Sort(lats)
	slices.Sort(lons)
	return discAt(nearestTo(globe.Point{Lat: lats[len(lats)/2], Lon: lons[len(lons)/2]}, points), points, least)
}

func discAt(centre globe.Point, points []globe.Point, least float64) disc {
	plane, distances := globe.PlaneAt(centre), make([]float64, 1, len(points)+1)
	for _, p := range points {
		distances = append(distances, plane.Metres(centre, p))
	}
	slices.Sort(distances)
	return disc{centre, float32(max(least, distances[len(distances)*19/20]))}
}

func nearestTo(p globe.Point, points []globe.Point) globe.Point {
	plane, nearest, least := globe.PlaneAt(p), points[0], math.Inf(1)
	for _, q := range points {
		if metres := plane.Metres(p, q); metres < least {
			nearest, least = q, metres
		}
	}
	return nearest
}
