package console

import (
	"strings"
	"testing"

	"despacho/domain"
)

const messyOrders = "Pedido;Cód. cliente;Carga ZX\nP1;CA;4000\nP2;CB;doze\nP3;NOVO;2000\nP4;CC;3000\n"

func TestAMessySheetEndsInAnExportedPlan(t *testing.T) {
	s := newStory(t)
	s.workbook("book.xlsx", smallDay())
	s.open(s.file("orders.csv", messyOrders)).see("Which column is which?", "› C Carga ZX 4000 | doze")
	s.press("enter").see("› Weight (kg)").press("enter enter").see("Set up the depot")
	s.pick("already").press("enter").see("Where is the depot book?").press("book enter")
	s.see("2 rows left out", "cell C3", "7 t of").press("enter").see("Correct the cell", "doze").press("1200 enter")
	s.see("1 row left out").press("enter").see("New customer: NOVO").pasteText("-47.1, -23.05").press("enter").see("swapped")
	s.pasteText("https://www.google.com/maps/@-23.05,-47.1,15z").press("tab Nova enter").see("Every row is in", "10.2 t of")
	s.press("p e enter")
	if text := s.exportedText(); !strings.Contains(text, "Nova") || !strings.Contains(text, "Bravo") {
		t.Errorf("the export lacks a mended row:\n%s", text)
	}

	// The next morning nothing is asked: the book, the column and the customer are remembered.
	s.options.Source.Date = smallDay().Date.AddDate(0, 0, 1)
	s.open(s.file("orders.csv", "Pedido;Cód. cliente;Carga ZX\nP9;NOVO;500\n")).see("P9 Nova", "1 order").seeNo("left out")
}

func TestRowsLeftOutStayInSightAndInTheExport(t *testing.T) {
	s := newStory(t)
	s.options.Source.Depot = s.workbook("book.xlsx", smallDay())
	s.open(s.file("orders.csv", strings.Replace(messyOrders, "Carga ZX", "Peso (kg)", 1))).see("2 rows of the sheet were left out", "P2 · cell C3")
	s.press("n enter 1200 enter esc").see("1 row left out").press("u").see("2 rows left out").press("r").see("2 rows left out")
	s.press("p").see("2 rows left out").press("e enter")
	if text := s.exportedText(); !strings.Contains(text, "doze") || !strings.Contains(text, "NOVO") {
		t.Errorf("the export does not list them:\n%s", text)
	}
	s.press("n down enter tab tab tab CD enter esc 1").see("P3 Delta") // the code was only mistyped
}

func TestChoosingAFile(t *testing.T) {
	s := newStory(t)
	t.Chdir(s.dir)
	path := s.workbook("day.xlsx", smallDay())
	s.file("empty.csv", "")
	s.open("").see("Sample day", "day.xlsx").seeNo("Last file").press("empty enter").see("Could not open empty.csv")
	s.pick("another").press("enter").pasteText(`"` + path + `"`).see("Alfa")
	s.open("").see("› Last file: day.xlsx").press("down enter").see("20 orders")
}

func TestSettingsApplyAtOnceAndAreRemembered(t *testing.T) {
	s := begin(t, smallDay()).press("p c right tab tab tab tab 999 enter").see("from 5 to 130")
	s.press("60 tab 1,5 tab 30 tab tab missing.json enter").see("no such file").press("delete")
	s.press("tab up delete enter").see("Configurações salvas", "plano desatualizado", "em linha reta × 1,5, a 60 km/h")
	s.options.Lang = ""
	s.open(s.options.File).press("p").see("Rotas", "× 1,5, a 60 km/h")
	if stop := s.Now().Plan.Routes[0].Stops[0]; stop.End.Sub(stop.Start) > 30+domain.Instant {
		t.Errorf("the stop is %+v", stop)
	}
}

func TestWarningsAreAnsweredOnce(t *testing.T) {
	const orders = "Pedido;Cód. cliente;Peso;Situação;Combinado;Vendedor\nP1;CA;4000;Verde;;Ana\nP2;CB;3000;Liberado;17/03/2026;Rui\n"
	s := newStory(t)
	s.options.Source.Depot = s.workbook("book.xlsx", smallDay())
	s.open(s.file("orders.csv", orders)).press("n").pick("does").press("enter").see("Such orders stay held").press("down enter")
	if s.Now().Day.Orders[0].Held {
		t.Fatalf("P1 is still held:\n%s", s.screen())
	}
	s.press("esc n").pick("Combinado").press("enter enter").see("› E Combinado").press("enter").pick("date").press("enter enter")
	if hold := s.Now().Day.Orders[1].Hold(); hold != domain.HoldLater {
		t.Fatalf("P2 is held for %q:\n%s", hold, s.screen())
	}
	s.options.Source.Date = smallDay().Date.AddDate(0, 0, 1)
	s.open(s.file("orders.csv", strings.Replace(orders, "P1", "P3", 1))).press("esc n").seeNo("not read").seeNo("Verde")
}

func TestCustomersAndFleetInSeparateFiles(t *testing.T) {
	s := newStory(t)
	s.file("shops.csv", "Cliente;Nome;Lat;Lon\nCA;Alfa;-22.9;-47\n")
	s.file("trucks.csv", "Latitude;-23\nLongitude;-47\nPlaca;Capacidade\nV9;14\n")
	s.open(s.file("orders.csv", "Pedido;Cliente;Peso\nP1;CA;4000\n"))
	s.pick("already").press("enter").see("Where is the depot book?").press("shops enter").see("the fleet is missing")
	s.pick("lacks").press("enter trucks enter").see("Alfa")
	s.open(s.options.File).press("2").see("V9").press("n").see("the fleet has no rates")
}
