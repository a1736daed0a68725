package handout

import (
	"image"
	"math"
	"slices"

	"despacho/domain"
	"despacho/ui/internal/handout/paper"
)

// chart is a map being drawn in a frame, with north up. It keeps its marks and names off one another.
type chart struct {
	doc           *paper.Document
	frame         paper.Box
	centre        domain.Point
	east, north   float64 // millimetres to a degree
	kmAcrossFrame float64
	taken         []paper.Box
	inked         map[image.Point]bool // the square millimetres that a route crosses
	stalks        [][]paper.Spot
	pills         []pill
}

// newChart fits the points in a frame, with a margin for their marks.
func newChart(doc *paper.Document, frame paper.Box, points []domain.Point) *chart {
	const margin, leastKm = 8.0, 1.0
	low, high := points[0], points[0]
	for _, point := range points {
		low = domain.Point{Lat: min(low.Lat, point.Lat), Lon: min(low.Lon, point.Lon)}
		high = domain.Point{Lat: max(high.Lat, point.Lat), Lon: max(high.Lon, point.Lon)}
	}
	centre := domain.Point{Lat: (low.Lat + high.Lat) / 2, Lon: (low.Lon + high.Lon) / 2}
	kmNorth := float64(domain.Point{}.DistanceTo(domain.Point{Lat: 1}))
	kmEast := kmNorth * max(0.01, math.Cos(centre.Lat*math.Pi/180))
	perKm := min(
		(frame.W-2*margin)/max(leastKm, (high.Lon-low.Lon)*kmEast),
		(frame.H-2*margin)/max(leastKm, (high.Lat-low.Lat)*kmNorth))
	return &chart{
		doc: doc, frame: frame, centre: centre, east: kmEast * perKm, north: kmNorth * perKm, kmAcrossFrame: frame.W / perKm,
		inked: map[image.Point]bool{},
	}
}

func (c *chart) spot(p domain.Point) paper.Spot {
	middle := c.frame.Centre()
	return paper.Spot{X: middle.X + (p.Lon-c.centre.Lon)*c.east, Y: middle.Y - (p.Lat-c.centre.Lat)*c.north}
}

func (c *chart) corners() (southWest, northEast domain.Point) {
	lat, lon := c.frame.H/2/c.north, c.frame.W/2/c.east
	return domain.Point{Lat: c.centre.Lat - lat, Lon: c.centre.Lon - lon}, domain.Point{Lat: c.centre.Lat + lat, Lon: c.centre.Lon + lon}
}

// trace draws lines, less the points that a printer could not tell from the one before.
func (c *chart) trace(s paper.Stroke, lines ...[]domain.Point) {
	const finest = 0.15
	paths := make([][]paper.Spot, len(lines))
	for i, line := range lines {
		var last paper.Spot
		for n, point := range line {
			spot := c.spot(point)
			if n == 0 || n == len(line)-1 || math.Hypot(spot.X-last.X, spot.Y-last.Y) >= finest {
				paths[i], last = append(paths[i], spot), spot
			}
		}
	}
	c.doc.Within(c.frame, func() { c.doc.Lines(s, paths...) })
}

// route draws a line that no name may cover.
func (c *chart) route(s paper.Stroke, line []domain.Point) {
	c.trace(s, line)
	for i := 1; i < len(line); i++ {
		from, to := c.spot(line[i-1]), c.spot(line[i])
		steps := math.Ceil(math.Hypot(to.X-from.X, to.Y-from.Y)) + 1
		for step := range int(steps) {
			share := float64(step) / steps
			c.inked[image.Pt(int(from.X+share*(to.X-from.X)), int(from.Y+share*(to.Y-from.Y)))] = true
		}
	}
}

// claim takes the first of the boxes that is free.
func (c *chart) claim(boxes ...paper.Box) (paper.Box, bool) {
	for _, box := range boxes {
		if c.frame.Holds(box) && !slices.ContainsFunc(c.taken, box.Overlaps) {
			c.taken = append(c.taken, box)
			return box, true
		}
	}
	return paper.Box{}, false
}

// mark writes a short text in a pill on a point or, if that is taken, on a stalk beside it. With no room near, it
// leaves a dot.
func (c *chart) mark(p domain.Point, font paper.Font, ground paper.Shade, text string) paper.Box {
	const rings, directions = 3, 8
	at, height := c.spot(p), font.Leading()+0.8
	width := max(height, c.doc.Measure(font, text)+1.6)
	boxes := []paper.Box{paper.Around(at, width, height)}
	for i := range rings * directions {
		reach := 1.15 * float64(1+i/directions)
		down, across := math.Sincos(2 * math.Pi * float64(i) / directions)
		boxes = append(boxes, paper.Around(paper.Spot{X: at.X + across*reach*width, Y: at.Y + down*reach*height}, width, height))
	}
	box, free := c.claim(boxes...)
	dot := paper.Around(at, 0.8, 0.8)
	if !free {
		c.doc.Pill(dot, paper.Black)
		return dot
	}
	if box != boxes[0] {
		c.stalks = append(c.stalks, []paper.Spot{at, box.Centre()})
	}
	c.pills = append(c.pills, pill{box, font, ground, text})
	return box
}

// pill is a mark that waits to be drawn over every stalk.
type pill struct {
	box    paper.Box
	font   paper.Font
	ground paper.Shade
	text   string
}

func (c *chart) drawMarks() {
	c.doc.Lines(paper.Stroke{Width: 0.15}, c.stalks...)
	for _, p := range c.pills {
		c.doc.Pill(p.box, p.ground)
		c.doc.Text(p.box, p.font.Aligned(paper.Centred), p.text)
	}
}

const widestName = 42.0

// name writes a text beside a mark, if it can do so without hiding a route, a mark or another name.
func (c *chart) name(mark paper.Box, font paper.Font, text string) {
	const gap = 0.4
	width, height, at := min(widestName, c.doc.Measure(font, text))+2*gap, font.Leading(), mark.Centre()
	across, down := (mark.W+width)/2+gap, (mark.H+height)/2+gap
	var boxes []paper.Box
	for _, side := range [...][2]float64{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {0.9, -1}, {-0.9, -1}, {0.9, 1}, {-0.9, 1}} {
		box := paper.Around(paper.Spot{X: at.X + side[0]*across, Y: at.Y + side[1]*down}, width, height)
		if !c.hidesRoute(box) {
			boxes = append(boxes, box)
		}
	}
	if box, free := c.claim(boxes...); free {
		c.doc.Fill(box, paper.White)
		c.doc.Text(box.Inset(gap, 0), font, text)
	}
}

func (c *chart) hidesRoute(box paper.Box) bool {
	for x := int(box.X + 0.5); x < int(box.X+box.W+0.5); x++ {
		for y := int(box.Y + 0.5); y < int(box.Y+box.H+0.5); y++ {
			if c.inked[image.Pt(x, y)] {
				return true
			}
		}
	}
	return false
}

// scale returns a round distance of up to a seventh of the frame, and its length on the page.
func (c *chart) scale() (km, length float64) {
	most := c.kmAcrossFrame / 7
	unit := math.Pow10(int(math.Floor(math.Log10(most))))
	for _, round := range [...]float64{1, 2, 5} {
		if round*unit <= most {
			km = round * unit
		}
	}
	return km, km / c.kmAcrossFrame * c.frame.W
}
