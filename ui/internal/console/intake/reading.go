package intake

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/source"
	"despacho/io/state"
	"despacho/sample"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/maps"
)

// request is a file to read. Everything in this file runs away from the console's goroutine.
type request struct {
	file         string // empty for the sample day
	options      source.Options
	aids         aids
	assumptions  domain.Assumptions
	redated      state.Redated
	stillRedated bool // the open file has another date than its own, and so has a later export of it
	asked        bool // a day was open already, so she is not just resuming
	mending      bool // it tries a correction
	afresh       bool
	role         fileRole
	lender       string // a file that serves as the depot book if this one needs one and has none
	then         func() // what she was about to do when the file turned out to have changed

	newDate time.Time                             // she has just given the file this date
	from    *domain.Workday                       // and was working on this
	start   func(*domain.Workday) *domain.Workday // sets the round's start, if she gave one
}

// aids are what the console adds to a file, as they were when the reading began.
type aids struct {
	setup   state.Setup
	locator maps.Locator
}

// reading is a file as it was read.
type reading struct {
	request
	source.Result
	maps.Located
	err       error
	stamp     state.Stamp
	isRedated bool
	added     bool // its orders join those of the day's first file
	borrowed  bool // the lender was its depot book
	fromSetup bool // what she set up was its depot book
}

func (r request) read() *reading {
	read := r.readSheet()
	if read.err != nil || r.file == "" || read.Format == source.VRPLIB {
		return read
	}
	read.Located = r.aids.locator.Locate(read.Day)
	if read.fromSetup {
		read.Idle = withoutThoseOf(read.Day, r.aids.setup.Book.Customers)
	}
	return read
}

func (r request) readSheet() *reading {
	read := &reading{request: r, stamp: state.StampOf(r.file)}
	read.Result, read.err = r.open(r.options)
	if book := r.aids.setup.Book; source.NeedsDepotBook(read.err) && r.options.Depot == "" && book != nil && book.Depot.Point != nil {
		// The customers are the sheet's alone, so that a changed address is looked for afresh.
		r.options.BookDay, r.options.Locate, read.fromSetup = book.Clone(), true, true
		r.options.BookDay.Customers = nil
		read.Result, read.err = r.open(r.options)
	}
	if source.NeedsDepotBook(read.err) && r.lender != "" && r.lender != r.file {
		options := r.options
		options.Depot = r.lender
		if result, err := r.open(options); err == nil {
			r.options, read.Result, read.err, read.borrowed = options, result, nil, true
		}
	}
	if read.err != nil {
		return read
	}
	if !r.newDate.IsZero() {
		read.redated, read.stillRedated = state.Redated{From: read.Day.Date, Date: r.newDate}, true
	}
	if to := read.redated; r.options.Date.IsZero() && to.From.Equal(read.Day.Date) && (read.stillRedated || to.File == read.stamp) {
		options := r.options
		options.Date, read.redated.File, read.isRedated = to.Date, read.stamp, true
		read.Result, read.err = r.open(options)
	}
	return read
}

func (r request) open(options source.Options) (result source.Result, err error) {
	if r.file == "" {
		result.Day = sample.Day()
		result.Day.Date = cmp.Or(options.Date, result.Day.Date)
		return result, nil
	}
	result, err = r.openByAddress(options)
	inBook := func(f fault.Fault) bool {
		return f.Place.File == options.Depot || slices.Contains(options.Books, f.Place.File)
	}
	if options.Depot != "" && slices.ContainsFunc(source.Faults(err), inBook) {
		// A remembered book that has moved must not stop a file that needs none.
		options.Depot, options.Books = "", nil
		if alone, failure := r.openByAddress(options); failure == nil {
			result, err = alone, nil
		}
	}
	if err == nil {
		result.Day.Date = cmp.Or(result.Day.Date, options.Today)
		if result.Warnings.Has(fault.NoOrderNumbers) {
			numberByContent(result.Day)
		}
	}
	return result, err
}

// openByAddress takes an address for a place even with no map yet. A customer with neither is still a bad row then.
func (r request) openByAddress(options source.Options) (source.Result, error) {
	options.Locate = options.Locate || r.aids.locator.Chosen
	result, err := source.Open(r.file, options)
	if options.Locate || err == nil && len(result.BadRows) == 0 {
		return result, err
	}
	options.Locate = true
	addressed := func(c domain.Customer) bool { return c.Unlocated() && c.Address != "" }
	if lenient, failure := source.Open(r.file, options); failure == nil && slices.ContainsFunc(lenient.Day.Customers, addressed) {
		return lenient, nil
	}
	return result, err
}

// numberByContent lets the orders of a sheet without numbers be known again in a later export. Their ids are only
// their rows, which other orders may have by then.
func numberByContent(day *domain.Day) {
	seen := map[string]int{}
	for i := range day.Orders {
		order := &day.Orders[i]
		content := fmt.Sprintf("%s-%s-%d", order.Customer, cmp.Or(order.Entered, day.Date).Format("060102"), order.Kg)
		seen[content]++
		order.Group = fmt.Sprintf("%s-%d", content, seen[content])
	}
}

func (r *reading) depot(archive *autosave.Archive) state.Depot {
	if r.file == "" {
		return state.SampleDepot
	}
	// A depot book that she wrote from the set-up goes on with the same days.
	depot, setup := state.DepotOf(r.Day), r.aids.setup
	if setup.Depot != "" && setup.Book != nil && state.DepotOf(setup.Book) == depot {
		return setup.Depot
	}
	return archive.DepotOf(r.Day)
}
