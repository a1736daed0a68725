// Package autosave saves every change in the background. When the disk refuses, the work goes on in memory, and each
// later change tries again.
package autosave

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"sync"

	"despacho/domain"
	"despacho/io/safefile"
	"despacho/io/state"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/words"
)

const saveJob = "save"

// Saver saves the session's day, the standard fleet and the settings.
type Saver struct {
	// Failure is why the last save failed, or nil.
	Failure error
	// Damage lists the saved files that could not be used.
	Damage []state.Damage

	session  *session.Session
	archive  Archive
	settings state.Settings
	setup    state.Setup
	open     Opened
	changed  bool // since the last save was started

	writing sync.Mutex // held while writing, so that an older state never lands after a newer
	queue   sync.Mutex
	pending map[string]func() error
}

// Opened says what the session's day belongs to.
type Opened struct {
	Depot    state.Depot
	Opening  int // its place in the order in which the depot's days were last opened
	Standard domain.StandardFleet
}

// New opens the saved state in dir, and reads the settings.
func New(sess *session.Session, dir string) *Saver {
	k := &Saver{session: sess, pending: map[string]func() error{}}
	k.archive = newArchive()
	k.archive.store, k.Failure = state.Open(dir)
	k.settings, k.Damage = k.archive.store.LoadSettings()
	setup, damage := k.archive.store.LoadSetup()
	k.setup, k.Damage = setup, append(k.Damage, damage...)
	return k
}

// Dir returns the folder of the saved state.
func (saver *Saver) Dir() string { return saver.archive.store.Dir() }

// Second reports whether another console holds the saved state.
func (saver *Saver) Second() bool { return errors.Is(saver.Failure, state.ErrInUse) }

// Trouble says why a save failed.
func (saver *Saver) Trouble(err error) string {
	l := saver.session.Lang
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	cause := words.Plain(err.Error())
	switch {
	case safefile.IsFull(err):
		return l.Say("O disco está cheio. Libere espaço antes de sair.", "The disk is full. Free some space before you quit.")
	case safefile.IsReadOnly(err):
		cause = l.Say("sem permissão", "no permission")
	}
	return l.Sayf("Erro (%s) na pasta %s.", "Error (%s) in the folder %s.", cause, words.Plain(saver.Dir()))
}

// Settings returns the settings.
func (saver *Saver) Settings() state.Settings { return saver.settings }

// Set changes the settings. The edit must replace their maps and lists, not write into them.
func (saver *Saver) Set(edit func(*state.Settings)) {
	edit(&saver.settings)
	settings := saver.settings
	saver.enqueue("settings", func() error { return saver.archive.store.SaveSettings(settings) })
}

// Setup returns what was set up in the console.
func (saver *Saver) Setup() state.Setup { return saver.setup }

// SetUp changes the set-up. The edit must replace its book and lists, not write into them.
func (saver *Saver) SetUp(edit func(*state.Setup)) {
	edit(&saver.setup)
	setup := saver.setup
	saver.enqueue("setup", func() error { return saver.archive.store.SaveSetup(setup) })
}

// Fleet returns the open depot's standard fleet.
func (saver *Saver) Fleet() domain.StandardFleet { return saver.open.Standard }

// SetFleet replaces the open depot's standard fleet.
func (saver *Saver) SetFleet(fleet domain.StandardFleet) {
	depot := saver.open.Depot
	saver.open.Standard, saver.archive.fleets[depot] = fleet, fleet
	saver.enqueue("fleet "+string(depot), func() error { return saver.archive.store.SaveFleet(depot, fleet) })
}

// Depot returns the open day's depot.
func (saver *Saver) Depot() state.Depot { return saver.open.Depot }

// Opening returns the open day's place in the order in which the depot's days were last opened.
func (saver *Saver) Opening() int { return saver.open.Opening }

// Resume puts a day in the session, to be saved from now on.
func (saver *Saver) Resume(opened Opened, journal domain.Journal) {
	saver.open = opened
	saver.session.Resume(journal)
}

// Sync starts saving whatever has changed.
func (saver *Saver) Sync() {
	saver.noteDay()
	if !saver.changed || saver.session.Jobs.Running(saveJob) {
		return
	}
	saver.changed = false
	saver.session.Jobs.Start(saveJob, func(context.Context, func(func())) func() {
		err := saver.flush()
		return func() { saver.Failure = err }
	})
}

// Saving reports whether a change is still on its way to the disk.
func (saver *Saver) Saving() bool { return saver.changed || saver.session.Jobs.Running(saveJob) }

// Retry saves again what could not be saved.
func (saver *Saver) Retry() { saver.changed = saver.changed || saver.Failure != nil }

func (saver *Saver) noteDay() {
	now := saver.session.Now()
	if now == nil {
		return
	}
	if saved := saver.archive.days[dayKey{saver.open.Depot, now.Day.Date}]; saved.Now != now || saved.Opening != saver.open.Opening {
		saver.Save(state.Day{Journal: saver.session.Journal(), Opening: saver.open.Opening})
	}
}

// Save saves a day of the open depot.
func (saver *Saver) Save(day state.Day) {
	key := dayKey{saver.open.Depot, day.Now.Day.Date}
	saver.archive.days[key] = day
	saver.enqueueDay(key, day)
}

func (saver *Saver) enqueueDay(key dayKey, day state.Day) {
	saver.enqueue(string(key.depot)+key.date.String(), func() error { return saver.archive.store.SaveDay(key.depot, day) })
}

func (saver *Saver) enqueue(what string, write func() error) {
	saver.queue.Lock()
	defer saver.queue.Unlock()
	saver.pending[what], saver.changed = write, true
}

// flush writes what is pending. What fails stays pending, unless something newer has taken its place.
func (saver *Saver) flush() (failure error) {
	saver.writing.Lock()
	defer saver.writing.Unlock()
	saver.queue.Lock()
	writes := saver.pending
	saver.pending = map[string]func() error{}
	saver.queue.Unlock()
	for what, write := range writes {
		if err := write(); err != nil {
			failure = err
		} else {
			delete(writes, what)
		}
	}
	saver.queue.Lock()
	defer saver.queue.Unlock()
	maps.Copy(writes, saver.pending)
	saver.pending = writes
	return failure
}

// Close saves what is left and lets go of the saved state.
func (saver *Saver) Close() error {
	saver.noteDay()
	err := saver.flush()
	if saver.Second() {
		err = nil // she was told from the start that nothing is saved here
	}
	return errors.Join(err, saver.archive.store.Close())
}
