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
	"despacho/ui/internal/console/desk"
	"despacho/ui/internal/console/keeper"
)

// sampleDepot keeps the sample apart from a real depot that began as a copy of it.
const sampleDepot state.Depot = "sample"

// request is a file to read. Everything in this file runs away from the console's goroutine.
type request struct {
	file         string // empty for the sample day
	options      source.Options
	assumptions  domain.Assumptions
	redated      state.Redated
	stillRedated bool // the open file has another date than its own, and so has a later export of it
	asked        bool // a day was open already, so she is not just resuming
	mending      bool // it tries a correction
	afresh       bool

	newDate time.Time       // she has just given the file this date
	from    *domain.Workday // and was working on this
	start   domain.Clock
}

// reading is a file as it was read.
type reading struct {
	request
	source.Result
	err       error
	stamp     state.Stamp
	isRedated bool
	resumed   bool // the day had been open before
	news      []domain.News
}

func (r request) read() *reading {
	read := &reading{request: r, stamp: state.StampOf(r.file)}
	if read.Result, read.err = r.open(r.options); read.err != nil {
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
	result, err = source.Open(r.file, options)
	if book := options.Depot; book != "" && slices.ContainsFunc(source.Faults(err), func(f fault.Fault) bool { return f.Place.File == book }) {
		// A remembered book that has moved must not stop a file that needs none.
		options.Depot = ""
		if alone, failure := source.Open(r.file, options); failure == nil {
			result, err = alone, nil
		}
	}
	if err == nil {
		if result.Day.Date = cmp.Or(result.Day.Date, options.Today); result.Warnings.Has(fault.NoOrderNumbers) {
			numberByContent(result.Day)
		}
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

func (r *reading) depot() state.Depot {
	if r.file == "" {
		return sampleDepot
	}
	return state.DepotOf(r.Day)
}

// join sets the sheet into its saved day, or starts the day with what the earlier ones left.
func (r *reading) join(archive *keeper.Archive) (domain.Journal, keeper.Opened) {
	depot, date := r.depot(), r.Day.Date
	saved, history := archive.Day(depot, date), archive.History(depot)
	opened := keeper.Opened{Depot: depot, Standard: archive.Fleet(depot)}
	r.catchUp(saved.Files)
	opened.Files = append(slices.DeleteFunc(slices.Clone(saved.Files), func(s state.Stamp) bool { return s.Path == r.file }), r.stamp)

	var w *domain.Workday
	if r.resumed = saved.Now != nil && !r.afresh; r.resumed {
		w, r.news = saved.Now.Reload(r.Day)
	} else {
		w = r.begin(archive, history, opened)
	}
	var shipments []domain.Shipment
	for _, day := range history {
		if !day.Date.Equal(date) {
			shipments = append(shipments, day.Shipments...)
		}
	}
	w, gone := w.Assume(r.assumptions).Exclude(shipments)
	if r.news = append(r.news, gone...); r.start != 0 {
		w = w.StartAt(r.start)
	}
	switch journal := saved.Journal; {
	case journal.Now != nil && r.afresh:
		return journal.Do(domain.Deed{Kind: string(desk.Restart)}, w), opened
	case journal.Now != nil && len(r.news) > 0:
		return journal.Do(domain.Deed{Kind: string(desk.Reload)}, w), opened
	default:
		journal.Now = w
		return journal, opened
	}
}

// catchUp goes on to the later export that the day had reached, when she resumes with an earlier one, unchanged.
func (r *reading) catchUp(files []state.Stamp) {
	if at := slices.Index(files, r.stamp); r.asked || at < 0 || at == len(files)-1 {
		return
	}
	later := r.request
	later.file, later.stillRedated = files[len(files)-1].Path, r.isRedated
	if read := later.read(); read.err == nil && read.depot() == r.depot() && read.Day.Date.Equal(r.Day.Date) {
		*r = *read
	}
}

func (r *reading) begin(archive *keeper.Archive, history []state.Summary, opened keeper.Opened) *domain.Workday {
	w := domain.NewWorkday(r.Day).WithStandard(opened.Standard)
	misdated := r.from != nil && len(r.from.Rounds) == 0
	if misdated { // her work so far was meant for this day
		w, _ = r.from.Reload(r.Day)
	}
	for _, day := range history {
		if mistaken := misdated && day.Date.Equal(r.from.Day.Date); day.Planned && day.Date.Before(r.Day.Date) && !mistaken {
			if earlier := archive.Day(opened.Depot, day.Date).Now; earlier != nil {
				w, r.news = w.CarryOver(earlier, r.Idle)
			}
			break
		}
	}
	return w
}
