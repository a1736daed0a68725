package table

import (
	"maps"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
)

// Column is a column with a meaning.
type Column struct {
	header.Match
	Index  int // in a row's cells
	Header string
	PartOf column.Field // the weight or quantity that a balance is counted like
	Ticked bool         // of releases: it holds yeses or dates, so that a blank is no release
	row    int          // in a form, where each field has its one cell
}

// Table is the rows under one header.
type Table struct {
	*Sheet
	Role column.Role
	// Warnings are about its layout. Faults refuse the file if the table is needed.
	Faults, Warnings fault.List

	columns   map[column.Field]Column
	spares    map[column.Field][]Column // further columns of one meaning
	top       int                       // the header's first row
	headers   []string                  // by cell index
	rows      []int                     // of data, totals and notes
	mapped    bool                      // a person said what the columns mean
	reviewed  bool                      // and saw those that are not read
	form      bool
	outranked fault.List           // the columns that lost to a better one
	views     map[int]*Table       // by the index of a further weight
	further   bool                 // it is one of those
	sections  map[int]int          // by row, the heading of stopped orders that it stands under
	headings  map[int]heading      // by row, the customer's heading that it stands under
	width     int                  // the usual number of fields in a line of a text file; 0 until it is needed
	bags      map[string]domain.Kg // by product
	marks     map[column.Field]*cell.Evidence
	order     map[column.Field]bool // true where a column's dates have the month first
}

// Column returns the column that has this meaning.
func (t *Table) Column(field column.Field) (Column, bool) {
	c, ok := t.columns[field]
	return c, ok
}

// Has reports whether there is a column for any of the fields.
func (t *Table) Has(fields ...column.Field) bool {
	return slices.ContainsFunc(fields, func(field column.Field) bool { _, ok := t.columns[field]; return ok })
}

// Reviewed reports whether a person has gone over the table's columns, and needs no telling how they are read.
func (t *Table) Reviewed() bool { return t.reviewed }

// Exported reports whether the table is the waiting orders of an exported plan.
func (t *Table) Exported() bool {
	return t.Named.Field == header.WaitingSheet && slices.ContainsFunc(t.headers, header.MarksExport)
}

// HasPlaces reports whether there are columns for coordinates.
func (t *Table) HasPlaces() bool {
	return t.Has(column.Location) || t.Has(column.Latitude) && t.Has(column.Longitude)
}

// HasAddresses reports whether there are columns from which a customer could be found on a map.
func (t *Table) HasAddresses() bool { return t.Has(column.Address, column.City, column.CEP) }

// Filled reports whether any of the fields has a column with a value.
func (t *Table) Filled(fields ...column.Field) bool {
	return slices.ContainsFunc(fields, func(field column.Field) bool { return t.Has(field) && !t.blank(t.columns[field].Index) })
}

// Explain tells how a column was read, unless a person has gone over the columns.
func (t *Table) Explain(c Column) {
	f := fault.Fault{Kind: fault.ReadAs, Place: t.columnPlace(c.Index), Field: c.Field, Value: c.Header}
	if !t.reviewed && !slices.Contains(t.Warnings, f) {
		t.Warnings = append(t.Warnings, f)
	}
}

func (t *Table) columnPlace(index int) fault.Place {
	place := t.RowPlace(t.top)
	place.Column = index + 1
	return place
}

// HeaderPlace returns the place of a field's header, or of the header row if the field has no column.
func (t *Table) HeaderPlace(field column.Field) fault.Place {
	place := t.RowPlace(t.top)
	if c, ok := t.columns[field]; ok {
		place.Column = c.Index + 1
	}
	return place
}

// needs lists what a table of each role cannot do without: one field of each group.
var needs = map[column.Role][][]column.Field{
	column.Orders:     {{column.Customer, column.Name}, {column.Weight, column.Quantity, column.Balance}},
	column.Customers:  {{column.Customer, column.Name}},
	column.Fleet:      {{column.Vehicle, column.Type}, {column.Capacity}},
	header.TonneRates: {{column.PerTonne}, {column.Customer, column.Name, column.City, column.FromKm, column.ToKm, column.Distance}},
	header.Floors:     {{column.Axles}, {column.FloorPerKm}, {column.FloorPerTrip}},
}

func (t *Table) complete() bool {
	return !slices.ContainsFunc(needs[t.Role], func(group []column.Field) bool { return !t.Has(group...) })
}

// Require adds a fault unless there is a column for one of the fields.
func (t *Table) Require(fields ...column.Field) {
	if t.Has(fields...) {
		return
	}
	var unknown []string
	for _, i := range t.unknown() {
		unknown = append(unknown, t.headers[i])
	}
	t.Faults = append(t.Faults, fault.Fault{
		Kind: fault.MissingColumn, Place: t.RowPlace(t.top), Field: fields[0], Value: strings.Join(unknown, ", "),
	})
}

// unknown returns the indexes of the headers that have no meaning.
func (t *Table) unknown() []int {
	meanings := t.meanings()
	var indexes []int
	for i, text := range t.headers {
		if _, known := header.Find(t.Role, text); text != "" && !known && meanings[i].Field == column.Ignored {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

func (t *Table) meanings() map[int]column.Meaning {
	meanings := map[int]column.Meaning{}
	for _, c := range slices.Concat(append(slices.Collect(maps.Values(t.spares)), slices.Collect(maps.Values(t.columns)))...) {
		meanings[c.Index] = c.Meaning
	}
	delete(meanings, inHeadings)
	return meanings
}

// span returns the indexes of the first header and past the last.
func (t *Table) span() (from, to int) {
	from, to = max(0, slices.IndexFunc(t.headers, func(text string) bool { return text != "" })), len(t.headers)
	for to > from && t.headers[to-1] == "" {
		to--
	}
	return from, to
}

func (t *Table) signature() column.Signature {
	from, to := t.span()
	return column.Signature(digest(t.headers[from:to], cell.Key))
}

// previewRows is how many rows a person is shown.
const previewRows = 5

// Preview describes the table for a person to confirm or correct.
func (t *Table) Preview() column.Table {
	preview := column.Table{File: t.File, Sheet: t.Name, Row: t.Rows[t.top].Number, Signature: t.signature()}
	preview.Mapping = column.Mapping{Role: t.Role, Reviewed: t.reviewed}
	first, meanings := t.rows[:min(len(t.rows), previewRows)], t.meanings()
	for _, i := range t.unread() {
		delete(meanings, i)
	}
	from, to := t.span()
	for _, row := range first {
		to = max(to, len(t.Rows[row].Cells))
	}
	preview.Rows = make([][]string, len(first))
	for i := from; i < to; i++ {
		preview.Letters = append(preview.Letters, fault.Letter(i+1))
		preview.Headers = append(preview.Headers, t.header(i))
		preview.Mapping.Columns = append(preview.Mapping.Columns, meanings[i])
		for n, row := range first {
			preview.Rows[n] = append(preview.Rows[n], cell.Shown(t.Rows[row].At(i)))
		}
	}
	for _, f := range t.Faults {
		if f.Field != column.Ignored {
			preview.Unclear = append(preview.Unclear, f.Field)
		}
	}
	return preview
}

func (t *Table) header(index int) string {
	if index >= len(t.headers) {
		return ""
	}
	return t.headers[index]
}

// sampleRows is how many rows tell what kind of values a column holds.
const sampleRows = 50

// mostly reports whether most of a column's first values pass a test. A column with no values does not.
func (t *Table) mostly(index int, test func(grid.Cell) bool) bool {
	balance, seen := 0, 0
	for _, row := range t.rows {
		c := t.Rows[row].At(index)
		if cell.Blank(c) || c.Merge == grid.Beside {
			continue
		}
		balance--
		if test(c) {
			balance += 2
		}
		seen++
		if seen == sampleRows {
			break
		}
	}
	return balance > 0
}

func (t *Table) blank(index int) bool { return !t.mostly(index, func(grid.Cell) bool { return true }) }

// some reports whether any of a column's values passes a test.
func (t *Table) some(index int, test func(grid.Cell) bool) bool {
	return slices.ContainsFunc(t.rows, func(row int) bool {
		c := t.Rows[row].At(index)
		return !cell.Blank(c) && c.Merge != grid.Beside && test(c)
	})
}
