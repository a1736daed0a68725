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
	"despacho/io/dayfile"
	"despacho/io/fault"
	"despacho/io/vrplib"
	"despacho/io/workbook"
)

// Options steer Open. The zero value reads one file strictly.
type Options struct {
	// Depot is the path of the depot book, a spreadsheet or a day file, which supplies what the file lacks.
	Depot string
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
	sheets := workbook.Options{
		Date: midnight(options.Date), Today: midnight(cmp.Or(options.Today, time.Now())),
		Amendments: options.Amendments,
	}
	if options.Depot != "" {
		var err error
		if sheets.Book, sheets.BookDay, err = loadBook(options.Depot, format, sheets); err != nil {
			return workbook.Result{}, Faults(err).InFile(options.Depot)
		}
	}
	if format == Spreadsheet {
		return workbook.Read(file, sheets)
	}
	result, err := dayfile.Read(file.Data, sheets.BookDay)
	return workbook.Result{Day: result.Day, Warnings: result.Warnings, BadRows: result.BadRows}, err
}

// loadBook returns the depot book as a file if it and the day are both spreadsheets, and as a day otherwise.
func loadBook(path string, dayFormat Format, options workbook.Options) (*workbook.File, *domain.Day, error) {
	book, format, err := load(path)
	switch {
	case err != nil:
		return nil, nil, err
	case format != Spreadsheet:
		result, err := dayfile.Read(book.Data, nil)
		return nil, result.Day, err
	case dayFormat == Spreadsheet:
		return &book, nil, nil
	}
	day, err := workbook.ReadBook(book, options)
	return nil, day, err
}

func midnight(t time.Time) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC)
}
