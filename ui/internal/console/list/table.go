package list

import (
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"despacho/ui/internal/draw"
)

// Table is a list in columns, with an optional heading.
type Table struct {
	List
	heading []string
	columns draw.Columns
	lines   []Line
}

// Line is a row of a table. A line of one cell in a table of several columns runs across them all.
type Line struct {
	Row
	Cells []string
	// Styles paint cells by their position, when they are drawn: painting all rows of a long table would be slow.
	Styles map[int]*lipgloss.Style
}

// Fill replaces the table's content. The filter looks in every cell.
func (t *Table) Fill(columns draw.Columns, heading []string, lines []Line) {
	t.columns, t.heading, t.lines = slices.Clone(columns), heading, lines
	rows := make([]Row, len(lines))
	for i, line := range lines {
		if len(line.Cells) == len(columns) {
			t.columns.Widen(line.Cells...)
		}
		rows[i] = line.Row
		rows[i].Text += " " + ansi.Strip(strings.Join(line.Cells, " "))
	}
	for i, title := range heading {
		if column := &t.columns[i]; column.Width > 0 { // an empty column is left out
			column.Width = max(column.Width, draw.Width(title))
		}
	}
	t.SetRows(rows)
}

// Width returns how wide the table would like to be.
func (t *Table) Width() int {
	return draw.Width(t.columns.Row(make([]string, len(t.columns))...)) + Margin
}

// Render returns at most height lines.
func (t *Table) Render(pen draw.Pen, width, height int) []string {
	columns := t.columns.Within(width - Margin)
	var lines []string
	if t.heading != nil && height > 2 {
		lines = append(lines, "  "+pen.Theme.Muted.Render(draw.Clip(columns.Row(t.heading...), width-2)))
	}
	return append(lines, t.List.Render(pen, width, height-len(lines), func(row int) string {
		cells := slices.Clone(t.lines[row].Cells)
		for i, style := range t.lines[row].Styles {
			cells[i] = style.Render(cells[i])
		}
		if len(cells) < len(columns) {
			return strings.Join(cells, "")
		}
		return columns.Row(cells...)
	})...)
}
