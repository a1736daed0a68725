// Package intake brings sheets into the console: it picks a file, reads it, joins it with the saved day, and lets
// the operator mend what could not be read, without ever writing to the file.
package intake

import (
	"context"
	"path/filepath"
	"time"

	"despacho/domain"
	"despacho/io/source"
	"despacho/io/state"
	"despacho/ui/internal/console/desk"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keeper"
	"despacho/ui/internal/console/roads"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/words"
)

// Intake opens files on the desk.
type Intake struct {
	*desk.Desk
	// Failure is why the last file did not open, or nil.
	Failure error

	keeper  *keeper.Keeper
	roads   *roads.Roads
	options source.Options // from the command line; Depot and Date last until she chooses others
	current *reading
	// readings lets undoing a reading also bring back its bad rows, and forget its corrections.
	readings map[*domain.Day]*reading
}

// New returns an intake that reads files with the given options.
func New(d *desk.Desk, k *keeper.Keeper, r *roads.Roads, options source.Options) *Intake {
	options.SkipBadRows, options.Depot = true, absolute(options.Depot)
	return &Intake{Desk: d, keeper: k, roads: r, options: options, readings: map[*domain.Day]*reading{}}
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil && path != "" {
		return full
	}
	return path
}

// Open reads a file, or with no path the sample day.
func (in *Intake) Open(path string) { in.load(in.request(absolute(path))) }

// Reload reads the open file again.
func (in *Intake) Reload() { in.load(in.request(in.current.file)) }

// Inputs returns the open file, which is empty for the sample day, and the depot book.
func (in *Intake) Inputs() []string { return []string{in.current.file, in.Book()} }

// Book returns the path of the depot book, if there is one.
func (in *Intake) Book() string {
	if in.options.Depot != "" {
		return in.options.Depot
	}
	return in.keeper.Settings().DepotBook
}

// UseBook changes the depot book, and reads the open file with it.
func (in *Intake) UseBook(path string) {
	in.options.Depot = ""
	if in.keeper.Set(func(s *state.Settings) { s.DepotBook = absolute(path) }); in.current != nil {
		in.Reload()
	}
}

func (in *Intake) request(file string) request {
	settings := in.keeper.Settings()
	r := request{file: file, options: in.options, redated: settings.Redated, assumptions: settings.Assumptions(), asked: in.Scene != nil}
	r.options.Depot, r.options.Today, r.options.Amendments = in.Book(), in.Today(), settings.Amendments
	if in.current != nil && in.current.isRedated {
		r.redated, r.stillRedated = in.current.redated, true
	}
	return r
}

func (in *Intake) load(r request) {
	archive := in.keeper.Archive()
	in.Tell(in.Lang.Sayf("Lendo %s…", "Reading %s…", in.nameOf(r.file)))
	in.Jobs.Await("read", func(context.Context, func(func())) func() {
		read := r.read()
		if read.err != nil {
			return func() { in.refused(read) }
		}
		journal, opened := read.join(archive)
		return func() {
			in.keeper.Report(archive)
			in.accept(read, journal, opened)
		}
	})
}

func (in *Intake) nameOf(file string) string {
	if file == "" {
		return in.Lang.Say("o dia de exemplo", "the sample day")
	}
	return words.Plain(filepath.Base(file))
}

func (in *Intake) accept(read *reading, journal domain.Journal, opened keeper.Opened) {
	in.Dialogs.CloseAll()
	in.roads.Renew()
	in.keeper.Resume(opened, journal)
	in.Failure, in.options.Date, in.readings[journal.Now.Sheet] = nil, read.options.Date, read
	in.show(read)
	if read.file != "" {
		in.options.Depot = ""
		in.keeper.Set(func(s *state.Settings) {
			s.LastFile, s.DepotBook, s.Redated, s.Amendments = read.file, read.options.Depot, read.redated, read.options.Amendments
		})
	}
	in.announce(read)
}

func (in *Intake) show(read *reading) { in.current, in.LeftOut = read, read.BadRows }

// Sync follows the workday when undoing or redoing takes it to another reading of the sheet, or to other settings.
func (in *Intake) Sync() {
	if in.Scene == nil {
		return
	}
	if read := in.readings[in.Now().Sheet]; read != nil && read != in.current {
		in.show(read)
		in.keeper.Set(func(s *state.Settings) { s.Amendments = read.options.Amendments })
	}
	if assumed := in.Now().Assume(in.keeper.Settings().Assumptions()); assumed != in.Now() {
		in.Amend(assumed)
	}
}

// ChangeDay asks for the date of the deliveries and the round's start.
func (in *Intake) ChangeDay() {
	l, w := in.Lang, in.Now()
	var date time.Time
	shown := max(w.Start, w.Day.Depot.Open)
	start := shown
	days := []string{l.Date(in.Today()), l.Date(in.Today().AddDate(0, 0, 1))}
	in.Dialogs.Open(&dialog.Form{
		Title: l.Say("Data e início da rodada", "Date and the round's start"),
		Fields: []*dialog.Field{
			{
				Label: l.Say("Entregas de", "Deliveries of"), Value: l.Date(w.Day.Date), Choices: days, Free: true,
				Read: typed.Date(l, &date, in.Today()), Hint: l.Sayf("Hoje é %s. Digite a data, ou aperte → para hoje e amanhã.", "Today is %s. Type the date, or press → for today and tomorrow.", days[0]),
			},
			{
				Label: l.Sayf("A rodada %d começa às", "Round %d starts at", len(w.Rounds)+1), Value: l.Clock(start), Read: typed.Sparing(&start, l.Clock(start), typed.Clock(l, &start)),
				Hint: l.Say("Nenhum caminhão sai antes disso.", "No truck leaves before then."),
			},
		},
		Submit: func() string {
			switch {
			case !date.Equal(w.Day.Date):
				r := in.request(in.current.file)
				if r.options.Date, r.newDate, r.from = (time.Time{}), date, in.Now(); start != shown {
					r.start = start
				}
				in.load(r)
			case start != shown:
				in.Do(desk.Start, "", in.Now().StartAt(start))
				in.Tell(l.Sayf("A rodada começa às %s.", "The round starts at %s.", l.Clock(start)))
			}
			return ""
		},
	})
}

func (in *Intake) restart() {
	l := in.Lang
	in.Dialogs.Open(&dialog.Text{
		Title: l.Say("Recomeçar este dia?", "Start this day over?"), Verb: l.Say("recomeçar", "start over"),
		Paragraphs: []string{l.Say("O dia volta a ser como na planilha: as alterações, o plano e as rodadas despachadas são esquecidos. A tecla u desfaz.",
			"The day goes back to what the sheet says: the changes, the plan and the dispatched rounds are forgotten. Press u to undo.")},
		Do: func() {
			r := in.request(in.current.file)
			r.afresh = true
			in.load(r)
		},
	})
}
