package console

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"despacho/domain"
)

// sentOut has dispatched V1 to Alfa and Bravo, and V2 to Charlie and Delta.
func sentOut(t *testing.T) *week {
	w := newWeek(t).morning(monday, "P1;CA;8000", "P2;CB;2000", "P3;CC;4000", "P4;CD;4000")
	w.press("p").wantTrucks("CA", "V1").wantTrucks("CD", "V2").press("d enter")
	return w
}

func TestASheetThatListsWhatCameBackDoesNotRewriteWhatLeft(t *testing.T) {
	w := sentOut(t).morning(tuesday, "P1;CA;3000", "P5;CB;500")
	w.see("1 changed after it left").wantReady("P5").pick("P1").see("8,000 kg of this order left on 2026-03-02").wantBalance("P1", domain.Balance{Shipped: 8000})
	w.press("n").see("8,000 kg left (V1, 2026-03-02, round 1), and the sheet now says 3,000 kg: that is 5,000 kg too much")
	w.press("enter enter").see("Back of P1 (kg) 3,000").press("enter").wantReady("P1 P5").seeNo("notice")
	w.wantBalance("P1", domain.Balance{Shipped: 8000, Returned: 3000, Open: 3000}).press("r").see("Nothing has changed")
	w.press("p d enter")
	w.morning(wednesday, "P1;CA;3000").wantReady("").wantBalance("P1", domain.Balance{Shipped: 11000, Returned: 3000})
}

func TestASheetThatCutsWhatLeftTodayNamesTheTruck(t *testing.T) {
	w := sentOut(t)
	w.sheet("orders.csv", "P1;CA;8000", "P2;CB;2000", "P3;CC;2500", "P4;CD;4000")
	w.press("r").see("P3 (Charlie): 4,000 kg left (V2, 2026-03-02, round 1)", "1,500 kg too much").wantReady("")
}

func TestABalanceAndAWholeOrderReadAlike(t *testing.T) {
	for _, listed := range []string{"30000", "10000"} {
		w := newWeek(t).morning(monday, "P1;CA;30000")
		w.press("2 end space p d enter").wantBalance("P1", domain.Balance{Shipped: 20000, Open: 10000})
		w.morning(tuesday, "P1;CA;"+listed).wantReady("P1").seeNo("notice").wantBalance("P1", domain.Balance{Shipped: 20000, Open: 10000})
	}
}

func TestARefusalReopensWithItsAgeOrIsClosed(t *testing.T) {
	w := sentOut(t)
	w.at(monday, 11, 0).press("1").pick("P1").press("v enter 9000 enter").see("up to 8,000 kg").press("3000 enter").see("are open again", "came back")
	w.wantBalance("P1", domain.Balance{Shipped: 8000, Returned: 3000, Open: 3000})
	w.morning(wednesday, "P5;CB;500", "P1;CA;8000;Entregue").wantHold("P1", domain.HoldStatus).press("space").wantReady("P1 P5").see("2 days old")

	w.press("h").choose("V2").choose("Delta").press("tab right tab right enter").see("4,000 kg came back from Delta, and are closed")
	w.wantBalance("P4", domain.Balance{Shipped: 4000, Returned: 4000, Closed: 4000}).press("u").wantBalance("P4", domain.Balance{Shipped: 4000})
	w.find("P1").see("3,000 kg came back, the customer refused").choose("Erase").press("enter").wantBalance("P1", domain.Balance{Shipped: 8000})
}

func TestOneTripOfAnEarlierRoundIsRecalled(t *testing.T) {
	w := sentOut(t)
	w.drop(w.sheet("orders.csv", "P1;CA;8000", "P2;CB;2000", "P3;CC;4000", "P4;CD;4000", "P5;CA;1000")).press("esc p d enter")
	first := w.Now().Rounds[0].Plan.RouteOf("V2")
	delivered, missed := first.Stops[0].Loads[0].Order, first.Stops[1]
	w.press("h").choose("V2").choose("broke").press("space enter").see("Trip of V2 recalled: 4,000 kg were not delivered")
	w.wantReady(string(missed.Loads[0].Order)).wantBalance(delivered, domain.Balance{Shipped: 4000}).wantBalance("P5", domain.Balance{Shipped: 1000})
	round := w.Now().Rounds[0]
	if booked := w.Scene.Index.Customer(missed.Customer).Booked; len(booked) > 0 || len(domain.Check(round.Day, round.Plan)) > 0 ||
		round.Plan.RouteOf("V2").Cost >= first.Cost || round.Plan.RouteOf("V1") == nil {
		t.Errorf("booked %v after %+v, which breaks %v", booked, round.Plan, domain.Check(round.Day, round.Plan))
	}
	w.press("2").see("[ ] V2").press("down space p").wantTrucks(missed.Customer, "V2")
}

func TestATripOfAnotherDayIsRecalled(t *testing.T) {
	w := sentOut(t).morning(tuesday, "P5;CB;500")
	w.find("P3").choose("trip").choose("broke").press("enter").wantReady("P3 P4 P5").press("u").see("nothing to undo")
	w.morning(wednesday, "P6;CB;500").wantBalance("P3", domain.Balance{Open: 4000}).wantBalance("P1", domain.Balance{Shipped: 8000})
}

func TestATripIsGivenToTheTruckThatMadeIt(t *testing.T) {
	w := sentOut(t)
	before := *w.Now().Rounds[0].Plan.RouteOf("V1")
	w.press("h").choose("V1").choose("Another").press("v3 tab Zeca enter").see("The trip is now that of V3")
	round := w.Now().Rounds[0]
	after := round.Plan.RouteOf("V3")
	if after == nil || after.Depart != before.Depart || after.Cost.Rounded() != (before.Cost*5/2).Rounded() || len(domain.Check(round.Day, round.Plan)) > 0 ||
		!slices.Contains(w.Now().Away, "V3") || slices.Contains(w.Now().Away, "V1") {
		t.Fatalf("the trip %+v became %+v, with %v away", before, after, w.Now().Away)
	}
	w.press("h").choose("V2").choose("Another").press("v3 enter")
	w.morning(tuesday, "P5;CB;500").press("b alfa").see("V2, 2026-03-02, round 1").press("esc b delta").see("V3, ")
}

func TestTheSearchFindsAnOrderOfAnyDay(t *testing.T) {
	day := smallDay()
	day.Customers[0].Name, day.Vehicles[0].Driver = "Depósito São João", "Ana"
	w := newWeek(t)
	w.workbook("book.xlsx", day)
	w.morning(monday, "710155;CA;8000", "710299;CB;2000;Bloqueado").press("p b 0155").see("planned: V1 08:17").press("esc d enter")
	w.press("b joao").see("8,000 kg on V1, Ana, 2026-03-02, round 1, due to unload at 08:17: on its way").seeNo("710299").press("esc")
	w.morning(friday, "720001;CC;500").press("b 710").see("710155", "710299", "held: Bloqueado").press("down").see("counts as delivered")
}

func TestATypedOrderShipsOnceWhenTheSheetListsItLater(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000")
	w.press("a delta enter 3t tab tab urgente enter").see("Order TEL-0203-1 added: 3,000 kg for Delta").wantReady("P1 TEL-0203-1").press("p d enter")
	w.morning(tuesday, "P2;CD;3000", "P3;CD;700").see("Is it the same order?", "TEL-0203-1", "3,000 kg have left").press("esc").wantReady("")
	w.morning(wednesday, "P4;CA;500").press("n enter enter").see("The typed order is now P2").wantReady("P3 P4")
	w.wantBalance("P2", domain.Balance{Shipped: 3000})
	w.morning(thursday, "P2;CD;3000", "P3;CD;700", "P4;CA;500", "P5;CD;900").wantReady("P3 P4 P5").seeNo("same order")
	if records := w.saved().Records; len(records) != 5 {
		t.Errorf("the book has %d orders, want 5", len(records))
	}
}

func TestATypedOrderOfANewCustomerIsAnotherOrderOrCancelled(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000")
	w.press("a Obra enter tab").pasteText("-23.05, -47.1").press("enter 2000 enter a alfa enter 1000 enter").wantReady("P1 TEL-0203-1 TEL-0203-2")
	w.press("o").choose("over").press("enter").wantReady("TEL-0203-1 TEL-0203-2 P1")
	w.morning(tuesday, "P1;CA;4000", "P2;CA;1100").press("down enter").wantReady("TEL-0203-1 TEL-0203-2 P1 P2")
	w.morning(wednesday, "P1;CA;4000", "P2;CA;1100", "P3;CB;2000;Cancelado").see("Obra").press("enter").wantReady("TEL-0203-2 P1 P2")
}

func TestAChangeToACustomerIsForTodayOrFromNowOn(t *testing.T) {
	rows := []string{"P1;CA;4000", "P2;CB;4000"}
	w := newWeek(t).morning(monday, rows...)
	w.press("3 space").see("V1 may not enter Alfa, today only", "s keeps it").press("down space s").see("Bravo stays like this from now on")
	w.press("1 enter tab tab 12:00 enter").see("holds today only")
	w.press("down enter tab 9:00 tab 16:00 tab fundos tab").pasteText("-22.81, -47.06").press("tab right enter").see("holds from now on")
	w.morning(tuesday, "P3;CC;500")
	w.morning(wednesday, rows...).see("Alfa 4,000 08:00–18:00", "Bravo 4,000 09:00–16:00")
	x := w.Scene.Index
	if alfa, bravo := x.Customer("CA"), x.Customer("CB"); !alfa.Admits(x.Vehicle("V1")) || bravo.Admits(x.Vehicle("V1")) ||
		bravo.Note != "fundos" || bravo.Point.Lat != -22.81 {
		t.Errorf("Alfa is %+v, and Bravo %+v", alfa, bravo)
	}
	w.morning(saturday, rows...).see("Bravo 4,000 09:00–13:00").press("3 space s")
	w.morning(saturday+2, rows...).see("Bravo 4,000 09:00–16:00").press("3").seeNo("NO")
}

func TestTheConsoleExportsTheManagersReport(t *testing.T) {
	w := sentOut(t).morning(tuesday, "P5;CB;500;Bloqueado")
	w.find("P2").press("enter enter h r enter").see("Exported:")
	book, err := excelize.OpenFile(filepath.Join(w.dir, "report-2026-03-01-2026-03-03.xlsx"))
	w.must(err)
	defer func() { w.must(book.Close()) }()
	for sheet, want := range map[string]string{
		"By day":      "2026-03-02|2|18.00|2.00",
		"By customer": "CB|Bravo|1|2.00|2.00",
		"Returns":     "P2|Bravo|2,000",
		"Open":        "Bloqueado",
	} {
		rows, err := book.GetRows(sheet)
		w.must(err)
		if !slices.ContainsFunc(rows, func(row []string) bool {
			return strings.Contains(strings.ReplaceAll(strings.Join(row, "|"), " ", ""), want)
		}) {
			t.Errorf("%s lacks %q: %q", sheet, want, rows)
		}
	}
}
