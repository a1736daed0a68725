package table

import (
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/workbook/internal/header"
)

var roles = []column.Role{column.Orders, column.Fleet, column.Customers}

// finder cuts a sheet into tables at its header rows.
type finder struct {
	*Sheet
	mappings map[column.Signature]column.Mapping
	known    map[lookup]header.Match // a report repeats its headers on every page
}

type lookup struct {
	role column.Role
	text string
}

func (f *finder) match(role column.Role, text string) header.Match {
	m, seen := f.known[lookup{role, text}]
	if !seen {
		m, _ = header.Find(role, text)
		f.known[lookup{role, text}] = m
	}
	return m
}

// namedRole returns the role that the sheet's name gives it, if any.
func (s *Sheet) namedRole() column.Role {
	if s.Named.Field == header.WaitingSheet {
		return column.Orders
	}
	if role := column.Role(s.Named.Field); slices.Contains(roles, role) {
		return role
	}
	return ""
}

func (f *finder) tables() []*Table {
	var tables []*Table
	var current *Table
	for i := 0; i < len(f.Rows); i++ {
		var found *Table
		height := 0
		if wordy(&f.Rows[i]) && (current == nil || !current.holdsData(i)) {
			found, height = f.headerAt(i)
		}
		if found != nil && current != nil && current.complete() && !found.complete() && (found.Role == current.Role || len(found.columns) < 3) {
			found = nil // a page's banner, such as "Cliente: todos | Pedido: todos"
		}
		if found == nil {
			if current != nil {
				current.rows = append(current.rows, i)
			}
			continue
		}
		i += height - 1
		if same := slices.IndexFunc(tables, found.sameHeaders); same >= 0 {
			current = tables[same]
		} else if len(tables) < mostTables {
			tables, current = append(tables, found), found
		} else {
			current.rows = append(current.rows, i)
		}
	}
	whole := map[column.Role]bool{}
	for _, t := range tables {
		whole[t.Role] = whole[t.Role] || t.complete()
	}
	return slices.DeleteFunc(tables, func(t *Table) bool { return whole[t.Role] && !t.complete() && (len(t.columns) < 3 || len(t.rows) < 3) })
}

// mostTables bounds the different headers in one sheet.
const mostTables = 20

func (t *Table) sameHeaders(other *Table) bool {
	return slices.EqualFunc(t.headers, other.headers, strings.EqualFold)
}

// classify returns the table that these headers make, or nil.
func (f *finder) classify(row int, headers func(column.Role) []string) *Table {
	var tables []*Table
	for _, role := range roles {
		t := f.newTable(role, row, headers(role))
		if t.mapped {
			return t
		}
		tables = append(tables, t)
	}
	named := slices.IndexFunc(tables, func(t *Table) bool { return t.Role == f.namedRole() && len(t.columns) >= 2 })
	likely := slices.IndexFunc(tables, (*Table).likely)
	switch {
	case named >= 0 && (likely < 0 || tables[named].likely() && tables[named].complete() && f.Named.Rank < header.LooseRank):
		return tables[named]
	case likely >= 0:
		return tables[likely]
	}
	return nil
}

// likely reports whether the columns alone mark the table as one of its role.
func (t *Table) likely() bool {
	customer, weight := t.Has(column.Customer, column.Name), t.Has(column.Weight, column.Quantity) || t.columns[column.Balance].Unit != column.Unstated
	switch t.Role {
	case column.Orders:
		number := t.Has(column.Order) && !header.Mentions(t.columns[column.Order].Header, "entrega") && !header.Says(t.columns[column.Order].Header, "numero")
		return customer && weight && !t.isFleet() || number && (customer && !t.HasPlaces() || weight || t.Has(column.Entered, column.Product))
	case column.Fleet:
		return t.isFleet() && len(t.columns) >= 2 && (t.Has(column.Rate) || !t.mentionsPlaces())
	}
	return t.HasPlaces() && len(t.columns) > 2 || customer &&
		t.Has(column.Latitude, column.Longitude, column.Location, column.Opens, column.Closes, column.Hours, column.Address, column.City, column.Barred)
}

// mentionsPlaces tells a list of customers that says what each can take from a fleet with no rates.
func (t *Table) mentionsPlaces() bool {
	return slices.ContainsFunc(t.headers, func(text string) bool { return header.Mentions(text, "latitude", "coordenada", "cliente") })
}

func (t *Table) isFleet() bool {
	rate, capacity := false, false
	for _, text := range t.headers {
		m, _ := header.Find(column.Fleet, text)
		rate, capacity = rate || m.Field == column.Rate, capacity || m.Field == column.Capacity && m.Rank < 2
	}
	return rate && capacity || t.Role == column.Fleet && (rate || capacity)
}

// newTable gives each field its best header. Once the rows are known, bind settles the rest.
func (f *finder) newTable(role column.Role, row int, headers []string) *Table {
	t := &Table{Sheet: f.Sheet, Role: role, top: row, headers: headers, columns: map[column.Field]Column{}, spares: map[column.Field][]Column{}}
	var mapping column.Mapping
	if len(f.mappings) > 0 {
		mapping = f.mappings[t.signature()]
	}
	t.mapped, t.reviewed = slices.Contains(roles, mapping.Role), mapping.Reviewed
	if t.mapped {
		t.Role = mapping.Role
		from, _ := t.span()
		for i, meaning := range mapping.Columns {
			m := header.Match{Meaning: meaning}
			if own := f.match(t.Role, t.header(from+i)); own.Meaning == meaning {
				m = own
			}
			t.offer(Column{Match: m, Index: from + i, Header: t.header(from + i)})
		}
		return t
	}
	for i, text := range headers {
		t.offer(Column{Match: f.match(role, text), Index: i, Header: text})
	}
	return t
}

func (t *Table) offer(c Column) {
	if c.Field == column.Ignored {
		return
	}
	if best, taken := t.columns[c.Field]; taken {
		if c.Rank < best.Rank {
			best, c = c, best
		}
		t.columns[c.Field], t.spares[c.Field] = best, append(t.spares[c.Field], c)
		return
	}
	t.columns[c.Field] = c
}

// guess takes the first wide row of words for the header of a table whose headers are all unknown.
func (f *finder) guess(role column.Role) *Table {
	first, widest := f.Rows[:min(len(f.Rows), sampleRows)], 0
	for i := range first {
		widest = max(widest, len(filled(&first[i])))
	}
	for i := range first {
		if width := len(filled(&first[i])); width >= 2 && width*3 >= widest*2 && wordy(&first[i]) {
			t := f.newTable(role, i, texts(&first[i]))
			for row := i + 1; row < len(f.Rows); row++ {
				t.rows = append(t.rows, row)
			}
			return t
		}
	}
	return nil
}
