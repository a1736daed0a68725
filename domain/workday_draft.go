package domain

import (
	"cmp"
	"slices"
)

// Draft tries edits on a workday's plan, so that each can be shown with its price before one is chosen. A plan
// that is out of date is first fitted to the day as it now is.
type Draft struct {
	Day    *Day
	Plan   *Plan
	broken []Violation
}

// Outcome is what an edit would do.
type Outcome struct {
	Edit   Edit
	Plan   *Plan
	Change Money       // the new cost less the old
	Breaks []Violation // the rules that it breaks anew, or worse than before
}

// Draft starts trying edits.
func (w *Workday) Draft() *Draft {
	day := w.Current()
	plan := w.planFor(day)
	return &Draft{Day: day, Plan: plan, broken: Check(day, plan)}
}

// Try returns the outcome of an edit.
func (d *Draft) Try(edit Edit) Outcome {
	day := d.Day
	if move, ok := edit.(Move); ok && move.From == "" {
		day = day.Clone()
		day.eachLine(move.Order, func(o *Order) { o.Held = false })
	}
	plan := d.Plan.Clone()
	edit.apply(day, plan)
	plan = plan.finishByHand(day)
	breaks := slices.DeleteFunc(Check(day, plan), func(v Violation) bool { return slices.ContainsFunc(d.broken, v.noWorseThan) })
	return Outcome{Edit: edit, Plan: plan, Change: plan.Cost - d.Plan.Cost, Breaks: breaks}
}

func (v Violation) noWorseThan(old Violation) bool {
	milder := v.Kg <= old.Kg && v.Minutes <= old.Minutes+Instant
	v.Kg, v.Minutes = old.Kg, old.Minutes
	return milder && v == old
}

// Place returns the outcome of a move at its best position: the cheapest that breaks no rule, else the one that
// breaks the fewest. Within the stop's own route, the place where it stands does not count.
func (d *Draft) Place(move Move) Outcome {
	var best Outcome
	for i, position := range d.positionsByCost(move) {
		move.Position = position
		if outcome := d.Try(move); i == 0 || len(outcome.Breaks) < len(best.Breaks) {
			best = outcome
		}
		if len(best.Breaks) == 0 || slices.ContainsFunc(best.Breaks, Violation.whateverTheOrder) {
			break
		}
	}
	return best
}

func (v Violation) whateverTheOrder() bool {
	return v.Kind == Overloaded || v.Kind == Barred || v.Kind == TooManyVisits || v.Kind == SmallPart
}

// positionsByCost lists the places for a move, the cheapest first and, at one cost, the shortest.
func (d *Draft) positionsByCost(move Move) []int {
	var others []Stop
	moved, standing := Stop{Customer: move.Customer}, -1
	if route := d.Plan.RouteOf(move.To); route != nil {
		for i, stop := range route.Stops {
			if stop.Customer != move.Customer {
				others = append(others, stop)
			} else if move.From == move.To && len(route.Stops) > 1 {
				standing = i
			}
		}
	}
	x, load := d.Day.Index(), d.loadAfter(move)
	var positions []int
	trips, costs := make([]TripSummary, len(others)+1), make([]Money, len(others)+1)
	for i := range trips {
		trips[i] = x.Summary(&Route{Stops: slices.Insert(slices.Clone(others), i, moved)})
		trips[i].Load = load
		costs[i] = d.Day.Rules.Freight(x.vehicleOrBlank(move.To), trips[i]).Cost
		if i != standing {
			positions = append(positions, i)
		}
	}
	slices.SortStableFunc(positions, func(a, b int) int {
		return cmp.Or(cmp.Compare(costs[a].Rounded(), costs[b].Rounded()), cmp.Compare(trips[a].Km, trips[b].Km))
	})
	return positions
}

// loadAfter returns what the truck that a move goes to would then carry.
func (d *Draft) loadAfter(move Move) Kg {
	plan := d.Plan.Clone()
	move.apply(d.Day, plan)
	if route := plan.RouteOf(move.To); route != nil {
		return route.Kg()
	}
	return 0
}

// Apply returns the workday with its plan edited, whether or not that breaks a rule. So that planning again does
// not undo the edit, an order that comes off altogether is held, one that goes on is released, and pins and locks
// follow their stops and routes.
func (w *Workday) Apply(edit Edit) *Workday {
	draft, next := w.Draft(), w
	plan := draft.Try(edit).Plan
	switch e := edit.(type) {
	case Move:
		if e.From == "" {
			next = next.Hold(e.Order, false)
		}
		if pin := w.Pins[e.Customer]; pin != "" && pin == e.From && plan.StopOf(pin, e.Customer) == nil {
			next = next.Pin(e.Customer, e.To)
		}
	case Swap:
		next = next.swapLocks(e)
	case TakeOff:
		for _, waiting := range plan.Waiting {
			if waiting.Reason == Held && !slices.Contains(draft.Plan.Waiting, waiting) {
				next = next.Hold(waiting.Order, true)
			}
		}
		if w.Pins[e.Customer] == e.From {
			next = next.Pin(e.Customer, "")
		}
	}
	return next.WithPlan(plan)
}

func (w *Workday) swapLocks(swap Swap) *Workday {
	next := *w
	next.Locked, next.Pins = nil, nil
	for _, id := range w.Locked {
		next.Locked = append(next.Locked, swap.other(id))
	}
	for customer, id := range w.Pins {
		next.Pins = withEntry(next.Pins, customer, swap.other(id))
	}
	return &next
}
