package workbook

import (
	"cmp"
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/workbook/internal/table"
)

// keepGood puts the good orders in the day, and sets the others aside. A closed line needs no mending.
func (m *importer) keepGood(lines []*line, d depot) {
	for _, l := range lines {
		if l.shop != nil {
			l.Customer, l.faults = l.shop.ID, append(l.faults, l.shop.faults...)
		}
	}
	spoilGroups(lines)
	setApart(lines)
	var late table.Tally
	var orders []fault.BadRow
	for _, l := range lines {
		switch {
		case l.closed() && (len(l.faults) > 0 || l.shop == nil):
			m.closed = append(m.closed, l.Order)
		case len(l.faults) > 0:
			orders = append(orders, l.badRow())
		default:
			if !l.Held && d.missesCutoff(l.Entered, m.day.Date) {
				l.hold(domain.HoldCutoff, "")
				late.Add(fault.Fault{Kind: fault.HeldByCutoff, Place: l.row.Place(), Detail: hhmm(*d.cutoff)})
			}
			m.day.Orders = append(m.day.Orders, l.Order)
		}
	}
	m.warnings, m.badRows = append(m.warnings, late...), append(orders, m.badRows...)
}

func (d depot) missesCutoff(entered, date time.Time) bool {
	return d.cutoff != nil && entered.After(date.AddDate(0, 0, -1).Add(sinceMidnight(*d.cutoff)))
}

func (l *line) badRow() fault.BadRow {
	bad := fault.BadRow{
		Role: column.Orders, Place: l.row.Place(), Faults: l.faults, ID: cmp.Or(string(l.ID), l.number),
		Customer: cmp.Or(string(l.Customer), l.row.Text(column.Customer)), Name: l.row.Text(column.Name), City: l.row.Text(column.City),
		Product: l.Product, Weight: l.row.Cell(measure(l.row)).Text, Kg: l.Kg, Bag: l.Bag, Entered: l.Entered,
	}
	if l.shop != nil {
		bad.Name, bad.City = l.shop.Name, l.shop.City
	}
	if l.faults.Has(fault.MergedWeight) {
		bad.Kg = 0
	}
	return bad
}
