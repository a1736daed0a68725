package source

import (
	"cmp"
	"slices"
	"time"

	"despacho/domain"
	"despacho/io/dayfile"
	"despacho/io/fault"
	"despacho/io/workbook"
)

// sheetOptions loads the depot books. Spreadsheets count before day files, and each day file completes the one before it.
func sheetOptions(options Options) (workbook.Options, error) {
	sheets := workbook.Options{
		Date: midnight(options.Date), Today: midnight(cmp.Or(options.Today, time.Now())),
		Amendments: options.Amendments, Locate: options.Locate,
	}
	paths := slices.DeleteFunc(slices.Concat([]string{options.Depot}, options.Books), func(path string) bool { return path == "" })
	if len(paths) == 0 {
		sheets.BookDay = options.BookDay
	}
	for _, path := range slices.Backward(paths) {
		book, format, err := load(path)
		switch {
		case err != nil:
		case format == Spreadsheet:
			sheets.Books = slices.Insert(sheets.Books, 0, book)
		default:
			var result dayfile.Result
			result, err = readDayFile(book.Data, sheets.BookDay, options.Locate)
			sheets.BookDay = result.Day
		}
		if err != nil {
			return sheets, Faults(err).InFile(path)
		}
	}
	return sheets, nil
}

// bookAsDay returns all that the books supply to a day file, or nil.
func bookAsDay(sheets workbook.Options) (*domain.Day, error) {
	if len(sheets.Books) == 0 {
		return sheets.BookDay, nil
	}
	first := sheets.Books[0]
	sheets.Books = sheets.Books[1:]
	day, err := workbook.ReadBook(first, sheets)
	return day, Faults(err).InFile(first.Name).Err()
}

func readDayFile(data []byte, book *domain.Day, locate bool) (dayfile.Result, error) {
	if locate {
		return dayfile.ReadToLocate(data, book)
	}
	return dayfile.Read(data, book)
}

// Customers returns every customer that a file lists or that its orders name, in the file's order, with the warnings.
// A spreadsheet needs no depot, fleet, weights or coordinates. The error is a fault.List.
func Customers(path string, options Options) ([]domain.Customer, fault.List, error) {
	options.Locate, options.SkipBadRows = true, true
	file, format, err := load(path)
	if err != nil {
		return nil, nil, Faults(err).InFile(path)
	}
	if format != Spreadsheet {
		result, err := Open(path, options)
		if err != nil {
			return nil, nil, err
		}
		return result.Day.Customers, result.Warnings, nil
	}
	sheets, err := sheetOptions(options)
	if err != nil {
		return nil, nil, err
	}
	customers, warnings, err := workbook.ReadCustomers(file, sheets)
	return customers, warnings.InFile(path), Faults(err).InFile(path).Err()
}
