package handout

import (
	"fmt"
	"math"

	"despacho/domain"
	"despacho/ui/internal/handout/paper"
)

const (
	laneHeight, axisHeight              = 5.0, 4.5
	namesWidth                          = 42.0
	hour                   domain.Clock = 60
)

var (
	laneFont = paper.Font{Size: 7.5}
	driving  = paper.Stroke{Width: 0.6}
	waiting  = paper.Stroke{Width: 0.6, Dashes: []float64{0.4, 0.6}}
)

// axis turns the hours of a plan into places across the page.
type axis struct{ from, to, step domain.Clock }

func (p *printer) axis() axis {
	const mostMarks = 16
	from, to := p.Day.Depot.Open, min(p.Day.Depot.Close, p.Day.Depot.Open+10*hour)
	for _, route := range p.Plan.Routes {
		from, to = min(from, route.Depart), max(to, route.Return)
	}
	from = domain.Clock(math.Floor(float64(from/hour))) * hour
	step := domain.Clock(max(1, math.Ceil(float64((to-from)/hour)/mostMarks))) * hour
	return axis{from, from + step*domain.Clock(max(1, math.Ceil(float64((to-from)/step)))), step}
}

func (a axis) x(c domain.Clock) float64 {
	return paper.Left + namesWidth + (paper.Width-namesWidth)*float64((min(max(c, a.from), a.to)-a.from)/(a.to-a.from))
}

// lane is one row of the timeline.
type lane struct {
	axis
	doc *paper.Document
	y   float64
}

func (l lane) box(from, to domain.Clock) paper.Box {
	return paper.Box{X: l.x(from), Y: l.y + 0.6, W: l.x(to) - l.x(from), H: laneHeight - 1.2}
}

func (l lane) line(s paper.Stroke, from, to domain.Clock) {
	if to > from {
		l.doc.Rule(s, l.x(from), l.x(to), l.y+laneHeight/2)
	}
}

func (l lane) bar(from, to domain.Clock, ground paper.Shade, label string) {
	box, font := l.box(from, to), labelFont.Aligned(paper.Centred)
	if ground < paper.Mid {
		font.Shade, font.Bold = paper.White, true
	}
	l.doc.Fill(box, ground)
	l.doc.Frame(box, paper.Thin)
	l.doc.Text(box.Inset(0.3, 0), font, label)
}

// timeline draws a lane for each truck, and then one for each customer.
func (p *printer) timeline() {
	p.lanes(p.Say("Linha do tempo por caminhão", "Timeline by truck"),
		p.Say("Caixa: descarga. Linha cheia: em viagem. Pontilhado: espera.", "Box: unloading. Solid line: driving. Dotted: waiting."),
		len(p.Plan.Routes), func(l lane, i int) string { return p.truckLane(l, &p.Plan.Routes[i]) })
	var customers []*domain.Customer
	for r, route := range p.Plan.Routes {
		for s, stop := range route.Stops {
			if p.visits[stop.Customer][0] == (domain.Visit{Route: r, Stop: s}) {
				customers = append(customers, p.customer(stop.Customer))
			}
		}
	}
	p.lanes(p.Say("Linha do tempo por cliente", "Timeline by customer"), p.Say(
		"Caixa: descarga. Cinza: horário do cliente. Hachura: fechado. Escuro: outra rodada. Pontilhado: espera.",
		"Box: unloading. Grey: the customer's hours. Hatched: closed. Dark: another round. Dotted: waiting."),
		len(customers), func(l lane, i int) string { return p.customerLane(l, customers[i]) })
}

// lanesHeight returns the room that a section of the timeline takes.
func lanesHeight(count int) float64 {
	return headingHeight + smallFont.Leading() + axisHeight + laneHeight*float64(count) + 0.2
}

// lanes draws a section of the timeline, with the hours again on each page. Drawing a lane returns its name.
func (p *printer) lanes(title, legend string, count int, draw func(l lane, i int) string) {
	const keptTogether = 12
	d, a := p.doc, p.axis()
	p.heading(title, lanesHeight(min(count, keptTogether))-headingHeight-0.1)
	d.Paragraph(smallFont, legend)
	for i := range count {
		turned := d.Need(laneHeight)
		if turned || i == 0 {
			p.hours(a)
		}
		for c := a.from; c <= a.to; c += a.step {
			d.Upright(paper.Stroke{Width: 0.1, Shade: paper.Light}, a.x(c), d.Y, d.Y+laneHeight)
		}
		name := draw(lane{a, d, d.Y}, i)
		d.Text(paper.Box{X: paper.Left, Y: d.Y, W: namesWidth - 1, H: laneHeight}, laneFont, name)
		d.Y += laneHeight
		d.Rule(paper.Stroke{Width: 0.1, Shade: paper.Light}, paper.Left, paper.Right, d.Y)
	}
}

func (p *printer) hours(a axis) {
	d := p.doc
	for c := a.from; c < a.to; c += a.step {
		d.Text(paper.Box{X: a.x(c), Y: d.Y, W: 10, H: axisHeight}, smallFont, fmt.Sprintf("%02.0fh", float64(c/hour)))
	}
	d.Y += axisHeight
	d.Rule(paper.Thin, paper.Left, paper.Right, d.Y)
}

func (p *printer) truckLane(l lane, route *domain.Route) string {
	left := route.Depart
	for _, stop := range route.Stops {
		l.line(driving, left, stop.Arrive)
		l.line(waiting, stop.Arrive, stop.Start)
		left = stop.End
	}
	l.line(driving, left, route.Return)
	for _, stop := range route.Stops {
		room := l.box(stop.Start, stop.End).W - 1
		l.bar(stop.Start, stop.End, paper.White, p.abridge(labelFont, p.customer(stop.Customer), room))
	}
	if route.HasMeal() {
		l.bar(route.Meal.From, route.Meal.To, paper.Dark, p.Say("refeição", "meal"))
	}
	return string(route.Vehicle) + " · " + p.Tonnes(route.Kg())
}

func (p *printer) customerLane(l lane, c *domain.Customer) string {
	p.doc.Fill(l.box(c.Open, c.Close), paper.Pale)
	for _, period := range c.Closed {
		p.doc.Hatch(l.box(period.From, period.To))
	}
	for _, period := range c.Booked {
		p.doc.Fill(l.box(period.From, period.To), paper.Dark)
	}
	for _, visit := range p.visits[c.ID] {
		stop := p.Plan.At(visit)
		l.bar(stop.Start, stop.End, paper.White, string(p.Plan.Routes[visit.Route].Vehicle))
	}
	below := l // a wait for the dock runs along another truck's box
	below.y += laneHeight/2 - 0.3
	for _, visit := range p.visits[c.ID] {
		stop := p.Plan.At(visit)
		below.line(waiting, stop.Start.Add(-stop.DockWait(c)), stop.Start)
	}
	return p.abridge(laneFont, c, namesWidth-1)
}
