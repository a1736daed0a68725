// Package workbook reads a day from spreadsheets as offices really save them: it finds the tables by meaning, reads
// their values, and sets aside each row that makes no sense.
package workbook

import (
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
	// Dismissed are the warnings that a person has seen to be harmless. Dismiss adds to them.
	Dismissed map[string]bool `json:"dismissed,omitempty"`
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
	// Books are further files like Book. Of two that give one thing, the earlier counts.
	Books []File
	// Locate says that the caller has a map. A customer without coordinates is then no fault, but Unlocated.
	Locate bool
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
	// Unpriced is true if the fleet has no rates. Each truck then costs 1 a kilometre, so a plan's cost is its length.
	Unpriced bool
	// Idle are the good customers that have no order in the day, with that day's hours.
	Idle []domain.Customer
	// Tables are the tables of orders, customers and trucks as they were understood. They are set after an error too.
	Tables []column.Table
}
