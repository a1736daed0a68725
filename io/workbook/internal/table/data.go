package table

import (
	"regexp"
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
)

// essentials names, for each role, the fields that identify a row and those that make it worth reading.
var essentials = map[column.Role]struct{ ids, amounts []column.Field }{
	column.Orders:     {[]column.Field{column.Order, column.Customer}, []column.Field{column.Weight, column.Quantity}},
	column.Customers:  {[]column.Field{column.Customer}, []column.Field{column.Latitude, column.Longitude, column.Location}},
	column.Fleet:      {[]column.Field{column.Vehicle}, []column.Field{column.Capacity, column.Rate}},
	header.TonneRates: {[]column.Field{column.Customer}, []column.Field{column.PerTonne}},
	header.Floors:     {[]column.Field{column.Axles}, []column.Field{column.FloorPerKm}},
}

var (
	totalWord = regexp.MustCompile(`^[^a-z0-9]*(?:(?:sub-? ?|grand |peso )?tota(?:l|is|ls|lizador)|soma|somatorio|sum)\b|\btotal:?$|^\*+$`)
	totalOnly = regexp.MustCompile(`^(?:(?:sub|grand|total|totais|totals|subtotal|totalizador|soma|somatorio|sum|geral|final|d[aeo]s?|por|em|` +
		`cliente|pedido|carga|dia|pagina|relatorio|cidade|rota|peso|kg|registro|item|iten|frota|veiculo|\d+)s? ?)*$|^(?:sub ?)?total (?:d[aeo] )?(?:cliente|pedido|cidade|rota|vendedor|\d+) |^\d+ total$`)
	furniture = regexp.MustCompile(`\b(?:pag(?:ina)?|page|folha)\b\W*\d|\b(?:emitido|impresso|gerado|emissao|printed|usuario)\b|\bfim d[oa] (?:relatorio|lista)|` +
		`\d+ (?:registros?|linhas?|rows?|pedidos?|itens|clientes?|veiculos?)\b|\b(?:registros|pedidos) ?: ?\d|^[^a-z0-9]*$`)
)

// Data returns the table's rows of data, without its totals, notes and page furniture.
func (t *Table) Data() []Row {
	var data []Row
	var hidden, struck, notes Tally
	sums := runningSums{marks: []float64{0}}
	orderTotals, section := t.orderTotals(), -1
	t.sections = map[int]int{}
	for _, index := range t.rows {
		row := Row{Table: t, index: index}
		switch cells := &t.Rows[index]; {
		case row.idle():
		case orderTotals[index] != nil:
			sums.checkOrder(row, orderTotals[index])
		case row.total(&sums):
			sums.check(row)
		case row.onlyAmounts() && sums.matches(row):
			sums.check(row)
		case row.note() && row.startsStopped():
			section = index
		case row.note():
			if !furniture.MatchString(cell.Fold(joined(cells))) && !t.inBanner(cells) {
				section = -1
				notes.Add(fault.Fault{Kind: fault.SkippedRow, Place: row.Place(), Value: joined(cells)})
			}
		default:
			data = append(data, row)
			sums.add(row)
			if section >= 0 {
				t.sections[index] = section
			}
			if cells.Hidden {
				hidden.Add(fault.Fault{Kind: fault.HiddenRows, Place: row.Place()})
			}
			if row.Cell(essentials[t.Role].ids[0]).Struck || row.amount().Struck {
				struck.Add(fault.Fault{Kind: fault.StruckRows, Place: row.Place()})
			}
		}
	}
	t.Warnings = slices.Concat[[]fault.Fault](t.Warnings, hidden, struck, notes)
	t.rows = t.rows[:0]
	for _, row := range data {
		t.rows = append(t.rows, row.index)
	}
	t.checkEnd(data)
	return data
}

func (r Row) amountField() column.Field {
	amounts := essentials[r.Role].amounts
	return amounts[max(0, slices.IndexFunc(amounts, func(field column.Field) bool { return r.Has(field) }))]
}

func (r Row) amount() grid.Cell { return r.Cell(r.amountField()) }

// idle reports whether the row holds nothing to read, or only what formulas filled down past the data give.
func (r Row) idle() bool {
	if broken(r.Cell(essentials[r.Role].ids[0])) {
		return false
	}
	for field := range r.columns {
		if c := r.Cell(field); !cell.Blank(c) && !broken(c) && c.Text != "0" && field != column.Bag && field != column.WeightUnit && field != column.Item &&
			!field.Repeats() {
			return false
		}
	}
	return true
}

// parts are the amounts beside an order's weight that a total may add up too.
var parts = []column.Field{column.Balance, column.Delivered}

func (r Row) onlyAmounts() bool {
	for field := range r.columns {
		if r.Gives(field) && !slices.Contains(essentials[r.Role].amounts, field) && field != column.WeightUnit && !slices.Contains(parts, field) {
			return false
		}
	}
	return true
}

// total tells "Total do cliente" from an order of a shop called "Total Materiais". A row that also has a code or a
// name is a total only if it adds up.
func (r Row) total(sums *runningSums) bool {
	ids := essentials[r.Role].ids
	unlabelled := func(field column.Field) bool {
		return r.Gives(field) && !saysTotal(r.Cell(field))
	}
	coded := slices.ContainsFunc(ids, unlabelled)
	if coded && !slices.ContainsFunc(ids, func(field column.Field) bool { return !unlabelled(field) }) {
		return false
	}
	cells := r.Rows[r.index].Cells
	if coded || unlabelled(column.Name) && !r.Has(ids...) {
		amount, _ := r.Column(r.amountField())
		cells = cells[:min(amount.Index, len(cells))]
		if !sums.unsure && !cell.Blank(r.amount()) && !sums.matches(r) {
			return false
		}
	}
	return slices.ContainsFunc(cells, func(c grid.Cell) bool {
		switch {
		case !saysTotal(c):
			return false
		case totalOnly.MatchString(strings.Join(cell.Words(c.Text), " ")):
			return !coded || c.Text[0] != '*'
		}
		return !coded && r.Has(ids...) && !r.Gives(column.Entered, column.Latitude, column.Rate)
	})
}

func saysTotal(c grid.Cell) bool {
	return c.Kind == grid.Text && cell.Hints(c.Text, "tota", "soma", "sum", "*") && totalWord.MatchString(cell.Fold(c.Text))
}

// note reports whether the row is a remark: a few words, with neither a code nor an amount.
func (r Row) note() bool {
	ids, cells := essentials[r.Role].ids, &r.Rows[r.index]
	if slices.ContainsFunc(ids, func(field column.Field) bool { return isCode(r.Cell(field)) }) {
		return false
	}
	values := len(filled(cells))
	switch _, isAmount := cell.ParseNumber(r.amount()); {
	case isAmount && r.Gives(append(ids, column.Name)...):
		return false
	case furniture.MatchString(cell.Fold(joined(cells))):
		return values <= 6
	case isAmount, values > 3, hasDigit(r.Cell(column.Order).Text) && r.Gives(column.Customer, column.Name):
		return false
	}
	return values == 1 || cell.Blank(r.amount()) && !r.Gives(column.Product, column.Type)
}

func isCode(c grid.Cell) bool {
	return hasDigit(c.Text) && !strings.ContainsAny(c.Text, " :") && !isDayAndMonth(c)
}

func (t *Table) inBanner(row *grid.Row) bool {
	return slices.ContainsFunc(t.Rows[:min(t.top, sampleRows)], func(above grid.Row) bool { return sameCells(row, &above) })
}
