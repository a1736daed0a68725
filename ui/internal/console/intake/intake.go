// Package intake brings sheets into the console: it picks a file, reads it, joins it with the saved day, and lets
// the operator mend what could not be read, without ever writing to the file.
package intake

import (
	"context"
	"path/filepath"
	"slices"

	"despacho/domain"
	"despacho/io/source"
	"despacho/io/state"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/maps"
	"despacho/ui/internal/console/roads"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/setup"
	"despacho/ui/internal/console/tracking"
	"despacho/ui/internal/words"
)

// Intake opens files in the session.
type Intake struct {
	*session.Session
	// Failure is why the last file did not open, or nil.
	Failure error

	saver   *autosave.Saver
	roads   *roads.Roads
	maps    *maps.Maps
	setup   *setup.Setup
	waiting *reading       // a sheet that cannot open until the depot is set up
	options source.Options // from the command line; Depot and Date last until she chooses others
	tracker *tracking.Tracker
	joined  *joining
	current *reading // of the day's first file
	// readings lets undoing a reading also bring back its bad rows, and forget its corrections.
	readings map[*domain.Day]*joining

	onDisk  []state.Stamp // the day's files, when they were last looked at
	foreign []state.Stamp // versions of them that could not be read into this day
	waived  []state.Stamp // versions of them that she chose to go on without
}

// New returns an intake that reads files with the given options.
func New(sess *session.Session, saver *autosave.Saver, r *roads.Roads, m *maps.Maps, t *tracking.Tracker, options source.Options) *Intake {
	options.SkipBadRows, options.Depot = true, absolute(options.Depot)
	options.Books = slices.Clone(options.Books)
	for i, book := range options.Books {
		options.Books[i] = absolute(book)
	}
	return &Intake{
		Session: sess, saver: saver, roads: r, maps: m, setup: setup.New(sess, saver, m), tracker: t, options: options,
		readings: map[*domain.Day]*joining{},
	}
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil && path != "" {
		return full
	}
	return path
}

// Open reads a file, or with no path the sample day.
func (in *Intake) Open(path string) { in.load(in.request(absolute(path))) }

// Reload reads the day's files again.
func (in *Intake) Reload() { in.load(in.request(in.current.file)) }

// Inputs returns the day's first file, which is empty for the sample day, the depot book, and all other files that were read.
func (in *Intake) Inputs() []string {
	inputs := []string{in.current.file, in.Book()}
	for _, file := range in.Now().Sources {
		inputs = append(inputs, file.Path)
	}
	return append(inputs, in.furtherBooks()...)
}

// Book returns the path of the depot book, if there is one.
func (in *Intake) Book() string {
	if in.options.Depot != "" {
		return in.options.Depot
	}
	return in.saver.Settings().DepotBook
}

// UseBook changes the depot book, and reads the open file with it.
func (in *Intake) UseBook(path string) {
	in.options.Depot = ""
	in.saver.Set(func(s *state.Settings) { s.DepotBook, s.MoreBooks = absolute(path), nil })
	if in.current != nil {
		in.Reload()
	}
}

func (in *Intake) request(file string) request {
	settings := in.saver.Settings()
	r := request{file: file, options: in.options, redated: settings.Redated, assumptions: settings.Assumptions(), asked: in.Scene != nil}
	r.options.Depot, r.options.Today, r.options.Amendments = in.Book(), in.Today(), settings.Amendments
	r.options.Books = in.furtherBooks()
	r.aids = in.aids()
	if in.current != nil {
		r.lender = in.current.file
	}
	if in.current != nil && in.current.isRedated {
		r.redated, r.stillRedated = in.current.redated, true
	}
	return r
}

func (in *Intake) aids() aids { return aids{in.saver.Setup(), in.maps.Locator()} }

func (in *Intake) load(r request) {
	r.aids, in.waiting = in.aids(), nil
	archive := in.saver.Archive()
	in.Tell(in.Lang.Sayf("Lendo %s…", "Reading %s…", in.nameOf(r.file)))
	in.Jobs.Await("read", func(context.Context, func(func())) func() {
		read := r.read()
		if read.err != nil {
			return func() { in.refused(read) }
		}
		if read.Due {
			return func() { in.openMap(read) }
		}
		j := read.join(archive)
		return func() {
			in.saver.Report(archive)
			if len(j.lacking) > 0 {
				in.askRole(read, j.lacking)
			} else {
				in.accept(read, j)
			}
		}
	})
}

func (in *Intake) nameOf(file string) string {
	if file == "" {
		return in.Lang.Say("o dia de exemplo", "the sample day")
	}
	return words.Plain(filepath.Base(file))
}

func (in *Intake) accept(read *reading, j *joining) {
	first := j.files[0]
	in.Dialogs.CloseAll()
	in.roads.Renew()
	in.maps.Show(first.Atlas)
	in.saver.Resume(j.opened, j.journal)
	in.Failure, in.options.Date, in.readings[j.journal.Now.Sheet] = nil, read.options.Date, j
	in.onDisk, in.foreign = nil, j.foreign
	in.show(j)
	if first.file != "" {
		book := first.options.Depot
		if first.borrowed {
			book = first.lender
		}
		in.options.Depot = ""
		in.saver.Set(func(s *state.Settings) {
			s.LastFile, s.DepotBook, s.Redated, s.Amendments = first.file, book, first.redated, read.options.Amendments
			s.MoreBooks = first.options.Books
		})
	}
	in.announce(read, j)
	if !j.resumed {
		in.tellOfPlaces()
	}
}

func (in *Intake) show(j *joining) {
	in.joined, in.current = j, j.files[0]
	in.LeftOut, in.Idle = j.badRows(), in.current.Idle
	in.Locations = nil
	for _, file := range j.files {
		in.Locations = in.Locations.With(file.Locations)
	}
}

// Sync follows the workday when undoing or redoing takes it to another reading of the sheet, or to other settings.
func (in *Intake) Sync() {
	if in.Scene == nil {
		return
	}
	switch j := in.readings[in.Now().Sheet]; {
	case j == nil: // an order for another customer has given the sheet one more
		in.readings[in.Now().Sheet] = in.joined
	case j != in.joined:
		in.show(j)
		in.saver.Set(func(s *state.Settings) { s.Amendments = in.current.options.Amendments })
	}
	if in.current.fromSetup {
		in.setup.NoteCustomers()
	}
	if assumed := in.Now().Assume(in.saver.Settings().Assumptions()); assumed != in.Now() {
		in.Amend(assumed)
	}
}
