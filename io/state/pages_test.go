package state

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"despacho/domain"
	"despacho/internal/orderbook"
)

// bookedDay adds to a busy day all that the order book brought: a file, a typed order, a return and a lasting change.
func bookedDay(seed uint64) Day {
	day := wildDay(seed)
	sheet := day.Now.Sheet.Clone()
	sheet.Orders[0].Note, sheet.Orders[0].Status = "ligar antes", `a "summary":{ of},"summary":{ sorts`
	w, _ := day.Now.Read(domain.Ledger{}, domain.Reading{Source: domain.Source{Path: "orders.xlsx", Size: 12, Modified: 34}, Sheet: sheet})
	before := w.Day.Customers[0]
	after := before
	after.Note = "fundos"
	w, _ = w.KeepCustomer(before, after).AddOrder(domain.Order{ID: "typed", Kg: 700, Due: sheet.Date.AddDate(0, 0, 2)}, before)
	route := w.Rounds[0].Plan.Routes[0]
	trip := domain.TripID{Date: sheet.Date, Round: 1, Vehicle: route.Vehicle}
	w = w.RecordReturn(domain.Return{Trip: trip, Order: w.Marks[route.Stops[0].Loads[0].Order].Ref, Kg: 1, Cause: domain.CustomerShut, Closed: true})
	w = w.CloseOrders("retirado", sheet.Orders[1].ID)
	w.StartFixed, w.Dropped = true, []domain.OrderRef{"2026-03-02/7"}
	day.Journal = day.Do(domain.Deed{Kind: "close"}, w)
	return day
}

func TestADayAndItsPageComeBackExactly(t *testing.T) {
	s := openStore(t, t.TempDir())
	for seed := range uint64(10) {
		want := bookedDay(seed)
		must(t, s.SaveDay("d", want))
		if got, damage := s.LoadDay("d", want.Now.Day.Date); !reflect.DeepEqual(got, want) || damage != nil || len(got.Now.Returns) != 1 {
			t.Fatalf("seed %d: got %+v and %v, want %+v", seed, got.Now, damage, want.Now)
		}
		if pages, _, _ := s.Pages("d"); !reflect.DeepEqual(*pages[0], orderbook.PageOf(want.Now, want.Opening)) {
			t.Fatalf("seed %d: the page is %+v", seed, pages[0])
		}
	}
}

func TestAPageComesFromTheFileThatItsDayComesFrom(t *testing.T) {
	for name, spoil := range map[string]func([]byte) []byte{
		"cut after its page": func(data []byte) []byte { return data[:len(data)-50] },
		"cut in its page":    func(data []byte) []byte { return data[:200] },
		"laid out afresh": func(data []byte) []byte {
			var indented bytes.Buffer
			must(t, json.Indent(&indented, data, "", "  "))
			return indented.Bytes()
		},
	} {
		s, date := openStore(t, t.TempDir()), bookedDay(1).Now.Day.Date
		must(t, s.SaveDay("d", bookedDay(1)))
		must(t, s.SaveDay("d", bookedDay(2)))
		path := filepath.Join(s.dayFolder("d", date), fileName(2))
		data, err := os.ReadFile(path)
		must(t, err)
		must(t, os.WriteFile(path, spoil(data), 0o600))
		day, wantDamage := s.LoadDay("d", date)
		if pages, _, damage := s.Pages("d"); !reflect.DeepEqual(*pages[0], orderbook.PageOf(day.Now, day.Opening)) || !reflect.DeepEqual(damage, wantDamage) {
			t.Errorf("%s: the page is %+v, with damage %v", name, pages[0], damage)
		}
	}
}
