package table

import (
	"regexp"
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
)

// heading is a row that names the customer of the orders under it, as ERPs' reports print them.
type heading struct {
	row, index int
	customer   grid.Cell
	labelled   bool // it says "Cliente:"
}

// inHeadings is the index of the column of customers in a table that has them only in headings.
const inHeadings = -1

// headingReach is how far above the header a first heading may stand.
const headingReach = 3

// bindHeadings gives each order with no customer of its own that of the heading above it, and takes the headings out
// of the table's rows.
func (t *Table) bindHeadings() {
	found := map[int]heading{}
	for _, index := range t.rows {
		if h, ok := t.headingAt(index); ok {
			found[index] = h
		}
	}
	current, under := t.firstHeading(found)
	labelled := current.labelled
	for _, h := range found {
		labelled = labelled || h.labelled
	}
	headings, used := map[int]heading{}, map[int]bool{}
	for _, index := range t.rows {
		row := Row{Table: t, index: index}
		h, isHeading := found[index]
		switch {
		case isHeading && (h.labelled || !labelled):
			current, under = h, true
		case row.Gives(column.Customer, column.Name):
			under = false
		case under && row.looksLikeOrder():
			headings[index], used[current.row] = current, true
		}
	}
	if len(headings) == 0 {
		return
	}
	t.headings = headings
	t.rows = slices.DeleteFunc(t.rows, func(index int) bool { return used[index] || found[index].labelled })
	if !t.Has(column.Customer) {
		t.columns[column.Customer] = Column{Match: header.Match{Meaning: column.Meaning{Field: column.Customer}}, Index: inHeadings}
	}
}

// firstHeading looks above the header, which a report may repeat under each heading.
func (t *Table) firstHeading(others map[int]heading) (heading, bool) {
	if t.Has(column.Customer, column.Name) {
		return heading{}, false
	}
	for index := t.top - 1; index >= max(0, t.top-headingReach); index-- {
		if h, ok := labelledHeading(&t.Rows[index]); ok {
			h.row = index
			return h, true
		}
	}
	if len(others) == 0 || t.top == 0 {
		return heading{}, false
	}
	return t.headingAt(t.top - 1)
}

func (r Row) looksLikeOrder() bool {
	if slices.ContainsFunc(r.Rows[r.index].Cells, saysTotal) && !isCode(r.Cell(column.Order)) {
		return false
	}
	return isCode(r.Cell(column.Order)) || !cell.Blank(r.amount()) && (!r.onlyAmounts() || !r.Has(column.Order, column.Product))
}

func (t *Table) headingAt(index int) (h heading, ok bool) {
	row, cells := Row{Table: t, index: index}, &t.Rows[index]
	_, weighed := cell.ParseNumber(row.amount())
	if weighed && isCode(row.Cell(column.Order)) {
		return heading{}, false
	}
	at := filled(cells)
	onlyTotal := func(c grid.Cell) bool { return saysTotal(c) && totalOnly.MatchString(cell.Fold(c.Text)) }
	if len(at) == 0 || slices.ContainsFunc(cells.Cells, onlyTotal) {
		return heading{}, false
	}
	h, ok = labelledHeading(cells)
	switch {
	case ok:
	case weighed, furniture.MatchString(cell.Fold(joined(cells))), saysTotal(cells.Cells[at[0]]):
		ok = false
	case row.Gives(column.Customer, column.Name):
		c := t.columns[column.Name]
		if row.Gives(column.Customer) {
			c = t.columns[column.Customer]
		}
		h, ok = heading{index: c.Index, customer: row.cellIn(c)}, !row.Gives(column.Order, column.Product)
	default:
		h = heading{index: at[0], customer: codeAndName(cells, at)}
		ok = len(at) <= 3 && (isName(h.customer) || strings.Contains(h.customer.Text, " ")) && (!t.Has(column.Customer, column.Name) || !t.Filled(column.Customer, column.Name))
	}
	h.row = index
	return h, ok
}

var customerLabel = regexp.MustCompile(`(?i)^(?:c[oó]d(?:igo|\.)? ?(?:do )?)?(?:cliente|customer|destinat[aá]rio)\s*(?:\.*:\s*|$|[-–]\s+|\s(\d))`)

// labelledHeading reads "Cliente: 10 - Ipê", in one cell or in several.
func labelledHeading(row *grid.Row) (heading, bool) {
	at := filled(row)
	if len(at) == 0 || !customerLabel.MatchString(row.Cells[at[0]].Text) {
		return heading{}, false
	}
	h := heading{index: at[0], customer: grid.Typed(customerLabel.ReplaceAllString(row.Cells[at[0]].Text, "$1")), labelled: true}
	if h.customer.Kind == grid.Empty && len(at) > 1 {
		h.index, h.customer = at[1], codeAndName(row, at[1:])
	}
	return h, !cell.Blank(h.customer) && !slices.Contains([]string{"todos", "all"}, cell.Key(h.customer.Text))
}

// codeAndName returns the first of a row's values, with the name that follows it if it is a code.
func codeAndName(row *grid.Row, at []int) grid.Cell {
	first := row.Cells[at[0]]
	if len(at) > 1 && isCode(first) && !hasDigit(row.Cells[at[1]].Text[:1]) && !strings.Contains(row.Cells[at[1]].Text, ":") {
		return grid.Typed(first.Text + " - " + row.Cells[at[1]].Text)
	}
	return first
}
