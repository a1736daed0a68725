package intake

import (
	"slices"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/state"
	"despacho/io/workbook"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/session"
)

// Everything in this file runs away from the console's goroutine.

// joining is a day with its files read into it.
type joining struct {
	files   []*reading      // the day's first file first
	foreign []state.Stamp   // those of its files that could not be read into it
	book    *orderbook.Book // as it was before
	journal domain.Journal
	opened  autosave.Opened
	resumed bool // the day had been open before
	news    []domain.News
	// lacking are the open orders that a second file does not list. If there are any, she must say what the file does.
	lacking []domain.News
}

// join sets the sheet into its saved day, or starts the day with what the others left open.
func (r *reading) join(archive *autosave.Archive) *joining {
	depot, date := r.depot(archive), r.Day.Date
	book := archive.Book(depot)
	saved := archive.Day(depot, date)
	j := &joining{resumed: saved.Now != nil && !r.afresh, journal: saved.Journal, book: book}
	j.opened = autosave.Opened{Depot: depot, Standard: archive.Fleet(depot), Opening: nextOpening(book, saved)}

	w, sources, opening := r.begin(j.opened.Standard), []domain.Source(nil), -1
	moved := saved.Now == nil && r.from != nil && len(r.from.Rounds) == 0 // her work so far was meant for this day
	switch {
	case j.resumed:
		w, sources, opening = saved.Now, saved.Now.Sources, saved.Opening
	case moved:
		w, sources, opening = r.from, r.from.Sources, j.opened.Opening
	case saved.Now != nil:
		book, sources = withoutHerWork(book, saved), saved.Now.Sources
		w.Dropped, w.Kept, w.Sources = saved.Now.Dropped, saved.Now.Kept, sources
	}
	j.files = r.withTheDaysFiles(sources)
	for _, stamp := range stampsOf(sources) {
		if !slices.ContainsFunc(j.files, func(file *reading) bool { return file.file == stamp.Path }) {
			j.foreign = append(j.foreign, stamp)
		}
	}
	ledger := archive.Ledger(depot, book, date, opening)
	ledger.Idle = j.files[0].Idle

	switch {
	case j.resumed:
		j.journal, j.news = autosave.Follow(j.journal, ledger)
		w = j.journal.Now
	case !moved:
		w, j.news = w.Follow(ledger)
	}
	read, news := w.Read(ledger, j.readings()...)
	if j.resumed && r.role == undecided && !r.isAmong(sources) && r.file != "" && j.files[0] == r {
		j.lacking = slices.DeleteFunc(slices.Clone(news), func(n domain.News) bool { return n.Kind != domain.OrderMissing || w.Marks[n.Order].File == "" })
	}
	if moved {
		read, _ = read.Follow(ledger)
	}
	if r.afresh && saved.Now != nil {
		read, news = withoutOldTwins(read, news, saved.Now)
	}
	if !j.resumed { // that a new day's orders are new is no news
		news = slices.DeleteFunc(news, func(n domain.News) bool { return n.Kind == domain.OrderJoined })
	}
	j.news = append(j.news, news...)
	j.take(r, read.Assume(r.assumptions), len(news) > 0)
	return j
}

func nextOpening(book *orderbook.Book, saved state.Day) int {
	latest := book.Latest()
	switch {
	case latest == nil:
		return 1
	case saved.Now != nil && saved.Opening > 0 && latest.Date.Equal(saved.Now.Day.Date):
		return saved.Opening
	}
	return latest.Opening + 1
}

// begin returns a day with the sheet's depot, fleet and customers, and no orders yet.
func (r *reading) begin(standard domain.StandardFleet) *domain.Workday {
	blank := r.Day.Clone()
	blank.Orders = nil
	return domain.NewWorkday(blank).WithStandard(standard)
}

// withoutHerWork returns the book for a day that starts over. What no sheet could bring back stays: the orders that
// she typed, and the returns that she recorded of other days' trips.
func withoutHerWork(book *orderbook.Book, saved state.Day) *orderbook.Book {
	page := *book.Page(saved.Now.Day.Date)
	page.Trips = nil
	page.Returns = slices.DeleteFunc(slices.Clone(page.Returns), func(r domain.Return) bool { return r.Trip.Date.Equal(page.Date) })
	page.Lines = slices.DeleteFunc(slices.Clone(page.Lines), func(line orderbook.Line) bool {
		typedToday := line.Mark.Typed && line.Mark.Since.Equal(page.Date)
		return !typedToday && !slices.ContainsFunc(page.Returns, func(r domain.Return) bool { return r.Order == line.Mark.Ref })
	})
	pages := slices.DeleteFunc(slices.Clone(book.Pages), func(p *orderbook.Page) bool { return p.Date.Equal(page.Date) })
	return orderbook.Open(append(pages, &page))
}

// withoutOldTwins spares her the question about rows that the day had before it started over, and had no doubt of.
func withoutOldTwins(w *domain.Workday, news []domain.News, before *domain.Workday) (*domain.Workday, []domain.News) {
	var rest []domain.News
	for _, n := range news {
		if mark := before.Marks[n.Order]; n.Kind == domain.OrderTwin && mark.Ref != "" && mark.Holds.Twin == "" {
			w = w.AnswerTwin(n.Order, false)
		} else {
			rest = append(rest, n)
		}
	}
	return w, rest
}

func (j *joining) take(r *reading, w *domain.Workday, changed bool) {
	if r.start != nil {
		w = r.start(w)
	}
	switch {
	case j.journal.Now != nil && r.afresh:
		j.journal = j.journal.Do(domain.Deed{Kind: string(session.Restart)}, w)
	case j.journal.Now != nil && changed:
		j.journal = j.journal.Do(domain.Deed{Kind: string(session.Reload)}, w)
	default:
		j.journal.Now = w
	}
}

func (j *joining) badRows() (rows []fault.BadRow) {
	for _, file := range j.files {
		rows = append(rows, file.BadRows...)
	}
	return rows
}

func (j *joining) readings() []domain.Reading {
	readings := make([]domain.Reading, len(j.files))
	for i, file := range j.files {
		readings[i] = domain.Reading{
			Source: domain.Source{Path: file.file, Size: file.stamp.Size, Modified: file.stamp.Modified, Added: file.added},
			Sheet:  file.Day, Balance: file.Balance, Closed: file.Closed, Delivered: workbook.SaysDelivered,
		}
		for _, row := range file.BadRows {
			if row.Role == column.Orders && row.ID != "" {
				readings[i].Unread = append(readings[i].Unread, domain.OrderID(row.ID))
			}
		}
	}
	return readings
}

func stampOf(s domain.Source) state.Stamp {
	return state.Stamp{Path: s.Path, Size: s.Size, Modified: s.Modified}
}
