package handout

import (
	"slices"
	"strconv"
	"strings"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/ui/internal/handout/paper"
)

// routeStrokes tell neighbouring routes apart without colour.
var routeStrokes = [...]paper.Stroke{
	{Width: 0.45}, {Width: 0.45, Dashes: []float64{2, 0.8}}, {Width: 0.6, Dashes: []float64{0.6, 0.6}},
	{Width: 0.8, Shade: paper.Dark}, {Width: 0.45, Dashes: []float64{2.6, 0.6, 0.5, 0.6}},
}

const captionHeight = 4.5

// belowMap returns the room that a map's caption and credit take.
func (p *printer) belowMap() float64 {
	if p.atlas == nil {
		return captionHeight
	}
	return captionHeight + labelFont.Leading() + 0.1
}

// legs returns the drives of a route between the places that have a point, the way back last. It returns none if the
// route cannot be drawn.
func (p *printer) legs(route *domain.Route) (legs [][]domain.Point) {
	depot := p.Day.Depot.Point
	if depot == nil {
		return nil
	}
	at := *depot
	for _, stop := range route.Stops {
		if next := p.customer(stop.Customer).Point; next != nil {
			legs, at = append(legs, p.drive(at, *next)), *next
		}
	}
	if legs == nil {
		return nil
	}
	return append(legs, p.drive(at, *depot))
}

func (p *printer) drive(from, to domain.Point) []domain.Point {
	ends := [2]domain.Point{from, to}
	if p.atlas == nil {
		return ends[:]
	}
	if p.paths[ends] == nil {
		p.paths[ends] = slices.Concat(ends[:1], p.atlas.Path(from, to), ends[1:])
	}
	return p.paths[ends]
}

// pin is a customer's mark on a map.
type pin struct {
	customer *domain.Customer
	numbers  []string
}

func addPin(pins []pin, c *domain.Customer, number int) []pin {
	if c.Point == nil {
		return pins
	}
	at := slices.IndexFunc(pins, func(p pin) bool { return p.customer == c })
	if at < 0 {
		pins, at = append(pins, pin{customer: c}), len(pins)
	}
	pins[at].numbers = append(pins[at].numbers, strconv.Itoa(number))
	return pins
}

func (p *printer) mapOfAll() {
	const least, most = 85.0, 150.0
	var pins []pin
	var points []domain.Point
	lines := make([][]domain.Point, len(p.Plan.Routes))
	for r := range p.Plan.Routes {
		lines[r] = slices.Concat(p.legs(&p.Plan.Routes[r])...)
		points = append(points, lines[r]...)
		for _, stop := range p.Plan.Routes[r].Stops {
			pins = addPin(pins, p.customer(stop.Customer), r+1)
		}
	}
	if len(points) == 0 {
		return
	}
	p.heading(p.Say("Mapa das rotas", "Map of the routes"), least+p.belowMap())
	// A short day keeps the trucks' timeline on the same page.
	height := p.doc.Room() - p.belowMap()
	if shared := height - lanesHeight(len(p.Plan.Routes)); shared >= least {
		height = shared
	}
	c := p.startMap(paper.Box{X: paper.Left, Y: p.doc.Y, W: paper.Width, H: min(height, most)}, points)
	for r, line := range lines {
		c.route(routeStrokes[r%len(routeStrokes)], line)
	}
	p.finishMap(c, pins, paper.Font{
		Size: 6.5,
		Bold: true,
	}, p.Say("Cada cliente leva o número da sua rota.", "Each customer has the number of its route."))
}

func (p *printer) mapOfRoute(frame paper.Box, route *domain.Route, legs [][]domain.Point) {
	var pins []pin
	for s, stop := range route.Stops {
		pins = addPin(pins, p.customer(stop.Customer), s+1)
	}
	c := p.startMap(frame, slices.Concat(legs...))
	c.route(paper.Stroke{Width: 0.45, Dashes: []float64{1.5, 1}}, legs[len(legs)-1])
	c.route(paper.Stroke{Width: 0.7}, slices.Concat(legs[:len(legs)-1]...))
	p.finishMap(c, pins, strongFont, p.Say(
		"Tracejado: a volta. Para navegar, aponte o celular para o código da parada.",
		"Dashed: the way back. To navigate, point a phone at the stop's code."))
}

// startMap fits the points in a frame, and draws the roads in it.
func (p *printer) startMap(frame paper.Box, points []domain.Point) *chart {
	const dotsWide = 500
	c := newChart(p.doc, frame, points)
	if p.atlas == nil {
		return c
	}
	var main, lesser [][]domain.Point
	for _, road := range p.atlas.RoadsIn(boxOf(c), dotsWide) {
		if road.Main {
			main = append(main, road.Line)
		} else {
			lesser = append(lesser, road.Line)
		}
	}
	c.trace(paper.Stroke{Width: 0.15, Shade: paper.Light}, lesser...)
	c.trace(paper.Stroke{Width: 0.3, Shade: paper.Mid}, main...)
	return c
}

func boxOf(c *chart) roadmap.Box {
	southWest, northEast := c.corners()
	return roadmap.Box{SouthWest: southWest, NorthEast: northEast}
}

// finishMap adds the marks, the names that have room, and the caption.
func (p *printer) finishMap(c *chart, pins []pin, font paper.Font, legend string) {
	const mostPlaces = 14
	depotFont := font
	depotFont.Shade = paper.White
	c.mark(*p.Day.Depot.Point, depotFont, paper.Black, p.Say("CD", "Depot"))
	marks := make([]paper.Box, len(pins))
	for i, pin := range pins {
		marks[i] = c.mark(*pin.customer.Point, font, paper.White, strings.Join(pin.numbers, ","))
	}
	c.drawMarks()
	for i, pin := range pins {
		nameFont := paper.Font{Size: font.Size - 0.5}
		c.name(marks[i], nameFont, p.abridge(nameFont, pin.customer, widestName*0.75))
	}
	if p.atlas != nil {
		places := p.atlas.NamesIn(boxOf(c))
		for _, place := range places[:min(len(places), mostPlaces)] {
			c.name(paper.Around(c.spot(place.At), 0, 0), paper.Font{Size: 6, Shade: paper.Dark}, place.Text)
		}
	}
	p.doc.Frame(c.frame, paper.Thin)
	p.doc.Y += c.frame.H
	p.caption(c, legend)
	if p.atlas != nil {
		p.doc.Paragraph(labelFont, p.NotCertified()+" "+roadmap.Credit)
	}
}

func (p *printer) caption(c *chart, legend string) {
	d := p.doc
	km, length := c.scale()
	right := c.frame.X + c.frame.W
	scale, from, y := "↑ N    "+p.Short(km, 3)+" km", right-length, d.Y+captionHeight/2
	d.Lines(paper.Thin, []paper.Spot{{X: from, Y: y - 0.8}, {X: from, Y: y + 0.8}, {X: right, Y: y + 0.8}, {X: right, Y: y - 0.8}})
	row := paper.Box{X: paper.Left, Y: d.Y, W: c.frame.W - length - 1, H: captionHeight}
	d.Text(row, labelFont.Aligned(paper.AtRight), scale)
	row.W -= d.Measure(labelFont, scale) + 1
	d.Text(row, labelFont, legend)
	d.Y += captionHeight
}
