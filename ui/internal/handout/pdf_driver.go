package handout

import (
	"slices"
	"strconv"

	"despacho/domain"
	"despacho/internal/manifest"
	"despacho/ui/internal/handout/paper"
)

const (
	signaturesHeight = 16.0
	stopIndent       = 9.0
)

// driverPage writes what one driver takes along. It shows no freight, since customers sign on it.
func (p *printer) driverPage(r int) {
	d, route := p.doc, &p.Plan.Routes[r]
	v := p.vehicle(route.Vehicle)
	d.Paragraph(paper.Font{Size: 10}, joined(" · ", v.Driver, v.Type, p.Day.Depot.Name))
	for _, sentence := range p.brokenBy(v.ID) {
		d.Paragraph(strongFont, sentence)
	}
	p.figures(
		figure{p.Say("Saída do CD", "Leaves the depot"), p.Clock(route.Depart)},
		figure{p.Say("Volta prevista", "Expected back"), p.Clock(route.Return)},
		figure{p.Say("Carga", "Load"), p.Kg(route.Kg())},
		figure{p.Say("Paradas", "Stops"), strconv.Itoa(len(route.Stops))},
		figure{p.Say("Percurso", "Distance"), p.Km(route.Km)})
	p.loadingOrder(route)
	p.heading(p.Say("Entregas", "Deliveries"), 36)
	for s := range len(route.Stops) + 1 {
		if s == manifest.MealBefore(route) {
			p.mealBand(route)
		}
		if s < len(route.Stops) {
			p.delivery(domain.Visit{Route: r, Stop: s})
		}
	}
	p.closing(route)
}

func (p *printer) loadingOrder(route *domain.Route) {
	t := paper.Table{Columns: []paper.Column{
		{Title: p.Say("Parada", "Stop"), Align: paper.Centred}, textColumn(p.Say("Cliente", "Customer")), {Title: p.Say("Pedido", "Order")},
		textColumn(p.Say("Produto", "Product")), numberColumn("kg"), numberColumn(p.Say("Sacos", "Bags")),
	}}
	for s, stop := range slices.Backward(route.Stops) {
		for _, load := range stop.Loads {
			row := []string{
				strconv.Itoa(s + 1), p.customer(stop.Customer).Label(), string(load.Order), p.order(load.Order).Product,
				p.Number(float64(load.Kg), 0), "",
			}
			if bags := p.bags(load); bags > 0 {
				row[len(row)-1] = p.Short(bags, 2)
			}
			t.Rows = append(t.Rows, row)
		}
	}
	p.heading(p.Say("Ordem de carregamento: a última parada entra primeiro", "Loading order: the last stop goes in first"), tableStart)
	p.doc.Table(t)
}

func (p *printer) mealBand(route *domain.Route) {
	const height = 6.0
	d := p.doc
	d.Need(height)
	band := paper.Box{X: paper.Left, Y: d.Y, W: paper.Width, H: height}
	d.Fill(band, paper.Pale)
	d.Frame(band, paper.Thin)
	d.Text(band.Inset(stopIndent, 0), strongFont, p.meal(route))
	d.Y += height
}

// line is one line of a stop's text.
type line struct {
	font paper.Font
	text string
}

// delivery writes a stop, with its QR code at the right. It keeps to one page unless its text is longer than half of one.
func (p *printer) delivery(visit domain.Visit) {
	const margin, receiptHeight, hourWidth = 1.2, 7.5, 29.0
	d, stop := p.doc, p.Plan.At(visit)
	code := d.NewQR(manifest.NavigationLink(p.customer(stop.Customer)))
	width := paper.Width - stopIndent - code.Side() - margin
	lines := p.stopLines(visit, width-hourWidth, width)
	height := margin + receiptHeight
	for _, l := range lines {
		height += l.font.Leading()
	}
	height = max(height, code.Side())
	d.Need(min(height, paper.Bottom/2))
	top, page, left := d.Y, d.Pages(), paper.Left+stopIndent
	d.Rule(paper.Thin, paper.Left, paper.Right, top)
	d.Draw(code, paper.Spot{X: paper.Right - code.Side(), Y: top})
	d.Y += margin
	badge := paper.Box{X: paper.Left, Y: d.Y, W: 6.5, H: 6.5}
	d.Pill(badge, paper.Black)
	d.Text(badge, paper.Font{Size: 10, Bold: true, Shade: paper.White, Align: paper.Centred}, strconv.Itoa(visit.Stop+1))
	d.Text(paper.Box{X: left, Y: d.Y, W: width, H: headingFont.Leading()}, headingFont.Aligned(paper.AtRight), p.Period(stop.Start, stop.End))
	for _, l := range lines {
		d.Need(l.font.Leading())
		d.Text(paper.Box{X: left, Y: d.Y, W: width, H: l.font.Leading()}, l.font, l.text)
		d.Y += l.font.Leading()
	}
	d.Need(receiptHeight)
	d.Y += receiptHeight
	if d.Pages() == page {
		d.Y = max(d.Y, top+code.Side())
	}
	p.blank(p.Say("Recebido por", "Received by"), left, width-hourWidth-3)
	p.blank(p.Say("Hora", "Time"), left+width-hourWidth, hourWidth)
	d.Rule(paper.Thin, paper.Left, paper.Right, d.Y)
}

func (p *printer) stopLines(visit domain.Visit, nameWidth, width float64) (lines []line) {
	stop := p.Plan.At(visit)
	c := p.customer(stop.Customer)
	add := func(font paper.Font, width float64, text string) {
		for _, wrapped := range p.doc.Wrap(font, text, width) {
			lines = append(lines, line{font, wrapped})
		}
	}
	name := c.Label()
	if c.Name != "" {
		name += " (" + string(c.ID) + ")"
	}
	if part := p.part(visit); part != "" {
		name += p.Say(" · entrega ", " · delivery ") + part
	}
	hours := p.Say("Recebe ", "Open ") + p.Period(c.Open, c.Close)
	for _, period := range c.Closed {
		hours += p.Say("; fechado ", "; closed ") + p.Period(period.From, period.To)
	}
	add(headingFont, nameWidth, name)
	add(bodyFont, width, joined(" · ", c.FullAddress(), c.Phone, hours))
	add(strongFont, width, p.roughly(c))
	for _, load := range stop.Loads {
		add(bodyFont, width, joined(" · ", string(load.Order), p.amount(load), p.order(load.Order).Product))
	}
	for _, note := range manifest.Notes(p.index, stop) {
		add(strongFont, width, p.Say("Obs.: ", "Note: ")+note)
	}
	return lines
}

// blank draws a named line to write on, just above the present height.
func (p *printer) blank(name string, x, width float64) {
	d := p.doc
	d.Text(paper.Box{X: x, Y: d.Y - 4.5, W: width, H: 3}, smallFont, name)
	d.Rule(paper.Hairline, x+d.Measure(smallFont, name)+1, x+width, d.Y-1.8)
}

// closing puts the map and the signatures in the room that is left, so that most routes need one page. Where that is
// low, they stand side by side.
func (p *printer) closing(route *domain.Route) {
	const gap, lowest, lowestAbove, highest, sideWidth = 3.0, 2 * signaturesHeight, 70.0, 125.0, 56.0
	d, legs := p.doc, p.legs(route)
	below := p.belowMap() + 0.1
	if legs == nil {
		p.signatures()
		return
	}
	d.Need(gap + lowest + below)
	d.Y += gap
	frame := paper.Box{X: paper.Left, Y: d.Y, W: paper.Width, H: min(d.Room()-below-signaturesHeight, highest)}
	if frame.H >= lowestAbove {
		p.mapOfRoute(frame, route, legs)
		p.signatures()
		return
	}
	frame.W, frame.H = frame.W-sideWidth-gap, d.Room()-below
	p.mapOfRoute(frame, route, legs)
	for i, name := range p.signers() {
		p.signature(name, paper.Right-sideWidth, frame.Y+frame.H*float64(i+1)/2, sideWidth)
	}
}

func (p *printer) signers() []string {
	return []string{p.Say("Motorista", "Driver"), p.Say("Expedição", "Dispatcher")}
}

func (p *printer) signatures() {
	const width = 0.46 * paper.Width
	p.doc.Need(signaturesHeight)
	p.doc.Y += signaturesHeight
	for i, name := range p.signers() {
		p.signature(name, paper.Left+float64(i)*(paper.Width-width), p.doc.Y, width)
	}
}

func (p *printer) signature(name string, left, bottom, width float64) {
	box := paper.Box{X: left, Y: bottom - 4, W: width, H: 4}
	p.doc.Rule(paper.Thin, left, left+width, box.Y)
	p.doc.Text(box, smallFont.Aligned(paper.Centred), name)
}
