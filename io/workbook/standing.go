package workbook

import (
	"cmp"
	"slices"

	"despacho/io/column"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/status"
	"despacho/io/workbook/internal/table"
)

// standingFields are the columns of a list of customers that can stop a customer's orders.
var standingFields = []column.Field{column.Status, column.Held, column.Released}

// readStanding holds the order of a customer whom the list marks as blocked or inactive. It never closes one.
func (r *orderReader) readStanding(l *line) {
	if l.shop == nil || l.closed() {
		return
	}
	at := slices.IndexFunc(l.shop.listed, func(row table.Row) bool { return row.Role == column.Customers && row.Has(standingFields...) })
	if at < 0 {
		return
	}
	row := l.shop.listed[at]
	for _, field := range standingFields {
		for _, v := range row.Values(field) {
			verdict := verdictOf(v)
			if cell.Blank(v.Cell) || verdict == status.Open {
				continue
			}
			if verdict != status.Unknown {
				verdict = status.Blocked
			}
			// With the name, the operator's answer is about this customer, and not about orders of the same status.
			v.Column.Header += " (" + cmp.Or(row.Text(column.Name), l.shop.code) + ")"
			r.obey(l, v, verdict)
		}
	}
}
