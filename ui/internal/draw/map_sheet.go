package draw

import (
	"image"
	"math"
	"slices"

	"github.com/NimbleMarkets/ntcharts/canvas/graph"
	"github.com/NimbleMarkets/ntcharts/canvas/runes"
)

// A braille cell has two dots across and four down. A cell is about twice as tall as wide, so the dots form
// squares and one scale serves both directions.
const dotsAcross, dotsDown = 2, 4

// How far apart a line's dots lie.
const (
	solid        = 1
	finelyDotted = 2
	dottedLine   = 3
)

// sheet is the paper that a map is drawn on.
type sheet struct {
	size      image.Point // in dots
	rows      []strip
	dots      [][]dots
	traces    int               // how many paths have been drawn
	captions  []image.Rectangle // in cells
	centre    place
	dotsPerKm float64
}

// dots are a cell's part of one path.
type dots struct {
	pattern runes.PatternDots
	trace   int
}

// newSheet fits the rectangle between two corners in so many cells, with a margin.
func newSheet(width, height int, from, to place) *sheet {
	const leastKm = 1
	s := &sheet{size: image.Pt(width*dotsAcross, height*dotsDown), centre: place{(from.east + to.east) / 2, (from.south + to.south) / 2}}
	s.dotsPerKm = min(
		float64(max(1, (width-4)*dotsAcross))/max(leastKm, to.east-from.east),
		float64(max(1, (height-1)*dotsDown))/max(leastKm, to.south-from.south))
	for range height {
		s.rows, s.dots = append(s.rows, make(strip, width)), append(s.dots, make([]dots, width))
	}
	return s
}

// corners returns the places at the top left and the bottom right.
func (s *sheet) corners() (northWest, southEast place) {
	east, south := float64(s.size.X)/2/s.dotsPerKm, float64(s.size.Y)/2/s.dotsPerKm
	return place{s.centre.east - east, s.centre.south - south}, place{s.centre.east + east, s.centre.south + south}
}

// dotOf may lie off the sheet.
func (s *sheet) dotOf(p place) image.Point {
	along := func(km float64, size int) int { return int(math.Floor(float64(size)/2 + km*s.dotsPerKm)) }
	return image.Pt(along(p.east-s.centre.east, s.size.X), along(p.south-s.centre.south, s.size.Y))
}

func (s *sheet) holds(dot image.Point) bool { return dot.In(image.Rectangle{Max: s.size}) }

// offSheet is the cell of every place that is out of view.
var offSheet = image.Pt(-1, -1)

func (s *sheet) cellOf(p place) image.Point {
	dot := s.dotOf(p)
	if !s.holds(dot) {
		return offSheet
	}
	return image.Pt(dot.X/dotsAcross, dot.Y/dotsDown)
}

// inView returns the part of a segment that lies on the sheet (Liang and Barsky).
func (s *sheet) inView(a, b place) (from, to place, some bool) {
	northWest, southEast := s.corners()
	enters, leaves := 0.0, 1.0
	narrow := func(start, end, least, most float64) {
		switch {
		case start != end:
			first, second := (least-start)/(end-start), (most-start)/(end-start)
			enters, leaves = max(enters, min(first, second)), min(leaves, max(first, second))
		case start < least || start > most:
			leaves = -1
		}
	}
	narrow(a.east, b.east, northWest.east, southEast.east)
	narrow(a.south, b.south, northWest.south, southEast.south)
	at := func(share float64) place {
		return place{a.east + share*(b.east-a.east), a.south + share*(b.south-a.south)}
	}
	return at(enters), at(leaves), enters <= leaves
}

// trace draws paths in one ink. A cell has one colour, so a later trace takes over the cells that it crosses.
func (s *sheet) trace(with ink, spacing int, paths ...[]place) {
	s.traces++
	for _, path := range paths {
		for i := 1; i < len(path); i++ {
			if from, to, some := s.inView(path[i-1], path[i]); some {
				s.segment(from, to, with, spacing)
			}
		}
	}
}

// segment spaces its dots by their position, so that a road of many short pieces is dotted evenly.
func (s *sheet) segment(from, to place, with ink, spacing int) {
	numbers := [dotsAcross][dotsDown]int{{0, 1, 2, 6}, {3, 4, 5, 7}}
	steep := math.Abs(to.south-from.south) > math.Abs(to.east-from.east)
	for _, dot := range graph.GetLinePoints(s.dotOf(from), s.dotOf(to)) {
		along := dot.X
		if steep {
			along = dot.Y
		}
		if along%spacing != 0 || !s.holds(dot) {
			continue
		}
		x, y := dot.X/dotsAcross, dot.Y/dotsDown
		if s.dots[y][x].trace != s.traces {
			s.rows[y][x].ink, s.dots[y][x] = with, dots{trace: s.traces}
		}
		s.dots[y][x].pattern[numbers[dot.X%dotsAcross][dot.Y%dotsDown]] = true
	}
}

func (s *sheet) mark(p place, text string, with ink) image.Point {
	at := s.cellOf(p)
	if at != offSheet {
		s.rows[at.Y].write(at.X, text, with)
	}
	return at
}

// label names a mark of the given width, on the first side that has room.
func (s *sheet) label(at image.Point, width int, text string, with ink) {
	if at == offSheet || s.rows[at.Y].writeBeside(at.X, at.X+width, text, with) {
		return
	}
	for _, y := range [...]int{at.Y - 1, at.Y + 1} {
		if 0 <= y && y < len(s.rows) && s.rows[y].writeBeside(at.X+1, at.X-1, text, with) {
			return
		}
	}
}

// caption centres a text on a place, or a line off it, and reports whether there was room. Captions keep apart, so
// that roads show between them.
func (s *sheet) caption(p place, text string, with ink) bool {
	at, width := s.cellOf(p), Width(text)
	from := max(1, min(at.X-width/2, len(s.rows[0])-width-1))
	for _, y := range [...]int{at.Y, at.Y - 1, at.Y + 1} {
		box := image.Rect(from, y, from+width, y+1)
		crowds := slices.ContainsFunc(s.captions, box.Inset(-2).Overlaps)
		if at != offSheet && 0 <= y && y < len(s.rows) && !crowds && s.rows[y].free(from-1, from+width+1) {
			s.rows[y].write(from, text, with)
			s.captions = append(s.captions, box)
			return true
		}
	}
	return false
}

// scaleBar returns the longest round distance that fits in so many cells, and the cells that it takes.
func (s *sheet) scaleBar(room int) (km float64, cells int) {
	most := float64(room*dotsAcross) / s.dotsPerKm
	unit := math.Pow10(int(math.Floor(math.Log10(most))))
	for _, round := range [...]float64{1, 2, 5} {
		if round*unit <= most {
			km = round * unit
		}
	}
	return km, int(math.Round(km * s.dotsPerKm / dotsAcross))
}

func (s *sheet) lines() []string {
	lines := make([]string, len(s.rows))
	for y, row := range s.rows {
		for x, d := range s.dots[y] {
			if !row[x].taken && d.trace > 0 {
				row[x].text = string(runes.BraillePatternFromPatternDots(d.pattern))
			}
		}
		lines[y] = row.String()
	}
	return lines
}
