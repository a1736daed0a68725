package export

import (
	"math"
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
)

// foundTable is the rows under a header that was found in a sheet.
type foundTable struct {
	sheet  string
	header []string // as keys
	rows   []grid.Row
}

func (n name) hasKey(key string) bool {
	return key == cell.Key(n.portuguese) || key == cell.Key(n.english)
}

// findTable looks in the named sheet, or in a text file's only one, for a header with all the needed columns.
func findTable(sheets []*grid.Sheet, sheetName name, needed ...name) *foundTable {
	const lowestHeader = 20
	for _, s := range sheets {
		if !sheetName.hasKey(cell.Key(s.Name)) && (s.Name != "" || sheetName != routesSheet) {
			continue
		}
		for i, row := range s.Rows[:min(len(s.Rows), lowestHeader)] {
			t := &foundTable{sheet: s.Name, rows: s.Rows[i+1:]}
			for _, c := range row.Cells {
				t.header = append(t.header, cell.Key(c.Text))
			}
			if !slices.ContainsFunc(needed, func(n name) bool { return t.column(n) < 0 }) {
				return t
			}
		}
	}
	return nil
}

// column returns a column's index, or -1.
func (t *foundTable) column(n name) int { return slices.IndexFunc(t.header, n.hasKey) }

// delivery is a row of the sheet of routes.
type delivery struct {
	truck    domain.VehicleID
	stop     float64 // 0 if left empty; 1.5 goes between 1 and 2
	customer domain.CustomerID
	load     domain.Load
	start    domain.Clock // as exported: a first guess at the order at each dock
}

// spellings finds an id however it was retyped: in another case, or without its leading zeros.
type spellings map[string][]string

func (s spellings) add(id string) {
	key := cell.CodeKey(text(id).text)
	s[key] = append(s[key], id)
}

// find returns the id that was meant or, if that is not certain, what was typed.
func (s spellings) find(typed string) string {
	if ids := s[cell.CodeKey(typed)]; len(ids) == 1 {
		return ids[0]
	}
	return typed
}

type rowReader struct {
	*foundTable
	index                     *domain.Index
	trucks, customers, orders spellings
	faults                    fault.List
}

func readDeliveries(t *foundTable, day *domain.Day) ([]delivery, error) {
	r := rowReader{foundTable: t, index: day.Index(), trucks: spellings{}, customers: spellings{}, orders: spellings{}}
	for _, v := range day.Vehicles {
		r.trucks.add(string(v.ID))
	}
	for _, c := range day.Customers {
		r.customers.add(string(c.ID))
	}
	for _, o := range day.Orders {
		r.orders.add(string(o.ID))
	}
	var rows []delivery
	for i := range t.rows {
		// A row with neither an order nor a customer is a note or a sum that someone added.
		if row := &t.rows[i]; !cell.Blank(row.At(t.column(orderColumn))) || !cell.Blank(row.At(t.column(customerColumn))) {
			rows = append(rows, r.read(row))
		}
	}
	return rows, r.faults.Err()
}

func (r *rowReader) read(row *grid.Row) delivery {
	d := delivery{
		truck:    domain.VehicleID(r.trucks.find(r.required(row, vehicleColumn, column.Vehicle).Text)),
		customer: domain.CustomerID(r.customers.find(row.At(r.column(customerColumn)).Text)),
		load:     domain.Load{Order: domain.OrderID(r.orders.find(r.required(row, orderColumn, column.Order).Text)), Kg: r.weight(row)},
	}
	if order := r.index.Order(d.load.Order); d.customer == "" && order != nil {
		d.customer = order.Customer
	}
	if c := row.At(r.column(stopColumn)); !cell.Blank(c) {
		n, ok := cell.ParseNumber(c)
		if !ok {
			r.report(row, stopColumn, fault.NotNumber, "")
		}
		d.stop = n.With(cell.Comma)
	}
	if c := row.At(r.column(startColumn)); c.Kind == grid.Number {
		d.start = domain.Clock(c.Float() * 24 * 60)
	} else {
		d.start, _ = cell.Clock(c)
	}
	return d
}

func (r *rowReader) required(row *grid.Row, n name, field column.Field) grid.Cell {
	c := row.At(r.column(n))
	if c.Kind == grid.Empty {
		r.report(row, n, fault.Missing, field)
	}
	return c
}

// weight takes "6.000" as six thousand: loads are whole kilograms, and nobody writes six of them that way.
func (r *rowReader) weight(row *grid.Row) domain.Kg {
	const heaviest = 1e12 // so that no sum overflows
	c := r.required(row, weightColumn, column.Weight)
	n, ok := cell.ParseNumber(c)
	switch kg := max(n.With(cell.Comma), n.With(cell.Point)); {
	case c.Kind == grid.Empty:
	case !ok || n.Suffix != "" && n.Suffix != "kg":
		r.report(row, weightColumn, fault.NotNumber, column.Weight)
	case kg <= 0:
		r.report(row, weightColumn, fault.NotPositive, column.Weight)
	case math.Abs(kg-math.Round(kg)) > 1e-6 || kg > heaviest:
		r.report(row, weightColumn, fault.NotWhole, column.Weight)
	default:
		return domain.Kg(math.Round(kg))
	}
	return 0
}

func (r *rowReader) report(row *grid.Row, n name, kind fault.Kind, field column.Field) {
	at := r.column(n)
	r.faults = append(r.faults, fault.Fault{
		Kind: kind, Place: fault.Place{Sheet: r.sheet, Row: row.Number, Column: at + 1}, Field: field, Value: cell.Shown(row.At(at)),
	})
}
