package workbook_test

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/io/workbook"
)

func BenchmarkRead(b *testing.B) {
	for _, rows := range []int{2400, 24000} {
		day, s := sheetDay(1, randomday.Shape{Customers: rows / 12, Trucks: rows / 120}), speller{rand.New(rand.NewPCG(1, 0))}
		usual := day.Orders
		day.Orders = make([]domain.Order, rows)
		for i := range day.Orders {
			day.Orders[i] = usual[i%len(usual)]
			day.Orders[i].ID = domain.OrderID(strconv.Itoa(4500000 + i))
		}
		file := xlsx(b, append(s.book(day), sheetOf("Pedidos", s.orders(day, true)))...)
		b.Run(fmt.Sprint(rows, "_rows"), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if result, err := workbook.Read(file, workbook.Options{Today: tuesday}); err != nil || len(result.Day.Orders) != rows {
					b.Fatal(err, len(result.BadRows))
				}
			}
		})
	}
}
