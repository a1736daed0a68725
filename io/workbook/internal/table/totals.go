package table

import (
	"math"
	"slices"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
)

// runningSums holds the orders' totals against their rows, under each decimal mark.
type runningSums struct {
	comma, point float64
	marks        []float64 // the sums at the start and at the last total, in pairs
	unsure       bool
}

func (s *runningSums) add(row Row) {
	n, ok := cell.ParseNumber(row.amount())
	if row.amount().Merge == grid.Own {
		s.comma, s.point = s.comma+n.With(cell.Comma), s.point+n.With(cell.Point)
	}
	s.unsure = s.unsure || !ok || n.Suffix != "" || row.Has(column.WeightUnit)
}

func (s *runningSums) matches(row Row) bool {
	n, ok := cell.ParseNumber(row.amount())
	for i := 0; ok && i < len(s.marks); i++ {
		for _, sum := range []float64{s.comma - s.marks[i], s.point - s.marks[i]} {
			if math.Abs(sum-n.With(cell.Comma)) < 0.01 || math.Abs(sum-n.With(cell.Point)) < 0.01 {
				return true
			}
		}
	}
	return false
}

// recentTotals is how many earlier totals a subtotal may count from.
const recentTotals = 200

func (s *runningSums) check(row Row) {
	if _, ok := cell.ParseNumber(row.amount()); ok && row.Role == column.Orders && !s.unsure && !s.matches(row) {
		row.Warnings = append(row.Warnings, row.About(row.amountField(), fault.Fault{Kind: fault.TotalDiffers, Amount: max(s.comma, s.point)}))
		s.unsure = true
	}
	if s.marks = append(s.marks, s.comma, s.point); len(s.marks) > 2*recentTotals {
		s.marks = slices.Delete(s.marks, 1, 3)
	}
}
