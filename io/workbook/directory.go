package workbook

import (
	"cmp"
	"regexp"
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
	unlisted       bool // there is no list: orders describe their customers
	unavailable    bool // no customer can be known, and the file is refused for that
}

func (d *directory) add(s *shop) *shop {
	d.all = append(d.all, s)
	key := cell.CodeKey(s.code)
	if d.byCode[key] = append(d.byCode[key], s); s.store != "" {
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
	}
}

// codeWithName finds the code in "100037 - Depósito Ipê" or "Depósito Ipê (100037)".
var codeWithName = regexp.MustCompile(`^([\w./-]*\d[\w./-]*)\s+\S|^(\d+)-\pL|\(([\w./-]+)\)$`)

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
	if parts := codeWithName.FindStringSubmatch(code); parts != nil && strings.ContainsFunc(code, func(r rune) bool { return r > '9' }) {
		return d.matches(cmp.Or(parts[1], parts[2], parts[3]), store, "")
	}
	return nil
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
	switch {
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
	case d.unlisted || row.Gives(placeFields...):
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
		if s.ID = domain.CustomerID(s.code); len(d.byCode[cell.CodeKey(s.code)]) > 1 {
			s.ID = domain.CustomerID(withStore(s.code, s.store))
		}
		for taken[s.ID] {
			s.ID += "+"
		}
		taken[s.ID] = true
	}
}
