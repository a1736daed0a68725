package workbook

import (
	"regexp"
	"slices"
	"strconv"
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/table"
)

// byOrder gathers the lines of each order number.
func byOrder(lines []*line) (orders [][]*line, position map[string]int) {
	position = make(map[string]int, len(lines))
	for _, l := range lines {
		key := cell.CodeKey(l.number)
		if _, known := position[key]; !known || key == "" {
			position[key], orders = len(orders), append(orders, nil)
		}
		orders[position[key]] = append(orders[position[key]], l)
	}
	return orders, position
}

// group gives each line its id, and returns the lines of each order. Those of one order number become a group; a line
// that repeats another, or gives the number to another customer, is a twin.
func group(lines []*line) (orders [][]*line, joined table.Tally) {
	orders, position := byOrder(lines)
	for i, order := range orders {
		order = dropTwins(order, &joined)
		first := order[0]
		orders[i], first.ID = order, domain.OrderID(first.number)
		if len(order) == 1 {
			continue
		}
		n := 0
		for _, l := range order {
			for taken := true; taken; {
				n++
				l.ID, l.Group = domain.OrderID(first.number+"/"+strconv.Itoa(n)), first.number
				_, taken = position[cell.CodeKey(string(l.ID))]
			}
		}
	}
	regroup(lines)
	return orders, joined
}

// dropTwins returns the lines that truly belong to the order.
func dropTwins(order []*line, joined *table.Tally) []*line {
	if len(order) == 1 {
		return order
	}
	type content struct {
		item, product string
		kg            domain.Kg
		due           time.Time
	}
	var kept []*line
	seen, products := map[content]*line{}, map[content]bool{}
	first := order[max(0, slices.IndexFunc(order, func(l *line) bool { return !l.closed() }))]
	for _, l := range order {
		if l.closed() { // it may have been entered again
			kept = append(kept, l)
			continue
		}
		product := content{item: cell.CodeKey(l.row.Text(column.Item)), product: cell.Fold(l.Product), due: l.Due}
		weighed := content{product.item, product.product, l.Kg, l.Due}
		twin := seen[weighed]
		if l.row.Named.Field == header.WaitingSheet || l.row.Further() { // an export had passed this check
			twin, products = nil, map[content]bool{}
		}
		if l.shop != first.shop && l.shop != nil && first.shop != nil {
			twin = first
		}
		if twin != nil {
			l.row.Report(column.Order, fault.Fault{Kind: fault.Twin, Other: twin.row.PlaceOf(column.Order)})
			continue
		}
		if products[product] {
			joined.Add(l.row.About(column.Order, fault.Fault{Kind: fault.JoinedLines}))
		}
		kept, products[product] = append(kept, l), true
		if l.Kg > 0 {
			seen[weighed] = l
		}
	}
	return kept
}

var lineNumber = regexp.MustCompile(`^(.+)/[1-9]\d?$`)

// regroup joins the lines that already bear the ids of a group, such as 4500101/1 and 4500101/2.
func regroup(lines []*line) {
	type key struct {
		number string
		shop   *shop
	}
	groups := map[key][]*line{}
	for _, l := range lines {
		if parts := lineNumber.FindStringSubmatch(string(l.ID)); parts != nil && l.Group == "" {
			groups[key{parts[1], l.shop}] = append(groups[key{parts[1], l.shop}], l)
		}
	}
	for k, members := range groups {
		for _, l := range members {
			if len(members) > 1 {
				l.Group = k.number
			}
		}
	}
}

// spoilGroups sets aside the good lines of an order that has a bad one, since an order ships whole.
func spoilGroups(lines []*line) {
	bad := map[string]*line{}
	for _, l := range slices.Backward(lines) {
		if l.Group != "" && len(l.faults) > 0 && !l.closed() {
			bad[l.Group] = l
		}
	}
	for _, l := range lines {
		if sibling := bad[l.Group]; sibling != nil && len(l.faults) == 0 && !l.closed() {
			l.faults = fault.List{{Kind: fault.BadSibling, Place: l.row.Place(), Value: l.Group, Other: sibling.faults[0].Place}}
		}
	}
}

// setApart gives a group of their own to the closed lines of an order, and to those due on each later day, since a
// group waits whole. A blocked line still holds its order.
func setApart(lines []*line) {
	suffix := func(l *line) string {
		switch l.HeldFor {
		case domain.HoldClosed:
			return " (-)"
		case domain.HoldLater:
			return l.Due.Format(" (02/01)")
		default:
			return ""
		}
	}
	first, mixed := map[string]string{}, map[string]bool{}
	for _, l := range lines {
		if _, seen := first[l.Group]; !seen {
			first[l.Group] = suffix(l)
		}
		mixed[l.Group] = mixed[l.Group] || first[l.Group] != suffix(l)
	}
	for _, l := range lines {
		if l.Group != "" && mixed[l.Group] {
			l.Group += suffix(l)
		}
	}
}
