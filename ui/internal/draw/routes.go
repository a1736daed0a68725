package draw

import (
	"fmt"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/internal/manifest"
	"despacho/ui/internal/words"
)

// Routes is a plan as lines of text: one for each truck, stop and waiting order. A caller that scrolls asks for
// the lines that show; Print gives them all.
type Routes struct {
	scene
	trucks, stops Columns
	reasons       []string
}

// Routes prepares the lines of a plan, which may be nil.
func (p Pen) Routes(day *domain.Day, plan *domain.Plan) *Routes {
	r := &Routes{
		scene: p.scene(day, plan),
		trucks: Columns{
			{Min: 8}, {Min: 18, Spare: 4}, {Min: 10, Spare: 5}, {Spare: 2}, {Right: true}, {Spare: 3}, {Right: true, Spare: 1}, {Right: true},
		},
		stops: Columns{{Right: true}, {}, {Min: 24}, {Min: 10, Spare: 1}, {Right: true}, {}, {Spare: 2}, {Min: 10, Spare: 3}},
	}
	r.reasons = p.Lang.Reasons(day, r.plan)
	for i, route := range r.plan.Routes {
		r.trucks.Widen(r.truckCells(i)...)
		for s := range route.Stops {
			r.stops.Widen(r.stopCells(domain.Visit{Route: i, Stop: s})...)
		}
	}
	return r
}

// Truck returns a route's heading: its truck, load bar, hours, length and cost.
func (r *Routes) Truck(route, width int) string {
	return Clip(r.trucks.Within(width).Row(r.truckCells(route)...), width)
}

// Stop returns a stop's line: its times, customer and weight, its part of a split delivery, and any wait.
func (r *Routes) Stop(visit domain.Visit, width int) string {
	return Clip(strings.TrimRight("  "+r.stops.Within(width-2).Row(r.stopCells(visit)...), " "), width)
}

// Meal returns the line of a route's meal, in step with its stops.
func (r *Routes) Meal(route, width int) string {
	meal, cells := r.plan.Routes[route].Meal, make([]string, len(r.stops))
	cells[1], cells[2] = r.Theme.muted.paint(r.Lang.Period(meal.From, meal.To)), r.Theme.muted.paint(r.Lang.Say("refeição", "meal"))
	return Clip(strings.TrimRight("  "+r.stops.Within(width-2).Row(cells...), " "), width)
}

// Waiting returns the line of the plan's i-th waiting order.
func (r *Routes) Waiting(i, width int) string {
	w := r.plan.Waiting[i]
	customer := &domain.Customer{}
	if order := r.index.Order(w.Order); order != nil {
		customer = r.customer(order.Customer)
	}
	reason := r.Theme.warn.paint(r.Lang.ReasonAt(customer, w.Reason))
	return Clip(Dotted(words.Plain(w.Order), words.Plain(customer.Label()), r.Lang.Kg(w.Kg), reason), width)
}

// Why says why the plan's i-th waiting order waits, and what would let it ship.
func (r *Routes) Why(i int) string { return r.reasons[i] }

// Print returns all routes and waiting orders.
func (r *Routes) Print(width int) string {
	var blocks []string
	for i, route := range r.plan.Routes {
		lines := []string{r.Truck(i, width)}
		for s := range route.Stops {
			lines = append(lines, r.Stop(domain.Visit{Route: i, Stop: s}, width))
		}
		if at := manifest.MealBefore(&route); at >= 0 {
			lines = slices.Insert(lines, 1+at, r.Meal(i, width))
		}
		blocks = append(blocks, strings.Join(append(lines, r.freightLines(&route, width)...), "\n"))
	}
	if note := r.floorNote(width); note != nil {
		blocks = append(blocks, strings.Join(note, "\n"))
	}
	if len(r.plan.Waiting) > 0 {
		lines := []string{Clip(r.Theme.strong.paint(r.Lang.Say("Pendentes", "Waiting")), width)}
		for i := range r.plan.Waiting {
			lines = append(lines, Clip("  "+r.Waiting(i, width-2), width))
			for _, line := range Wrap(r.Why(i), width-4) {
				lines = append(lines, Clip("    "+r.Theme.muted.paint(line), width))
			}
		}
		blocks = append(blocks, strings.Join(lines, "\n"))
	}
	return strings.Join(blocks, "\n\n")
}

func (r *Routes) truckCells(index int) []string {
	l, route := r.Lang, &r.plan.Routes[index]
	name, colour := r.truck(index)
	var vehicle domain.Vehicle
	if known := r.index.Vehicle(route.Vehicle); known != nil {
		vehicle = *known
	}
	load := l.Tonnes(route.Kg()) + " / " + l.Tonnes(vehicle.Capacity)
	if route.Kg() > vehicle.Capacity {
		load = r.Theme.bad.paint("! " + load)
	}
	return []string{
		colour.label.paint(" " + name + " "), r.Theme.muted.paint(words.Plain(vehicle.Type)), words.Plain(vehicle.Driver),
		colour.line.paint(Meter(float64(route.Kg())/float64(max(1, vehicle.Capacity)), 10)), load,
		l.Period(route.Depart, route.Return), l.Km(route.Km), r.cost(route),
	}
}

func (r *Routes) stopCells(visit domain.Visit) []string {
	l, stop := r.Lang, r.plan.At(visit)
	c := r.customer(stop.Customer)
	_, colour := r.truck(visit.Route)
	var alert, note string
	switch wait := stop.Start.Sub(stop.Arrive); {
	case r.late(stop):
		alert = r.Theme.bad.paint(l.Sayf("! fecha %s", "! closes %s", l.Clock(c.Close)))
	case stop.DockWait(c) > 0:
		alert = r.Theme.warn.paint(l.Sayf("fila %s", "queue %s", l.Minutes(stop.DockWait(c))))
	case wait >= 1:
		note = r.Theme.muted.paint(l.Sayf("espera %s", "waits %s", l.Minutes(wait)))
	}
	return []string{
		colour.line.paint(fmt.Sprint(visit.Stop + 1)), l.Period(stop.Start, stop.End), Marked(c),
		r.Theme.muted.paint(words.Plain(c.City)), l.Kg(stop.Kg()), strings.TrimSpace(r.part(visit) + " " + alert), note,
		r.Theme.muted.paint(orderList(stop)),
	}
}

func orderList(stop *domain.Stop) string {
	orders := make([]string, len(stop.Loads))
	for i, load := range stop.Loads {
		orders[i] = words.Plain(load.Order)
	}
	return strings.Join(orders, ", ")
}
