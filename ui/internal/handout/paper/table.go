package paper

import "slices"

// Table is rows under a header, across the page.
type Table struct {
	Columns []Column
	Rows    [][]string
	Total   []string // may be nil
}

// Column is as wide as its content. Those that stretch share what the others leave, and wrap.
type Column struct {
	Title     string
	Align     Align
	Stretches bool
}

const (
	padding = 1.2
	// mostCellLines keeps any row shorter than a page.
	mostCellLines = 12
)

var (
	cellFont   = Font{Size: 8.5}
	headerFont = Font{Size: 7.5, Bold: true}
	totalFont  = Font{Size: 8.5, Bold: true}
)

// Table writes a table, with its header again on each page. A column that is empty in every row is left out.
func (d *Document) Table(t Table) {
	widths := d.columnWidths(t)
	titles := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		titles[i] = column.Title
	}
	header := d.layRow(titles, widths, headerFont)
	var rows []laidRow
	for _, cells := range t.Rows {
		rows = append(rows, d.layRow(cells, widths, cellFont))
	}
	if t.Total != nil {
		rows = append(rows, d.layRow(t.Total, widths, totalFont))
	}
	for i, row := range rows {
		turned := d.Need(row.height + header.height)
		if turned || i == 0 {
			d.Fill(Box{Left, d.Y, Width, header.height}, Pale)
			d.putRow(header, t.Columns, widths)
		}
		d.putRow(row, t.Columns, widths)
	}
}

func (d *Document) columnWidths(t Table) []float64 {
	const widestFixed = 36.0
	widths := make([]float64, len(t.Columns))
	var stretching []int
	room := Width
	for i, column := range t.Columns {
		for _, row := range t.Rows {
			widths[i] = max(widths[i], d.Measure(cellFont, row[i]))
		}
		if widths[i] == 0 {
			continue
		}
		if t.Total != nil {
			widths[i] = max(widths[i], d.Measure(totalFont, t.Total[i]))
		}
		widths[i] = max(widths[i], d.Measure(headerFont, column.Title)) + 2*padding
		if column.Stretches {
			stretching = append(stretching, i)
		} else {
			widths[i] = min(widths[i], widestFixed)
			room -= widths[i]
		}
	}
	// The narrowest first: each gets what it wants, up to an equal share of the rest.
	slices.SortStableFunc(stretching, func(a, b int) int { return int(widths[a] - widths[b]) })
	for n, i := range stretching {
		widths[i] = min(widths[i], max(room/float64(len(stretching)-n), 8*padding))
		room -= widths[i]
	}
	for i := range widths {
		widths[i] *= Width / max(1, Width-room)
	}
	return widths
}

type laidRow struct {
	cells  [][]string
	font   Font
	height float64
}

func (d *Document) layRow(cells []string, widths []float64, f Font) laidRow {
	row := laidRow{cells: make([][]string, len(cells)), font: f}
	for i, text := range cells {
		if widths[i] == 0 {
			continue
		}
		lines := d.Wrap(f, text, widths[i]-2*padding)
		if len(lines) > mostCellLines {
			lines = append(lines[:mostCellLines-1], lines[mostCellLines-1]+"…")
		}
		row.cells[i] = lines
		row.height = max(row.height, float64(len(lines))*f.Leading()+padding)
	}
	return row
}

func (d *Document) putRow(row laidRow, columns []Column, widths []float64) {
	x, leading := Left, row.font.Leading()
	for i, lines := range row.cells {
		for n, line := range lines {
			box := Box{x + padding, d.Y + padding/2 + float64(n)*leading, widths[i] - 2*padding, leading}
			d.Text(box, row.font.Aligned(columns[i].Align), line)
		}
		x += widths[i]
	}
	d.Y += row.height
	d.Rule(Hairline, Left, Right, d.Y)
}
