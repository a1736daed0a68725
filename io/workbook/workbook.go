// Package workbook reads a day from spreadsheets as offices really save them: it finds the tables by meaning, reads
// their values, and sets aside each row that makes no sense.
package workbook

import (
	"maps"
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
)

// File is a workbook, a text table or an HTML table.
type File struct {
	Name string // for the places of faults
	Data []byte
}

// Amendments are what a person said about the files, which are never written to. They can be saved as JSON.
type Amendments struct {
	// Cells replace cells, by the Key of a fault's place. Each is read as if it had been typed there.
	Cells map[fault.CellKey]string `json:"cells,omitempty"`
	// Mappings say what the columns mean in tables with these headers.
	Mappings map[column.Signature]column.Mapping `json:"mappings,omitempty"`
	// Customers answer the orders whose customer is in neither file.
	Customers []NewCustomer `json:"customers,omitempty"`
	// OrdersSheet names the sheet to read where several list orders. It is ignored if none of them has this name.
	OrdersSheet string `json:"orders_sheet,omitempty"`
	// Statuses say what unknown statuses mean. AnswerStatus adds to them.
	Statuses map[string]domain.HoldReason `json:"statuses,omitempty"`
}

// AnswerStatus says what the words in a warning about a status mean under their header: domain.HoldStatus,
// domain.HoldClosed, or "" if such orders may ship. Copies of the amendments are not changed.
func (a *Amendments) AnswerStatus(warning fault.Fault, hold domain.HoldReason) {
	a.Statuses = with(a.Statuses, statusKey(warning), hold)
}

// with returns a copy of the map with one more entry.
func with[V any](entries map[string]V, key string, value V) map[string]V {
	more := make(map[string]V, len(entries)+1)
	maps.Copy(more, entries)
	more[key] = value
	return more
}

// NewCustomer is a customer that the files lack. It gets the default hours and unloading time.
type NewCustomer struct {
	ID   domain.CustomerID `json:"id"` // the Value of the UnknownCustomer fault
	Name string            `json:"name,omitempty"`
	City string            `json:"city,omitempty"`
	Lat  float64           `json:"lat"`
	Lon  float64           `json:"lon"`
}

// Options steer Read.
type Options struct {
	// Book, or else BookDay, supplies the customers, fleet and depot that the file lacks.
	Book    *File
	BookDay *domain.Day
	// Date overrides the file's own date. Today stands in if there is neither.
	Date, Today time.Time
	Amendments  Amendments
}

// Result is a spreadsheet as read.
type Result struct {
	Day      *domain.Day // without the bad rows; nil after an error
	Warnings fault.List
	BadRows  []fault.BadRow
	// Closed are the cancelled, delivered or collected lines that are not in the day, since their weight or customer
	// could not be read. Other closed lines are in the day, and held.
	Closed []domain.Order
	// Balance is true if the weights are what is still to ship, and not what was ordered.
	Balance bool
	// Idle are the good customers that have no order in the day, with that day's hours.
	Idle []domain.Customer
	// Tables are the tables of orders, customers and trucks as they were understood. They are set after an error too.
	Tables []column.Table
}
