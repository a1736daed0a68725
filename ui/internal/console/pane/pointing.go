package pane

import "image"

// Grid is a pane whose rows have cells to toggle.
type Grid interface{ PickColumn(column int) }

// Picture is a pane that is no list, but has something to pick.
type Picture interface {
	// PickAt puts the cursor on what a view of some size shows at a cell, and reports whether anything is there.
	PickAt(at, size image.Point) bool
}

func (a *access) PickColumn(column int) { a.column = column }

func (t *timeline) PickAt(at, size image.Point) bool {
	head := len(warning(t.Session, size.X)) + len(t.stops.FilterLines(t.Pen, size.X))
	return t.plan != nil && t.picture.PickAt(size.X-1, at.X, at.Y-head)
}
