package workbook

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/internal/limit"
	"despacho/io/workbook/internal/table"
)

// line is one row of orders.
type line struct {
	domain.Order
	row    table.Row
	number string // the order's, which its other lines share
	shop   *shop
	faults fault.List

	ordered     domain.Kg // before a balance cut it
	counted     *quantity // nil until it is needed
	appointment *appointment
}

// orderReader reads the rows of one table of orders.
type orderReader struct {
	shops   *directory
	date    time.Time
	scale   *scale
	answers map[string]domain.HoldReason // the operator's, by statusKey

	last      map[string]*line // of each order number
	products  map[string]goods
	future    table.Tally
	names     nameCheck
	hoursVary *bool // among the dates of delivery; nil until it is needed
	warnings  table.Tallies
}

// readOrders fails only on a day of too many customers, and then as early as it can.
func (m *importer) readOrders(tables []*table.Table, shops *directory) ([]*line, error) {
	tooMany := limit.Refusal(fault.TooManyCustomers, limit.Customers, tables[0].Place())
	var lines []*line
	for _, t := range tables {
		rows := t.Data()
		for _, row := range rows {
			shops.noteStore(row)
			if len(shops.stores) > limit.Customers {
				return nil, tooMany
			}
		}
		r := orderReader{shops: shops, date: m.day.Date, answers: m.Amendments.Statuses, last: map[string]*line{}, products: map[string]goods{}}
		rows = r.keepCargo(rows)
		r.scale = newScale(t, rows)
		if len(t.Faults) > 0 {
			continue
		}
		if !t.Has(column.Order) {
			t.Warnings = append(t.Warnings, fault.Fault{Kind: fault.NoOrderNumbers, Place: t.HeaderPlace(column.Order)})
		}
		m.balances = m.balances || t.GivesBalances()
		var own []*line
		for _, row := range rows {
			own = append(own, r.read(row))
			for _, extra := range row.Extras() {
				own = append(own, r.read(extra))
			}
			if len(shops.ordering) > limit.Customers {
				return nil, tooMany
			}
		}
		lines = append(lines, settleMerged(own)...)
		t.Warnings = slices.Concat[[]fault.Fault](t.Warnings, r.scale.rounded, r.scale.light, r.warnings.List, r.future, r.names.warnings())
	}
	if len(lines) == 0 && !m.unclear(column.Orders) {
		m.warnings = append(m.warnings, fault.Fault{Kind: fault.NothingToShip, Place: tables[0].Place()})
	}
	lines, totals := dropTotalLines(lines)
	orders, joined := group(lines)
	m.warnings = slices.Concat[[]fault.Fault](m.warnings, shops.bareCodes, totals, joined, checkWeights(orders), leftoverSamples(lines))
	m.settleDestinations(shops)
	return lines, nil
}

func (r *orderReader) read(row table.Row) *line {
	l := &line{}
	row = row.Into(&l.faults)
	row.CheckShape()
	shifted := l.faults
	l.row, l.number, l.Product = row, row.Code(column.Order), row.Text(column.Product)
	if !row.Has(column.Order) {
		l.number = "L" + strconv.Itoa(row.Number())
	} else if !row.Gives(column.Order) {
		row.Fail(column.Order, fault.Missing)
	}
	if len(shifted) > 0 { // its other cells are not what they seem
		l.faults = shifted
		return l
	}
	r.readHolds(l)
	r.closeIfNoneLeft(l)
	r.readDue(l)
	r.readOrderNotes(l)
	r.readAppointment(l)
	r.findShop(l)
	r.readStanding(l)
	l.Kg, l.Bag = r.scale.weigh(row)
	r.stopIfNoCargo(l)
	l.ordered = l.Kg
	r.readBalance(l)
	r.readEntry(l)
	l.Urgent = row.Flag(column.Urgent, false)
	r.last[cell.CodeKey(l.number)] = l
	return l
}

func (r *orderReader) findShop(l *line) {
	row := l.row
	earlier := r.last[cell.CodeKey(l.number)]
	if earlier != nil && earlier.shop != nil && l.number != "" && !row.Gives(column.Customer, column.Name) {
		r.shops.assign(l, earlier.shop) // a further line of the same order
		l.Entered = earlier.Entered
		return
	}
	r.shops.assign(l, r.shops.find(row))
	if l.shop != nil && !l.closed() {
		r.names.compare(row, l.shop, r.shops)
	}
}

func (r *orderReader) readEntry(l *line) {
	row := l.row
	entered, timed := row.Date(column.Entered, r.date)
	if !timed && row.Gives(column.EnteredTime) {
		if !row.Has(column.Entered) {
			entered = r.date.AddDate(0, 0, -1) // a report of the eve's orders
		}
		if clock, ok := row.Clock(column.EnteredTime); ok && !entered.IsZero() {
			entered = entered.Add(sinceMidnight(clock))
		}
	}
	l.Entered = cmp.Or(entered, l.Entered)
	if !entered.Before(r.date.AddDate(0, 0, 1)) {
		r.future.Add(row.About(column.Entered, fault.Fault{Kind: fault.FutureEntry}))
	}
}

func sinceMidnight(clock domain.Clock) time.Duration {
	return time.Duration(float64(clock) * float64(time.Minute)).Round(time.Second)
}

// settleMerged counts a weight that is merged over the lines of one order once. Over two orders it cannot be shared out.
func settleMerged(lines []*line) []*line {
	var kept []*line
	var top *line
	for _, l := range lines {
		field := measure(l.row)
		switch {
		case l.row.Cell(field).Merge != grid.Below || top == nil:
			top = l
		case l.number == top.number && l.shop == top.shop:
			top.Product = strings.Trim(top.Product+" + "+l.Product, " +")
			if l.Bag != top.Bag {
				top.Bag = 0
			}
			continue
		default:
			l.row.Fail(field, fault.MergedWeight)
			if !top.faults.Has(fault.MergedWeight) && top.row.Cell(field).Text == l.row.Cell(field).Text {
				top.row.Fail(field, fault.MergedWeight)
			}
		}
		kept = append(kept, l)
	}
	return kept
}
