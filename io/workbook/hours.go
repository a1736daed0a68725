package workbook

import (
	"slices"
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

const midnight domain.Clock = 24 * 60

// readHours returns a site's hours on a date, and the gaps that they leave, as in "8h às 12h e 13h às 18h".
func readHours(rows table.Layers, usual domain.Period, date time.Time) (hours domain.Period, gaps []domain.Period) {
	if len(rows) == 0 {
		return onSaturday(rows, usual, date), nil
	}
	hours, before := usual, len(*rows[0].Problems)
	var blamed table.Row
	var blamedField column.Field
	for _, row := range slices.Backward(rows) {
		for _, field := range []column.Field{column.Hours, column.Opens, column.Closes} {
			if overridden := giver(rows, field) != row; !row.Gives(field) || overridden {
				continue
			}
			spans := readSpans(row, field)
			for i, span := range spans {
				if i == 0 && span.From != cell.Unsaid {
					hours.From = span.From
				}
				if i > 0 {
					gaps = append(gaps, domain.Period{From: spans[i-1].To, To: span.From})
				}
				if span.To != cell.Unsaid {
					hours.To = span.To
				}
			}
			blamed, blamedField = row, field
		}
	}
	if hours.To == 0 && hours.From > 0 {
		hours.To = midnight
	}
	if hours.To <= hours.From && blamedField != column.Ignored && len(*rows[0].Problems) == before {
		blamed.Report(blamedField, closesFirst(hours.From))
	}
	return onSaturday(rows, hours, date), slices.DeleteFunc(gaps, func(gap domain.Period) bool { return gap.From == gap.To })
}

func giver(rows table.Layers, field column.Field) table.Row {
	row, _ := rows.Giving(field, column.Hours)
	return row
}

func closesFirst(opens domain.Clock) fault.Fault {
	return fault.Fault{Kind: fault.ClosesFirst, Detail: hhmm(opens)}
}

// readSpans reads a cell of hours. That of an opening or closing time may also hold the whole window.
func readSpans(row table.Row, field column.Field) []domain.Period {
	wrong := fault.NotPeriod
	if field != column.Hours && field != column.Break {
		clock, ok := cell.Clock(row.Cell(field))
		wrong = fault.NotTime
		switch {
		case ok && (field == column.Opens || field == column.SaturdayOpen):
			return []domain.Period{{From: clock, To: cell.Unsaid}}
		case ok:
			return []domain.Period{{From: cell.Unsaid, To: clock}}
		}
	}
	spans, ok := cell.Periods(row.Cell(field))
	for i := 1; ok && i < len(spans); i++ {
		earlier, span := spans[i-1], spans[i]
		ok = earlier.To > earlier.From && span.From >= earlier.To && (span.To > span.From || span.To == cell.Unsaid)
	}
	if !ok {
		row.Fail(field, wrong)
		return nil
	}
	return spans
}

// onSaturday shortens the hours if the date is a Saturday. A site that stays shut opens and closes at once.
func onSaturday(rows table.Layers, hours domain.Period, date time.Time) domain.Period {
	if date.Weekday() != time.Saturday {
		return hours
	}
	hours.To = min(hours.To, domain.SaturdayClose)
	for _, field := range []column.Field{column.SaturdayOpen, column.SaturdayClose} {
		row, given := rows.Giving(field)
		if !given || saysYes(row, field) {
			continue
		}
		if saysNone(row, field) {
			return domain.Period{From: hours.From, To: hours.From}
		}
		for i, span := range readSpans(row, field) {
			if i == 0 && span.From != cell.Unsaid {
				hours.From = span.From
			}
			if i == 0 && span.To != cell.Unsaid {
				hours.To = span.To
				if hours.To < hours.From {
					row.Report(field, closesFirst(hours.From))
				}
			}
		}
	}
	hours.To = max(hours.To, hours.From)
	return hours
}

func saysYes(row table.Row, field column.Field) bool {
	yes, _ := cell.YesNo(row.Cell(field))
	return yes
}

func saysNo(row table.Row, field column.Field) bool {
	yes, ok := cell.YesNo(row.Cell(field))
	return ok && !yes
}

// saysNone reports whether a cell says in words that there is nothing: no break, no bar, no Saturday.
func saysNone(row table.Row, field column.Field) bool {
	return slices.Contains([]string{
		"nao", "n", "no", "0", "nenhum", "nenhuma", "sem", "naotem", "naoha", "semintervalo", "semrestricao", "semrestricoes",
		"naofecha", "direto", "fechado", "naoabre", "naorecebe", "closed",
	}, cell.Key(row.Text(field)))
}

// readBreaks returns the periods in which a customer takes no unloading.
func readBreaks(row table.Row) []domain.Period {
	field := column.Break
	var breaks []domain.Period
	switch {
	case !row.Gives(field):
		from, fromOK := row.Clock(column.BreakFrom)
		to, toOK := row.Clock(column.BreakTo)
		field = column.BreakTo
		if fromOK && toOK && (from > 0 || to > 0) {
			breaks = []domain.Period{{From: from, To: to}}
		}
	case !saysNone(row, field):
		breaks = readSpans(row, field)
	}
	for _, period := range breaks {
		if period.From == cell.Unsaid || period.To == cell.Unsaid {
			row.Fail(field, fault.NotPeriod)
		} else if period.To <= period.From {
			row.Report(field, closesFirst(period.From))
		}
	}
	return breaks
}
