package workbook

import (
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/workbook/internal/table"
)

// listCustomers gathers the customers of the file, of the books and of the operator.
func (m *importer) listCustomers(orders []*table.Table) *directory {
	d := &directory{
		byCode: map[string][]*shop{}, byName: map[string][]*shop{}, byFullCode: map[string]*shop{}, stores: map[string][]string{},
		locating: m.Locate,
	}
	lists, placed := m.customerLists(orders)
	d.unavailable = !placed || m.unclear(column.Customers)
	if d.unavailable {
		return d
	}
	d.unlisted = len(lists) == 0 && m.BookDay == nil
	var samples []table.Row
	for _, t := range lists {
		for _, row := range t.Data() {
			if isSampleRow(row) {
				samples = append(samples, row)
			} else {
				m.listRow(d, row)
			}
		}
	}
	m.listKnown(d)
	for _, row := range samples { // a real customer with the same code takes nothing from one
		if code := row.Text(column.Customer); d.byCode[code] == nil {
			m.listRow(d, row)
			d.byCode[code][0].sample = true
		}
	}
	return d
}

// customerLists returns the tables that list customers, and whether anything tells where customers are.
func (m *importer) customerLists(orders []*table.Table) (lists []*table.Table, placed bool) {
	places := func(t *table.Table) bool { return t.HasPlaces() || m.Locate && t.HasAddresses() }
	for _, file := range m.files {
		lists = append(lists, m.take(file, column.Customers, "")...)
	}
	for _, book := range m.files[1:] {
		if len(lists) == 0 { // the book may be an earlier day's one flat sheet
			lists = slices.DeleteFunc(book.Tables(column.Orders, ""), func(t *table.Table) bool { return !places(t) })
		}
	}
	if m.BookDay != nil || m.hasDistances() || slices.ContainsFunc(slices.Concat(lists, orders), places) {
		return lists, true
	}
	for _, book := range m.files[1:] {
		if len(lists) == 0 {
			lists = m.guess(book, column.Customers)
		}
	}
	for _, t := range lists {
		if !t.Has(column.Latitude, column.Longitude) {
			t.Require(column.Latitude)
			t.Require(column.Longitude)
		}
	}
	if len(lists) == 0 {
		m.fail(fault.NoCustomers)
	}
	return lists, false
}

func (m *importer) listRow(d *directory, row table.Row) {
	var problems fault.List
	row = row.Into(&problems)
	row.CheckShape()
	code, store := row.Code(column.Customer), row.Code(column.Store)
	if !row.Has(column.Customer) {
		code = row.Text(column.Name)
	}
	if code == "" {
		row.Fail(column.Customer, fault.Missing)
		m.noteIdle(problems[0])
		return
	}
	s := d.exact(code, store)
	if s == nil {
		s = d.add(&shop{code: code, store: store})
	}
	if i := slices.IndexFunc(s.listed, func(r table.Row) bool { return r.File == row.File }); i < 0 {
		s.listed = append(s.listed, row)
	} else if first := s.listed[i]; differs(first, row) && len(s.faults) < mostTwins {
		field := identifier(row)
		row.Report(field, fault.Fault{Kind: fault.Twin, Other: first.PlaceOf(field)})
	}
	s.faults = append(s.faults, problems...)
	d.name(s, row.Text(column.Name))
	for _, other := range row.Spares(column.Name) {
		d.name(s, other.Text)
	}
}

// mostTwins bounds the faults of one customer.
const mostTwins = 10

// identifier returns the field by which a row names its customer.
func identifier(row table.Row) column.Field {
	if row.Gives(column.Customer) || row.Has(column.Customer) && !row.Gives(column.Name) {
		return column.Customer
	}
	return column.Name
}

// differs reports whether two rows for one code are more than a harmless copy.
func differs(a, b table.Row) bool {
	return slices.ContainsFunc(column.Customers.Fields()[1:], func(field column.Field) bool { return a.Cell(field).Text != b.Cell(field).Text })
}

// listKnown adds the customers of a day file that serves as the book, then the operator's.
func (m *importer) listKnown(d *directory) {
	find := func(id domain.CustomerID) *shop {
		if s := d.exact(string(id), ""); s != nil {
			return s
		}
		return d.byFullCode[fullKey(string(id), "")]
	}
	if m.BookDay != nil {
		for _, c := range m.BookDay.Customers {
			s := find(c.ID)
			if s == nil {
				s = d.add(&shop{code: string(c.ID)})
			}
			s.Customer, s.Booked = c, nil
			d.name(s, c.Name)
		}
	}
	for _, c := range m.Amendments.Customers {
		if find(c.ID) == nil && c.ID != "" {
			s := d.add(&shop{code: string(c.ID), added: true})
			s.Name, s.City, s.Point = c.Name, c.City, &domain.Point{Lat: c.Lat, Lon: c.Lon}
			d.name(s, c.Name)
		}
	}
}
