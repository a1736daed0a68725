package brute

import (
	"despacho/domain"
	"despacho/internal/randomday"
)

// TinyDay returns a seeded synthetic day that Solve can manage. It brings in every rule at random, and most have
// nearly full or overfull trucks, so that splits, docks and admission decide.
func TinyDay(seed uint64) *domain.Day { return tinyDay(seed, false) }

// TinyFreightDay is TinyDay with tariffs, drivers' rules and least parts. Its bags are large, so that every cut can be tried.
func TinyFreightDay(seed uint64) *domain.Day {
	day := tinyDay(seed, true)
	for i := range day.Orders {
		day.Orders[i].Bag = [...]domain.Kg{1500, 2000, 2000, 3000}[(seed+uint64(i))%4]
	}
	return day
}

func tinyDay(seed uint64, freight bool) *domain.Day {
	trucks := [...]int{3, 2, 3, 1, 3, 2, 4}[seed%7]
	customers := min(2+int(seed/7%4), 8-trucks)
	return randomday.New(seed, randomday.Shape{
		Customers: customers, Trucks: trucks, Fill: 0.7 + 0.1*float64(seed%11), Wild: seed%13 != 0, Freight: freight,
	})
}
