package draw

// PickAt puts the cursor on the row that was last rendered on a line, and on its bar nearest to a column. It reports
// whether that line has a row.
func (t *Timeline) PickAt(width, x, y int) bool {
	row, shown := t.rowOnLine[y-t.firstLine]
	if !shown {
		return false
	}
	a := t.axis(width)
	away := func(bar int) int {
		stop := t.plan.At(t.rows[row].bars[bar])
		return max(0, a.at(stop.Start)-x, x-a.at(stop.End)+1)
	}
	t.row, t.bar = row, 0
	for bar := range t.rows[row].bars {
		if away(bar) < away(t.bar) {
			t.bar = bar
		}
	}
	return true
}
