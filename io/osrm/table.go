package osrm

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"despacho/domain"
)

// point is a place in millionths of a degree, which is how OSRM holds it.
type point struct{ Lat, Lon int32 }

func pointOf(p domain.Point) point {
	return point{int32(math.Round(p.Lat * 1e6)), int32(math.Round(p.Lon * 1e6))}
}

func (p point) degrees() domain.Point {
	return domain.Point{Lat: float64(p.Lat) / 1e6, Lon: float64(p.Lon) / 1e6}
}

// String writes the longitude first, as the protocol does.
func (p point) String() string {
	return fmt.Sprintf("%.6f,%.6f", float64(p.Lon)/1e6, float64(p.Lat)/1e6)
}

// tenths are tenths of a metre or of a second, the precision of the server's answers.
type tenths int32

const (
	unknown  tenths = -1 // not asked for yet
	noRoute  tenths = -2
	negative tenths = -3 // the server's figure was below zero
)

// table is what the server has said about some distinct points. Today's come first.
type table struct {
	Points          []point
	ToRoad          []tenths   // how far each point was moved to reach a road
	Metres, Seconds [][]tenths // [from][to]
}

// newTable returns an empty table of the day's points, and each site's row in it. A customer that was not located
// shares the depot's row.
func newTable(day *domain.Day) (t *table, rows []int) {
	t = &table{}
	known := map[point]int{}
	for site := range domain.Site(len(day.Customers) + 1) {
		p := pointOf(*cmp.Or(day.PointOf(site), day.Depot.Point))
		if _, seen := known[p]; !seen {
			known[p] = len(t.Points)
			t.Points = append(t.Points, p)
		}
		rows = append(rows, known[p])
	}
	return t, rows
}

// recall takes over what an earlier table knows. Its other points join too, as far as there is room: asking for
// a new customer's pairs with all of them is what lets any later mix of known customers work offline.
func (t *table) recall(old *table) {
	const mostRemembered = 1000
	was := make(map[point]int, len(old.Points))
	for i, p := range old.Points {
		was[p] = i
	}
	today := t.Points
	for _, p := range old.Points {
		if len(t.Points) < mostRemembered && !slices.Contains(today, p) {
			t.Points = append(t.Points, p)
		}
	}
	blank := func() []tenths { return slices.Repeat([]tenths{unknown}, len(t.Points)) }
	t.ToRoad = blank()
	oldRows := make([]int, len(t.Points))
	for i, p := range t.Points {
		// A place off the map is asked for again, since the server may have a larger map by now.
		if row, found := was[p]; found && old.ToRoad[row] <= offTheMap {
			oldRows[i], t.ToRoad[i] = row, old.ToRoad[row]
		} else {
			oldRows[i] = -1
		}
	}
	for _, from := range oldRows {
		metres, seconds := blank(), blank()
		for j, to := range oldRows {
			if from >= 0 && to >= 0 && old.Metres[from][to] != unknown && old.Metres[from][to] != noRoute {
				metres[j], seconds[j] = old.Metres[from][to], old.Seconds[from][to]
			}
		}
		t.Metres, t.Seconds = append(t.Metres, metres), append(t.Seconds, seconds)
	}
}

// complete reports whether all pairs of the first n points have been answered.
func (t *table) complete(n int) bool {
	return !slices.ContainsFunc(t.Metres[:n], func(row []tenths) bool { return slices.Contains(row[:n], unknown) })
}

func (t *table) roads(rows []int, truckFactor float64) domain.Roads {
	roads := domain.Roads{FromServer: true}
	for _, from := range rows {
		km, minutes := make([]domain.Km, len(rows)), make([]domain.Minutes, len(rows))
		for j, to := range rows {
			metres, seconds := t.leg(from, to)
			km[j] = metres.km()
			minutes[j] = domain.Minutes(math.Round(float64(seconds)/600*truckFactor*1e4) / 1e4)
		}
		roads.Km, roads.Minutes = append(roads.Km, km), append(roads.Minutes, minutes)
	}
	return roads
}

// leg replaces a negative figure with that of the way back or, if that is negative too, with an estimate.
func (t *table) leg(from, to int) (metres, seconds tenths) {
	const detour, metresASecond = 1.4, 10
	straight := 1000 * float64(t.Points[from].degrees().DistanceTo(t.Points[to].degrees()))
	metres = firstKnown(t.Metres[from][to], t.Metres[to][from], toTenths(detour*straight))
	return metres, firstKnown(t.Seconds[from][to], t.Seconds[to][from], metres/metresASecond)
}

func firstKnown(figures ...tenths) tenths {
	return figures[slices.IndexFunc(figures, func(figure tenths) bool { return figure >= 0 })]
}

func (metres tenths) km() domain.Km { return domain.Km(metres) / 10_000 }
