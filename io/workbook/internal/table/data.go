package table

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
)

// essentials names, for each role, the fields that identify a row and those that make it worth reading.
var essentials = map[column.Role]struct{ ids, amounts []column.Field }{
	column.Orders:    {[]column.Field{column.Order, column.Customer}, []column.Field{column.Weight, column.Quantity}},
	column.Customers: {[]column.Field{column.Customer}, []column.Field{column.Latitude, column.Longitude, column.Location}},
	column.Fleet:     {[]column.Field{column.Vehicle}, []column.Field{column.Capacity, column.Rate}},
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
	for _, index := range t.rows {
		row := Row{Table: t, index: index}
		switch cells := &t.Rows[index]; {
		case row.idle():
		case row.total(&sums):
			sums.check(row)
		case row.onlyAmounts() && sums.matches(row):
			sums.check(row)
		case row.note():
			if !furniture.MatchString(cell.Fold(joined(cells))) && !t.inBanner(cells) {
				notes.Add(fault.Fault{Kind: fault.SkippedRow, Place: row.Place(), Value: joined(cells)})
			}
		default:
			data = append(data, row)
			sums.add(row)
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

// Tally is one warning that stands for many rows: the first, with their count as its Amount.
type Tally []fault.Fault

// Add counts a row.
func (t *Tally) Add(f fault.Fault) {
	if len(*t) == 0 {
		f.Amount = 0
		*t = Tally{f}
	}
	(*t)[0].Amount++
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
		if c := r.Cell(field); !cell.Blank(c) && !broken(c) && c.Text != "0" && field != column.Bag && field != column.WeightUnit && field != column.Item {
			return false
		}
	}
	return true
}

func (r Row) onlyAmounts() bool {
	for field := range r.columns {
		if r.Gives(field) && !slices.Contains(essentials[r.Role].amounts, field) && field != column.WeightUnit {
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
		return r.Gives(field) && !totalWord.MatchString(cell.Fold(r.Cell(field).Text))
	}
	coded := slices.ContainsFunc(ids, unlabelled)
	if coded && !slices.ContainsFunc(ids, func(field column.Field) bool { return !unlabelled(field) }) {
		return false
	}
	cells := r.Rows[r.index].Cells
	if coded || unlabelled(column.Name) && !r.Has(ids...) {
		amount, _ := r.Column(r.amountField())
		if cells = cells[:min(amount.Index, len(cells))]; !sums.unsure && !cell.Blank(r.amount()) && !sums.matches(r) {
			return false
		}
	}
	return slices.ContainsFunc(cells, func(c grid.Cell) bool {
		text := cell.Fold(c.Text)
		switch {
		case c.Kind != grid.Text || !totalWord.MatchString(text):
			return false
		case totalOnly.MatchString(strings.Join(cell.Words(text), " ")):
			return !coded || text[0] != '*'
		}
		return !coded && r.Has(ids...) && !r.Gives(column.Entered, column.Latitude, column.Rate)
	})
}

// note reports whether the row is a remark: a few words, with neither a code nor an amount.
func (r Row) note() bool {
	own := filled(&r.Rows[r.index])
	if _, isAmount := cell.ParseNumber(r.amount()); isAmount && !isDayAndMonth(r.amount()) || len(own) > 3 {
		return len(own) <= 3 && !r.Gives(essentials[r.Role].ids...) && furniture.MatchString(cell.Fold(joined(&r.Rows[r.index])))
	}
	for _, field := range essentials[r.Role].ids {
		c := r.Cell(field)
		if hasDigit(c.Text) && !strings.ContainsAny(c.Text, " :") && !isDayAndMonth(c) {
			return false
		}
	}
	return len(own) == 1 || !r.Gives(column.Product) && cell.Blank(r.amount()) && (r.Role == column.Orders || !r.Gives(column.Type, column.City)) ||
		furniture.MatchString(cell.Fold(joined(&r.Rows[r.index])))
}

func (t *Table) inBanner(row *grid.Row) bool {
	return slices.ContainsFunc(t.Rows[:min(t.top, sampleRows)], func(above grid.Row) bool { return sameCells(row, &above) })
}

// runningSums holds the orders' totals against their rows, under each decimal mark.
type runningSums struct {
	comma, point float64
	marks        []float64 // the sums at the start and at the last total, in pairs
	unsure       bool
}

func (s *runningSums) add(row Row) {
	n, ok := cell.ParseNumber(row.amount())
	if row.amount().Merge == grid.Own {
		s.comma, s.point = s.comma+n.With(cell.Comma), s.point+n.With(cell.Point)
	}
	s.unsure = s.unsure || !ok || n.Suffix != "" || row.Has(column.WeightUnit)
}

func (s *runningSums) matches(row Row) bool {
	n, ok := cell.ParseNumber(row.amount())
	for i := 0; ok && i < len(s.marks); i++ {
		for _, sum := range []float64{s.comma - s.marks[i], s.point - s.marks[i]} {
			if math.Abs(sum-n.With(cell.Comma)) < 0.01 || math.Abs(sum-n.With(cell.Point)) < 0.01 {
				return true
			}
		}
	}
	return false
}

// recentTotals is how many earlier totals a subtotal may count from.
const recentTotals = 200

func (s *runningSums) check(row Row) {
	if _, ok := cell.ParseNumber(row.amount()); ok && row.Role == column.Orders && !s.unsure && !s.matches(row) {
		row.Warnings = append(row.Warnings, row.About(row.amountField(), fault.Fault{Kind: fault.TotalDiffers, Amount: max(s.comma, s.point)}))
		s.unsure = true
	}
	if s.marks = append(s.marks, s.comma, s.point); len(s.marks) > 2*recentTotals {
		s.marks = slices.Delete(s.marks, 1, 3)
	}
}
