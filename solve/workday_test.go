package solve_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve"
)

// TestRandomWorkdays runs days as an erratic operator would: edits, locks, planning, rounds, newer sheets, undoing.
func TestRandomWorkdays(t *testing.T) {
	for seed := range uint64(150) {
		day := randomday.New(seed, randomday.Shape{Customers: 2 + int(seed%7), Trucks: 2 + int(seed%4), Wild: seed%3 > 0})
		o := &operator{t: t, Rand: rand.New(rand.NewPCG(seed, 5)), journal: domain.Journal{Now: domain.NewWorkday(day)}}
		var pictures []string // of the workday before each step that can still be undone
		for step := range 50 {
			before := o.picture()
			if undone, _, ok := o.journal.Undo(); ok && o.IntN(8) == 0 {
				o.journal = undone
				o.want(o.picture() == pictures[len(pictures)-1], "undo does not restore the workday")
				pictures = pictures[:len(pictures)-1]
				redone, _, _ := undone.Redo()
				o.want((&operator{t: t, journal: redone}).picture() == before, "redo does not restore the workday")
			} else {
				o.journal, pictures = o.journal.Do(domain.Deed{}, o.act(o.journal.Now)), append(pictures, before)
			}
			o.accountForEveryKilogram()
			if t.Failed() {
				t.Fatalf("seed %d, step %d", seed, step)
			}
		}
		for _, picture := range slices.Backward(pictures) {
			o.journal, _, _ = o.journal.Undo()
			if o.picture() != picture {
				t.Fatalf("seed %d: undoing to the start does not restore every step", seed)
			}
		}
	}
}

type operator struct {
	*rand.Rand
	t       *testing.T
	journal domain.Journal
	orders  int
}

func oneOf[T any](o *operator, items []T) (item T) {
	if len(items) > 0 {
		item = items[o.IntN(len(items))]
	}
	return item
}

func (o *operator) want(holds bool, format string, args ...any) {
	o.t.Helper()
	if !holds {
		o.t.Errorf(format, args...)
	}
}

// picture is a deep copy, so that a step that writes into an earlier workday is caught.
func (o *operator) picture() string {
	picture, err := json.Marshal(o.journal.Now)
	o.want(err == nil, "%v", err)
	return string(picture)
}

func (o *operator) act(w *domain.Workday) *domain.Workday {
	order, truck, yes := oneOf(o, w.Day.Orders), oneOf(o, w.Day.Vehicles).ID, o.IntN(3) > 0
	return oneOf(o, []func() *domain.Workday{
		func() *domain.Workday { return o.plan(w) },
		func() *domain.Workday { return o.plan(w.Lock(truck, true)) },
		func() *domain.Workday { return o.edit(w) },
		func() *domain.Workday { return o.edit(w) },
		func() *domain.Workday { return o.edit(w) },
		func() *domain.Workday { return o.reload(w) },
		func() *domain.Workday { return w.Dispatch(domain.At(8+o.IntN(5), 0)) },
		w.Recall,
		w.Refit,
		func() *domain.Workday { return w.Lock(truck, yes) },
		func() *domain.Workday { return w.Pin(order.Customer, truck) },
		func() *domain.Workday { return w.Hold(order.ID, !yes).MarkUrgent(oneOf(o, w.Day.Orders).ID, yes) },
		func() *domain.Workday { return w.CorrectWeight(order.ID, domain.Kg(1+o.IntN(9000))) },
		func() *domain.Workday { return w.SetAvailable(truck, yes).MoveInQueue(truck, o.IntN(3)-1) },
		func() *domain.Workday { return w.SetAccess(order.Customer, truck, yes) },
	})()
}

func (o *operator) plan(w *domain.Workday) *domain.Workday {
	day, locks := w.Current(), w.Locks()
	result, err := solve.Solve(o.t.Context(), day, solve.Options{Iterations: 20, Threads: 1, Locks: locks})
	if err != nil {
		o.t.Errorf("planning: %v", err)
		return w
	}
	for _, id := range w.Locked {
		if before := w.Draft().Plan.RouteOf(id); before != nil {
			after := result.Plan.RouteOf(id)
			o.want(after != nil && slices.EqualFunc(before.Stops, after.Stops, func(a, b domain.Stop) bool {
				return a.Customer == b.Customer && reflect.DeepEqual(a.Loads, b.Loads)
			}), "the locked route %+v became %+v", before, after)
		}
	}
	if len(locks.Routes) == 0 {
		o.want(len(domain.Check(day, result.Plan)) == 0, "the plan breaks %v", domain.Check(day, result.Plan))
		for customer, truck := range locks.Pins {
			served := len(result.Plan.Visits()[customer]) > 0
			o.want(!served || result.Plan.StopOf(truck, customer) != nil, "%s is pinned to %s, but served by others", customer, truck)
		}
	}
	return w.WithPlan(result.Plan)
}

func (o *operator) edit(w *domain.Workday) *domain.Workday {
	draft := w.Draft()
	route, to := oneOf(o, draft.Plan.Routes), oneOf(o, draft.Day.Vehicles)
	stop, waiting := oneOf(o, route.Stops), draft.Day.Index().Order(oneOf(o, draft.Plan.Waiting).Order)
	edits := []domain.Edit{domain.TakeOff{Customer: stop.Customer, From: route.Vehicle}}
	if to.Available && route.Vehicle != "" {
		edits = append(edits, domain.Swap{A: route.Vehicle, B: to.ID},
			draft.Place(domain.Move{Customer: stop.Customer, From: route.Vehicle, To: to.ID}).Edit,
			domain.Move{Customer: stop.Customer, From: route.Vehicle, To: to.ID, Position: o.IntN(3), Kg: domain.Kg(o.IntN(5000))})
	}
	if to.Available && waiting != nil {
		edits = append(edits, domain.Move{Customer: waiting.Customer, Order: waiting.ID, To: to.ID, Position: o.IntN(3)})
	}
	edit := oneOf(o, edits)
	next, shown := w.Apply(edit), draft.Try(edit)
	o.want(next.Plan.Cost-draft.Plan.Cost == shown.Change, "%+v costs other than shown", edit)
	customer := stop.Customer
	if move, ok := edit.(domain.Move); ok {
		customer = move.Customer
	}
	near := draft.Around(customer, route.Vehicle, to.ID).Try(edit)
	o.want((near.Change-shown.Change).Rounded() == 0 && slices.Equal(near.Breaks, shown.Breaks),
		"%+v costs %v and breaks %v on the whole plan, but %v and %v on its part", edit, shown.Change, shown.Breaks, near.Change, near.Breaks)
	if len(domain.Check(draft.Day, draft.Plan)) == 0 {
		broken := domain.Check(next.Current(), next.Plan)
		o.want(slices.Equal(broken, shown.Breaks), "%+v was shown to break %v, and breaks %v", edit, shown.Breaks, broken)
	}
	return next
}

func (o *operator) reload(w *domain.Workday) *domain.Workday {
	sheet := w.Sheet.Clone()
	sheet.Orders = slices.DeleteFunc(sheet.Orders, func(domain.Order) bool { return o.IntN(8) == 0 })
	for i := range sheet.Orders {
		if o.IntN(6) == 0 {
			sheet.Orders[i].Kg = domain.Kg(1 + o.IntN(9000))
		}
	}
	o.orders++
	added := domain.Order{ID: domain.OrderID(fmt.Sprint("new", o.orders)), Customer: oneOf(o, sheet.Customers).ID, Kg: 2000, Bag: 50}
	sheet.Orders = append(sheet.Orders, added)
	next, _ := w.Reload(sheet)
	x := next.Day.Index()
	for _, order := range append(slices.Clone(w.Day.Orders), added) {
		o.want(x.Order(order.ID) != nil, "the reload lost order %s", order.ID)
	}
	o.want(len(next.Day.Orders) == len(w.Day.Orders)+1, "the reload made %d orders of %d", len(next.Day.Orders), len(w.Day.Orders))
	return next
}

// accountForEveryKilogram finds each order whole: dispatched, on a truck of the plan in hand, or waiting.
func (o *operator) accountForEveryKilogram() {
	w := o.journal.Now
	o.want(w.Current().Validate() == nil, "%v", w.Current().Validate())
	inHand := w.Plan
	if inHand == nil || w.Outdated {
		inHand = w.Draft().Plan
	}
	found, routes := map[domain.OrderID]domain.Kg{}, slices.Clone(inHand.Routes)
	for _, round := range w.Rounds {
		routes = append(routes, round.Plan.Routes...)
	}
	for _, route := range routes {
		for _, stop := range route.Stops {
			for _, load := range stop.Loads {
				o.want(load.Kg > 0, "an empty load of %s", load.Order)
				found[load.Order] += load.Kg
			}
		}
	}
	for _, waiting := range inHand.Waiting {
		found[waiting.Order] += waiting.Kg
	}
	for _, order := range w.Day.Orders {
		o.want(found[order.ID] == order.Kg, "order %s weighs %d kg, and %d were found", order.ID, order.Kg, found[order.ID])
		delete(found, order.ID)
	}
	o.want(len(found) == 0, "loads of no order: %v", found)
}
