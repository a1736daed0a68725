package workbook

import (
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/workbook/internal/table"
)

func (m *importer) result(idle []domain.Customer) (Result, error) {
	result := Result{Idle: idle, BadRows: m.badRows, Closed: m.closed, Balance: m.balances, Unpriced: m.unpriced}
	var faults, warnings fault.List
	for _, t := range m.tables {
		t.NameUnread(m.day.Date)
		if len(t.Role.Fields()) > 0 {
			result.Tables = append(result.Tables, t.Preview())
		}
		faults, warnings = append(faults, t.Faults...), append(warnings, t.Warnings...)
	}
	for _, file := range m.files {
		faults, warnings = append(faults, file.Faults...), append(warnings, file.Warnings...)
		if !m.faults.Has(fault.NoOrders) {
			warnings = append(warnings, unreadSheets(file)...)
		}
	}
	warnings = slices.Concat[[]fault.Fault](warnings, m.warnings, m.shopWarnings.List, m.idleBad)
	result.Warnings = slices.DeleteFunc(warnings, func(f fault.Fault) bool { return m.Amendments.Dismissed[dismissalKey(f)] })
	faults = append(faults, m.faults...)
	if len(faults) > 0 {
		return result, append(faults, fault.Causes(m.badRows)...)
	}
	result.Day = m.day
	return result, nil
}

// unreadSheets names, in one warning, a file's sheets of which nothing was understood.
func unreadSheets(file *table.File) fault.List {
	sheets := file.UnreadSheets()
	if len(sheets) == 0 {
		return nil
	}
	var names []string
	for _, sheet := range sheets {
		names = append(names, sheet.Name)
	}
	return fault.List{{Kind: fault.UnreadSheets, Place: fault.Place{File: sheets[0].File}, Value: strings.Join(names, "\n")}}
}

// ReadCustomers returns the customers that a file lists or that its orders name, for a caller that will find them on
// a map. It needs no depot, fleet or weights. What is wrong with a customer is only a warning.
func ReadCustomers(file File, options Options) ([]domain.Customer, fault.List, error) {
	options.Locate = true
	m, err := newImporter(file, options)
	if err != nil {
		return nil, nil, err
	}
	orders := m.files[0].Tables(column.Orders, m.Amendments.OrdersSheet)
	depot := m.readDepot()
	m.faults, m.warnings = nil, nil
	shops := m.listCustomers(orders)
	for _, t := range orders {
		for _, row := range t.Data() {
			l := &line{row: row.Into(new(fault.List))}
			shops.assign(l, shops.find(l.row))
		}
	}
	m.settleDestinations(shops)
	m.describeShops(shops, depot, truckNames{})
	var customers []domain.Customer
	for _, s := range shops.all {
		if s.ordering || len(s.listed) > 0 && s.listed[0].File == file.Name {
			customers, m.warnings = append(customers, s.Customer), append(m.warnings, s.faults...)
		}
	}
	result, err := m.result(nil)
	return customers, result.Warnings, err
}
