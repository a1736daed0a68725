package autosave

import (
	"maps"
	"slices"
	"strings"
	"time"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/io/state"
)

// Archive reads saved days. What this console has had open comes from memory, since the disk may be behind.
type Archive struct {
	// Damage gathers the files that reading had to pass over.
	Damage []state.Damage

	store    *state.Store
	days     map[dayKey]state.Day
	migrated map[dayKey]state.Day // from the first format, in this run
	pages    map[state.Depot][]*orderbook.Page
	fleets   map[state.Depot]domain.StandardFleet
}

type dayKey struct {
	depot state.Depot
	date  time.Time
}

func newArchive() Archive {
	return Archive{
		days: map[dayKey]state.Day{}, migrated: map[dayKey]state.Day{},
		pages: map[state.Depot][]*orderbook.Page{}, fleets: map[state.Depot]domain.StandardFleet{},
	}
}

// Archive returns an archive for one job's own use.
func (saver *Saver) Archive() *Archive {
	saver.noteDay()
	a := saver.archive
	return &Archive{
		store:    a.store,
		days:     maps.Clone(a.days),
		migrated: maps.Clone(a.migrated),
		pages:    maps.Clone(a.pages),
		fleets:   maps.Clone(a.fleets),
	}
}

// Report takes over what a job has read: the order book, the days that it migrated, and the damage that it met.
func (saver *Saver) Report(a *Archive) {
	maps.Copy(saver.archive.pages, a.pages)
	for key, day := range a.migrated {
		if saver.archive.migrated[key].Now == nil {
			saver.archive.migrated[key] = day
			saver.enqueueDay(key, day)
		}
	}
	for _, damage := range a.Damage {
		if !slices.Contains(saver.Damage, damage) {
			saver.Damage = append(saver.Damage, damage)
		}
	}
	a.Damage = nil
}

// sameYard is how far a depot's point may be moved for it to stay the same depot.
const sameYard domain.Km = 5

// DepotOf names the folder of a day's depot. A depot whose point was only made more exact keeps its order book.
func (a *Archive) DepotOf(day *domain.Day) state.Depot {
	own, saved := state.DepotOf(day), a.store.Depots()
	if slices.Contains(saved, own) || day.Depot.Point == nil {
		return own
	}
	for _, depot := range slices.DeleteFunc(saved, func(depot state.Depot) bool { return depot == state.SampleDepot }) {
		latest := a.Book(depot).Latest()
		if latest == nil {
			continue
		}
		other := a.Day(depot, latest.Date).Now
		if other != nil && strings.EqualFold(other.Day.Depot.Name, day.Depot.Name) &&
			other.Day.Depot.Point != nil && other.Day.Depot.Point.DistanceTo(*day.Depot.Point) <= sameYard {
			return depot
		}
	}
	return own
}

// Day returns a saved day, once Book has been read. Its Now is nil if there is none.
func (a *Archive) Day(depot state.Depot, date time.Time) state.Day {
	for _, days := range [...]map[dayKey]state.Day{a.days, a.migrated} {
		if day, known := days[dayKey{depot, date}]; known {
			return day
		}
	}
	day, damage := a.store.LoadDay(depot, date)
	a.Damage = append(a.Damage, damage...)
	return day
}

// Fleet returns a depot's standard fleet.
func (a *Archive) Fleet(depot state.Depot) domain.StandardFleet {
	if fleet, known := a.fleets[depot]; known {
		return fleet
	}
	fleet, damage := a.store.LoadFleet(depot)
	a.Damage = append(a.Damage, damage...)
	return fleet
}

// Put replaces a day, for this archive alone.
func (a *Archive) Put(depot state.Depot, day state.Day) {
	a.days[dayKey{depot, day.Now.Day.Date}] = day
}
