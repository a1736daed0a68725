package table

import (
	"strings"

	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
)

// CheckShape reports a line of a text file that has more or fewer fields than its fellows: a separator inside a
// value, or a lost one, puts every later value under the wrong header.
func (r Row) CheckShape() {
	row, header := &r.Rows[r.index], &r.Rows[r.top]
	if row.Fields == 0 || row.Fields == header.Fields {
		return
	}
	// Some exports end each row with a separator, and some leave out the empty fields at its end.
	if r.width == 0 {
		r.width = r.usualWidth()
	}
	if len(row.Cells) > header.Fields || r.width > 0 && row.Fields != r.width && (row.Fields > r.width || r.lacksNumber(row)) {
		*r.Problems = append(*r.Problems, fault.Fault{Kind: fault.ShiftedRow, Place: r.Place(), Value: joined(row)})
	}
}

// usualWidth returns the number of fields that most rows have, or -1.
func (t *Table) usualWidth() int {
	counts := map[int]int{}
	for _, index := range t.rows {
		counts[t.Rows[index].Fields]++
		if 2*counts[t.Rows[index].Fields] > len(t.rows) {
			return max(t.Rows[index].Fields, t.Rows[t.top].Fields)
		}
	}
	return -1
}

// lacksNumber reports whether a short row stops before a column that nearly every row fills.
func (t *Table) lacksNumber(row *grid.Row) bool {
	sample, lacking := t.rows[:min(len(t.rows), sampleRows)], 0
	for _, index := range sample {
		if len(t.Rows[index].Cells) <= row.Fields {
			lacking++
		}
	}
	return lacking <= 1 && len(sample) > 2
}

// checkEnd refuses a text file that stops in the middle of its last row.
func (t *Table) checkEnd(data []Row) {
	if !t.OpenEnded || len(data) < 2 || data[len(data)-1].index != len(t.Rows)-1 {
		return
	}
	last := &t.Rows[len(t.Rows)-1]
	fewerFields, otherDecimals := true, last.Fields == len(last.Cells) || last.Fields == t.Rows[t.top].Fields
	end, usual := last.Fields-1, decimals(t.Rows[data[0].index].At(last.Fields-1))
	for _, row := range data[:len(data)-1] {
		cells := &t.Rows[row.index]
		fewerFields = fewerFields && last.Fields < min(cells.Fields, t.Rows[t.top].Fields)
		otherDecimals = otherDecimals && usual != "" && decimals(cells.At(end)) == usual
	}
	if fewerFields || otherDecimals && len(data) > 3 && last.At(end).Kind != grid.Empty && decimals(last.At(end)) != usual {
		t.Faults = append(t.Faults, fault.Fault{Kind: fault.CutShort, Place: t.RowPlace(len(t.Rows) - 1)})
	}
}

// decimals returns the shape of a number's end, such as ",000" for "2.900,500", or "" if it has no decimals.
func decimals(c grid.Cell) string {
	n, ok := cell.ParseNumber(c)
	at := strings.LastIndexAny(c.Text, ".,")
	if !ok || at < 0 || n.Suffix != "" {
		return ""
	}
	return c.Text[at:at+1] + strings.Repeat("0", len(c.Text)-at-1)
}
