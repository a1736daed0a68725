package keeper

import (
	"maps"
	"slices"
	"time"

	"despacho/domain"
	"despacho/io/state"
)

// Archive reads saved days. What this console has had open comes from memory, since the disk may be behind.
type Archive struct {
	// Damage gathers the files that reading had to pass over.
	Damage []state.Damage

	store  *state.Store
	days   map[dayKey]state.Day
	fleets map[state.Depot]domain.StandardFleet
}

type dayKey struct {
	depot state.Depot
	date  time.Time
}

// Archive returns an archive for one job's own use.
func (k *Keeper) Archive() *Archive {
	k.noteDay()
	return &Archive{store: k.archive.store, days: maps.Clone(k.archive.days), fleets: maps.Clone(k.archive.fleets)}
}

// Report takes note of the damage that a job has met.
func (k *Keeper) Report(a *Archive) {
	for _, damage := range a.Damage {
		if !slices.Contains(k.Damage, damage) {
			k.Damage = append(k.Damage, damage)
		}
	}
}

// Day returns a saved day. Its Now is nil if there is none.
func (a *Archive) Day(depot state.Depot, date time.Time) state.Day {
	if day, known := a.days[dayKey{depot, date}]; known {
		return day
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

// History returns a depot's days, the latest first.
func (a *Archive) History(depot state.Depot) []state.Summary {
	history, damage := a.store.History(depot)
	a.Damage = append(a.Damage, damage...)
	history = slices.DeleteFunc(history, func(s state.Summary) bool { return a.days[dayKey{depot, s.Date}].Now != nil })
	for key, day := range a.days {
		if key.depot == depot {
			history = append(history, state.Summarise(day.Now))
		}
	}
	slices.SortFunc(history, func(a, b state.Summary) int { return b.Date.Compare(a.Date) })
	return history
}
