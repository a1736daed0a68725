package workbook

import (
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/status"
)

// SaysDelivered reports whether the Status of a closed order says that it has left, as "Entregue", "Em rota" and
// "Saldo: 0" do. It is false if the order was cancelled or collected, or if the words do not tell.
func SaysDelivered(words string) bool {
	if status.Withdrawn(words) {
		return false
	}
	return slices.ContainsFunc(strings.Split(words, "; "), func(remark string) bool {
		heading, _, _ := strings.Cut(remark, ": ")
		m, _ := header.Find(column.Orders, heading)
		switch m.Field {
		case column.Balance, column.Delivered:
			return true
		case column.Closed:
			return !header.Mentions(heading, "recusa", "retirada", "abgru")
		default:
			return status.Read(remark) == status.Closed
		}
	})
}
