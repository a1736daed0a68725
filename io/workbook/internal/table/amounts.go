package table

import (
	"math"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
)

// Range is the values that make sense, ends included.
type Range struct{ Least, Most float64 }

// Holds reports whether the value is in the range.
func (r Range) Holds(value float64) bool { return value >= r.Least && value <= r.Most }

// Outside returns the fault of a value that is not in the range.
func (r Range) Outside(value float64) fault.Fault {
	switch {
	case value > r.Most:
		return fault.Fault{Kind: fault.TooBig, Amount: r.Most}
	case value <= 0 && r.Least > 0:
		return fault.Fault{Kind: fault.NotPositive}
	}
	return fault.Fault{Kind: fault.TooSmall, Amount: r.Least}
}

// Plausible tests which values make sense in one row's cell.
type Plausible func(row Row, n cell.Number, value float64) bool

// Amount reads a number under the decimal mark that its whole column shows. A field must always be read with the
// same test.
func (r Row) Amount(field column.Field, plausible Plausible) (value float64, suffix string, ok bool) {
	if !r.Gives(field) {
		r.Fail(field, fault.Missing)
		return 0, "", false
	}
	n, ok := cell.ParseNumber(r.Cell(field))
	if !ok {
		r.Fail(field, fault.NotNumber)
		return 0, "", false
	}
	if !n.Ambiguous() {
		return n.With(cell.Point), n.Suffix, true
	}
	value, ok = r.evidence(field, plausible).Value(n, func(v float64) bool { return plausible(r, n, v) })
	if !ok {
		r.Fail(field, fault.AmbiguousNumber)
	}
	return value, n.Suffix, ok
}

func (t *Table) evidence(field column.Field, plausible Plausible) *cell.Evidence {
	if t.marks[field] == nil {
		evidence := &cell.Evidence{}
		for _, index := range t.rows {
			row := Row{t, index, new(fault.List)}
			if n, ok := cell.ParseNumber(row.Cell(field)); ok {
				evidence.Add(n, func(v float64) bool { return plausible(row, n, v) })
			}
		}
		if t.marks == nil {
			t.marks = map[column.Field]*cell.Evidence{}
		}
		t.marks[field] = evidence
	}
	return t.marks[field]
}

// Within reads a number in a range, with no unit or one of those given.
func (r Row) Within(field column.Field, limits Range, units ...string) (float64, bool) {
	value, suffix, ok := r.Amount(field, func(_ Row, _ cell.Number, v float64) bool { return limits.Holds(v) })
	n, _ := cell.ParseNumber(r.Cell(field))
	switch {
	case !ok:
	case suffix != "" && (!n.InFormat || suffix == "%") && !strings.Contains(" "+strings.Join(units, " ")+" ", " "+cell.Key(suffix)+" "):
		r.Fail(field, fault.NotNumber)
	case !limits.Holds(value):
		r.Report(field, limits.Outside(value))
	default:
		return value, true
	}
	return 0, false
}

// Whole reads a whole number in a range.
func (r Row) Whole(field column.Field, limits Range, units ...string) (int, bool) {
	value, ok := r.Within(field, limits, units...)
	if value != math.Trunc(value) {
		r.Fail(field, fault.NotWhole)
		return 0, false
	}
	return int(value), ok
}

// Clock reads a time of day.
func (r Row) Clock(field column.Field) (domain.Clock, bool) {
	clock, ok := cell.Clock(r.Cell(field))
	if !r.Gives(field) {
		r.Fail(field, fault.Missing)
	} else if !ok {
		r.Fail(field, fault.NotTime)
	}
	return clock, ok
}
