package domain

import (
	"slices"
	"strings"
)

// setApart ends the group of a line that a newer sheet lacks, so that holding it does not hold the lines that remain.
// Readers use it for a closed line, and a date in its place for one that is due later.
const setApart = " (-)"

// orderKey is what stays of an order when the lines of its group are numbered afresh.
type orderKey struct {
	customer CustomerID
	number   string
}

func (o *Order) key() orderKey {
	const dated = len(" (17/03)")
	number := o.number()
	if at := len(number) - dated; at > 0 && o.Group != "" && number[at:at+2] == " (" && number[at+4] == '/' && number[at+7] == ')' {
		number = number[:at]
	}
	return orderKey{o.Customer, strings.TrimSuffix(number, setApart)}
}

// sameLine tells whether two lines of one order are the same, the surest test first.
var sameLine = [...]func(a, b *Order) bool{
	func(a, b *Order) bool { return a.Product == b.Product && a.Kg == b.Kg && a.Group == b.Group },
	func(a, b *Order) bool { return a.Product == b.Product && a.Kg == b.Kg },
	func(a, b *Order) bool { return a.Product == b.Product },
	func(a, b *Order) bool { return a.Kg == b.Kg },
}

// matchLines returns, for each fresh order, the position of the known line that it is, or -1. An order of one line
// stays itself even if both its product and its weight change.
func matchLines(fresh, known []Order) []int {
	lines, freshLines := map[orderKey][]int{}, map[orderKey]int{}
	for i := range fresh {
		freshLines[fresh[i].key()]++
	}
	for i := range known {
		if key := known[i].key(); freshLines[key] > 0 {
			lines[key] = append(lines[key], i)
		}
	}
	sole := func(a, b *Order) bool { return freshLines[a.key()] == 1 && a.Group == "" && b.Group == "" }
	matches, taken := slices.Repeat([]int{-1}, len(fresh)), map[int]bool{}
	for _, same := range append(sameLine[:], sole) {
		for i := range fresh {
			order := &fresh[i]
			if matches[i] >= 0 {
				continue
			}
			candidates := lines[order.key()]
			if at := slices.IndexFunc(candidates, func(line int) bool { return !taken[line] && same(&known[line], order) }); at >= 0 {
				matches[i], taken[candidates[at]] = candidates[at], true
			}
		}
	}
	return matches
}

// adoptIDs gives each fresh order the id that it is known by, and the others an id that no other line has had.
func adoptIDs(fresh, known []Order) {
	matches, taken, grouped := matchLines(fresh, known), map[OrderID]bool{}, map[OrderID]bool{}
	for i := range known {
		grouped[known[i].ID] = known[i].Group != ""
	}
	for i, match := range matches {
		if match >= 0 {
			fresh[i].ID = known[match].ID
			taken[fresh[i].ID] = true
		}
	}
	for i := range fresh {
		if order := &fresh[i]; matches[i] < 0 {
			for taken[order.ID] || order.Group != "" && grouped[order.ID] {
				order.renumber()
			}
			taken[order.ID] = true
		}
	}
}

// renumber gives the order another id, and keeps its number.
func (o *Order) renumber() { o.Group, o.ID = o.number(), o.ID+"+" }
