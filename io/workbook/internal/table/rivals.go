package table

import (
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
)

// decisive are the fields for which the wrong one of two columns would change the plan.
var decisive = []column.Field{
	column.Customer, column.Weight, column.Quantity, column.Latitude, column.Longitude, column.Opens, column.Closes, column.Hours,
	column.Service, column.Capacity, column.Rate,
}

func (t *Table) checkRivals(field column.Field) {
	if !slices.Contains(decisive, field) || field == column.Quantity && t.Has(column.Weight) {
		return
	}
	for _, rival := range t.spares[field] {
		best := t.columns[field]
		differ := slices.ContainsFunc(t.rows, func(row int) bool {
			return t.Rows[row].At(best.Index).Text != t.Rows[row].At(rival.Index).Text
		})
		place := t.RowPlace(t.top)
		place.Column = rival.Index + 1
		switch f := (fault.Fault{Place: place, Field: field, Value: rival.Header, Detail: best.Header}); {
		case !differ || rival.Rank >= lastRank:
		case rival.Rank == best.Rank && rival.Unit != best.Unit && rival.Unit != column.Unstated && best.Unit != column.Unstated:
			if rival.Unit == column.Kilograms { // the finer of two units
				t.columns[field] = rival
			}
		case rival.Rank == best.Rank:
			f.Kind, f.Other = fault.TwoColumns, t.HeaderPlace(field)
			t.Faults = append(t.Faults, f)
		default:
			f.Kind = fault.SkippedColumn
			t.Warnings = append(t.Warnings, f)
		}
	}
}

// warnOfUnread names the unknown columns that seem to hold rules, since defaults will silently stand in for them.
func (t *Table) warnOfUnread() {
	for _, i := range t.unread() {
		text := t.headers[i]
		rule := header.Mentions(text, "proibido", "permitido", "restricao", "acesso", "janela", "abre", "fecha", "descarga", "almoco", "intervalo", "sabado", "disponivel")
		hours := t.Role != column.Orders && t.mostly(i, func(c grid.Cell) bool {
			periods, ok := cell.Periods(c)
			return isBareTime(c) || ok && strings.ContainsAny(c.Text, ":hH") && periods[0].To > 0
		})
		if (rule || hours) && !t.blank(i) {
			place := t.RowPlace(t.top)
			place.Column = i + 1
			t.Warnings = append(t.Warnings, fault.Fault{Kind: fault.UnknownField, Place: place, Value: text})
		}
	}
}
