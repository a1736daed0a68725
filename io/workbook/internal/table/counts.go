package table

import (
	"despacho/domain"
	"despacho/internal/manifest"
	"despacho/io/column"
	"despacho/io/workbook/internal/header"
)

// NamedBag returns the weight of the bag that the row's product names, or 0.
func (r Row) NamedBag() domain.Kg {
	product := r.Text(column.Product)
	if r.bags == nil {
		r.bags = map[string]domain.Kg{}
	}
	if _, seen := r.bags[product]; !seen {
		r.bags[product] = manifest.BagOfProduct(product)
	}
	return r.bags[product]
}

// countByUnitWeight makes a bare quantity count bags where the only weight is that of one: "Qtde" beside "Peso unit.".
func (t *Table) countByUnitWeight() {
	count, counted := t.columns[column.Quantity]
	perPiece := header.Mentions(t.columns[column.Bag].Header, "unitario", "unidade")
	if counted && perPiece && count.Unit == column.Unstated && !t.Has(column.Weight, column.WeightUnit) {
		count.Unit = column.Bags
		t.columns[column.Quantity] = count
	}
}

// BindCount takes for the quantity a column such as "Volumes", which could count anything until the weights turn out
// to be those of one bag.
func (t *Table) BindCount() {
	if t.mapped {
		return
	}
	for _, i := range t.unread() {
		counts := header.Mentions(t.header(i), "volume", "vol", "vols", "pecas", "unidade", "embalagens", "sacaria")
		if counts && t.mostly(i, isAmount) && !t.mostly(i, isMoney) && !header.Mentions(t.header(i), officeWords...) {
			t.offer(Column{Match: header.Match{Meaning: column.Meaning{Field: column.Quantity}}, Index: i, Header: t.header(i)})
			return
		}
	}
}
