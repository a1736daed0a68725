// Package keeper saves every change in the background. When the disk refuses, the work goes on in memory, and each
// later change tries again.
package keeper

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"sync"

	"despacho/domain"
	"despacho/io/safefile"
	"despacho/io/state"
	"despacho/ui/internal/console/desk"
	"despacho/ui/internal/words"
)

const saveJob = "save"

// Keeper saves the desk's day, the standard fleet and the settings.
type Keeper struct {
	// Failure is why the last save failed, or nil.
	Failure error
	// Damage lists the saved files that could not be used.
	Damage []state.Damage

	desk     *desk.Desk
	archive  Archive
	settings state.Settings
	setup    state.Setup
	open     Opened
	changed  bool // since the last save was started

	writing sync.Mutex // held while writing, so that an older state never lands after a newer
	queue   sync.Mutex
	pending map[string]func() error
}

// Opened says what the desk's day belongs to.
type Opened struct {
	Depot    state.Depot
	Opening  int // its place in the order in which the depot's days were last opened
	Standard domain.StandardFleet
}

// New opens the saved state in dir, and reads the settings.
func New(d *desk.Desk, dir string) *Keeper {
	k := &Keeper{desk: d, pending: map[string]func() error{}}
	k.archive = newArchive()
	k.archive.store, k.Failure = state.Open(dir)
	k.settings, k.Damage = k.archive.store.LoadSettings()
	setup, damage := k.archive.store.LoadSetup()
	k.setup, k.Damage = setup, append(k.Damage, damage...)
	return k
}

// Dir returns the folder of the saved state.
func (k *Keeper) Dir() string { return k.archive.store.Dir() }

// Second reports whether another console holds the saved state.
func (k *Keeper) Second() bool { return errors.Is(k.Failure, state.ErrInUse) }

// Trouble says why a save failed.
func (k *Keeper) Trouble(err error) string {
	l := k.desk.Lang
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
	return l.Sayf("Erro (%s) na pasta %s.", "Error (%s) in the folder %s.", cause, words.Plain(k.Dir()))
}

// Settings returns the settings.
func (k *Keeper) Settings() state.Settings { return k.settings }

// Set changes the settings. The edit must replace their maps and lists, not write into them.
func (k *Keeper) Set(edit func(*state.Settings)) {
	edit(&k.settings)
	settings := k.settings
	k.enqueue("settings", func() error { return k.archive.store.SaveSettings(settings) })
}

// Setup returns what was set up in the console.
func (k *Keeper) Setup() state.Setup { return k.setup }

// SetUp changes the set-up. The edit must replace its book and lists, not write into them.
func (k *Keeper) SetUp(edit func(*state.Setup)) {
	edit(&k.setup)
	setup := k.setup
	k.enqueue("setup", func() error { return k.archive.store.SaveSetup(setup) })
}

// Fleet returns the open depot's standard fleet.
func (k *Keeper) Fleet() domain.StandardFleet { return k.open.Standard }

// SetFleet replaces the open depot's standard fleet.
func (k *Keeper) SetFleet(fleet domain.StandardFleet) {
	depot := k.open.Depot
	k.open.Standard, k.archive.fleets[depot] = fleet, fleet
	k.enqueue("fleet "+string(depot), func() error { return k.archive.store.SaveFleet(depot, fleet) })
}

// Depot returns the open day's depot.
func (k *Keeper) Depot() state.Depot { return k.open.Depot }

// Opening returns the open day's place in the order in which the depot's days were last opened.
func (k *Keeper) Opening() int { return k.open.Opening }

// Resume puts a day on the desk, to be saved from now on.
func (k *Keeper) Resume(opened Opened, journal domain.Journal) {
	k.open = opened
	k.desk.Resume(journal)
}

// Sync starts saving whatever has changed.
func (k *Keeper) Sync() {
	k.noteDay()
	if !k.changed || k.desk.Jobs.Running(saveJob) {
		return
	}
	k.changed = false
	k.desk.Jobs.Start(saveJob, func(context.Context, func(func())) func() {
		err := k.flush()
		return func() { k.Failure = err }
	})
}

// Saving reports whether a change is still on its way to the disk.
func (k *Keeper) Saving() bool { return k.changed || k.desk.Jobs.Running(saveJob) }

// Retry saves again what could not be saved.
func (k *Keeper) Retry() { k.changed = k.changed || k.Failure != nil }

func (k *Keeper) noteDay() {
	now := k.desk.Now()
	if now == nil {
		return
	}
	if saved := k.archive.days[dayKey{k.open.Depot, now.Day.Date}]; saved.Now != now || saved.Opening != k.open.Opening {
		k.Save(state.Day{Journal: k.desk.Journal(), Opening: k.open.Opening})
	}
}

// Save saves a day of the open depot.
func (k *Keeper) Save(day state.Day) {
	key := dayKey{k.open.Depot, day.Now.Day.Date}
	k.archive.days[key] = day
	k.enqueueDay(key, day)
}

func (k *Keeper) enqueueDay(key dayKey, day state.Day) {
	k.enqueue(string(key.depot)+key.date.String(), func() error { return k.archive.store.SaveDay(key.depot, day) })
}

func (k *Keeper) enqueue(what string, write func() error) {
	k.queue.Lock()
	defer k.queue.Unlock()
	k.pending[what], k.changed = write, true
}

// flush writes what is pending. What fails stays pending, unless something newer has taken its place.
func (k *Keeper) flush() (failure error) {
	k.writing.Lock()
	defer k.writing.Unlock()
	k.queue.Lock()
	writes := k.pending
	k.pending = map[string]func() error{}
	k.queue.Unlock()
	for what, write := range writes {
		if err := write(); err != nil {
			failure = err
		} else {
			delete(writes, what)
		}
	}
	k.queue.Lock()
	defer k.queue.Unlock()
	maps.Copy(writes, k.pending)
	k.pending = writes
	return failure
}

// Close saves what is left and lets go of the saved state.
func (k *Keeper) Close() error {
	k.noteDay()
	err := k.flush()
	if k.Second() {
		err = nil // she was told from the start that nothing is saved here
	}
	return errors.Join(err, k.archive.store.Close())
}
