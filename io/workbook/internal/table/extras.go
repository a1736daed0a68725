package table

import (
	"maps"
	"slices"

	"despacho/io/column"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/header"
)

// all returns the columns of one meaning, the best first.
func (t *Table) all(field column.Field) []Column {
	if !t.Has(field) {
		return nil
	}
	return slices.Concat([]Column{t.columns[field]}, t.spares[field])
}

// take removes the columns of one meaning, and returns them.
func (t *Table) take(field column.Field) []Column {
	columns := t.all(field)
	delete(t.columns, field)
	delete(t.spares, field)
	return columns
}

// bindExtras keeps the further weights that are surely those of further goods. "Peso 2" with no "Produto 2" may be a
// second weighing, or the same goods in another unit.
func (t *Table) bindExtras() {
	for _, c := range t.take(column.ExtraWeight) {
		if _, paired := t.extraProduct(c); paired || header.Ordinal(c.Header) == "+" {
			t.offer(c)
		}
	}
	if !t.Has(column.ExtraWeight) {
		t.take(column.ExtraProduct)
	}
}

func (t *Table) extraProduct(weight Column) (Column, bool) {
	for _, c := range t.all(column.ExtraProduct) {
		if header.Ordinal(c.Header) == header.Ordinal(weight.Header) {
			return c, true
		}
	}
	return Column{}, false
}

// Extras returns the further products of a row, each as if it had a row of its own.
func (r Row) Extras() []Row {
	var rows []Row
	for _, c := range r.all(column.ExtraWeight) {
		if written := r.cellIn(c); !cell.Blank(written) && written.Text != "0" {
			r.Explain(c)
			rows = append(rows, Row{Table: r.viewOf(c), index: r.index})
		}
	}
	return rows
}

// viewOf returns the table with a further weight and its product in the place of the first.
func (t *Table) viewOf(weight Column) *Table {
	if view := t.views[weight.Index]; view != nil {
		return view
	}
	view := *t
	view.columns, view.marks, view.further = maps.Clone(t.columns), nil, true
	field := column.Weight
	if header.Mentions(weight.Header, "quantidade") || !t.Has(column.Weight) {
		field = column.Quantity
	}
	if weight.Unit == column.Unstated {
		weight.Unit, weight.Bag = t.columns[field].Unit, t.columns[field].Bag
	}
	for _, own := range []column.Field{column.Weight, column.Quantity, column.Balance, column.Delivered} {
		delete(view.columns, own)
	}
	if product, paired := t.extraProduct(weight); paired {
		view.columns[column.Product] = product
		delete(view.columns, column.Bag)
	}
	view.columns[field] = weight
	if t.views == nil {
		t.views = map[int]*Table{}
	}
	t.views[weight.Index] = &view
	return &view
}

// Further reports whether the row is one of another's Extras.
func (r Row) Further() bool { return r.further }

// ReadWeightAsBag makes the column of weights that of the bag, and the quantities counts of bags.
func (t *Table) ReadWeightAsBag() {
	bag, count := t.take(column.Weight)[0], t.columns[column.Quantity]
	bag.Field, count.Unit = column.Bag, column.Bags
	t.columns[column.Bag], t.columns[column.Quantity], t.marks = bag, count, nil
}
