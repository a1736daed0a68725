package table

import (
	"despacho/io/column"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/header"
)

// GivesBalances reports whether the table tells what is still to ship.
func (t *Table) GivesBalances() bool {
	return t.Has(column.Balance, column.Delivered) ||
		t.columns[column.Weight].Field == column.Balance || t.columns[column.Quantity].Field == column.Balance
}

// bindBalances finds the column that a balance, or what was delivered, is a part of. With none, a balance is itself
// the order's weight or quantity. A bare "Saldo" that fits no column may be money or stock, and is not read.
func (t *Table) bindBalances() {
	if !t.Has(column.Weight, column.Quantity) {
		t.promoteBalances()
	}
	for _, field := range []column.Field{column.Balance, column.Delivered} {
		for _, c := range t.take(field) {
			c.PartOf = t.baseOf(c)
			if c.PartOf != column.Ignored && (!t.blank(c.Index) || len(t.rows) == 0) {
				t.offer(c)
			}
		}
	}
}

func (t *Table) promoteBalances() {
	if !t.Has(column.Balance) {
		return
	}
	t.take(column.Delivered)
	for _, c := range t.take(column.Balance) {
		field := column.Quantity
		if header.Mentions(c.Header, "peso") || c.Unit == column.Kilograms || c.Unit == column.Tonnes {
			field = column.Weight
		}
		if !t.Has(field) {
			t.columns[field] = c
		}
	}
}

func (t *Table) baseOf(c Column) column.Field {
	counted := header.Mentions(c.Header, "quantidade") || c.Unit == column.Bags
	weighed := header.Mentions(c.Header, "peso") || c.Unit != column.Unstated
	switch {
	case counted && t.Has(column.Quantity):
		return column.Quantity
	case weighed && t.Has(column.Weight):
		return column.Weight
	case c.Unit != column.Unstated && t.Has(column.Quantity):
		return column.Quantity
	case (counted || weighed) && !t.mapped:
		return column.Ignored
	}
	// A count is far smaller than its kilograms, so what fits under the quantity is counted like it.
	for _, base := range []column.Field{column.Quantity, column.Weight} {
		if t.Has(base) && (t.fitsUnder(c, t.columns[base]) || t.mapped && (base == column.Weight || !t.Has(column.Weight))) {
			return base
		}
	}
	return column.Ignored
}

// fitsUnder reports whether no part is more than its whole, and some row shows that both are in one unit.
func (t *Table) fitsUnder(part, whole Column) bool {
	alike := len(t.rows) == 0
	for _, index := range t.rows {
		row := &t.Rows[index]
		a, isPart := cell.ParseNumber(row.At(part.Index))
		b, isWhole := cell.ParseNumber(row.At(whole.Index))
		if !isPart || !isWhole {
			continue
		}
		if a.Money || a.With(cell.Comma) > b.With(cell.Comma) && a.With(cell.Point) > b.With(cell.Point) {
			return false
		}
		alike = alike || a.With(cell.Comma) == b.With(cell.Comma) || part.Field == column.Delivered || t.Has(column.Delivered)
	}
	return alike
}
