package console

import (
	"os"
	"strings"
	"testing"
	"time"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/io/state"
)

// The days of the stories' week. smallDay's trucks and shops serve them all.
const (
	monday = iota + 2
	tuesday
	wednesday
	thursday
	friday
	saturday
)

// week is a story over several days, whose orders come as CSV files beside a depot book.
type week struct {
	*story
	saves int
}

func newWeek(t testing.TB) *week {
	w := &week{story: newStory(t)}
	w.options.Source.Depot = w.workbook("book.xlsx", smallDay())
	return w.at(monday, 6, 10)
}

// at sets the clock to a day of March 2026.
func (w *week) at(day, hour, minute int) *week {
	w.around.clock = func() time.Time { return time.Date(2026, 3, day, hour, minute, 0, 0, time.UTC) }
	if w.app != nil {
		w.Clock = w.around.clock
	}
	return w
}

// save writes a file that is newer than every one before it, however coarse the disk's times are.
func (w *week) save(name, content string) string {
	w.saves++
	path, modified := w.file(name, content), time.Date(2026, 1, 1, 0, w.saves, 0, 0, time.UTC)
	w.must(os.Chtimes(path, modified, modified))
	return path
}

// sheet saves rows of number, customer, weight and perhaps status, delivery date and note.
func (w *week) sheet(name string, rows ...string) string {
	content := "Pedido;Cód. cliente;Peso (kg);Situação;Data de entrega;Observação\n"
	for _, row := range rows {
		content += row + strings.Repeat(";", 5-strings.Count(row, ";")) + "\n"
	}
	return w.save(name, content)
}

// morning starts the program at 06:10 on the file that the office overwrites each day.
func (w *week) morning(day int, rows ...string) *week {
	w.at(day, 6, 10).open(w.sheet("orders.csv", rows...))
	return w
}

// oneTruck leaves only V1 in the yard.
func (w *week) oneTruck() *week {
	w.press("2 down space down space 1")
	return w
}

func (w *week) drop(path string) *story {
	w.intake.Open(path)
	return w.settle()
}

// saved returns the order book as another program would read it from the disk.
func (s *story) saved() *orderbook.Book {
	s.Helper()
	store := state.View(s.options.StateDir)
	pages, _, damage := store.Pages(s.saver.Depot())
	if damage != nil {
		s.Fatalf("damaged: %v", damage)
	}
	return orderbook.Open(pages)
}

func (s *story) wantBalance(id domain.OrderID, want domain.Balance) *story {
	s.Helper()
	var got []domain.Balance
	for _, record := range s.saved().Records {
		if record.Order.ID == id {
			got = append(got, record.Balance())
		}
	}
	if len(got) != 1 || got[0] != want {
		s.Fatalf("%s stands at %+v, want %+v:\n%s", id, got, want, s.screen())
	}
	return s
}

// wantReady compares the orders that may ship, in their turn, with a list such as "P1 P2".
func (s *story) wantReady(want string) *story {
	s.Helper()
	var ready []string
	for _, consignment := range s.Scene.Day.Consignments() {
		for _, line := range consignment.Lines {
			if !consignment.Held {
				ready = append(ready, string(s.Scene.Day.Orders[line].ID))
			}
		}
	}
	if got := strings.Join(ready, " "); got != want {
		s.Fatalf("ready to ship: %q, want %q:\n%s", got, want, s.screen())
	}
	return s
}

func (s *story) wantHold(id domain.OrderID, want domain.HoldReason) *story {
	s.Helper()
	if order := s.Now().Day.Index().Order(id); order == nil || order.Hold() != want {
		s.Fatalf("%s is %+v, want the hold %q:\n%s", id, order, want, s.screen())
	}
	return s
}

// find opens an order through the search.
func (s *story) find(text string) *story { return s.press("b " + text + " enter") }

// choose picks a menu's row by its text.
func (s *story) choose(text string) *story { return s.pick(text).press("enter") }
