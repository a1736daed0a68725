package console

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/internal/fakeosrm"
	"despacho/internal/randomday"
)

func (s *story) wantExported(texts ...string) {
	s.Helper()
	exported := s.exportedText()
	for _, text := range texts {
		if !strings.Contains(exported, text) {
			s.Errorf("the export lacks %q:\n%s", text, exported)
		}
	}
}

func TestASecondFileAddsToWhatWaits(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000", "P2;CB;4000", "P3;CC;4000", "P4;CD;4000").oneTruck()
	first := w.options.File
	w.press("p d enter")
	w.drop(w.sheet("phone.csv", "F1;CA;12000")).see("Add phone.csv to the day?", "It lacks 2 orders").press("enter").see("phone.csv added 1 order").wantReady("P3 P4 F1")
	w.open(first).wantReady("P3 P4 F1").press("r").see("Nothing has changed")
	w.pick("P3").press("space down space 2 end space p d enter").wantBalance("F1", domain.Balance{Shipped: 12000})
	w.morning(tuesday, "P5;CA;500").see("2 orders wait from an earlier day", "P3", "P4")
}

func TestASecondFileMayReplaceTheFirst(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000", "P2;CB;4000")
	w.drop(w.sheet("later.csv", "P1;CA;4000", "P2;CB;4000", "P3;CC;4000")).seeNo("Add later").press("esc").wantReady("P1 P2 P3")
	w.drop(w.sheet("latest.csv", "P3;CC;4000")).press("down enter esc").wantReady("P3").wantHold("P1", domain.HoldUnlisted)
	w.morning(tuesday, "P4;CD;500").wantReady("P3 P4").press("n enter").choose("Release").wantReady("P1 P2 P3 P4")
}

func TestAFileOfOrdersAloneBorrowsTheOpenDaysDepot(t *testing.T) {
	w := &week{story: begin(t, smallDay())}
	w.drop(w.sheet("phone.csv", "F1;CA;500")).press("enter esc").wantReady("PA PB PC PD F1")
	w.open(w.options.File).wantReady("PA PB PC PD F1")
}

func TestAnOrderIsCarriedIntoATableOfDistancesThatLacksItsCustomer(t *testing.T) {
	matrixDay := func(date int, customers string, km [][]domain.Km) *domain.Day {
		day := smallDay()
		day.Date, day.Depot.Point, day.Roads.Km = day.Date.AddDate(0, 0, date), nil, km
		day.Customers, day.Orders = nil, nil
		for _, letter := range customers {
			id := domain.CustomerID("C" + string(letter))
			day.Customers = append(day.Customers, domain.Customer{ID: id, Open: domain.DefaultOpen, Close: domain.DefaultClose, Service: 30})
			day.Orders = append(day.Orders, domain.Order{ID: domain.OrderID("P" + string(letter)), Customer: id, Kg: 8000})
		}
		return day
	}
	s := newStory(t)
	s.open(s.dayFile(matrixDay(0, "AB", [][]domain.Km{{0, 10, 20}, {10, 0, 15}, {21, 15, 0}}))).press("2 down space down space p d enter")
	s.open(s.dayFile(matrixDay(1, "C", [][]domain.Km{{0, 7}, {7, 0}}))).wantReady("PB PC")
	day, x := s.Scene.Day, s.Scene.Index
	out, _ := day.Leg(domain.DepotSite, x.Site("CB"))
	back, _ := day.Leg(x.Site("CB"), domain.DepotSite)
	across, _ := day.Leg(x.Site("CC"), x.Site("CB"))
	if out != 20 || back != 21 || across != 27 {
		t.Errorf("CB lies %v km out, %v back, and %v from CC", out, back, across)
	}
	s.press("p").open(s.options.File).seeNo("out of date").press("d enter").wantBalance("PB", domain.Balance{Shipped: 8000})
}

func TestAFileThatChangesAfterPlanningIsSeenBeforeAnythingLeaves(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000", "P2;CB;4000")
	w.press("p")
	w.sheet("orders.csv", "P1;CA;4000;Cancelado", "P2;CB;4000")
	w.send(tickMsg{})
	w.settle().see("orders.csv has changed")
	w.press("e").see("P1 (Alfa, 4,000 kg): closed in the sheet").press("esc d").see("has changed since it was read", "P1")
	w.press("enter").see("the plan is now out of date").seeNo("csv has changed").press("u d").see("has changed since it was read")
	w.press("enter p d enter").wantBalance("P1", domain.Balance{Closed: 4000}).wantBalance("P2", domain.Balance{Shipped: 4000})
}

func TestAFileThatChangesUnderTheDispatchDialogIsSeenToo(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000")
	w.press("p d")
	w.sheet("orders.csv", "P1;CA;4000;Cancelado")
	w.press("enter").see("closed in the sheet").wantBalance("P1", domain.Balance{Open: 4000})
	w.press("s").see("Round 1 dispatched").press("r").see("closed in the sheet (Cancelado), but 4,000 kg left (V1, 2026-03-02, round 1)")
}

func TestAFileThatWasOnlySavedAgainAsksNothing(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000")
	w.press("p")
	w.sheet("orders.csv", "P1;CA;4000")
	w.press("d enter").see("Round 1 dispatched")
}

// slowRoads opens a day whose road distances come only when the returned function is called.
func slowRoads(t *testing.T) (s *story, answer func()) {
	gate, fake := make(chan struct{}), &fakeosrm.Server{}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-gate:
			fake.ServeHTTP(w, r)
		case <-r.Context().Done():
		}
	}))
	t.Cleanup(server.Close)
	s = begin(t, smallDay())
	client := s.roads.Client()
	client.URL = server.URL
	s.roads.Use(client)
	s.rush("p").see("the plan comes next")
	return s, func() {
		close(gate)
		s.settle()
	}
}

func TestAPlanThatWaitedForRoadsWaitsForTheDialogToo(t *testing.T) {
	s, answer := slowRoads(t)
	s.rush("1 enter 1000")
	answer()
	if s.Now().Plan != nil {
		t.Fatal("it planned under the dialog")
	}
	s.press("enter d enter").wantBalance("PA", domain.Balance{Shipped: 1000})
}

func TestARunNeverLandsOnAnotherDay(t *testing.T) {
	s := newStory(t)
	small := s.workbook("small.xlsx", smallDay())
	s.around.limits.Iterations = 1 << 40
	s.open(s.dayFile(randomday.New(1, randomday.Shape{Customers: 60, Trucks: 25})))
	s.rush("p").until(func() bool { return s.Scene.Live })
	s.intake.Open(small)
	s.settle().see("16 t of 32 t", "no plan").open(small).see("no plan")
	if s.saver.Damage != nil {
		t.Errorf("damaged: %v", s.saver.Damage)
	}
}
