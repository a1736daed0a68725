package workbook

import (
	"cmp"
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

// shopReader reads customers from their rows.
type shopReader struct {
	day         *domain.Day
	trucks      truckNames
	service     domain.Minutes
	needsPoints bool
	locating    bool
}

// readShops fills in every customer, or its faults, and returns the matrices, if there are any.
func (m *importer) readShops(shops *directory, d depot, trucks truckNames) *roads {
	m.describeShops(shops, d, trucks)
	for _, s := range shops.ordering {
		m.checkHours(s)
		m.keepAppointments(s)
	}
	m.applyAccess(shops, trucks)
	roads := m.readRoads(shops)
	m.applyTonneRates(shops, roads)
	return roads
}

// describeShops reads what each customer's own rows say of it.
func (m *importer) describeShops(shops *directory, d depot, trucks truckNames) {
	shops.identify()
	r := shopReader{m.day, trucks, d.service, !m.hasDistances(), m.Locate}
	unknown := map[string]bool{}
	for _, s := range shops.all {
		if s.Close == 0 { // not from a day file
			s.Open, s.Close, s.Service = domain.DefaultOpen, domain.DefaultClose, r.service
		}
		var warnings fault.List
		base := s.Customer
		s.Customer = r.read(base, s.rows().Into(&s.faults), &warnings)
		r.describe(s)
		m.readShopNotes(s)
		r.compareOrders(s, base)
		for _, w := range warnings {
			if s.ordering && len(m.day.Vehicles) > 0 && !unknown[w.Value] {
				unknown[w.Value], m.warnings = true, append(m.warnings, w)
			}
		}
	}
	m.checkPlaces(shops.all, d)
}

// read returns the customer with all that a plan depends on taken from the rows.
func (r shopReader) read(c domain.Customer, rows table.Layers, warnings *fault.List) domain.Customer {
	r.place(&c, rows)
	hours, gaps := readHours(rows, domain.Period{From: c.Open, To: c.Close}, r.day.Date)
	c.Open, c.Close = hours.From, hours.To
	if row, given := rows.Giving(column.Break, column.BreakFrom, column.BreakTo); given {
		c.Closed = readBreaks(row)
	}
	c.Closed = slices.Compact(append(gaps, c.Closed...))
	if row, given := rows.Giving(column.Service); given {
		c.Service = readLength(row, column.Service)
	}
	var only, except []string
	if row, given := listing(rows, column.Barred); given {
		c.Barred, only = r.trucks.read(row, column.Barred, warnings)
	}
	if row, given := listing(rows, column.Allowed); given {
		c.Allowed, except = r.trucks.read(row, column.Allowed, warnings)
	}
	c.Barred, c.Allowed = append(slices.Clip(c.Barred), except...), append(slices.Clip(c.Allowed), only...)
	for _, name := range r.barBySize(rows, warnings) {
		if !slices.Contains(c.Barred, name) {
			c.Barred = append(slices.Clip(c.Barred), name)
		}
	}
	return c
}

// place reads where a customer is, and how well that is known.
func (r shopReader) place(c *domain.Customer, rows table.Layers) {
	row, given := rows.Giving(placeFields...)
	if given && r.locating && isZeroPlace(row) {
		given = false
	}
	switch {
	case given:
		c.Point, c.Precision, c.Radius = readPoint(row), "", 0
		if precision := domain.Precision(row.Text(column.Precision)); precision.FromMap() {
			radius, _ := row.Into(new(fault.List)).Within(column.Radius, radii, "m")
			c.Precision, c.Radius = precision, domain.Metres(radius)
		}
	case c.Point != nil:
	case r.locating || c.Unlocated() || slices.ContainsFunc(rows, saysUnlocated):
		c.Precision = domain.NotLocated
	case r.needsPoints && len(rows) > 0:
		// The blank to report is that of a row with a place for coordinates.
		readPoint(rows[max(0, slices.IndexFunc(rows, func(row table.Row) bool { return row.HasPlaces() }))])
	}
}

func saysUnlocated(row table.Row) bool {
	return row.Cell(column.Precision).Text == string(domain.NotLocated)
}

var radii = table.Range{Least: 0, Most: 1e6}

// isZeroPlace finds the 0, 0 that an ERP writes for a customer whom nobody has located.
func isZeroPlace(row table.Row) bool {
	point := readPoint(row.Into(new(fault.List)))
	return point != nil && *point == domain.Point{}
}

// listing returns the first row that lists trucks in any of the field's columns.
func listing(rows table.Layers, field column.Field) (table.Row, bool) {
	for _, row := range rows {
		given := row.Gives(field)
		for _, c := range row.Spares(field) {
			given = given || !cell.Blank(c)
		}
		if given {
			return row, true
		}
	}
	return table.Row{}, false
}

// describe prefers the list of customers to the orders, whose names an ERP often cuts short.
func (shopReader) describe(s *shop) {
	s.Name = cmp.Or(text(s.listed, column.Name), s.Name, text(s.inOrders, column.Name))
	s.Phone = cmp.Or(text(s.listed, column.Phone), s.Phone, text(s.inOrders, column.Phone))
	listed := s.listed
	if s.moved {
		listed, s.Address, s.District, s.City, s.State, s.CEP = nil, "", "", "", "", ""
	}
	s.Address = cmp.Or(firstAddress(listed), s.Address, firstAddress(s.inOrders))
	parts := map[column.Field]*string{column.District: &s.District, column.City: &s.City, column.State: &s.State, column.CEP: &s.CEP}
	for field, value := range parts {
		*value = cmp.Or(text(listed, field), *value, text(s.inOrders, field))
	}
	s.CEP = wholeCEP(s.CEP)
}

// planFields are those that a plan depends on, in the groups that are read together.
var planFields = [][]column.Field{
	placeFields, {column.Opens, column.Closes, column.Hours, column.SaturdayOpen, column.SaturdayClose},
	{column.Break, column.BreakFrom, column.BreakTo}, {column.Service}, {column.Barred, column.LargestTruck, column.Takes}, {column.Allowed},
}

// compareOrders checks that the orders which describe one customer agree. It has one dock, in one place.
func (r shopReader) compareOrders(s *shop, base domain.Customer) {
	if len(s.inOrders) < 2 || len(s.faults) > 0 {
		return
	}
	rows := s.rows().Into(&s.faults)
	agreed := r.read(base, rows, new(fault.List))
	for _, row := range rows[1:len(s.inOrders)] {
		for _, field := range slices.Concat(planFields...) {
			first, _ := rows.Giving(field)
			if !row.Gives(field) || row.Cell(field).Text == first.Cell(field).Text {
				continue
			}
			if own := r.read(base, append(table.Layers{row}, rows...), new(fault.List)); len(s.faults) == 0 && !alike(own, agreed, field) {
				row.Report(field, fault.Fault{Kind: fault.Contradiction, Other: first.PlaceOf(field), Detail: cell.Shown(first.Cell(field))})
			}
			if len(s.faults) > 0 {
				return
			}
		}
	}
}

// samePlace is how far apart two geocodes of one yard can be.
const samePlace domain.Km = 0.05

// alike compares two readings of a customer in what one field sets.
func alike(a, b domain.Customer, field column.Field) bool {
	if slices.Contains(placeFields, field) && (a.Point == nil || b.Point == nil) {
		return true
	}
	switch field {
	case column.Latitude:
		return a.Point.DistanceTo(domain.Point{Lat: b.Point.Lat, Lon: a.Point.Lon}) < samePlace
	case column.Longitude, column.Location:
		return a.Point.DistanceTo(*b.Point) < samePlace
	case column.Opens:
		return a.Open == b.Open
	case column.Service:
		return a.Service == b.Service
	case column.Barred, column.Allowed, column.LargestTruck, column.Takes:
		return sameNames(a.Barred, b.Barred) && sameNames(a.Allowed, b.Allowed)
	}
	return a.Open == b.Open && a.Close == b.Close && slices.Equal(a.Closed, b.Closed)
}

func sameNames(a, b []string) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}
