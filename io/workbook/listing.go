package workbook

import (
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/workbook/internal/table"
)

// listCustomers gathers the customers of the file, of the book and of the operator.
func (m *importer) listCustomers(orders []*table.Table) *directory {
	d := &directory{byCode: map[string][]*shop{}, byName: map[string][]*shop{}, byFullCode: map[string]*shop{}, stores: map[string][]string{}}
	var lists []*table.Table
	for _, file := range m.files {
		lists = append(lists, m.take(file, column.Customers, "")...)
	}
	if len(lists) == 0 && len(m.files) > 1 { // the book may be an earlier day's one flat sheet
		lists = slices.DeleteFunc(m.files[1].Tables(column.Orders, ""), func(t *table.Table) bool { return !t.HasPlaces() })
	}
	placed := m.BookDay != nil || m.hasDistances() || slices.ContainsFunc(slices.Concat(lists, orders), (*table.Table).HasPlaces)
	if !placed && len(lists) == 0 && len(m.files) > 1 {
		lists = m.guess(m.files[1], column.Customers)
	}
	for _, t := range lists {
		if !placed && !t.Has(column.Latitude, column.Longitude) {
			t.Require(column.Latitude)
			t.Require(column.Longitude)
		}
	}
	if !placed && len(lists) == 0 {
		m.fail(fault.NoCustomers)
	}
	if d.unavailable = !placed || m.unclear(column.Customers); d.unavailable {
		return d
	}
	d.unlisted = len(lists) == 0 && m.BookDay == nil
	for _, t := range lists {
		for _, row := range t.Data() {
			m.listRow(d, row)
		}
	}
	m.listKnown(d)
	return d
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
