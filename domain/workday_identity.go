package domain

import (
	"slices"
	"strings"
)

// setApart ends the group of a line that a newer sheet lacks, so that holding it does not hold the lines that remain.
const setApart = " (-)"

// orderKey is what stays of an order when the lines of its group are numbered afresh.
type orderKey struct {
	customer CustomerID
	number   string
}

func (o *Order) key() orderKey { return orderKey{o.Customer, strings.TrimSuffix(o.number(), setApart)} }

// sameLine tells whether two lines of one order are the same, the surest test first.
var sameLine = [...]func(a, b *Order) bool{
	func(a, b *Order) bool { return a.Product == b.Product && a.Kg == b.Kg },
	func(a, b *Order) bool { return a.Product == b.Product },
	func(a, b *Order) bool { return a.Kg == b.Kg },
}

// adoptIDs gives each fresh order the id that it is known by, and the others an id that no other line has had.
func adoptIDs(fresh, known []Order) {
	lines, grouped := map[orderKey][]*Order{}, map[OrderID]bool{}
	for i := range known {
		order := &known[i]
		lines[order.key()], grouped[order.ID] = append(lines[order.key()], order), order.Group != ""
	}
	taken, matched := map[OrderID]bool{}, make([]bool, len(fresh))
	for _, same := range sameLine {
		for i := range fresh {
			order := &fresh[i]
			at := slices.IndexFunc(lines[order.key()], func(line *Order) bool { return !taken[line.ID] && same(line, order) })
			if !matched[i] && at >= 0 {
				order.ID = lines[order.key()][at].ID
				taken[order.ID], matched[i] = true, true
			}
		}
	}
	for i := range fresh {
		if order := &fresh[i]; !matched[i] {
			for taken[order.ID] || order.Group != "" && grouped[order.ID] {
				order.renumber()
			}
			taken[order.ID] = true
		}
	}
}

// renumber gives the order another id, and keeps its number.
func (o *Order) renumber() { o.Group, o.ID = o.number(), o.ID+"+" }
