package domain

import (
	"fmt"
	"math"
)

// Kg is a weight in whole kilograms.
type Kg int64

// Km is a distance in kilometres.
type Km float64

// Money is an amount in reais.
type Money float64

// Rate is a freight rate in reais per kilometre.
type Rate float64

// Minutes is a length of time.
type Minutes float64

// Clock is a time in minutes after the day's midnight. It may run past 24:00, up to LastClock.
type Clock float64

// LastClock is the latest time that a day may name: a week after its midnight.
const LastClock Clock = 7 * 24 * 60

// Instant is the margin that absorbs floating-point error when computed times are compared.
const Instant = 1e-6

// Tonnes returns the weight in metric tonnes.
func (k Kg) Tonnes() float64 { return float64(k) / 1000 }

// Over returns the cost of driving a distance at this rate.
func (r Rate) Over(distance Km) Money { return Money(float64(r) * float64(distance)) }

// Rounded returns the amount to the nearest centavo.
func (m Money) Rounded() Money { return Money(math.Round(float64(m)*100) / 100) }

// At returns the clock time hour:minute.
func At(hour, minute int) Clock { return Clock(hour*60 + minute) }

// Add returns the time that lies m later.
func (c Clock) Add(m Minutes) Clock { return c + Clock(m) }

// Sub returns the time that passes from earlier to c.
func (c Clock) Sub(earlier Clock) Minutes { return Minutes(c - earlier) }

// String writes the time as HH:MM:SS, to the nearest second.
func (c Clock) String() string {
	seconds := int(math.Round(float64(c) * 60))
	return fmt.Sprintf("%02d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

// Period is a stretch of the day.
type Period struct{ From, To Clock }

// Overlaps reports whether the periods share more than an end.
func (p Period) Overlaps(other Period) bool { return p.overlapsBeyond(other, Instant) }

func (p Period) overlapsBeyond(other Period, margin Clock) bool {
	return p.From < other.To-margin && p.To > other.From+margin
}
