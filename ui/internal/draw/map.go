package draw

import (
	"fmt"
	"image"
	"maps"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/ui/internal/words"
)

// Map is the depot, the customers with orders and the routes, seen from above with north up.
type Map struct {
	scene
	origin   domain.Point // the depot
	places   map[domain.Site]place
	sites    []domain.Site // the customers that have a place and an order, in the day's order
	missing  int           // those that have an order but no place
	from, to place         // the corners of all places
	size     image.Point   // in cells, as last drawn
}

// Map prepares the map of a day and its plan, which may be nil.
func (p Pen) Map(day *domain.Day, plan *domain.Plan) *Map {
	m := &Map{scene: p.scene(day, plan), places: map[domain.Site]place{}, size: image.Pt(80, 16)}
	if day.Depot.Point == nil {
		return m
	}
	ordered := map[domain.CustomerID]bool{}
	for i := range day.Orders {
		ordered[day.Orders[i].Customer] = true
	}
	m.origin, m.places[domain.DepotSite] = *day.Depot.Point, place{}
	for i := range day.Customers {
		switch c := &day.Customers[i]; {
		case !ordered[c.ID]:
		case c.Point == nil:
			m.missing++
		default:
			m.places[domain.Site(i+1)], m.sites = m.placeOf(*c.Point), append(m.sites, domain.Site(i+1))
		}
	}
	m.from, m.to = cornersOf(slices.Collect(maps.Values(m.places)))
	return m
}

// Render is RenderView with all places in view.
func (m *Map) Render(width, height, selected int) string {
	return m.RenderView(width, height, selected, Viewport{})
}

// RenderView returns exactly height lines. The route with the selected index is picked out, with its stops numbered
// and named; with -1, every route has its truck's colour.
func (m *Map) RenderView(width, height, selected int, view Viewport) string {
	if width <= 0 || height <= 0 {
		return ""
	}
	if len(m.places) == 0 || len(m.sites) == 0 && m.missing > 0 && m.Ground == nil {
		lines := Wrap(m.Lang.Say("Este dia não tem coordenadas, por isso não há mapa.", "This day has no coordinates, so there is no map."), width)
		return strings.Join(append(lines, make([]string, height)...)[:height], "\n")
	}
	m.size = image.Pt(width, max(1, height-1))
	sheet := m.sheetFor(view)
	if m.Ground != nil {
		m.drawRoads(sheet)
	}
	picked := 0 <= selected && selected < len(m.plan.Routes)
	for i := range m.plan.Routes {
		switch _, colour := m.truck(i); {
		case !picked:
			sheet.trace(colour.line, solid, m.path(i))
		case i != selected && m.Ground == nil: // among roads, the other routes would pass for more of them
			sheet.trace(m.Theme.faint, dottedLine, m.path(i))
		}
	}
	if picked {
		_, colour := m.truck(selected)
		sheet.trace(colour.line, solid, m.path(selected))
	}
	m.markCustomers(sheet, picked)
	depot := sheet.mark(place{}, "■", m.Theme.strong)
	if picked {
		m.markStops(sheet, selected)
	}
	sheet.label(depot, 1, m.Lang.Say("CD", "Depot"), m.Theme.strong)
	if m.Ground != nil {
		m.drawNames(sheet)
	}
	return strings.Join(append(sheet.lines(), m.footer(sheet, width))[:height], "\n")
}

func (m *Map) path(route int) (path []place) {
	at := m.origin
	for _, stop := range m.plan.Routes[route].Stops {
		if to := m.customer(stop.Customer).Point; to != nil {
			path = append(path, m.placesOf(m.Ground.drive(at, *to))...)
			at = *to
		}
	}
	return append(path, m.placesOf(m.Ground.drive(at, m.origin))...)
}

func (m *Map) markCustomers(sheet *sheet, dimmed bool) {
	for _, site := range m.sites {
		c := &m.day.Customers[site-1]
		sign, with := "○", m.Theme.warn
		switch visits := m.visits[c.ID]; {
		case len(visits) == 0:
		case dimmed:
			sign, with = "•", m.Theme.muted
		default:
			_, colour := m.truck(visits[0].Route)
			sign, with = "●", colour.line
		}
		if c.InDoubt() {
			sign = Approximate
		}
		sheet.mark(m.places[site], sign, with)
	}
}

// Approximate marks a customer whose place is only roughly known.
const Approximate = "≈"

// Marked returns a customer's name, with the mark of a rough place.
func Marked(c *domain.Customer) string {
	if c.InDoubt() && !c.Unlocated() {
		return Approximate + words.Plain(c.Label())
	}
	return words.Plain(c.Label())
}

// markStops numbers the route's stops, and then names those that have room. Stops whose numbers would run together share a pin.
func (m *Map) markStops(sheet *sheet, route int) {
	type pin struct {
		at             place
		numbers, names []string
	}
	var pins []*pin
	for i, stop := range m.plan.Routes[route].Stops {
		at, known := m.places[m.index.Site(stop.Customer)]
		if !known {
			continue
		}
		cell := sheet.cellOf(at)
		near := slices.IndexFunc(pins, func(p *pin) bool {
			apart := cell.Sub(sheet.cellOf(p.at))
			return apart.Y == 0 && -len(fmt.Sprint(i+1)) <= apart.X && apart.X <= len(strings.Join(p.numbers, ","))
		})
		if near < 0 {
			near, pins = len(pins), append(pins, &pin{at: at})
		}
		p := pins[near]
		p.numbers, p.names = append(p.numbers, fmt.Sprint(i+1)), append(p.names, Marked(m.customer(stop.Customer)))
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
	if slices.ContainsFunc(m.sites, func(site domain.Site) bool { return m.day.Customers[site-1].InDoubt() }) {
		items = append(items, Approximate+" "+l.Say("aproximado", "approximate"))
	}
	if m.missing > 0 {
		items = append(items, l.Sayf("%d sem coordenadas", "%d without coordinates", m.missing))
	}
	if m.Ground == nil {
		return m.Theme.muted.paint(Clip(" "+strings.Join(items, "  "), width))
	}
	// The credit stays, whatever else must go.
	credit := " " + roadmap.Credit + " "
	legend := append(Flow(items, "  ", width-Width(credit)-1), "")[0]
	return m.Theme.muted.paint(Clip(Pad(" "+legend, width-Width(credit))+credit, width))
}
