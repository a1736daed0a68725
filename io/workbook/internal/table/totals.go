package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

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
	unit         *string // of the first row
}

func (s *runningSums) add(row Row) {
	n, ok := cell.ParseNumber(row.amount())
	if row.amount().Merge == grid.Own {
		s.comma, s.point = s.comma+n.With(cell.Comma), s.point+n.With(cell.Point)
	}
	if s.unit == nil {
		s.unit = &n.Suffix
	}
	s.unsure = s.unsure || !ok || n.Suffix != *s.unit || row.Has(column.WeightUnit)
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
	s.mark()
}

func (s *runningSums) mark() {
	s.marks = append(s.marks, s.comma, s.point)
	if len(s.marks) > 2*recentTotals {
		s.marks = slices.Delete(s.marks, 1, 3)
	}
}

// orderTotals finds the rows that bear an order's number and say "Total do pedido" where its product should be. It
// returns the sums of the order's other rows, by the total's index. A total with no other rows is the order itself.
func (t *Table) orderTotals() map[int]*runningSums {
	if t.Role != column.Orders {
		return nil
	}
	var labelled []Row
	for _, index := range t.rows {
		if row := (Row{Table: t, index: index}); row.Gives(column.Order, column.Customer, column.Name) && row.totalsOrder() {
			labelled = append(labelled, row)
		}
	}
	if labelled == nil {
		return nil
	}
	owner := func(row Row) string {
		return cell.CodeKey(cmp.Or(row.Text(column.Order), row.Text(column.Customer), row.Text(column.Name)))
	}
	orders := map[string]*runningSums{}
	for _, index := range t.rows {
		if row := (Row{Table: t, index: index}); !row.totalsOrder() {
			orders[owner(row)] = cmp.Or(orders[owner(row)], &runningSums{marks: []float64{0}})
			orders[owner(row)].add(row)
		}
	}
	totals := map[int]*runningSums{}
	for _, row := range labelled {
		totals[row.index] = orders[owner(row)]
	}
	return totals
}

func (r Row) totalsOrder() bool {
	onlyTotal := func(c grid.Cell) bool {
		return saysTotal(c) && c.Text[0] != '*' && totalOnly.MatchString(strings.Join(cell.Words(c.Text), " "))
	}
	if r.Has(column.Product) && !r.Gives(column.Product) {
		return slices.ContainsFunc(r.Rows[r.index].Cells, onlyTotal)
	}
	return onlyTotal(r.Cell(column.Product)) || onlyTotal(r.Cell(column.Item)) || slices.ContainsFunc(r.Spares(column.Product), onlyTotal)
}

// checkOrder holds a total against its order's rows, or else against all since an earlier total.
func (s *runningSums) checkOrder(row Row, order *runningSums) {
	if _, ok := cell.ParseNumber(row.amount()); ok && !order.unsure && !order.matches(row) && !s.matches(row) {
		differs := fault.Fault{Kind: fault.TotalDiffers, Amount: max(order.comma, order.point)}
		row.Warnings = append(row.Warnings, row.About(row.amountField(), differs))
	}
	s.mark()
}
