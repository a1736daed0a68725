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

// dropTotalLines leaves out a line that names no goods and weighs just what the other lines of its order do.
func dropTotalLines(lines []*line) (kept []*line, totals table.Tally) {
	orders, _ := byOrder(lines)
	dropped := map[*line]bool{}
	for _, order := range orders {
		var sum domain.Kg
		var bare []*line
		for _, l := range order {
			sum += l.ordered
			if key := cell.Key(l.Product); key == "" || strings.Contains(key, "total") {
				bare = append(bare, l)
			}
		}
		if len(order) > 2 && len(bare) == 1 && sum > 0 && 2*bare[0].ordered == sum {
			dropped[bare[0]] = true
			bare[0].leaveShop()
			totals.Add(bare[0].row.About(measure(bare[0].row), fault.Fault{Kind: fault.TotalLine}))
		}
	}
	return slices.DeleteFunc(lines, func(l *line) bool { return dropped[l] }), totals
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
