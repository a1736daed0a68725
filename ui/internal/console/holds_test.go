package console

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"despacho/domain"
)

func TestWhatASheetStoppedStaysStoppedWhenTheNextLacksIt(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000", "P2;CB;4000;Cancelado", "P3;CC;4000;Bloqueado", "P4;CD;4000;Entregue")
	w.see("1 order · 1 customer · 4 t · 1 held · 2 closed", "held: Bloqueado").press("p").see("1 waiting (4 t)").press("d enter")
	w.morning(tuesday, "P5;CA;1000").wantReady("P5").wantHold("P3", domain.HoldStatus).seeNo("P2").seeNo("P4")
	w.press("p d enter").wantBalance("P2", domain.Balance{Closed: 4000}).wantBalance("P3", domain.Balance{Open: 4000})
	w.morning(wednesday, "P3;CC;4000;Liberado").wantReady("P3").see("1 change").press("n").see("P3 (Charlie, 4,000 kg): released")
}

func (w *week) bookWithCutoff(clock string) string {
	book, err := excelize.OpenFile(w.options.Source.Depot)
	w.must(err)
	rows, err := book.GetRows("CD")
	w.must(err)
	at := slices.IndexFunc(rows, func(row []string) bool { return len(row) > 0 && row[0] == "Corte" })
	if at < 0 {
		at = len(rows)
	}
	w.must(errors.Join(book.SetSheetRow("CD", fmt.Sprint("A", at+1), &[]string{"Corte", clock}), book.Save(), book.Close()))
	return w.options.Source.Depot
}

func TestOnlyTheCutOffAndADeliveryDateEndByThemselves(t *testing.T) {
	w := newWeek(t)
	w.options.Source.Depot = w.bookWithCutoff("21:00")
	w.open(w.save("orders.csv", "Pedido;Cód. cliente;Peso (kg);Entrada;Data de entrega\n"+
		"P1;CA;1000;01/03/2026 10:00;\nP2;CB;1000;01/03/2026 23:00;\nP3;CC;1000;01/03/2026 11:00;04/03/2026\nP4;CD;1000;01/03/2026 12:00;\n"))
	w.pick("P4").press("space").wantReady("P1").see("held: after cut-off", "due 2026-03-04").press("p d enter")
	w.morning(tuesday, "P5;CA;500").wantReady("P2 P5").wantHold("P3", domain.HoldLater).press("p d enter")
	w.morning(wednesday, "P6;CA;500").wantReady("P3 P6").wantHold("P4", domain.HoldOperator)
}

func TestHerReleaseOutlivesASheetThatRepeatsItself(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000;Bloqueado", "P2;CB;4000")
	w.press("space down space").wantReady("P1")
	w.morning(tuesday, "P1;CA;4000;Bloqueado", "P2;CB;4000").wantReady("P1")
	w.morning(wednesday, "P1;CA;4000;Cancelado", "P2;CB;4000").wantReady("").press("n").see("P1 (Alfa, 4,000 kg): closed in the sheet (Cancelado)")
	w.press("enter").choose("Reopen").press("enter").wantReady("P1")
	w.morning(thursday, "P1;CA;4000;Cancelado", "P2;CB;4000").wantReady("P1")
}

func TestAnOrderThatACumulativeSheetDropsIsHeld(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000", "P2;CB;4000", "P3;CC;4000", "P4;CD;4000").oneTruck()
	w.press("p d enter")
	w.morning(tuesday, "P1;CA;4000", "P2;CB;4000", "P3;CC;4000").wantReady("P3").wantHold("P4", domain.HoldUnlisted).see("1 notice (n)")
	w.morning(wednesday, "P3;CC;4000", "P4;CD;4000").wantReady("P3 P4").seeNo("notice")
}

func TestADroppedOrderThatSheReleasesIsNotHeldAgain(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000", "P2;CB;4000")
	w.sheet("orders.csv", "P1;CA;4000")
	w.press("r esc down space")
	w.morning(tuesday, "P1;CA;4000").wantReady("P1 P2")
}

func TestAnOldFileDoesNotReviveWhatANewerOneCancelled(t *testing.T) {
	w := newWeek(t)
	old := w.sheet("monday.csv", "P1;CA;4000", "P2;CB;4000")
	w.open(old)
	w.morning(tuesday, "P1;CA;4000;Cancelado", "P2;CB;4000")
	w.options.Source.Date = w.Today().AddDate(0, 0, -1)
	w.open(old).wantReady("P2")
	w.options.Source.Date = w.Today()
	w.open(old).press("esc").wantHold("P1", domain.HoldClosed)
	w.options.Source.Date = w.Today().AddDate(0, 0, 1)
	w.open(w.sheet("wednesday.csv", "P1;CA;4000", "P2;CB;4000")).wantReady("P2").press("n").see("one sheet closed it, and another lists it as open")
}

func TestSheClosesAnOrderAndReopensItOnAnotherDay(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000", "P2;CB;3000")
	w.press("x right enter").see("1 closed", "3 t of").wantBalance("P1", domain.Balance{Closed: 4000})
	w.morning(tuesday, "P1;CA;4000", "P2;CB;3000").wantReady("P2")
	w.morning(wednesday, "P2;CB;3000").find("P1").see("closed by the operator · Collected by the customer")
	w.choose("Reopen").press("enter").wantReady("P2 P1").see("Alfa 4,000 08:00–18:00 2 days old")
}

func TestANumberUsedAgainLosesNoOrder(t *testing.T) {
	w := newWeek(t).morning(monday, "1;CA;4000", "2;CB;4000", "3;CC;700")
	w.morning(tuesday, "1;CD;500", "2;CC;4000").wantReady("1 3 1+ 2+").wantBalance("2", domain.Balance{Open: 4000})
	w.press("n").see("Order 2 (Bravo, 4,000 kg): the sheet has the same number and weight for another customer")
}

func TestRowsWithoutNumbersAreNotKnownByTheirPlace(t *testing.T) {
	w := newWeek(t)
	w.open(w.save("orders.csv", "Cód. cliente;Peso (kg)\nCA;4000\n"))
	w.save("orders.csv", "Cód. cliente;Peso (kg)\nCB;4000\n")
	w.press("r").see("Alfa, 4,000 kg): no longer in the sheet", "Bravo, 4,000 kg): new")
}

func TestABetterPlaceForTheDepotKeepsItsOrderBook(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000", "P2;CB;9000").oneTruck()
	w.press("p d enter")
	day := smallDay()
	day.Depot.Point = &domain.Point{Lat: -23.012, Lon: -47.008}
	w.workbook("book.xlsx", day)
	w.morning(tuesday, "P3;CC;500").wantReady("P2 P3").wantBalance("P1", domain.Balance{Shipped: 4000})
	day.Depot.Point = &domain.Point{Lat: -23.2, Lon: -47}
	w.workbook("book.xlsx", day)
	w.morning(wednesday, "P4;CC;500").wantReady("P4")
}

func TestAnUnreadableRowHoldsItsOrder(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000", "P2;CB;4000", "P4;CD;4000")
	w.morning(tuesday, "P1;CA;quatro", "P3;CC;500").wantReady("P2 P4 P3").wantBalance("P1", domain.Balance{Open: 4000})
	w.press("n enter 4000 enter").wantReady("P1 P2 P4 P3")
}

func TestAPlanThatWasNeverDispatchedIsAskedAbout(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000", "P2;CB;4000", "P3;CC;4000").oneTruck()
	w.press("p e enter")
	w.morning(tuesday, "P4;CD;500").wantReady("P3 P4").see("2 are held for you to decide")
	w.press("n").see("on the plan of 2026-03-02, which was not dispatched").press("enter enter").see("Dispatch of 2026-03-02 recorded")
	w.wantBalance("P1", domain.Balance{Shipped: 4000}).wantReady("P3 P4").seeNo("notice")
}

func TestAnOldSheetOpenedByMistakeShipsNothing(t *testing.T) {
	w := newWeek(t).morning(friday, "P1;CA;4000")
	w.press("p d enter")
	w.options.Source.Date = w.Today().AddDate(0, 0, -3)
	w.open(w.sheet("old.csv", "V1;CB;1000", "V2;CC;1000"))
	w.options.Source.Date = w.Today().AddDate(0, 0, 1)
	w.morning(saturday, "P2;CA;500").wantReady("P2").press("n").see("2 orders (2 t): from an old sheet")
	w.press("enter").choose("Close").press("enter").wantBalance("V1", domain.Balance{Closed: 1000}).seeNo("notice")
}

func TestRoutineNoticesFoldIntoOneLine(t *testing.T) {
	var rows []string
	for i := range 30 {
		rows = append(rows, fmt.Sprintf("P%02d;C%c;200", i, 'A'+i%4))
	}
	w := newWeek(t).morning(monday, rows...)
	w.press("p d enter")
	for i := range 10 {
		rows[i] += ";Entregue"
	}
	w.morning(tuesday, append(rows, "N1;CA;500", "N2;CB;900;Cancelado")...).see("0.5 t of").seeNo("notice")
	w.press("n").see("30 orders left on another day; 1 came closed.").seeNo("P07").press("enter").see("P07 (Delta, 200 kg): dispatched on 2026-03-02")
}

func TestANoteReachesTheScreenAndTheDriver(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000;;;ligar antes", "P2;CB;4000")
	w.see("P1*", "* ligar antes").press("p 1 down enter up portão enter").seeNo("out of date").press("e enter")
	w.wantExported("ligar antes", "portão")
}
