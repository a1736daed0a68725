package draw

import (
	"despacho/domain"
	"despacho/ui/internal/words"
)

// What the timeline is drawn with. All are in the fonts that come with Windows.
const (
	glyphWindow    = "░"
	glyphClosed    = "×"
	glyphBooked    = "▒"
	glyphUnloading = "█"
	glyphPicked    = "▓"
	glyphDriving   = "─"
	glyphWaiting   = "░"
	glyphMeal      = "≡"
	glyphLate      = "!"
)

// drawRow returns the lines of a row. The bar at picked is selected; -1 means none.
func (t *Timeline) drawRow(r *row, a axis, width int, current bool, picked int) []string {
	s := t.grid(a, width)
	name := ink{}
	if r.customer == nil {
		_, colour := t.truck(r.bars[0].Route)
		name = colour.line
		t.drawTrip(s, a, r.bars[0].Route)
	} else {
		t.drawWindow(s, a, r.customer, r.band)
	}
	if current {
		s.write(0, Cursor, t.Theme.strong)
		name = ink{name.on + t.Theme.strong.on, t.Theme.strong.off}
	}
	s.fill(1, a.left, cell{taken: true})
	s.write(2, Clip(r.name, a.name-Width(r.mark))+r.mark, name)
	s.write(2+a.name+2, Clip(r.note, a.note-2), t.Theme.muted)

	for i, visit := range r.bars {
		t.drawBar(s, a, visit, i == picked)
	}
	for i, visit := range r.bars {
		t.labelBar(s, a, visit, i == picked)
	}
	if r.waiting > 0 {
		t.markWaiting(s, a, r)
	}
	lines := []string{s.String()}
	for _, visit := range r.queued {
		lines = append(lines, t.drawQueue(a, width, visit))
	}
	return lines
}

func (t *Timeline) drawWindow(s strip, a axis, c *domain.Customer, band ink) {
	s.fill(a.at(c.Open), a.at(c.Close), cell{text: glyphWindow, ink: band})
	for _, period := range c.Closed {
		s.fill(a.at(max(period.From, c.Open)), a.at(min(period.To, c.Close)), cell{text: glyphClosed, ink: t.Theme.faint})
	}
	for _, period := range c.Booked {
		s.fill(a.at(period.From), a.at(period.To), cell{text: glyphBooked, ink: t.Theme.muted})
	}
}

func (t *Timeline) drawTrip(s strip, a axis, index int) {
	route := &t.plan.Routes[index]
	_, colour := t.truck(index)
	s.fill(a.at(route.Depart), a.at(route.Return), cell{text: glyphDriving, ink: colour.line})
	s.set(a.at(route.Depart), cell{text: "├", ink: colour.line, taken: true})
	s.set(a.at(route.Return), cell{text: "┤", ink: colour.line, taken: true})
	for _, stop := range route.Stops {
		s.fill(a.at(stop.Arrive), a.at(stop.Start), cell{text: glyphWaiting, ink: colour.line, taken: true})
	}
	if route.HasMeal() {
		from := a.at(route.Meal.From)
		s.fill(from, max(from+1, a.at(route.Meal.To)), cell{text: glyphMeal, ink: t.Theme.strong, taken: true})
	}
}

// extent returns a stop's cells and colour. However short the unloading, it gets a cell.
func (t *Timeline) extent(a axis, visit domain.Visit, picked bool) (from, to int, colour *livery) {
	stop := t.plan.At(visit)
	_, colour = t.truck(visit.Route)
	if picked {
		colour = &t.Theme.picked
	}
	from = a.at(stop.Start)
	return from, max(from+1, a.at(stop.End)), colour
}

func (t *Timeline) drawBar(s strip, a axis, visit domain.Visit, picked bool) {
	from, to, colour := t.extent(a, visit, picked)
	body := cell{text: glyphUnloading, ink: colour.line, taken: true}
	if picked {
		body.text = glyphPicked
	}
	touches := a.left < from && from < len(s) && s[from-1].taken && s[from-1].text != glyphWaiting && s[from-1].text != glyphMeal
	s.fill(from, to, body)
	if touches && to-from > 1 {
		s.set(from, cell{text: "▐", ink: colour.line, taken: true}) // half a cell parts it from its neighbour
	}
	if t.late(t.plan.At(visit)) {
		s.set(to, cell{text: glyphLate, ink: t.Theme.bad, taken: true})
	}
}

// labelBar writes the most telling label that fits in the bar. A truck's name that does not fit goes beside it.
func (t *Timeline) labelBar(s strip, a axis, visit domain.Visit, picked bool) {
	from, to, colour := t.extent(a, visit, picked)
	stop := t.plan.At(visit)
	name, _ := t.truck(visit.Route)
	if t.view == ByTruck {
		name = words.Plain(t.customer(stop.Customer).Label())
	}
	room, load := to-from-1, Dotted(name, t.Lang.Tonnes(stop.Kg()))
	for _, label := range [...]string{Dotted(load, t.Lang.Clock(stop.Start)), load} {
		if Width(label) < room {
			name = label
			break
		}
	}
	if Width(name) > room && t.view == ByCustomer && s.writeBeside(from, to, name, colour.line) {
		return
	}
	if room > 1 {
		s.write(from+1, abridge(name, room), colour.label)
	}
}

func (t *Timeline) markWaiting(s strip, a axis, r *row) {
	text := t.Lang.Sayf("pendente: %s", "waiting: %s", t.Lang.Tonnes(r.waiting))
	from, to := a.at(r.customer.Open), a.at(r.customer.Close)
	if len(r.bars) > 0 {
		from, to = a.at(t.plan.At(r.bars[0]).Start), a.at(t.plan.At(r.bars[len(r.bars)-1]).End)
	}
	if !s.writeBeside(from, to, text, t.Theme.warn) && len(r.bars) == 0 {
		s.write(from+1, " "+text+" ", t.Theme.warn)
	}
}

// drawQueue draws a wait for the dock under the unloading that causes it.
func (t *Timeline) drawQueue(a axis, width int, visit domain.Visit) string {
	s := t.grid(a, width)
	stop := t.plan.At(visit)
	truck, colour := t.truck(visit.Route)
	wait := stop.DockWait(t.customer(stop.Customer))
	to := a.at(stop.Start)
	from := min(to-1, a.at(stop.Start.Add(-wait)))
	s.fill(from, to, cell{text: "─", ink: colour.line, taken: true})
	s.write(from, "└", colour.line)
	s.write(to, "┘", colour.line)
	s.writeBeside(from, to+1, t.Lang.Sayf("%s espera %s", "%s waits %s", truck, t.Lang.Minutes(wait)), colour.line)
	return s.String()
}
