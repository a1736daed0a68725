package workbook

import (
	"cmp"
	"regexp"
	"slices"

	"despacho/internal/manifest"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/status"
	"despacho/io/workbook/internal/table"
)

// goods is what a product's name says of its line.
type goods int

const (
	cargo       goods = iota
	charge            // a price, and nothing to load
	comingBack        // it travels the other way
	barePallets       // cargo only if they are given a weight
)

// These match the start of a folded name, after its code: "Cimento com frete" is cargo.
const productCode = `^[^a-z]*(?:[a-z]{1,3}\d+[^a-z]+)?`

var (
	chargeName = regexp.MustCompile(productCode + `(?:(?:valor|vlr?|custo)\W+(?:d[aeo] )?)?(?:fretes?|carreto|descontos?|abatimento|acrescimo|juros|multa|` +
		`taxas?|tx|tarifa|servicos?|seguro|pedagio|despesas?|caucao|aluguel|locacao|cobranca|descarga$|mao de obra|paletizacao|adiantamento|` +
		`freight|discount|fee|surcharge)\b`)
	returnName = regexp.MustCompile(productCode + `(?:devolucao|devol|estorno|retorno|recolhimento|recolher|coleta de|return)\b`)
	palletName = regexp.MustCompile(productCode + `pall?ete?s?(?:\W+(?:de|pbr|chep|madeira|vazios?|retornave(?:l|is)|padrao|comodato|caucao))*\W*$`)
)

func goodsNamed(product string) goods {
	switch name := cell.Fold(product); {
	case returnName.MatchString(name):
		return comingBack
	case chargeName.MatchString(name) && manifest.BagOfProduct(product) == 0:
		return charge
	case palletName.MatchString(name):
		return barePallets
	}
	return cargo
}

// goodsOf remembers each name, since a long list repeats a few.
func (r *orderReader) goodsOf(row table.Row) goods {
	product := row.Text(column.Product)
	kind, seen := r.products[product]
	if !seen {
		kind = goodsNamed(product)
		r.products[product] = kind
	}
	if row.Exported() || kind == barePallets && isWeighed(row) {
		return cargo
	}
	return kind
}

func isWeighed(row table.Row) bool {
	n, ok := cell.ParseNumber(row.Cell(column.Weight))
	return ok && n.With(cell.Comma) > 0
}

// keepCargo leaves out the charges and returns that stand among an order's goods.
func (r *orderReader) keepCargo(rows []table.Row) []table.Row {
	if !slices.ContainsFunc(rows, func(row table.Row) bool { return r.goodsOf(row) != cargo }) {
		return rows
	}
	owner := func(row table.Row) string {
		return cell.CodeKey(cmp.Or(row.Text(column.Order), row.Text(column.Customer), row.Text(column.Name)))
	}
	loaded := map[string]bool{}
	for _, row := range rows {
		loaded[owner(row)] = loaded[owner(row)] || r.goodsOf(row) == cargo
	}
	var kept []table.Row
	for _, row := range rows {
		if r.goodsOf(row) == cargo || !loaded[owner(row)] || len(row.Extras()) > 0 {
			kept = append(kept, row)
			continue
		}
		product, _ := row.Value(column.Product)
		r.warnings.Add("", product.About(fault.Fault{Kind: fault.NotCargo}))
	}
	return kept
}

// stopIfNoCargo deals with an order that is only a charge or a return. With a weight, "Frete" may be a load to haul.
func (r *orderReader) stopIfNoCargo(l *line) {
	kind := r.goodsOf(l.row)
	if kind != charge && kind != comingBack || l.closed() {
		return
	}
	verdict := status.Blocked
	if l.Kg == 0 {
		verdict = status.Closed
	}
	product, _ := l.row.Value(column.Product)
	r.obey(l, product, verdict)
}
