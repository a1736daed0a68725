package workbook

import (
	"cmp"
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/table"
)

// home is where a customer takes its deliveries, as far as is known before its orders are looked at.
type home struct {
	address, city, cep string
	district           string
	point              *domain.Point
	listed             bool
	noSite             bool // it has no address, and its point is unlikely to be a building site
	onlyException      bool // it has no address, and an order gives one only to go elsewhere
}

// stray is an order for another place than its customer's, with the cell that says so.
type stray struct {
	*line
	field column.Field
}

// settleDestinations keeps an order for another address from going to its customer's. With coordinates of its own it
// becomes a customer apart, and without them it is held. Each customer then learns which rows describe it.
func (m *importer) settleDestinations(shops *directory) {
	var strays []stray
	differing, usual := 0, habitsOf(shops)
	customers := slices.Clone(shops.ordering)
	for _, s := range customers {
		own := shops.settle(s, s.home(usual))
		strays = append(strays, own...)
		if len(own) == len(s.lines) {
			differing++
		}
	}
	// Where most customers have another address under a plain header, it is the invoice's or the head office's.
	otherColumn := differing > 2 && 2*differing > len(customers)
	var warnings table.Tallies
	away := map[*line]bool{}
	for _, stray := range strays {
		v, _ := stray.row.Value(stray.field)
		f := v.About(fault.Fault{Kind: fault.OtherAddress})
		answer, answered := m.Amendments.Statuses[statusKey(f)]
		switch {
		case answered && answer == "":
		case otherColumn && !isForDelivery(v.Column):
			f.Kind = fault.AddressesDiffer
			warnings.Add("", f)
		default:
			away[stray.line] = true
			stray.hold(cmp.Or(answer, domain.HoldStatus), v.Column.Header+": "+f.Value)
			warnings.Add(f.Value, f)
		}
	}
	m.warnings = append(m.warnings, warnings.List...)
	for _, s := range shops.ordering {
		s.gatherRows(away)
	}
}

func isForDelivery(c table.Column) bool {
	return header.Mentions(c.Header, "entrega", "entregar", "obra", "destino", "descarga", "ship", "shipping")
}

// habits are how an office fills in its orders' addresses.
type habits struct {
	sparse   bool // at least half are blank, or say "o mesmo"
	fewSites bool // at most half are building sites
}

func habitsOf(shops *directory) habits {
	lines, addressed, sites := 0, 0, 0
	for _, s := range shops.ordering {
		for _, l := range s.lines {
			lines++
			address := l.row.Text(column.Address)
			if address != "" && !slices.Contains(ownAddress, cell.Key(address)) {
				addressed++
			}
			if namesSite(address) {
				sites++
			}
		}
	}
	return habits{sparse: 2*addressed <= lines, fewSites: 2*sites <= lines}
}

func (s *shop) home(usual habits) home {
	h := home{address: cmp.Or(firstAddress(s.listed), s.Address), city: cmp.Or(text(s.listed, column.City), s.City), point: s.Point}
	if row, given := s.listed.Giving(placeFields...); given {
		h.point = pointOf(row)
	}
	h.listed = h.point != nil
	heading, _ := s.lines[0].row.Column(column.Address)
	h.district = cmp.Or(text(s.listed, column.District), s.District)
	h.noSite = h.address == "" && h.listed && usual.fewSites && !slices.ContainsFunc(s.names, namesBuilder)
	h.onlyException = h.address == "" && h.listed && usual.sparse && isForDelivery(heading)
	if h.address == "" && !h.onlyException {
		h.address = commonest(s.lines, addressOf)
	}
	h.city = cmp.Or(h.city, commonest(s.lines, func(row table.Row) string { return row.Text(column.City) }))
	h.cep = cmp.Or(text(s.listed, column.CEP), s.CEP)
	for _, l := range s.lines {
		if h.point == nil && h.differsIn(l) == column.Ignored {
			h.point = pointOf(l.row)
		}
	}
	return h
}

// pointOf returns a row's coordinates, if it has good ones.
func pointOf(row table.Row) *domain.Point {
	if !row.Gives(placeFields...) {
		return nil
	}
	point := readPoint(row.Into(new(fault.List)))
	if point != nil && *point == (domain.Point{}) {
		return nil
	}
	return point
}

// commonest returns the text that most of the open lines give, or the first of those that tie.
func commonest(lines []*line, textOf func(table.Row) string) (winner string) {
	counts := map[string]int{}
	for _, l := range lines {
		if text := textOf(l.row); text != "" && !l.closed() {
			counts[text]++
			if counts[text] > counts[winner] {
				winner = text
			}
		}
	}
	return winner
}

// differsIn returns the field by which an order names another place, if any.
func (h home) differsIn(l *line) column.Field {
	address, city := addressOf(l.row), l.row.Text(column.City)
	switch {
	case address == "", slices.Contains(ownAddress, cell.Key(address)), cell.Key(address) == cell.Key(h.city):
	case slices.ContainsFunc(l.shop.names, func(name string) bool { return cell.Key(name) == cell.Key(address) }):
	case h.onlyException, h.noSite && namesSite(address), h.address != "" && !sameAddress(address, h.address):
		return column.Address
	}
	if city != "" && city != h.city && !sameTown(city, h.city) {
		return column.City
	}
	if address == "" && !sameArea(l.row.Text(column.CEP), h.cep) {
		return column.CEP
	}
	if address == "" && !sameDistrict(l.row.Text(column.District), h.district) {
		return column.District
	}
	return column.Ignored
}

// settle moves the orders that have other coordinates, and returns those that only name another place.
func (d *directory) settle(s *shop, h home) (strays []stray) {
	var sited []*line
	open, unplaced, readdressed := 0, 0, false
	for _, l := range s.lines {
		if l.closed() {
			continue
		}
		open++
		point, field := pointOf(l.row), h.differsIn(l)
		moved := point != nil && (h.point == nil || point.DistanceTo(*h.point) >= samePlace)
		switch {
		case moved && (field != column.Ignored || h.listed):
			sited, readdressed = append(sited, l), readdressed || field != column.Ignored
		case field != column.Ignored:
			strays = append(strays, stray{l, field})
		case point == nil && (l.row.Gives(column.Customer, column.Name)):
			unplaced++
		}
	}
	apart := func(l *line) bool { return pointOf(l.row).DistanceTo(*pointOf(sited[0].row)) >= samePlace }
	switch {
	case len(sited) == open && !slices.ContainsFunc(sited, apart): // the customer has one place today
		s.moved = readdressed
	case readdressed || unplaced > 0:
		d.giveSites(s, sited)
	}
	return strays
}

// giveSites makes a customer of each other place to which a customer's orders go.
func (d *directory) giveSites(s *shop, lines []*line) {
	sites := map[domain.Point]*shop{}
	for _, l := range lines {
		point := *pointOf(l.row)
		if sites[point] == nil {
			site := &shop{code: s.code + " (" + cmp.Or(addressOf(l.row), written(point)) + ")"}
			site.Name, site.Phone = cmp.Or(text(s.listed, column.Name), s.Name), cmp.Or(text(s.listed, column.Phone), s.Phone)
			sites[point], d.all = site, append(d.all, site)
		}
		d.assign(l, sites[point])
	}
	s.lines = slices.DeleteFunc(s.lines, func(l *line) bool { return l.shop != s })
	if len(s.lines) == 0 {
		s.ordering, d.ordering = false, slices.DeleteFunc(d.ordering, func(other *shop) bool { return other == s })
	}
}

// gatherRows keeps the rows of orders that say something of the customer today. One that does not ship today counts
// only if there is no other.
func (s *shop) gatherRows(away map[*line]bool) {
	var spare []table.Row
	for _, l := range s.lines {
		describes := slices.ContainsFunc(planFields, func(fields []column.Field) bool { return l.row.Gives(fields...) })
		switch {
		case l.closed() || l.HeldFor == domain.HoldLater || away[l]:
			if spare == nil && (!away[l] || len(s.listed) == 0 && s.Point == nil) {
				spare = []table.Row{l.row}
			}
		case len(s.inOrders) == 0 || describes:
			s.inOrders = append(s.inOrders, l.row)
		}
	}
	_, placed := s.rows().Giving(placeFields...)
	if len(s.inOrders) == 0 || !placed && s.Point == nil {
		s.inOrders = append(s.inOrders, spare...)
	}
}
