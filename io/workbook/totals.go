package workbook

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/table"
)

// dropTotalLines leaves out a line that names no goods and weighs just what the other lines of its order do. A blank
// product under a single line may mean "the same", so it is a total only where other orders have one.
func dropTotalLines(lines []*line) (kept []*line, totals table.Tally) {
	orders, _ := byOrder(lines)
	sure := slices.ContainsFunc(orders, func(order []*line) bool {
		total := totalOf(order)
		return total != nil && (len(order) > 2 || total.Product != "")
	})
	if !sure {
		return lines, nil
	}
	dropped := map[*line]bool{}
	for _, order := range orders {
		if total := totalOf(order); total != nil {
			dropped[total] = true
			total.leaveShop()
			totals.Add(total.row.About(measure(total.row), fault.Fault{Kind: fault.TotalLine}))
		}
	}
	return slices.DeleteFunc(lines, func(l *line) bool { return dropped[l] }), totals
}

// totalOf returns the order's one line that names no goods, if it weighs what the others do.
func totalOf(order []*line) *line {
	var sum domain.Kg
	for _, l := range order {
		sum += l.ordered
	}
	if sum == 0 || !slices.ContainsFunc(order, func(l *line) bool { return 2*l.ordered == sum }) {
		return nil
	}
	bare := slices.DeleteFunc(slices.Clone(order), func(l *line) bool { return !namesNoGoods(l.Product) })
	if len(bare) != 1 || 2*bare[0].ordered != sum {
		return nil
	}
	return bare[0]
}

func namesNoGoods(product string) bool {
	words := cell.Words(product)
	return len(words) == 0 || slices.ContainsFunc(words, func(word string) bool {
		return strings.Contains(word, "total") || slices.Contains([]string{"tot", "totais", "soma", "somatorio", "resumo", "itens", "pedido", "sum"}, word)
	})
}

// checkWeights holds each weight against the order's other lines, and then against its quantity.
func checkWeights(orders [][]*line) fault.List {
	var even [][]*line
	var lines []*line
	anyUneven := false
	for _, order := range orders {
		order = slices.DeleteFunc(slices.Clone(order), func(l *line) bool { return l.ordered == 0 || measure(l.row) != column.Weight })
		lines = append(lines, order...)
		switch {
		case len(order) < 2, order[0].row.Exported():
		case slices.ContainsFunc(order, func(l *line) bool { return l.ordered != order[0].ordered }):
			anyUneven = anyUneven || !slices.ContainsFunc(order, (*line).corrected)
		case slices.ContainsFunc(order, func(l *line) bool { return !l.fitsQuantity() }):
			even = append(even, order)
		}
	}
	var shared, repeated table.Tally
	for _, order := range even {
		first := order[0].row
		heading, _ := first.Column(column.Weight)
		switch {
		case shareTotal(order):
			shared.Add(first.About(column.Weight, fault.Fault{Kind: fault.SharedTotal}))
		case totalOf(order) != nil:
			repeated.Add(first.About(column.Weight, fault.Fault{Kind: fault.SameWeights}))
		case anyUneven, slices.ContainsFunc(order, (*line).corrected):
		case header.Mentions(heading.Header, "pedido", "nota", "nf"):
			for _, l := range order {
				l.row.Fail(column.Weight, fault.RepeatedTotal)
			}
		case header.Mentions(heading.Header, "total"), len(even) > 1, len(order) > 2, countsDiffer(order):
			repeated.Add(first.About(column.Weight, fault.Fault{Kind: fault.SameWeights}))
		}
	}
	checkQuantities(lines)
	checkAgainstProduct(lines)
	return slices.Concat[[]fault.Fault](shared, repeated)
}

func (l *line) corrected() bool { return l.row.Corrected(column.Weight) }

func countsDiffer(order []*line) bool {
	return slices.ContainsFunc(order, func(l *line) bool { return l.row.Text(column.Quantity) != order[0].row.Text(column.Quantity) })
}

// commonBag returns the usual bag in which all of an order's quantities would weigh its repeated weight, or 0.
func commonBag(order []*line) float64 {
	count := 0.0
	for _, l := range order {
		count += l.quantity().count
	}
	bag := float64(order[0].ordered) / count
	if bag < lightestBag || !slices.Contains(usualBags, bag) || !countsDiffer(order) {
		return 0
	}
	return bag
}

// shareTotal gives each line what its quantity weighs, if together they weigh the total that each of them repeats.
func shareTotal(order []*line) bool {
	weights, sum, bag := make([]float64, len(order)), 0.0, commonBag(order)
	for i, l := range order {
		weights[i] = cmp.Or(l.quantity().kg, l.quantity().count*bag)
		if weights[i] == 0 || l.Kg != l.ordered {
			return false
		}
		sum += weights[i]
	}
	if !order[0].weighsAbout(sum) {
		return false
	}
	for i, l := range order {
		l.Kg = domain.Kg(math.Round(weights[i]))
		l.ordered = l.Kg
	}
	return true
}
