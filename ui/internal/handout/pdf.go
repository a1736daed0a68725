package handout

import (
	"regexp"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/ui/internal/handout/paper"
)

var (
	titleFont   = paper.Font{Size: 18, Bold: true}
	headingFont = paper.Font{Size: 11, Bold: true}
	bodyFont    = paper.Font{Size: 9}
	strongFont  = paper.Font{Size: 9, Bold: true}
	smallFont   = paper.Font{Size: 7.5, Shade: paper.Dark}
	labelFont   = paper.Font{Size: 6.5}
)

// printer writes the PDF: the summary, then each driver's page.
type printer struct {
	*round
	doc   *paper.Document
	atlas *roadmap.Map // may be nil
	parts []part
	paths map[[2]domain.Point][]domain.Point
}

// part is the pages that one person gets, which are numbered by themselves.
type part struct {
	name        string
	first, last int
}

func newPrinter(r *round, atlas *roadmap.Map) *printer {
	doc := paper.New(r.Say("Plano de entregas · ", "Delivery plan · ") + r.when())
	return &printer{round: r, doc: doc, atlas: atlas, paths: map[[2]domain.Point][]domain.Point{}}
}

func (p *printer) print() ([]byte, error) {
	p.addPart(p.Say("Plano de entregas", "Delivery plan"), p.summary)
	for i, route := range p.Plan.Routes {
		p.addPart(p.Say("Romaneio · ", "Manifest · ")+string(route.Vehicle), func() { p.driverPage(i) })
	}
	for _, part := range p.parts {
		for page := part.first; page <= part.last; page++ {
			p.doc.Footer(page, part.name+" · "+p.when(), p.Sayf("folha %d de %d", "page %d of %d", page-part.first+1, part.last-part.first+1))
		}
	}
	return p.doc.Bytes()
}

func (p *printer) addPart(name string, write func()) {
	first := p.doc.NewPage()
	p.doc.Bookmark(name)
	p.title(titleFont, name)
	p.doc.Continued = func() { p.title(headingFont, name+p.Say(" (continuação)", " (continued)")) }
	write()
	p.parts = append(p.parts, part{name, first, p.doc.Pages()})
}

// title heads a page, and marks it if the plan is broken.
func (p *printer) title(font paper.Font, text string) {
	d := p.doc
	line := paper.Box{X: paper.Left, Y: d.Y, W: paper.Width, H: font.Leading() + 1}
	d.Text(line, headingFont.Aligned(paper.AtRight), p.when())
	line.W -= d.Measure(headingFont, p.when()) + 4
	d.Text(line, font, text)
	d.Y += line.H
	d.Rule(paper.Stroke{Width: 0.5}, paper.Left, paper.Right, d.Y)
	d.Y += 1.5
	if len(p.violations) > 0 {
		band := paper.Box{X: paper.Left, Y: d.Y, W: paper.Width, H: 6}
		d.Fill(band, paper.Black)
		d.Text(band, paper.Font{Size: 10, Bold: true, Shade: paper.White, Align: paper.Centred},
			p.Say("ATENÇÃO: ESTE PLANO QUEBRA REGRAS", "WARNING: THIS PLAN BREAKS RULES"))
		d.Y += band.H + 1.5
	}
}

const headingHeight = 8.5

// heading starts a section, on the next page unless this one also has room for its beginning.
func (p *printer) heading(text string, beginning float64) {
	p.doc.Need(headingHeight + beginning)
	p.doc.Text(paper.Box{X: paper.Left, Y: p.doc.Y + 2.5, W: paper.Width, H: headingHeight - 2.5}, headingFont, text)
	p.doc.Y += headingHeight
}

// figure is a value with its name.
type figure struct{ name, value string }

// figures writes a row of boxes across the page, each as wide as its content asks.
func (p *printer) figures(figures ...figure) {
	const height, margin = 11.5, 4.0
	d, font := p.doc, paper.Font{Size: 12, Bold: true, Align: paper.Centred}
	widths, total := make([]float64, len(figures)), 0.0
	for i, f := range figures {
		widths[i] = max(d.Measure(font, f.value), d.Measure(smallFont, f.name)) + margin
		total += widths[i]
	}
	d.Need(height + 1.5)
	box := paper.Box{X: paper.Left, Y: d.Y + 1.5, H: height}
	for i, f := range figures {
		box.W = widths[i] * paper.Width / total
		d.Frame(box, paper.Hairline)
		d.Text(paper.Box{X: box.X, Y: box.Y + 0.7, W: box.W, H: 4}, smallFont.Aligned(paper.Centred), f.name)
		d.Text(paper.Box{X: box.X, Y: box.Y + 4.5, W: box.W, H: 6}, font, f.value)
		box.X += box.W
	}
	d.Y = box.Y + height
}

func textColumn(title string) paper.Column   { return paper.Column{Title: title, Stretches: true} }
func numberColumn(title string) paper.Column { return paper.Column{Title: title, Align: paper.AtRight} }

// tradeWords start the names of half the shops.
var tradeWords = regexp.MustCompile(
	`(?i)^(?:(?:dep[oó]sito|casa|loja|com[eé]rcio|comercial|distribuidora|materia(?:l|is)|constru(?:[cç][aã]o|[cç][oõ]es|tora)|de|d[oa]s?|para|e) +)+`)

// abridge keeps what tells a customer from the others, if its whole name does not fit.
func (p *printer) abridge(font paper.Font, c *domain.Customer, width float64) string {
	name := c.Label()
	if p.doc.Measure(font, name) <= width {
		return name
	}
	return tradeWords.ReplaceAllString(name, "…")
}
