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

// quantity is what stands beside a weight.
type quantity struct {
	count float64
	unit  column.Unit
	kg    float64 // what it weighs, as bags if it has no unit; 0 if that cannot be told
}

func quantityOf(row table.Row, bag domain.Kg) quantity {
	if !row.Gives(column.Quantity) {
		return quantity{}
	}
	count, suffix, ok := row.Into(new(fault.List)).Amount(column.Quantity, plausibleWeight(column.Quantity))
	unit, unitBag, problem := unitOf(row, column.Quantity, suffix)
	if !ok || problem != "" || count <= 0 {
		return quantity{}
	}
	return quantity{count, unit, count * perUnit(cmp.Or(unit, column.Bags), likelyBag(row, cmp.Or(bag, unitBag)))}
}

func (l *line) quantity() quantity {
	if l.counted == nil {
		l.counted = new(quantityOf(l.row, l.Bag))
	}
	return *l.counted
}

// weighsAbout allows for paper and pallets in a gross weight, and for tonnes rounded to one decimal.
func (l *line) weighsAbout(kg float64) bool {
	slack := 0.06 * kg
	if heading, _ := l.row.Column(column.Weight); heading.Unit == column.Tonnes {
		slack += 50
	}
	return math.Abs(float64(l.ordered)-kg) <= slack+1
}

func (l *line) fitsQuantity() bool {
	q := l.quantity()
	return q.kg > 0 && l.weighsAbout(q.kg) || q.count > 0 && q.unit == column.Unstated && (l.weighsAbout(q.count) || l.weighsAbout(1000*q.count))
}

// checkQuantities reports each weight that its quantity belies. A bare quantity may count pallets, so a weight above
// its bags' is a fault only where most rows show that it counts bags.
func checkQuantities(lines []*line) {
	var misfits []*line
	fitting := 0
	for _, l := range lines {
		heading, _ := l.row.Column(column.Weight)
		switch {
		case !l.row.Has(column.Quantity), len(l.faults) > 0, l.corrected(), l.row.Corrected(column.Quantity), l.quantity().kg == 0:
		case l.fitsQuantity():
			fitting++
		case heading.Field == column.Weight && !header.Mentions(heading.Header, "entregar"): // else it is a part of the quantity
			misfits = append(misfits, l)
		}
	}
	for _, l := range misfits {
		if q := l.quantity(); q.unit != column.Unstated || float64(l.ordered) < q.kg || fitting >= len(misfits) {
			l.row.Report(column.Weight, fault.Fault{Kind: fault.WeightDiffers, Detail: l.row.Text(column.Quantity), Amount: q.kg})
		}
	}
}

const lightestBigBag = 400

// checkAgainstProduct reports the weights of a product of unknown bag that do not follow its quantities: all are the
// same, or one is far from what a piece weighs on the other rows.
func checkAgainstProduct(lines []*line) {
	byProduct := map[string][]*line{}
	for _, l := range lines {
		if q := l.quantity(); q.count > 0 && q.kg == 0 && l.Product != "" && len(l.faults) == 0 && !l.corrected() && !l.closed() {
			byProduct[l.Product] = append(byProduct[l.Product], l)
		}
	}
	each := func(l *line) float64 { return float64(l.ordered) / l.quantity().count }
	for _, same := range byProduct {
		pieces := make([]float64, len(same))
		for i, l := range same {
			pieces[i] = each(l)
		}
		usual := slices.Sorted(slices.Values(pieces))[len(same)/2]
		odd := slices.DeleteFunc(slices.Clone(same), func(l *line) bool { return l.weighsAbout(usual * l.quantity().count) })
		oneWeight := !slices.ContainsFunc(same, func(l *line) bool { return l.ordered != same[0].ordered })
		switch {
		case oneWeight && len(odd) > 0:
			for _, l := range same {
				if l.quantity().count > 1 {
					l.row.Report(column.Weight, fault.Fault{Kind: fault.WeightOfOne, Detail: l.row.Text(column.Quantity)})
				}
			}
		case 3*len(odd) <= len(same):
			for _, l := range odd {
				if ratio := each(l) / usual; ratio > tooOdd || ratio < 1.0/tooOdd {
					l.row.Report(column.Weight, fault.Fault{
						Kind:   fault.WeightDiffers,
						Detail: l.row.Text(column.Quantity),
						Amount: usual * l.quantity().count,
					})
				}
			}
		}
	}
}

// tooOdd is more than the sizes of one product's bags differ, and less than a slipped digit.
const tooOdd = 5

// usualBags are the weights in which building goods are sold.
var usualBags = []float64{1, 5, 8, 10, 15, 18, 20, 25, 30, 40, 50}

// weighsOne reports whether the quantity shows a weight to be that of one piece of several.
func weighsOne(row table.Row, kg float64, bag domain.Kg) bool {
	if bag > 0 && kg != float64(bag) {
		return false
	}
	q := quantityOf(row, bag)
	if q.count <= 1 || q.unit != column.Bags && (q.unit != column.Unstated || q.count == kg) || row.Corrected(column.Weight) {
		return false
	}
	if bag > 0 {
		return true
	}
	if strings.Contains(cell.Key(row.Text(column.Product)), "bigbag") {
		return kg/q.count < lightestBigBag
	}
	return slices.Contains(usualBags, kg) && kg >= lightestBag && !isWhole(kg/q.count)
}

// weighsBags reports whether a whole column of weights is that of one bag: each is a bag's, and some surely so.
func weighsBags(t *table.Table, rows []table.Row) bool {
	heading, _ := t.Column(column.Weight)
	if !t.Has(column.Weight) || !t.Has(column.Quantity) || t.Has(column.Bag, column.Balance, column.Delivered) ||
		heading.Unit != column.Unstated && heading.Unit != column.Kilograms {
		return false
	}
	sure := 0
	for _, row := range rows {
		n, ok := cell.ParseNumber(row.Cell(column.Weight))
		kg, bag, q := min(n.With(cell.Comma), n.With(cell.Point)), likelyBag(row, 0), quantityOf(row, 0)
		isBag := kg == float64(bag) || bag == 0 && slices.Contains(usualBags, kg)
		if !ok || !isBag || n.Suffix != "" && n.Suffix != "kg" || q.count == 0 || q.unit != column.Bags && q.unit != column.Unstated {
			return false
		}
		if weighsOne(row, kg, bag) {
			sure++
		}
	}
	return 2*sure > len(rows)
}

// allWeighOneBag reports whether each of several rows weighs just the bag that its product names.
func allWeighOneBag(rows []table.Row) bool {
	return len(rows) > 2 && !rows[0].Exported() && !slices.ContainsFunc(rows, func(row table.Row) bool {
		n, ok := cell.ParseNumber(row.Cell(column.Weight))
		return !ok || min(n.With(cell.Comma), n.With(cell.Point)) != float64(cmp.Or(likelyBag(row, 0), cementBag))
	})
}
