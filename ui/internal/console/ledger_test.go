package console

import (
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"despacho/domain"
	"despacho/internal/orderbook"
)

var lives = flag.Uint64("lives", 3, "how many seeded lives of a depot to hold against a plain ledger")

// life is months of a depot, lived through the console's keys beside a plain ledger.
type life struct {
	*week
	ledger   plainLedger
	random   *rand.Rand
	style    exportStyle
	day      int
	numbers  int
	rows     map[domain.OrderID]officeRow
	log      []string
	mornings []string // each day's first file
	// sabotage, if set, spoils each morning's workday.
	sabotage func(*domain.Workday) *domain.Workday
}

func newLife(t testing.TB, seed uint64) *life {
	l := &life{
		week: &week{story: newStory(t)}, ledger: plainLedger{orders: map[domain.OrderID]plainOrder{}},
		random: rand.New(rand.NewPCG(seed, 10)), style: exportStyle(seed % 3), rows: map[domain.OrderID]officeRow{},
	}
	l.around.limits.Iterations = 10
	return l
}

func (l *life) date(day int) time.Time { return time.Date(2026, 3, day, 0, 0, 0, 0, time.UTC) }

func (l *life) note(format string, args ...any) {
	l.log = append(l.log, fmt.Sprintf("day %d: ", l.day)+fmt.Sprintf(format, args...))
}

// one picks one of the orders that pass a test, or "".
func (l *life) one(test func(plainOrder) bool) domain.OrderID {
	if ids := l.ledger.where(test); len(ids) > 0 {
		return ids[l.random.IntN(len(ids))]
	}
	return ""
}

// settleReading answers what a reading may ask: a second file adds, and twins are told truthfully.
func (l *life) settleReading() {
	if strings.Contains(l.flat(), "to the day?") {
		l.press("enter")
	}
	l.Dialogs.CloseAll()
	for _, same := range []bool{true, false} {
		for _, order := range l.Now().Day.Orders {
			typed := l.Now().OrderOf(l.Now().Marks[order.ID].Holds.Twin)
			if typed == nil || same != (l.ledger.orders[typed.ID].listedAs == order.ID) {
				continue
			}
			l.note("%s is %s: %v", order.ID, typed.ID, same)
			l.press("1").pick(string(order.ID)).press(map[bool]string{true: "space enter", false: "space down enter"}[same])
			if same {
				l.merge(typed.ID, order.ID)
			}
		}
	}
	// An export of new orders that happens to repeat old ones may be taken for a cumulative one. That only ever holds.
	for _, order := range l.Scene.Day.Orders {
		if l.style == newOnly && l.Now().Marks[order.ID].Missing && !l.ledger.orders[order.ID].unlisted && l.sabotage == nil {
			l.ledger.edit(order.ID, func(o *plainOrder) { o.unlisted = true })
		}
	}
}

func (l *life) merge(typed, listed domain.OrderID) {
	order := l.ledger.orders[typed]
	order.typedOn, order.listedAs = 0, ""
	l.ledger.orders[listed] = order
	delete(l.ledger.orders, typed)
	for i, trip := range l.ledger.trips {
		if trip.loads[typed] > 0 {
			trip.loads = maps.Clone(trip.loads)
			trip.loads[listed] = trip.loads[typed]
			delete(trip.loads, typed)
			l.ledger.trips[i] = trip
		}
	}
}

func (l *life) morning() {
	for range l.random.IntN(3) {
		l.officeWork()
	}
	for range 1 + l.random.IntN(4) {
		l.newOrder(false)
	}
	typed := l.one(func(o plainOrder) bool { return o.typedOn > 0 && l.day-o.typedOn < 4 && !o.closedByHer })
	if order := l.ledger.orders[typed]; typed != "" {
		id := domain.OrderID(fmt.Sprintf("E%04dX", l.day))
		l.rows[id] = officeRow{order: domain.Order{ID: id, Customer: order.customer, Kg: order.kg}, changed: l.day}
		l.ledger.edit(typed, func(o *plainOrder) { o.listedAs = id })
	}
	l.mornings = append(l.mornings, l.export(l.firstFile(), false))
	l.at(l.day, 6, 10).open(l.mornings[len(l.mornings)-1])
	l.settleReading()
	if l.sabotage != nil {
		l.Amend(l.sabotage(l.Now()))
	}
}

func (l *life) dispatch() error {
	l.press("2")
	for _, v := range l.Scene.Day.Vehicles {
		if v.Available != (l.random.IntN(3) > 0) {
			l.press("space")
		}
		l.press("down")
	}
	l.press("p")
	plan := l.Now().Plan
	l.note("dispatch of %+v", plan.Routes)
	if len(plan.Routes) > 0 {
		l.press("d enter")
	}
	return l.ledger.ship(plan, l.day)
}

func (l *life) typeOrder() {
	customer, kg := l.random.IntN(4), l.weight()
	l.press(fmt.Sprintf("1 a C%c enter %d enter", 'A'+customer, kg))
	order := l.Now().Day.Orders[len(l.Now().Day.Orders)-1]
	l.ledger.orders[order.ID] = plainOrder{customer: order.Customer, kg: kg, typedOn: l.day}
	l.note("typed %s", order.ID)
}

func (l *life) holdOrClose() {
	id := l.one(func(o plainOrder) bool { return o.open() > 0 })
	if id == "" {
		return
	}
	l.press("1").pick(string(id))
	switch order := l.ledger.orders[id]; {
	case l.random.IntN(4) == 0:
		l.press("x enter")
		l.ledger.edit(id, func(o *plainOrder) { o.closedByHer = true })
	case order.held(l.day):
		l.press("space")
		l.ledger.edit(id, func(o *plainOrder) { o.blocked, o.heldByHer, o.unlisted, o.notBefore = false, false, false, 0 })
	default:
		l.press("space")
		l.ledger.edit(id, func(o *plainOrder) { o.heldByHer = true })
	}
	l.note("she changes %s to %+v", id, l.ledger.orders[id])
}

// recentTrip picks an order that left lately on one untouched trip, and that trip.
func (l *life) recentTrip() (domain.OrderID, int) {
	id := l.one(func(o plainOrder) bool { return o.shipped > 0 && o.returned == 0 })
	at := l.ledger.lastTrip(id)
	if at < 0 || l.ledger.trips[at].touched || l.ledger.trips[at].loads[id] != l.ledger.orders[id].shipped {
		return "", -1
	}
	return id, at
}

func (l *life) refusal() {
	id, at := l.recentTrip()
	if id == "" {
		return
	}
	kg, closed := l.ledger.trips[at].loads[id]/domain.Kg(1+l.random.IntN(3)), l.random.IntN(3) == 0
	l.find(string(id)).press(fmt.Sprintf("enter %d", kg))
	l.ledger.edit(id, func(o *plainOrder) { o.returned += kg })
	if closed {
		l.press("up right")
		l.ledger.edit(id, func(o *plainOrder) { o.spent += kg })
	}
	l.press("enter")
	l.ledger.trips[at].touched = true
	l.note("%d kg of %s come back; closed: %v", kg, id, closed)
}

// recall reports whether it can be undone, which a change to another day cannot.
func (l *life) recall() bool {
	id, at := l.recentTrip()
	if id == "" {
		return false
	}
	trip := l.ledger.trips[at]
	l.find(string(id)).choose("trip").choose("broke").press("enter")
	for order, kg := range trip.loads {
		l.ledger.edit(order, func(o *plainOrder) { o.shipped -= kg })
	}
	l.ledger.trips = slices.Delete(l.ledger.trips, at, at+1)
	l.note("recall of %+v", trip)
	return trip.day == l.day
}

// lookBack opens the file of an earlier day, which is out of date by now, and returns to today's.
func (l *life) lookBack() {
	if len(l.mornings) < 2 {
		return
	}
	l.note("looks back")
	today := l.intake.Inputs()[0]
	l.drop(l.mornings[max(0, len(l.mornings)-2-l.random.IntN(3))]).Dialogs.CloseAll()
	l.drop(today).Dialogs.CloseAll()
}

// dropRow has the office take a row out of the day's file, which is how some cancel an order.
func (l *life) dropRow() {
	w := l.Now()
	id := l.one(func(o plainOrder) bool { return o.open() > 0 })
	if w.Marks[id].File != l.mornings[len(l.mornings)-1] || w.Marks[id].File != l.intake.Inputs()[0] {
		return
	}
	l.note("the office drops %s", id)
	delete(l.rows, id)
	l.ledger.edit(id, func(o *plainOrder) { o.unlisted = true })
	l.drop(l.export(l.firstFile(), false))
	l.settleReading()
}

func (l *life) firstFile() string { return fmt.Sprintf("orders-%d.json", l.day) }

// act does one thing, and perhaps undoes it.
func (l *life) act() (err error) {
	before, steps, undoable := l.ledger.clone(), len(l.Journal().Past), true
	switch l.random.IntN(12) {
	case 10:
		l.lookBack()
		return nil
	case 11:
		l.dropRow()
		return nil
	case 0:
		l.officeWork()
		l.drop(l.export(l.firstFile(), false))
		l.settleReading()
		return nil
	case 1:
		l.newOrder(true)
		l.drop(l.export(fmt.Sprintf("phone-%d.json", l.day), true))
		l.settleReading()
		return nil
	case 2:
		l.note("restart")
		l.open(l.intake.Inputs()[0]).Dialogs.CloseAll()
		return nil
	case 3:
		l.typeOrder()
	case 4:
		l.holdOrClose()
	case 5, 6:
		l.refusal()
	case 7:
		undoable = l.recall()
	default:
		err = l.dispatch()
		undoable = len(l.ledger.trips) > len(before.trips)
	}
	if undoable && len(l.Journal().Past) > steps && l.random.IntN(4) == 0 {
		l.note("undo")
		l.press("u")
		l.ledger = before
	}
	return err
}

// compareHistory holds what `history --json` would print against the ledger.
func (l *life) compareHistory() error {
	data, err := orderbook.NewReport(time.Time{}, time.Time{}, l.saved()).JSON()
	l.must(err)
	var history struct {
		Trips  []struct{ Kg domain.Kg }
		Orders []struct {
			ID       domain.OrderID
			Kg       domain.Kg
			Shipped  domain.Kg `json:"shipped_kg"`
			Returned domain.Kg `json:"returned_kg"`
			Open     domain.Kg `json:"open_kg"`
			Closed   domain.Kg `json:"closed_kg"`
		}
	}
	l.must(json.Unmarshal(data, &history))
	for _, got := range history.Orders {
		want := l.ledger.orders[got.ID]
		if got.Kg != want.kg || (domain.Balance{Shipped: got.Shipped, Returned: got.Returned, Open: got.Open, Closed: got.Closed}) != want.balance() {
			return fmt.Errorf("the history has %+v; it stands at %+v", got, want)
		}
	}
	if len(history.Orders) != len(l.ledger.orders) || len(history.Trips) != len(l.ledger.trips) {
		return fmt.Errorf("the history has %d orders and %d trips, and the ledger %d and %d",
			len(history.Orders), len(history.Trips), len(l.ledger.orders), len(l.ledger.trips))
	}
	return nil
}

// live returns the first difference between the console and the ledger.
func (l *life) live(days int) error {
	for l.day = monday; l.day < monday+days; l.day += 1 + l.random.IntN(5)/4 {
		l.morning()
		steps := []func() error{l.dispatch, l.act, l.act, l.act, l.compareHistory}
		for _, step := range steps {
			if err := l.ledger.compareDay(l.Scene.Day, l.day); err != nil {
				return err
			}
			if err := step(); err != nil {
				return err
			}
		}
		if w := l.Now(); w.Plan != nil && len(w.Plan.Routes) > 0 { // a plan left in hand would be asked about tomorrow
			if err := l.dispatch(); err != nil {
				return err
			}
		}
	}
	return nil
}

func TestMonthsOfRandomDaysAgreeWithAPlainLedger(t *testing.T) {
	for seed := range *lives {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			l := newLife(t, seed)
			if err := l.live(65); err != nil {
				t.Fatalf("%v\nafter:\n%s\n%s", err, strings.Join(l.log[max(0, len(l.log)-25):], "\n"), l.screen())
			}
		})
	}
}

func TestThePlainLedgerCatchesALostHoldAndALostOrder(t *testing.T) {
	// Both spoil what the day's sheet does not list, as a carry-over that knows too little would.
	unlisted := func(w *domain.Workday, held bool) (ids []domain.OrderID) {
		for _, order := range w.Current().Orders {
			if w.Marks[order.ID].File == "" && order.Held == held {
				ids = append(ids, order.ID)
			}
		}
		return ids
	}
	for want, sabotage := range map[string]func(*domain.Workday) *domain.Workday{
		"is offered as": func(w *domain.Workday) *domain.Workday { return w.Release(unlisted(w, true)...) },
		"has vanished": func(w *domain.Workday) *domain.Workday {
			lost, spoilt := unlisted(w, false), *w
			spoilt.Day = w.Day.Clone()
			spoilt.Day.Orders = slices.DeleteFunc(spoilt.Day.Orders, func(o domain.Order) bool { return slices.Contains(lost, o.ID) })
			return &spoilt
		},
	} {
		l := newLife(t, 0)
		l.sabotage = sabotage
		if err := l.live(30); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the ledger says %v, want an order that %s", err, want)
		}
	}
}
