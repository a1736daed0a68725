package draw

import (
	"fmt"
	"image"
	"math"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/words"
)

// Map is the depot, the customers with orders and the routes, seen from above with north up.
type Map struct {
	scene
	places   map[domain.Site]place
	sites    []domain.Site // the customers that have a place and an order, in the day's order
	missing  int           // those that have an order but no place
	from, to place         // the corners of all places
}

// place is a position in kilometres east and south of the depot.
type place struct{ east, south float64 }

// Map prepares the map of a day and its plan, which may be nil.
func (p Pen) Map(day *domain.Day, plan *domain.Plan) *Map {
	m := &Map{scene: p.scene(day, plan), places: map[domain.Site]place{}}
	depot := day.Depot.Point
	if depot == nil {
		return m
	}
	ordered := map[domain.CustomerID]bool{}
	for i := range day.Orders {
		ordered[day.Orders[i].Customer] = true
	}
	kmPerDegree := float64(domain.Point{}.DistanceTo(domain.Point{Lat: 1}))
	m.places[domain.DepotSite] = place{}
	for i := range day.Customers {
		switch c := &day.Customers[i]; {
		case !ordered[c.ID]:
		case c.Point == nil:
			m.missing++
		default:
			at := place{(c.Point.Lon - depot.Lon) * kmPerDegree * math.Cos(depot.Lat*math.Pi/180), (depot.Lat - c.Point.Lat) * kmPerDegree}
			m.places[domain.Site(i+1)], m.sites = at, append(m.sites, domain.Site(i+1))
			m.from = place{min(m.from.east, at.east), min(m.from.south, at.south)}
			m.to = place{max(m.to.east, at.east), max(m.to.south, at.south)}
		}
	}
	return m
}

// Render returns exactly height lines. The route with the selected index is picked out, with its stops numbered and
// named; with -1, every route has its truck's colour.
func (m *Map) Render(width, height, selected int) string {
	if width <= 0 || height <= 0 {
		return ""
	}
	if len(m.places) == 0 || len(m.sites) == 0 && m.missing > 0 {
		lines := Wrap(m.Lang.Say("Este dia não tem coordenadas, por isso não há mapa.", "This day has no coordinates, so there is no map."), width)
		return strings.Join(append(lines, make([]string, height)...)[:height], "\n")
	}
	sheet := newSheet(width, max(1, height-1), m.from, m.to)
	picked := 0 <= selected && selected < len(m.plan.Routes)
	for i := range m.plan.Routes {
		if _, colour := m.truck(i); !picked {
			sheet.trace(m.path(i), colour.line, solid)
		} else if i != selected {
			sheet.trace(m.path(i), m.Theme.faint, dottedLine)
		}
	}
	if picked {
		_, colour := m.truck(selected)
		sheet.trace(m.path(selected), colour.line, solid)
	}
	m.markCustomers(sheet, picked)
	depot := sheet.mark(place{}, "■", m.Theme.strong)
	if picked {
		m.markStops(sheet, selected)
	}
	sheet.label(depot, 1, m.Lang.Say("CD", "Depot"), m.Theme.strong)
	return strings.Join(append(sheet.lines(), m.footer(sheet, width))[:height], "\n")
}

func (m *Map) path(route int) []place {
	path := []place{{}}
	for _, stop := range m.plan.Routes[route].Stops {
		if at, known := m.places[m.index.Site(stop.Customer)]; known {
			path = append(path, at)
		}
	}
	return append(path, place{})
}

func (m *Map) markCustomers(sheet *sheet, dimmed bool) {
	for _, site := range m.sites {
		switch visits := m.visits[m.day.Customers[site-1].ID]; {
		case len(visits) == 0:
			sheet.mark(m.places[site], "○", m.Theme.warn)
		case dimmed:
			sheet.mark(m.places[site], "•", m.Theme.muted)
		default:
			_, colour := m.truck(visits[0].Route)
			sheet.mark(m.places[site], "●", colour.line)
		}
	}
}

// markStops numbers the route's stops, and then names those that have room. Stops in one cell share it.
func (m *Map) markStops(sheet *sheet, route int) {
	type pin struct {
		at             place
		numbers, names []string
	}
	var pins []*pin
	byCell := map[image.Point]*pin{}
	for i, stop := range m.plan.Routes[route].Stops {
		at, known := m.places[m.index.Site(stop.Customer)]
		if !known {
			continue
		}
		cell := sheet.cellOf(at)
		if byCell[cell] == nil {
			byCell[cell] = &pin{at: at}
			pins = append(pins, byCell[cell])
		}
		p := byCell[cell]
		p.numbers, p.names = append(p.numbers, fmt.Sprint(i+1)), append(p.names, words.Plain(m.customer(stop.Customer).Label()))
	}
	_, colour := m.truck(route)
	for _, p := range pins {
		sheet.mark(p.at, strings.Join(p.numbers, ","), colour.label)
	}
	for _, p := range pins {
		sheet.label(sheet.cellOf(p.at), len(strings.Join(p.numbers, ",")), Clip(strings.Join(p.names, ", "), 28), colour.line)
	}
}

// footer holds the scale and the legend.
func (m *Map) footer(sheet *sheet, width int) string {
	l := m.Lang
	km, cells := sheet.scaleBar(max(4, width/5))
	items := []string{
		"├" + strings.Repeat("─", max(0, cells-1)) + "┤ " + l.Short(km, 3) + " km", "↑ N",
		"■ " + l.Say("CD", "depot"), "● " + l.Say("cliente", "customer"), "○ " + l.Say("sem entrega", "no delivery"),
	}
	if m.missing > 0 {
		items = append(items, l.Sayf("%d sem coordenadas", "%d without coordinates", m.missing))
	}
	return m.Theme.muted.paint(Clip(" "+strings.Join(items, "  "), width))
}
