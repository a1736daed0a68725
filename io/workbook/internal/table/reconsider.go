package table

import (
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/status"
)

// lastRank puts a column behind every rival.
const lastRank = 100

var (
	progressFields = []column.Field{column.Balance, column.Delivered, column.Closed}
	standingFields = []column.Field{column.Status, column.Held, column.Released}
)

// reconsider gives a column the meaning that its values and its neighbours show, where its header has several.
func (t *Table) reconsider(c Column) Column {
	holds := func(test func(grid.Cell) bool) bool { return t.mostly(c.Index, test) }
	switch {
	case header.Says(c.Header, "numero") && t.follows(c, column.Address):
		c.Field, c.Rank = column.HouseNumber, 1
	case t.blank(c.Index):
		c.Rank += lastRank
	case slices.Contains(progressFields, c.Field) && (strings.Contains(c.Header, "%") || holds(isPercentage)):
		c.Field = column.Ignored
	case c.Field == column.Product && holds(isCode):
		c.Rank += 2 // a name tells the bag, and the driver
	case t.Role == column.Customers && slices.Contains(standingFields, c.Field):
		if !holds(isStanding) {
			c.Field = column.Ignored
		}
	case c.Field == column.Customer && c.Rank >= header.NameRank && holds(isName):
		c.Field, c.Rank = column.Name, 1
	case c.Field == column.Store && holds(isName):
		c.Field, c.Rank = column.Name, header.NameRank
	case c.Field == column.Item && holds(isName):
		c.Field, c.Rank = column.Product, 1
	case c.Field == column.Order && header.Mentions(c.Header, "entrega") && !holds(isCode), c.Field == column.Due:
		c = t.reconsiderDelivery(c)
	case (c.Field == column.Weight || c.Field == column.Quantity) && header.Mentions(c.Header, "entregar") && t.hasRival(c):
		c.Field = column.Balance
	case c.Field == column.Weight && header.Mentions(c.Header, "pedido") && t.hasHeaderFor(column.Weight, c.Index):
		c.Rank++ // the other one is the line's
	case c.Field == column.Closed && t.some(c.Index, isAmount):
		c.Field = column.Ignored
		if header.Mentions(c.Header, "entregue", "atendido", "expedido", "retirado", "delivered", "shipped") {
			c.Field = column.Delivered
		}
	case c.Field == column.Status && c.Rank > 0 && holds(isState):
		c.Field = column.State
	case c.Field == column.Vehicle && t.repeats(c.Index) && holds(isName):
		c.Field, c.Rank = column.Type, header.NameRank
	case (c.Field == column.Barred || c.Field == column.Allowed) && asksOfSize(c.Header) && holds(isAnswer):
		c.Field = column.Takes // "Truck proibido"
	case t.belies(c):
		c.Field = column.Ignored
	case c.Field == column.Service && header.Says(c.Header, "descarga") && holds(hasZeroCents):
		t.Explain(c)
	default:
		c = t.reconsiderTime(c)
	}
	return c
}

func asksOfSize(text string) bool {
	_, _, asks := header.SizeIn(text)
	return asks
}

// belies reports whether a column's values are not of the kind that its header suggests.
func (t *Table) belies(c Column) bool {
	holds := func(test func(grid.Cell) bool) bool { return t.mostly(c.Index, test) }
	switch c.Field {
	case column.Order:
		return c.Rank > 0 && holds(isDayAndMonth)
	case column.Closed:
		return header.Mentions(c.Header, "atendido") && holds(isName)
	case column.Status:
		return c.Rank > 0 && !holds(isStatus) || header.Mentions(c.Header, "posicao") && holds(isAmount)
	case column.Released:
		return t.some(c.Index, isAmount) || c.Rank > 0 && !holds(isRelease)
	case column.Held, column.Balance, column.Delivered, column.ExtraWeight:
		return holds(isMoney)
	case column.Carriage:
		return !t.holdsCarriage(c)
	case column.Bag:
		return c.Rank > 0 && !holds(isBag)
	case column.Location:
		return c.Rank > 0 && !holds(isPlace)
	case column.Service: // "Descarga" is as often a fee, or who unloads
		bare := !header.Mentions(c.Header, "tempo") && c.Unit == column.Unstated
		return holds(isMoney) || bare && (!t.some(c.Index, isLength) || t.some(c.Index, hasCents))
	case column.WeightUnit:
		return holds(func(v grid.Cell) bool { return !isUnit(v) && (len(v.Text) > 7 || v.Kind == grid.Number) })
	case column.Takes:
		return !holds(isAnswer)
	case column.Appointment:
		return c.Rank > 0 && !holds(isHours)
	case column.Duty:
		return c.Unit == column.Unstated && !t.some(c.Index, isLength)
	case column.Axles:
		return !holds(isBag)
	default:
		return false
	}
}

// reconsiderTime tells the hour at which an order was entered from that at which it is wanted, and both from a date.
func (t *Table) reconsiderTime(c Column) Column {
	holds := func(test func(grid.Cell) bool) bool { return t.mostly(c.Index, test) }
	bareHours := c.Field == column.Hours && c.Rank > 0 && t.Role == column.Orders && holds(isBareTime)
	switch {
	case c.Field == column.Opens && t.Role == column.Orders && holds(isDayAndMonth) && !holds(isBareTime):
		c.Field = column.Due // "Entregar a partir de"
	case c.Field == column.Closes && t.Role == column.Orders && holds(isDayAndMonth) && !holds(isBareTime):
		c.Field = column.Ignored // "Entregar até" a day is no reason to wait
	case (bareHours || c.Field == column.EnteredTime && c.Rank > 0 && holds(isBareTime)) && t.timesDelivery(c),
		c.Field == column.Hours && c.Rank == 0 && t.Role == column.Orders && t.some(c.Index, isBareTime):
		c.Field = column.Appointment
	case bareHours && !t.hasHeaderFor(column.Entered, c.Index):
		c.Field = column.EnteredTime
		t.Explain(c)
	case bareHours, c.Field == column.Entered && holds(isBareTime):
		c.Field = column.EnteredTime
	case c.Field == column.EnteredTime && holds(func(v grid.Cell) bool { return isDayAndMonth(v) && !isBareTime(v) }):
		c.Field, c.Rank = column.Entered, header.NameRank
	case c.Field == column.Available && holds(isBareTime):
		c.Field = column.Ready
	}
	return c
}

// timesDelivery reports whether a bare "Hora" is the delivery's: it follows its date, or only some orders have one,
// though all were entered at some hour.
func (t *Table) timesDelivery(c Column) bool {
	order, numbered := t.candidate(column.Order)
	lacksHour := func(index int) bool {
		row := &t.Rows[index]
		return numbered && isCode(row.At(order)) && cell.Blank(row.At(c.Index))
	}
	return t.follows(c, column.Due) || !t.hasHeaderFor(column.Entered, c.Index) && slices.ContainsFunc(t.rows, lacksHour)
}

// candidate returns the index of the first header that means the field.
func (t *Table) candidate(field column.Field) (int, bool) {
	index := slices.IndexFunc(t.headers, func(text string) bool {
		m, _ := header.Find(t.Role, text)
		return m.Field == field
	})
	return index, index >= 0
}

// follows reports whether the header on a column's left means the field.
func (t *Table) follows(c Column, field column.Field) bool {
	left, _ := header.Find(t.Role, t.header(max(0, c.Index-1)))
	return left.Field == field
}

// reconsiderDelivery reads a column such as "Entrega", which is a number in SAP, and elsewhere a date, an hour or who delivers.
func (t *Table) reconsiderDelivery(c Column) Column {
	switch {
	case t.mostly(c.Index, isHours):
		c.Field = column.Appointment
	case header.Says(c.Header, "entregar") && !t.some(c.Index, cell.IsDate) && t.some(c.Index, namesPlace):
		c.Field, c.Rank = column.Address, 0 // "Entregar em"
	case c.Field == column.Due && c.Rank == 0, t.some(c.Index, cell.IsDate):
		c.Field = column.Due
	case header.Says(c.Header, "entregar") && t.mostly(c.Index, isAnswer):
		c.Field = column.Released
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
