package workbook

import (
	"math"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

// readBalance cuts a line to what is still to ship. A line with nothing left is closed, and keeps its ordered weight.
func (r *orderReader) readBalance(l *line) {
	row := l.row
	field := column.Balance
	if !row.Gives(field) {
		field = column.Delivered
	}
	v, _ := row.Value(field)
	if row.Has(column.Balance) && !row.Has(column.Delivered) && !row.Gives(column.Balance) {
		row.Fail(column.Balance, fault.Missing) // nothing left, or nothing delivered?
	}
	if l.Kg == 0 || !row.Gives(field) {
		return
	}
	left, ok := partInKg(l, v)
	if field == column.Delivered {
		left = l.Kg - left
	}
	switch {
	case !ok || left == l.Kg:
	case left > l.Kg:
		row.Report(field, fault.Fault{Kind: fault.TooBig, Amount: float64(l.Kg)})
	case left <= 0:
		r.closeAsDelivered(l, v)
	default:
		l.Kg = left
		r.warnings.Add("", v.About(fault.Fault{Kind: fault.BalanceShips}))
	}
}

func (r *orderReader) closeAsDelivered(l *line, v table.Value) {
	if !l.closed() {
		l.hold(domain.HoldClosed, v.Column.Header+": "+v.Text)
		r.warnings.Add(v.Column.Header, v.About(fault.Fault{Kind: fault.ClosedByStatus}))
	}
}

// closeIfNoneLeft closes a line whose only weight is a balance of zero.
func (r *orderReader) closeIfNoneLeft(l *line) {
	v, _ := l.row.Value(measure(l.row))
	if n, ok := cell.ParseNumber(v.Cell); ok && v.Column.Field == column.Balance && n.With(cell.Comma) == 0 {
		r.closeAsDelivered(l, v)
	}
}

// partInKg weighs a part of a line. With no unit of its own, the part is counted as the column that it is a part of.
func partInKg(l *line, v table.Value) (domain.Kg, bool) {
	row, before := l.row, len(*l.row.Problems)
	base := v.Column.PartOf
	whole, _, _ := row.Into(new(fault.List)).Amount(base, plausibleWeight(base))
	bag := likelyBag(row, l.Bag)
	inKg := func(value float64, suffix string) (float64, bool) {
		unit, _, known := cell.WeightUnit(suffix)
		if suffix == "" {
			unit = v.Column.Unit
		}
		if unit == column.Unstated || unit == column.Bags && bag == 0 && base == column.Quantity {
			return float64(l.Kg) * value / whole, known && whole > 0
		}
		return value * perUnit(unit, bag), known && perUnit(unit, bag) > 0
	}
	value, suffix, _ := row.Amount(v.Column.Field, func(_ table.Row, n cell.Number, value float64) bool {
		kg, _ := inKg(value, n.Suffix)
		return kg >= lightestBag && kg <= orderWeights.Most
	})
	kg, known := inKg(value, suffix)
	if len(*row.Problems) == before && !known {
		row.Fail(v.Column.Field, fault.NoUnit)
	}
	return domain.Kg(math.Round(max(-1, min(kg, 2*orderWeights.Most)))), len(*row.Problems) == before
}
