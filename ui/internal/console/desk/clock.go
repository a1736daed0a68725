package desk

import (
	"time"

	"despacho/domain"
)

// Today returns the clock's date, as days are dated.
func (d *Desk) Today() time.Time { return d.WallClock().Truncate(24 * time.Hour) }

// WallClock returns the time as orders are stamped: the depot's own, labelled UTC.
func (d *Desk) WallClock() time.Time {
	now := d.Clock()
	return time.Date(now.Year(), now.Month(), now.Day(), now.Hour(), now.Minute(), now.Second(), 0, time.UTC)
}

// TimeOfDay returns the minute that the clock shows.
func (d *Desk) TimeOfDay() domain.Clock {
	now := d.Clock()
	return domain.At(now.Hour(), now.Minute())
}

// FollowsClock reports whether no truck of the round in hand may leave before now.
func (d *Desk) FollowsClock() bool { return d.Now().Day.Date.Equal(d.Today()) && !d.Now().StartFixed }

// FromNow returns the workday with its round starting no earlier than the clock allows.
func (d *Desk) FromNow() *domain.Workday {
	w := d.Now()
	if d.FollowsClock() && d.TimeOfDay() > max(w.Start, w.Day.Depot.Open) {
		return w.StartAt(d.TimeOfDay())
	}
	return w
}

// StartingAt returns the change that starts a round at a time of her choosing. If that has passed, she is entering
// the round afterwards, and it no longer follows the clock.
func (d *Desk) StartingAt(date time.Time, start domain.Clock) func(*domain.Workday) *domain.Workday {
	passed := date.Equal(d.Today()) && start < d.TimeOfDay()
	return func(w *domain.Workday) *domain.Workday {
		w = w.StartAt(start)
		w.StartFixed = passed
		return w
	}
}
