package table

import (
	"cmp"
	"maps"
	"slices"

	"despacho/io/column"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
)

// bind settles what the headers alone could not: it looks at the values of doubtful columns, and picks among rivals.
func (t *Table) bind() {
	if !t.mapped {
		candidates := slices.Concat(append(slices.Collect(maps.Values(t.spares)), slices.Collect(maps.Values(t.columns)))...)
		slices.SortFunc(candidates, func(a, b Column) int { return cmp.Compare(a.Index, b.Index) })
		clear(t.columns)
		clear(t.spares)
		for _, c := range candidates {
			t.offer(t.reconsider(c))
		}
		t.bindBareCode()
	}
	if t.Role == column.Orders {
		t.bindHeadings()
	}
	t.bindBalances()
	if t.Role == column.Orders && !t.mapped {
		t.bindExtras()
		t.bindAlarms()
	}
	t.markTicked()
	t.pickUnitColumn()
	t.countByUnitWeight()
	for _, field := range t.Role.Fields() {
		t.checkRivals(field)
	}
	for _, group := range needs[t.Role] {
		t.Require(group...)
	}
	if t.Has(column.Latitude, column.Longitude) && !t.Has(column.Location) {
		t.Require(column.Latitude)
		t.Require(column.Longitude)
	}
}

func (t *Table) markTicked() {
	ticked := func(c Column) bool {
		return t.some(c.Index, func(v grid.Cell) bool {
			yes, _ := cell.YesNo(v)
			return yes || cell.IsDate(v)
		})
	}
	if c, ok := t.columns[column.Released]; ok {
		c.Ticked = ticked(c)
		t.columns[column.Released] = c
	}
	for i, c := range t.spares[column.Released] {
		t.spares[column.Released][i].Ticked = ticked(c)
	}
}

func (t *Table) repeats(index int) bool {
	seen := map[string]bool{}
	for _, row := range t.rows {
		text := t.Rows[row].At(index).Text
		if seen[text] && text != "" {
			return !hasDigit(text) || t.hasHeaderFor(column.Vehicle, index)
		}
		seen[text] = true
	}
	return false
}

// hasHeaderFor reports whether any header but one means the field.
func (t *Table) hasHeaderFor(field column.Field, except int) bool {
	for i, text := range t.headers {
		if m, _ := header.Find(t.Role, text); m.Field == field && i != except {
			return true
		}
	}
	return false
}

// bindBareCode reads "Código" in a table of orders: the customer's beside its name, and the order's in front.
func (t *Table) bindBareCode() {
	first, _ := t.span()
	for _, i := range t.unknown() {
		if m, _ := header.Find(column.Customers, t.headers[i]); t.Role != column.Orders || m.Field != column.Customer {
			continue
		}
		name, named := t.columns[column.Name]
		switch c := (Column{Index: i, Header: t.headers[i]}); {
		case i == first && !t.Has(column.Order) && (t.Has(column.Customer) || name.Index != i+1):
			c.Field = column.Order
			t.offer(c)
		case named && !t.Has(column.Customer) && (name.Index == i+1 || name.Index == i-1 && t.columns[column.Product].Index != i+1):
			c.Field = column.Customer
			t.offer(c)
		}
	}
}

// pickUnitColumn keeps the column of units that belongs to the weights, where there are quantities too.
func (t *Table) pickUnitColumn() {
	weight, weighed := t.columns[column.Weight]
	best, found := t.columns[column.WeightUnit]
	if !found || !weighed || !t.Has(column.Quantity) {
		return
	}
	candidates := append([]Column{best}, t.spares[column.WeightUnit]...)
	delete(t.columns, column.WeightUnit)
	t.spares[column.WeightUnit] = nil
	for _, c := range candidates {
		if ofWeight := c.Index == weight.Index+1 || header.Mentions(c.Header, "peso") || cell.Key(c.Header) == "gewei"; ofWeight && !t.Has(column.WeightUnit) {
			t.columns[column.WeightUnit] = c
		} else {
			t.spares[column.WeightUnit] = append(t.spares[column.WeightUnit], c)
		}
	}
}
