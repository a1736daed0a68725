package draw

import (
	"image"
	"math"

	"github.com/NimbleMarkets/ntcharts/canvas/graph"
	"github.com/NimbleMarkets/ntcharts/canvas/runes"
)

// A braille cell has two dots across and four down. A cell is about twice as tall as wide, so the dots form
// squares and one scale serves both directions.
const dotsAcross, dotsDown = 2, 4

// How far apart a line's dots lie.
const (
	solid      = 1
	dottedLine = 3
)

// sheet is the paper that a map is drawn on.
type sheet struct {
	rows      []strip
	dots      [][]dots
	traces    int // how many paths have been drawn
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
	s := &sheet{centre: place{(from.east + to.east) / 2, (from.south + to.south) / 2}}
	s.dotsPerKm = min(
		float64(max(1, (width-4)*dotsAcross))/max(leastKm, to.east-from.east),
		float64(max(1, (height-1)*dotsDown))/max(leastKm, to.south-from.south))
	for range height {
		s.rows, s.dots = append(s.rows, make(strip, width)), append(s.dots, make([]dots, width))
	}
	return s
}

func (s *sheet) dotOf(p place) image.Point {
	along := func(km float64, size int) int { return max(0, min(size-1, int(float64(size)/2+km*s.dotsPerKm))) }
	return image.Pt(along(p.east-s.centre.east, len(s.rows[0])*dotsAcross), along(p.south-s.centre.south, len(s.rows)*dotsDown))
}

func (s *sheet) cellOf(p place) image.Point {
	dot := s.dotOf(p)
	return image.Pt(dot.X/dotsAcross, dot.Y/dotsDown)
}

// trace draws a path. A cell has one colour, so a later path takes over the cells that it crosses.
func (s *sheet) trace(path []place, with ink, spacing int) {
	numbers := [dotsAcross][dotsDown]int{{0, 1, 2, 6}, {3, 4, 5, 7}}
	s.traces++
	for i := 1; i < len(path); i++ {
		for n, dot := range graph.GetLinePoints(s.dotOf(path[i-1]), s.dotOf(path[i])) {
			if n%spacing != 0 {
				continue
			}
			x, y := dot.X/dotsAcross, dot.Y/dotsDown
			if s.dots[y][x].trace != s.traces {
				s.rows[y][x].ink, s.dots[y][x] = with, dots{trace: s.traces}
			}
			s.dots[y][x].pattern[numbers[dot.X%dotsAcross][dot.Y%dotsDown]] = true
		}
	}
}

func (s *sheet) mark(p place, text string, with ink) image.Point {
	at := s.cellOf(p)
	s.rows[at.Y].write(at.X, text, with)
	return at
}

// label names a mark of the given width, on the first side that has room.
func (s *sheet) label(at image.Point, width int, text string, with ink) {
	if s.rows[at.Y].writeBeside(at.X, at.X+width, text, with) {
		return
	}
	for _, y := range [...]int{at.Y - 1, at.Y + 1} {
		if 0 <= y && y < len(s.rows) && s.rows[y].writeBeside(at.X+1, at.X-1, text, with) {
			return
		}
	}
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
