package words

import (
	"fmt"
	"math"
	"time"

	"despacho/domain"
)

// Clock writes a time to the nearest minute, as 08:30. After midnight the hours go on counting: 25:10.
func (Lang) Clock(c domain.Clock) string {
	minutes := max(0, int(math.Round(float64(c))))
	return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60)
}

// Period writes 08:00–18:00.
func (l Lang) Period(from, to domain.Clock) string { return l.Clock(from) + "–" + l.Clock(to) }

// Minutes writes a length of time: 20 s, 59 min, 2 h or 1 h 30 min.
func (Lang) Minutes(m domain.Minutes) string {
	seconds, minutes := int(math.Round(float64(m)*60)), int(math.Round(float64(m)))
	switch {
	case 0 < seconds && seconds < 60:
		return fmt.Sprintf("%d s", seconds)
	case minutes < 60:
		return fmt.Sprintf("%d min", minutes)
	case minutes%60 == 0:
		return fmt.Sprintf("%d h", minutes/60)
	}
	return fmt.Sprintf("%d h %02d min", minutes/60, minutes%60)
}

// Seconds writes a running time: 0,25 s.
func (l Lang) Seconds(d time.Duration) string { return l.Number(d.Seconds(), 2) + " s" }

// Date writes 03/03/2026, or 2026-03-03 in English, where day and month could be mistaken. No date gives "".
func (l Lang) Date(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Format(l.Say("02/01/2006", time.DateOnly))
}

// DateTime writes a date and its time to the minute. No date gives "".
func (l Lang) DateTime(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return l.Date(t) + t.Format(" 15:04")
}

// Weekday names the day of the week.
func (l Lang) Weekday(t time.Time) string {
	names := [...]string{"domingo", "segunda", "terça", "quarta", "quinta", "sexta", "sábado"}
	return l.Say(names[t.Weekday()], t.Weekday().String())
}
