package table

import (
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/status"
)

// startsStopped reports whether a remark heads a section of orders that must not leave, as "CANCELADOS" does. In the
// singular it may as well speak of the order above it.
func (r Row) startsStopped() bool {
	text := joined(&r.Rows[r.index])
	plural := func(word string) bool { return strings.HasSuffix(word, "s") && status.Read(word).Stops() }
	return r.Role == column.Orders && slices.ContainsFunc(cell.Words(text), plural) && status.Forbids(text)
}

// Section returns the heading under which the row stands, if that says that its orders must not leave.
func (r Row) Section() (Value, bool) {
	top, under := r.sections[r.index]
	if !under {
		return Value{}, false
	}
	c := Column{Match: header.Match{Meaning: column.Meaning{Field: column.Status}}, Index: filled(&r.Rows[top])[0]}
	return Value{r.Rows[top].Cells[c.Index], c, Row{Table: r.Table, index: top}}, true
}
