package export

import (
	"math"

	"despacho/domain"
)

const hour domain.Clock = 60

// A mark is a labelled hour.
const slotsPerMark, mostMarks = 4, 16

// slots cuts the plan's hours into the timeline's columns: quarters of an hour, or more on a very long day.
type slots struct {
	from, each domain.Clock
	count      int
}

func (w *planWriter) slots() slots {
	from, to := w.Day.Depot.Open, min(w.Day.Depot.Close, w.Day.Depot.Open+10*hour)
	for _, route := range w.Plan.Routes {
		from, to = min(from, route.Depart), max(to, route.Return)
	}
	from = domain.Clock(math.Floor(float64(from/hour))) * hour
	mark := domain.Clock(max(1, math.Ceil(float64((to-from)/hour)/mostMarks))) * hour
	return slots{from, mark / slotsPerMark, slotsPerMark * int(max(1, math.Ceil(float64((to-from)/mark))))}
}

func (s slots) at(c domain.Clock) int {
	return max(0, min(s.count, int(math.Round(float64((c-s.from)/s.each)))))
}

// lane is one row of the timeline, a cell for each slot.
type lane struct {
	slots
	cells []entry
	last  int // where the latest bar starts
	free  int // and where it ends
}

func (s slots) lane() *lane {
	l := &lane{slots: s, cells: make([]entry, s.count)}
	for i := range l.cells {
		l.cells[i].look.edges = ruled
		if i%slotsPerMark == 0 {
			l.cells[i].look.edges = hourMark
		}
	}
	return l
}

func (l *lane) shade(from, to domain.Clock, ground, glyph string) {
	for i := l.at(from); i < l.at(to); i++ {
		l.cells[i].text, l.cells[i].look = glyph, look{ground: ground, colour: grey, align: "center", size: 8}.over(l.cells[i].look)
	}
}

// bar draws an unloading. One that lies inside the bar before it adds its label there, so that none is lost.
func (l *lane) bar(stop *domain.Stop, label, ground string) {
	from := max(l.free, min(l.at(stop.Start), l.count-1))
	if to := l.at(stop.End); l.free > 0 && to <= l.free && from == l.free {
		l.cells[l.last].text += ", " + text(label).text
		return
	}
	l.last, l.free = from, max(from+1, l.at(stop.End))
	l.cells[from] = text(label).with(look{ground: ground, size: 8, bold: true, align: "center", wrap: true, edges: boxed}).across(l.free - from)
}

func (l *lane) after(heading entry) []entry {
	row := []entry{heading.with(look{edges: ruled, wrap: true})}
	for i := 0; i < len(l.cells); i += max(1, l.cells[i].span) {
		row = append(row, l.cells[i])
	}
	return row
}
