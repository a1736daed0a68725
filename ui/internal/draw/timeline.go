package draw

import (
	"fmt"
	"slices"

	"despacho/domain"
	"despacho/ui/internal/words"
)

// View is what the timeline's rows stand for.
type View int

// The views.
const (
	ByCustomer View = iota // each customer's window, who unloads there, and waits for the dock
	ByTruck                // each truck's driving, waiting and unloading
)

// Timeline is a plan against the hours of the day. It keeps a cursor on one of its bars, and scrolls to follow it.
type Timeline struct {
	scene
	view      View
	rows      []row
	hours     domain.Period
	nameWidth int
	noteWidth int
	row, bar  int // the cursor
	top       int // the first row on screen
	// As last rendered: the line on which the rows start, and the row on each line from there.
	firstLine int
	rowOnLine map[int]int
}

// row is one customer or one truck.
type row struct {
	name, mark, note string
	customer         *domain.Customer // nil in the view by truck
	bars             []domain.Visit   // in the order of time
	queued           []domain.Visit   // those that wait for the dock, each on a line of its own
	waiting          domain.Kg
	band             ink // of the window
}

func (r *row) lines() int { return 1 + len(r.queued) }

// Timeline prepares the timeline of a plan, which may be nil.
func (p Pen) Timeline(day *domain.Day, plan *domain.Plan, view View) *Timeline {
	t := &Timeline{scene: p.scene(day, plan), view: view}
	if view == ByTruck {
		t.addTrucks()
	} else {
		t.addCustomers()
	}
	for _, r := range t.rows {
		t.nameWidth = max(t.nameWidth, Width(r.name)+Width(r.mark))
		t.noteWidth = max(t.noteWidth, Width(r.note))
	}
	t.hours = t.span()
	return t
}

func (t *Timeline) addTrucks() {
	for i := range t.plan.Routes {
		route := &t.plan.Routes[i]
		r := row{name: words.Plain(route.Vehicle), note: t.Lang.Tonnes(route.Kg()) + " · " + t.Lang.Km(route.Km)}
		for s := range route.Stops {
			r.bars = append(r.bars, domain.Visit{Route: i, Stop: s})
		}
		if len(r.bars) > 0 {
			t.rows = append(t.rows, r)
		}
	}
}

// addCustomers goes route by route, so that each truck's day reads as a staircase. Those who get nothing come last.
func (t *Timeline) addCustomers() {
	position := map[domain.CustomerID]int{}
	add := func(id domain.CustomerID) *row {
		if _, known := position[id]; !known {
			position[id] = len(t.rows)
			t.rows = append(t.rows, t.customerRow(t.customer(id)))
		}
		return &t.rows[position[id]]
	}
	for _, route := range t.plan.Routes {
		for _, stop := range route.Stops {
			add(stop.Customer)
		}
	}
	for _, w := range t.plan.Waiting {
		if order := t.index.Order(w.Order); order != nil {
			add(order.Customer).waiting += w.Kg
		}
	}
}

func (t *Timeline) customerRow(c *domain.Customer) row {
	r := row{name: words.Plain(c.Label()), note: words.Plain(c.City), customer: c, bars: t.visits[c.ID]}
	r.band = t.Theme.bands[len(t.rows)%len(t.Theme.bands)]
	if len(r.bars) > 1 {
		r.mark = fmt.Sprintf(" %d×", len(r.bars))
	}
	for _, visit := range r.bars {
		if t.plan.At(visit).DockWait(c) > 0 {
			r.queued = append(r.queued, visit)
		}
	}
	return r
}

// Move takes the cursor down by so many rows, to the bar nearest in time, and right by so many bars. Negative
// numbers go up and left.
func (t *Timeline) Move(down, right int) {
	if len(t.rows) == 0 {
		return
	}
	from, selected := t.Selected()
	if target := max(0, min(len(t.rows)-1, t.row+down)); target != t.row {
		t.row, t.bar = target, 0
		if selected {
			t.bar = t.nearest(t.rows[target].bars, t.plan.At(from).Start)
		}
	}
	t.bar = max(0, min(len(t.rows[t.row].bars)-1, t.bar+right))
}

func (t *Timeline) nearest(bars []domain.Visit, to domain.Clock) int {
	away := func(i int) domain.Clock { return max(t.plan.At(bars[i]).Start-to, to-t.plan.At(bars[i]).Start) }
	best := 0
	for i := range bars {
		if away(i) < away(best) {
			best = i
		}
	}
	return best
}

// Selected returns the stop under the cursor. A customer who gets nothing has none.
func (t *Timeline) Selected() (visit domain.Visit, ok bool) {
	if len(t.rows) == 0 || len(t.rows[t.row].bars) == 0 {
		return domain.Visit{}, false
	}
	return t.rows[t.row].bars[t.bar], true
}

// Select puts the cursor on a stop, if the plan has it.
func (t *Timeline) Select(visit domain.Visit) {
	for i := range t.rows {
		if bar := slices.Index(t.rows[i].bars, visit); bar >= 0 {
			t.row, t.bar = i, bar
		}
	}
}
