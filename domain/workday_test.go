package domain_test

import (
	"math"
	"reflect"
	"slices"
	"testing"
	"time"

	"despacho/domain"
)

// lineDay has customers A, B and C on one road, 10, 20 and 30 km out, and three trucks of 10 t at R$ 1, 2 and 3.
func lineDay() *domain.Day {
	day := &domain.Day{
		Date: time.Date(2026, 3, 3, 0, 0, 0, 0, time.UTC), Rules: domain.DefaultRules(),
		Depot: domain.Depot{Open: domain.At(8, 0), Close: domain.At(18, 0)},
		Roads: domain.Roads{Km: [][]domain.Km{{0, 10, 20, 30}, {10, 0, 10, 20}, {20, 10, 0, 10}, {30, 20, 10, 0}}},
	}
	for i, name := range []string{"A", "B", "C"} {
		day.Vehicles = append(day.Vehicles, domain.Vehicle{
			ID: domain.VehicleID("V" + string(rune('1'+i))), Type: "truck", Capacity: 10000, Rate: domain.Rate(1 + i), Available: true,
		})
		day.Customers = append(day.Customers, domain.Customer{
			ID:      domain.CustomerID(name),
			Open:    domain.At(8, 0),
			Close:   domain.At(18, 0),
			Service: 60,
		})
		day.Orders = append(day.Orders, domain.Order{
			ID:       domain.OrderID("P" + name),
			Customer: domain.CustomerID(name),
			Kg:       4000,
			Bag:      50,
			Entered:  day.Date.Add(time.Duration(i-20) * time.Hour),
		})
	}
	return day
}

// plannedLineDay sends V1 to A and B, for R$ 40. C waits.
func plannedLineDay() *domain.Workday {
	return domain.NewWorkday(lineDay()).
		Apply(domain.Move{Customer: "A", Order: "PA", To: "V1"}).
		Apply(domain.Move{Customer: "B", Order: "PB", To: "V1", Position: 1})
}

func weightsOf(day *domain.Day) map[domain.OrderID]domain.Kg {
	weights := map[domain.OrderID]domain.Kg{}
	for _, order := range day.Orders {
		if !order.Held {
			weights[order.ID] = order.Kg
		}
	}
	return weights
}

func wantToShip(t *testing.T, w *domain.Workday, want map[domain.OrderID]domain.Kg) {
	t.Helper()
	if got := weightsOf(w.Current()); !reflect.DeepEqual(got, want) {
		t.Errorf("still to ship: %v, want %v", got, want)
	}
}

func TestEditsShowTheirPriceOrTheRuleTheyBreak(t *testing.T) {
	draft := plannedLineDay().Draft()
	for _, c := range []struct {
		name   string
		edit   domain.Edit
		change domain.Money
		breaks domain.Breach
	}{
		{"move", domain.Move{Customer: "B", From: "V1", To: "V2"}, -20 + 80, ""},
		{"reorder", domain.Move{Customer: "B", From: "V1", To: "V1"}, 0, ""},
		{"split", domain.Move{Customer: "A", From: "V1", To: "V3", Kg: 1020}, 60, ""},
		{"swap with an idle truck", domain.Swap{A: "V1", B: "V3"}, 80, ""},
		{"take off", domain.TakeOff{Customer: "B", From: "V1"}, -20, ""},
		{"put on", domain.Move{Customer: "C", Order: "PC", To: "V2"}, 120, ""},
		{"overload", domain.Move{Customer: "C", Order: "PC", To: "V1", Position: 2}, 20, domain.Overloaded},
	} {
		outcome := draft.Try(c.edit)
		var breaks domain.Breach
		for _, v := range outcome.Breaks {
			breaks += v.Kind
		}
		if math.Abs(float64(outcome.Change-c.change)) > 1e-9 || breaks != c.breaks {
			t.Errorf("%s: changes %v and breaks %q, want %v and %q", c.name, outcome.Change, breaks, c.change, c.breaks)
		}
	}
}

func TestSplitCutsBetweenBagsAndJoinUndoesIt(t *testing.T) {
	w := plannedLineDay().Apply(domain.Move{Customer: "A", From: "V1", To: "V2", Kg: 1020})
	if got := w.Plan.StopOf("V2", "A").Kg(); got != 1000 {
		t.Errorf("%d kg moved, want 1000", got)
	}
	w = w.Apply(domain.Move{Customer: "A", From: "V2", To: "V1"})
	if want := plannedLineDay().Plan; !reflect.DeepEqual(w.Plan, want) {
		t.Errorf("joined: %+v, want %+v", w.Plan, want)
	}
}

func TestPlaceFindsThePositionThatKeepsTheWindow(t *testing.T) {
	w := plannedLineDay().CorrectWeight("PC", 1000).CorrectWindow("C", domain.Period{From: domain.At(8, 0), To: domain.At(10, 0)})
	outcome := w.Draft().Place(domain.Move{Customer: "C", Order: "PC", To: "V1"})
	if position := outcome.Edit.(domain.Move).Position; position != 0 || len(outcome.Breaks) > 0 {
		t.Errorf("position %d, breaking %v; want the first stop", position, outcome.Breaks)
	}
}

func TestLiftingOneTrucksBarKeepsTheOthersOut(t *testing.T) {
	day := domain.NewWorkday(lineDay()).SetTypeAccess("A", "truck", false).SetAccess("A", "V2", true).Current()
	for _, v := range day.Vehicles {
		if got := day.Customers[0].Admits(&v); got != (v.ID == "V2") {
			t.Errorf("%s admitted: %v", v.ID, got)
		}
	}
}

func TestDispatchBooksTheDocksAndSendsTheTrucksAway(t *testing.T) {
	before := plannedLineDay()
	w := before.Dispatch(domain.At(9, 0))
	wantToShip(t, w, map[domain.OrderID]domain.Kg{"PC": 4000})
	day := w.Current()
	if want := []domain.Period{{From: domain.At(8, 15), To: domain.At(9, 15)}}; !slices.Equal(day.Customers[0].Booked, want) {
		t.Errorf("A is booked %v, want %v", day.Customers[0].Booked, want)
	}
	if day.Vehicles[0].Available || day.Vehicles[1].Ready != domain.At(9, 0) {
		t.Errorf("fleet of the second round: %+v", day.Vehicles)
	}
	back := w.SetAvailable("V1", true)
	if v := back.Current().Vehicles[0]; !v.Available || v.Ready != domain.At(11, 0) {
		t.Errorf("brought back: %+v, want ready at 11:00", v)
	}
	if got := back.Recall(); !reflect.DeepEqual(got, before) {
		t.Errorf("recalled: %+v, want %+v", got, before)
	}
}

func TestReloadKeepsHerEditsAndListsTheChanges(t *testing.T) {
	w := domain.NewWorkday(lineDay()).CorrectWeight("PA", 3000).SetAvailable("V2", false).SetAccess("B", "V1", false)
	sheet := lineDay()
	sheet.Orders[0].Kg, sheet.Orders[1].Kg = 5000, 4500
	sheet.Orders[2].ID = "PD"
	sheet.Vehicles[1].Rate = 2.5
	w, news := w.Reload(sheet)
	wantToShip(t, w, map[domain.OrderID]domain.Kg{"PA": 3000, "PB": 4500, "PD": 4000})
	want := []domain.News{
		{Kind: domain.VehicleChanged, Vehicle: "V2"},
		{Kind: domain.OrderChanged, Order: "PA", Customer: "A", Kg: 5000, Was: 4000, Overruled: true},
		{Kind: domain.OrderChanged, Order: "PB", Customer: "B", Kg: 4500, Was: 4000},
		{Kind: domain.OrderJoined, Order: "PD", Customer: "C", Kg: 4000},
		{Kind: domain.OrderMissing, Order: "PC", Customer: "C", Kg: 4000},
	}
	if !slices.Equal(news, want) {
		t.Errorf("news: %+v, want %+v", news, want)
	}
	if v := w.Day.Vehicles[1]; v.Available || v.Rate != 2.5 || w.Day.Customers[1].Admits(&w.Day.Vehicles[0]) {
		t.Errorf("her fleet or access was lost: %+v", w.Day)
	}
	_, news = w.Reload(sheet)
	if len(news) > 0 {
		t.Errorf("the same sheet again brings %+v", news)
	}
}

func TestRenumberedLinesOfADispatchedOrderStayGone(t *testing.T) {
	sheet := lineDay()
	sheet.Orders = append(sheet.Orders, sheet.Orders[0])
	sheet.Orders[0] = domain.Order{ID: "PA/1", Group: "PA", Customer: "A", Product: "mortar", Kg: 700}
	sheet.Orders[3].ID, sheet.Orders[3].Group = "PA/2", "PA"
	dispatched := plannedLineDay().Dispatch(0)
	w, _ := dispatched.Reload(sheet)
	wantToShip(t, w, map[domain.OrderID]domain.Kg{"PA/1": 700, "PC": 4000})
	w, _ = domain.NewWorkday(sheet).Exclude(dispatched.Shipments())
	wantToShip(t, w, map[domain.OrderID]domain.Kg{"PA/1": 700, "PC": 4000})
}

func TestALineStaysItselfThroughRenamingAndAbsence(t *testing.T) {
	sheetOf := func(lines ...domain.Order) *domain.Day {
		sheet := lineDay()
		sheet.Orders = lines
		return sheet
	}
	cement := domain.Order{ID: "P/1", Group: "P", Customer: "A", Product: "cement", Kg: 3000}
	mortar := domain.Order{ID: "P/2", Group: "P", Customer: "A", Product: "mortar", Kg: 700}
	w, _ := domain.NewWorkday(sheetOf(cement, mortar)).Reload(sheetOf(cement))
	w = w.Apply(domain.Move{Customer: "A", Order: "P/1", To: "V1"})
	if w.Plan.Shipped() != 3000 || len(domain.Check(w.PlanDay, w.Plan)) > 0 {
		t.Errorf("the missing line holds back, or joins, the other: %+v", w.Plan)
	}
	w, _ = w.Reload(sheetOf(cement, mortar))
	wantToShip(t, w, map[domain.OrderID]domain.Kg{"P/1": 3000, "P/2": 700})

	dispatched := w.Apply(domain.Move{Customer: "A", Order: "P/2", To: "V1"}).Dispatch(0)
	cement.Product = "Cement CP II"
	w, _ = dispatched.Reload(sheetOf(cement, mortar))
	wantToShip(t, w, map[domain.OrderID]domain.Kg{})
	w, _ = domain.NewWorkday(sheetOf(cement, mortar)).Exclude(dispatched.Shipments())
	wantToShip(t, w, map[domain.OrderID]domain.Kg{})
}

func TestAnotherDaysDispatchShipsAgainOnlyOnHerSay(t *testing.T) {
	yesterday := plannedLineDay().Apply(domain.Move{Customer: "C", Order: "PC", To: "V2", Kg: 3000}).Dispatch(0)
	for _, listed := range []domain.Kg{4000, 1000} { // the whole order, or its balance
		sheet := lineDay()
		sheet.Orders[2].Kg = listed
		today, _ := domain.NewWorkday(sheet).Exclude(yesterday.Shipments())
		wantToShip(t, today, map[domain.OrderID]domain.Kg{"PC": 1000})
		today, _ = today.ShipAgain("PA").Exclude(yesterday.Shipments())
		wantToShip(t, today, map[domain.OrderID]domain.Kg{"PA": 4000, "PC": 1000})
		today, _ = yesterday.Reload(sheet)
		wantToShip(t, today, map[domain.OrderID]domain.Kg{"PC": 1000})
	}
}

func TestWhatWaitedYesterdayGoesFirst(t *testing.T) {
	sheet := lineDay()
	sheet.Date = sheet.Date.AddDate(0, 0, 1)
	sheet.Orders = []domain.Order{{ID: "new", Customer: "A", Kg: 500, Entered: sheet.Date.Add(-time.Hour)}}
	for _, yesterday := range []*domain.Workday{plannedLineDay(), plannedLineDay().Dispatch(0)} {
		today, _ := domain.NewWorkday(sheet).CarryOver(yesterday, nil)
		wantToShip(t, today, map[domain.OrderID]domain.Kg{"new": 500, "PC": 4000})
		if first := today.Current().Consignments()[0]; first.Customer != "C" || !today.Marks["PC"].Carried {
			t.Errorf("first in turn: %+v", first)
		}
	}
	today, _ := domain.NewWorkday(sheet).CarryOver(domain.NewWorkday(lineDay()), nil)
	wantToShip(t, today, map[domain.OrderID]domain.Kg{"new": 500}) // a day that was only looked at leaves nothing
}

func TestTheStandardFleetLetsTheSheetsChangesThrough(t *testing.T) {
	extra := domain.Vehicle{ID: "V9", Capacity: 5000, Rate: 1, Available: true}
	standard := domain.NewWorkday(lineDay()).PutVehicle(extra).RemoveVehicle("V3").AsStandard()
	sheet := lineDay()
	sheet.Vehicles[0].Available = false
	want := []domain.Vehicle{sheet.Vehicles[0], sheet.Vehicles[1], extra}
	if got := domain.NewWorkday(sheet).WithStandard(standard).Day.Vehicles; !slices.Equal(got, want) {
		t.Errorf("fleet: %+v, want %+v", got, want)
	}
}

func TestCarryOverEndsOnlyTheHoldsThatEndByThemselves(t *testing.T) {
	sheet := lineDay()
	for i, reason := range []domain.HoldReason{domain.HoldCutoff, domain.HoldStatus, domain.HoldClosed} {
		sheet.Orders[i].Held, sheet.Orders[i].HeldFor = true, reason
	}
	yesterday, next := domain.NewWorkday(sheet).WithPlan(&domain.Plan{}), lineDay()
	next.Date, next.Orders = next.Date.AddDate(0, 0, 1), nil
	today, _ := domain.NewWorkday(next).CarryOver(yesterday, nil)
	wantToShip(t, today, map[domain.OrderID]domain.Kg{"PA": 4000})
}

// The cases are those of the table in docs/orderbook.md.
func TestAWeightThatChangesAfterSomeHasLeft(t *testing.T) {
	sheetOf := func(kg domain.Kg, status string) *domain.Day {
		sheet := lineDay()
		sheet.Orders = []domain.Order{{ID: "P", Customer: "A", Kg: kg, Status: status, Held: status != "", HeldFor: domain.HoldClosed}}
		return sheet
	}
	shipped := domain.NewWorkday(sheetOf(10000, "")).Apply(domain.Move{Customer: "A", Order: "P", To: "V1", Kg: 8000}).Dispatch(0)
	for _, c := range []struct {
		listed, open  domain.Kg
		status        string
		balance, held bool
	}{
		{listed: 10000, open: 2000}, {listed: 2000, open: 2000}, {listed: 9000, open: 1000}, {listed: 12000, open: 4000},
		{listed: 3000, open: 2000, held: true}, {listed: 1500, balance: true, open: 1500},
		{listed: 10000, status: "Cancelado", held: true}, {listed: 10000, status: "Entregue", open: 2000, held: true},
	} {
		delivered := func(status string) bool { return status == "Entregue" }
		w, _ := shipped.Read(domain.Ledger{}, domain.Reading{Sheet: sheetOf(c.listed, c.status), Balance: c.balance, Delivered: delivered})
		if got := w.Balances()["P"]; got.Shipped != 8000 || got.Open != c.open || w.Day.Orders[0].Held != c.held {
			t.Errorf("%+v gives %+v, held: %v", c, got, w.Day.Orders[0].Held)
		}
	}
}
