package workbook

import (
	"cmp"
	"errors"
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/table"
)

// importer builds one day from a file and its depot books.
type importer struct {
	Options
	name         string
	files        []*table.File  // the day's own, then the books
	tables       []*table.Table // those that were read
	day          *domain.Day
	faults       fault.List // refuse the file, whatever rows are skipped
	warnings     fault.List
	badRows      []fault.BadRow
	closed       []domain.Order // that could not enter the day
	balances     bool
	unpriced     bool
	shopWarnings table.Tallies
	idleBad      table.Tally // bad rows that the day does not need
}

// Read reads the day. Its errors are a fault.List.
func Read(file File, options Options) (Result, error) {
	m, err := newImporter(file, options)
	if err != nil {
		return Result{}, err
	}
	orderTables := m.orderTables()
	depot := m.readDepot()
	trucks := m.readFleet(depot)
	shops := m.listCustomers(orderTables)
	var lines []*line
	if len(orderTables) > 0 && !m.unclear(column.Orders) {
		lines, err = m.readOrders(orderTables, shops)
	}
	if err != nil {
		return Result{}, err
	}
	roads := m.readShops(shops, depot, trucks)
	m.keepGood(lines, depot)
	idle := m.keepOrdering(shops, roads)
	return m.result(idle)
}

// ReadBook reads a depot book alone, or with the options' Books, as a day with all its good customers, no orders and
// no matrices.
func ReadBook(file File, options Options) (*domain.Day, error) {
	options.Book = &file
	m := &importer{Options: options, name: file.Name, day: &domain.Day{}}
	m.files = []*table.File{table.NewFile(file.Name, nil, nil, nil)} // a book has no date to give
	if err := m.openBooks(); err != nil {
		return nil, err
	}
	depot := m.readDepot()
	trucks := m.readFleet(depot)
	shops := m.listCustomers(nil)
	m.readShops(shops, depot, trucks)
	shops.all = slices.DeleteFunc(shops.all, func(s *shop) bool { return s.sample })
	m.day.Customers = m.keepOrdering(shops, nil)
	result, err := m.result(nil)
	return result.Day, cmp.Or(err, fault.Causes(m.badRows).Err())
}

func newImporter(file File, options Options) (*importer, error) {
	m := &importer{Options: options, name: file.Name, day: &domain.Day{}}
	if m.Locate && m.BookDay != nil && m.BookDay.Roads.Computed() { // the map will give them again
		book := *m.BookDay
		book.Roads, m.BookDay = domain.Roads{}, &book
	}
	if err := m.open(file); err != nil {
		return nil, err
	}
	return m, m.openBooks()
}

func (m *importer) openBooks() error {
	books := m.Books
	if m.Book != nil {
		books = slices.Concat([]File{*m.Book}, books)
	}
	for _, book := range books {
		if err := m.open(book); err != nil {
			return err
		}
	}
	return nil
}

func (m *importer) open(file File) error {
	sheets, err := grid.Read(file.Data)
	if faults, ok := errors.AsType[fault.List](err); ok {
		return faults.InFile(file.Name)
	}
	if isBook := len(m.files) > 0; isBook {
		table.NameAfterFile(file.Name, sheets)
	}
	m.files = append(m.files, table.NewFile(file.Name, sheets, m.Amendments.Cells, m.Amendments.Mappings))
	return err
}

func (m *importer) fail(kind fault.Kind) {
	m.faults = append(m.faults, fault.Fault{Kind: kind, Place: fault.Place{File: m.name}})
}

// noteIdle counts a bad row that the day does not need.
func (m *importer) noteIdle(f fault.Fault) {
	m.idleBad.Add(fault.Fault{Kind: fault.IdleBadRows, Place: f.Place, Field: f.Field, Value: f.Value})
}

// take returns a file's tables of one role, and answers for their faults from now on.
func (m *importer) take(file *table.File, role column.Role, sheet string) []*table.Table {
	tables := file.Tables(role, sheet)
	m.tables = append(m.tables, tables...)
	return tables
}

// guess offers a table of unknown headers for a role that no table has.
func (m *importer) guess(file *table.File, role column.Role) []*table.Table {
	t := file.Guess(role)
	if t == nil {
		return nil
	}
	m.tables = append(m.tables, t)
	return []*table.Table{t}
}

// unclear reports whether a table of this role has a fault of layout, which would spoil every one of its rows.
func (m *importer) unclear(role column.Role) bool {
	return slices.ContainsFunc(m.tables, func(t *table.Table) bool { return t.Role == role && len(t.Faults) > 0 })
}

func (m *importer) orderTables() []*table.Table {
	tables := m.take(m.files[0], column.Orders, m.Amendments.OrdersSheet)
	if len(tables) == 0 {
		tables = m.guess(m.files[0], column.Orders)
	}
	if len(tables) > 0 {
		return tables
	}
	t := m.files[0].GuessOrders()
	if t == nil {
		m.fail(fault.NoOrders)
		return nil
	}
	m.tables = append(m.tables, t)
	return []*table.Table{t}
}

// keepOrdering puts the customers of the day's orders in the day, with their roads, and returns the other good ones.
func (m *importer) keepOrdering(shops *directory, roads *roads) (idle []domain.Customer) {
	ordering := map[domain.CustomerID]bool{}
	for _, order := range m.day.Orders {
		ordering[order.Customer] = true
	}
	var kept []*shop
	for _, s := range shops.all {
		switch {
		case len(s.faults) > 0 && !s.ordering:
			m.noteIdle(s.faults[0])
		case len(s.faults) > 0:
		case ordering[s.ID]:
			kept, m.day.Customers = append(kept, s), append(m.day.Customers, s.Customer)
		default:
			idle = append(idle, s.Customer)
		}
	}
	if roads != nil && len(m.faults) == 0 {
		m.day.Roads = roads.between(kept)
	}
	return idle
}
