package draw

import "strings"

const columnGap = "  "

// Column is one column of a table.
type Column struct {
	Width int  // what its widest cell needs
	Min   int  // how narrow it may be cut; 0 means never
	Right bool // aligned to the right, as numbers are
	Spare int  // above 0, it may be left out for lack of room; the highest goes first
}

// Columns lay out the rows of a table.
type Columns []Column

// Widen makes room for a row's cells.
func (c Columns) Widen(cells ...string) {
	for i, cell := range cells {
		c[i].Width = max(c[i].Width, Width(cell))
	}
}

// Within returns the columns made to fit the width: spare ones are left out until the rest can be cut to fit, and
// then the widest are cut.
func (c Columns) Within(width int) Columns {
	fitted := append(Columns(nil), c...)
	for fitted.total(Column.least) > width {
		spare := fitted.most(func(column Column) int { return column.Spare })
		if spare == nil {
			break
		}
		spare.Width = 0
	}
	for excess := fitted.total(func(column Column) int { return column.Width }) - width; excess > 0; excess-- {
		widest := fitted.most(func(column Column) int { return column.Width - column.least() })
		if widest == nil {
			break
		}
		widest.Width--
	}
	return fitted
}

// Row sets the cells, styled or not, in the columns. Users' text must have passed words.Plain.
func (c Columns) Row(cells ...string) string {
	shown := make([]string, 0, len(cells))
	for i, cell := range cells {
		switch {
		case c[i].Width == 0:
		case c[i].Right:
			shown = append(shown, PadLeft(cell, c[i].Width))
		default:
			shown = append(shown, Pad(cell, c[i].Width))
		}
	}
	return strings.Join(shown, columnGap)
}

func (c Column) least() int {
	if c.Min == 0 {
		return c.Width
	}
	return min(c.Min, c.Width)
}

func (c Columns) total(widthOf func(Column) int) int {
	total := -len(columnGap)
	for _, column := range c {
		if column.Width > 0 {
			total += widthOf(column) + len(columnGap)
		}
	}
	return total
}

// most returns the shown column with the highest score above zero, or nil.
func (c Columns) most(score func(Column) int) *Column {
	var best *Column
	for i, column := range c {
		if column.Width > 0 && score(column) > 0 && (best == nil || score(column) >= score(*best)) {
			best = &c[i]
		}
	}
	return best
}
