package roadmap

import (
	"context"
	"math"
	"slices"

	"despacho/domain"
	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/network"
)

// How far, in metres, a place may lie from a road. Up to the first, it is taken to be a yard beside the road.
const farFromRoad, offTheMap = 1_000, 5_000

// Where the map has no road, a drive is reckoned as a straight line times a factor, at a speed in km/h.
const offRoadFactor, offRoadSpeed = 1.4, 35

// FarPlace is a place that lies over 1 km from the map's roads. That stretch is estimated.
type FarPlace struct {
	Customer  *domain.Customer // nil for the depot
	Distance  domain.Km
	OffTheMap bool // over 5 km
}

// place is a point with the stop that serves it.
type place struct {
	point globe.Point
	stop  network.Stop
}

func (m *Map) place(p domain.Point) place { return place{globe.At(p), m.roads.Snap(globe.At(p))} }

func (p place) offRoad() float64 {
	if p.stop.Off <= farFromRoad {
		return 0
	}
	return p.stop.Off
}

// acrossCountry reports whether two places are nearer to each other than to the map's roads.
func acrossCountry(from, to place) bool {
	return from.point.MetresTo(to.point) < from.offRoad()+to.offRoad()
}

// Covers returns a WrongRegion error if a depot at this point would be off the map.
func (m *Map) Covers(depot domain.Point) error {
	stop := m.place(depot).stop
	if stop.Off <= offTheMap {
		return nil
	}
	return &Error{Kind: WrongRegion, File: m.File, Distance: depot.DistanceTo(stop.At.Degrees())}
}

// Roads returns a day's matrices for a loaded truck, and the places that lie far from a road. A customer without a
// point gets the depot's row and column. Every error is an *Error, unless ctx ended.
func (m *Map) Roads(ctx context.Context, day *domain.Day, progress Progress) (domain.Roads, []FarPlace, error) {
	if day.Depot.Point == nil {
		return domain.Roads{}, nil, &Error{Kind: NoDepot, File: m.File}
	}
	err := m.Covers(*day.Depot.Point)
	if err != nil {
		return domain.Roads{}, nil, err
	}
	report := progress.within(Measuring, 0, 1)
	places, far := m.placesOf(day)
	stops := make([]network.Stop, len(places))
	for i, p := range places {
		stops[i] = p.stop
	}
	legs, err := m.roads.Table(ctx, stops, report)
	if err != nil {
		return domain.Roads{}, nil, err
	}
	roads := domain.Roads{FromMap: true}
	for i, from := range places {
		km, minutes := make([]domain.Km, len(places)), make([]domain.Minutes, len(places))
		for j, to := range places {
			km[j], minutes[j] = whole(from, to, legs[i][j])
		}
		roads.Km, roads.Minutes = append(roads.Km, km), append(roads.Minutes, minutes)
	}
	return roads, far, nil
}

func (m *Map) placesOf(day *domain.Day) (places []place, far []FarPlace) {
	for site := range domain.Site(len(day.Customers) + 1) {
		point := day.PointOf(site)
		if point == nil {
			places = append(places, places[domain.DepotSite])
			continue
		}
		p := m.place(*point)
		places = append(places, p)
		if p.offRoad() == 0 {
			continue
		}
		farPlace := FarPlace{Distance: point.DistanceTo(p.stop.At.Degrees()), OffTheMap: p.offRoad() > offTheMap}
		if site != domain.DepotSite {
			farPlace.Customer = &day.Customers[site-1]
		}
		far = append(far, farPlace)
	}
	return places, far
}

// whole adds the stretches off the map to a leg, and rounds it to a metre and a thousandth of a minute.
func whole(from, to place, leg network.Leg) (domain.Km, domain.Minutes) {
	straight := from.offRoad() + to.offRoad()
	if straight > 0 && acrossCountry(from, to) {
		leg, straight = network.Leg{}, from.point.MetresTo(to.point)
	}
	estimated := offRoadFactor * straight
	minutes := leg.Seconds/60 + estimated/1000/offRoadSpeed*60
	return domain.Km(math.Round(leg.Metres+estimated) / 1000), domain.Minutes(math.Round(1000*minutes) / 1000)
}

// Path returns the line of the drive that Roads measures, from the first point to the second.
func (m *Map) Path(from, to domain.Point) []domain.Point {
	start, end := m.place(from), m.place(to)
	if from == to || acrossCountry(start, end) {
		return []domain.Point{from, to}
	}
	return slices.Compact(slices.Concat([]domain.Point{from}, degrees(m.roads.Route(start.stop, end.stop)), []domain.Point{to}))
}

func degrees(line globe.Line) []domain.Point {
	points := make([]domain.Point, len(line))
	for i, p := range line {
		points[i] = p.Degrees()
	}
	return points
}
