package workbook

import (
	"cmp"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

// shop is a customer, with the rows that describe it.
type shop struct {
	domain.Customer
	code, store string
	listed      table.Layers // its row in each list of customers
	inOrders    []table.Row  // the rows of its orders, which may describe it too
	lines       []*line      // its orders
	names       []string     // that the lists give it
	sample      bool         // it was left over from the template
	moved       bool         // its orders give another address, with its coordinates
	ordering    bool
	added       bool // by the operator
	faults      fault.List
}

// rows returns the rows that describe the shop, the day's own first.
func (s *shop) rows() table.Layers { return slices.Concat[table.Layers](s.inOrders, s.listed) }

// directory finds customers as orders refer to them: by code, by code and store, or by name.
type directory struct {
	all, ordering  []*shop
	byCode, byName map[string][]*shop
	byFullCode     map[string]*shop    // code and store run together
	stores         map[string][]string // those that orders name, by code
	bareCodes      table.Tally
	locating       bool // an address places a customer
	unlisted       bool // there is no list: orders describe their customers
	unavailable    bool // no customer can be known, and the file is refused for that
}

func (d *directory) add(s *shop) *shop {
	d.all = append(d.all, s)
	key := cell.CodeKey(s.code)
	d.byCode[key] = append(d.byCode[key], s)
	if s.store != "" {
		d.byFullCode[fullKey(s.code, s.store)] = s
	} else if strings.ContainsAny(s.code, "-/. ") {
		d.byFullCode[fullKey(s.code, "")] = s
	}
	return s
}

func fullKey(code, store string) string { return cell.CodeKey(cell.Key(code + store)) }

func (d *directory) exact(code, store string) *shop {
	for _, s := range d.byCode[cell.CodeKey(code)] {
		if cell.CodeKey(s.store) == cell.CodeKey(store) {
			return s
		}
	}
	return nil
}

func (d *directory) name(s *shop, name string) {
	if key := cell.Key(name); key != "" && !slices.Contains(d.byName[key], s) {
		d.byName[key] = append(d.byName[key], s)
		s.names = append(s.names, name)
	}
}

// assign makes a line one of a customer's orders.
func (d *directory) assign(l *line, s *shop) {
	l.shop = s
	if s == nil {
		return
	}
	if !s.ordering {
		s.ordering, d.ordering = true, append(d.ordering, s)
	}
	s.lines = append(s.lines, l)
}

// leaveShop takes a line off its customer's orders, unless it is the only one.
func (l *line) leaveShop() {
	if l.shop != nil && len(l.shop.lines) > 1 {
		l.shop.lines = slices.DeleteFunc(l.shop.lines, func(other *line) bool { return other == l })
	}
}

// matches returns the customers that a code, a store and a name could mean.
func (d *directory) matches(code, store, name string) []*shop {
	if code == "" {
		if d.byName[cell.Key(name)] != nil || name == "" {
			return d.byName[cell.Key(name)]
		}
		code = name
	}
	if s := d.exact(code, store); s != nil {
		return []*shop{s}
	}
	namesakes := d.byCode[cell.CodeKey(code)]
	if store == "" && namesakes != nil {
		return namesakes
	}
	if s := cmp.Or(d.byFullCode[fullKey(code, store)], d.exact(fullKey(code, store), "")); s != nil && (store != "" || !strings.Contains(code, ",")) {
		return []*shop{s}
	}
	if s := d.exact(code, ""); s != nil {
		return []*shop{s}
	}
	if named := d.byName[cell.Key(code)]; named != nil {
		return named
	}
	code, name, sure := splitCode(code)
	if code == "" {
		return nil
	}
	found := d.matches(code, store, "")
	if !sure && !slices.ContainsFunc(found, func(s *shop) bool { return s.resembles(name) }) {
		return nil
	}
	return found
}

// noteStore records the code that an order names, and its store.
func (d *directory) noteStore(row table.Row) {
	key, store := cell.CodeKey(row.Text(column.Customer)), cell.CodeKey(row.Text(column.Store))
	if key != "" && !slices.Contains(d.stores[key], store) && len(d.stores[key]) < mostTwins {
		d.stores[key] = append(d.stores[key], store)
	}
}

// find returns an order's customer, or nil with a problem reported.
func (d *directory) find(row table.Row) *shop {
	field, before := identifier(row), len(*row.Problems)
	code, store, name := row.Code(column.Customer), row.Code(column.Store), row.Text(column.Name)
	if code == "" && name == "" && len(*row.Problems) == before {
		row.Fail(field, fault.Missing)
	}
	if len(*row.Problems) > before || d.unavailable {
		return nil
	}
	found, full := d.matches(code, store, name), withStore(cmp.Or(code, name), store)
	// A list that has only the bare code knows one place. It can stand for another store than the first only while
	// the orders name no other.
	if len(found) == 1 && !slices.Contains([]string{"", "0", "1"}, cell.CodeKey(store)) && found[0] == d.exact(code, "") {
		if len(d.stores[cell.CodeKey(code)]) > 1 || row.Gives(placeFields...) {
			found = nil
		} else {
			d.bareCodes.Add(row.About(column.Store, fault.Fault{Kind: fault.UnlistedStore}))
		}
	}
	placed := row.Gives(placeFields...) || d.locating && row.Gives(column.Address, column.CEP)
	switch sample := len(found) == 1 && found[0].sample && !isSampleOrder(row, found[0]); {
	case sample && placed:
		found[0].makeReal()
		return found[0]
	case sample:
		row.Report(field, fault.Fault{Kind: fault.SampleCustomer, Value: full, Detail: found[0].names[0]})
	case len(found) == 1:
		return found[0]
	case len(found) > 1:
		var codes []string
		for _, s := range found[:min(len(found), mostTwins)] {
			codes = append(codes, withStore(s.code, s.store))
		}
		row.Report(field, fault.Fault{Kind: fault.WhichCustomer, Detail: strings.Join(codes, ", ")})
	case code == "" && row.Has(column.Customer):
		row.Fail(column.Customer, fault.Missing)
	case d.unlisted || placed:
		return d.add(&shop{code: cmp.Or(code, name), store: store})
	default:
		row.Report(field, fault.Fault{Kind: fault.UnknownCustomer, Value: full})
	}
	return nil
}

func withStore(code, store string) string { return strings.TrimSuffix(code+"-"+store, "-") }

// identify gives each customer its id: its code, with the store only where the code has several.
func (d *directory) identify() {
	taken := make(map[domain.CustomerID]bool, len(d.all))
	for _, s := range d.all {
		s.ID = domain.CustomerID(s.code)
		if len(d.byCode[cell.CodeKey(s.code)]) > 1 {
			s.ID = domain.CustomerID(withStore(s.code, s.store))
		}
		for taken[s.ID] {
			s.ID += "+"
		}
		taken[s.ID] = true
	}
}

// about completes a fault with the cell that names the customer: in its list, or else in its first order.
func (s *shop) about(f fault.Fault) fault.Fault {
	if len(s.listed) > 0 {
		return s.listed[0].About(identifier(s.listed[0]), f)
	}
	return s.lines[0].row.About(identifier(s.lines[0].row), f)
}
