package console

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/internal/randomday"
	"despacho/io/export"
	"despacho/io/state"
)

var keepYears = flag.String("years", "", "save the benchmark's two years in this folder, and keep them")

// twoYears saves 730 synthetic days of 40 orders from 300 customers, all dispatched. It returns the next day's sheet.
func twoYears(b *testing.B, dir string) *domain.Day {
	const days, orders, trucks = 730, 40, 14
	depot, random := randomday.New(1, randomday.Shape{Customers: 300, Trucks: trucks}), rand.New(rand.NewPCG(2, 40))
	for i := range depot.Customers {
		depot.Customers[i].Name, depot.Customers[i].City = fmt.Sprintf("Depósito São João %d Ltda", i), "Sorocaba"
	}
	sheetOf := func(n int) *domain.Day {
		day := depot.Clone()
		day.Date, day.Customers, day.Orders = smallDay().Date.AddDate(0, 0, n-days), nil, nil
		for i, at := range random.Perm(len(depot.Customers))[:orders] {
			day.Customers = append(day.Customers, depot.Customers[at])
			day.Orders = append(day.Orders, domain.Order{
				ID: domain.OrderID(fmt.Sprint(4500000 + n*orders + i)), Customer: depot.Customers[at].ID, Product: "CP II-E 32 50kg",
				Kg: 3000, Bag: 50, Entered: day.Date.Add(-10 * time.Hour),
			})
		}
		return day
	}
	store, err := state.Open(dir)
	for n := 0; n < days && err == nil; n++ {
		day := sheetOf(n)
		w, _ := domain.NewWorkday(day).Read(domain.Ledger{}, domain.Reading{
			Source: domain.Source{Path: "orders.xlsx", Modified: day.Date.UnixNano()},
			Sheet:  day,
		})
		plan := &domain.Plan{Routes: make([]domain.Route, trucks)}
		for i, order := range day.Orders {
			route := &plan.Routes[i%trucks]
			route.Vehicle = day.Vehicles[i%trucks].ID
			route.Stops = append(route.Stops, domain.Stop{Customer: order.Customer, Loads: []domain.Load{{Order: order.ID, Kg: order.Kg}}})
		}
		planned := w.WithPlan(domain.Schedule(w.Current(), plan))
		journal := domain.Journal{Now: w}.Do(domain.Deed{Kind: "plan"}, planned).Do(domain.Deed{Kind: "dispatch"}, planned.Dispatch(0))
		err = store.SaveDay(state.DepotOf(day), state.Day{Journal: journal, Opening: n + 1})
	}
	if err != nil || store.Close() != nil {
		b.Fatal(err)
	}
	return sheetOf(days)
}

// BenchmarkTwoYears times what the operator and the manager wait for, each from nothing in memory but the search.
func BenchmarkTwoYears(b *testing.B) {
	s := newStory(b)
	if *keepYears != "" {
		s.options.StateDir = *keepYears
	}
	file := s.workbook("day.xlsx", twoYears(b, s.options.StateDir))
	b.Run("open", func(b *testing.B) {
		for b.Loop() {
			s.open(file).see("40 orders")
		}
	})
	s.open(file)
	b.Run("search", func(b *testing.B) {
		for b.Loop() {
			s.press("b 4500017").see("4500017", "counts as delivered").press("esc")
		}
	})
	for name, write := range map[string]func(*orderbook.Report) ([]byte, error){
		"history json": (*orderbook.Report).JSON,
		"history xlsx": func(r *orderbook.Report) ([]byte, error) { return export.History(r, s.Lang) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, err := write(orderbook.NewReport(time.Time{}, time.Time{}, s.saved()))
				s.must(err)
			}
		})
	}
}
