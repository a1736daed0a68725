package draw

import (
	"fmt"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/words"
)

// Print returns the whole timeline with its legend, and no cursor.
func (t *Timeline) Print(width int) string {
	a := t.axis(width)
	lines := t.ruler(a, width)
	for i := range t.rows {
		lines = append(lines, t.drawRow(&t.rows[i], a, width, false, -1)...)
	}
	return strings.Join(append(lines, "", t.legend(width, "")), "\n")
}

// Render returns exactly height lines: the hours, the rows around the cursor, the legend, and the details of the
// selected bar. It draws only the rows that show.
func (t *Timeline) Render(width, height int) string {
	if width <= 0 || height <= 0 {
		return ""
	}
	const rulerLines, footLines = 2, 3
	a := t.axis(width)
	lines := t.ruler(a, width)
	room := height - rulerLines - footLines
	hasFoot := room >= 3
	if !hasFoot {
		lines, room = lines[:min(1, height-1)], max(1, height-1)
	}
	t.firstLine, t.rowOnLine = len(lines), map[int]int{}
	body, last := t.visibleRows(a, width, room)
	lines = append(lines, body...)
	if hasFoot {
		var position string
		if t.top > 0 || last < len(t.rows) {
			position = t.Lang.Sayf("%d–%d de %d", "%d–%d of %d", t.top+1, last, len(t.rows))
		}
		lines = append(append(lines, t.legend(width, position)), t.details(width)...)
	}
	return strings.Join(lines, "\n")
}

// visibleRows scrolls to the cursor and fills room lines. It also returns how far down the rows it got.
func (t *Timeline) visibleRows(a axis, width, room int) (lines []string, last int) {
	t.top = max(min(t.top, t.row, t.firstThatShows(len(t.rows)-1, room)), t.firstThatShows(t.row, room))
	airy := t.firstThatShows(len(t.rows)-1, room-len(t.rows)) == 0 && 2*len(t.rows) <= room
	for last = t.top; last < len(t.rows) && len(lines) < room; last++ {
		picked := -1
		if last == t.row {
			picked = t.bar
		}
		if airy && last > 0 {
			lines = append(lines, t.grid(a, width).String())
		}
		for _, line := range t.drawRow(&t.rows[last], a, width, last == t.row, picked) {
			if len(lines) < room {
				t.rowOnLine[len(lines)] = last
			}
			lines = append(lines, line)
		}
	}
	return append(lines, make([]string, room)...)[:room], last
}

// firstThatShows returns the highest row from which the given one still fits in room lines.
func (t *Timeline) firstThatShows(row, room int) int {
	for first := min(row, len(t.rows)-1); first >= 0; first-- {
		room -= t.rows[first].lines()
		if room < 0 {
			return min(row, first+1)
		}
	}
	return 0
}

// legend explains the glyphs that the picture uses.
func (t *Timeline) legend(width int, position string) string {
	var keys []string
	key := func(glyph string, with ink, portuguese, english string) {
		keys = append(keys, with.paint(glyph)+" "+t.Theme.muted.paint(t.Lang.Say(portuguese, english)))
	}
	key(glyphUnloading, t.Theme.muted, "descarga", "unloading")
	if t.view == ByTruck {
		key(glyphDriving, t.Theme.muted, "em viagem", "driving")
		key(glyphWaiting, t.Theme.muted, "espera", "waiting")
		if slices.ContainsFunc(t.plan.Routes, func(route domain.Route) bool { return route.HasMeal() }) {
			key(glyphMeal, t.Theme.strong, "refeição", "meal")
		}
	} else {
		key(glyphWindow, t.Theme.bands[0], "janela", "window")
	}
	if slices.ContainsFunc(t.rows, func(r row) bool { return r.customer != nil && len(r.customer.Closed) > 0 }) {
		key(glyphClosed, t.Theme.faint, "intervalo", "break")
	}
	if slices.ContainsFunc(t.rows, func(r row) bool { return r.customer != nil && len(r.customer.Booked) > 0 }) {
		key(glyphBooked, t.Theme.muted, "outra rodada", "other round")
	}
	if slices.ContainsFunc(t.rows, func(r row) bool { return len(r.queued) > 0 }) {
		key("└┘", t.Theme.muted, "fila", "queue")
	}
	legend := "  " + strings.Join(keys, "  ")
	if position == "" {
		return Clip(legend, width)
	}
	return Clip(Pad(legend, width-Width(position)-1)+" "+t.Theme.muted.paint(position), width)
}

// details returns two lines about what is under the cursor.
func (t *Timeline) details(width int) []string {
	l := t.Lang
	var what, when []string
	if visit, ok := t.Selected(); ok {
		stop := t.plan.At(visit)
		c := t.customer(stop.Customer)
		truck, colour := t.truck(visit.Route)
		what = []string{
			fmt.Sprintf("%s → %s", colour.line.paint(truck), t.Theme.strong.paint(words.Plain(c.Label()))),
			l.Kg(stop.Kg()), t.part(visit), words.Plain(c.City), orderList(stop),
		}
		when = []string{
			l.Say("chega ", "arrives ") + l.Clock(stop.Arrive), t.wait(stop),
			l.Say("descarga ", "unloads ") + l.Period(stop.Start, stop.End), l.Say("janela ", "window ") + l.Period(c.Open, c.Close),
		}
		if route := &t.plan.Routes[visit.Route]; route.HasMeal() {
			what = slices.Insert(what, 3, l.Say("refeição ", "meal ")+l.Period(route.Meal.From, route.Meal.To))
		}
		if t.late(stop) {
			when = slices.Insert(when, 0, t.Theme.bad.paint(glyphLate+l.Say(" fora da janela", " too late")))
		}
	} else if len(t.rows) > 0 {
		r := &t.rows[t.row]
		what = []string{t.Theme.strong.paint(r.name), r.note, l.Sayf("pendente: %s", "waiting: %s", l.Kg(r.waiting))}
		when = []string{l.Say("janela ", "window ") + l.Period(r.customer.Open, r.customer.Close)}
	}
	return []string{Clip("  "+Dotted(what...), width), Clip("  "+Dotted(when...), width)}
}

// Dotted joins the items that are not empty.
func Dotted(items ...string) string {
	return strings.Join(slices.DeleteFunc(items, func(item string) bool { return item == "" }), " · ")
}
