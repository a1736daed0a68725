package workbook

import (
	"math"
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
)

// roads are the day's matrices. Either may be nil.
type roads struct {
	day         *domain.Day
	km, minutes *matrix
	source      domain.Roads // only for where they came from
}

func (m *importer) hasDistances() bool {
	return m.sheetFor(column.Distance) != nil || m.BookDay != nil && m.BookDay.Roads.Km != nil
}

// readRoads finds the matrices, and gives each ordering customer the faults of its legs.
func (m *importer) readRoads(shops *directory) *roads {
	r := &roads{day: m.day}
	if m.BookDay != nil {
		known := m.BookDay.Roads
		r.km, r.minutes, r.source = dayMatrix(m, known.Km, shops), dayMatrix(m, known.Minutes, shops), known
	}
	if sheet := m.sheetFor(column.Distance); sheet != nil {
		r.km, r.source = m.readMatrix(sheet, column.Distance, shops), domain.Roads{}
	}
	if sheet := m.sheetFor(column.DrivingTime); sheet != nil {
		r.minutes = m.readMatrix(sheet, column.DrivingTime, shops)
	}
	placed := m.day.Depot.Point != nil && !slices.ContainsFunc(shops.ordering, func(s *shop) bool { return s.Point == nil && len(s.faults) == 0 })
	estimated := map[*shop]bool{}
	for _, x := range []*matrix{r.km, r.minutes} {
		if x == nil {
			continue
		}
		sites := []*shop{nil}
		for _, s := range shops.ordering {
			switch row := s.lines[0].row; {
			case x.has(s):
				sites = append(sites, s)
			case s.Unlocated() && m.day.Depot.Point != nil: // no truck goes there
			case !s.added || !placed:
				row.Into(&s.faults).Report(identifier(row), fault.Fault{Kind: fault.NotInMatrix, Other: x.place})
			case !estimated[s]:
				estimated[s], m.warnings = true, append(m.warnings, row.About(identifier(row), fault.Fault{Kind: fault.EstimatedRoads}))
			}
		}
		x.blame(sites)
	}
	m.checkMatrices(r, shops)
	return r
}

// fromDepot returns the kilometres to a customer, or NaN if they are not known.
func (r *roads) fromDepot(s *shop) float64 {
	if r.km != nil && r.km.has(s) && r.km.has(nil) {
		km, _ := r.km.leg(nil, s)
		return km
	}
	return r.straight(nil, s) * r.day.Rules.RoadFactor
}

// straight returns the kilometres between two sites as the crow flies, or NaN if one has no point.
func (r *roads) straight(from, to *shop) float64 {
	points := [2]*domain.Point{r.day.Depot.Point, r.day.Depot.Point}
	for i, s := range [2]*shop{from, to} {
		if s != nil {
			points[i] = s.Point
		}
		if points[i] == nil {
			return math.NaN()
		}
	}
	return float64(points[0].DistanceTo(*points[1]))
}

// blame gives each bad leg to the one of its two customers that has more of them.
func (x *matrix) blame(sites []*shop) {
	bad := map[*shop]int{}
	eachBad := func(visit func(from, to *shop, faults fault.List)) {
		for _, from := range sites {
			for _, to := range sites {
				if _, faults := x.leg(from, to); faults != nil {
					visit(from, to, faults)
				}
			}
		}
	}
	eachBad(func(from, to *shop, _ fault.List) { bad[from], bad[to] = bad[from]+1, bad[to]+1 })
	if len(bad) == 0 {
		return
	}
	eachBad(func(from, to *shop, faults fault.List) {
		if from == nil || to != nil && bad[to] > bad[from] {
			from = to
		}
		if len(from.faults) < mostTwins {
			from.faults = append(from.faults, faults...)
		}
	})
}

// between returns the matrices of the depot and these customers. Straight lines stand in for a new customer's legs.
func (r *roads) between(shops []*shop) domain.Roads {
	sites := append([]*shop{nil}, shops...)
	estimate := *r.day
	estimate.Roads.Km = fill(r.km, sites, func(from, to domain.Site) domain.Km {
		km, _ := estimate.Leg(from, to)
		return km
	})
	minutes := fill(r.minutes, sites, func(from, to domain.Site) domain.Minutes {
		_, minutes := estimate.Leg(from, to)
		return minutes
	})
	return domain.Roads{Km: estimate.Roads.Km, Minutes: minutes, FromServer: r.source.FromServer, FromMap: r.source.FromMap}
}

func fill[T ~float64](x *matrix, sites []*shop, estimate func(from, to domain.Site) T) [][]T {
	if x == nil {
		return nil
	}
	rows, known := make([][]T, len(sites)), make([]bool, len(sites))
	for i, s := range sites {
		rows[i], known[i] = make([]T, len(sites)), x.has(s)
	}
	for i, from := range sites {
		for j, to := range sites {
			if known[i] && known[j] {
				value, _ := x.leg(from, to)
				rows[i][j] = T(value)
			} else {
				rows[i][j] = estimate(domain.Site(i), domain.Site(j))
			}
		}
	}
	return rows
}
