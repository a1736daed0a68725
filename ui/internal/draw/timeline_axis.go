package draw

import (
	"fmt"
	"math"

	"despacho/domain"
)

const hour domain.Clock = 60

// span returns the whole hours that hold all the work, and as much of the windows as leaves it readable.
func (t *Timeline) span() domain.Period {
	work := domain.Period{From: domain.LastClock}
	for _, route := range t.plan.Routes {
		for _, stop := range route.Stops {
			work = cover(work, stop.Arrive, stop.End)
		}
		if t.view == ByTruck && len(route.Stops) > 0 {
			work = cover(work, route.Depart, route.Return)
		}
	}
	if work.From > work.To {
		work = domain.Period{From: t.day.Depot.Open, To: min(t.day.Depot.Close, t.day.Depot.Open+4*hour)}
	}
	shown := work
	for _, r := range t.rows {
		if c := r.customer; c != nil {
			shown = cover(shown, max(c.Open, min(work.From, t.day.Depot.Open), work.From-6*hour), min(c.Close, work.To+6*hour))
		}
	}
	from := math.Floor(float64(shown.From/hour) + domain.Instant)
	to := max(from+1, math.Ceil(float64(shown.To/hour)-domain.Instant))
	return domain.Period{From: domain.Clock(from) * hour, To: domain.Clock(to) * hour}
}

func cover(p domain.Period, from, to domain.Clock) domain.Period {
	return domain.Period{From: min(p.From, from), To: max(p.To, to)}
}

// axis shares a width between the names and the hours.
type axis struct {
	hours        domain.Period
	name, note   int // the widths of the two columns of text
	left, length int // where the hours start, and how many cells they take
	step         domain.Clock
}

func (t *Timeline) axis(width int) axis {
	const cursor, gap = 2, 1
	a := axis{hours: t.hours, name: min(t.nameWidth, max(6, width/4-1))}
	if width >= 120 && t.noteWidth > 0 {
		a.note = min(t.noteWidth, 20) + 2
	}
	lastLabel := 2 + width/100
	a.length = max(1, width-cursor-a.name-a.note-gap-lastLabel)
	// Hours of equal width look calmer, if that costs little. The names get what is left over.
	hours := int((a.hours.To - a.hours.From) / hour)
	if over := a.length % hours; a.length/hours >= 4 && over*12 <= a.length {
		a.length, a.name = a.length-over, min(t.nameWidth, a.name+over)
	}
	a.left = cursor + a.name + a.note + gap
	for _, step := range [...]domain.Clock{1, 2, 3, 4, 6, 12, 24, 48, 96} {
		a.step = step * hour
		if a.cells(a.step) >= 4 {
			break
		}
	}
	return a
}

func (a axis) cells(length domain.Clock) float64 {
	return float64(length/(a.hours.To-a.hours.From)) * float64(a.length)
}

// at returns the cell in which a time falls.
func (a axis) at(c domain.Clock) int {
	return a.left + int(math.Round(a.cells(max(a.hours.From, min(a.hours.To, c))-a.hours.From)))
}

// ticks yields each labelled hour.
func (a axis) ticks(yield func(domain.Clock) bool) {
	for c := a.hours.From; c <= a.hours.To && yield(c); {
		c += a.step
	}
}

// ruler draws the hours and the line under them.
func (t *Timeline) ruler(a axis, width int) []string {
	labels, rule := make(strip, width), make(strip, width)
	rule.fill(a.left, a.left+a.length, cell{text: "─", ink: t.Theme.faint})
	for c := range a.ticks {
		label := fmt.Sprintf("%02d", int(c/hour))
		if a.cells(a.step) >= 10 && width >= 100 {
			label = t.Lang.Clock(c)
		}
		if from := a.at(c) - (len(label)-1)/2; labels.free(from, from+len(label)) {
			labels.write(from, label, t.Theme.muted)
		}
		rule.set(a.at(c), cell{text: "┬", ink: t.Theme.faint})
	}
	return []string{labels.String(), rule.String()}
}

// grid returns an empty line with a dot under each hour.
func (t *Timeline) grid(a axis, width int) strip {
	s := make(strip, width)
	for c := range a.ticks {
		s.set(a.at(c), cell{text: "·", ink: t.Theme.faint})
	}
	return s
}
