// Package source is the one way to open a day: it tells a spreadsheet, a day file and a VRPLIB file apart by their
// content, whatever their names, and reads each with its depot book.
package source

import (
	"cmp"
	"errors"
	"path/filepath"
	"strings"
	"time"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/vrplib"
	"despacho/io/workbook"
)

// Options steer Open. The zero value reads one file strictly.
type Options struct {
	// Depot is the path of the depot book, a spreadsheet or a day file, which supplies what the file lacks.
	Depot string
	// Books are further files like Depot, as where customers and fleet are exported apart. The earlier counts.
	Books []string
	// BookDay stands in for a depot book where there is no file.
	BookDay *domain.Day
	// Locate says that the caller has a map. A customer without coordinates is then no fault, but Unlocated.
	Locate bool
	// Date overrides the file's own. A spreadsheet's Saturday hours, cut-off and Sunday warning follow it.
	Date time.Time
	// Today dates a spreadsheet that has no other date. It defaults to the clock's.
	Today time.Time
	// SkipBadRows leaves bad orders and trucks out of the day. Otherwise they refuse the file.
	SkipBadRows bool
	Rounding    vrplib.Rounding
	Amendments  workbook.Amendments
}

// Format is a kind of file.
type Format int

// The formats.
const (
	Spreadsheet Format = iota
	DayFile
	VRPLIB
)

// Result is an opened file.
type Result struct {
	workbook.Result
	Format Format
}

// Open reads the day in a file. Every error is a fault.List with all that was found wrong; the result then has no
// Day, but still has the Tables that were found.
func Open(path string, options Options) (Result, error) {
	file, format, err := load(path)
	result := Result{Format: format}
	if err == nil {
		result.Result, err = read(file, format, options)
	}
	result.Warnings = result.Warnings.InFile(path)
	for i := range result.BadRows {
		row := &result.BadRows[i]
		row.Place.File = cmp.Or(row.Place.File, path)
		row.Faults = row.Faults.InFile(path)
	}
	if err == nil && !options.SkipBadRows {
		err = fault.Causes(result.BadRows).Err()
	}
	if err != nil {
		result.Day = nil
		return result, Faults(err).InFile(path)
	}
	if format != DayFile {
		result.Day.Name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	}
	if !options.Date.IsZero() {
		result.Day.Date = midnight(options.Date)
	}
	return result, nil
}

// Faults returns the faults in an error of Open.
func Faults(err error) fault.List {
	faults, ok := errors.AsType[fault.List](err)
	if !ok && err != nil {
		return fault.List{{Kind: fault.Unreadable, Detail: err.Error()}}
	}
	return faults
}

// NeedsDepotBook reports whether an error of Open says that customers, fleet or depot are nowhere to be found.
func NeedsDepotBook(err error) bool {
	faults := Faults(err)
	return faults.Has(fault.NoCustomers) || faults.Has(fault.NoFleet) || faults.Has(fault.NoDepot)
}

func read(file workbook.File, format Format, options Options) (workbook.Result, error) {
	if format == VRPLIB {
		day, err := vrplib.Decode(file.Data, options.Rounding)
		return workbook.Result{Day: day}, err
	}
	sheets, err := sheetOptions(options)
	if err != nil {
		return workbook.Result{}, err
	}
	if format == Spreadsheet {
		return workbook.Read(file, sheets)
	}
	book, err := bookAsDay(sheets)
	if err != nil {
		return workbook.Result{}, err
	}
	result, err := readDayFile(file.Data, book, options.Locate)
	return workbook.Result{Day: result.Day, Warnings: result.Warnings, BadRows: result.BadRows}, err
}

func midnight(t time.Time) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC)
}
