package export

import (
	"math"
	"strings"

	"github.com/xuri/excelize/v2"
)

const (
	lineHeight  = 13.0 // points, for the normal size
	widestFit   = 36.0 // characters; longer texts wrap
	cellPadding = 2.0
)

// sheet is written from the top down.
type sheet struct {
	*book
	name       string
	properties excelize.SheetPropsOptions
	row        int       // the last one written
	widths     []float64 // of the columns; set before any row whose text may wrap
}

func (s *sheet) address(column, row int) string {
	address, err := excelize.CoordinatesToCellName(column, row)
	s.keep(err)
	return address
}

func (s *sheet) columnName(column int) string {
	letters, err := excelize.ColumnNumberToName(column)
	s.keep(err)
	return letters
}

func (s *sheet) setWidths(widths ...float64) {
	s.widths = widths
	for i, width := range widths {
		s.keep(s.file.SetColWidth(s.name, s.columnName(i+1), s.columnName(i+1), width))
	}
}

// add writes the next row, as tall as its wrapped texts need. Excel does not work that out for merged cells.
func (s *sheet) add(base look, cells ...entry) {
	s.row++
	column, height := 1, lineHeight
	for _, c := range cells {
		c.look = c.look.over(base)
		span := max(1, c.span)
		lines := s.lines(c, column, span)
		s.put(column, span, lines, c)
		height = max(height, lines*lineHeight*max(1, c.look.size/normalSize))
		column += span
	}
	s.setHeight(height + 4)
}

func (s *sheet) setHeight(points float64) {
	s.keep(s.file.SetRowHeight(s.name, s.row, min(points, excelize.MaxRowHeight)))
}

func (s *sheet) lines(c entry, column, span int) float64 {
	room := 0.0
	for _, width := range s.widths[min(column-1, len(s.widths)):min(column-1+span, len(s.widths))] {
		room += width
	}
	if !c.look.wrap || c.isNumber || c.width() <= room-1 {
		return 1
	}
	return math.Ceil(c.width() / max(1, 0.95*room-1))
}

// put merges only where it must, since excelize compares every merged range with every other. One line of text
// simply runs on over its empty neighbours.
func (s *sheet) put(column, span int, lines float64, c entry) {
	first, last := s.address(column, s.row), s.address(column+span-1, s.row)
	home := first
	switch {
	case span == 1:
	case c.isNumber || lines > 1 || c.look.align == "center":
		s.merges = append(s.merges, merge{s.name, first, last})
	case c.look.align == "right":
		home, c.look.wrap = last, false
	default:
		c.look.wrap = false
	}
	switch {
	case c.isNumber:
		s.keep(s.file.SetCellFloat(s.name, home, c.number, -1, 64))
	case c.text != "":
		s.keep(s.file.SetCellStr(s.name, home, c.text))
	}
	s.keep(s.file.SetCellStyle(s.name, first, last, s.style(c.look)))
	if c.link != "" {
		s.keep(s.file.SetCellHyperLink(s.name, home, c.link, "External"))
	}
}

// paragraph writes a text across all columns.
func (s *sheet) paragraph(l look, content string) {
	s.add(look{wrap: true, align: "left"}, text(content).with(l).across(len(s.widths)))
}

func (s *sheet) skip() { s.row++ }

// table is rows under a header.
type table struct {
	header []name
	rows   [][]entry
}

// fit gives each column the width of its content.
func (s *sheet) fit(t table) {
	widths := make([]float64, len(t.header))
	for i, heading := range t.header {
		for word := range strings.FieldsSeq(s.call(heading)) { // a header may wrap
			widths[i] = max(widths[i], 1.1*text(word).width()+cellPadding)
		}
	}
	for _, row := range t.rows {
		for i, c := range row {
			widths[i] = max(widths[i], min(widestFit, c.width()+cellPadding))
		}
	}
	s.setWidths(widths...)
}

// addTable writes a table, and returns the number of its header's row.
func (s *sheet) addTable(t table) int {
	header := make([]entry, len(t.header))
	for i, heading := range t.header {
		header[i] = text(s.call(heading)).aligned("center")
		if len(t.rows) > 0 && t.rows[0][i].look.align == "" {
			header[i].look.align = "left"
		}
	}
	s.add(headerLook, header...)
	s.setHeight(3 * lineHeight) // two lines, and a filter's button below them
	top := s.row
	for _, row := range t.rows {
		s.add(look{edges: ruled, wrap: true}, row...)
	}
	return top
}

// addList writes a sheet's main table, whose header filters, stays in view and repeats on each printed page.
func (s *sheet) addList(t table) {
	top := s.addTable(t)
	s.keep(s.file.AutoFilter(s.name, s.address(1, top)+":"+s.address(len(t.header), s.row), nil))
	s.freeze(0, top)
}
