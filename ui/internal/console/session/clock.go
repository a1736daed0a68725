package session

import (
	"time"

	"despacho/domain"
)

// Today returns the clock's date, as days are dated.
func (sess *Session) Today() time.Time { return sess.WallClock().Truncate(24 * time.Hour) }

// WallClock returns the time as orders are stamped: the depot's own, labelled UTC.
func (sess *Session) WallClock() time.Time {
	now := sess.Clock()
	return time.Date(now.Year(), now.Month(), now.Day(), now.Hour(), now.Minute(), now.Second(), 0, time.UTC)
}

// TimeOfDay returns the minute that the clock shows.
func (sess *Session) TimeOfDay() domain.Clock {
	now := sess.Clock()
	return domain.At(now.Hour(), now.Minute())
}

// FollowsClock reports whether no truck of the round in hand may leave before now.
func (sess *Session) FollowsClock() bool {
	return sess.Now().Day.Date.Equal(sess.Today()) && !sess.Now().StartFixed
}

// FromNow returns the workday with its round starting no earlier than the clock allows.
func (sess *Session) FromNow() *domain.Workday {
	w := sess.Now()
	if sess.FollowsClock() && sess.TimeOfDay() > max(w.Start, w.Day.Depot.Open) {
		return w.StartAt(sess.TimeOfDay())
	}
	return w
}

// StartingAt returns the change that starts a round at a time of her choosing. If that has passed, she is entering
// the round afterwards, and it no longer follows the clock.
func (sess *Session) StartingAt(date time.Time, start domain.Clock) func(*domain.Workday) *domain.Workday {
	passed := date.Equal(sess.Today()) && start < sess.TimeOfDay()
	return func(w *domain.Workday) *domain.Workday {
		w = w.StartAt(start)
		w.StartFixed = passed
		return w
	}
}
