package table

import (
	"cmp"
	"maps"
	"slices"

	"despacho/io/column"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/status"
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
		t.warnOfUnread()
	}
	t.bindBalances()
	t.markTicked()
	t.pickUnitColumn()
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

// lastRank puts a column behind every rival.
const lastRank = 100

func (t *Table) reconsider(c Column) Column {
	holds := func(test func(grid.Cell) bool) bool { return t.mostly(c.Index, test) }
	switch {
	case t.blank(c.Index):
		c.Rank += lastRank
	case c.Field == column.Customer && c.Rank >= header.NameRank && holds(isName):
		c.Field, c.Rank = column.Name, 1
	case c.Field == column.Store && holds(isName):
		c.Field, c.Rank = column.Name, header.NameRank
	case c.Field == column.Item && holds(isName):
		c.Field, c.Rank = column.Product, 1
	case c.Field == column.Order && header.Mentions(c.Header, "entrega") && !holds(isCode), c.Field == column.Due:
		c = t.reconsiderDelivery(c)
	case c.Field == column.Order && c.Rank > 0 && holds(isDayAndMonth):
		c.Field = column.Ignored
	case (c.Field == column.Weight || c.Field == column.Quantity) && header.Mentions(c.Header, "entregar") && t.hasRival(c):
		c.Field = column.Balance
	case c.Field == column.Closed && t.some(c.Index, isAmount):
		c.Field = column.Ignored
		if header.Mentions(c.Header, "entregue", "atendido", "expedido", "retirado", "delivered", "shipped") {
			c.Field = column.Delivered
		}
	case c.Field == column.Closed && header.Mentions(c.Header, "atendido") && holds(isName),
		c.Field == column.Status && (c.Rank > 0 && !holds(isStatus) || header.Mentions(c.Header, "posicao") && holds(isAmount)),
		c.Field == column.Released && (t.some(c.Index, isAmount) || c.Rank > 0 && !holds(isRelease)),
		c.Field == column.Held && holds(isMoney),
		c.Field == column.Carriage && !t.holdsCarriage(c),
		(c.Field == column.Balance || c.Field == column.Delivered) && holds(isMoney):
		c.Field = column.Ignored
	case c.Field == column.Entered && holds(isBareTime), c.Field == column.Hours && c.Rank > 0 && t.Role == column.Orders && holds(isBareTime):
		c.Field = column.EnteredTime
	case c.Field == column.EnteredTime && holds(func(v grid.Cell) bool { return isDayAndMonth(v) && !isBareTime(v) }):
		c.Field, c.Rank = column.Entered, header.NameRank
	case c.Field == column.Available && holds(isBareTime):
		c.Field = column.Ready
	case c.Field == column.Vehicle && t.repeats(c.Index) && holds(isName):
		c.Field, c.Rank = column.Type, header.NameRank
	case c.Field == column.Bag && c.Rank > 0 && !holds(isBag),
		c.Field == column.Location && c.Rank > 0 && !holds(isPlace),
		c.Field == column.Service && !header.Mentions(c.Header, "tempo", "descarga") && c.Unit == column.Unstated && holds(isName),
		c.Field == column.WeightUnit && holds(func(v grid.Cell) bool { return !isUnit(v) && (len(v.Text) > 7 || v.Kind == grid.Number) }):
		c.Field = column.Ignored
	}
	return c
}

// reconsiderDelivery reads a column such as "Entrega", which is a number in SAP, and elsewhere a date or who delivers.
func (t *Table) reconsiderDelivery(c Column) Column {
	switch {
	case c.Field == column.Due && c.Rank == 0 && !t.mostly(c.Index, isBareTime), t.some(c.Index, cell.IsDate):
		c.Field = column.Due
	case t.holdsCarriage(Column{Index: c.Index, Match: header.Match{Rank: 1}}):
		c.Field = column.Carriage
	case c.Field == column.Due || !t.some(c.Index, func(v grid.Cell) bool { return hasDigit(v.Text) }):
		c.Field = column.Ignored
	}
	return c
}

// holdsCarriage tells terms of freight from its price, and from the names of hauliers.
func (t *Table) holdsCarriage(c Column) bool {
	return c.Rank == 0 || t.mostly(c.Index, func(v grid.Cell) bool { return !isFigure(v) && status.Carriage(v.Text) != status.Unknown })
}

// hasRival reports whether another header gives what was ordered, beside this one of what is to be delivered.
func (t *Table) hasRival(c Column) bool {
	return t.hasHeaderFor(c.Field, c.Index) || c.Unit != column.Unstated && t.hasHeaderFor(column.Weight, c.Index)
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
	for _, i := range t.unread() {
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
